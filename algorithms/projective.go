package algorithms

import (
	"math"
	"slices"
	"sync"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/algorithms/internal/pencil"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/lease"
	"github.com/dikin/dikin/internal/math/linalg"
)

var projectiveMethod = &Method{
	Name:       "projective",
	Section:    "§4.4",
	Summary:    "lowers a level while a dual point proves progress; it also minimises ratios",
	Needs:      "cones; the objective may be a ratio of affine functions, or the largest of several",
	Growth:     1,
	Parameters: []Parameter{stepsParameter},
	Faster:     "steps=large",
	run:        projective,
}

// projective is the method of §4.4. From the shadow y of a dual point w:
//
//	Y = the point R(ℓ)v nearest to y, at distance ρ
//	if Y is inside, lower ℓ until ρ ≥ 0.99, and take x from v
//	w ← w − F″(y)(Y − y)/(1 + ρ)
func projective(r *runner) *Outcome {
	plan, exam, end := newProjectivePlan(r)
	if end != nil {
		return end
	}
	judge := newProjectiveJudge(exam, plan)
	if end := r.publish(judge.start()); end != nil {
		return end
	}

	x, w, level := plan.first, plan.firstDual, plan.firstLevel
	for !r.hasGap() {
		onto := plan.pencil.Projector(w, level, x.U)
		if onto == nil {
			return r.exhausted()
		}
		near, bounded := plan.lowered(onto, onto.At(level))
		if !bounded {
			return ending(Stalled, message.LevelRunsOff)
		}
		nextX := pointOfProjection(x, near)
		zeta := onto.Pull(near)
		length := plan.length(w, zeta, near.Rho)
		nextW := linalg.Along(w, -length, zeta)

		move := projectiveMove{
			oldLevel: level, onto: onto, near: near, x: nextX, moved: nextX != x, from: w, to: nextW, length: length,
		}
		if end := r.emit(judge.step(move), 1); end != nil {
			return end
		}
		x, w, level = nextX, nextW, near.Level
	}
	return r.optimal()
}

// pointOfProjection returns the point that a projection gives, or x if it gives none.
func pointOfProjection(x *dense.Point, near pencil.Projection) *dense.Point {
	if !near.Inside {
		return x
	}
	if next := x.Form.At(near.U()); next != nil {
		return next
	}
	return x
}

// projectivePlan holds the problem of the method, and its start.
type projectivePlan struct {
	pencil            *pencil.Pencil
	fractional, large bool
	first             *dense.Point
	// firstLevel lies a margin above the start, and firstDual is the first w.
	firstLevel, margin float64
	firstDual          []float64
}

// lowered lowers the level of a projection that is inside. It reports false if the level
// seems to fall for ever.
func (plan projectivePlan) lowered(onto *pencil.Projector, near pencil.Projection) (pencil.Projection, bool) {
	if !near.Inside {
		return near, true
	}
	near, bounded := onto.Lowered(near)
	if bounded && plan.large {
		near = onto.Deepened(near)
	}
	return near, bounded
}

// length returns the share of ζ by which w moves.
func (plan projectivePlan) length(w, zeta []float64, rho float64) float64 {
	if plan.large {
		return plan.pencil.BestLength(w, zeta, estimate.DampedLength(rho))
	}
	return estimate.DampedLength(rho)
}

func newProjectivePlan(r *runner) (projectivePlan, examiner, *Outcome) {
	if r.problem.Objective.Ratios != nil {
		return newFractionalPlan(r)
	}
	p, exam, end := r.setUp(needsDualPoint)
	if end != nil {
		return projectivePlan{}, exam, end
	}
	plan := projectivePlan{pencil: pencil.Linear(p.Form), large: r.config.takesLargeSteps(), first: p}
	plan.begin(linalg.Dot(p.Form.C, p.U))
	return plan, exam, nil
}

// begin chooses the first level and the first dual point, for a start of the given value.
// The cone's unit point suits well scaled data. Other data get the point whose shadow is
// the start, which is the unit point in the start's own scale.
func (plan *projectivePlan) begin(value float64) {
	// The margin must show beside a large value.
	const leastShare = 1e-6
	p, isScaled := plan.first, plan.first.Form.Units != nil
	plan.margin = max(1, leastShare*math.Abs(value))
	if isScaled && !plan.fractional {
		plan.margin = p.Steepness()
	}
	plan.firstLevel = value + plan.margin
	plan.firstDual = plan.pencil.Cone.Unit()
	if isScaled {
		start := plan.pencil.Image(plan.firstLevel, append(slices.Clone(p.U), 1))
		plan.firstDual = linalg.Scaled(-1, plan.pencil.Cone.Gradient(start))
	}
}

func newFractionalPlan(r *runner) (projectivePlan, examiner, *Outcome) {
	objective := r.problem.Objective
	domain := Objective{Maximize: objective.Maximize, Value: objective.Value}
	var cones []barriers.Cone
	var tops, bottoms []Affine
	for _, ratio := range objective.Ratios {
		cones = append(cones, ratio.Cone)
		tops = append(tops, ratio.Top...)
		bottoms = append(bottoms, ratio.Bottom...)
		domain.Blocks = append(domain.Blocks, Block{Cone: ratio.Cone, ConeRows: ratio.Bottom})
	}
	p, end := startInDomain(r.preparationOf(r.problem.withObjective(domain)), tops)
	if end != nil {
		return projectivePlan{}, examiner{}, end
	}
	plan := projectivePlan{
		pencil:     pencil.Fractional(p.Form, barriers.ConeProduct(cones...), modelRows(tops), modelRows(bottoms)),
		fractional: true,
		large:      r.config.takesLargeSteps(),
		first:      p,
	}
	plan.begin(objective.Value(p.X()))
	exam := r.newExaminer(p.Form)
	exam.landmarks = fractionalLandmarks(r)
	return plan, exam, nil
}

// startInDomain finds a point inside the constraints and the denominators, which are the
// blocks of the prepared problem's objective.
func startInDomain(domain preparation, numerators []Affine) (*dense.Point, *Outcome) {
	r := domain.run
	flat := plane.Scaled(domain.model)
	x, end := domain.interiorPoint(flat)
	if end != nil {
		return nil, end
	}
	flat = flat.SuitedTo(x)
	f, obstacle := dense.ReduceSet(r.ctx, flat, x)
	switch {
	case obstacle == dense.NothingToMove && flat.IsPoint():
		return nil, optimumAt(r.model, x)
	case obstacle != dense.NoObstacle:
		return nil, ending(NotApplicable, message.NothingLimited)
	case slices.ContainsFunc(modelRows(numerators), f.Blind.Change):
		return nil, ending(NotApplicable, message.NumeratorFree)
	}
	p := f.At(f.Home())
	if p == nil {
		return nil, r.exhausted()
	}
	return p, nil
}

// fractionalLandmarks finds the optimum of a ratio by a finer run of this very method,
// since no other takes one.
func fractionalLandmarks(r *runner) func() facts.Landmarks {
	// The run asks for nearly all the digits, and a landmark needs only a few.
	const asked, needed = 1e-10, 1e-4
	// A lease of its own keeps that run's records, which nobody holds, out of this one's account.
	ctx := lease.New(r.ctx)
	accurate := Run{Problem: r.problem, Config: Config{Method: r.config.Method}, Tolerance: asked, Unchecked: true}
	return sync.OnceValue(func() facts.Landmarks {
		if end := accurate.Solve(ctx); end.Gap.Float() < needed {
			return facts.Landmarks{Optimum: end.X}
		}
		return facts.Landmarks{}
	})
}

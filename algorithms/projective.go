package algorithms

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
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

// The book lets the level fall until ρ is anywhere from nearEnough to 1.
const nearEnough, aimedDistance = 0.99, 0.995

// mostRounding is the error of a projection, in the local norm, beyond which it is of no use.
const mostRounding = 0.05

// projective is the method of §4.4. From the shadow y of a dual point w:
//
//	Y = the point R(ℓ)v nearest to y, at distance ρ;
//	if Y is inside, take x from v, lowering ℓ until ρ ≥ 0.99;
//	w ← w − F″(y)(Y − y)/(1 + ρ).
func projective(r *runner) *Outcome {
	log, end := r.projectiveStart()
	if end != nil {
		return end
	}
	if end := r.record(log.start()); end != nil {
		return end
	}
	for w, level := log.firstDual, log.firstLevel; !r.reached(); {
		y, inside := log.cone.Shadow(w)
		if !inside {
			return r.exhausted()
		}
		onto := log.projector(y, level)
		if onto.free == nil || log.rounding(y, level) > mostRounding {
			return r.exhausted()
		}
		near, bounded := onto.lowered(onto.at(level), r.Config.takesLargeSteps())
		if !bounded {
			return ending(Stalled, "the level fell by a factor of 1e12 in one step without meeting a bound; "+
				"the objective may have no minimum")
		}
		zeta, alpha := onto.pull(near), 1/(1+near.rho)
		if r.Config.takesLargeSteps() {
			alpha = log.searched(w, zeta, alpha)
		}
		next := linalg.Along(w, -alpha, zeta)
		if r.tamper != nil {
			next = r.tamper(w, next)
		}
		r.spend(log.stage, 1)
		if end := r.record(log.step(onto, level, near, w, next, alpha)); end != nil {
			return end
		}
		w, level = next, near.level
	}
	return r.optimal()
}

// lowered is step 3. A large step goes on to 90% of the way to where Y leaves
// the cone (§4.4.4).
func (p *projector) lowered(near nearest, large bool) (nearest, bool) {
	if !p.isInside(near) {
		return near, true
	}
	if near.rho < nearEnough {
		level, bounded := p.lowest(near.level, func(n nearest) bool { return n.rho < aimedDistance })
		if near = p.at(level); !bounded {
			return near, false
		}
	}
	if large {
		edge, bounded := p.lowest(near.level, p.isInside)
		if further := p.at(0.9*edge + 0.1*near.level); bounded && p.isInside(further) && further.rho >= nearEnough {
			return further, true
		}
	}
	return near, true
}

// searched minimises F⁺(w − αζ), unless the basic step is better.
func (p *pencil) searched(w, zeta []float64, basic float64) float64 {
	value := func(alpha float64) float64 { return barriers.DualValue(p.cone, linalg.Along(w, -alpha, zeta)) }
	alpha := lineSearch(func(alpha float64) bool { return linalg.Finite(value(alpha)) }, func(alpha float64) float64 {
		shadow, inside := p.cone.Shadow(linalg.Along(w, -alpha, zeta))
		if !inside {
			return math.Inf(1)
		}
		return linalg.Dot(shadow, zeta)
	})
	if value(alpha) < value(basic) {
		return alpha
	}
	return basic
}

func (r *runner) projectiveStart() (*projectiveLog, *Outcome) {
	if r.Problem.Objective.Ratios != nil {
		return r.fractionalStart()
	}
	p, end := r.setUp(needsDual)
	if end != nil {
		return nil, end
	}
	return newProjectiveLog(r, p, linearPencil(p.form), linalg.Dot(p.form.c, p.u)), nil
}

// fractionalStart finds a point inside the constraints and the denominators.
func (r *runner) fractionalStart() (*projectiveLog, *Outcome) {
	original, domain := r.Problem, *r.Problem
	domain.Constraints, domain.Objective = slices.Clone(domain.Constraints), Objective{}
	var cones []barriers.Cone
	var tops, bottoms []Affine
	for _, ratio := range original.Objective.Ratios {
		cones, tops, bottoms = append(cones, ratio.Cone), append(tops, ratio.Top...), append(bottoms, ratio.Bottom...)
		domain.Objective.Blocks = append(domain.Objective.Blocks, Block{Cone: ratio.Cone, ConeRows: ratio.Bottom})
	}
	domain.Objective.Maximize, domain.Objective.Value = original.Objective.Maximize, original.Objective.Value
	r.Problem = &domain
	flat := newScaledPlane(&domain)
	x, end := r.interiorPoint(flat)
	if r.Problem = original; end != nil {
		return nil, end
	}
	flat = flat.suitedTo(x)
	f, hitch := flat.reduce(r.ctx, x, flat.scaledPieces(true), nil)
	if hitch == nothingToMove && flat.isPoint() {
		x = x[:len(original.Variables)]
		return nil, &Outcome{Status: Optimal, X: x, Objective: original.valueAt(x), Gap: some(0)}
	}
	if hitch != noObstacle {
		return nil, ending(NotApplicable, "the constraints and denominators leave no direction that they limit; bound the variables")
	}
	if slices.ContainsFunc(tops, f.blind.change) {
		return nil, ending(NotApplicable, "a numerator changes along a line that no constraint or denominator sees; bound its variables")
	}
	p := f.at(f.home())
	if p == nil {
		return nil, r.exhausted()
	}
	value := original.Objective.inUserSense(original.Objective.At(f.user(p.u)))
	return newProjectiveLog(r, p, newPencil(f, barriers.ConeProduct(cones...), f.homogeneous(tops), f.homogeneous(bottoms), true), value), nil
}

// homogeneous writes affine functions as linear ones of (u, τ).
func (f *form) homogeneous(functions []Affine) *mat.Dense {
	origin := f.full(make([]float64, f.dim()))
	rows := make([][]float64, len(functions))
	for i, a := range functions {
		rows[i] = append(f.pull(a.addTo(make([]float64, len(origin)), 1)), a.accurateAt(origin))
	}
	return linalg.FromRows(rows...)
}

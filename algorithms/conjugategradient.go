package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/stale"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var conjugateGradientMethod = &Method{
	Name:    "conjugate-gradient",
	Section: "§8.4",
	Summary: "takes short steps, and solves each Newton system by conjugate gradients, " +
		"for which a very stale inverse is good enough",
	Needs:  staleNeeds,
	Rivals: staleRivals,
	Growth: 0.5,
	Parameters: []Parameter{
		{
			Name: "preset", Default: "book", Choices: []string{"book", "zones"},
			Meaning: "the book's periods, or narrow zones and rare rebuilds, which show the updates at work",
		},
		{
			Name: "exit", Default: "early", Choices: []string{"early", "full"},
			Meaning: "whether to leave once the residual proves enough, which is not in the book",
		},
	},
	run: conjugateGradient,
}

// krylovAfter is λ′. It must lie strictly above (λ̄/(1−λ̄))² = 0.0572.
const krylovAfter = 0.08

func conjugateGradient(r *runner) *Outcome {
	start, exam, end := setUpPolytope(r, false)
	if end != nil {
		return end
	}
	return conjugateGradientDesign(r.config, start.Form).followBothLegs(r, exam, start)
}

func conjugateGradientDesign(config Config, f *dense.Form) staleDesign {
	zones := newZones(config, f)
	design := staleDesign{
		theorem: "lemma-8.4.1", lambda: bookLambda, firstShare: 1, rho: zones.Rho, follow: followByKrylov,
	}
	design.describe = func(l leg, shared facts.Leg) facts.Recipe {
		plan := newKrylovPlan(config, l)
		return facts.KrylovSteps{
			Leg: shared, Group: zones.Group, Segment: zones.Segment, Enough: plan.earlyExit, Allowed: plan.iterations,
		}
	}
	return design
}

// followByKrylov is the method of §8.4:
//
//	mend Q for the weights that have left their zones
//	e ≈ (F_t″)⁻¹F_t′, by conjugate gradients with Q as the preconditioner
//	x ← x − e,   t ← κt
func followByKrylov(r *runner, l leg, isOver legEnd) ([]float64, *Outcome) {
	path, judge := r.pathOf(l), newStaleJudge(l, r.spent)
	zones, plan := newZones(r.config, l.form), newKrylovPlan(r.config, l)
	kappa := l.shortFactor(l.lambda, krylovAfter)
	x, inverse := l.start, path.Unbuilt()
	for t := l.firstT; ; t *= kappa {
		inverse = zones.Mend(inverse, t, x)
		e, inner := plan.solve(path, inverse, t, x)
		next := linalg.Sub(x, e)

		move := staleMove{x, next, t, inverse, r.spent}
		if end := r.emitStale(l, move, judge.krylov(move, inner, plan.iterations)); end != nil {
			return nil, end
		}
		x = next
		if isOver(x, t) {
			return x, nil
		}
	}
}

// krylovIterate is an approximation e to (F_t″)⁻¹F_t′, with rᵀQr/t for its residual r.
type krylovIterate struct {
	e    []float64
	size float64
}

// solve returns nearly (F_t″)⁻¹F_t′ at x, and each iterate on the way.
func (plan krylovPlan) solve(path stale.Path, q stale.Inverse, t float64, x []float64) ([]float64, []krylovIterate) {
	// A squared residual of this share of the first is rounding, and another iteration
	// would divide noise by noise.
	const solved = 1e-24
	residual, weights := path.Gradient(t, x), stale.Weights(path.Form, t, x)
	e, direction := make([]float64, len(x)), q.Solve(t, residual)
	size := linalg.Dot(residual, direction)
	enough := max(solved*size, plan.earlyExit)
	var iterates []krylovIterate
	for len(iterates) < plan.iterations && size > enough {
		curved := path.HessianTimes(t, weights, direction)
		alpha := size / linalg.Dot(direction, curved)
		e = linalg.Along(e, alpha, direction)
		residual = linalg.Along(residual, -alpha, curved)
		preconditioned := q.Solve(t, residual)
		nextSize := linalg.Dot(residual, preconditioned)
		direction = linalg.Along(preconditioned, nextSize/size, direction)
		size = nextSize
		path.Spent.Inner++
		iterates = append(iterates, krylovIterate{e, size})
	}
	return e, iterates
}

// krylovPlan says when the conjugate gradients stop.
type krylovPlan struct {
	iterations int
	// earlyExit is the rᵀQr/t that proves the error small enough, or 0 to go on regardless.
	earlyExit float64
}

func newKrylovPlan(config Config, l leg) krylovPlan {
	allowedError := (1 - l.lambda) * (krylovAfter - estimate.AfterFullStep(l.lambda))
	plan := krylovPlan{iterations: 1 + int(l.rho/2*math.Log(2*l.lambda/allowedError))}
	if config.Value("exit") == "early" {
		plan.earlyExit = allowedError * allowedError / l.rho
	}
	return plan
}

// newZones returns the book's zones and periods for a form, or those of the preset "zones".
func newZones(config Config, f *dense.Form) *stale.Zones {
	if config.Value("preset") == "zones" {
		return &stale.Zones{Rho: 2, Group: 20, Segment: 200}
	}
	root := math.Sqrt(f.Theta)
	width := max(float64(f.Dim()), root)
	group := int(math.Ceil(math.Pow(root*width, 0.25)))
	return &stale.Zones{Rho: 10 * width / root, Group: group, Segment: group * int(math.Ceil(root/float64(group)))}
}

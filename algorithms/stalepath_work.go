package algorithms

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/cost"
	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/algorithms/internal/stale"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// staleRetrace is what it takes to work out a step of chapter 8 again. A record cannot keep
// Q, so that is inverted afresh from its weights, which differs by Q's own rounding.
type staleRetrace struct {
	*leg
	from, to []float64
	oldT, t  float64
	// The step found the weights stored, worked with those used, and left them mended.
	stored, used, mended []float64
}

// retrace takes the inverse that a step worked with.
func (j *staleJudge) retrace(c *staleCase, used stale.Inverse) *staleRetrace {
	return &staleRetrace{&j.leg, c.from, c.to, c.oldT, c.t, j.weights, used.Weights, c.inverse.Weights}
}

// path counts its work nowhere.
func (s *staleRetrace) path() stale.Path { return stale.Path{Form: s.form, Spent: new(cost.Tally)} }

// work has what all the loops share. Their matrix stood in for the weight inverseT, and the
// weights were last held against those at the point checked. The result has no Hessian if
// the run has been cancelled.
func (s *staleRetrace) work(inverseT float64, checked []float64) facts.StaleWork {
	f, view := s.form, shown.Of(s.form)
	p := f.At(s.from)
	if p == nil {
		return facts.StaleWork{}
	}
	root := linalg.Stack(f.A, f.L)
	for i, weight := range s.used {
		floats.Scale(math.Sqrt(weight), root.RawRowView(i))
	}
	root.Scale(math.Sqrt(inverseT), root)
	metric, regular := f.Work().NewMetric(root)
	if !regular {
		return facts.StaleWork{}
	}
	gradient := s.path().Gradient(s.t, s.from)
	work := facts.StaleWork{
		System:   view.System(s.from, gradient, f.Work().Gram(root), dense.NewtonIn(metric, gradient)),
		OldT:     s.oldT,
		Stored:   view.Weights(s.stored),
		Used:     view.Weights(s.used),
		Mended:   view.Weights(s.mended),
		True:     view.Weights(stale.Weights(f, s.t, checked)),
		End:      view.Point(s.to),
		Distance: math.NaN(),
	}
	work.Newton.Function, work.Target = f.Surface(s.t), shown.Target(p, s.t)
	if s.isMain() {
		return work
	}
	if end := f.At(s.to); end != nil {
		work.Distance = end.CentreDistance()
	}
	return work
}

// taken gives a system the direction that the step really went.
func (s *staleRetrace) taken(system facts.System) facts.System {
	way := linalg.Sub(s.to, s.from)
	system.Direction, system.Newton.Direction = shown.Of(s.form).Direction(way), s.form.UserDirection(way)
	return system
}

func (s *staleRetrace) rankOne() facts.StaleWork {
	work := s.work(s.t, s.from)
	if work.Hessian != nil {
		work.System = s.taken(work.System)
	}
	return work
}

func (s *staleRetrace) krylov() facts.StaleWork {
	work := s.work(s.t, s.from)
	exact := shown.NewtonLater(s.form, s.from, s.t)()
	if work.Hessian == nil || exact.Hessian == nil {
		return facts.StaleWork{}
	}
	// Conjugate gradients do not depend on the coordinates, so the shown ones serve.
	size, curved := work.Lambda*work.Lambda, linalg.Times(exact.Hessian, work.Direction)
	k := &facts.KrylovWork{Exact: s.taken(exact), Alpha: size / linalg.Dot(work.Direction, curved)}
	k.First = linalg.Scaled(k.Alpha, work.Direction)
	k.Residual = linalg.Along(linalg.Scaled(-1, work.Gradient), -k.Alpha, curved)
	preconditioned := work.Inverse(k.Residual)
	k.Beta = linalg.Dot(k.Residual, preconditioned) / size
	k.Next = linalg.Along(preconditioned, k.Beta, work.Direction)
	work.Krylov = k
	return work
}

func (plan descentPlan) recipe(shared facts.Leg) facts.Descents {
	return facts.Descents{
		Leg: shared, Optimal: plan.optimal, Tuned: plan.tuned,
		Eta: plan.eta, Q: plan.q, Steepest: plan.steepest, Tolerance: plan.tolerance,
	}
}

func (s *staleRetrace) descents(plan descentPlan) facts.StaleWork {
	work, view := s.work(s.oldT, s.to), shown.Of(s.form)
	if work.Hessian == nil {
		return work
	}
	soft := stale.Soft{T: s.t, Q: plan.q, Centre: s.form.Slack(s.from)}
	work.Box = s.box(soft)
	work.First = linalg.Along(work.Point, 1/plan.steepest, work.Direction)
	if plan.optimal {
		d := descent{soft: soft, inverse: s.path().Inverted(s.oldT, s.used), inverseT: s.oldT}
		first := plan.optimalStep(s.path(), d, plan.firstIterate(s.from))
		work.First, work.Companion = view.Point(first.x), view.Point(first.v)
		work.Share, work.Weight = plan.share(plan.steepest), first.weight
	}
	return work
}

func (plan trialPlan) recipe(shared facts.Leg) facts.Trials {
	return facts.Trials{
		Leg: shared, Sure: math.Exp(plan.sign * plan.sureChange), Range: math.Exp(plan.sign * trialRange),
		Q: 1 / (1 + boxWidth), Iterations: plan.iterations, Bisections: plan.bisections,
	}
}

// trials shows the first iteration of the trial that was kept. A trial was accepted if the
// bisection did not come back from it, so the weight that it ended with tells them all.
func (s *staleRetrace) trials() facts.StaleWork {
	work, plan := s.work(s.oldT, s.to), newTrialPlan(*s.leg)
	if work.Hessian == nil {
		return work
	}
	work.Box = s.box(stale.Soft{Q: 1 / (1 + boxWidth), Centre: s.form.Slack(s.from)})
	work.First = linalg.Along(work.Point, 1, work.Direction)
	near, far := plan.bracket(s.oldT)
	work.Tried, work.Accepted = []float64{near}, []float64{near}
	for range plan.bisections {
		middle := math.Sqrt(near * far)
		work.Tried = append(work.Tried, middle)
		if s.sign*(s.t-middle) >= 0 {
			near, work.Accepted = middle, append(work.Accepted, middle)
		} else {
			far = middle
		}
	}
	return work
}

// box returns nil unless it lies in a plane.
func (s *staleRetrace) box(soft stale.Soft) [][]float64 {
	if s.form.Dim() != 2 {
		return nil
	}
	return soft.Box(s.form)
}

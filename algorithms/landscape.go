package algorithms

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// landscape is a function for Newton's method to minimise.
type landscape struct {
	chart
	// at returns nil outside the domain.
	at    func(u []float64) *site
	third func(u, h []float64) float64
	// concordant reports that the function is known to be self-concordant.
	concordant bool
	surface    func(x []float64) float64
	// arrival ends a run whose decrement has vanished at a site.
	arrival func(*site) *Outcome

	// form and t are set if the function is t·f + F.
	form *form
	t    float64
}

// site is a function's expansion at a point. Its decrement is NaN where the
// Hessian is not positive definite.
type site struct {
	direction
	u, gradient []float64
	value       float64
	valueNoise  float64
	local       *local
	// singular reports a Hessian that is only semidefinite.
	singular bool
}

func (l *landscape) runaway(phase string) string {
	if phase == "full" {
		return "the full steps diverge; rule=book damps them"
	}
	return "the iterates have grown by a factor of 1e15 and the function still falls; it may have no minimum"
}

// landscape chooses what newton minimises, and where it starts.
func (r *runner) landscape() (*landscape, *site, *Outcome) {
	if !r.Problem.hasInequalities() && r.Problem.Objective.Smooth != nil {
		return r.typedLandscape()
	}
	t := r.Config.number("t")
	p, end := r.setUp(needs{settled: func(*local) float64 { return t }, anyObjective: true})
	if end != nil {
		return nil, nil, end
	}
	land := barrierLandscape(p.form, t)
	return land, land.at(p.u), nil
}

func barrierLandscape(f *form, t float64) *landscape {
	land := &landscape{chart: f.chart, form: f, t: t, concordant: true, surface: f.surface(t, f.c)}
	land.arrival = func(*site) *Outcome { return ending(Centered, centredAt(f, t)) }
	land.at = func(u []float64) *site {
		p := f.at(u)
		if p == nil {
			return nil
		}
		return &site{
			direction: p.newton(t), u: u, gradient: linalg.Along(p.g, t, f.slope(u)),
			value: p.value + t*f.objective(u), valueNoise: p.valueNoise(t), local: p,
		}
	}
	land.third = func(u, h []float64) float64 { return -f.barrier.Third(f.slack(u), linalg.Times(f.a, h)) }
	return land
}

// centredAt says what the minimiser of t·f + F is.
func centredAt(f *form, t float64) string {
	switch {
	case t > 0 && f.ball != nil:
		return sentence("this is the point of the central path for t = %s inside the added ball, not the optimum", t)
	case t > 0:
		return sentence("this is the point of the central path for t = %s, not the optimum", t)
	case f.ball != nil:
		return "this is the centre of the part of the set inside the added ball, not the optimum; set t to weigh in the objective"
	}
	return "this is the centre of the feasible set, not the optimum; set t to weigh in the objective"
}

// judgeStationary says what a point without slope is, for a function that is not
// known to be convex.
func (l *landscape) judgeStationary(x *site) *Outcome {
	if !l.isNondegenerate(x) {
		return ending(Stalled, "this is a stationary point, but the Hessian is singular at it or next to it, "+
			"so it need not be an optimum; try another start")
	}
	return ending(Optimal, "this is a local optimum: the function is not known to be convex, so there may be better ones")
}

// isNondegenerate reports whether the Hessian is definite at x and about the same
// where the Newton step ends. Where it vanishes at the stationary point, as for
// x³ or x⁴ at 0, each step takes away half of it or more, however short the step is.
func (l *landscape) isNondegenerate(x *site) bool {
	// Half of the Hessian is a factor of 0.71 in lengths.
	const leastKept = 0.9
	next := l.at(linalg.Along(x.u, 1, x.e))
	if x.singular || next == nil || next.singular || math.IsNaN(next.lambda) {
		return false
	}
	least, _ := x.metric.Stretch(next.metric)
	return least >= leastKept
}

func (r *runner) typedLandscape() (*landscape, *site, *Outcome) {
	problem, smooth := *r.Problem, r.Problem.Objective.Smooth
	problem.Auxiliaries = nil
	flat := newPlane(&problem)
	x, end := r.typedStart(flat)
	if end != nil {
		return nil, nil, end
	} else if flat.isPoint() {
		return nil, nil, &Outcome{Status: Optimal, X: x, Objective: some(problem.Objective.At(x)), Gap: some(0)}
	}
	land := &landscape{chart: flat.chartAt(x), concordant: smooth.SelfConcordant}
	land.arrival = func(*site) *Outcome { return ending(Optimal, "") }
	if problem.Objective.Nonconvex != nil {
		land.arrival = land.judgeStationary
	}
	along := func(u, h []float64) [4]float64 { return smooth.Along(land.full(u), land.userDirection(h)) }
	land.at = func(u []float64) *site { return expand(along, u) }
	land.third = func(u, h []float64) float64 { return along(u, h)[3] }
	land.surface = func(x []float64) float64 {
		if v := smooth.Along(x, make([]float64, len(x)))[0]; linalg.Finite(v) {
			return v
		}
		return math.Inf(1)
	}
	first := land.at(land.home())
	if first == nil {
		return nil, nil, ending(NotApplicable, "the objective has no second derivative at the start; give another start")
	}
	return land, first, nil
}

// typedStart tries a few plain points, and then the convex model of the domain.
func (r *runner) typedStart(flat *plane) ([]float64, *Outcome) {
	problem := flat.problem
	if problem.Start != nil {
		if err := problem.CheckStart(problem.Start); err != nil {
			return nil, ending(NotApplicable, err.Error())
		}
		return problem.Start, nil
	}
	for _, v := range []float64{1, 0.5, 0, -1, 0.1, 10} {
		x, consistent := flat.project(slices.Repeat([]float64{v}, problem.dim()))
		if consistent && linalg.Finite(problem.Objective.At(x)) {
			return x, nil
		}
	}
	if problem.Objective.Nonconvex != nil {
		return nil, ending(NotApplicable, "no point of the objective's domain was found; give one as the start")
	}
	x, end := r.findInterior(newPlane(r.Problem))
	if end != nil {
		return nil, end
	}
	return x[:problem.dim()], nil
}

// expand assembles the gradient and Hessian from exact directional derivatives.
func expand(along func(u, h []float64) [4]float64, u []float64) *site {
	n := len(u)
	x := &site{u: u, gradient: make([]float64, n)}
	for i := range n {
		d := along(u, linalg.Basis(n, i))
		x.value, x.gradient[i] = d[0], d[1]
	}
	hessian := linalg.Polarised(n, func(h []float64) float64 { return along(u, h)[2] })
	if !linalg.Finite(x.value, linalg.MaxAbs(x.gradient), linalg.MaxAbs(hessian.RawMatrix().Data)) {
		return nil
	}
	x.lambda = math.NaN()
	if metric, singular, ok := hessianMetric(hessian, x.gradient); ok {
		x.singular = singular
		x.direction = newtonDirection(metric, x.gradient)
		size := 0.0
		for i := range n {
			size += math.Abs(u[i]) * math.Sqrt(hessian.At(i, i))
		}
		least, greatest := metric.Stretch(identityMetric(hessian))
		x.noise = 8 * linalg.Epsilon * (1 + size + x.lambda*math.Pow(greatest/least, 2)) * greatest
		x.valueNoise = 16*linalg.Epsilon*(1+math.Abs(x.value)+size*size) + x.noise*x.lambda
	}
	return x
}

// identityMetric is the identity in units where the Hessian has a unit diagonal.
func identityMetric(hessian *mat.Dense) linalg.Metric {
	n, _ := hessian.Dims()
	root := linalg.Identity(n)
	for i := range n {
		if d := hessian.At(i, i); d > 0 {
			root.Set(i, i, math.Sqrt(d))
		}
	}
	metric, _ := linalg.NewMetric(root)
	return metric
}

// hessianMetric factorises a semidefinite Hessian. Directions in which the
// function is flat get unit length, provided that the gradient ignores them.
func hessianMetric(hessian *mat.Dense, gradient []float64) (metric linalg.Metric, singular, ok bool) {
	root, convex := linalg.SemidefiniteRoot(hessian)
	if !convex {
		return linalg.Metric{}, false, false
	}
	if root != nil && root.RawMatrix().Rows == len(gradient) {
		metric, ok = linalg.NewMetric(root)
		return metric, false, ok
	}
	flat := linalg.Identity(len(gradient))
	if root != nil {
		flat = linalg.NewRowSpace(root).Null
	}
	if linalg.Norm(linalg.TransposeTimes(flat, gradient)) > 1e-7*linalg.Norm(gradient) {
		return linalg.Metric{}, true, false
	}
	metric, ok = linalg.NewMetric(root, mat.DenseCopyOf(flat.T()))
	return metric, true, ok
}

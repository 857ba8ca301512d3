package algorithms

import (
	"iter"
	"math"
	"math/rand/v2"
	"strings"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/lapack/lapack64"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/scene"
	"github.com/dikin/dikin/internal/text/words"
)

var betaParameter = Parameter{
	Name: "beta", Default: auto, Legal: "the true constant or more", accepted: interval{0, 1e6, true},
	Meaning: "β, how far the operator is from affine (Definition 7.3.1); 0 if it is affine, and otherwise a guess of 1",
}

// field is a monotone operator on a bounded form. With B = 1 + β, the operator
// B²(tS + F′) is self-concordant (Proposition 7.3.2).
type field struct {
	*form
	operator *Operator
	scale    float64 // B
	// trusted reports that β is known, or at least given.
	trusted bool
}

// sample is the operator at an interior point, with its Jacobian J.
type sample struct {
	*local
	value    []float64
	jacobian *mat.Dense
}

func (g *field) sample(p *local) *sample {
	if p == nil {
		return nil
	}
	n, x := g.dim(), g.user(p.u)
	s := &sample{local: p, jacobian: mat.NewDense(n, n, nil)}
	pulled := func(v []float64) []float64 { return g.pull(append(v, make([]float64, len(g.origin)-len(v))...)) }
	for j := range n {
		value, rate := g.operator.Along(x, g.userDirection(linalg.Basis(n, j)))
		s.value = pulled(value)
		s.jacobian.SetCol(j, pulled(rate))
	}
	if !linalg.Finite(s.value...) || !linalg.Finite(s.jacobian.RawMatrix().Data...) {
		return nil
	}
	return s
}

// symmetric returns Ŝ = (J + Jᵀ)/2.
func (s *sample) symmetric() *mat.Dense { return linalg.Unpack(linalg.Pack(s.jacobian)) }

// rootStep is the Newton step e of tS + F′. Its metric is tŜ + F″, in which lambda
// is the length of tS + F′, and it has NaN for lambda if that is not definite.
func (s *sample) rootStep(t float64) direction {
	n := len(s.u)
	// In coordinates where F″ = I, the matrix is I + K.
	k := linalg.ScaledMatrix(t, s.jacobian)
	s.metric.WhitenForm(k)
	for i := range n {
		k.Set(i, i, 1+k.At(i, i))
	}
	pull := linalg.Scaled(t, s.value)
	residual := linalg.Along(s.g, 1, pull)
	metric, definite := s.metric.Within(linalg.Unpack(linalg.Pack(k)))
	// J is not symmetric, and its symmetric part alone would lead astray.
	pivots, y := make([]int, n), s.metric.Whiten(residual)
	if !definite || !lapack64.Getrf(k.RawMatrix(), pivots) {
		return direction{lambda: math.NaN()}
	}
	lapack64.Getrs(blas.NoTrans, k.RawMatrix(), blas64.General{Rows: n, Cols: 1, Stride: 1, Data: y}, pivots)
	step := direction{e: linalg.Scaled(-1, s.metric.Unwhiten(y)), lambda: metric.DualNorm(residual), metric: metric}
	step.noise = s.noise*(1+step.lambda) + 8*t*s.rounding(metric)
	return step
}

// size is that of the terms which cancel in S.
func (s *sample) size() float64 {
	return linalg.Norm(s.value) + linalg.MaxAbs(s.jacobian.RawMatrix().Data)*linalg.Norm(s.form.inUnits(s.form.full(s.u)))
}

// rounding estimates the dual norm of the rounding error of S.
func (s *sample) rounding(metric linalg.Metric) float64 {
	if s.form.units == nil {
		return metric.RoundingOf([]float64{s.size()})
	}
	return s.form.roundingOf(metric, s.terms())
}

// terms returns the size of what cancels in each component of S.
func (s *sample) terms() []float64 {
	f := s.form
	x := f.inUnits(f.full(s.u))
	// reach is how large the user's variables are along each coordinate.
	reach := make([]float64, len(s.u))
	for i, size := range x {
		for j, entry := range f.basis.RawRowView(i) {
			reach[j] += math.Abs(size * entry / f.units[i])
		}
	}
	terms := make([]float64, len(s.u))
	for i, value := range s.value {
		terms[i] = math.Abs(value)
		for j, entry := range s.jacobian.RawRowView(i) {
			terms[i] += math.Abs(entry) * reach[j]
		}
	}
	return terms
}

// bestDamping returns the step length that lowers the bound (7.2.13) the most,
// and that bound w*. The book leaves both implicit.
func bestDamping(nu float64) (sigma, after float64) {
	if nu <= lambdaStar {
		return 1, squared(nu)
	}
	return (1 - nu) / (nu * (3 - nu)), nu - (1-nu)*(1-nu)/4
}

// polished takes full steps to the root of tS + F′, and returns nil if they fail.
func (g *field) polished(s *sample, t float64) *sample {
	for i := 0; s != nil && i < 60; i++ {
		n := s.rootStep(t)
		if n.lambda <= max(1e-12, n.noise) {
			return s
		} else if n.e == nil {
			break
		}
		s = g.sample(g.at(linalg.Along(s.u, 1/(1+n.lambda), n.e)))
	}
	return nil
}

// roots follows the path of roots from the centre, as far as float64 allows.
func (g *field) roots() iter.Seq[*sample] {
	return func(yield func(*sample) bool) {
		start := g.at(g.interior)
		if start == nil {
			return
		}
		s := g.sample(start.centred(0, 0))
		if s == nil {
			return
		}
		first := 0.05 / (s.metric.DualNorm(s.value) + 1e-12*s.size())
		for t := first; s != nil && yield(s) && t < 1e11*first && g.ctx.Err() == nil; t *= 1.2 {
			s = g.polished(s, t)
		}
	}
}

// survey finds the landmarks. A path that the added ball holds back ends at no solution.
func (g *field) survey() *scene.Landmarks {
	found := &scene.Landmarks{Ball: g.ball}
	for s := range g.roots() {
		found.Optimum = g.user(s.u)
		found.Path = append(found.Path, found.Optimum)
		if g.ball != nil && s.pressesOnBall() {
			found.Optimum = nil
		}
	}
	if found.Path != nil {
		found.Centre = found.Path[0]
	}
	return found
}

// fieldStart is the set-up for an operator.
func (r *runner) fieldStart() (*field, *sample, *Outcome) {
	problem := r.Problem
	if problem.Operator == nil {
		return nil, nil, refusal(r.Config.Method.Name+" needs an operator, and this problem has an objective", "long-step")
	}
	flat := newScaledPlane(problem)
	x, end := r.interiorPoint(flat)
	if end != nil {
		return nil, nil, end
	}
	// The operator acts also along directions that no constraint sees.
	var everywhere Objective
	for i := range problem.Variables {
		everywhere.Quadratic = append(everywhere.Quadratic, Product{i, i, 1})
	}
	f, hitch := flat.suitedTo(x).reduce(r.ctx, x, problem.pieces(false), &everywhere)
	if hitch == contradiction {
		return nil, nil, r.diagnose("a constraint that the equalities decide is violated")
	}
	if hitch != noObstacle {
		return nil, nil, &Outcome{Status: Optimal, X: x[:len(problem.Variables)], Gap: some(0), Message: "the set is a single point"}
	}
	f.l, f.c, f.offset, f.interior = nil, make([]float64, f.dim()), 0, f.home()
	g := &field{form: f, operator: problem.Operator, scale: 1, trusted: true}
	if !g.operator.Affine {
		g.scale, g.trusted, r.observed = 1+r.Config.number("beta", 1), r.Config.Value("beta") != auto, true
	}
	if (needs{}).startIn(f) == nil {
		g.form = r.ballAboutSolution(*g)
	}
	first := g.sample(g.at(g.interior))
	if first == nil {
		return nil, nil, ending(NotApplicable, "the operator has no value or no derivative at the start")
	}
	return g, first, g.hunt(first)
}

// ballAboutSolution bounds a field's set by a ball, which grows until it no longer
// holds back the path of roots. If it always does, the first ball is kept, and the
// run is in doubt.
func (r *runner) ballAboutSolution(g field) *form {
	// The first ball is wide beside the start's own size.
	const firstWidth, growth = 20, 10
	open := g.form
	first := words.Round(firstWidth * (1 + linalg.Norm(open.full(open.interior))))
	for radius := first; radius < farthest*first && r.ctx.Err() == nil; radius *= growth {
		g.form = open.withBall(open.interior, radius)
		if !g.isHeldByBall() {
			return g.form
		}
	}
	r.doubt = ballHoldsRoots
	return open.withBall(open.interior, first)
}

const ballHoldsRoots = "the path presses against the added ball however large that is made, " +
	"so there may be no solution; bound the variables"

// isHeldByBall reports whether the path of roots runs into the added ball.
func (g *field) isHeldByBall() bool {
	for s := range g.roots() {
		if s.pressesOnBall() {
			return true
		}
	}
	return false
}

// hunt wanders through the set, and ends the run if the operator is not monotone.
func (g *field) hunt(s *sample) *Outcome {
	random := rand.New(rand.NewPCG(1994, 7))
	for range 4000 / (8 + g.dim()*g.dim()) {
		if end := g.witness(s); end != nil || g.operator.Affine {
			return end
		}
		way := make([]float64, g.dim())
		for i := range way {
			way[i] = random.NormFloat64()
		}
		// A pull towards the centre keeps the walk off the boundary.
		inwards := linalg.Along(linalg.Scaled(0.9/linalg.Norm(way), way), -0.1/math.Sqrt(g.theta), s.metric.Whiten(s.g))
		if next := g.sample(g.at(linalg.Along(s.u, 1, s.metric.Unwhiten(inwards)))); next != nil {
			s = next
		}
	}
	return nil
}

// witness names two feasible points that break monotonicity, if Ŝ shows some.
func (g *field) witness(s *sample) *Outcome {
	values, vectors := linalg.Eigen(s.symmetric())
	if !(values[0] < -1e-9*linalg.MaxAbs(s.jacobian.RawMatrix().Data)) {
		return nil
	}
	way := mat.Col(nil, 0, vectors)
	for length := 0.5 / s.metric.Norm(way); length > 1e-12; length /= 2 {
		other := g.sample(g.at(linalg.Along(s.u, length, way)))
		if other == nil {
			continue
		}
		if product := length * linalg.Dot(linalg.Sub(other.value, s.value), way); product < 0 {
			return ending(NotApplicable, "the operator is not monotone: (S(a) − S(b))ᵀ(a − b) = "+words.Number(product)+
				" < 0 for a = "+g.written(other.u)+" and b = "+g.written(s.u)+"; check its signs")
		}
	}
	return nil
}

func (g *field) written(u []float64) string {
	var parts []string
	for _, v := range g.user(u) {
		parts = append(parts, words.Digits(v, 6))
	}
	return "(" + strings.Join(parts, ", ") + ")"
}

func (g *field) newStage(phase, theorem string) *Stage {
	stage := newStage(g.form, phase, theorem)
	if g.operator.Affine {
		stage.assume(true, "an affine monotone S, so β = 0")
	} else if g.trusted {
		stage.assume(true, sentence("a monotone S with β = %s, taken on trust", g.scale-1))
	} else {
		stage.assume(false, "a known β; 1 is a guess")
	}
	return stage
}

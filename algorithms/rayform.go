package algorithms

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// rayForm is the problem of §3.4: maximise τ subject to A(u − base) = τb, with
// u in a bounded set. One unit of τ lowers the objective by worth.
type rayForm struct {
	centre *local
	// base is the centre, unless the chart's origin is near the optimum. Then it is
	// that origin, so that τ ends small and keeps its digits.
	base  []float64
	a     *mat.Dense
	b     []float64
	theta float64
	worth float64
	// point returns the user's variables.
	point func(u []float64, tau float64) []float64
	// halves holds the half-widths if the set is a box, whose transform has a closed form.
	halves []float64
}

// convertedRay writes any problem so, with the one equation −cᵀ(u − base) = τ.
func convertedRay(centre *local) *rayForm {
	f := centre.form
	base := centre.u
	if f.units != nil {
		base = f.home()
	}
	return &rayForm{
		centre: centre, base: base, a: linalg.FromRows(linalg.Scaled(-1, f.c)), b: []float64{1}, theta: f.theta, worth: 1,
		point: func(u []float64, _ float64) []float64 { return f.user(u) },
	}
}

// ownRay recognises a problem that is already in the form: the objective is one
// variable that only the equalities hold, and they admit the centre of the
// inequalities. Otherwise it returns nil.
func (r *runner) ownRay(start *local) *rayForm {
	problem, whole := r.Problem, start.form
	terms := problem.Objective.Linear.Terms
	if !problem.Objective.IsLinear() || len(terms) != 1 || len(whole.plane.rows) == 0 || whole.ball != nil || whole.replaced || whole.units != nil {
		return nil
	}
	tau, cost := terms[0].Index, terms[0].Coefficient
	f, hitch := (&plane{problem: problem}).reduce(r.ctx, whole.full(start.u), problem.pieces(false), nil)
	if hitch != noObstacle || f.basis == nil || linalg.Norm(f.basis.RawRowView(tau)) > 1e-12 {
		return nil
	}
	centre := f.at(f.home())
	if centre != nil {
		centre = centre.centred(0, 0)
	}
	if centre == nil {
		return nil
	}
	f.plane = whole.plane
	ray := &rayForm{centre: centre, base: centre.u, theta: f.theta, worth: math.Abs(cost)}
	x, sign := f.full(centre.u), -math.Copysign(1, cost)
	var rows [][]float64
	var misses []float64
	for _, i := range whole.plane.rows {
		row := problem.Constraints[i].Linear.addTo(make([]float64, len(x)), 1)
		ray.b, misses = append(ray.b, -sign*row[tau]), append(misses, problem.Constraints[i].Linear.At(x))
		row[tau] = 0
		if rows = append(rows, f.pull(row)); linalg.Norm(rows[len(rows)-1]) < (1-1e-12)*linalg.Norm(row) {
			return nil
		}
	}
	ray.a = linalg.FromRows(rows...)
	shift, independent := linalg.Dot(misses, ray.b)/linalg.Dot(ray.b, ray.b), linalg.NewRowSpace(mat.DenseCopyOf(ray.a.T())).Null == nil
	if !independent || !(linalg.Norm(linalg.Along(misses, -shift, ray.b)) <= 1e-12*mat.Norm(ray.a, 2)*(1+linalg.Norm(x))) {
		return nil
	}
	ray.point = func(u []float64, gain float64) []float64 {
		point := f.user(u)
		point[tau] += sign * (shift + gain)
		return point
	}
	ray.noticeBox(x)
	return ray
}

// noticeBox halves ϑ for a box: the two sides of an interval together have ϑ = 1.
func (ray *rayForm) noticeBox(centre []float64) {
	f := ray.centre.form
	halves, sides := make([]float64, len(centre)), make([]int, len(centre))
	for _, row := range f.rows {
		if len(row.Terms) != 1 || !f.isPolyhedral() {
			return
		}
		at := row.Terms[0].Index
		halves[at], sides[at] = row.At(centre)/math.Abs(row.Terms[0].Coefficient), sides[at]+1
	}
	if !slices.ContainsFunc(sides, func(count int) bool { return count != 0 && count != 2 }) {
		ray.halves, ray.theta = halves, f.theta/2
	}
}

// image is the Legendre transform of the barrier at Aᵀφ, as a function of φ.
type image struct {
	// at maximises φᵀAu − F(u).
	at       *local
	phi      []float64
	gradient []float64
	// spread is R⁻ᵀAᵀ, so that the Hessian is spreadᵀspread.
	spread *mat.Dense
	// direction is the Newton step that keeps bᵀφ, and along the τ nearest to the gradient.
	direction
	along float64
	cost  int32
}

// transform returns nil if float64 cannot find the maximiser.
func (ray *rayForm) transform(phi []float64, near *local) *image {
	f, s := near.form, linalg.TransposeTimes(ray.a, phi)
	im := &image{at: near, phi: phi}
	if ray.halves != nil {
		x := linalg.Times(f.basis, s)
		for i, half := range ray.halves {
			x[i] = half * half * x[i] / (1 + math.Hypot(1, half*x[i]))
		}
		im.at = f.at(linalg.Along(ray.centre.u, 1, f.pull(x)))
	}
	var inner direction
	for last := false; ; im.cost++ {
		if im.at == nil || im.cost > 500 {
			return nil
		}
		if inner = im.at.newtonFor(-1, s); last || inner.lambda <= max(1e-12, inner.noise) {
			break
		}
		_, sigma := newStepRule("book", 0.5)(inner.lambda)
		im.at, last = f.at(linalg.Along(im.at.u, sigma, inner.e)), inner.lambda <= 1e-6
	}
	im.gradient = linalg.Times(ray.a, linalg.Sub(im.at.u, ray.base))
	im.spread = mat.NewDense(f.dim(), len(phi), nil)
	for j := range phi {
		im.spread.SetCol(j, im.at.metric.Whiten(ray.a.RawRowView(j)))
	}
	metric, regular := linalg.NewMetric(im.spread)
	if !regular {
		return nil
	}
	im.direction, im.along = restricted(metric, im.gradient, ray.b)
	im.noise = inner.noise + inner.lambda + 4*metric.RoundingOf(im.gradient)
	return im
}

// recovered returns the point of the Dikin ellipsoid that goes furthest along
// the ray (Lemma 3.4.1). It keeps clear of the surface by the rounding error.
func (ray *rayForm) recovered(im *image) (u []float64, tau float64) {
	radius := 1 - 1e-12 - 4*im.noise
	tau = im.along + math.Sqrt((radius-im.lambda)*(radius+im.lambda))/im.metric.DualNorm(ray.b)
	shortfall := im.metric.Solve(linalg.Along(im.gradient, -tau, ray.b))
	return linalg.Sub(im.at.u, im.at.metric.Unwhiten(linalg.Times(im.spread, shortfall))), tau
}

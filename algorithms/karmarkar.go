package algorithms

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

var karmarkarMethod = &Method{
	Name:    "karmarkar",
	Section: "§4.3",
	Summary: "lowers a potential along Newton's direction in a projective image of the set, where the optimum is at infinity",
	Needs:   "cones and an interior point; the optimal value, or a dual point, which the set-up finds",
	Growth:  1,
	Parameters: []Parameter{
		{Name: "optimum", Default: auto, Meaning: "the optimal value, if it is known", Legal: "the true value", accepted: above(math.Inf(-1))},
		{Name: "variant", Default: "sliding", Meaning: "without the optimum: raise a lower bound, or minimise the duality gap", Choices: []string{"sliding", "gap"}},
		{Name: "threshold", Default: "0.25", Meaning: "the decrement below which the sliding bound is raised", Legal: "from 1/4 to below 1", accepted: between(0, 1)},
		stepsParameter,
	},
	Faster: "steps=large",
	run:    karmarkar,
}

// karmarkar is the generalised method of §4.3, on V = F + N·ln(cᵀx − t):
//
//	raise t if λ < θ;   d = −(H − ggᵀ/N)⁻¹V′;   x ← x + αd/(1 + α·gᵀd/N),  α = 1/(1 + λ).
func karmarkar(r *runner) *Outcome {
	log, end := r.karmarkarStart()
	if end != nil {
		return end
	}
	now := log.first
	if end := r.record(log.start(now)); end != nil {
		return end
	}
	for !r.reached() {
		from := now
		if log.sliding {
			now = now.slid(log.threshold)
		} else if end := log.judgeOptimum(now); end != nil {
			return end
		}
		aim, alpha := now, 1/(1+now.lambda)
		if r.Config.takesLargeSteps() {
			alpha = now.searched()
		}
		if now = now.moved(r, alpha); now.local == nil || now.rounding() > 0.1 {
			return r.exhausted()
		} else if now.gap <= 0 {
			return log.crossed(now)
		}
		now = now.aimed()
		r.spend(log.stage, 1)
		if end := r.record(log.step(from, aim, now, alpha)); end != nil {
			return end
		}
		if linalg.Norm(now.u) > 1e12*(1+linalg.Norm(log.first.u)) {
			return ending(Stalled, "the iterates have grown by a factor of 1e12 without closing the gap; bound the variables")
		}
	}
	return r.optimal()
}

// karmarkarStart chooses the variant, and with it the form, N and the first bound.
func (r *runner) karmarkarStart() (*karmarkarLog, *Outcome) {
	log := &karmarkarLog{r: r, threshold: r.Config.number("threshold")}
	given, onGap := r.Config.number("optimum", math.NaN()), r.Config.Value("variant") == "gap"
	p, end := r.setUp(needsDual)
	if end != nil {
		return nil, end
	}
	log.primal = p.form
	if onGap || math.IsNaN(given) {
		if log.dual, end = r.dualStartAt(p); end != nil {
			return nil, end
		}
		log.sliding, log.first.gap = !onGap, linalg.Dot(p.s, log.dual.z)
	} else if log.first.gap = p.form.objective(p.u) - r.Problem.Objective.inUserSense(given); log.first.gap <= 0 {
		return nil, ending(NotApplicable, sentence("the start already beats the given optimum %s; correct it, or leave it out", given))
	}
	if onGap {
		if p = p.withDual(log.dual.z, r.Tolerance); p == nil {
			return nil, r.exhausted()
		}
	} else {
		log.centre = p.centred(0, 1e-7)
	}
	if !log.sliding && p.form.units != nil {
		log.first.exactGap = log.exactGap(given, onGap)
	}
	log.first.local, log.first.order = p, p.form.theta
	if log.centre == nil {
		log.first.order++
	}
	log.first = log.first.aimed()
	log.begin(given, onGap)
	return log, nil
}

// exactGap returns how to compute Δ afresh, where the bound never moves.
func (log *karmarkarLog) exactGap(given float64, onGap bool) func(*local) float64 {
	f, m := log.primal, len(log.primal.b)
	if onGap {
		return func(p *local) float64 { return linalg.Dot(p.s[:m], p.s[m:]) }
	}
	above := f.offset - log.r.Problem.Objective.inUserSense(given)
	return func(p *local) float64 { return above + linalg.Dot(f.c, p.u) }
}

// withDual returns the point (u, y) of the joint problem of §4.3.5, which
// minimises the duality gap over x and z = z₀ + Zy, with Z spanning the kernel of Aᵀ.
// Where the chart's origin is near the optimum, z₀ is chosen near it too.
func (p *local) withDual(z []float64, tolerance float64) *local {
	f, joint := p.form, *p.form
	origin := z
	if f.units != nil {
		origin = p.lateDual(z, tolerance)
	}
	m, n, free := len(z), f.dim(), 0
	kernel := linalg.NewRowSpace(mat.DenseCopyOf(f.a.T())).Null
	var y []float64
	if kernel != nil {
		_, free = kernel.Dims()
		y = linalg.TransposeTimes(kernel, linalg.Sub(z, origin))
		if f.basis == nil {
			joint.origin, joint.basis = make([]float64, n), linalg.Identity(n)
		}
		joint.basis = linalg.Beside(joint.basis, mat.NewDense(len(joint.origin), free, nil))
		joint.c = slices.Concat(f.c, linalg.TransposeTimes(kernel, f.b))
	}
	joint.a, joint.b, joint.factors = mat.NewDense(2*m, n+free, nil), slices.Concat(f.b, origin), slices.Clone(f.factors)
	joint.a.Copy(f.a)
	for i := 0; kernel != nil && i < m; i++ {
		copy(joint.a.RawRowView(m + i)[n:], linalg.Scaled(-1, kernel.RawRowView(i)))
	}
	for _, cone := range f.dualFactors() {
		joint.factors = append(joint.factors, cone)
	}
	return joint.sealed().at(slices.Concat(p.u, y))
}

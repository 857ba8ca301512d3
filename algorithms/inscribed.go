package algorithms

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

var inscribedEllipsoidMethod = &Method{
	Name:    "inscribed-ellipsoid",
	Section: "§6.5.3",
	Summary: "inflates the largest ellipsoid inside a polytope, in a frame where the iterate is always the unit ball; it ignores the objective",
	Needs:   "a bounded set of linear constraints in up to 10 dimensions",
	Growth:  0.5,
	Parameters: []Parameter{
		{Name: "speed", Default: "1", Meaning: "the multiple of the book's rate μ at which t moves", Legal: "up to 1", accepted: between(0, 1000)},
		{Name: "shape", Default: "damped", Meaning: "how the first shape is found: by damped Newton steps, or along a path as in the book",
			Choices: []string{"damped", "book"}},
	},
	Faster: "speed=20",
	Rivals: []string{"inscribed-ellipsoid:speed=5", "inscribed-ellipsoid:speed=20"},
	run:    inscribedEllipsoid,
}

const largestInscribed = 10

// inscribedEllipsoid is the method of §6.5.3 for {Λy + u : ‖y‖ ≤ 1}. With
// V = −ln det B and Φ the barrier of the ellipsoids ΛB that fit, each step is
//
//	(H, v) = the Newton step at (I, u);  Λ ← Λ(I + H),  u ← u + v,
//
// first of t·φᵀu + 2V + Φ as t falls, and then of (t + 1)V + Φ as t rises.
func inscribedEllipsoid(r *runner) *Outcome {
	log, end := r.inscribedStart()
	if end != nil {
		return end
	}
	e, end := log.firstShape()
	if end != nil {
		return end
	}
	p := e.expansion(2)
	if p == nil {
		return r.exhausted()
	}
	pull := log.tilt(p)
	for t := 1.0; p.centreDistance() > 0.1; t *= math.Exp(-log.slideRate) {
		n := p.newtonFor(t, pull)
		if e, end = log.advance(log.sliding, e, p, t, pull, n); end != nil {
			return end
		} else if p = e.expansion(2); p == nil {
			return r.exhausted()
		}
	}
	for t := 1.0; !r.reached(); t *= math.Exp(log.growthRate) {
		if p = e.expansion(t + 1); p == nil || p.noise > 0.02*(t+1) {
			return r.exhausted()
		}
		if e, end = log.advance(log.growing, e, p, t, nil, p.newton(0)); end != nil {
			return end
		}
	}
	return ending(Centered, sentence("this is the centre of the largest inscribed ellipsoid, whose volume is %s unit balls; the objective plays no part", e.volume()))
}

// inscribed is the ellipsoid {Λy + u : ‖y‖ ≤ 1} in a polytope.
type inscribed struct {
	polytope *form
	frame    *mat.Dense
	u        []float64
}

func (e inscribed) volume() float64 { return math.Abs(mat.Det(e.frame)) }

// expansion is that of weight·V + Φ at B = I. Its coordinates are B, packed, and u.
func (e inscribed) expansion(weight float64) *local {
	n, m := len(e.u), len(e.polytope.b)
	packed := linalg.PackedLength(n)
	f := &form{ctx: e.polytope.ctx, a: mat.NewDense(packed+m*(n+1), packed+n, nil), b: make([]float64, packed+m*(n+1)), c: make([]float64, packed+n)}
	f.factors = append([]barriers.Barrier{barriers.Scale(barriers.Semidefinite(n), weight)}, slices.Repeat([]barriers.Barrier{barriers.SecondOrder(n + 1)}, m)...)
	for k := range packed {
		f.a.Set(k, k, -1)
	}
	// Side i asks that ‖BΛᵀaᵢ‖ ≤ bᵢ − aᵢᵀu.
	for i, bound := range e.polytope.b {
		row, side := packed+i*(n+1), e.polytope.a.RawRowView(i)
		f.b[row] = bound
		copy(f.a.RawRowView(row)[packed:], side)
		for k, g := range linalg.TransposeTimes(e.frame, side) {
			for j := range n {
				place, factor := linalg.PackedIndex(j, k)
				f.a.Set(row+1+j, place, -g/factor)
			}
		}
	}
	return f.sealed().at(append(barriers.Semidefinite(n).Unit(), e.u...))
}

// moved absorbs the B of a point (B, u) into the frame.
func (e inscribed) moved(to []float64) inscribed {
	packed := len(to) - len(e.u)
	return inscribed{e.polytope, linalg.Product(e.frame, linalg.Unpack(to[:packed])), to[packed:]}
}

// shapeForm is stage 0: about a fixed centre, R(C) = −2 ln det C − 2Σ ln(sᵢ² − aᵢᵀCaᵢ).
func shapeForm(p *local) *form {
	n, m := len(p.u), len(p.s)
	packed := linalg.PackedLength(n)
	f := &form{ctx: p.form.ctx, a: mat.NewDense(packed+m, packed, nil), b: make([]float64, packed+m), c: make([]float64, packed)}
	f.factors = []barriers.Barrier{barriers.Scale(barriers.Semidefinite(n), 2), barriers.Scale(barriers.Orthant(m), 2)}
	f.a.Copy(linalg.ScaledMatrix(-1, linalg.Identity(packed)))
	for i, s := range p.s {
		side := linalg.Column(p.form.a.RawRowView(i))
		f.b[packed+i] = s * s
		f.a.SetRow(packed+i, linalg.Pack(linalg.Product(side, side.T())))
	}
	return f.sealed()
}

// firstShape minimises R from half the largest ball, until λ ≤ 0.01.
func (log *inscribedLog) firstShape() (inscribed, *Outcome) {
	const bookTolerance, bookAfter, bookGoal = 0.009, 0.0001, 0.008
	r, start, radius := log.r, log.start, math.Inf(1)
	for i, s := range start.s {
		radius = min(radius, s/linalg.Norm(start.form.a.RawRowView(i)))
	}
	f := shapeForm(start)
	p := f.at(linalg.Scaled(radius*radius/2, barriers.Semidefinite(len(start.u)).Unit()))
	if p == nil {
		return inscribed{}, r.exhausted()
	}
	byPath, goal := r.Config.Value("shape") == "book", 0.01
	if byPath {
		goal = bookGoal
	}
	pull, t := linalg.Scaled(-1, p.g), 1.0
	for e, stage := log.shaped(p), log.shaping.asStart(); ; stage = log.shaping {
		if end := r.record(log.shapeStep(stage, e, p)); end != nil || p.centreDistance() <= goal {
			return e, end
		}
		to := p.damped(p.newton(0))
		if byPath {

			t *= math.Exp((bookAfter - bookTolerance) / (bookTolerance + math.Sqrt(f.theta)))
			to = linalg.Along(p.u, 1, p.newtonFor(t, pull).e)
		}
		if p = f.at(to); p == nil {
			return e, r.exhausted()
		}
		r.spend(&Stage{setUp: true}, 1)
		e = log.shaped(p)
	}
}

func (log *inscribedLog) shaped(p *local) inscribed {
	root, _ := linalg.Cholesky(linalg.Unpack(p.u))
	return inscribed{log.start.form, mat.DenseCopyOf(root.T()), log.start.u}
}

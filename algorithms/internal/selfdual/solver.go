// Package selfdual is Mehrotra's predictor-corrector method on the homogeneous
// self-dual embedding, with Nesterov-Todd scaling. None of it is in the book.
// It works on sparse data and needs neither a start nor an interior point. It only
// iterates: what its iterates prove is for others to say.
package selfdual

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/internal/math/linalg"
)

// exactUpTo is the count of rows up to which solving to the last digit costs nothing.
const exactUpTo = 60

// variables are an iterate of the embedding, or a direction in it.
type variables struct {
	x, s, z    []float64
	tau, kappa float64
}

func newVariables(n, m int) variables {
	return variables{x: make([]float64, n), s: make([]float64, m), z: make([]float64, m)}
}

// set makes v a copy of another iterate.
func (v *variables) set(to variables) {
	v.x = append(v.x[:0], to.x...)
	v.s = append(v.s[:0], to.s...)
	v.z = append(v.z[:0], to.z...)
	v.tau, v.kappa = to.tau, to.kappa
}

// setAlong sets v = from + αd.
func (v *variables) setAlong(from variables, alpha float64, d variables) {
	floats.AddScaledTo(v.x, from.x, alpha, d.x)
	floats.AddScaledTo(v.s, from.s, alpha, d.s)
	floats.AddScaledTo(v.z, from.z, alpha, d.z)
	v.tau, v.kappa = from.tau+alpha*d.tau, from.kappa+alpha*d.kappa
}

// Solver drives the residuals
//
//	r_x = Px + Aᵀz + cτ,   r_z = Ax + s − bτ,   r_τ = cᵀx + bᵀz + κ + xᵀPx/τ
//
// and μ = (sᵀz + τκ)/(ϑ + 1) to zero together. Then x/τ is optimal, or τ = 0
// and z or x proves that there is no optimum.
type Solver struct {
	*refiner
	original *conic.Problem
	frame    frame
	theta    float64
	// largest is the size of the largest datum.
	largest float64

	// now is the iterate, step the latest direction, and marked the iterate to rewind to.
	now, step, marked variables
	// perTau is described at solvePerTau, and scratch holds nothing between calls.
	perTau, scratch variables
	// rx, rz and rtau are the residuals, and px is Px.
	rx, rz, px []float64
	rtau       float64
	// p, q and w are the right sides of the Newton system.
	p, q, w []float64
	// has says what has been worked out for the present iterate, so that nothing is done twice.
	has workDone
}

type workDone struct {
	residuals, scaling, factors bool
}

// newSolver starts at the cones' unit points.
func newSolver(ctx context.Context, p *conic.Problem, f frame) (*Solver, error) {
	scaled := f.view(p)
	k, err := newSystem(ctx, scaled)
	if err != nil {
		return nil, err
	}
	n, m := len(p.C), len(p.B)
	s := &Solver{
		refiner:  newRefiner(k),
		original: p,
		frame:    f,
		theta:    float64(p.HalfSpaces),
		largest:  max(1, largestDatum(scaled)),
		now:      newVariables(n, m),
		step:     newVariables(n, m),
		perTau:   newVariables(n, m),
		scratch:  newVariables(n, m),
		rx:       make([]float64, n),
		rz:       make([]float64, m),
		px:       make([]float64, n),
		p:        make([]float64, n),
		q:        make([]float64, m),
		w:        make([]float64, m),
	}
	for _, cone := range p.Cones {
		s.theta += cone.Barrier.Theta()
	}
	s.moveToUnit()
	return s, nil
}

func (s *Solver) muOf(v variables) float64 {
	return (linalg.Dot(v.s, v.z) + v.tau*v.kappa) / (s.theta + 1)
}

// Mu returns the mean complementarity μ.
func (s *Solver) Mu() float64 { return s.muOf(s.now) }

// Residual returns the length of (r_x, r_z).
func (s *Solver) Residual() float64 {
	s.findResiduals()
	return math.Hypot(length(s.rx), length(s.rz))
}

// Tau returns τ and κ.
func (s *Solver) Tau() (tau, kappa float64) { return s.now.tau, s.now.kappa }

// Symmetric reports whether every cone has Nesterov-Todd scaling.
func (s *Solver) Symmetric() bool {
	for _, b := range s.blocks {
		if _, isNonsymmetric := b.scaling.(*nonsymmetric); isNonsymmetric {
			return false
		}
	}
	return true
}

// Work returns roughly how many multiplications a step takes.
func (s *Solver) Work() float64 {
	// A step forms about so many products of a matrix cone's size, and passes so often over the data.
	const productsPerMatrix, passes = 50, 30
	work := s.ldl.Work() + passes*float64(len(s.A.Value)+len(s.P.Value)+len(s.B))
	for _, b := range s.blocks {
		work += productsPerMatrix * math.Pow(float64(b.Order), 3)
	}
	return work
}

// Mark remembers the present iterate.
func (s *Solver) Mark() { s.marked.set(s.now) }

// Rewind returns to the iterate that was last marked.
func (s *Solver) Rewind() {
	s.now.set(s.marked)
	s.moved()
}

// moved forgets what was worked out for the iterate before.
func (s *Solver) moved() { s.has = workDone{} }

// swapWithScratch makes the scratch the iterate. A second call undoes that.
func (s *Solver) swapWithScratch() {
	s.now, s.scratch = s.scratch, s.now
	s.moved()
}

// findResiduals works out r_x, r_z and r_τ.
func (s *Solver) findResiduals() {
	if s.has.residuals {
		return
	}
	v := s.now
	clear(s.px)
	s.P.AddTimes(s.px, 1, v.x)
	floats.AddScaledTo(s.rx, s.px, v.tau, s.C)
	s.A.AddTransposeTimes(s.rx, 1, v.z)
	floats.AddScaledTo(s.rz, v.s, -v.tau, s.B)
	s.A.AddTimes(s.rz, 1, v.x)
	s.rtau = linalg.Dot(s.C, v.x) + linalg.Dot(s.B, v.z) + v.kappa + linalg.Dot(v.x, s.px)/v.tau
	s.has.residuals = true
}

// scale works out the scaling H. It fails if the iterate is not interior, or the context has ended.
func (s *Solver) scale() error {
	if s.has.scaling {
		return nil
	}
	err := s.scaleAt(s.now.s, s.now.z, s.Mu())
	s.has.scaling = err == nil
	return err
}

// factorize factorises the scaled Newton system. It fails if the context has ended.
func (s *Solver) factorize() error {
	if s.has.factors {
		return nil
	}
	err := s.factorizeScaled()
	s.has.factors = err == nil
	s.unsolved = 0
	if len(s.B) > exactUpTo {
		// A step leaves this share of the residuals anyway.
		const share = 1 - stepFraction
		s.harmless = share * min(s.Residual(), s.Mu())
	}
	return err
}

// prepare does the part of a step that comes before its directions.
func (s *Solver) prepare() error {
	s.findResiduals()
	if err := s.scale(); err != nil {
		return err
	}
	return s.factorize()
}

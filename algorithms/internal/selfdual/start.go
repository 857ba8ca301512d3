package selfdual

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/shape"
)

// A Start makes a solver at its first iterate. It fails only if the context ends or
// the factors would be too large.
type Start func(context.Context, *conic.Problem) (*Solver, error)

// Cold starts at x = 0, s = z = e, τ = κ = 1.
func Cold(ctx context.Context, p *conic.Problem) (*Solver, error) {
	return newSolver(ctx, p, plainFrame(p))
}

// From starts at a strictly feasible x with z = −F′(s). Then x/τ stays feasible.
func From(x []float64) Start {
	return func(ctx context.Context, p *conic.Problem) (*Solver, error) {
		s, err := Cold(ctx, p)
		if err != nil {
			return nil, err
		}
		copy(s.now.x, x)
		copy(s.now.s, s.frame.slackIn(p, p.Slacks(x)))
		clear(s.now.s[:p.Equalities])
		for i := p.Equalities; i < p.LinearRows(); i++ {
			s.now.z[i] = 1 / s.now.s[i]
		}
		for _, b := range s.blocks {
			floats.ScaleTo(b.Part(s.now.z), -1, b.Barrier.Gradient(b.Part(s.now.s)))
		}
		s.moved()
		return s, nil
	}
}

// Equilibrated starts from a least-squares guess, in units that give the rows and
// columns a like size.
func Equilibrated(ctx context.Context, p *conic.Problem) (*Solver, error) {
	return guessed(ctx, p, equilibratedFrame(p))
}

// Balanced starts from a least-squares guess, in units that bring all the data near 1.
func Balanced(ctx context.Context, p *conic.Problem) (*Solver, error) {
	return guessed(ctx, p, balancedFrame(p))
}

// Near starts afresh about an iterate of another solver, and on its scale.
func Near(at Iterate) Start {
	return func(ctx context.Context, p *conic.Problem) (*Solver, error) {
		return newSolver(ctx, p, zoomedFrame(p, at))
	}
}

func (s *Solver) moveToUnit() {
	fill(s.now.s[s.Equalities:s.LinearRows()], 1)
	for _, b := range s.blocks {
		copy(b.Part(s.now.s), b.Barrier.Unit())
	}
	copy(s.now.z, s.now.s)
	s.now.tau, s.now.kappa = 1, 1
	s.moved()
}

// guessed starts, where the cones allow it, from the least-squares solutions of the
// two sets of equations, pushed into the cones.
func guessed(ctx context.Context, p *conic.Problem, f frame) (*Solver, error) {
	s, err := newSolver(ctx, p, f)
	if err != nil || !s.Symmetric() || s.theta == 0 || !s.prepare() {
		return s, err
	}
	unit, v := s.now.s, s.next
	s.solve(v.x, v.s, make([]float64, len(v.x)), s.B, s.zero)
	floats.Scale(-1, v.s)
	clear(v.s[:s.Equalities])
	s.solve(s.step.x, v.z, linalg.Scaled(-1, s.C), s.zero, s.zero)
	for _, part := range [][]float64{v.s, v.z} {
		floats.AddScaled(part, 1+max(0, -1.5*s.depth(part)), unit)
	}
	v.tau, v.kappa = 1, linalg.Dot(v.s, v.z)/s.theta
	if linalg.Finite(v.kappa, linalg.MaxAbs(v.x)) {
		s.now, s.next = v, s.now
		s.moved()
	}
	return s, nil
}

// depth returns the largest α for which v − αe is in the symmetric cones.
func (s *Solver) depth(v []float64) float64 {
	depth := math.Inf(1)
	for _, entry := range v[s.Equalities:s.LinearRows()] {
		depth = min(depth, entry)
	}
	for _, b := range s.blocks {
		part := b.Part(v)
		if b.Kind == shape.Semidefinite {
			depth = min(depth, linalg.Eigenvalues(linalg.Unpack(part))[0])
		} else {
			depth = min(depth, (part[0]-linalg.Norm(part[1:]))/math.Sqrt2)
		}
	}
	return depth
}

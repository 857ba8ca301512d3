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
	if err != nil {
		return nil, err
	}
	if s.Symmetric() && s.theta > 0 {
		s.moveToGuess()
	}
	return s, nil
}

// moveToGuess goes on from the unit points, where H is the identity. It stays there if the guess fails.
func (s *Solver) moveToGuess() {
	// A point outside its cones is pushed this many times as far as to the boundary, as in Mehrotra (1992).
	const overshoot = 1.5
	if err := s.prepare(); err != nil {
		return
	}
	unit, guess := s.now.s, &s.scratch
	noCosts, noRows := s.zero[:len(s.C)], s.zero[:len(s.B)]
	// With b on the right, the system's Δz is Ax − b for the x that makes that shortest.
	s.solve(guess.x, guess.s, noCosts, s.B, noRows)
	floats.Scale(-1, guess.s)
	clear(guess.s[:s.Equalities])
	// With −c on the right, it is the shortest z with Aᵀz = −c.
	s.solve(s.step.x, guess.z, linalg.Scaled(-1, s.C), noRows, noRows)
	for _, part := range [][]float64{guess.s, guess.z} {
		floats.AddScaled(part, 1+max(0, -overshoot*s.depth(part)), unit)
	}
	guess.tau = 1
	guess.kappa = linalg.Dot(guess.s, guess.z) / s.theta
	if linalg.Finite(guess.kappa, linalg.MaxAbs(guess.x)) {
		s.swapWithScratch()
	}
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

package selfdual

import (
	"context"
	"slices"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/math/sparse"
)

// Snapshot is what it takes to make a solver's next step again. It holds no factors.
type Snapshot struct {
	Iterate    facts.Embedded
	original   *conic.Problem
	frame      frame
	stiffening float64
}

// Snapshot returns that of the present iterate.
func (s *Solver) Snapshot() *Snapshot {
	return &Snapshot{s.now.copied(), s.original, s.frame, s.ldl.Stiffening}
}

func (v variables) copied() facts.Embedded {
	return facts.Embedded{X: slices.Clone(v.x), S: slices.Clone(v.s), Z: slices.Clone(v.z), Tau: v.tau, Kappa: v.kappa}
}

// Recipe describes the solver's loop and its problem.
func (s *Solver) Recipe() facts.SelfDual {
	original, f := s.original, s.frame
	isOne := func(factors []float64) bool {
		return !slices.ContainsFunc(factors, func(factor float64) bool { return factor != 1 })
	}
	return facts.SelfDual{
		Equalities:   s.Equalities,
		Cones:        s.blocks != nil,
		Nonsymmetric: !s.Symmetric(),
		Corrects:     s.isLargePolyhedron(),
		Rescaled:     f.origin != nil || f.cost != 1 || !isOne(f.row) || !isOne(f.column),
		Theta:        s.theta,
		Data: func() facts.SelfDualData {
			p, n := f.view(original), len(original.C)
			return facts.SelfDualData{
				P: entriesOf(&p.P, n, n), A: entriesOf(&p.A, len(p.B), n), B: p.B, C: p.C,
				Origin: f.pointOut(1, make([]float64, n)), Units: f.column,
			}
		},
	}
}

// Barriers lists those of the rows after the equalities, as the solver holds them.
func (s *Solver) Barriers() []barriers.Barrier {
	var factors []barriers.Barrier
	if s.HalfSpaces > 0 {
		factors = append(factors, barriers.Orthant(s.HalfSpaces))
	}
	for _, b := range s.blocks {
		factors = append(factors, b.Barrier)
	}
	return factors
}

func entriesOf(a *sparse.Matrix, rows, columns int) facts.Sparse {
	return facts.Sparse{Rows: rows, Columns: columns, Each: func(visit func(i, j int, entry float64)) {
		for i := range a.Rows() {
			places, entries := a.Row(i)
			for k, j := range places {
				visit(i, j, entries[k])
			}
		}
	}}
}

// Work takes the step that led on from a snapshot again, in a solver of its own, and notes
// what [Solver.Step] does not keep. It returns zeros if the context ends.
func (at *Snapshot) Work(ctx context.Context, taken Move) facts.SelfDualWork {
	s, err := newSolver(ctx, at.original, at.frame)
	if err != nil {
		return facts.SelfDualWork{}
	}
	v := at.Iterate
	s.now.set(variables{v.X, v.S, v.Z, v.Tau, v.Kappa})
	s.ldl.Stiffening = at.stiffening
	if err := s.prepare(); err != nil {
		return facts.SelfDualWork{}
	}
	mu, product := s.Mu(), v.Tau*v.Kappa
	work := facts.SelfDualWork{Rx: s.rx, Rz: s.rz, Rtau: s.rtau, Mu: mu, Matrix: s.jacobian()}

	s.findAffineDirection()
	work.Predictor = s.noteDirection(1, product, stepFraction*taken.Predicted)
	work.Sigma = centringParameter(taken.Predicted)
	product += s.step.tau * s.step.kappa
	s.findCombinedDirection(work.Sigma, mu)
	work.Corrector = s.noteDirection(1-work.Sigma, product-work.Sigma*mu, s.stepLength())
	s.addCorrectors(work.Sigma * mu)
	work.Improved, work.Length = s.step.copied(), s.stepLength()
	if taken.Centred {
		s.findCentringDirection(mu)
		work.Centring = s.noteDirection(0, v.Tau*v.Kappa-mu, taken.Alpha)
	}
	s.scratch.setAlong(s.now, taken.Alpha, s.step)
	work.Next = s.scratch.copied()
	return work
}

// noteDirection describes s.step, which removes a share of the residuals and so much of τκ.
func (s *Solver) noteDirection(share, tauKappa, length float64) facts.SelfDualDirection {
	products := linalg.Scaled(-1, s.w)
	clear(products[:s.Equalities])
	for i := s.Equalities; i < s.LinearRows(); i++ {
		products[i] *= s.now.s[i]
	}
	g := slices.Concat(
		linalg.Scaled(share, s.rx), linalg.Scaled(share, s.rz), []float64{share * s.rtau}, products, []float64{tauKappa},
	)
	return facts.SelfDualDirection{G: g, D: s.step.copied(), Aim: s.pointAlong(length)}
}

// jacobian is the matrix of the whole Newton system, which the solver only ever reduces. Its
// rows are r_x, r_z, r_τ, the products sᵢzᵢ and τκ, and its columns x, s, z, τ and κ. An
// equality has Δsᵢ in place of a product, and a cone has Δz + H⁻¹Δs.
func (s *Solver) jacobian() facts.Sparse {
	// A cone's block is dense, and takes a product of its own for each column.
	const mostConeEntries = 1 << 16
	n, m, v := len(s.C), len(s.B), s.now
	order, coneEntries := n+2*m+2, 0
	for _, b := range s.blocks {
		coneEntries += (b.End - b.First) * (b.End - b.First)
	}
	if coneEntries > mostConeEntries {
		return facts.Sparse{Rows: order, Columns: order}
	}
	slack, price, tau, kappa := n, n+m, n+2*m, n+2*m+1
	rz, rtau, products := n, n+m, n+m+1
	return facts.Sparse{Rows: order, Columns: order, Each: func(visit func(i, j int, entry float64)) {
		entriesOf(&s.P, n, n).Each(visit)
		entriesOf(&s.A, m, n).Each(func(i, j int, entry float64) {
			visit(j, price+i, entry)
			visit(rz+i, j, entry)
		})
		for j, c := range s.C {
			visit(j, tau, c)
			visit(rtau, j, c+2*s.px[j]/v.tau)
		}
		for i, b := range s.B {
			visit(rz+i, slack+i, 1)
			visit(rz+i, tau, -b)
			visit(rtau, price+i, b)
		}
		visit(rtau, tau, -linalg.Dot(v.x, s.px)/v.tau/v.tau)
		visit(rtau, kappa, 1)
		s.eachProductEntry(func(i, j int, entry float64) { visit(products+i, slack+j, entry) })
		visit(order-1, tau, v.kappa)
		visit(order-1, kappa, v.tau)
	}}
}

// eachProductEntry visits the rows for the products, whose columns are s and then z.
func (s *Solver) eachProductEntry(visit func(i, j int, entry float64)) {
	m := len(s.B)
	for i := range s.Equalities {
		visit(i, i, 1)
	}
	for i := s.Equalities; i < s.LinearRows(); i++ {
		visit(i, i, s.now.z[i])
		visit(i, m+i, s.now.s[i])
	}
	for _, b := range s.blocks {
		for j := b.First; j < b.End; j++ {
			column := linalg.Basis(b.End-b.First, j-b.First)
			b.weigh(column)
			for i, entry := range column {
				visit(b.First+i, j, entry)
			}
			visit(j, m+j, 1)
		}
	}
}

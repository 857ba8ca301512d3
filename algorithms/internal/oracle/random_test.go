package oracle_test

import (
	"context"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/internal/math/linalg"
)

// program is: minimise cᵀx + ½Σ curvatureⱼ·xⱼ² subject to Ax = b and x ≥ 0, in whole
// numbers. It is built around its answer.
type program struct {
	a               [][]float64
	b, c, curvature []float64
	optimum         float64
}

// degenerate has dependent rows, and pairs of a variable and its price that are both zero.
func degenerate(random *rand.Rand, n int, quadratic bool) program {
	small := func() float64 { return float64(random.IntN(7) - 3) }
	p := program{c: make([]float64, n), curvature: make([]float64, n)}
	x := make([]float64, n)
	for j := range x {
		switch random.IntN(3) {
		case 0:
			x[j] = float64(1 + random.IntN(9))
		case 1:
			p.c[j] = float64(1 + random.IntN(9))
		}
		if quadratic && random.IntN(2) == 0 {
			p.curvature[j] = 2
		}
		p.c[j] -= p.curvature[j] * x[j]
	}
	for range n / 2 {
		row := make([]float64, n)
		for range 4 {
			row[random.IntN(n)] = small()
		}
		p.a, p.c = append(p.a, row), linalg.Along(p.c, small(), row)
	}
	for range 1 + n/8 {
		p.a = append(p.a, linalg.Along(p.a[random.IntN(n/2)], small(), p.a[random.IntN(n/2)]))
	}
	for _, row := range p.a {
		p.b = append(p.b, linalg.Dot(row, x))
	}
	for j, v := range x {
		p.optimum += p.c[j]*v + p.curvature[j]*v*v/2
	}
	return p
}

// contradicted adds a row that the others would have to add up to, but does not.
func (p program) contradicted() program {
	row := linalg.Along(p.a[0], 1, p.a[1])
	row[0]++
	p.a, p.b = append(p.a, row), append(p.b, p.b[0]+p.b[1]-1)
	return p
}

// withRay adds a variable that undoes the first one's effect on the rows, at a profit.
func (p program) withRay() program {
	for i, row := range p.a {
		p.a[i] = append(row, -row[0])
	}
	p.c, p.curvature = append(p.c, -p.c[0]-1), append(p.curvature, 0)
	p.curvature[0] = 0
	return p
}

// disguised writes the program in y, where x = unit·y − shift, with its rows and its
// objective in other units. It returns the factor of the objective too.
func (p program) disguised(random *rand.Rand, orders int) (*conic.Problem, float64) {
	unit := func() float64 { return math.Pow10(random.IntN(2*orders+1) - orders) }
	n, factor := len(p.c), unit()
	q := &conic.Problem{Equalities: len(p.a), HalfSpaces: n, C: make([]float64, n)}
	units, shifts := make([]float64, n), make([]float64, n)
	for j := range units {
		units[j] = unit()
		if p.curvature[j] == 0 {
			shifts[j] = float64(random.IntN(3)-1) * math.Pow10(random.IntN(orders+1))
		}
		q.C[j] = factor * p.c[j] * units[j]
		q.P.Add(j, factor*p.curvature[j]*units[j]*units[j])
		q.P.EndRow()
	}
	q.Offset = -factor * linalg.Dot(p.c, shifts)
	for i, row := range p.a {
		scale := unit()
		for j, entry := range row {
			q.A.Add(j, scale*entry*units[j])
		}
		q.A.EndRow()
		q.B = append(q.B, scale*(p.b[i]+linalg.Dot(row, shifts)))
	}
	for j := range units {
		q.A.Add(j, -units[j])
		q.A.EndRow()
		q.B = append(q.B, -shifts[j])
	}
	return q, factor
}

func TestDegenerateProgramsKeepTheirAnswer(t *testing.T) {
	// The last size is past the one up to which the search insists on a proof.
	for _, size := range []struct{ n, orders int }{{8, 0}, {8, 6}, {40, 3}, {40, 6}, {300, 0}, {300, 3}} {
		random := rand.New(rand.NewPCG(uint64(size.n), uint64(size.orders)))
		for trial := range 20 {
			p, want := degenerate(random, size.n, trial%2 == 1), oracle.Optimal
			switch trial % 5 {
			case 3:
				p, want = p.contradicted(), oracle.Infeasible
			case 4:
				p, want = p.withRay(), oracle.Unbounded
			}
			q, factor := p.disguised(random, size.orders)
			got := oracle.Solve(t.Context(), q, oracle.Options{Tolerance: 1e-8})
			if got.Status != want {
				t.Errorf("%v, trial %d: status %d, want %d", size, trial, got.Status, want)
			}
			if got.Status != oracle.Optimal {
				continue
			}
			// The offset is rounded too, and the oracle leaves that to its caller.
			optimum := factor * p.optimum
			if miss := math.Abs(got.Objective - optimum); !(miss <= got.Gap+linalg.Epsilon*math.Abs(q.Offset)) {
				t.Errorf("%v, trial %d: the error %g is above the gap %g", size, trial, miss, got.Gap)
			}
			if !(got.Gap <= 1e-6*(1+factor+math.Abs(optimum))) {
				t.Errorf("%v, trial %d: the gap %g is too wide", size, trial, got.Gap)
			}
		}
	}
}

func TestAnEndedContextEndsTheSearch(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	q, _ := degenerate(random, 40, false).disguised(random, 0)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	watch := func(step oracle.Step) bool {
		if step.Move != nil {
			cancel()
		}
		return true
	}
	if got := oracle.Solve(ctx, q, oracle.Options{Tolerance: 1e-8, Watch: watch}); got.Status != oracle.Undecided || got.Steps != 1 {
		t.Errorf("status %d after %d steps, want no answer after one", got.Status, got.Steps)
	}
}

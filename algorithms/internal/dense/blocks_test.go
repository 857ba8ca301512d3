package dense_test

import (
	"math"
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/karmarkar"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// The problems here have three variables, and so many norms with a bound each.
const variables, norms = 3, 60

func coordinate(j int, constant float64) model.Affine {
	return model.Affine{Terms: []model.Term{{Index: j, Coefficient: 1}}, Constant: constant}
}

func bounds() []model.Affine {
	var rows []model.Affine
	for i := range norms {
		rows = append(rows, coordinate(variables+i, 0))
	}
	return rows
}

// distances minimises the sum of the distances from points on a helix. It declares their bounds as variables.
func distances() *model.Problem {
	p := numtest.Problem(slices.Repeat([]float64{1}, variables+norms))
	for i, bound := range bounds() {
		sin, cos := math.Sincos(float64(i))
		height := coordinate(2, 0.01*float64(i))
		numtest.WithCone(p, barriers.SecondOrder(4), bound, coordinate(0, cos), coordinate(1, sin), height)
	}
	return p
}

// inside returns a point at which each bound is so much above its norm.
func inside(margin float64) []float64 {
	x := []float64{0.1, 0.1, 0.2}
	for i := range norms {
		sin, cos := math.Sincos(float64(i))
		x = append(x, margin+linalg.Norm([]float64{x[0] + cos, x[1] + sin, x[2] + 0.01*float64(i)}))
	}
	return x
}

// withAuxiliaries declares the bounds as auxiliaries, which alone has a form taken by blocks.
func withAuxiliaries(p *model.Problem) *model.Problem {
	p.Auxiliaries = make([]func([]float64, float64) float64, norms)
	p.Variables = p.Variables[:variables]
	return p
}

// couplings are the ways in which the bounds come to depend on each other.
func couplings(t *testing.T, x []float64) map[string]func(*model.Problem) *dense.Form {
	all := func(cone barriers.Cone, first ...model.Affine) func(*model.Problem) *dense.Form {
		return func(p *model.Problem) *dense.Form {
			return numtest.Form(t, numtest.WithCone(p, cone, slices.Concat(first, bounds())...), x...)
		}
	}
	squared := func(p *model.Problem) *model.Problem {
		return numtest.WithSquares(p, slices.Repeat([]float64{2}, len(x))...)
	}
	return map[string]func(*model.Problem) *dense.Form{
		"none":           func(p *model.Problem) *dense.Form { return numtest.Form(t, p, x...) },
		"a round cone":   all(barriers.SecondOrder(norms+1), coordinate(0, 40)),
		"a rotated cone": all(barriers.Rotated(norms+2), coordinate(0, 90), coordinate(1, 20)),
		"a paraboloid": func(p *model.Problem) *dense.Form {
			rows := append([]model.Affine{coordinate(0, 900)}, bounds()...)
			p.Blocks = append(p.Blocks, model.Block{Barrier: barriers.Paraboloid(norms + 1), BarrierRows: rows})
			return numtest.Form(t, p, x...)
		},
		"a sum": func(p *model.Problem) *dense.Form {
			sum := model.Linear(slices.Repeat([]float64{-1}, len(x)))
			sum.Constant = 1 - sum.At(x)
			return numtest.Form(t, numtest.WithCone(p, barriers.Orthant(1), sum), x...)
		},
		"a ball, in units": func(p *model.Problem) *dense.Form {
			f := numtest.FormOn(t, plane.New(p).Shiftable(), x...)
			f.Interior = linalg.Basis(len(x), 5)
			f = f.WithBall(3)
			f.Interior = f.Home()
			return f
		},
		"squares":     func(p *model.Problem) *dense.Form { return numtest.Form(t, squared(p), x...) },
		"an epigraph": func(p *model.Problem) *dense.Form { return numtest.Form(t, squared(p), x...).CappedEpigraph() },
		"an equality": func(p *model.Problem) *dense.Form {
			return numtest.Form(t, numtest.WithEquality(p, numtest.Row(1, 1, -1, 0)), x...)
		},
		"a relaxation": func(p *model.Problem) *dense.Form {
			f := numtest.Form(t, p, x...)
			positive := linalg.FromRows(linalg.Scaled(-1, linalg.Basis(len(x)+1, len(x))))
			f = f.Extended(1, linalg.Scaled(-1, f.Cone.Unit())).With(barriers.Orthant(1), positive, []float64{0})
			f.Interior = append(slices.Clip(x), 1e-9)
			return f
		},
	}
}

func karmarkarStep(p *dense.Point) []float64 {
	aim := karmarkar.Iterate{Point: p, Order: p.Form.Theta + 1, Delta: 2}.Aim()
	next, _ := aim.Step(1 / (1 + aim.Lambda))
	return next.Point.U
}

func TestBlocksGiveTheStepsOfTheDenseForm(t *testing.T) {
	// Near the boundary the Hessian's condition number is about 1e14.
	for margin, tolerance := range map[float64]float64{0.5: 1e-10, 1e-7: 1e-6} {
		for name, formOf := range couplings(t, inside(margin)) {
			f, whole := formOf(withAuxiliaries(distances())), formOf(distances())
			got, want := f.At(f.Interior), whole.At(whole.Interior)
			if got.Root != nil || want.Root == nil {
				t.Fatalf("%s: the first form should be taken by blocks, and only that", name)
			}
			same := func(what string, a, b []float64) {
				t.Helper()
				numtest.AtMost(t, name+": "+what, linalg.Norm(linalg.Sub(a, b)), tolerance*linalg.Norm(b))
			}
			for what, step := range map[string]func(*dense.Point) dense.Newton{
				"Newton's step": func(p *dense.Point) dense.Newton { return p.Newton(3) },
				"below a level": func(p *dense.Point) dense.Newton { return p.NewtonBelowLevel(20, 0.1) },
			} {
				a, b := step(got), step(want)
				numtest.AtMost(t, name+": "+what, b.Metric.Norm(linalg.Sub(a.E, b.E)), tolerance*b.Lambda)
				same(what, []float64{a.Lambda, a.Metric.Norm(b.E)}, []float64{b.Lambda, b.Lambda})
			}
			same("the dual point", got.Dual(3, got.Newton(3)), want.Dual(3, want.Newton(3)))
			same("the noise", []float64{got.Noise}, []float64{want.Noise})
			same("the point", got.X(), want.X()[:variables])
			if f.Cone != nil && f.L == nil {
				a, b := karmarkarStep(got), karmarkarStep(want)
				numtest.AtMost(t, name+": Karmarkar's step", want.Metric.Norm(linalg.Sub(a, b)), tolerance)
			}
		}
	}
}

func TestABlindVariableLeavesTheBlocksWhole(t *testing.T) {
	p := withAuxiliaries(distances())
	// Only the sum of the first two variables is left in the cones, and in the objective.
	for _, block := range p.Blocks {
		both := []model.Term{{Index: 0, Coefficient: 1}, {Index: 1, Coefficient: 1}}
		block.ConeRows[1].Terms, block.ConeRows[2].Terms = both, both
	}
	f := numtest.Form(t, p, inside(1)...)
	point := f.At(f.Interior)
	if f.Dim() != variables+norms-1 || point.Root != nil {
		t.Fatalf("it has %d coordinates, and is dense: %t", f.Dim(), point.Root != nil)
	}
	if !f.Blind.Change(coordinate(0, 0)) || f.Blind.Change(coordinate(2, 0)) {
		t.Error("the wrong line is blind")
	}
	numtest.Vector(t, "the point", f.Full(point.U), inside(1)...)
}

// Where each cone sees only the difference of its bound and a variable, the blind line moves them all.
func TestABlindLineThroughTheAuxiliariesIsFoundToo(t *testing.T) {
	p := withAuxiliaries(distances())
	p.Objective = model.Objective{}
	for _, block := range p.Blocks {
		block.ConeRows[0].Terms = append(block.ConeRows[0].Terms, model.Term{Index: 2, Coefficient: -1})
		block.ConeRows[3].Terms = nil
	}
	if f := numtest.Form(t, p, inside(1)...); f.Dim() != variables+norms-1 || f.At(f.Interior) == nil {
		t.Errorf("it has %d coordinates", f.Dim())
	}
}

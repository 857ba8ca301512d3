package selfdual

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/conic/conictest"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

var symmetricCones = []barriers.Cone{barriers.SecondOrder(4), barriers.Semidefinite(3), barriers.Semidefinite(7)}

// scaledBlock is a cone on random rows, scaled at a random interior pair.
type scaledBlock struct {
	block
	rows *mat.Dense
	s, z vector
}

func newScaledBlock(t *testing.T, random *rand.Rand, cone barriers.Cone) scaledBlock {
	t.Helper()
	// The first two columns are dense, and the last two have one entry each.
	a := mat.NewDense(cone.Dim(), 4, nil)
	a.SetCol(0, normals(random, cone.Dim()))
	a.SetCol(1, normals(random, cone.Dim()))
	a.Set(1, 2, 3)
	a.Set(2, 3, -2)
	rows := make([]vector, cone.Dim())
	for i := range rows {
		rows[i] = append(linalg.Scaled(-1, a.RawRowView(i)), 0)
	}
	p := conictest.Problem(make(vector, 4), 0, rows, cone)
	b := scaledBlock{newBlock(&p.A, p.Cones[0]), a, interiorPoint(random, p), interiorPoint(random, p)}
	if err := b.update(b.s, b.z, 0.7); err != nil {
		t.Fatal(err)
	}
	return b
}

func (b scaledBlock) weighed(v vector) vector {
	product := slices.Clone(v)
	b.weigh(product)
	return product
}

// pricesFor aims at a target, and returns the Δz that the equation then gives for Δs.
func (b scaledBlock) pricesFor(ds vector, target float64, terms termOrder) vector {
	w := make(vector, len(ds))
	b.aim(w, target, terms)
	return linalg.Sub(w, b.weighed(ds))
}

// Nesterov-Todd scaling is the one Hessian H⁻¹ = F″(w) that takes s to z, and so F′(z) to F′(s).
func TestNesterovToddScalingTakesSlacksToPrices(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, cone := range symmetricCones {
		b := newScaledBlock(t, random, cone)
		checkVector(t, "H⁻¹s", b.weighed(b.s), b.z, 1e-12)
		checkVector(t, "H⁻¹F′(z)", b.weighed(cone.Gradient(b.z)), cone.Gradient(b.s), 1e-12)
	}
}

func TestOtherConesAreScaledByTheirHessian(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	b := newScaledBlock(t, random, barriers.Exponential())
	// For a cone's barrier, F″(s)s = −F′(s).
	checkVector(t, "H⁻¹s", b.weighed(b.s), linalg.Scaled(-0.7, b.Barrier.Gradient(b.s)), 1e-12)

	// On the path z/μ = −F′(s), whose dual norm is √ϑ.
	cone := b.scaling.(*nonsymmetric)
	for distance, want := range map[float64]bool{0: true, 0.98: true, -0.98: true, 1: false} {
		z := linalg.Scaled(-5*(1+distance/math.Sqrt(3)), b.Barrier.Gradient(b.s))
		if cone.isNearPath(b.s, z, 5) != want {
			t.Errorf("at the distance %v, near the path is not %v", distance, want)
		}
	}
}

func TestEveryConeGivesItsGramMatrixAndAimsAtThePath(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, cone := range append(slices.Clone(symmetricCones), barriers.Power(4, 0.3)) {
		b := newScaledBlock(t, random, cone)
		var got, want vector
		b.gram(linalg.Work{}, func(v float64) { got = append(got, v) })
		for i := range 4 {
			for j := range i + 1 {
				want = append(want, linalg.Dot(mat.Col(nil, i, b.rows), b.weighed(mat.Col(nil, j, b.rows))))
			}
		}
		checkVector(t, "AᵀH⁻¹A", got, want, 1e-11)

		// With s held, the new prices are those of the central path, −σμF′(s).
		for _, target := range []float64{0, 0.3} {
			dz := b.pricesFor(make(vector, cone.Dim()), target, firstOrderTerms)
			checkVector(t, "z + Δz", linalg.Along(b.z, 1, dz), linalg.Scaled(-target, cone.Gradient(b.s)), 1e-12)
		}
	}
}

// The term is ½F‴(s)[Δs, F″(s)⁻¹Δz], whose product with s is −ΔsᵀΔz. Where z = −F′(s) and
// Δz = −z − F″(s)Δs, its product with Δs is −½D³F[Δs, Δs, Δs] + ΔsᵀF″Δs.
func TestTheSecondOrderTermIsTheThirdDerivativeOfTheBarrier(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for _, cone := range symmetricCones {
		b := newScaledBlock(t, random, cone)
		b.z = linalg.Scaled(-1, cone.Gradient(b.s))
		if err := b.update(b.s, b.z, 1); err != nil {
			t.Fatal(err)
		}
		ds, still := normals(random, cone.Dim()), make(vector, cone.Dim())
		dz := b.pricesFor(ds, 0, firstOrderTerms)
		b.setDirection(ds, dz)
		term := linalg.Sub(b.pricesFor(still, 0.3, secondOrderTerms), b.pricesFor(still, 0.3, firstOrderTerms))
		got := vector{linalg.Dot(term, b.s), linalg.Dot(term, ds)}
		want := vector{-linalg.Dot(ds, dz), -cone.Third(b.s, ds)/2 + linalg.Dot(ds, cone.Hessian(b.s, ds))}
		checkVector(t, "the term's products with s and Δs", got, want, 1e-10)
	}
}

func TestTheLengthToTheBoundaryInClosedForm(t *testing.T) {
	const r = math.Sqrt2
	for _, c := range []struct {
		name          string
		cone          barriers.Cone
		s, ds, z, dz  vector
		want, allowed float64
	}{
		// 5 = ‖(3, 2α)‖ at α = 2, and 4 − α = 1 at α = 3.
		{"a slack", barriers.SecondOrder(3), vector{5, 3, 0}, vector{0, 0, 2}, vector{4, 1, 0}, vector{-1, 0, 0}, 2, 1e-13},
		{"a price", barriers.SecondOrder(3), vector{5, 3, 0}, vector{0, 0, 1}, vector{4, 1, 0}, vector{-1, 0, 0}, 3, 1e-13},
		{"none", barriers.SecondOrder(2), vector{5, 3}, vector{2, 1}, vector{4, 1}, vector{2, -1}, math.Inf(1), 0},
		// The matrix is [4 5α; 5α 1], and its Δz is that of the affine direction, −z − Δs in scaled terms.
		{"a matrix", barriers.Semidefinite(2), vector{4, 0, 1}, vector{-4, 5 * r, -1}, vector{1, 0, 1}, nil, 2.0 / 7, 1e-13},
		// With Δs = 3s the prices are (1 − 4α)z.
		{"a dual matrix", barriers.Semidefinite(2), vector{4, r, 1}, vector{12, 3 * r, 3}, vector{1, 0, 2}, nil, 0.25, 1e-13},
		// exp(2α) = 2, and the dual cone needs a positive last price.
		{"exp", barriers.Exponential(), vector{0, 1, 2}, vector{2, 0, 0}, vector{-1, 1, 1}, vector{0, 0, 0}, math.Ln2 / 2, 2e-6},
		{"its dual", barriers.Exponential(), vector{0, 1, 2}, vector{0, 0, 0}, vector{-1, 0, 1}, vector{0, 0, -1}, 1 - 1/math.E, 2e-6},
		{"a full step", barriers.Exponential(), vector{0, 1, 2}, vector{0, 0, 1}, vector{-1, 1, 1}, vector{0, 0, 0}, 1 / 0.99, 0},
	} {
		p := conictest.Problem(nil, 0, slices.Repeat([]vector{{0}}, c.cone.Dim()), c.cone)
		b := scaledBlock{block: newBlock(&p.A, p.Cones[0])}
		if err := b.update(c.s, c.z, 1); err != nil {
			t.Fatal(err)
		}
		if c.dz == nil {
			c.dz = b.pricesFor(c.ds, 0, firstOrderTerms)
		}
		b.setDirection(c.ds, c.dz)
		checkVector(t, c.name, vector{b.lengthToBoundary()}, vector{c.want}, c.allowed)

		if err := b.update(linalg.Scaled(-1, c.s), c.z, 1); err == nil {
			t.Errorf("%s: −s is taken for an interior point", c.name)
		}
	}
}

func TestTheLengthToTheBoundaryOfACentredDirectionIsWhereItLeaves(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for _, cone := range symmetricCones {
		for range 10 {
			b := newScaledBlock(t, random, cone)
			ds := normals(random, cone.Dim())
			dz := b.pricesFor(ds, 0.3, firstOrderTerms)
			b.setDirection(ds, dz)
			isInside := func(alpha float64) bool {
				return barriers.Inside(cone, linalg.Along(b.s, alpha, ds)) && barriers.Inside(cone, linalg.Along(b.z, alpha, dz))
			}
			if alpha := b.lengthToBoundary(); !isInside(0.9999*alpha) || isInside(1.0001*alpha) {
				t.Errorf("%T: the boundary is not at %v", cone, alpha)
			}
		}
	}
}

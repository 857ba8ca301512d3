package selfdual

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/conic/conictest"
	"github.com/dikin/dikin/internal/math/linalg"
)

func TestTheFirstVariableToReachZeroLimitsTheStep(t *testing.T) {
	s := started(t, Cold, conictest.Problem(vector{1}, 1, []vector{{1, 0}, {1, 0}}))
	s.now.set(variables{x: vector{0}, s: vector{0, 2}, z: vector{1, 4}, tau: 6, kappa: 8})
	// The price of an equality may have any sign.
	for want, d := range map[float64]variables{
		2:           {s: vector{0, -1}, z: vector{-9, -1}, tau: -1, kappa: -1},
		4:           {s: vector{0, 1}, z: vector{-9, -1}, tau: -1, kappa: -1},
		0.5:         {s: vector{0, -1}, z: vector{-9, -1}, tau: -12, kappa: -1},
		8:           {s: vector{0, 1}, z: vector{-9, 1}, tau: 1, kappa: -1},
		math.Inf(1): {s: vector{0, 1}, z: vector{-9, 1}, tau: 1, kappa: 0},
	} {
		s.step = d
		if s.lengthToBoundary() != want || s.stepLength() != min(1, 0.99*want) {
			t.Errorf("the lengths are %v and %v, want %v to the boundary", s.lengthToBoundary(), s.stepLength(), want)
		}
	}
}

// inverseScaling returns H⁻¹ as a dense matrix, with zeros for the equalities.
func inverseScaling(s *Solver) *mat.Dense {
	m := len(s.B)
	h := mat.NewDense(m, m, nil)
	for i := s.Equalities; i < m; i++ {
		column := linalg.Basis(m, i)
		if i < s.LinearRows() {
			column[i] = s.now.z[i] / s.now.s[i]
		}
		for _, b := range s.blocks {
			b.weigh(b.Part(column))
		}
		h.SetCol(i, column)
	}
	return h
}

// atRandomIterate returns a prepared solver for a problem with every kind of row.
func atRandomIterate(t *testing.T, random *rand.Rand) *Solver {
	t.Helper()
	s := started(t, Cold, everyCone(random))
	s.now.set(variables{normals(random, 4), interiorPoint(random, s.Problem), interiorPoint(random, s.Problem), 0.8, 1.7})
	s.now.s[0] = 0
	s.moved()
	if err := s.prepare(); err != nil {
		t.Fatal(err)
	}
	return s
}

func TestTheNewtonSystemAgreesWithADenseSolve(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	s := atRandomIterate(t, random)
	n, m := len(s.C), len(s.B)
	p, q, w := normals(random, n), normals(random, m), normals(random, m)

	// The rows are PΔx + AᵀΔz = p and Δz − H⁻¹AΔx = w − H⁻¹q, or AΔx = q for the equality.
	a, dense, h := mat.NewDense(m, n, nil), mat.NewDense(n+m, n+m, nil), inverseScaling(s)
	a.Apply(func(i, j int, _ float64) float64 { return s.A.At(i, j) }, a)
	for j := range n {
		dense.SetRow(j, slices.Concat(vector{s.P.At(j, 0), s.P.At(j, 1), s.P.At(j, 2), s.P.At(j, 3)}, mat.Col(nil, j, a)))
	}
	for i := range m {
		dense.SetRow(n+i, slices.Concat(linalg.Scaled(-1, linalg.Product(h, a).RawRowView(i)), linalg.Basis(m, i)))
	}
	right := slices.Concat(p, linalg.Sub(w, linalg.Times(h, q)))
	dense.SetRow(n, slices.Concat(a.RawRowView(0), make(vector, m)))
	right[n] = q[0]
	var want mat.VecDense
	if err := want.SolveVec(dense, mat.NewVecDense(n+m, right)); err != nil {
		t.Fatal(err)
	}

	dx, dz := make(vector, n), make(vector, m)
	s.solveRoughly(dx, dz, p, q, w)
	checkVector(t, "the rough solution", slices.Concat(dx, dz), want.RawVector().Data, 1e-6)

	// Refinement makes up even for factors that are far off.
	s.ldl.Stiffening = 0.05
	if err := s.factorizeScaled(); err != nil {
		t.Fatal(err)
	}
	s.solve(dx, dz, p, q, w)
	checkVector(t, "the refined solution", slices.Concat(dx, dz), want.RawVector().Data, 1e-10)
	if s.unsolved > 1e-10 {
		t.Errorf("the solve leaves %g", s.unsolved)
	}
}

func TestEachDirectionSolvesTheLinearisedEmbedding(t *testing.T) {
	s := atRandomIterate(t, rand.New(rand.NewPCG(11, 12)))
	v := s.now
	check := func(name string, share, tauKappaChange float64) {
		d := s.step
		rx, rz := linalg.Scaled(d.tau, s.C), linalg.Along(d.s, -d.tau, s.B)
		s.P.AddTimes(rx, 1, d.x)
		s.A.AddTransposeTimes(rx, 1, d.z)
		s.A.AddTimes(rz, 1, d.x)
		curvature := linalg.Dot(s.px, linalg.Along(linalg.Scaled(2, d.x), -d.tau/v.tau, v.x)) / v.tau
		rtau := linalg.Dot(s.C, d.x) + linalg.Dot(s.B, d.z) + d.kappa + curvature
		want := slices.Concat(s.rx, s.rz, vector{s.rtau})
		checkVector(t, name+", the residuals", slices.Concat(rx, rz, vector{rtau}), linalg.Scaled(-share, want), 1e-9)

		w := floats.AddTo(make(vector, len(d.z)), d.z, linalg.Times(inverseScaling(s), d.s))
		checkVector(t, name+", Δz + H⁻¹Δs", w[1:], s.w[1:], 1e-9)
		checkVector(t, name+", τκ", vector{v.kappa*d.tau + v.tau*d.kappa}, vector{tauKappaChange}, 1e-9)
	}
	s.findAffineDirection()
	check("affine", 1, -0.8*1.7)
	secondOrder := s.step.tau * s.step.kappa
	ofHalfSpace := s.step.s[1] * s.step.z[1]
	s.findCombinedDirection(0.25, 2)
	check("combined", 0.75, 0.5-0.8*1.7-secondOrder)
	change := v.z[1]*s.step.s[1] + v.s[1]*s.step.z[1]
	checkVector(t, "a half-space's product", vector{v.s[1]*v.z[1] + change + ofHalfSpace}, vector{0.5}, 1e-9)
	s.findCentringDirection(2)
	check("centring", 0, 2-0.8*1.7)
}

func TestSpoiltFactorsAreMadeAgainWithLargerPivots(t *testing.T) {
	s := atRandomIterate(t, rand.New(rand.NewPCG(13, 14)))
	s.findAffineDirection()
	want := slices.Clone(s.step.x)
	s.indefinite, s.unsolved = true, math.Inf(1)
	s.findAffineDirection()
	checkVector(t, "Δx", s.step.x, want, 1e-9)
	if s.ldl.Stiffening != 4*stiffening || s.indefinite {
		t.Errorf("the stiffening is %g", s.ldl.Stiffening)
	}
}

func TestAMoveThatWouldLeaveAConeIsHalved(t *testing.T) {
	for alpha, want := range map[float64]float64{0.5: 0.5, 3: 0.75, 5: 0, 1e-9: 0} {
		s := started(t, Cold, examples()["second-order"].Problem)
		// The slacks reach the apex at α = 1.
		floats.ScaleTo(s.step.s, -1, s.now.s)
		taken := s.moveUpTo(alpha)
		checkVector(t, "the length and the slack", vector{taken, s.now.s[0]}, vector{want, (1 - want) * math.Sqrt2}, 1e-15)
	}
}

func TestStrayProductsArePulledBackWithinAFactorOfFive(t *testing.T) {
	for product, want := range map[float64]float64{-1: 3, 0.5: 1.5, 2: 0, 50: 0, 70: -20, 1e6: -50} {
		if got := pullOn(product, 10); got != want {
			t.Errorf("the pull on %v is %v, want %v", product, got, want)
		}
	}
}

func TestCorrectorsAreKeptOnlyIfTheyLengthenTheStep(t *testing.T) {
	s := started(t, Cold, largePolyhedron(20, 400))
	for range 8 {
		if err := s.prepare(); err != nil {
			t.Fatal(err)
		}
		s.findAffineDirection()
		s.findCombinedDirection(0.1, s.Mu())
		before := s.stepLength()
		added := s.addCorrectors(0.1 * s.Mu())
		gain := s.stepLength() - before
		if added == 0 && gain != 0 || added > 0 && gain < 0.1*min(0.3, 1-before) || added > 0 && before >= 0.9 {
			t.Errorf("%d correctors lengthen %v by %v", added, before, gain)
		}
		step(t, s)
	}
}

package selfdual

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/algorithms/internal/conic"
	"github.com/dikin/dikin/algorithms/internal/conic/conictest"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

type vector = []float64

var starts = map[string]Start{"cold": Cold, "equilibrated": Equilibrated, "balanced": Balanced}

func examples() map[string]conictest.Solved {
	all := conictest.Examples()
	all["quadratic"] = conictest.Quadratic()
	return all
}

func started(t *testing.T, start Start, p *conic.Problem) *Solver {
	t.Helper()
	s, err := start(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func step(t *testing.T, s *Solver) Move {
	t.Helper()
	move, moved := s.Step()
	if !moved {
		t.Fatalf("no step is possible at μ = %g", s.Mu())
	}
	return move
}

// stepUntil steps until μ is below a level, and returns the count of steps.
func stepUntil(t *testing.T, s *Solver, mu float64) (steps int) {
	t.Helper()
	for ; s.Mu() > mu; steps++ {
		if steps == 60 {
			t.Fatalf("μ is still %g", s.Mu())
		}
		step(t, s)
	}
	return steps
}

func checkVector(t *testing.T, what string, got, want vector, tolerance float64) {
	t.Helper()
	if !floats.EqualApprox(got, want, tolerance) {
		t.Errorf("%s: %v, want %v", what, got, want)
	}
}

func TestEveryStartLeadsToTheOptimalPair(t *testing.T) {
	for name, e := range examples() {
		for startName, start := range starts {
			t.Run(name+", "+startName, func(t *testing.T) {
				s := started(t, start, e.Problem)
				steps := stepUntil(t, s, 1e-10)
				at := s.Iterate()
				checkVector(t, "x", at.X, e.X, 1e-3)
				checkVector(t, "z", at.Z, e.Z, 1e-3)
				checkVector(t, "s", at.S, e.Slacks(at.X), 1e-6)
				if progress := s.Progress(); progress.Gap > 1e-6 || progress.Residual > 1e-8 || progress.Tau < 1e-3 {
					t.Errorf("the progress is %+v", progress)
				}
				if s.Symmetric() && steps > 10 {
					t.Errorf("%d steps were taken", steps)
				}
			})
		}
	}
}

// In a self-dual embedding a step of length α leaves the share 1 − α(1 − σ) of the
// residuals. With symmetric cones and a linear objective it leaves as much of μ.
func TestResidualsAndMuFallTogether(t *testing.T) {
	for name, e := range examples() {
		s := started(t, Cold, e.Problem)
		for range 3 {
			mu, residual := s.Mu(), s.Residual()
			move := step(t, s)
			share := 1 - move.Alpha*(1-move.Sigma)
			if !(math.Abs(s.Residual()-share*residual) <= move.ResidualError) || move.ResidualError > 1e-9 {
				t.Errorf("%s: the residual %g became %g by %+v", name, residual, s.Residual(), move)
			}
			isExact := s.Symmetric() && e.P.Rows() == 0
			if isExact && !(math.Abs(s.Mu()-share*mu) <= move.GapError && move.GapError < 1e-8) {
				t.Errorf("%s: μ = %g became %g by %+v", name, mu, s.Mu(), move)
			}
			if move.Sigma != math.Pow(1-move.Predicted, 3) && (s.Symmetric() || move.Sigma != 1) {
				t.Errorf("%s: σ does not follow from the predictor in %+v", name, move)
			}
		}
	}
}

// For min x with x ≥ 0, from x = 0 and s = z = τ = κ = 1, the affine direction solves
// Δτ = Δz, Δs − Δx = −1, Δx + Δκ = −1, Δs + Δz = −1 and Δτ + Δκ = −1.
// So Δx = Δz = Δτ = 0 and Δs = Δκ = −1, which reaches the optimum in one full step.
func TestOneStepByHand(t *testing.T) {
	s := started(t, Cold, conictest.Problem(vector{1}, 0, []vector{{1, 0}}))
	move := step(t, s)
	tau, kappa := s.Tau()
	at := s.Iterate()
	got := slices.Concat(vector{move.Predicted, move.Sigma, move.Alpha, tau, kappa}, move.Aim, at.X, at.S, at.Z)
	checkVector(t, "the step", got, vector{1, 0, 0.99, 1, 0.01, 0, 0, 0.01, 1}, 1e-12)
}

func TestThePredictorAimsAtTheOptimum(t *testing.T) {
	e := examples()["half-spaces"]
	s := started(t, Balanced, e.Problem)
	stepUntil(t, s, 1e-3)
	before := linalg.Norm(linalg.Sub(s.X(), e.X))
	if miss := linalg.Norm(linalg.Sub(step(t, s).Aim, e.X)); miss > before/20 {
		t.Errorf("the aim misses by %g, and the iterate by %g", miss, before)
	}
}

func TestAnEmptySetLeadsToAContradiction(t *testing.T) {
	// The rows x + y ≥ 3, x ≤ 1 and 2y ≤ 2 contradict each other with the weights 2, 2 and 1.
	p := conictest.Problem(vector{0, 0}, 0, []vector{{1, 1, -3}, {-1, 0, 1}, {0, -2, 2}})
	for name, start := range starts {
		s := started(t, start, p)
		stepUntil(t, s, 1e-10)
		z, progress := s.Heading().Z, s.Progress()
		checkVector(t, name, linalg.Scaled(1/z[2], z), vector{2, 2, 1}, 1e-7)
		if progress.Certificate() > 1e-7 || progress.Tau > 1e-7 || progress.Unboundedness < 1 {
			t.Errorf("%s: the progress is %+v", name, progress)
		}
	}
}

func TestAnUnboundedProblemLeadsToARay(t *testing.T) {
	// With x = 2y + 1 and y ≥ 0, −x falls along (2, 1).
	p := conictest.Problem(vector{-1, 0}, 1, []vector{{1, -2, -1}, {0, 1, 0}})
	for name, start := range starts {
		s := started(t, start, p)
		stepUntil(t, s, 1e-10)
		x, progress := s.Heading().X, s.Progress()
		checkVector(t, name, linalg.Scaled(1/math.Abs(x[1]), x), vector{2, 1}, 1e-7)
		if progress.Certificate() > 1e-7 || progress.Infeasibility < 1e-3 {
			t.Errorf("%s: the progress is %+v", name, progress)
		}
	}
}

func TestProgressIsMeasuredOnTheIterate(t *testing.T) {
	// The data are A = −2, b = −3 and c = −5.
	s := started(t, Cold, conictest.Problem(vector{-5}, 0, []vector{{2, -3}}))
	s.now.set(variables{x: vector{4}, s: vector{6}, z: vector{8}, tau: 2, kappa: 7})
	s.moved()
	// So r_x = −26 and r_z = 4, and cᵀx + bᵀz = −44.
	p := s.Progress()
	got := vector{s.Mu(), p.Gap, p.Residual, p.Size, p.Tau, p.Infeasibility, p.Unboundedness, s.RelativeGap()}
	checkVector(t, "the progress", got, vector{31, 22, math.Hypot(26, 4) / 8, 2, 0.25, 16.0 / 24, 0.1, 4.4}, 1e-14)
}

func TestAFeasibleStartStaysFeasible(t *testing.T) {
	rows := []vector{{1, -1, 1}, {1, 0, 2}, {0, 0, 5}, {1, 0, 0}, {0, 1, 0}}
	p := conictest.Problem(vector{3, 4}, 1, rows, barriers.SecondOrder(3))
	s := started(t, From(vector{2, 3}), p)
	// The prices are −F′(s): 1/4, and 2(5, −2, −3)/12 in the cone.
	checkVector(t, "the prices", s.Z(), vector{0, 0.25, 10.0 / 12, -4.0 / 12, -0.5}, 1e-14)
	checkVector(t, "x and μ", append(s.X(), s.Mu()), vector{2, 3, 1}, 1e-14)
	for range 5 {
		step(t, s)
		checkVector(t, "the slacks", s.Iterate().S, p.Slacks(s.X()), 1e-9)
	}
	checkVector(t, "the optimum", s.X(), vector{-2, -1}, 1e-5)
}

func TestAFreshStartNearAnIterateGainsDigits(t *testing.T) {
	for name, e := range examples() {
		s := started(t, Balanced, e.Problem)
		stepUntil(t, s, 1e-5)
		coarse := s.Progress().Gap
		near := started(t, Near(s.Iterate()), e.Problem)
		checkVector(t, name+", the origin", near.X(), s.X(), 0)
		stepUntil(t, near, 1e-9)
		checkVector(t, name+", x", near.X(), e.X, 1e-3)
		checkVector(t, name+", z", near.Z(), e.Z, 1e-3)
		if fine := near.Progress().Gap; fine > 1e-2*coarse {
			t.Errorf("%s: the gap went from %g to %g", name, coarse, fine)
		}
	}
}

func TestRewindingRepeatsTheSameSteps(t *testing.T) {
	s := started(t, Cold, examples()["semidefinite"].Problem)
	step(t, s)
	s.Mark()
	residual := s.Residual()
	step(t, s)
	want := s.X()
	step(t, s)
	s.Rewind()
	checkVector(t, "the residual", vector{s.Residual()}, vector{residual}, 0)
	step(t, s)
	checkVector(t, "x", s.X(), want, 0)
}

func TestQuestionsAboutTheNeighbourhood(t *testing.T) {
	for name, e := range examples() {
		s := started(t, Balanced, e.Problem)
		stepUntil(t, s, 1e-4)
		at, mu := s.Iterate(), s.Mu()

		change, isPossible := s.Correction(e.DualResiduals(at.X, at.Z), linalg.Sub(at.S, e.Slacks(at.X)))
		if !isPossible {
			t.Fatalf("%s: no correction", name)
		}
		x, z := linalg.Along(at.X, 1, change.X), linalg.Along(at.Z, 1, change.Z)
		left := slices.Concat(e.DualResiduals(x, z), e.Slacks(x)[:e.Equalities])
		checkVector(t, name+", what a correction leaves", left, make(vector, len(left)), 1e-9)

		remaining, _ := s.Remaining()
		gapAfter := linalg.Dot(linalg.Along(at.S, 1, remaining.S), linalg.Along(at.Z, 1, remaining.Z))
		if gap := linalg.Dot(at.S, at.Z); s.Symmetric() && math.Abs(gapAfter) > gap/20 {
			t.Errorf("%s: the remaining way takes the gap from %g to %g", name, gap, gapAfter)
		}

		var residuals vector
		for range s.Restoring(3) {
			residuals = append(residuals, s.Residual())
		}
		if len(residuals) != 4 || residuals[3] > residuals[0]/10 {
			t.Errorf("%s: restoring gives the residuals %v", name, residuals)
		}
		checkVector(t, name+", the iterate afterwards", append(s.X(), s.Mu()), append(at.X, mu), 0)
	}
}

// largePolyhedron has the optimum x = 0, where its first n rows hold with positive prices.
func largePolyhedron(n, m int) *conic.Problem {
	random := rand.New(rand.NewPCG(1, 2))
	c, rows := make(vector, n), make([]vector, m)
	for i := range rows {
		rows[i] = make(vector, n+1)
		for j := range n {
			rows[i][j] = random.NormFloat64()
		}
		if i < n {
			floats.AddScaled(c, 1+random.Float64(), rows[i][:n])
		} else {
			rows[i][n] = math.Exp(3 * random.NormFloat64())
		}
	}
	return conictest.Problem(c, 0, rows)
}

func TestCorrectorsLengthenTheStepsOfALargePolyhedronOnly(t *testing.T) {
	for halfSpaces, wantsCorrectors := range map[int]bool{399: false, 400: true} {
		s := started(t, Cold, largePolyhedron(20, halfSpaces))
		correctors := 0
		for steps := 0; s.Mu() > 1e-12 && steps < 30; steps++ {
			residual := s.Residual()
			move := step(t, s)
			correctors += move.Correctors
			share := 1 - move.Alpha*(1-move.Sigma)
			if math.Abs(s.Residual()-share*residual) > move.ResidualError || move.Correctors > 2 {
				t.Errorf("the residual %g became %g by %+v", residual, s.Residual(), move)
			}
		}
		checkVector(t, "the optimum", s.X(), make(vector, 20), 1e-6)
		if (correctors > 0) != wantsCorrectors {
			t.Errorf("%d half-spaces get %d correctors", halfSpaces, correctors)
		}
	}
}

func TestAnEndedContextStopsTheSolver(t *testing.T) {
	for _, name := range []string{"half-spaces", "semidefinite"} {
		ctx, cancel := context.WithCancel(t.Context())
		p := examples()[name].Problem
		s, err := Cold(ctx, p)
		cancel()
		if err != nil {
			t.Fatal(err)
		}
		_, moved := s.Step()
		_, corrected := s.Correction(p.C, p.B)
		_, predicted := s.Remaining()
		if moved || corrected || predicted {
			t.Errorf("%s: the solver goes on", name)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := From(vector{1, 1})(ctx, conictest.Quadratic().Problem); !errors.Is(err, context.Canceled) {
		t.Errorf("the start gives %v", err)
	}
}

// At the end rounding leaves no step, and the solver must stay at its last interior point.
func TestSteppingPastTheLastDigitKeepsAFiniteIterate(t *testing.T) {
	for name, e := range examples() {
		s := started(t, Cold, e.Problem)
		for range 300 {
			before := s.X()
			if _, moved := s.Step(); !moved {
				checkVector(t, name+", after a failed step", s.X(), before, 0)
				break
			}
		}
		checkVector(t, name, s.X(), e.X, 1e-4)
	}
}

package algorithms_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
)

// The expected figures come from an independent implementation of each method.

func TestNewtonOnThePentagon(t *testing.T) {
	h := run(t, "pentagon", "newton")
	for i, want := range []float64{0.9873, 0.8050, 0.5713, 0.3159, 0.09597, 0.003500, 4.6e-6} {
		near(t, "λ", h.steps[i].Decrement.Float(), want, min(5e-5, want/50))
	}
	nearPoint(t, "x₁", h.steps[1].X, 0.689524, 0.650728)
	nearPoint(t, "centre", h.X, 1.563831, 1.034437)
	equal(t, "status", h.Status, algorithms.Centered)
	equal(t, "three-stage steps", h.Steps, 7)
	equal(t, "damped steps", run(t, "pentagon", "newton:rule=damped").Steps, 8)
}

func TestFullNewtonStepsFail(t *testing.T) {
	p := problem(t, "pentagon")
	p.Start = record(newRun(t, p, "newton")).X
	h := record(newRun(t, p, "newton:t=5:rule=full"))
	near(t, "λ", h.steps[0].Decrement.Float(), 7.227, 1e-3)
	near(t, "x", h.steps[1].X[0], 9.00, 5e-3)
	equal(t, "status", h.Status, algorithms.LeftDomain)
	equal(t, "status on x − log x", run(t, "log", "newton:rule=full").Status, algorithms.LeftDomain)
	equal(t, "status on √(1+x²)", run(t, "diverge", "newton:rule=full").Status, algorithms.Stalled)
	nearPoint(t, "damped step on x − log x", run(t, "log", "newton").steps[1].X, 1)
}

func TestShortStepOnThePentagon(t *testing.T) {
	h := run(t, "pentagon", "short-step")
	preliminary, main := h.phase("preliminary"), h.phase("main")
	equal(t, "preliminary steps", len(preliminary), 48)
	equal(t, "main steps", len(main), 352)
	equal(t, "guaranteed steps", main[0].Stage.Guaranteed.Float(), 352)
	nearPoint(t, "u", preliminary[47].X, 1.401911, 0.980528)
	nearPoint(t, "x₀", main[0].X, 1.597240, 1.052971)
	near(t, "t₀", main[0].T.Float(), 0.03138697, 1e-8)
	near(t, "κ", main[1].T.Float()/main[0].T.Float(), 1.05750014, 1e-8)
	near(t, "late λ before", main[340].Before.Float(), 0.0769, 1e-4)
	near(t, "late λ after", main[340].Decrement.Float(), 0.0042, 1e-4)
	nearPoint(t, "multipliers", h.Multipliers, 0, 0.5, 0.5, 0, 0)
}

func TestLongStepOnThePentagon(t *testing.T) {
	for kappa, want := range map[string]int{"2": 46, "10": 26, "100": 24} {
		equal(t, "steps for κ = "+kappa, len(run(t, "pentagon", "long-step:kappa="+kappa).phase("main")), want)
	}
}

func polygon(sides int) string {
	var text strings.Builder
	text.WriteString("maximize x + 0.3y\nstart x = 0, y = 0\n")
	for k := range sides {
		sin, cos := math.Sincos(2 * math.Pi * float64(k) / float64(sides))
		fmt.Fprintf(&text, "%v*x + %v*y <= 1\n", cos, sin)
	}
	return text.String()
}

func TestShortStepsGrowLikeTheRootOfTheta(t *testing.T) {
	for sides, want := range map[int]int{4: 280, 8: 393, 32: 789, 128: 1609} {
		equal(t, fmt.Sprint("steps for m = ", sides), run(t, polygon(sides), "short-step").Steps, want)
	}
}

const expProblem = "minimize x + y; exp(-x) <= y; start x = 2, y = 2"

// counts compares the steps on the linear, second-order, semidefinite and
// exponential examples.
func counts(t *testing.T, method string, want ...int) {
	t.Helper()
	for i, source := range []string{"corner", "cone", "spectrahedron", expProblem}[:len(want)] {
		h := run(t, source, method)
		h.sound(t, method+" on "+source)
		equal(t, method+" on "+source, fmt.Sprint(h.Status, " ", h.Steps), fmt.Sprint("optimal ", want[i]))
	}
}

func TestPrimalDualCounts(t *testing.T) {
	counts(t, "primal-dual", 81, 65, 52, 55)
	counts(t, "primal-dual:gamma=10", 35, 29, 23, 21)
	h := run(t, "corner", "primal-dual")
	nearPoint(t, "z₀", h.steps[0].Scene().Multipliers, 0.678127, 0.740045, 0.706290, 1.768208, 0.971837)
	near(t, "λ", h.steps[0].Decrement.Float(), 1.673009, 1e-6)
	near(t, "V₀", h.steps[0].Potential.Float(), 9.780245, 1e-6)
	near(t, "V₁", h.steps[1].Potential.Float(), 8.869980, 1e-6)
	nearPoint(t, "x₁", h.steps[1].X, 0.685050, 0.727664)
	equal(t, "guaranteed steps", h.steps[1].Stage.Guaranteed.Float(), 828)
}

package algorithms_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/panel"
	"github.com/dikin/dikin/internal/run/explain"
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
	nearPoint(t, "z₀", explain.Of(h.steps[0]).Multipliers, 0.678127, 0.740045, 0.706290, 1.768208, 0.971837)
	near(t, "λ", h.steps[0].Decrement.Float(), 1.673009, 1e-6)
	near(t, "V₀", h.steps[0].Potential.Float(), 9.780245, 1e-6)
	near(t, "V₁", h.steps[1].Potential.Float(), 8.869980, 1e-6)
	nearPoint(t, "x₁", h.steps[1].X, 0.685050, 0.727664)
	equal(t, "guaranteed steps", h.steps[1].Stage.Guaranteed.Float(), 828)
}

func TestOtherPathMethodsOnThePentagon(t *testing.T) {
	h := run(t, "pentagon", "centers")
	main := h.phase("main")
	equal(t, "preliminary steps", len(h.phase("preliminary")), 63)
	equal(t, "steps of centers", len(main), 1586)
	near(t, "first level", main[0].T.Float(), 303.5495, 1e-4)
	near(t, "Ω", main[0].Stage.Constants[2].Value, 2.018252, 1e-6)
	near(t, "ν", main[0].Stage.Constants[3].Value, 0.00678736, 1e-8)

	h = run(t, "pentagon", "primal-trajectories")
	main = h.phase("main")
	equal(t, "steps of primal-trajectories", len(main), 230)
	nearPoint(t, "x₋₁", h.steps[main[0].Index-1].X, 1.748269, 1.109019)
}

func TestDualTrajectoriesOnABox(t *testing.T) {
	h := run(t, "ray", "dual-trajectories")
	equal(t, "steps", h.Steps, 288)
	near(t, "τ₀", h.steps[1].Objective.Float(), 0.629340, 1e-6)
	nearPoint(t, "solution", h.X[:1], 4.0/3)
	for _, step := range h.steps[1:] {
		near(t, "λ", step.Before.Float(), 0, 0.045)
	}
	equal(t, "plane pictures", len(panel.Of(explain.Of(h.steps[9]))), 2)
}

func TestKarmarkarCounts(t *testing.T) {
	for i, optimum := range []float64{-6, -2 - math.Sqrt(3), -1.125, 1} {
		source := []string{"corner", "cone", "spectrahedron", expProblem}[i]
		equal(t, "known value on "+source, run(t, source, fmt.Sprint("karmarkar:optimum=", optimum)).Steps, []int{23, 24, 14, 12}[i])
		equal(t, "known value, large, on "+source, run(t, source, fmt.Sprint("karmarkar:steps=large:optimum=", optimum)).Steps, []int{9, 12, 7, 12}[i])
	}
	counts(t, "karmarkar:variant=gap", 35, 25, 25, 26)
	counts(t, "karmarkar:variant=gap:steps=large", 12, 11, 16, 10)
	counts(t, "karmarkar", 88, 67, 59, 66)
	counts(t, "karmarkar:steps=large", 70, 49, 50, 60)
	counts(t, "karmarkar:threshold=0.99", 36, 27, 23, 24)
	counts(t, "karmarkar:threshold=0.99:steps=large", 20, 15, 15, 18)

	h := run(t, "corner", "karmarkar:optimum=-6")
	nearPoint(t, "λ, V₀ and V₁", []float64{h.steps[0].Decrement.Float(), h.steps[0].Potential.Float(), h.steps[1].Potential.Float()}, 1.986545, 6.486313, 5.165917)
	nearPoint(t, "x₁", h.steps[1].X, 0.735252, 0.784236)
	near(t, "late λ", h.steps[20].Decrement.Float(), 2.7386, 1e-4)
	nearPoint(t, "sliding x₁", run(t, "corner", "karmarkar").steps[1].X, 0.723196, 0.738517)
}

func TestKarmarkarWithAWrongOptimum(t *testing.T) {
	for method, want := range map[string]string{"karmarkar:optimum=-7": "cannot be reached",
		"karmarkar:optimum=-5": "beats the given optimum", "karmarkar:optimum=0": "already beats"} {
		h := run(t, "corner", method)
		h.sound(t, method)
		equal(t, method+": "+h.Message, !h.Status.Definite() && strings.Contains(h.Message, want), true)
	}
}

func TestProjectiveCounts(t *testing.T) {
	counts(t, "projective", 49, 40, 42, 42)
	counts(t, "projective:steps=large", 12, 11, 11, 11)
	h := run(t, "corner", "projective")
	nearPoint(t, "ℓ and δ₁", []float64{h.steps[1].T.Float(), h.steps[0].Potential.Float() - h.steps[1].Potential.Float()}, -4.130113, 0.384226)
	nearPoint(t, "x₁", h.steps[1].X, 1.655251, 1.503036)
}

func TestProjectiveOnRatios(t *testing.T) {
	for text, want := range map[string]float64{
		"min (x + 2y + 1)/(2x + y + 3); 0 <= x <= 4; 1 <= y <= 3":             7.0 / 12,
		"max (3x + y)/(x + y + 1); x + y <= 4; x, y >= 0":                     2.4,
		"min max(x/y, (2 - x)/y, (y - 1)/4); 0 <= x <= 2; 1 <= y <= 2":        0.5,
		"max min(x/(y + 1), y); x + y <= 3; x, y >= 0; start x = 1, y = 1":    1,
		"min y/x; norm(x - 2, y) <= 1":                                        -1 / math.Sqrt(3),
		"min lambda_ratio([[2, x], [x, 3]], diag(a, b)); a + b = 1; |x| <= 1": 5,
	} {
		for _, method := range []string{"projective", "projective:steps=large"} {
			h := run(t, text, method)
			h.sound(t, text)
			equal(t, text+" "+h.Message, h.Status, algorithms.Optimal)
			near(t, method+" on "+text, h.Objective.Float(), want, h.Gap.Float())
		}
		equal(t, "alternative", run(t, text, "long-step").Alternative, "projective")
	}
}

func TestLargePrimalDualCounts(t *testing.T) {
	counts(t, "primal-dual:steps=large", 26, 20, 20, 10)
	counts(t, "primal-dual:gamma=10:steps=large", 9, 8, 7, 6)
}

func TestMehrotraCounts(t *testing.T) {
	counts(t, "mehrotra:start=cold", 5, 5, 5, 13)
	counts(t, "mehrotra", 6, 7, 6, 12)
	h := run(t, "corner", "mehrotra:start=cold")
	near(t, "α", h.steps[1].Length.Float(), 0.872007, 1e-6)
	nearPoint(t, "x₁", h.steps[1].X, 1.509179, 1.613669)
}

package algorithms_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/linalg"
)

// TestMain seeds the property tests. Flags on the command line override it.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1994", "rapid.checks": "8", "rapid.nofailfile": "true", "rapid.shrinktime": "1s"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// furtherSettings are tried beside each method's defaults. All are inside their theorems.
var furtherSettings = map[string][]string{
	"newton":             {"t=20", "rule=damped:t=3", "threshold=0.9"},
	"short-step":         {"lambda=0.1"},
	"long-step":          {"kappa=100:search=backtracking", "kappa=2:lambda=0.1"},
	"karmarkar":          {"threshold=0.99:steps=large", "variant=gap", "variant=gap:steps=large"},
	"projective":         {"steps=large"},
	"primal-dual":        {"gamma=10", "gamma=10:steps=large"},
	"rank-one":           {"rho=1.05:lambda=0.17"},
	"multistep":          {"inner=optimal", "inner=optimal:preset=book", "inner=fixed-point"},
	"conjugate-gradient": {"preset=zones:exit=full"},
}

// legalSettings lists a method with its defaults, and with each of its further settings.
func legalSettings(method *algorithms.Method) []string {
	settings := []string{method.Name}
	for _, further := range furtherSettings[method.Name] {
		settings = append(settings, method.Name+":"+further)
	}
	return settings
}

// generator writes a random problem that has the origin inside, and whose
// optimum is known by construction: the objective is normal to the boundary there.
type generator struct {
	*rand.Rand
	n int
}

func (g generator) vector() []float64 {
	v := make([]float64, g.n)
	for i := range v {
		v[i] = g.NormFloat64()
	}
	return v
}

func linear(v []float64) string {
	terms := make([]string, len(v))
	for i, c := range v {
		terms[i] = fmt.Sprintf("%v*x%d", c, i)
	}
	return "(" + strings.Join(terms, " + ") + ")"
}

// convex returns a convex function that is 0 at the origin, with its value and
// a gradient at x.
func (g generator) convex(kind string, x []float64) (text string, value float64, gradient []float64) {
	a, b, c := g.vector(), g.vector(), g.vector()
	p, q, r := linalg.Dot(a, x), linalg.Dot(b, x), linalg.Dot(c, x)
	radius := math.Hypot(p, q)
	radial := linalg.Along(linalg.Scaled(p, a), q, b)
	switch kind {
	case "QCQP":
		return linear(a) + "^2 + " + linear(b) + "^2 + " + linear(c), radius*radius + r, linalg.Along(c, 2, radial)
	case "SOCP":
		return "norm(" + linear(a) + ", " + linear(b) + ") + " + linear(c), radius + r, linalg.Along(c, 1/radius, radial)
	case "SDP":
		return fmt.Sprintf("lambda_max([[%s + %s, %s], [%[3]s, %[1]s - %[2]s]])", linear(c), linear(a), linear(b)), radius + r, linalg.Along(c, 1/radius, radial)
	}
	return linear(c), r, c
}

func (g generator) problem(kind string) (text string, optimum float64) {
	best, cost := g.vector(), make([]float64, g.n)
	for active := 0; active < 1+g.IntN(g.n); {
		if f, value, gradient := g.convex(kind, best); value > 0.1 {
			text += fmt.Sprintf("%s <= %v\n", f, value)
			cost, active = linalg.Along(cost, 0.2+g.Float64(), gradient), active+1
		}
	}
	for range g.IntN(4) {
		f, value, _ := g.convex(kind, best)
		text += fmt.Sprintf("%s <= %v\n", f, max(value, 0)+0.1+g.Float64())
	}
	for i := range g.n {
		text += fmt.Sprintf("-6 <= x%d <= 7\n", i)
	}
	if g.IntN(2) == 0 {
		for i := range g.n {
			text += fmt.Sprintf("start x%d = 0\n", i)
		}
	}
	return "maximize " + linear(cost) + "\n" + text, linalg.Dot(cost, best)
}

func TestLegalRunsKeepEveryPromise(t *testing.T) {
	for _, kind := range []string{"LP", "QCQP", "SOCP", "SDP"} {
		t.Run(kind, rapid.MakeCheck(func(t *rapid.T) {
			g := generator{rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 1)), rapid.IntRange(2, 4).Draw(t, "n")}
			text, optimum := g.problem(kind)
			p := problem(t, text)
			for _, method := range algorithms.Methods() {
				if takesOperators(method) || takesOnlyPolytopes(method) && kind != "LP" {
					continue
				}
				// An explicit inverse loses every digit near 1e-6 where a whole face is optimal.
				tolerance := 1e-6
				if keepsAnInverse(method) {
					tolerance = 1e-5
				}
				for _, setting := range legalSettings(method) {
					keepsPromises(t, setting, p, optimum, tolerance)
				}
			}
			keepsPromises(t, fmt.Sprint("karmarkar:optimum=", optimum), p, optimum, 1e-6)
		}))
	}
}

func keepsPromises(t *rapid.T, method string, p *algorithms.Problem, optimum, tolerance float64) {
	run := newRun(t, p, method)
	run.Tolerance = tolerance
	h := record(run)
	h.sound(t, method)
	if !h.Status.Definite() || h.count(algorithms.Holds) == 0 {
		t.Errorf("%s ended %s: %s", method, h.Status, h.Message)
	} else if h.Status != algorithms.Centered {
		near(t, method+" optimum", h.Objective.Float(), optimum, 1.01*tolerance*(1+math.Abs(optimum)))
	}
	for _, step := range h.steps {
		if step.Stage.Phase == "set-up" || method == "mehrotra" && p.Start == nil && p.CheckStart(step.X) != nil {
			continue
		}
		if err := p.CheckStart(step.X); err != nil {
			t.Fatalf("%s, step %d is not interior: %v", method, step.Index, err)
		}
		if mistake := optimum - step.Objective.Float(); mistake > step.Gap.Float()+1e-13 {
			t.Fatalf("%s, step %d: the error %v exceeds the certified gap %v", method, step.Index, mistake, step.Gap.Float())
		}
	}
}

// TestOperatorsKeepEveryPromise builds S(x) = M(x − x*) + c, where M is monotone and
// x* minimises cᵀx, so that x* solves the inequality.
func TestOperatorsKeepEveryPromise(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		g := generator{rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 1)), rapid.IntRange(2, 3).Draw(t, "n")}
		text, _ := g.problem(rapid.SampledFrom([]string{"LP", "LP", "QCQP", "SOCP"}).Draw(t, "kind"))
		plain := problem(t, text)
		best := record(&algorithms.Run{Problem: plain, Config: newRun(t, plain, "long-step").Config, Tolerance: 1e-11, Unchecked: true}).X
		a, b := g.vector(), g.vector()
		_, text, _ = strings.Cut(text, "\n")
		for i, term := range plain.Objective.Linear.Terms {
			row := linalg.Along(linalg.Along(linalg.Scaled(a[i], b), -b[i], a), 0.5, linalg.Basis(g.n, i))
			text += fmt.Sprintf("operator x%d: %s + %v\n", i, linear(row), term.Coefficient-linalg.Dot(row, best))
		}
		p := problem(t, text)
		h := record(newRun(t, p, "operator-path"))
		h.sound(t, "operator-path")
		equal(t, "status", h.Status, algorithms.Optimal)
		// With Ŝ = I/2, the gap bounds half the squared distance.
		near(t, "distance", linalg.Norm(linalg.Sub(h.X, best)), 0, math.Sqrt(2*h.Gap.Float()))
		p.Start = h.phase("main")[200].X
		h = record(newRun(t, p, fmt.Sprint("operator-newton:t=", 1.3*h.phase("main")[200].T.Float())))
		h.sound(t, "operator-newton")
		equal(t, "status", h.Status, algorithms.Centered)
	})
}

// Rounding is worst where a whole face is optimal and the data are large.
func TestTheDualPointStaysFeasibleNearAnOptimalFace(t *testing.T) {
	h := run(t, "maximize 300x + 600y + 900z; x + 2y + 3z <= 800; 3x + y + z <= 2000; x, y, z >= 0", "primal-dual:gamma=10")
	equal(t, "status", h.Status, algorithms.Optimal)
	equal(t, "failures", h.count(algorithms.Fails), 0)
}

func TestSettingsBeyondTheTheoremAreMarked(t *testing.T) {
	for method, status := range map[string]algorithms.Status{
		"short-step:kappa=1.2": algorithms.Optimal, "short-step:kappa=5": algorithms.LeftDomain, "primal-dual:gamma=0.1:delta=0.9": algorithms.Stalled,
	} {
		h := run(t, "pentagon", method)
		equal(t, method+" status", h.Status, status)
		equal(t, method+" outside", h.steps[h.Steps].Stage.Outside, true)
		equal(t, method+" failures", h.count(algorithms.Fails), 0)
		equal(t, method+" has unmet hypotheses", h.count(algorithms.HypothesisUnmet) > 0, true)
	}
}

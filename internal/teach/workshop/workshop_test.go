package workshop

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/linalg"
)

func open(t *testing.T, source, rules string) *Bench {
	t.Helper()
	b, err := Open(t.Context(), source)
	if err == nil {
		b, err = b.ApplyAll(rules)
	}
	if err != nil {
		t.Fatalf("%s %s: %v", source, rules, err)
	}
	return b
}

func TestTheHuntRefutesExactlyTheNonExamples(t *testing.T) {
	t.Parallel()
	for _, p := range Presets {
		if p.Group == Combined {
			staysWithinItsBounds(t, open(t, p.Name, ""), rand.New(rand.NewPCG(1, 2)))
		} else if q := open(t, p.Name, "").Hunt(t.Context()); (q.Fault() != "") != (p.Group == NonExamples) {
			t.Errorf("%s after %d points: %q at %v", p.Name, q.Tried, q.Fault(), q.X)
		}
	}
	for _, sound := range []string{
		"-log(y - x^2)", "-log(x + y)",
		"-log(y) - log(log(y) - x); theta = 2", "-log(y^2 - x^2); y > 0; theta = 2",
	} {
		if q := open(t, "F = "+sound, "").Hunt(t.Context()); q.Fault() != "" {
			t.Errorf("%s: %s at %v", sound, q.Fault(), q.X)
		}
	}
	for _, unsound := range []string{"log(x)", "-log(x) + y", "x^2; -1 < x < 1; theta = 5"} {
		if open(t, "F = "+unsound, "").Hunt(t.Context()).Fault() == "" {
			t.Errorf("%s survives", unsound)
		}
	}
}

func TestReadingsAtKnownPoints(t *testing.T) {
	for _, c := range []struct {
		name, at string
		want     float64
	}{
		{"no-reciprocal", "x=4", 2.12}, {"no-entropy", "x=0.01", 5},
		{"no-half", "x=3", math.Sqrt2}, {"no-quartic", "x=0.1", 28.9},
		{"no-exp-slack", "x=0,y=10", 1.74}, {"no-bare-hull", "x=1,y=11,z=1", 1.23},
	} {
		b := open(t, c.name, "")
		x, err := b.ParsePoint(c.at)
		if got := b.Read(x).Concordance; err != nil || math.Abs(got/c.want-1) > 0.005 {
			t.Errorf("%s: got %v (%v), want %v", c.name, got, err, c.want)
		}
	}
	r := open(t, "lifted", "").Read([]float64{0, 0})
	if math.Abs(r.Value-3.010503) > 1e-6 || math.Abs(r.Slope-2.533338) > 1e-6 {
		t.Errorf("the shadow's barrier has F = %v and λ² = %v", r.Value, r.Slope)
	}
}

// staysWithinItsBounds probes along random rays, up to near the boundary.
func staysWithinItsBounds(t *testing.T, b *Bench, random *rand.Rand) {
	t.Helper()
	for _, share := range []float64{0, 0.5, 0.9, 0.99, 0.9999} {
		move := make([]float64, len(b.Start))
		for i := range move {
			move[i] = random.NormFloat64()
		}
		r := b.Read(linalg.Along(b.Start, share*b.reach(b.Start, move, 5, 20), move))
		if r.Fault() != "" || !linalg.Finite(r.Concordance, r.Slope) {
			t.Errorf("%s %v with ϑ = %v: %s in %+v", b.Title, b.Rules, b.Theta, r.Fault(), r)
		}
	}
}

// randomConvex writes a convex function of x and y that is finite near the origin.
func randomConvex(random *rand.Rand, depth int) string {
	affine := func() string {
		return fmt.Sprintf("(%.1f*x + %.1f*y + %.1f)", 0.1+random.Float64(), 2*random.Float64()-1, 1+random.Float64())
	}
	forms := []string{"A^2", "abs(A)", "norm(A, A)", "abs(A)^1.5", "(x + 2)*log(x + 2)", "A^2/A",
		"-sqrt(A*A)", "lambda_max([[A, x], [x, A]])", "A^-2", "pnorm(3, A, A)"}
	if depth > 0 {
		forms = []string{"(C + C)", "max(C, C)", "exp((C)/9)", "pos(C)^3/99", "logsumexp(C, A)",
			"-log(30 - (C))", "-sqrt(30 - (C))", "1/(30 - (C))"}
	}
	var text strings.Builder
	for _, letter := range forms[random.IntN(len(forms))] {
		switch letter {
		case 'A':
			text.WriteString(affine())
		case 'C':
			text.WriteString(randomConvex(random, depth-1))
		default:
			text.WriteRune(letter)
		}
	}
	return text.String()
}

func TestRandomConvexSetsKeepTheirDerivedTheta(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(1994, 5))
	for i := range 60 {
		set := randomConvex(random, i%3) + " <= 25; x^2 + y^2 <= 100; start x = 0, y = 0"
		staysWithinItsBounds(t, open(t, set, ""), random)
	}
}

func TestEveryRuleGivesABarrierThatTheMethodsCanUse(t *testing.T) {
	t.Parallel()
	thetas := map[string]float64{"scale": 20, "shear": 5, "cut": 6, "repeat": 10, "hull": 4000, "tilt": 4000,
		"shadow": 5, "round": 6, "bend": 2, "fraction": 3, "universal": 2, "volumetric": 4}
	for _, rule := range Rules {
		source := "half-planes"
		if rule.Name == "bend" || rule.Name == "fraction" {
			source = "x*log(x) <= y"
		}
		b := open(t, source, rule.Name)
		staysWithinItsBounds(t, b, rand.New(rand.NewPCG(1, 2)))
		s, err := b.Scenario(b.Start)
		if b.Theta != thetas[rule.Name] || err != nil {
			t.Fatalf("%s: ϑ = %v, %v", rule.Name, b.Theta, err)
		}
		if b.Centre == nil {
			continue
		}
		run := &algorithms.Run{Problem: s.Problem, Config: s.Method, Tolerance: 1e-3, Unchecked: true}
		if end := run.Solve(t.Context()); end.Status != algorithms.Optimal {
			t.Errorf("%s: %+v", rule.Name, end)
		}
	}
}

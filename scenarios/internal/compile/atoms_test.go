package compile_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/dikin/dikin/algorithms"
)

// function is an expression, and the same function written in Go, which is NaN outside the domain.
type function struct {
	text string
	at   func(x, y, z float64) float64
}

var (
	abs, exp, log, pow, sqrt, hypot = math.Abs, math.Exp, math.Log, math.Pow, math.Sqrt, math.Hypot
	nan                             = math.NaN()
)

// above returns v where it is positive, and NaN elsewhere.
func above(v float64) float64 {
	if v > 0 {
		return v
	}
	return nan
}

// eigenvalue returns the greater eigenvalue of [a b; b c] for the sign 1, and the lesser for −1.
func eigenvalue(sign, a, b, c float64) float64 { return (a+c)/2 + sign*hypot((a-c)/2, b) }

var convexFunctions = []function{
	{"abs(2x - y)", func(x, y, _ float64) float64 { return abs(2*x - y) }},
	{"pos(x - 1)", func(x, _, _ float64) float64 { return max(x-1, 0) }},
	{"max(x, 1 - 2y, z)", func(x, y, z float64) float64 { return max(x, 1-2*y, z) }},
	{"norm(x, y - 1)", func(x, y, _ float64) float64 { return hypot(x, y-1) }},
	{"norm1(x, y - 1)", func(x, y, _ float64) float64 { return abs(x) + abs(y-1) }},
	{"norminf(x, y - 1)", func(x, y, _ float64) float64 { return max(abs(x), abs(y-1)) }},
	{"pnorm(1, x, y)", func(x, y, _ float64) float64 { return abs(x) + abs(y) }},
	{"pnorm(2, x, y)", func(x, y, _ float64) float64 { return hypot(x, y) }},
	{"pnorm(3, x, y)", func(x, y, _ float64) float64 { return math.Cbrt(abs(x*x*x) + abs(y*y*y)) }},
	{"pnorm(1e7, x, y)", func(x, y, _ float64) float64 { return max(abs(x), abs(y)) }},

	{"(x - 1)^2 + 3y^2", func(x, y, _ float64) float64 { return (x-1)*(x-1) + 3*y*y }},
	{"x^2 + x*y + y*y - z", func(x, y, z float64) float64 { return x*x + x*y + y*y - z }},
	{"(x + 1)*(2x - y + 3) + y^2", func(x, y, _ float64) float64 { return (x+1)*(2*x-y+3) + y*y }},
	{"x^2 + exp(y)", func(x, y, _ float64) float64 { return x*x + exp(y) }},
	{"norm(x, y)^2", func(x, y, _ float64) float64 { return x*x + y*y }},
	{"(x - y)^4", func(x, y, _ float64) float64 { return pow(x-y, 4) }},
	{"abs(x)^1.5", func(x, _, _ float64) float64 { return pow(abs(x), 1.5) }},
	{"norm(x, y)^3", func(x, y, _ float64) float64 { return pow(hypot(x, y), 3) }},
	{"pos(x)^3", func(x, _, _ float64) float64 { return pow(max(x, 0), 3) }},
	{"x^2.5", func(x, _, _ float64) float64 { return pow(above(x), 2.5) }},
	{"1/x", func(x, _, _ float64) float64 { return 1 / above(x) }},
	{"3/(2x + 1)", func(x, _, _ float64) float64 { return 3 / above(2*x+1) }},
	{"1/(-x)", func(x, _, _ float64) float64 { return 1 / above(-x) }},
	{"1/(-2x)", func(x, _, _ float64) float64 { return 1 / above(-2*x) }},
	{"-1/(-x)", func(x, _, _ float64) float64 { return 1 / above(x) }},
	{"x^-3", func(x, _, _ float64) float64 { return pow(above(x), -3) }},
	{"2/sqrt(x)", func(x, _, _ float64) float64 { return 2 / sqrt(above(x)) }},
	{"1/(x*y)", func(x, y, _ float64) float64 { return 1 / above(x) / above(y) }},
	{"x^2/y", func(x, y, _ float64) float64 { return x * x / above(y) }},
	{"y^-1*3x^2", func(x, y, _ float64) float64 { return 3 * x * x / above(y) }},
	{"(x^2 + 2z^2 + 4)/y", func(x, y, z float64) float64 { return (x*x + 2*z*z + 4) / above(y) }},
	{"norm(x, z)^2/y", func(x, y, z float64) float64 { return (x*x + z*z) / above(y) }},

	{"exp(x - y)", func(x, y, _ float64) float64 { return exp(x - y) }},
	{"3^x", func(x, _, _ float64) float64 { return pow(3, x) }},
	{"cosh(x)", func(x, _, _ float64) float64 { return math.Cosh(x) }},
	{"logsumexp(x, 2y, 0)", func(x, y, _ float64) float64 { return log(exp(x) + exp(2*y) + 1) }},
	{"log(2 + 3exp(x))", func(x, _, _ float64) float64 { return log(2 + 3*exp(x)) }},
	{"log(exp(x) + exp(y))", func(x, y, _ float64) float64 { return log(exp(x) + exp(y)) }},
	{"log(exp(x^2))", func(x, _, _ float64) float64 { return x * x }},
	{"x*log(x)", func(x, _, _ float64) float64 { return x * log(x) }},
	{"3log(2x)*x", func(x, _, _ float64) float64 { return 3 * x * log(2*x) }},
	{"(x + 1)*log(2x + 2)", func(x, _, _ float64) float64 { return (x + 1) * log(2*x+2) }},
	{"x*log(x/y)", func(x, y, _ float64) float64 { return x * (log(x) - log(y)) }},
	{"(x + 1)*log((2x + 2)/y)", func(x, y, _ float64) float64 { return (x + 1) * (log(2*x+2) - log(y)) }},

	{"lambda_max([[x, y], [y, z]])", func(x, y, z float64) float64 { return eigenvalue(1, x, y, z) }},
	{"sigma_max([[x, y, 1]])", func(x, y, _ float64) float64 { return sqrt(x*x + y*y + 1) }},
	{"sigma_max([[x, 1, 0], [y, 0, z]])", func(x, y, z float64) float64 {
		return sqrt(eigenvalue(1, x*x+1, x*y, y*y+z*z))
	}},
	{"matrix_frac([x, 1], [[y, 0.5], [0.5, z]])", func(x, y, z float64) float64 {
		return (x*x*z - x + above(y)) / above(y*z-0.25)
	}},

	// These compose atoms by the rules.
	{"2abs(x) - 3log(y) + z", func(x, y, z float64) float64 { return 2*abs(x) - 3*log(y) + z }},
	{"exp(x^2/4 + abs(y))", func(x, y, _ float64) float64 { return exp(x*x/4 + abs(y)) }},
	{"max(x^2, -sqrt(y))", func(x, y, _ float64) float64 { return max(x*x, -sqrt(y)) }},
	{"1/sqrt(4 - x^2)", func(x, _, _ float64) float64 { return 1 / sqrt(4-x*x) }},
	{"1/log(x)", func(x, _, _ float64) float64 { return 1 / above(log(x)) }},
	{"(abs(x) + 1)^2", func(x, _, _ float64) float64 { return pow(abs(x)+1, 2) }},
	{"(x^2 + 1)^1.5", func(x, _, _ float64) float64 { return pow(x*x+1, 1.5) }},
	{"norm(exp(x), -y^2)", func(x, y, _ float64) float64 { return hypot(exp(x), y*y) }},
	{"abs(max(x, 0.5))", func(x, _, _ float64) float64 { return max(x, 0.5) }},
	{"x^2/min(y, z)", func(x, y, z float64) float64 { return x * x / above(min(y, z)) }},
	{"x*log(x/min(y, z))", func(x, y, z float64) float64 { return x * (log(x) - log(min(y, z))) }},
}

var concaveFunctions = []function{
	{"min(x, 1 - 2y, z)", func(x, y, z float64) float64 { return min(x, 1-2*y, z) }},
	{"1 - x^2 - 2y^2", func(x, y, _ float64) float64 { return 1 - x*x - 2*y*y }},
	{"sqrt(x + 1)", func(x, _, _ float64) float64 { return sqrt(x + 1) }},
	{"sqrt(x) + sqrt(y)", func(x, y, _ float64) float64 { return sqrt(x) + sqrt(y) }},
	{"x^(1/3)", func(x, _, _ float64) float64 { return math.Cbrt(above(x)) }},
	{"sqrt(-2x)", func(x, _, _ float64) float64 { return sqrt(-2 * x) }},
	{"sqrt(x*y)", func(x, y, _ float64) float64 { return sqrt(x) * sqrt(y) }},
	{"x^0.25*y^0.75", func(x, y, _ float64) float64 { return pow(x, 0.25) * pow(y, 0.75) }},
	{"x^0.2*y^0.3", func(x, y, _ float64) float64 { return pow(x, 0.2) * pow(y, 0.3) }},
	{"x^0.25*y^0.25*x^0.25", func(x, y, _ float64) float64 { return sqrt(x) * pow(y, 0.25) }},
	{"x^0.25*x^0.75", func(x, _, _ float64) float64 { return above(x) }},
	{"geomean(x, y, z + 2)", func(x, y, z float64) float64 { return math.Cbrt(above(x) * above(y) * above(z+2)) }},
	{"log(2x + y)", func(x, y, _ float64) float64 { return log(2*x + y) }},
	{"x*log(1/x)", func(x, _, _ float64) float64 { return -x * log(x) }},
	{"x*log(y/x)", func(x, y, _ float64) float64 { return x * (log(y) - log(x)) }},
	{"lambda_min([[x, y], [y, z]])", func(x, y, z float64) float64 { return eigenvalue(-1, x, y, z) }},
	{"logdet([[x, y], [y, z]])", func(x, y, z float64) float64 { return log(above(x)*z - y*y) }},
	{"log(4 - x^2)", func(x, _, _ float64) float64 { return log(4 - x*x) }},
	{"log(log(x + 2))", func(x, _, _ float64) float64 { return log(log(x + 2)) }},
	{"sqrt(2 - abs(x))", func(x, _, _ float64) float64 { return sqrt(2 - abs(x)) }},
	{"geomean(sqrt(x), 3 - y^2)", func(x, y, _ float64) float64 { return pow(x, 0.25) * sqrt(3-y*y) }},
}

func TestConvexAtomsCompileToTheirEpigraphs(t *testing.T) {
	for _, f := range convexFunctions {
		t.Run(f.text, func(t *testing.T) { checkFunction(t, f, 1) })
	}
}

func TestConcaveAtomsCompileToTheirHypographs(t *testing.T) {
	for _, f := range concaveFunctions {
		t.Run(f.text, func(t *testing.T) { checkFunction(t, f, -1) })
	}
}

// A number inside a power leaves it raised to that power.
func TestWeightsAreRaisedToTheirPower(t *testing.T) {
	for _, f := range []function{
		{"(2x)^4", func(x, _, _ float64) float64 { return 16 * pow(x, 4) }},
		{"(x/2)^2", func(x, _, _ float64) float64 { return x * x / 4 }},
		{"(-x)^2", func(x, _, _ float64) float64 { return x * x }},
		{"(3x)^-2", func(x, _, _ float64) float64 { return pow(above(x), -2) / 9 }},
		{"-sqrt(9x)", func(x, _, _ float64) float64 { return -3 * sqrt(x) }},
		{"(2norm(x, y))^3", func(x, y, _ float64) float64 { return 8 * pow(hypot(x, y), 3) }},
		{"(2norm(x, y) + z - z)^3", func(x, y, _ float64) float64 { return 8 * pow(hypot(x, y), 3) }},
		{"(3abs(x) + y - y)^2", func(x, _, _ float64) float64 { return 9 * x * x }},
		{"(2pos(x) + y - y)^3", func(x, _, _ float64) float64 { return 8 * pow(max(x, 0), 3) }},
		{"(x - x + 1.5)^3 + y^2", func(_, y, _ float64) float64 { return 3.375 + y*y }},
		{"-(-1 - exp(x))^3", func(x, _, _ float64) float64 { return pow(1+exp(x), 3) }},
		{"4x^2 + 9y^2", func(x, y, _ float64) float64 { return 4*x*x + 9*y*y }},
		{"(4x^2 + 9)/y", func(x, y, _ float64) float64 { return (4*x*x + 9) / above(y) }},
	} {
		t.Run(f.text, func(t *testing.T) { checkFunction(t, f, 1) })
	}
}

// checkFunction compiles a function in a constraint and as an objective. The sign is 1 if it is convex, else −1.
func checkFunction(t *testing.T, f function, sign float64) {
	relation, sense := " <= t", "minimize "
	if sign < 0 {
		relation, sense = " >= t", "maximize "
	}
	slack := func(p []float64) float64 { return sign * (p[3] - f.at(p[0], p[1], p[2])) }
	checkSet(t, compiled(t, f.text+relation), slack)
	checkObjective(t, compiled(t, sense+f.text), f, sign)
}

func TestInequalitiesWithAConstantSideHoldWhereTheyShould(t *testing.T) {
	for _, f := range []function{
		{"x^2 + 2y^2 <= 4", func(x, y, _ float64) float64 { return 4 - x*x - 2*y*y }},
		{"x^2 <= 9 + y", func(x, y, _ float64) float64 { return 9 + y - x*x }},
		{"3abs(x) <= 2", func(x, _, _ float64) float64 { return 2 - 3*abs(x) }},
		{"sqrt(x) >= 1", func(x, _, _ float64) float64 { return sqrt(x) - 1 }},
		{"sqrt(x) >= -1", func(x, _, _ float64) float64 { return sqrt(x) + 1 }},
		{"sqrt(x*y) >= 0.5", func(x, y, _ float64) float64 { return sqrt(x)*sqrt(y) - 0.5 }},
		{"[[x, y], [y, z]] >= 0", func(x, y, z float64) float64 { return eigenvalue(-1, x, y, z) }},
		{"[[x, y], [y, z]] <= eye(2)", func(x, y, z float64) float64 { return 1 - eigenvalue(1, x, y, z) }},
	} {
		t.Run(f.text, func(t *testing.T) {
			checkSet(t, compiled(t, f.text), func(p []float64) float64 { return f.at(p[0], p[1], p[2]) })
		})
	}
}

func randomPoint(random *rand.Rand) []float64 {
	within := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	return []float64{within(-2, 3), within(-2, 3), within(-2, 3), within(-4, 8)}
}

// checkSet holds the problem's one constraint against the true slack, which is NaN outside the domain.
func checkSet(t *testing.T, p *algorithms.Problem, slack func([]float64) float64) {
	t.Helper()
	constraint := p.Constraints[0]
	random := rand.New(rand.NewPCG(1, 2))
	insideCount := 0
	for range 300 {
		point := randomPoint(random)
		got, want := constraint.Slack(point), slack(point)
		if !near(got, want) && !(math.IsNaN(got) && math.IsNaN(want)) {
			t.Fatalf("the slack at %v is %v, want %v", point, got, want)
		}
		for _, d := range descriptions {
			full, isInside := d.lift(p, constraint.Blocks, point)
			if isInside != (want > 0) {
				t.Fatalf("at %v the slack is %v, and inside the %s form: %v", point, want, d.name, isInside)
			}
			if isInside && insideCount < 2 {
				d.checkProjection(t, constraint.Blocks, full, slack, random)
			}
		}
		if want > 0 {
			insideCount++
		}
	}
	if insideCount == 0 {
		t.Fatal("no point was inside")
	}
}

// checkProjection walks about the compiled set, with the auxiliary variables free. Whatever
// their values, no point of it may break the original inequality.
func (d description) checkProjection(
	t *testing.T, blocks []algorithms.Block, full []float64, slack func([]float64) float64, random *rand.Rand,
) {
	t.Helper()
	for range 200 {
		next := make([]float64, len(full))
		stride := math.Pow(10, -2*random.Float64())
		for i := range next {
			next[i] = full[i] + stride*random.NormFloat64()
		}
		if !d.contains(blocks, next) {
			continue
		}
		if !(slack(next) > 0) {
			t.Fatalf("the %s form holds %v, where the slack is %v", d.name, next, slack(next))
		}
		full = next
	}
}

// checkObjective requires that the compiled objective comes down to the function, and never below it.
func checkObjective(t *testing.T, p *algorithms.Problem, f function, sign float64) {
	t.Helper()
	random := rand.New(rand.NewPCG(3, 4))
	for range 40 {
		point := randomPoint(random)
		want := f.at(point[0], point[1], point[2])
		if math.IsNaN(want) {
			continue
		}
		if !near(p.Objective.At(point), want) {
			t.Fatalf("the objective at %v is %v, want %v", point, p.Objective.At(point), want)
		}
		full := completed(p, point, 1e-9)
		excess := compiledValue(p.Objective, full) - sign*want
		if !(excess > -1e-12 && excess < 1e-5*(1+want*want)) {
			t.Fatalf("the compiled objective at %v is above its function by %v", point, excess)
		}
		for _, d := range descriptions {
			if !d.contains(p.Objective.Blocks, full) {
				t.Fatalf("%v is outside the %s form of the objective", full, d.name)
			}
		}
	}
}

func compiledValue(o algorithms.Objective, full []float64) float64 {
	value := o.Linear.At(full)
	for _, product := range o.Quadratic {
		value += product.Coefficient * full[product.I] * full[product.J]
	}
	return value
}

func TestValuesAtTheEdgeOfADomain(t *testing.T) {
	for text, want := range map[string]float64{
		"x*log(x)": 0, "x*log(x/y)": 0, "x*log(x/(y + 1))": 0, "x*log(x/(y - 1))": nan,
		"-sqrt(x)": 0, "-log(x)": nan, "1/x": nan, "y^2/x": nan,
	} {
		got := compiled(t, "minimize "+text).Objective.At(make([]float64, 4))
		if got != want && !(math.IsNaN(got) && math.IsNaN(want)) {
			t.Errorf("%s is %v at the origin, want %v", text, got, want)
		}
	}
}

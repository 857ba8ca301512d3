package expr

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/jet"
	"github.com/dikin/dikin/internal/math/linalg"
)

// signature is what a function takes.
type signature uint8

const (
	oneNumber signature = iota
	numbers             // vectors among them are spread out
	orderAndNumbers
	anyMatrix
	squareMatrix
	vectorAndMatrix
	twoMatrices
)

// Function is one of the named functions.
type Function struct {
	Name string
	// Example shows a call.
	Example string

	takes  signature
	smooth bool
	// of gets the arguments, a matrix being spread out row by row.
	of func(args []jet.Jet, columns int) jet.Jet
}

func (f *Function) apply(args []*Node, x []jet.Jet) jet.Jet {
	values, columns := make([]jet.Jet, 0, len(args)), 0
	for _, arg := range args {
		if arg.Kind != Matrix {
			values = append(values, arg.Jet(x))
			continue
		}
		columns = arg.Index
		for _, entry := range arg.Args {
			values = append(values, entry.Jet(x))
		}
	}
	return f.of(values, columns)
}

// At evaluates the function on numbers, with a matrix of that many columns
// spread out row by row.
func (f *Function) At(args []float64, columns int) float64 {
	return f.of(jet.Line(args, nil), columns).V
}

func unary(name string, smooth bool, f func(jet.Jet) jet.Jet) *Function {
	return &Function{name, name + "(x)", oneNumber, smooth, func(a []jet.Jet, _ int) jet.Jet { return f(a[0]) }}
}

// kinked is a function of several numbers that is only ever asked for its value.
func kinked(name, example string, takes signature, f func(v []float64, columns int) float64) *Function {
	return &Function{name, example, takes, false, func(a []jet.Jet, columns int) jet.Jet {
		v := make([]float64, len(a))
		for i := range a {
			v[i] = a[i].V
		}
		return jet.Constant(f(v, columns))
	}}
}

func several(name string, smooth bool, f func([]jet.Jet) jet.Jet) *Function {
	return &Function{name, name + "(x, y)", numbers, smooth, func(a []jet.Jet, _ int) jet.Jet { return f(a) }}
}

func ofMatrix(name string, takes signature, f func(*mat.Dense) float64) *Function {
	return kinked(name, name+"([[x, y], [y, 1]])", takes, func(v []float64, columns int) float64 {
		return f(mat.NewDense(len(v)/columns, columns, v))
	})
}

func total(a []jet.Jet, f func(jet.Jet) jet.Jet) jet.Jet {
	var sum jet.Jet
	for _, v := range a {
		sum = sum.Add(f(v))
	}
	return sum
}

func largest(a []jet.Jet) jet.Jet {
	best := a[0]
	for _, v := range a {
		if v.V > best.V || math.IsNaN(v.V) {
			best = v
		}
	}
	return best
}

func logSumExp(a []jet.Jet) jet.Jet {
	shift := jet.Constant(largest(a).V)
	return total(a, func(v jet.Jet) jet.Jet { return v.Sub(shift).Exp() }).Log().Add(shift)
}

func pNorm(v []float64, _ int) float64 {
	size, sum := linalg.MaxAbs(v[1:]), 0.0
	for _, entry := range v[1:] {
		if entry != 0 {
			sum += math.Pow(math.Abs(entry)/size, v[0])
		}
	}
	return size * math.Pow(sum, 1/v[0])
}

func matrixFraction(v []float64, n int) float64 {
	u, ok := linalg.Cholesky(mat.NewDense(n, n, v[n:]))
	if !ok {
		return math.NaN()
	}
	return math.Pow(linalg.Norm(linalg.TransposeTimes(linalg.InverseTriangle(u), v[:n])), 2)
}

// eigenvalueRatio is the least ℓ with ℓB − A ⪰ 0.
func eigenvalueRatio(v []float64, n int) float64 {
	u, ok := linalg.Cholesky(mat.NewDense(n, n, v[n*n:]))
	if !ok {
		return math.NaN()
	}
	return linalg.Eigenvalues(linalg.Congruence(linalg.InverseTriangle(u), mat.NewDense(n, n, v[:n*n])))[n-1]
}

var functions = []*Function{
	unary("abs", false, jet.Jet.Abs),
	unary("pos", false, func(a jet.Jet) jet.Jet { return largest([]jet.Jet{a, {}}) }),
	unary("sqrt", true, func(a jet.Jet) jet.Jet { return a.Pow(0.5) }),
	unary("exp", true, jet.Jet.Exp),
	unary("log", true, jet.Jet.Log),
	unary("sin", true, jet.Jet.Sin),
	unary("cos", true, jet.Jet.Cos),
	unary("cosh", true, func(a jet.Jet) jet.Jet { return a.Exp().Add(a.Scale(-1).Exp()).Scale(0.5) }),
	several("max", false, largest),
	kinked("min", "min(x, y)", numbers, func(v []float64, _ int) float64 { return slices.Min(v) }),
	several("norm", false, func(a []jet.Jet) jet.Jet { return total(a, func(v jet.Jet) jet.Jet { return v.Mul(v) }).Pow(0.5) }),
	several("norm1", false, func(a []jet.Jet) jet.Jet { return total(a, jet.Jet.Abs) }),
	kinked("norminf", "norminf(x, y)", numbers, func(v []float64, _ int) float64 { return linalg.MaxAbs(v) }),
	kinked("pnorm", "pnorm(3, x, y)", orderAndNumbers, pNorm),
	several("logsumexp", true, logSumExp),
	several("geomean", true, func(a []jet.Jet) jet.Jet { return total(a, jet.Jet.Log).Scale(1 / float64(len(a))).Exp() }),
	ofMatrix("lambda_max", squareMatrix, func(m *mat.Dense) float64 { return slices.Max(linalg.Eigenvalues(m)) }),
	kinked("lambda_ratio", "lambda_ratio([[x, 1], [1, y]], [[a, 0], [0, 1]])", twoMatrices, eigenvalueRatio),
	ofMatrix("lambda_min", squareMatrix, func(m *mat.Dense) float64 { return linalg.Eigenvalues(m)[0] }),
	ofMatrix("sigma_max", anyMatrix, func(m *mat.Dense) float64 { return linalg.SingularValues(m)[0] }),
	{"logdet", "logdet([[x, y], [y, 1]])", squareMatrix, true, func(a []jet.Jet, n int) jet.Jet { return jet.LogDet(slices.Collect(slices.Chunk(a, n))) }},
	kinked("matrix_frac", "matrix_frac([x, y], [[a, 0], [0, b]])", vectorAndMatrix, matrixFraction),
}

var synonyms = map[string]string{"ln": "log", "norm2": "norm", "norm_inf": "norminf", "log_det": "logdet", "log_sum_exp": "logsumexp", "geo_mean": "geomean"}

// Lookup returns the function of that name in any letter case, or nil.
func Lookup(name string) *Function {
	name = strings.ToLower(name)
	if plain, known := synonyms[name]; known {
		name = plain
	}
	for _, f := range functions {
		if f.Name == name {
			return f
		}
	}
	return nil
}

func functionNames() []string {
	names := []string{"diag", "eye"}
	for _, f := range functions {
		names = append(names, f.Name)
	}
	return names
}

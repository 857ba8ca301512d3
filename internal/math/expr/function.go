package expr

import (
	"strings"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/jet"
)

// smoothness tells whether a function has derivatives all through its domain.
type smoothness bool

const (
	smooth smoothness = true
	kinked smoothness = false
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

// fits reports whether arguments suit the signature. Where it takes numbers,
// vectors must have been replaced by their entries.
func (s signature) fits(args []*Node) bool {
	first, last := args[0], args[len(args)-1]
	switch s {
	case oneNumber:
		return len(args) == 1 && first.Kind != Matrix
	case orderAndNumbers:
		return len(args) > 1 && first.Kind == Number && first.Value >= 1
	case anyMatrix:
		return len(args) == 1 && first.Kind == Matrix
	case squareMatrix:
		return len(args) == 1 && first.isSquare()
	case twoMatrices:
		return len(args) == 2 && last.isSquare() && first.hasShapeOf(last)
	case vectorAndMatrix:
		return len(args) == 2 && last.isSquare() && first.isVector(last.Index)
	default:
		return true
	}
}

// Function is one of the named functions.
type Function struct {
	Name string
	// Example shows a call.
	Example string

	takes      signature
	smoothness smoothness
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

// unary declares a function of one number.
func unary(name string, s smoothness, f func(jet.Jet) jet.Jet) *Function {
	of := func(args []jet.Jet, _ int) jet.Jet { return f(args[0]) }
	return &Function{Name: name, Example: name + "(x)", takes: oneNumber, smoothness: s, of: of}
}

// valueOnly declares a kinked function that is never asked for its derivatives.
func valueOnly(name, arguments string, takes signature, f func(v []float64, columns int) float64) *Function {
	of := func(args []jet.Jet, columns int) jet.Jet {
		values := make([]float64, len(args))
		for i := range args {
			values[i] = args[i].V
		}
		return jet.Constant(f(values, columns))
	}
	return &Function{Name: name, Example: name + arguments, takes: takes, smoothness: kinked, of: of}
}

// several declares a function of any count of numbers.
func several(name string, s smoothness, f func([]jet.Jet) jet.Jet) *Function {
	of := func(args []jet.Jet, _ int) jet.Jet { return f(args) }
	return &Function{Name: name, Example: name + "(x, y)", takes: numbers, smoothness: s, of: of}
}

// ofMatrix declares a kinked function of one matrix.
func ofMatrix(name string, takes signature, f func(*mat.Dense) float64) *Function {
	return valueOnly(name, "([[x, y], [y, 1]])", takes, func(v []float64, columns int) float64 {
		return f(mat.NewDense(len(v)/columns, columns, v))
	})
}

var functions = []*Function{
	unary("abs", kinked, jet.Jet.Abs),
	unary("pos", kinked, positivePart),
	unary("sqrt", smooth, squareRoot),
	unary("exp", smooth, jet.Jet.Exp),
	unary("log", smooth, jet.Jet.Log),
	unary("sin", smooth, jet.Jet.Sin),
	unary("cos", smooth, jet.Jet.Cos),
	unary("cosh", smooth, cosh),
	several("max", kinked, largest),
	valueOnly("min", "(x, y)", numbers, smallest),
	several("norm", kinked, euclideanNorm),
	several("norm1", kinked, sumNorm),
	valueOnly("norminf", "(x, y)", numbers, maximumNorm),
	valueOnly("pnorm", "(3, x, y)", orderAndNumbers, pNorm),
	several("logsumexp", smooth, logSumExp),
	several("geomean", smooth, geometricMean),
	ofMatrix("lambda_max", squareMatrix, largestEigenvalue),
	valueOnly("lambda_ratio", "([[x, 1], [1, y]], [[a, 0], [0, 1]])", twoMatrices, eigenvalueRatio),
	ofMatrix("lambda_min", squareMatrix, smallestEigenvalue),
	ofMatrix("sigma_max", anyMatrix, largestSingularValue),
	{Name: "logdet", Example: "logdet([[x, y], [y, 1]])", takes: squareMatrix, smoothness: smooth, of: logDet},
	valueOnly("matrix_frac", "([x, y], [[a, 0], [0, b]])", vectorAndMatrix, matrixFraction),
}

var synonyms = map[string]string{
	"ln":          "log",
	"norm2":       "norm",
	"norm_inf":    "norminf",
	"log_det":     "logdet",
	"log_sum_exp": "logsumexp",
	"geo_mean":    "geomean",
}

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

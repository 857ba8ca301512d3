package workshop

import (
	"errors"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/jet"
	"github.com/dikin/dikin/internal/math/linalg"
)

// candidate is a typed function that claims to be a barrier. Its domain is where
// it is finite and its conditions are positive.
type candidate struct {
	formula    *expr.Node
	conditions []*expr.Node
	variables  []string
	theta      float64
}

func (c candidate) Dim() int { return len(c.variables) }

func (c candidate) Theta() float64 { return c.theta }

func (c candidate) along(x, h []float64) jet.Jet { return c.formula.Jet(jet.Line(x, h)) }

func (c candidate) Value(x []float64) float64 {
	value := c.formula.At(x)
	isUnmet := func(slack *expr.Node) bool { return !(slack.At(x) > 0) }
	if !linalg.Finite(value) || slices.ContainsFunc(c.conditions, isUnmet) {
		return math.Inf(1)
	}
	return value
}

func (c candidate) Gradient(x []float64) []float64 {
	g := make([]float64, len(x))
	for i := range g {
		g[i] = c.along(x, linalg.Basis(len(x), i)).D1
	}
	return g
}

func (c candidate) Third(x, h []float64) float64 { return c.along(x, h).D3 }

// Root factorises the Hessian on the given directions, and is NaN where that is
// not convex. A second pass in the first one's frame restores the small curvatures.
func (c candidate) Root(x []float64, directions *mat.Dense) *mat.Dense {
	root, convex := c.rootOn(x, directions)
	first, regular := linalg.NewMetric(root)
	if convex && regular {
		root, convex = c.rootOn(x, linalg.Product(directions, first.Axes()))
		if convex {
			return linalg.Product(root, first.Root())
		}
	}
	if !convex {
		return linalg.ScaledMatrix(math.NaN(), directions)
	}
	return root
}

// rootOn factorises the Hessian in a basis. A row of zeros keeps a root of rank 0 from being empty.
func (c candidate) rootOn(x []float64, basis *mat.Dense) (root *mat.Dense, convex bool) {
	_, count := basis.Dims()
	curvature := func(u []float64) float64 { return c.along(x, linalg.Times(basis, u)).D2 }
	root, convex = linalg.SemidefiniteRoot(linalg.Polarised(count, curvature))
	return linalg.Stack(root, mat.NewDense(1, count, nil)), convex
}

// readCandidate reads "-log(1 - x^2); x > 0; theta = 1". Unless it says otherwise, it
// claims one unit of ϑ for each logarithm. Its variables are the given ones, and
// then any others as they appear.
func readCandidate(text string, variables []string) (candidate, error) {
	logarithms := strings.Count(text, "log(") + strings.Count(text, "ln(")
	c := candidate{variables: variables, theta: float64(max(1, logarithms))}
	err := expr.Catch(func() { c.read(expr.NewParser(expr.Source{Text: text}, c.variable)) })
	return c, err
}

func (c *candidate) variable(name expr.Token) *expr.Node {
	if !slices.Contains(c.variables, name.Text) {
		c.variables = append(c.variables, name.Text)
	}
	return &expr.Node{Span: name.Span, Kind: expr.Variable, Index: slices.Index(c.variables, name.Text)}
}

func (c *candidate) read(p *expr.Parser) {
	c.formula = p.Scalar()
	if kink := c.formula.Kink(); kink != nil {
		cause := p.Quote(kink.Span) + " has a kink, and a barrier needs three derivatives"
		p.Fail(c.formula.Span, cause, "write it with smooth functions")
	}
	for p.Accept(";") && p.Token.Class != expr.End {
		namesTheta := p.Token.Text == "theta" || p.Token.Text == "ϑ"
		if namesTheta && p.Peek().Is("=") {
			p.Next()
			p.Next()
			c.theta = p.Constant()
		} else {
			c.conditions = append(c.conditions, readSlacks(p)...)
		}
	}
	if p.Token.Class != expr.End {
		p.Unexpected("the end")
	}
}

// readSlacks reads a chain such as 0 < x < 1, and returns what each of its links keeps positive.
func readSlacks(p *expr.Parser) []*expr.Node {
	var slacks []*expr.Node
	left := p.Scalar()
	for slacks == nil || p.Token.IsRelation() {
		if !p.Token.IsRelation() || !strings.ContainsAny(p.Token.Text, "<>") {
			p.Unexpected("< or >")
		}
		sign := p.Next()
		right := p.Scalar()
		slack := p.Difference(left, right)
		if strings.HasPrefix(sign.Text, "<") {
			slack = p.Difference(right, left)
		}
		slacks = append(slacks, slack)
		left = right
	}
	return slacks
}

func candidateBench(text string) (*Bench, error) {
	c, err := readCandidate(text, nil)
	if err != nil {
		return nil, err
	}
	if c.Dim() == 0 || c.Dim() > mostVariables {
		return nil, errors.New("a candidate needs from 1 to 10 variables")
	}
	// A second reading numbers the variables alphabetically, so that x runs across.
	c, _ = readCandidate(text, slices.Sorted(slices.Values(c.variables)))
	if !(c.theta >= 1) {
		return nil, errors.New("no barrier has a theta below 1")
	}
	formula, _, _ := strings.Cut(text, ";")
	b, err := Bench{Title: "F = " + formula, Text: "F = " + text, Variables: c.variables}.with(c, c.somePoint())
	if err != nil {
		return nil, err
	}
	b.Rule = "a candidate"
	b.Formula = func([]string) string { return formula }
	return b, nil
}

const (
	// firstGuess lies in most domains that people type, and is special in none.
	firstGuess = 0.6
	// The sizes of the later guesses spread over one more decade with every guessesPerDecade.
	mostGuesses, guessesPerDecade = 20000, 4000
)

// somePoint looks for a point of the domain, leaning towards positive ones. It may fail.
func (c candidate) somePoint() []float64 {
	random := newRandom()
	x := slices.Repeat([]float64{firstGuess}, c.Dim())
	for guess := 0; guess < mostGuesses && !linalg.Finite(c.Value(x)); guess++ {
		size := math.Pow(10, float64(guess)/guessesPerDecade*random.NormFloat64())
		for i := range x {
			x[i] = size * (0.5 + random.NormFloat64())
		}
	}
	return x
}

package workshop

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/jet"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/scenarios"
)

// candidate is a typed function that claims to be a barrier. Its domain is where
// it is finite and its conditions are positive.
type candidate struct {
	formula    *expr.Node
	conditions []*expr.Node
	dim        int
	theta      float64
}

func (c candidate) Dim() int { return c.dim }

func (c candidate) Theta() float64 { return c.theta }

func (c candidate) along(x, h []float64) jet.Jet { return c.formula.Jet(jet.Line(x, h)) }

func (c candidate) Value(x []float64) float64 {
	value := c.formula.At(x)
	if !linalg.Finite(value) || slices.ContainsFunc(c.conditions, func(slack *expr.Node) bool { return !(slack.At(x) > 0) }) {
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
	_, count := directions.Dims()
	rootOn := func(basis *mat.Dense) (*mat.Dense, bool) {
		root, convex := linalg.SemidefiniteRoot(linalg.Polarised(count, func(u []float64) float64 { return c.along(x, linalg.Times(basis, u)).D2 }))
		return linalg.Stack(root, mat.NewDense(1, count, nil)), convex
	}
	root, convex := rootOn(directions)
	if first, regular := linalg.NewMetric(root); convex && regular {
		if root, convex = rootOn(linalg.Product(directions, first.Axes())); convex {
			return linalg.Product(root, first.Root())
		}
	}
	if !convex {
		return linalg.ScaledMatrix(math.NaN(), directions)
	}
	return root
}

// readCandidate reads "-log(1 - x^2); x > 0; theta = 1". Unless it says
// otherwise, it claims one unit of ϑ for each logarithm.
func readCandidate(text string, names []string) (c candidate, found []string, err error) {
	source := expr.Source{Text: text}
	found, c.theta = names, float64(max(1, strings.Count(text, "log(")+strings.Count(text, "ln(")))
	err = expr.Catch(func() {
		p := expr.NewParser(source, func(name expr.Token) *expr.Node {
			if !slices.Contains(found, name.Text) {
				found = append(found, name.Text)
			}
			return &expr.Node{Span: name.Span, Kind: expr.Variable, Index: slices.Index(found, name.Text)}
		})
		if c.formula = p.Scalar(); c.formula.Kink() != nil {
			p.Fail(c.formula.Span, p.Quote(c.formula.Kink().Span)+" has a kink, and a barrier needs three derivatives", "write it with smooth functions")
		}
		for p.Accept(";") && p.Token.Class != expr.End {
			if (p.Token.Text == "theta" || p.Token.Text == "ϑ") && p.Peek().Is("=") {
				p.Next()
				p.Next()
				c.theta = p.Constant()
				continue
			}
			c.conditions = append(c.conditions, conditions(p)...)
		}
		if p.Token.Class != expr.End {
			p.Unexpected("the end")
		}
	})
	c.dim = len(found)
	return c, found, err
}

func conditions(p *expr.Parser) []*expr.Node {
	var slacks []*expr.Node
	for left := p.Scalar(); slacks == nil || p.Token.IsRelation(); {
		if !p.Token.IsRelation() || !strings.ContainsAny(p.Token.Text, "<>") {
			p.Unexpected("< or >")
		}
		sign, right := p.Next(), p.Scalar()
		slack := p.Difference(left, right)
		if sign.Text[0] == '<' {
			slack = p.Difference(right, left)
		}
		slacks, left = append(slacks, slack), right
	}
	return slacks
}

func candidateBench(text string) (*Bench, error) {
	_, names, err := readCandidate(text, nil)
	if err != nil {
		return nil, err
	} else if len(names) == 0 || len(names) > mostVariables {
		return nil, errors.New("a candidate needs from 1 to 10 variables")
	}
	c, names, _ := readCandidate(text, slices.Sorted(slices.Values(names)))
	if !(c.theta >= 1) {
		return nil, errors.New("no barrier has a theta below 1")
	}
	formula, _, _ := strings.Cut(text, ";")
	b, err := Bench{Title: "F = " + formula, Text: "F = " + text, Variables: names}.with(c, c.somePoint())
	if err == nil {
		b.Rule, b.Formula = "a candidate", func([]string) string { return formula }
	}
	return b, err
}

// somePoint tries points of growing size, none of them special.
func (c candidate) somePoint() []float64 {
	random, x := rand.New(rand.NewPCG(1, 2)), slices.Repeat([]float64{0.6}, c.dim)
	for try := 0; try < 20000 && !linalg.Finite(c.Value(x)); try++ {
		size := math.Pow(10, float64(try)/4000*random.NormFloat64())
		for i := range x {
			x[i] = size * (0.5 + random.NormFloat64())
		}
	}
	return x
}

// candidateScenario lets Newton's method loose on the function.
func (b *Bench) candidateScenario(x []float64) (*scenarios.Scenario, error) {
	s, err := scenarios.Parse("workshop", "let zero = 0*("+strings.Join(b.Variables, " + ")+")\nminimize "+b.Written()+"\nmethod newton\n")
	if err != nil {
		return nil, err
	}
	return s.StartingAt(x)
}

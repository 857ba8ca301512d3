// Package expr reads mathematical expressions as they are typed on a
// blackboard, and evaluates them with three exact derivatives.
package expr

import (
	"math"
	"slices"

	"github.com/dikin/dikin/internal/math/jet"
)

// Kind is the operation of a Node.
type Kind uint8

// The kinds. A Sum has any number of arguments. Matrix arithmetic is carried
// out while parsing, so a Matrix is only ever a whole side or an argument.
const (
	Number Kind = iota
	Variable
	Sum
	Negation
	Product
	Quotient
	Power
	Call
	Matrix
)

// Node is an expression. Constant subexpressions are folded into Numbers.
type Node struct {
	Span
	Kind  Kind
	Value float64
	// Index is that of a Variable, or the row length of a Matrix.
	Index    int
	Function *Function
	Args     []*Node

	// size counts the operations below the node, and depth their levels. A name defined
	// by let shares its node, which is counted wherever it is used.
	size, depth int32
}

// Size is the number of operations that an evaluation takes.
func (n *Node) Size() int { return int(n.size) + 1 }

// Shape returns the rows and columns of a Matrix.
func (n *Node) Shape() (rows, columns int) { return len(n.Args) / n.Index, n.Index }

// Calls reports whether the node is a call of the named function.
func (n *Node) Calls(name string) bool { return n.Kind == Call && n.Function.Name == name }

// Uses reports whether the expression holds one of the first variables.
func (n *Node) Uses(count int) bool {
	if n.Kind == Variable {
		return n.Index < count
	}
	return slices.ContainsFunc(n.Args, func(arg *Node) bool { return arg.Uses(count) })
}

// isConstant reports whether the node is a number, or a matrix of numbers.
func (n *Node) isConstant() bool {
	if n.Kind == Matrix {
		return !slices.ContainsFunc(n.Args, func(entry *Node) bool { return entry.Kind != Number })
	}
	return n.Kind == Number
}

func (n *Node) isZero() bool { return n.Kind == Number && n.Value == 0 }

// At evaluates the expression. It is NaN or infinite outside its domain.
func (n *Node) At(x []float64) float64 { return n.Jet(jet.Line(x, nil)).V }

// Jet evaluates the expression with its derivatives, which mean something
// only if it has no [Node.Kink].
func (n *Node) Jet(x []jet.Jet) jet.Jet {
	switch n.Kind {
	case Number:
		return jet.Constant(n.Value)
	case Variable:
		return x[n.Index]
	case Sum:
		var sum jet.Jet
		for _, term := range n.Args {
			sum = sum.Add(term.Jet(x))
		}
		return sum
	case Negation:
		return n.Args[0].Jet(x).Scale(-1)
	case Product:
		return n.Args[0].Jet(x).Mul(n.Args[1].Jet(x))
	case Quotient:
		top, bottom := n.Args[0].Jet(x), n.Args[1].Jet(x)
		quotient := top.Div(bottom)
		// Div multiplies by the reciprocal, which rounds the value twice.
		quotient.V = top.V / bottom.V
		return quotient
	case Power:
		if n.Args[1].Kind == Number {
			return n.Args[0].Jet(x).Pow(n.Args[1].Value)
		}
		base, exponent := n.Args[0].Jet(x), n.Args[1].Jet(x)
		return base.Log().Mul(exponent).Exp()
	case Call:
		return n.Function.apply(n.Args, x)
	case Matrix:
	}
	return jet.Constant(math.NaN())
}

// Kink returns a subexpression that lacks derivatives somewhere inside its
// domain, or nil.
func (n *Node) Kink() *Node {
	if n.Kind == Call && n.Function.smoothness == kinked {
		return n
	}
	for _, arg := range n.Args {
		if kink := arg.Kink(); kink != nil {
			return kink
		}
	}
	return nil
}

// Evaluate reads a whole text as one expression, in which the given function
// supplies the value of each name.
func Evaluate(text string, lookup func(name string) (float64, error)) (value float64, err error) {
	source := Source{File: "expression", Text: text}
	err = Catch(func() {
		p := NewParser(source, func(name Token) *Node {
			v, err := lookup(name.Text)
			if err != nil {
				source.Fail(name.Span, err.Error(), "")
			}
			return &Node{Span: name.Span, Value: v}
		})
		value = p.Constant()
		if p.Token.Class != End {
			p.Unexpected("the end")
		}
	})
	return value, err
}

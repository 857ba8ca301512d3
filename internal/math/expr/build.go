package expr

import (
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// Limits of a text.
const (
	// maxNesting allows 200 brackets around an operand.
	maxNesting = 201
	// maxDepth bounds the recursion of an evaluation. One pair of brackets can hold
	// a sum of products of negated powers, which are four levels.
	maxDepth = 4 * maxNesting
	// MaxOrder bounds the rows and columns of a matrix.
	MaxOrder = 200
	// MaxOperations bounds the size of everything in one text.
	MaxOperations = 600_000
)

func (p *Parser) failNesting(at Span) {
	const cause = "expressions may be nested 200 deep, and this one is deeper"
	p.Fail(at, cause, "name a part with a variable of its own")
}

// Spend counts operations against [MaxOperations].
func (p *Parser) Spend(at Span, operations int) {
	p.operations += operations
	if p.operations > MaxOperations {
		cause := "a typed problem may have " + words.Count(MaxOperations, "operation") + ", and this one has more"
		p.Fail(at, cause, "use a format for large data, such as MPS")
	}
}

// node builds an operation, or its value if all its arguments are numbers.
func (p *Parser) node(n Node) *Node {
	constant, size := n.Kind != Matrix, 0
	for _, arg := range n.Args {
		size += arg.Size()
		n.depth = max(n.depth, arg.depth+1)
		constant = constant && arg.isConstant()
	}
	p.Spend(n.Span, 1)
	if size > MaxOperations {
		// Shared nodes were paid for once, but are evaluated wherever they are used.
		p.Spend(n.Span, size)
	}
	n.size = int32(size)
	if n.depth > maxDepth {
		p.failNesting(n.Span)
	}
	if !constant {
		return &n
	}
	value := n.At(nil)
	if !linalg.Finite(value) {
		p.Fail(n.Span, p.Quote(n.Span)+" has no finite value", "")
	}
	return &Node{Span: n.Span, Value: value}
}

// requireScalar fails if a node is a vector or matrix.
func (p *Parser) requireScalar(n *Node) {
	if n.Kind == Matrix {
		cause := "a single number is needed here, and " + p.Quote(n.Span) + " is a vector or matrix"
		p.Fail(n.Span, cause, "use a function of it, such as norm or lambda_max")
	}
}

// entrywise applies an operation to each entry of a matrix, or to a scalar.
func (p *Parser) entrywise(at Span, n *Node, operation func(place int, entry *Node) *Node) *Node {
	if n.Kind != Matrix {
		return operation(0, n)
	}
	entries := make([]*Node, len(n.Args))
	for i, entry := range n.Args {
		entries[i] = operation(i, entry)
	}
	return p.node(Node{Span: at, Kind: Matrix, Index: n.Index, Args: entries})
}

func (p *Parser) negated(at Span, n *Node) *Node {
	return p.entrywise(at, n, func(_ int, entry *Node) *Node {
		return p.node(Node{Span: at, Kind: Negation, Args: []*Node{entry}})
	})
}

// Difference returns left − right. Beside a matrix, 0 is the zero matrix, and
// beside a vector any scalar stands for each entry.
func (p *Parser) Difference(left, right *Node) *Node {
	minuend := p.broadcast(left, right)
	subtrahend := p.broadcast(right, left)
	return p.sum([]*Node{minuend, p.negated(right.Span, subtrahend)})
}

// broadcast repeats a scalar in the shape of the other side, where that has only one meaning.
func (p *Parser) broadcast(n, other *Node) *Node {
	if n.Kind == Matrix || other.Kind != Matrix {
		return n
	}
	if other.isTable() && !n.isZero() {
		return n
	}
	return p.entrywise(n.Span, other, func(int, *Node) *Node { return n })
}

func (p *Parser) sum(terms []*Node) *Node {
	first, last := terms[0], terms[len(terms)-1]
	if len(terms) == 1 {
		return first
	}
	at := Span{min(first.Start, last.Start), max(first.End, last.End)}
	for _, term := range terms {
		if (term.Kind == Matrix) != (first.Kind == Matrix) {
			const cause = "a matrix and a single number cannot be added or compared"
			p.Fail(at, cause, "for a multiple of the identity, write it like 2*eye(3)")
		}
		if term.Kind == Matrix && !term.hasShapeOf(first) {
			p.Fail(at, "these matrices differ in size", "")
		}
	}
	return p.entrywise(at, first, func(place int, _ *Node) *Node {
		parts := terms
		if first.Kind == Matrix {
			parts = make([]*Node, len(terms))
			for i, term := range terms {
				parts[i] = term.Args[place]
			}
		}
		return p.node(Node{Span: at, Kind: Sum, Args: parts})
	})
}

// binary builds a product, quotient or power. A matrix may only be multiplied or divided by a scalar.
func (p *Parser) binary(kind Kind, left, right *Node) *Node {
	at := Span{left.Start, right.End}
	if kind == Product && left.Kind != Matrix && right.Kind == Matrix {
		left, right = right, left
	}
	if right.Kind == Matrix || left.Kind == Matrix && kind == Power {
		p.Fail(at, "a matrix can only be added to another, or scaled", "write the result out entry by entry")
	}
	if kind == Quotient && right.isZero() {
		p.Fail(at, p.Quote(at)+" divides by zero", "")
	}
	return p.entrywise(at, left, func(_ int, entry *Node) *Node {
		return p.node(Node{Span: at, Kind: kind, Args: []*Node{entry, right}})
	})
}

func (p *Parser) call(at Span, f *Function, args []*Node) *Node {
	if f.takes == numbers || f.takes == orderAndNumbers {
		args = p.flattened(args)
	}
	if !f.takes.fits(args) {
		p.Fail(at, f.Name+" cannot take these arguments", "write it like "+f.Example)
	}
	return p.node(Node{Span: at, Kind: Call, Function: f, Args: args})
}

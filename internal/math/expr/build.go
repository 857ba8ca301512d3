package expr

import (
	"slices"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// Limits of a text.
const (
	maxNesting = 201 // 200 brackets around an operand
	// MaxOrder bounds the rows and columns of a matrix.
	MaxOrder = 200
	// MaxOperations bounds the size of everything in one text.
	MaxOperations = 600_000
)

func (p *Parser) failNesting(at Span) {
	p.Fail(at, "expressions may be nested 200 deep, and this one is deeper", "name a part with a variable of its own")
}

// Spend counts operations against [MaxOperations].
func (p *Parser) Spend(at Span, operations int) {
	if p.built += operations; p.built > MaxOperations {
		p.Fail(at, "a typed problem may have "+words.Count(MaxOperations, "operation")+", and this one has more", "use a format for large data, such as MPS")
	}
}

// node builds an operation, or its value if all its arguments are numbers.
func (p *Parser) node(n Node) *Node {
	constant, size := n.Kind != Matrix, 0
	for _, arg := range n.Args {
		size, n.depth = size+arg.Size(), max(n.depth, arg.depth+1)
		constant = constant && arg.isConstant()
	}
	if p.Spend(n.Span, 1); size > MaxOperations {
		p.Spend(n.Span, size)
	}
	if n.size = int32(size); n.depth > 4*maxNesting {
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

func (n *Node) isConstant() bool {
	return n.Kind == Number || n.Kind == Matrix && !slices.ContainsFunc(n.Args, func(entry *Node) bool { return entry.Kind != Number })
}

func (p *Parser) scalar(n *Node) *Node {
	if n.Kind == Matrix {
		p.Fail(n.Span, "a single number is needed here, and "+p.Quote(n.Span)+" is a vector or matrix", "use a function of it, such as norm or lambda_max")
	}
	return n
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
	return p.entrywise(at, n, func(_ int, entry *Node) *Node { return p.node(Node{Span: at, Kind: Negation, Args: []*Node{entry}}) })
}

// Difference returns left − right. Beside a matrix, 0 is the zero matrix, and
// beside a vector any scalar stands for each entry.
func (p *Parser) Difference(left, right *Node) *Node {
	spread := func(n, like *Node) *Node {
		if n.Kind == Matrix || like.Kind != Matrix || like.isTable() && (n.Kind != Number || n.Value != 0) {
			return n
		}
		return p.entrywise(n.Span, like, func(int, *Node) *Node { return n })
	}
	return p.sum([]*Node{spread(left, right), p.negated(right.Span, spread(right, left))})
}

// isTable reports whether the node is a matrix and not a mere vector.
func (n *Node) isTable() bool { return n.Kind == Matrix && n.Index > 1 && len(n.Args) > n.Index }

func (p *Parser) sum(terms []*Node) *Node {
	first, last := terms[0], terms[len(terms)-1]
	if len(terms) == 1 {
		return first
	}
	at := Span{min(first.Start, last.Start), max(first.End, last.End)}
	for _, term := range terms {
		if (term.Kind == Matrix) != (first.Kind == Matrix) {
			p.Fail(at, "a matrix and a single number cannot be added or compared", "for a multiple of the identity, write it like 2*eye(3)")
		} else if term.Kind == Matrix && (term.Index != first.Index || len(term.Args) != len(first.Args)) {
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

func (p *Parser) binary(kind Kind, left, right *Node) *Node {
	at := Span{left.Start, right.End}
	if kind == Product && left.Kind != Matrix && right.Kind == Matrix {
		left, right = right, left
	}
	if right.Kind == Matrix || left.Kind == Matrix && kind == Power {
		p.Fail(at, "a matrix can only be added to another, or scaled", "write the result out entry by entry")
	} else if kind == Quotient && right.Kind == Number && right.Value == 0 {
		p.Fail(at, p.Quote(at)+" divides by zero", "")
	}
	return p.entrywise(at, left, func(_ int, entry *Node) *Node { return p.node(Node{Span: at, Kind: kind, Args: []*Node{entry, right}}) })
}

// matrix builds a vector from scalars, or a matrix from vectors.
func (p *Parser) matrix(at Span, items []*Node) *Node {
	if items[0].Kind != Matrix {
		for _, item := range items {
			p.scalar(item)
		}
		return p.node(Node{Span: at, Kind: Matrix, Index: len(items), Args: items})
	}
	var entries []*Node
	for _, row := range items {
		if row.Kind != Matrix || row.isTable() || len(row.Args) != len(items[0].Args) {
			p.Fail(row.Span, "this is not a row of "+words.Count(len(items[0].Args), "number")+", like the first", "write a matrix like [[1, x], [x, 2]]")
		}
		entries = append(entries, row.Args...)
	}
	p.checkOrder(at, max(len(items), len(items[0].Args)))
	return p.node(Node{Span: at, Kind: Matrix, Index: len(items[0].Args), Args: entries})
}

func (p *Parser) checkOrder(at Span, order int) {
	if order > MaxOrder {
		p.Fail(at, "a matrix may have order "+words.Grouped(MaxOrder)+", and this one has "+words.Grouped(order), "")
	}
}

func (p *Parser) diagonal(at Span, name string, items []*Node) *Node {
	if items = p.spread(items); name == "eye" {
		order := int(min(items[0].Value, 1e9))
		if len(items) != 1 || items[0].Kind != Number || order < 1 || float64(order) < items[0].Value && order <= MaxOrder {
			p.Fail(at, "eye takes the order of the matrix", "write it like eye(3)")
		}
		p.checkOrder(at, order)
		items = slices.Repeat([]*Node{{Span: at, Value: 1}}, order)
	}
	n := len(items)
	p.checkOrder(at, n)
	p.Spend(at, n*n)
	entries := slices.Repeat([]*Node{{Span: at}}, n*n)
	for i, item := range items {
		entries[i*n+i] = item
	}
	return p.node(Node{Span: at, Kind: Matrix, Index: n, Args: entries})
}

// spread replaces each vector by its entries.
func (p *Parser) spread(items []*Node) []*Node {
	var scalars []*Node
	for _, item := range items {
		switch {
		case item.isTable():
			p.Fail(item.Span, "numbers are needed here, and this is a matrix", "its norm is sigma_max(…)")
		case item.Kind == Matrix:
			p.Spend(item.Span, len(item.Args))
			scalars = append(scalars, item.Args...)
		default:
			scalars = append(scalars, item)
		}
	}
	return scalars
}

func (p *Parser) call(at Span, f *Function, args []*Node) *Node {
	last := args[len(args)-1]
	square := last.Kind == Matrix && len(last.Args) == last.Index*last.Index
	var fits bool
	switch f.takes {
	case oneNumber:
		fits = len(args) == 1 && last.Kind != Matrix
	case numbers:
		args, fits = p.spread(args), true
	case orderAndNumbers:
		args = p.spread(args)
		fits = len(args) > 1 && args[0].Kind == Number && args[0].Value >= 1
	case anyMatrix:
		fits = len(args) == 1 && last.Kind == Matrix
	case squareMatrix:
		fits = len(args) == 1 && square
	case twoMatrices:
		fits = len(args) == 2 && square && args[0].Kind == Matrix && args[0].Index == last.Index && len(args[0].Args) == len(last.Args)
	case vectorAndMatrix:
		fits = len(args) == 2 && square && args[0].Kind == Matrix && !args[0].isTable() && len(args[0].Args) == last.Index
	}
	if !fits {
		p.Fail(at, f.Name+" cannot take these arguments", "write it like "+f.Example)
	}
	return p.node(Node{Span: at, Kind: Call, Function: f, Args: args})
}

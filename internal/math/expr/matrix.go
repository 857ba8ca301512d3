package expr

import (
	"slices"

	"github.com/dikin/dikin/internal/text/words"
)

const matrixMend = "write a matrix like [[1, x], [x, 2]]"

// isTable reports whether the node is a matrix and not a mere vector.
func (n *Node) isTable() bool { return n.Kind == Matrix && n.Index > 1 && len(n.Args) > n.Index }

// isVector reports whether the node is a single row or column of that length.
func (n *Node) isVector(length int) bool {
	return n.Kind == Matrix && !n.isTable() && len(n.Args) == length
}

func (n *Node) isSquare() bool { return n.Kind == Matrix && len(n.Args) == n.Index*n.Index }

// hasShapeOf reports whether the node is a matrix with the rows and columns of another.
func (n *Node) hasShapeOf(matrix *Node) bool {
	return n.Kind == Matrix && n.Index == matrix.Index && len(n.Args) == len(matrix.Args)
}

// matrix builds a vector from scalars, or a matrix from vectors.
func (p *Parser) matrix(at Span, items []*Node) *Node {
	if items[0].Kind != Matrix {
		for _, item := range items {
			p.requireScalar(item)
		}
		return p.node(Node{Span: at, Kind: Matrix, Index: len(items), Args: items})
	}
	columns := len(items[0].Args)
	var entries []*Node
	for _, row := range items {
		if !row.isVector(columns) {
			p.Fail(row.Span, "this is not a row of "+words.Count(columns, "number")+", like the first", matrixMend)
		}
		entries = append(entries, row.Args...)
	}
	p.checkOrder(at, max(len(items), columns))
	return p.node(Node{Span: at, Kind: Matrix, Index: columns, Args: entries})
}

func (p *Parser) checkOrder(at Span, order int) {
	if order > MaxOrder {
		p.Fail(at, "a matrix may have order "+words.Grouped(MaxOrder)+", and this one has "+words.Grouped(order), "")
	}
}

// identity builds eye(order).
func (p *Parser) identity(at Span, args []*Node) *Node {
	// An order is cut off here, so that it fits an int on any machine.
	const largest = 1e9
	args = p.flattened(args)
	order := int(min(args[0].Value, largest))
	isFraction := float64(order) < args[0].Value && order <= MaxOrder
	if len(args) != 1 || args[0].Kind != Number || order < 1 || isFraction {
		p.Fail(at, "eye takes the order of the matrix", "write it like eye(3)")
	}
	p.checkOrder(at, order)
	one := &Node{Span: at, Value: 1}
	return p.diagonal(at, slices.Repeat([]*Node{one}, order))
}

// diagonal builds diag(args).
func (p *Parser) diagonal(at Span, args []*Node) *Node {
	items := p.flattened(args)
	order := len(items)
	p.checkOrder(at, order)
	p.Spend(at, order*order)
	zero := &Node{Span: at}
	entries := slices.Repeat([]*Node{zero}, order*order)
	for i, item := range items {
		entries[i*order+i] = item
	}
	return p.node(Node{Span: at, Kind: Matrix, Index: order, Args: entries})
}

// flattened replaces each vector by its entries.
func (p *Parser) flattened(items []*Node) []*Node {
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

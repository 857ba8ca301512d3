// Package workshop examines barriers, and functions that claim to be barriers.
package workshop

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/scenarios"
)

// mostVariables keeps the search for the worst direction instant.
const mostVariables = 10

// Bench is a function laid out for examination. It does not change.
type Bench struct {
	// Source is what [Open] reads, and Rules what has been applied since.
	Source string
	Rules  []string
	Title  string
	// Text is the set or the candidate as one would type it, if one can.
	Text      string
	Variables []string
	barriers.Derivation
	// Start is interior. Centre is nil if there is none.
	Start, Centre []float64

	// origin is the problem that it was loaded from, or nil.
	origin *scenarios.Scenario
	f      barriers.Barrier
	// span has a column for each direction that F depends on, and flat for the others.
	span, flat *mat.Dense
	home       figure.Rect
	// sides and room are A and b of a polyhedron that is still as it was typed.
	sides *mat.Dense
	room  []float64
}

// IsCandidate reports whether the function is only claimed to be a barrier.
func (b *Bench) IsCandidate() bool { return b.Standing == barriers.Claimed }

// Written is the function's formula.
func (b *Bench) Written() string { return b.Formula(b.Variables) }

// Inside reports whether x is in the domain.
func (b *Bench) Inside(x []float64) bool { return barriers.Inside(b.f, x) }

// with puts another function on a copy of the bench.
func (b Bench) with(f barriers.Barrier, start []float64) (*Bench, error) {
	if len(start) > mostVariables {
		return nil, errors.New("the workshop takes up to 10 variables")
	} else if !barriers.Inside(f, start) {
		return nil, errors.New("no point strictly inside was found")
	}
	n := len(start)
	b.f, b.Derivation, b.Start, b.Centre, b.span, b.flat = barriers.Near(f, start), barriers.Derive(f), start, nil, linalg.Identity(n), nil
	if root := b.f.Root(start, b.span); linalg.Finite(root.RawMatrix().Data...) {
		if space := linalg.NewRowSpace(root); space.Span == nil {
			return nil, errors.New("the function has no curvature, so it is no barrier")
		} else if space.Null != nil {
			b.span, b.flat = space.Span, space.Null
		}
	}
	if b.flat == nil {
		_, b.Centre = barriers.Conjugate(b.f, make([]float64, n), start)
	}
	b.home = b.homeAbout(start)
	return &b, nil
}

// plane returns the two coordinates that are drawn.
func plane(x []float64) figure.Point {
	if len(x) == 1 {
		return figure.Point{X: x[0]}
	}
	return figure.Point{X: x[0], Y: x[1]}
}

// Placed returns x with its drawn coordinates at a point.
func Placed(x []float64, at figure.Point) []float64 {
	moved := slices.Clone(x)
	copy(moved, []float64{at.X, at.Y})
	return moved
}

// reach returns how many times a move can be made from x, up to a limit.
func (b *Bench) reach(x, move []float64, limit float64, bisections int) float64 {
	in, out := 0.0, min(1, limit)
	for ; b.Inside(linalg.Along(x, out, move)); out = min(2*out, limit) {
		if in = out; out == limit {
			return limit
		}
	}
	for range bisections {
		if mid := (in + out) / 2; b.Inside(linalg.Along(x, mid, move)) {
			in = mid
		} else {
			out = mid
		}
	}
	return in
}

// homeAbout holds the slice through x, or a part of it if that is unbounded.
func (b *Bench) homeAbout(x []float64) figure.Rect {
	near := max(2.5, 1.3*plane(x).Length())
	var ends, far []figure.Point
	for i := range 48 {
		sin, cos := math.Sincos(math.Pi * float64(i) / 24)
		move := Placed(make([]float64, len(x)), figure.Point{X: cos, Y: sin})
		reach := b.reach(x, move, 1e6*near, 10)
		ends, far = append(ends, plane(linalg.Along(x, min(reach, near), move))), append(far, plane(linalg.Along(x, reach, move)))
	}
	box := figure.Around(ends...)
	if whole := figure.Around(far...); b.Centre != nil && whole.Extent().Length() < 1e3*near {
		box = whole
	}
	return box.Scaled(box.Centre(), 1.2)
}

// Nudged returns x moved a little, or less near the boundary.
func (b *Bench) Nudged(x []float64, way figure.Point) []float64 {
	if len(x) == 1 {
		way = figure.Point{X: way.X + way.Y}
	}
	for length, tries := b.home.Extent().Length()/50, 0; tries < 24; length, tries = length/2, tries+1 {
		if moved := Placed(x, plane(x).Plus(way.Times(length))); b.Inside(moved) && b.Inside(linalg.Along(moved, 0.2, linalg.Sub(moved, x))) {
			return moved
		}
	}
	return x
}

// ParsePoint reads a point of the domain, written like "x=1,y=2".
func (b *Bench) ParsePoint(text string) ([]float64, error) {
	x, err := (&scenarios.Scenario{Problem: &algorithms.Problem{Variables: b.Variables, Start: b.Start}}).ParseStart(text)
	if err == nil && !b.Inside(x) {
		err = errors.New("the probe must be strictly inside the set")
	}
	return x, err
}

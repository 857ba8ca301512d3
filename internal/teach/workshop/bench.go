// Package workshop examines barriers, and functions that claim to be barriers.
package workshop

import (
	"context"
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
	// span has a column for each direction in which F curves. flat has the others, or is nil.
	span, flat *mat.Dense
	// entries is the size of the set that it was made from, or 0 for a formula.
	entries int
	// home is the window about the start.
	home figure.Rect
	// central is the ellipse about the centre, or nil.
	central *ellipse
	// sides and room are A and b of a polyhedron Ax ≤ b that is still as it was typed.
	sides *mat.Dense
	room  []float64
}

// IsCandidate reports whether the function is only claimed to be a barrier.
func (b *Bench) IsCandidate() bool { return b.Standing == barriers.Claimed }

// Written is the function's formula.
func (b *Bench) Written() string { return b.Formula(b.Variables) }

// Inside reports whether x is in the domain.
func (b *Bench) Inside(x []float64) bool { return barriers.Inside(b.f, x) }

// with puts another function on a copy of the bench, which must then be framed.
func (b Bench) with(f barriers.Barrier, start []float64) (*Bench, error) {
	if len(start) > mostVariables {
		return nil, errors.New("the workshop takes up to 10 variables")
	}
	if !barriers.Inside(f, start) {
		return nil, errors.New("no point strictly inside was found")
	}
	b.f = barriers.Near(f, start)
	b.Derivation = barriers.Derive(f)
	b.Start = start
	var err error
	b.span, b.flat, err = curvedDirections(b.f, start)
	if err != nil {
		return nil, err
	}
	b.Centre = nil
	if b.flat == nil {
		// The centre is where the gradient is zero.
		_, b.Centre = barriers.Conjugate(b.f, make([]float64, len(start)), start)
	}
	b.home = figure.Rect{}
	return &b, nil
}

// framed completes a new bench with its home, unless the context ends first.
func (b *Bench) framed(ctx context.Context) (*Bench, error) {
	if b.home.HasArea() {
		return b, nil
	}
	b.home = b.windowAbout(ctx, b.Start)
	if ctx.Err() != nil {
		return nil, errors.New("this barrier takes too long to lay out")
	}
	b.central = b.ellipseAt(b.f, b.Centre)
	return b, nil
}

// IsSlow reports whether one reading may take longer than a key should wait.
func (b *Bench) IsSlow() bool {
	// Each rule may double the work, which is counted in entries of the set's rows.
	const mostWork = 700
	return b.entries<<len(b.Rules) > mostWork
}

// curvedDirections parts space into the directions in which f curves at x, and the
// flat ones. Where f is not convex, all count as curved.
func curvedDirections(f barriers.Barrier, x []float64) (span, flat *mat.Dense, err error) {
	all := linalg.Identity(len(x))
	root := f.Root(x, all)
	if !linalg.Finite(root.RawMatrix().Data...) {
		return all, nil, nil
	}
	space := linalg.NewRowSpace(root)
	if space.Span == nil {
		return nil, nil, errors.New("the function has no curvature, so it is no barrier")
	}
	if space.Null == nil {
		return all, nil, nil
	}
	return space.Span, space.Null, nil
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

// reach returns how many times a move can be made from x, up to a limit. It
// doubles until it is outside, and then bisects.
func (b *Bench) reach(x, move []float64, limit float64, bisections int) float64 {
	in, out := 0.0, min(1, limit)
	for b.Inside(linalg.Along(x, out, move)) {
		if out == limit {
			return limit
		}
		in, out = out, min(2*out, limit)
	}
	for range bisections {
		middle := (in + out) / 2
		if b.Inside(linalg.Along(x, middle, move)) {
			in = middle
		} else {
			out = middle
		}
	}
	return in
}

const (
	// A window is found from this many rays, each to within a thousandth of its length.
	windowRays, windowBisections = 48, 10
	// Of an unbounded set it shows leastRadius about the point, or enough to take in the origin.
	leastRadius, pastOrigin = 2.5, 1.3
	// A ray is followed for longestRay such radii, and a set wider than widestWhole is not shown whole.
	longestRay, widestWhole = 1e6, 1e3
	// windowBorder leaves room around the set.
	windowBorder = 1.2
)

// windowAbout holds the slice through x, or a part of it if that is unbounded.
// It means nothing if the context has ended.
func (b *Bench) windowAbout(ctx context.Context, x []float64) figure.Rect {
	radius := max(leastRadius, pastOrigin*plane(x).Length())
	var nearEnds, ends []figure.Point
	for i := 0; i < windowRays && ctx.Err() == nil; i++ {
		sin, cos := math.Sincos(math.Pi * float64(i) / (windowRays / 2))
		move := Placed(make([]float64, len(x)), figure.Point{X: cos, Y: sin})
		reach := b.reach(x, move, longestRay*radius, windowBisections)
		nearEnds = append(nearEnds, plane(linalg.Along(x, min(reach, radius), move)))
		ends = append(ends, plane(linalg.Along(x, reach, move)))
	}
	box := figure.Around(nearEnds...)
	if whole := figure.Around(ends...); b.Centre != nil && whole.Extent().Length() < widestWhole*radius {
		box = whole
	}
	return box.Scaled(box.Centre(), windowBorder)
}

const (
	// nudgesAcross is how many presses of a key cross a window's diagonal.
	nudgesAcross = 50
	// A nudge is halved until it could go clearance of its length further, which
	// keeps it off the boundary. After mostHalvings the probe stays where it is.
	clearance    = 0.2
	mostHalvings = 24
)

// wayIn lets the keys for up and down act on a single variable too.
func wayIn(x []float64, way figure.Point) figure.Point {
	if len(x) == 1 {
		return figure.Point{X: way.X + way.Y}
	}
	return way
}

// Nudged returns x moved a little, or less near the boundary.
func (b *Bench) Nudged(x []float64, way figure.Point) []float64 {
	length := b.home.Extent().Length() / nudgesAcross
	for range mostHalvings {
		moved := Placed(x, plane(x).Plus(wayIn(x, way).Times(length)))
		beyond := linalg.Along(moved, clearance, linalg.Sub(moved, x))
		if b.Inside(moved) && b.Inside(beyond) {
			return moved
		}
		length /= 2
	}
	return x
}

// ParsePoint reads a point of the domain, written like "x=1,y=2".
func (b *Bench) ParsePoint(text string) ([]float64, error) {
	s := &scenarios.Scenario{Problem: &algorithms.Problem{Variables: b.Variables, Start: b.Start}}
	x, err := s.ParseStart(text)
	if err == nil && !b.Inside(x) {
		err = errors.New("the probe must be strictly inside the set")
	}
	return x, err
}

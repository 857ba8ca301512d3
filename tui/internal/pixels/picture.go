package pixels

import (
	"math"
	"reflect"
	"slices"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/raster"
	"github.com/dikin/dikin/tui/internal/grid"
)

// Style is all that an image depends on besides its figure and its place.
type Style struct {
	Medium
	raster.Look
}

// picture is a figure of a frame, and the pieces of its image once it has been painted.
type picture struct {
	grid.Offer
	style  Style
	pieces []piece
}

func (p picture) isPainted() bool { return p.pieces != nil }

// painted returns the picture with its image.
func (p picture) painted() picture {
	if !p.isPainted() {
		whole := raster.Draw(p.Figure, p.style.layoutOf(p.Offer), p.style.Look)
		p.pieces = p.style.encoded(whole, p.Area)
	}
	return p
}

// looksLike reports whether two pictures have the same pixels in the same place.
func (p picture) looksLike(other picture) bool {
	isInSamePlace := p.Area == other.Area && p.Plot == other.Plot && p.Legend == other.Legend
	return isInSamePlace && p.style == other.style && isSameFigure(p.Figure, other.Figure)
}

// isSameFigure leaves out the title and the note, which are not in the image.
func isSameFigure(a, b *figure.Figure) bool {
	if a == b || a == nil || b == nil {
		return a == b
	}
	frameOf := func(f figure.Figure) figure.Figure {
		f.Title, f.Note, f.Shapes, f.Inset = "", "", nil, nil
		return f
	}
	return reflect.DeepEqual(frameOf(*a), frameOf(*b)) &&
		slices.EqualFunc(a.Shapes, b.Shapes, isSameShape) &&
		isSameFigure(a.Inset, b.Inset)
}

func isSameShape(a, b figure.Shape) bool {
	isAlike := a.Kind == b.Kind && a.Ink == b.Ink && a.Weight == b.Weight && a.Text == b.Text && a.Legend == b.Legend
	return isAlike && slices.EqualFunc(a.Points, b.Points, isSamePoint)
}

// isSamePoint compares bits, so that the NaN of a gap in a line equals itself.
func isSamePoint(a, b figure.Point) bool {
	return math.Float64bits(a.X) == math.Float64bits(b.X) && math.Float64bits(a.Y) == math.Float64bits(b.Y)
}

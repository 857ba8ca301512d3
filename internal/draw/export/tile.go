package export

import (
	"math"
	"strings"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/dikin/dikin/internal/draw/figure"
)

// A tile has a title at the top, then the plot with its axes, and a legend at the bottom.
// These are the margins of the plot, in points. The legend comes below the bottom one.
const leftMargin, rightMargin, bottomMargin, topMargin = 44, 10, 28, 20

const legendRowHeight = 10

// legendRows is from two to four, and more on a higher tile.
func (p pen) legendRows() vg.Length {
	const heightPerRow = 60
	affordable := vg.Length(math.Floor(float64(p.Size().Y) / heightPerRow))
	return max(2, min(affordable, 4))
}

// plotArea leaves room for the axes, and for the title and the legend unless they are left out.
func (p pen) plotArea() pen {
	// This holds the upper half of a label at the top of the axis.
	const untitledMargin = 6
	var bottom, top vg.Length = bottomMargin, untitledMargin
	if !p.without.Legend {
		bottom += p.legendRows() * legendRowHeight
	}
	if !p.without.Title {
		top = topMargin
	}
	return p.within(leftMargin, rightMargin, bottom, top)
}

// title writes a title from the left of the plot, and a note up to its right.
func (p pen) title(title, note string) {
	const drop, gap, mostForNote = 11, 6, 0.6
	y := p.Max.Y - drop
	room := p.Size().X - (leftMargin + rightMargin)
	note = p.shortened(note, small, room*mostForNote)
	title = p.shortened(title, large, room-p.width(note, small)-gap)
	p.write(title, large, figure.Plain, vg.Point{X: p.Min.X + leftMargin, Y: y}, text.XLeft)
	p.write(note, small, figure.Quiet, vg.Point{X: p.Max.X - rightMargin, Y: y}, text.XRight)
}

// An entry of a legend is a sample of its shape, its text, and a gap.
const sampleWidth, entryGap = 16, 10

// legend flows its entries under the axes, without their explanations if it must.
func (p pen) legend(entries []figure.Shape) {
	// The middle of a row of text is this share of a row below the row's top.
	const indent, drop = 14, 0.3
	room := p.Size().X - (indent + rightMargin)
	crowded := p.isCrowded(entries, room)
	at := vg.Point{X: p.Min.X + indent, Y: p.Min.Y + (p.legendRows()-drop)*legendRowHeight}
	for _, s := range entries {
		label := s.Legend
		if crowded {
			label, _, _ = strings.Cut(label, ": ")
		}
		label = p.shortened(label, small, room-sampleWidth)
		width := sampleWidth + p.width(label, small)
		if at.X+width > p.Max.X-rightMargin {
			at = vg.Point{X: p.Min.X + indent, Y: at.Y - legendRowHeight}
		}
		if at.Y < p.Min.Y {
			return
		}
		p.sample(s, at)
		p.write(label, small, figure.Plain, at.Add(vg.Point{X: sampleWidth}), text.XLeft)
		at.X += width + entryGap
	}
}

// isCrowded reports whether the entries are unlikely to fit the legend's rows.
func (p pen) isCrowded(entries []figure.Shape, rowWidth vg.Length) bool {
	// The rest of a row is usually lost where it breaks.
	const usable = 0.8
	var total vg.Length
	for _, s := range entries {
		total += sampleWidth + p.width(s.Legend, small) + entryGap
	}
	return total > usable*p.legendRows()*rowWidth
}

// sample shows how a shape looks, starting at a point. An area is shown as a heavy line.
func (p pen) sample(s figure.Shape, at vg.Point) {
	const length, areaWeight = 12, 5
	if s.Kind == figure.Marker {
		p.marker(s, at.Add(vg.Point{X: length / 2}))
		return
	}
	if s.Kind == figure.Area {
		s.Kind, s.Weight = figure.Line, areaWeight
	}
	ends := []vg.Point{at, at.Add(vg.Point{X: length})}
	p.stroke(s, ends)
	if s.Kind == figure.Arrow {
		p.arrowhead(s.Ink, ends)
	}
}

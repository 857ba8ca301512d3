package raster

import (
	"image"

	"github.com/dikin/dikin/internal/draw/figure"
)

// ruling is the cover of the lines that carry a chart's ticks across it.
const ruling = full / 4

// axes draws the left and lower edges just outside the plot, with their ticks.
func (p plot) axes() {
	hair := p.hair()
	p.block(image.Rect(p.area.Min.X-hair, p.area.Min.Y, p.area.Min.X, p.area.Max.Y+hair), figure.Faint, full)
	p.block(image.Rect(p.area.Min.X, p.area.Max.Y, p.area.Max.X, p.area.Max.Y+hair), figure.Faint, full)
	p.verticalTicks()
	p.horizontalTicks()
}

// hairAt returns the first pixel of the finest line through a place.
func (p plot) hairAt(place float64) int { return int(place + 0.5 - float64(p.hair())/2) }

func (p plot) verticalTicks() {
	window, length := p.figure.Window, p.cell.X/2
	count := max(2, p.area.Dy()*2/(5*p.cell.Y))
	halfDigit := int(digitHeight*p.text().size)/2 + 1
	for _, tick := range figure.TicksOr(p.figure.YTicks, window.Min.Y, window.Max.Y, count) {
		if !(window.Min.Y <= tick.At && tick.At <= window.Max.Y) {
			continue
		}
		y := p.hairAt(p.at(figure.Point{X: window.Min.X, Y: tick.At}).Y)
		p.block(image.Rect(p.area.Min.X-length, y, p.area.Min.X, y+p.hair()), figure.Quiet, full)
		if p.figure.YTicks != nil {
			p.block(image.Rect(p.area.Min.X, y, p.area.Max.X, y+p.hair()), figure.Faint, ruling)
		}
		// A label that is cut would read as another number.
		start := p.area.Min.X - length - length/2 - p.widthOf(tick.Label)
		if start >= 0 {
			p.write(tick.Label, image.Pt(start, max(y, halfDigit)), figure.Quiet)
		}
	}
}

// horizontalTicks leaves out a label that would touch the one before it, or the axis's name.
func (p plot) horizontalTicks() {
	const columnsPerTick = 7
	window, length := p.figure.Window, p.cell.Y/6
	row := p.area.Max.Y + p.cell.Y*11/20
	free, end := p.nameHorizontalAxis(row)
	count := max(2, p.area.Dx()/(columnsPerTick*p.cell.X))
	for _, tick := range figure.TicksOr(p.figure.XTicks, window.Min.X, window.Max.X, count) {
		if !(window.Min.X <= tick.At && tick.At <= window.Max.X) {
			continue
		}
		x := p.hairAt(p.at(figure.Point{X: tick.At, Y: window.Min.Y}).X)
		p.block(image.Rect(x, p.area.Max.Y, x+p.hair(), p.area.Max.Y+length), figure.Quiet, full)
		width := p.widthOf(tick.Label)
		start := min(x-width/2, p.image.Rect.Max.X-width)
		if start >= free && start+width <= end {
			p.write(tick.Label, image.Pt(start, row), figure.Quiet)
			free = start + width + p.cell.X
		}
	}
}

// nameHorizontalAxis returns the stretch of its row that is left for labels. A chart's last label tells how
// long the run is, so there the name goes below or in the corner if it can.
func (p plot) nameHorizontalAxis(row int) (from, to int) {
	name := p.shortened(p.figure.XLabel, p.area.Dx()/2)
	width, edge := p.widthOf(name), p.image.Rect.Max.X
	isChart := p.figure.XTicks != nil
	switch {
	case name == "":
		return 0, edge
	case isChart && p.area.Max.Y+2*p.cell.Y <= p.image.Rect.Max.Y:
		p.write(name, image.Pt(p.area.Min.X+(p.area.Dx()-width)/2, row+p.cell.Y), figure.Quiet)
		return 0, edge
	case isChart && width+p.cell.X <= p.area.Min.X:
		p.write(name, image.Pt(0, row), figure.Quiet)
		return width + p.cell.X/2, edge
	}
	start := edge - width - p.cell.X/2
	p.write(name, image.Pt(start, row), figure.Quiet)
	return 0, start - p.cell.X
}

func (p plot) nameVerticalAxis() {
	name := p.shortened(p.figure.YLabel, p.area.Dx()/2)
	p.write(name, p.area.Min.Add(p.cell.Div(2)), figure.Quiet)
}

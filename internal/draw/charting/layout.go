// Package charting turns a chart into a figure of plain shapes, which terminals and files then draw alike.
package charting

import (
	"cmp"
	"math"
	"slices"
	"unicode/utf8"

	"github.com/dikin/dikin/internal/draw/figure"
)

// Medium is what a chart is drawn on. Its lengths are in dots.
type Medium struct {
	figure.Size
	// Letter is the room that a character takes.
	Letter figure.Point
	// Typeset says that text can stand anywhere, and have raised digits. Otherwise it stands in cells.
	Typeset bool
}

// slot is the distance between the places where a label can stand.
func (m Medium) slot() figure.Point {
	if m.Typeset {
		return figure.Point{X: 1, Y: 1}
	}
	return m.Letter
}

// clearance keeps the data from the frame of a printed chart. Cells are too few to spare any.
func (m Medium) clearance() float64 {
	if m.Typeset {
		return m.Letter.X
	}
	return 0
}

// Plotter lays out one chart again and again, while its series grow. The zero value is ready for use.
type Plotter struct{ digests []digest }

// Layout is all of a chart's figure that does not move with the cursor.
type Layout struct {
	chart  figure.Chart
	medium Medium
	// frame is the figure with its axes and thresholds, but no curves.
	frame  figure.Figure
	curves []curve
}

// curve is a series as it is drawn, in the coordinates of the window.
type curve struct {
	line []figure.Point
	// steps are the points that get a mark, and exits those at which the line is below the axis.
	steps, exits []figure.Point
}

// Lay works a chart out for a medium. It reads only the points that are new since the last call.
func (p *Plotter) Lay(c figure.Chart, m Medium) *Layout {
	if len(p.digests) != len(c.Series) {
		p.digests = make([]digest, len(c.Series))
	}
	l := &Layout{chart: c, medium: m}
	across := l.horizontalAxis()
	columnWidth := (across.high - across.low) / m.Width * m.Finest()
	lines := make([][]figure.Point, len(c.Series))
	for i, s := range c.Series {
		p.digests[i].update(s, c.Across, c.Up)
		lines[i] = thinned(p.digests[i].places, across.low, columnWidth)
	}
	up := l.verticalAxis(lines)

	l.frame = figure.Figure{
		Title:     c.Title,
		Window:    figure.Rect{Min: figure.Point{X: across.low, Y: up.low}, Max: figure.Point{X: across.high, Y: up.high}},
		XLabel:    c.XLabel,
		XTicks:    append([]figure.Tick{}, across.ticks...),
		YTicks:    append([]figure.Tick{}, up.ticks...),
		Stretched: true,
	}
	if c.Up == figure.Squeezed && up.low < 0 {
		l.frame.Note = "axis squeezed below 0.1"
	}
	l.addRules()
	for i, s := range c.Series {
		l.curves = append(l.curves, l.curveOf(s, lines[i], &p.digests[i]))
	}
	return l
}

// Window is the part of the plane that the chart shows.
func (l *Layout) Window() figure.Rect { return l.frame.Window }

// WidestLabel counts the letters of the longest label on the vertical axis.
func (l *Layout) WidestLabel() int {
	widest := 0
	for _, tick := range l.frame.YTicks {
		widest = max(widest, utf8.RuneCountInString(tick.Label))
	}
	return widest
}

// dot is the extent of a dot in the window.
func (l *Layout) dot() figure.Point {
	extent := l.frame.Window.Extent()
	return figure.Point{X: extent.X / l.medium.Width, Y: extent.Y / l.medium.Height}
}

// rightMargin counts the letters that are kept free for the names of the thresholds, or for a curve's glyph.
func (l *Layout) rightMargin() float64 {
	// The thresholds change with the stage. Room for the usual longest name keeps the axis still.
	const usualName = 3
	letters := 0
	if slices.ContainsFunc(l.chart.Series, func(s figure.Series) bool { return s.Glyph != "" }) {
		letters = 1
	}
	for _, rule := range l.chart.Rules {
		letters = max(letters, usualName, utf8.RuneCountInString(rule.Label))
	}
	return float64(letters)
}

func (l *Layout) horizontalAxis() axis {
	// These are in letters.
	const leftMargin, markMargin, usualGap, leastGap = 0.5, 1, 10, 2
	c, m := l.chart, l.medium
	letter := m.Letter.X / m.slot().X
	request := axisRequest{
		scale: c.Across, counted: c.Counted, typeset: m.Typeset,
		low: place(c.Across, c.From), high: place(c.Across, c.To),
		slots:     m.Width / m.slot().X,
		lowMargin: leftMargin * letter, highMargin: (markMargin + l.rightMargin()) * letter,
		usualGap: usualGap * letter, leastGap: leastGap * letter, gapPerLetter: letter,
	}
	if !c.Counted || c.Across != figure.Linear {
		request.lowMargin = markMargin * letter
	}
	request.lowMargin += m.clearance()
	request.highMargin += m.clearance()
	if !(request.high > request.low) {
		request.high = request.low + 1
	}
	return request.fitted()
}

func (l *Layout) verticalAxis(lines [][]figure.Point) axis {
	// These are in lines of text. A higher chart has more room between its ticks.
	const margin, leastGap, linesPerGap, mostUsualGap = 0.3, 2, 6, 4
	m := l.medium
	line := m.Letter.Y / m.slot().Y
	request := axisRequest{
		scale: l.chart.Up, typeset: m.Typeset,
		slots:     m.Height / m.slot().Y,
		lowMargin: margin*line + m.clearance(), highMargin: margin*line + m.clearance(),
	}
	request.usualGap = max(leastGap*line, min(request.slots/linesPerGap, mostUsualGap*line))
	if request.slots > linesPerGap*line {
		request.leastGap = leastGap * line
	}
	request.low, request.high = widened(l.chart.Up, l.heights(lines))
	return request.fitted()
}

// addRules draws each threshold up to its name, which stands in the right margin. Names that would
// overlap move up, and keep their order.
func (l *Layout) addRules() {
	window, dot := l.frame.Window, l.dot()
	lineHeight := l.medium.Letter.Y * dot.Y
	margin := window.Max.X - l.rightMargin()*l.medium.Letter.X*dot.X
	rules := slices.SortedStableFunc(slices.Values(l.chart.Rules), func(a, b figure.Rule) int {
		return cmp.Compare(a.Y, b.Y)
	})
	lowestFree := math.Inf(-1)
	for i, rule := range rules {
		y := place(l.chart.Up, rule.Y)
		if !(window.Min.Y <= y && y <= window.Max.Y) {
			continue
		}
		highestFree := window.Max.Y - (float64(len(rules)-i)-0.5)*lineHeight
		nameAt := min(highestFree, max(l.labelHeight(y), lowestFree))
		lowestFree = nameAt + lineHeight
		ends := []figure.Point{{X: window.Min.X, Y: y}, {X: margin - dot.X/2, Y: y}}
		name := []figure.Point{{X: margin + dot.X/2, Y: nameAt}}
		l.frame.Add(
			figure.Shape{Kind: figure.Dotted, Ink: figure.Warning, Points: ends},
			figure.Shape{Kind: figure.Text, Ink: figure.Warning, Points: name, Text: rule.Label},
		)
	}
}

// labelHeight returns the nearest height at which a label can stand.
func (l *Layout) labelHeight(y float64) float64 {
	if l.medium.Typeset || l.medium.PixelsPerDot > 0 {
		return y
	}
	bottom, slot := l.frame.Window.Min.Y, l.medium.slot().Y*l.dot().Y
	return bottom + (math.Floor((y-bottom)/slot)+0.5)*slot
}

func (l *Layout) curveOf(s figure.Series, line []figure.Point, d *digest) curve {
	// A line may miss a point by this share of the finest length.
	const tolerance = 0.2
	c := curve{line: straightened(line, l.dot().Times(tolerance*l.medium.Finest())), exits: l.exits(line)}
	isWhole := len(d.places) == d.present
	if s.Kind == figure.Marker || s.Kind == figure.Line && isWhole && l.standApart(d.places) {
		c.steps = slices.Clone(d.places)
	}
	return c
}

// standApart reports whether there is room to mark each point.
func (l *Layout) standApart(points []figure.Point) bool {
	// Each mark needs this many dots along the diagonal of the box that they are in.
	const leastDistance = 4
	box, window, dot := figure.Around(points...), l.frame.Window, l.dot()
	box.Min.Y = max(box.Min.Y, window.Min.Y)
	diagonal := math.Hypot(box.Extent().X/dot.X, box.Extent().Y/dot.Y)
	return diagonal >= leastDistance*float64(len(points)-1)
}

// exits returns a place at the foot of the chart wherever a line is below the axis, a letter or two apart.
func (l *Layout) exits(line []figure.Point) []figure.Point {
	var exits []figure.Point
	free := math.Inf(-1)
	for _, p := range line {
		if p.Y < l.frame.Window.Min.Y && p.X >= free {
			exits = append(exits, l.atFoot(p.X))
			free = p.X + 2*l.medium.Letter.X*l.dot().X
		}
	}
	return exits
}

func (l *Layout) atFoot(x float64) figure.Point {
	return figure.Point{X: x, Y: l.frame.Window.Min.Y + l.medium.Letter.Y/2*l.dot().Y}
}

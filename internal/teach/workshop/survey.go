package workshop

import (
	"context"
	"math"
	"slices"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Survey samples a bench on a grid over the slice through a point. It fills in by
// parts, so that a slow barrier never holds up a key.
type Survey struct {
	*Bench
	// Transforms asks for the Legendre transform too, which takes most of the time.
	Transforms bool

	through []float64
	// frame is what a picture shows at least. The grid of F lies over window, which
	// holds the frame, and that of its Legendre transform over slopes.
	frame, window, slopes figure.Rect
	columns, rows         int
	// outline is the set's area, and then its edges.
	outline []figure.Shape
	samples []sample
	// curves and conjugateCurves are the level curves of F and F*, once the survey is complete.
	curves, conjugateCurves []figure.Shape
	// smoothHeat holds the heat maps for a fine medium, from then on too.
	smoothHeat map[Pane][]figure.Shape
	// partsDone counts the outline, the batches of rows, and last the level curves.
	partsDone int
}

// sample is NaN where there is no value, or none yet. Its two ratios are within 1 for a barrier.
type sample struct{ value, concordance, slope, conjugate float64 }

func valueOf(at sample) float64 { return at.value }

func conjugateOf(at sample) float64 { return at.conjugate }

func (r Reading) sample() sample {
	return sample{value: r.Value, concordance: r.Concordance, slope: r.Slope / r.theta, conjugate: math.NaN()}
}

const (
	// The grid is about as fine as the dots of a terminal's pane.
	gridColumns, gridRows = 72, 56
	graphColumns          = 300
	rowsPerPart           = 4
	// An unbounded set fills its pane, so it is sampled over the usual shape of one, and further.
	paneAspect, unboundedSpread = 1.3, 1.4
	// outlineSpread takes the outline beyond the edges of a pane of any shape.
	outlineSpread = 2.5
)

// NewSurvey returns an empty survey of the slice through x. It means nothing if the context has ended.
func (b *Bench) NewSurvey(ctx context.Context, x []float64) *Survey {
	s := &Survey{Bench: b, through: x, frame: b.home, columns: gridColumns, rows: gridRows}
	if !inOneSlice(x, b.Start) || !b.home.Contains(plane(x)) {
		s.frame = b.windowAbout(ctx, x)
	}
	s.window = s.frame
	if len(x) == 1 {
		s.columns, s.rows = graphColumns, 1
	} else if b.Centre == nil {
		pane := s.frame.Fitted(figure.Size{Width: paneAspect, Height: 1})
		s.window = pane.Scaled(pane.Centre(), unboundedSpread)
	}
	if b.HasConjugate() {
		s.slopes = b.slopesAbout(b.centreOrStart())
	}
	unknown := sample{math.NaN(), math.NaN(), math.NaN(), math.NaN()}
	s.samples = slices.Repeat([]sample{unknown}, s.columns*s.rows)
	return s
}

// Copy returns the survey as far as it has got, to be completed apart from this one.
func (s *Survey) Copy() *Survey {
	copied := *s
	copied.samples = slices.Clone(s.samples)
	return &copied
}

// inOneSlice reports that two points differ only in the coordinates that are drawn.
func inOneSlice(x, y []float64) bool { return len(x) <= 2 || slices.Equal(x[2:], y[2:]) }

func (b *Bench) centreOrStart() []float64 {
	if b.Centre != nil {
		return b.Centre
	}
	return b.Start
}

// Covers reports whether the survey still serves for a probe at x.
func (s *Survey) Covers(x []float64) bool {
	return s.frame.Contains(plane(x)) && inOneSlice(x, s.through)
}

// Progress is the share of the parts that are done.
func (s *Survey) Progress() float64 {
	return float64(s.partsDone) / float64(1+s.batches()+1)
}

func (s *Survey) batches() int { return (s.rows + rowsPerPart - 1) / rowsPerPart }

// Next returns the computation of the next part, which may run on any goroutine,
// and which returns how to add that part. It is nil once the survey is complete.
func (s *Survey) Next() func(context.Context) (add func()) {
	if s.Progress() >= 1 {
		return nil
	}
	if s.partsDone == 0 {
		return s.outlinePart
	}
	if s.partsDone > s.batches() {
		return s.curvesPart
	}
	size := rowsPerPart * s.columns
	first := (s.partsDone - 1) * size
	part := slices.Clone(s.samples[first:min(first+size, len(s.samples))])
	return func(ctx context.Context) func() {
		s.measure(ctx, first, part)
		return func() {
			copy(s.samples[first:], part)
			s.partsDone++
		}
	}
}

// Complete computes all that is left.
func (s *Survey) Complete(ctx context.Context) {
	for compute := s.Next(); compute != nil; compute = s.Next() {
		add := compute(ctx)
		add()
	}
}

func (s *Survey) outlinePart(ctx context.Context) (add func()) {
	outline := s.traceOutline(ctx)
	return func() {
		s.outline = outline
		s.partsDone = 1
	}
}

func (s *Survey) traceOutline(ctx context.Context) []figure.Shape {
	if len(s.through) == 1 {
		return nil
	}
	slack := slackOf(barriers.Near(s.f, s.through), s.through)
	square := s.window.Fitted(figure.Size{Width: 1, Height: 1})
	return picture.Outline(s.inSlice(ctx, slack), square.Scaled(square.Centre(), outlineSpread), plane(s.through))
}

// inSlice returns a function on the plane that is drawn. It is NaN once the context has ended.
func (s *Survey) inSlice(ctx context.Context, f func([]float64) float64) func(figure.Point) float64 {
	return func(p figure.Point) float64 {
		if ctx.Err() != nil {
			return math.NaN()
		}
		return f(Placed(s.through, p))
	}
}

// curvesPart follows the level curves between the nodes, so that no medium shows the grid.
func (s *Survey) curvesPart(ctx context.Context) (add func()) {
	f := s.f
	value := func(x []float64) float64 {
		v := f.Value(x)
		if linalg.Finite(v) {
			f = barriers.Near(f, x)
		}
		return v
	}
	curves, conjugateCurves := s.levelsOfValue(s.inSlice(ctx, value)), s.levelsOfConjugate()
	heat := map[Pane][]figure.Shape{ConcordancePane: s.bands(ConcordancePane), SlopePane: s.bands(SlopePane)}
	return func() {
		s.curves, s.conjugateCurves, s.smoothHeat = curves, conjugateCurves, heat
		s.partsDone++
	}
}

// node returns where sample i lies in a grid over a window. They go row by row, from the bottom.
func (s *Survey) node(over figure.Rect, i int) figure.Point {
	return over.Min.Plus(figure.Point{
		X: over.Extent().X * float64(i%s.columns) / float64(s.columns-1),
		Y: over.Extent().Y * float64(i/s.columns) / float64(max(1, s.rows-1)),
	})
}

// isOnStride reports that both the column and the row of sample i are multiples of a stride.
func (s *Survey) isOnStride(i, stride int) bool {
	column, row := i%s.columns, i/s.columns
	return column%stride == 0 && row%stride == 0
}

// measure fills the samples from first on. Each inner solve starts where that of the node before ended.
func (s *Survey) measure(ctx context.Context, first int, part []sample) {
	f, maximiser := s.f, s.centreOrStart()
	for k := 0; k < len(part) && ctx.Err() == nil; k++ {
		i := first + k
		x := Placed(s.through, s.node(s.window, i))
		if barriers.Inside(f, x) {
			f = barriers.Near(f, x)
			reading := s.read(f, x)
			part[k] = reading.sample()
			if !reading.convex {
				part[k].concordance, part[k].slope = math.Inf(1), math.Inf(1)
			}
		}
		if !s.Transforms || !s.isOnStride(i, conjugateStride) {
			continue
		}
		value, attained := barriers.Conjugate(s.f, Placed(s.through, s.node(s.slopes, i)), maximiser)
		if attained != nil {
			part[k].conjugate, maximiser = value, attained
		}
	}
}

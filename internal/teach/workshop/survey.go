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
	through    []float64
	// The grid of F lies over window, and that of its Legendre transform over slopes.
	home, window, slopes figure.Rect
	columns, rows        int
	outline              []figure.Shape
	samples              []sample
	done                 int
}

// sample is NaN where there is no value, or none yet.
type sample struct{ value, concordance, slope, conjugate float64 }

// NewSurvey returns an empty survey of the slice through x.
func (b *Bench) NewSurvey(x []float64) *Survey {
	s := &Survey{Bench: b, through: x, home: b.home, columns: 72, rows: 56}
	if len(x) > 2 && !slices.Equal(x[2:], b.Start[2:]) || !b.home.Contains(plane(x)) {
		s.home = b.homeAbout(x)
	}
	if s.window = s.home; b.Centre == nil && len(x) > 1 {
		s.window = s.home.Fitted(figure.Size{Width: 1.3, Height: 1})
		s.window = s.window.Scaled(s.window.Centre(), 1.4)
	} else if len(x) == 1 {
		s.columns, s.rows = 300, 1
	}
	if s.HasConjugate() {
		s.slopes = b.slopesAbout(b.pivot())
	}
	s.samples = slices.Repeat([]sample{{math.NaN(), math.NaN(), math.NaN(), math.NaN()}}, s.columns*s.rows)
	return s
}

func (b *Bench) pivot() []float64 {
	if b.Centre != nil {
		return b.Centre
	}
	return b.Start
}

// HasConjugate reports whether the Legendre transform can be drawn.
func (b *Bench) HasConjugate() bool { return len(b.Start) <= 2 && b.flat == nil }

func (b *Bench) slopesAbout(x []float64) figure.Rect {
	half := make([]float64, len(x))
	for i := range half {
		half[i] = 4 * barriers.LocalNorm(b.f, x, linalg.Basis(len(x), i))
	}
	g := b.f.Gradient(x)
	return figure.Around(plane(linalg.Sub(g, half)), plane(linalg.Along(g, 1, half)))
}

// Covers reports whether the survey still serves for a probe at x.
func (s *Survey) Covers(x []float64) bool {
	return s.home.Contains(plane(x)) && (len(x) <= 2 || slices.Equal(x[2:], s.through[2:]))
}

const rowsPerPart = 4

// Progress is the share of the parts that are done.
func (s *Survey) Progress() float64 {
	return float64(s.done) / float64(1+(s.rows+rowsPerPart-1)/rowsPerPart)
}

// Next returns the computation of the next part, which may run on any goroutine,
// and which returns how to add that part. It is nil once the survey is complete.
func (s *Survey) Next() func(context.Context) (add func()) {
	if s.Progress() >= 1 {
		return nil
	} else if s.done == 0 {
		return func(context.Context) func() {
			outline := s.trace()
			return func() { s.outline, s.done = outline, 1 }
		}
	}
	first := (s.done - 1) * rowsPerPart * s.columns
	part := slices.Clone(s.samples[first:min(first+rowsPerPart*s.columns, len(s.samples))])
	return func(ctx context.Context) func() {
		s.measure(ctx, first, part)
		return func() {
			copy(s.samples[first:], part)
			s.done++
		}
	}
}

// Complete computes all that is left.
func (s *Survey) Complete(ctx context.Context) {
	for next := s.Next(); next != nil; next = s.Next() {
		next(ctx)()
	}
}

func (s *Survey) trace() []figure.Shape {
	if len(s.through) == 1 {
		return nil
	}
	slack := slackOf(barriers.Near(s.f, s.through), s.through)
	wide := s.window.Fitted(figure.Size{Width: 1, Height: 1})
	return picture.Outline(func(p figure.Point) float64 { return slack(Placed(s.through, p)) }, wide.Scaled(wide.Centre(), 2.5), plane(s.through))
}

func (s *Survey) node(over figure.Rect, i int) figure.Point {
	return over.Min.Plus(figure.Point{
		X: over.Extent().X * float64(i%s.columns) / float64(s.columns-1),
		Y: over.Extent().Y * float64(i/s.columns) / float64(max(1, s.rows-1)),
	})
}

func (s *Survey) measure(ctx context.Context, first int, part []sample) {
	f, maximiser := s.f, s.pivot()
	for k := 0; k < len(part) && ctx.Err() == nil; k++ {
		if x := Placed(s.through, s.node(s.window, first+k)); barriers.Inside(f, x) {
			f = barriers.Near(f, x)
			r := s.read(f, x)
			if part[k].value, part[k].concordance, part[k].slope = r.Value, r.Concordance, r.Slope/s.Theta; !r.convex {
				part[k].concordance, part[k].slope = math.Inf(1), math.Inf(1)
			}
		}
		// The transform is smooth, and every other node each way is enough for it.
		if i := first + k; s.Transforms && i%2 == 0 && i/s.columns%2 == 0 {
			if value, x := barriers.Conjugate(s.f, Placed(s.through, s.node(s.slopes, i)), maximiser); x != nil {
				part[k].conjugate, maximiser = value, x
			}
		}
	}
}

package raster

import (
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

// On black, the red of a pixel is its cover by the ink Bad, the green that by Good, and the blue that by Quiet.
var primaries = figure.Palette{
	figure.Bad: 0xff0000, figure.Good: 0x00ff00, figure.Quiet: 0x0000ff, figure.Level: 0xff0000,
	figure.Region: 0x202020, figure.Band: 0x404040,
}

const red, green, blue = 0, 1, 2

// In this layout and window, the point (x, y) is at the pixel (60 + 10x, 300 − 10y).
var (
	layout = Layout{
		Size: image.Pt(460, 360), Cell: image.Pt(10, 20),
		Plot: image.Rect(60, 0, 460, 300), Legend: image.Rect(10, 320, 450, 360),
	}
	window = figure.Rect{Max: figure.Point{X: 40, Y: 30}}
)

func points(coordinates ...float64) []figure.Point {
	var all []figure.Point
	for pair := range slices.Chunk(coordinates, 2) {
		all = append(all, figure.Point{X: pair[0], Y: pair[1]})
	}
	return all
}

func drawn(f figure.Figure) *image.Paletted {
	f.Window = window
	return Draw(&f, layout, Look{Palette: &primaries})
}

func bare(shapes ...figure.Shape) *image.Paletted {
	return drawn(figure.Figure{Bare: true, Shapes: shapes})
}

// weigh returns how many pixels' worth of an ink a block has, and their middle.
func weigh(picture image.Image, block image.Rectangle, channel int) (mass float64, middle figure.Point) {
	for y := block.Min.Y; y < block.Max.Y; y++ {
		for x := block.Min.X; x < block.Max.X; x++ {
			r, g, b, _ := picture.At(x, y).RGBA()
			cover := float64([]uint32{r, g, b}[channel]) / 0xffff
			mass += cover
			middle = middle.Plus(figure.Point{X: float64(x) + 0.5, Y: float64(y) + 0.5}.Times(cover))
		}
	}
	return mass, middle.Times(1 / mass)
}

func massOf(picture image.Image, block image.Rectangle, channel int) float64 {
	mass, _ := weigh(picture, block, channel)
	return mass
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %.3f, want %.3f", what, got, want)
	}
}

func TestALineIsTrueToAFractionOfAPixelAndEvenlyWide(t *testing.T) {
	for _, slope := range []float64{0, 0.03, 0.5, -0.37} {
		// It comes from far outside the window, in two pieces.
		height := func(x float64) float64 { return 15.03 + slope*(x-20) }
		picture := bare(figure.Shape{Ink: figure.Bad, Points: points(-1e6, height(-1e6), 20, height(20), 1e6, height(1e6))})
		for x := 65; x < 455; x++ {
			mass, middle := weigh(picture, image.Rect(x, 0, x+1, 300), red)
			near(t, "the height", middle.Y, 300-10*height((middle.X-60)/10), 0.15)
			near(t, "the width", mass/math.Hypot(1, slope), 1.8, 0.2)
		}
	}
}

func TestWeightsAndTheProjectorThickenAllButTheBackground(t *testing.T) {
	widthOf := func(ink figure.Ink, weight float64, thick bool) float64 {
		f := figure.Figure{Bare: true, Window: window}
		f.Add(figure.Shape{Ink: ink, Weight: weight, Points: points(20, 0, 20, 30)})
		return massOf(Draw(&f, layout, Look{Palette: &primaries, Thick: thick}), image.Rect(0, 100, 460, 101), red)
	}
	usual := widthOf(figure.Bad, 0, false)
	if heavy, thick := widthOf(figure.Bad, 2, false), widthOf(figure.Bad, 0, true); heavy < 1.3*usual || thick < 1.7*usual {
		t.Errorf("widths: usual %.2f, heavy %.2f, thick %.2f", usual, heavy, thick)
	}
	near(t, "a level curve on the projector", widthOf(figure.Level, 0, true), 1, 0.2)
}

func TestDashesRunOnThroughShortPieces(t *testing.T) {
	for _, kind := range []figure.Kind{figure.Dashed, figure.Dotted} {
		var pieces []figure.Shape
		for x := 5.0; x < 35; x += 0.125 {
			pieces = append(pieces, figure.Shape{Kind: kind, Ink: figure.Bad, Points: points(x, 15.05, x+0.125, 15.05)})
		}
		whole, pieced := bare(figure.Shape{Kind: kind, Ink: figure.Bad, Points: points(5, 15.05, 35, 15.05)}), bare(pieces...)
		gaps := 0
		for x := 110; x < 410; x++ {
			pixel := image.Rect(x, 149, x+1, 150)
			near(t, "a pixel of the pieces", massOf(pieced, pixel, red), massOf(whole, pixel, red), 0.13)
			if massOf(whole, pixel, red) == 0 {
				gaps++
			}
		}
		if gaps < 50 || gaps > 200 {
			t.Errorf("kind %d leaves out %d pixels of 300", kind, gaps)
		}
	}
}

func TestAnArrowEndsInAHeadAtItsTip(t *testing.T) {
	picture := bare(figure.Shape{Kind: figure.Arrow, Ink: figure.Bad, Points: points(10, 15, 30, 15)})
	column := func(x int) float64 { return massOf(picture, image.Rect(x, 0, x+1, 300), red) }
	if shaft, head, tip, beyond := column(300), column(352), column(359), column(362); head < 3*shaft || tip == 0 || tip > shaft || beyond > 0 {
		t.Errorf("widths: shaft %.2f, head %.2f, tip %.2f, beyond %.2f", shaft, head, tip, beyond)
	}
}

func TestAMarkerIsCentredOnItsPoint(t *testing.T) {
	for _, glyph := range []string{"●", "○", "•", "◆", "■", "+"} {
		at := figure.Point{X: 12.34, Y: 7.77}
		_, middle := weigh(bare(figure.Mark(at, glyph, figure.Bad, "")), layout.Plot, red)
		near(t, glyph+" is off by", middle.Minus(figure.Point{X: 183.4, Y: 222.3}).Length(), 0, 0.15)
	}
	outside := bare(figure.Mark(figure.Point{X: -0.1, Y: 5}, "●", figure.Bad, ""))
	near(t, "a marker outside the window", massOf(outside, outside.Rect, red), 0, 0)
}

func TestAreasMeetWithoutASeamAndStayInThePlot(t *testing.T) {
	picture := bare(
		figure.Shape{Kind: figure.Area, Ink: figure.Region, Points: points(-1e9, -1e9, 1e9, -1e9, 1e9, 1e9)},
		figure.Shape{Kind: figure.Area, Ink: figure.Band, Points: points(-1e9, -1e9, -1e9, 1e9, 1e9, 1e9)},
	)
	counts := map[color.Color]int{}
	for _, number := range picture.Pix {
		counts[picture.Palette[number]]++
	}
	// Above the diagonal lies half of a square of 300 pixels.
	region, band := counts[color.RGBA{0x20, 0x20, 0x20, 0xff}], counts[color.RGBA{0x40, 0x40, 0x40, 0xff}]
	near(t, "the band", float64(band), 300*300/2, 300)
	near(t, "both", float64(region+band), 400*300, 0)
	near(t, "the clear pixels", float64(counts[color.RGBA{}]), 460*360-400*300, 0)
}

func TestTicksAreTrueToThePixelWithTheirLabelsBesideThem(t *testing.T) {
	ticks := []figure.Tick{{At: 3.33, Label: "0"}, {At: 17.06, Label: "8"}, {At: 99, Label: "0"}}
	picture := drawn(figure.Figure{XTicks: ticks, YTicks: ticks})
	for _, tick := range ticks[:2] {
		x, y := 60+10*tick.At, 300-10*tick.At
		columns, rows := image.Rect(int(x)-20, 0, int(x)+20, 360), image.Rect(0, int(y)-20, 460, int(y)+20)
		_, down := weigh(picture, columns.Intersect(image.Rect(0, 301, 460, 303)), blue)
		_, under := weigh(picture, columns.Intersect(image.Rect(0, 304, 460, 320)), blue)
		_, across := weigh(picture, rows.Intersect(image.Rect(55, 0, 59, 300)), blue)
		_, beside := weigh(picture, rows.Intersect(image.Rect(0, 0, 54, 300)), blue)
		near(t, "a lower tick", down.X, x, 0.5)
		near(t, "its label", under.X, x, 1.5)
		near(t, "a left tick", across.Y, y, 0.5)
		near(t, "its label", beside.Y, y, 1.5)
	}
	near(t, "the number of lower ticks", massOf(picture, image.Rect(0, 301, 460, 302), blue), 2, 0)
}

func TestALabelThatWouldBeCutIsLeftOut(t *testing.T) {
	picture := drawn(figure.Figure{XTicks: []figure.Tick{}, YTicks: []figure.Tick{{At: 10, Label: "-1.2345678"}}})
	near(t, "the label's ink", massOf(picture, image.Rect(0, 0, 54, 300), blue), 0, 0)
}

func TestACaptionKeepsOffLinesAndChangesSidesIfItMust(t *testing.T) {
	wall := figure.Shape{Ink: figure.Bad, Points: points(20, 0, 20, 30)}
	caption := figure.Shape{Kind: figure.Caption, Ink: figure.Good, Points: points(20, 15, 21, 15), Text: "x ≤ 4"}
	left, right := image.Rect(190, 130, 258, 170), image.Rect(262, 130, 330, 170)
	picture := bare(wall, caption)
	whole := massOf(picture, picture.Rect, green)
	if whole < 30 || massOf(picture, right, green) != whole {
		t.Errorf("%.0f of the caption's %.0f pixels are on its side", massOf(picture, right, green), whole)
	}
	blocked := []figure.Shape{wall, caption}
	for x := 21.0; x < 40; x++ {
		blocked = append(blocked, figure.Shape{Ink: figure.Bad, Points: points(x, 0, x, 30)})
	}
	near(t, "the caption on the other side", massOf(bare(blocked...), left, green), whole, 0.01)
}

func TestTheInsetTakesAFreeCorner(t *testing.T) {
	inset := &figure.Figure{Window: figure.Rect{Min: figure.Point{X: -1, Y: -1}, Max: figure.Point{X: 1, Y: 1}}}
	inset.Add(figure.Mark(figure.Point{}, "●", figure.Good, ""))
	placeWith := func(shapes ...figure.Shape) figure.Point {
		_, middle := weigh(drawn(figure.Figure{Bare: true, Inset: inset, Shapes: shapes}), layout.Plot, green)
		return middle
	}
	free, blocked := placeWith(), placeWith(figure.Mark(figure.Point{X: 35, Y: 25}, "●", figure.Bad, ""))
	if !(free.X > 350 && free.Y < 100 && blocked.X > 350 && blocked.Y > 200) {
		t.Errorf("the inset is at %v, and beside a marker at %v", free, blocked)
	}
}

func TestTheLegendHasASampleOfWhatIsSeenOnly(t *testing.T) {
	seen := figure.Shape{Ink: figure.Bad, Points: points(1, 1, 9, 9), Legend: "trail: " + strings.Repeat("too long ", 20)}
	picture := bare(seen, figure.Mark(figure.Point{X: 99}, "●", figure.Good, "far away"))
	near(t, "the sample's width", massOf(picture, image.Rect(20, 320, 21, 340), red), 1.8, 0.2)
	near(t, "the unseen marker", massOf(picture, layout.Legend, green), 0, 0)
	name := massOf(picture, layout.Legend, blue)
	if name < 30 || name != massOf(picture, image.Rect(32, 320, 70, 340), blue) {
		t.Errorf("the short name has %.0f pixels, or is not beside its sample", name)
	}
}

func TestEdgesAreBlendedIntoWhatIsBehind(t *testing.T) {
	f := figure.Figure{Bare: true, Window: window}
	f.Add(figure.Shape{Ink: figure.Bad, Points: points(0, 0, 40, 29)})
	picture := Draw(&f, layout, Look{Palette: &primaries, Behind: color.RGBA{R: 255, G: 255, B: 255}})
	shades := map[uint8]bool{}
	for _, number := range picture.Pix {
		c := picture.Palette[number].(color.RGBA)
		if number != 0 && (c.R != 255 || c.A != 255 || c.G != c.B) {
			t.Fatalf("%v is no mixture of red and white", c)
		}
		shades[c.G] = true
	}
	if len(shades) < 6 {
		t.Errorf("the line has %d shades", len(shades))
	}
}

func TestAnyFigureGivesAnImageWithinSixelsColours(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	odd := []float64{math.NaN(), math.Inf(1), math.Inf(-1), 1e300, -1e300, 0, 30, 40}
	number := func() float64 {
		if random.IntN(6) == 0 {
			return odd[random.IntN(len(odd))]
		}
		return 50*random.Float64() - 5
	}
	mostSeen := 0
	for range 40 {
		f := figure.Figure{Window: window, Stretched: random.IntN(2) == 0, XLabel: "x", YLabel: "𝒜\n", Inset: &figure.Figure{}}
		for range 80 {
			f.Add(figure.Shape{
				Kind: figure.Kind(random.IntN(int(figure.Text) + 1)), Ink: figure.Ink(random.IntN(int(figure.InkCount))),
				Points: points(number(), number(), number(), number(), number(), number())[random.IntN(3):],
				Text:   "★ x", Legend: "entry",
			})
		}
		size := image.Pt(1+random.IntN(300), 1+random.IntN(200))
		small := Layout{Size: size, Cell: image.Pt(5, 10), Plot: image.Rectangle{Max: size}, Legend: image.Rect(0, 0, size.X, 10)}
		picture := Draw(&f, small, Look{Palette: &figure.Dark})
		if len(picture.Palette) > 256 || int(slices.Max(picture.Pix)) >= len(picture.Palette) {
			t.Fatalf("%d colours, and a pixel of colour %d", len(picture.Palette), slices.Max(picture.Pix))
		}
		mostSeen = max(mostSeen, len(picture.Palette))
	}
	near(t, "the most colours", float64(mostSeen), 256, 0)
}

func TestBothAxesAreDrawnAlongThePlot(t *testing.T) {
	faintIsRed := figure.Palette{figure.Faint: 0xff0000}
	f := figure.Figure{Window: window, XTicks: []figure.Tick{}, YTicks: []figure.Tick{}}
	picture := Draw(&f, layout, Look{Palette: &faintIsRed})
	near(t, "the lower axis, just outside", massOf(picture, image.Rect(60, 300, 460, 305), red), 400, 1)
	near(t, "the left axis, with the corner", massOf(picture, image.Rect(55, 0, 60, 305), red), 301, 0.5)
}

func TestATextAtTheFootMovesIntoThePlotWhole(t *testing.T) {
	written := func(y float64) *image.Paletted {
		return bare(figure.Shape{Kind: figure.Text, Ink: figure.Bad, Points: points(10, y), Text: "λ"})
	}
	near(t, "its ink", massOf(written(0), layout.Plot, red), massOf(written(15), layout.Plot, red), 0.5)
}

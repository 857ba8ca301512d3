package export

import (
	"bytes"
	"fmt"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// palette gives every ink a colour of its own.
var palette = func() (p figure.Palette) {
	for ink := range p {
		p[ink] = 0x10f080 + uint32(ink)*0x040000 - uint32(ink)*0x000300
	}
	return p
}()

func points(coordinates ...float64) []figure.Point {
	var list []figure.Point
	for pair := range slices.Chunk(coordinates, 2) {
		list = append(list, figure.Point{X: pair[0], Y: pair[1]})
	}
	return list
}

func shape(kind figure.Kind, ink figure.Ink, coordinates ...float64) figure.Shape {
	return figure.Shape{Kind: kind, Ink: ink, Points: points(coordinates...)}
}

// A single picture has its plot from (44, 68) to (330, 270) on the page. With this
// window, the point (x, y) is then at (60 + 2x, 100 + 2y).
var window = figure.Around(points(-8, -16, 135, 85)...)

func sheetOf(figures ...figure.Figure) Sheet {
	var sheet Sheet
	for _, f := range figures {
		sheet.Pictures = append(sheet.Pictures, f.Fitted)
	}
	return sheet
}

func rendered(t *testing.T, sheet Sheet, ending string) []byte {
	t.Helper()
	file, err := Render(sheet, ending, &palette)
	must(t, err)
	return file
}

func printed(t *testing.T, sheet Sheet) page {
	t.Helper()
	return readSVG(t, rendered(t, sheet, ".svg"))
}

// drawn returns the page of some shapes in the window, without axes.
func drawn(t *testing.T, shapes ...figure.Shape) page {
	t.Helper()
	return printed(t, sheetOf(figure.Figure{Window: window, Bare: true, Shapes: shapes}))
}

func near(a, b figure.Point) bool { return a.Minus(b).Length() < 0.2 }

func (p page) inked(ink figure.Ink, filled bool) []path {
	return slices.DeleteFunc(slices.Clone(p.paths), func(p path) bool {
		return p.colour != palette[ink] || p.filled != filled
	})
}

func (p page) lines(ink figure.Ink) []path { return p.inked(ink, false) }
func (p page) areas(ink figure.Ink) []path { return p.inked(ink, true) }

func expectPaths(t *testing.T, got []path, want ...[]figure.Point) {
	t.Helper()
	same := func(p path, points []figure.Point) bool { return slices.EqualFunc(p.points, points, near) }
	if !slices.EqualFunc(got, want, same) {
		t.Errorf("got the paths %v, want %v", got, want)
	}
}

func (p page) texts() []string {
	var texts []string
	for _, l := range p.labels {
		texts = append(texts, l.text)
	}
	return texts
}

func (p page) label(t *testing.T, text string) label {
	t.Helper()
	at := slices.Index(p.texts(), text)
	if at < 0 {
		t.Fatalf("%q is not among %q", text, p.texts())
	}
	return p.labels[at]
}

// digit is the width of a digit in small type, since those of DejaVu Sans are 1303/2048 of the size.
const digit = 7.5 * 1303 / 2048

// expectMiddle requires a label of digits in small type to be centred on a place.
func (p page) expectMiddle(t *testing.T, text string, x, y float64) {
	t.Helper()
	l := p.label(t, text)
	middle := l.start.Plus(l.along.Times(digit * float64(len(text)) / 2)).Plus(l.up.Times(7.5 / 2))
	if !near(middle, figure.Point{X: x, Y: y}) {
		t.Errorf("%q is centred on %v, want (%v, %v)", text, middle, x, y)
	}
}

// flag is a figure without any symmetry: a pole on a dashed foot, with a pennant at its top right.
func flag() figure.Figure {
	pole := shape(figure.Line, figure.Boundary, 10, 0, 10, 80)
	pole.Weight = 2
	caption := figure.Shape{Kind: figure.Text, Ink: figure.Good, Points: points(90, 10), Text: "77"}
	return figure.Figure{Window: window, YLabel: "888", Shapes: []figure.Shape{
		shape(figure.Dashed, figure.Path, 10, 0, 70, 0, 70, 5),
		pole,
		shape(figure.Area, figure.Bad, 10, 80, 10, 50, 60, 80),
		caption,
	}}
}

func TestAShapeIsInItsPlaceAndColourInEveryVectorFormat(t *testing.T) {
	for ending, read := range readers {
		t.Run(ending, func(t *testing.T) {
			p := read(t, rendered(t, sheetOf(flag()), ending))
			expectPaths(t, p.areas(figure.Paper), points(0, 0, 340, 0, 340, 306, 0, 306))
			expectPaths(t, p.areas(figure.Bad), points(80, 260, 80, 200, 180, 260))
			expectPaths(t, p.lines(figure.Boundary), points(80, 100, 80, 260))
			expectPaths(t, p.lines(figure.Path), points(80, 100, 200, 100, 200, 110))
			if t.Failed() {
				return
			}
			if pole := p.lines(figure.Boundary)[0]; pole.width != 2.2 || len(pole.dashes) > 0 {
				t.Errorf("the pole is %+v", pole)
			}
			if foot := p.lines(figure.Path)[0]; foot.width != 1.1 || !slices.Equal(foot.dashes, []float64{4, 2.5}) {
				t.Errorf("the foot is %+v", foot)
			}
			if !near(p.size, figure.Point{X: 340, Y: 306}) {
				t.Errorf("the page is %v", p.size)
			}
		})
	}
}

func TestTextIsInItsPlaceAndUprightInEveryVectorFormat(t *testing.T) {
	right, up, left := figure.Point{X: 1}, figure.Point{Y: 1}, figure.Point{X: -1}
	for ending, read := range readers {
		t.Run(ending, func(t *testing.T) {
			p := read(t, rendered(t, sheetOf(flag()), ending))
			p.expectMiddle(t, "77", 240+digit, 120)
			if l := p.label(t, "77"); !near(l.along, right) || !near(l.up, up) || l.colour != palette[figure.Good] {
				t.Errorf("the caption is %+v", l)
			}
			p.expectMiddle(t, "888", 7, 169)
			if l := p.label(t, "888"); !near(l.along, up) || !near(l.up, left) {
				t.Errorf("the name of the vertical axis is %+v", l)
			}
		})
	}
}

func TestAShapeIsInItsPlaceAndColourInAPNG(t *testing.T) {
	image, err := png.Decode(bytes.NewReader(rendered(t, sheetOf(flag()), ".png")))
	must(t, err)
	// There are three pixels to a point, and rows count from the top.
	if size := image.Bounds().Size(); size.X != 3*340 || size.Y != 3*306 {
		t.Fatalf("the image is %v", size)
	}
	for name, c := range map[string]struct {
		x, y int
		ink  figure.Ink
	}{
		"the pennant":             {90, 210, figure.Bad},
		"its tip":                 {170, 258, figure.Bad},
		"below its slanting edge": {170, 210, figure.Paper},
		"the pole":                {80, 150, figure.Boundary},
		"beside the pole":         {83, 150, figure.Paper},
		"the first dash":          {83, 100, figure.Path},
		"the first gap":           {85, 100, figure.Paper},
		"the corner of the page":  {0, 1, figure.Paper},
	} {
		red, green, blue, _ := image.At(3*c.x, 3*(306-c.y)).RGBA()
		if got := red>>8<<16 | green>>8<<8 | blue>>8; got != palette[c.ink] {
			t.Errorf("%s is %06x, want %06x", name, got, palette[c.ink])
		}
	}
}

func TestPanelsFillRowsFromTheTopLeft(t *testing.T) {
	for count, layout := range map[int]struct{ columns, rows int }{2: {2, 1}, 3: {3, 1}, 4: {2, 2}, 5: {3, 2}} {
		var sheet Sheet
		for i := range count {
			if i < 2 {
				f := figure.Figure{Title: fmt.Sprint("panel ", i)}
				sheet.Pictures = append(sheet.Pictures, f.Fitted)
			} else {
				sheet.Charts = append(sheet.Charts, figure.Chart{Title: fmt.Sprint("panel ", i), To: 1})
			}
		}
		p := printed(t, sheet)
		if want := (figure.Point{X: 340 * float64(layout.columns), Y: 290*float64(layout.rows) + 16}); p.size != want {
			t.Errorf("%d panels: the page is %v, want %v", count, p.size, want)
		}
		for i := range count {
			column, row := float64(i%layout.columns), float64(layout.rows-1-i/layout.columns)
			want := figure.Point{X: 340*column + 44, Y: 290*row + 279 - 9.5/2}
			if got := p.label(t, fmt.Sprint("panel ", i)).start; !near(got, want) {
				t.Errorf("%d panels: title %d starts at %v, want %v", count, i, got, want)
			}
		}
	}
}

func TestAPictureIsMadeForTheRoomThatItGets(t *testing.T) {
	// The axes and the title take 54×48 points, and each of two to four rows of legend 10 more.
	for page, want := range map[figure.Size]figure.Size{
		{}:                        {Width: 286, Height: 202},
		{Width: 200, Height: 216}: {Width: 146, Height: 122},
		{Width: 110, Height: 136}: {Width: 56, Height: 52},
	} {
		var got figure.Size
		made := func(room figure.Size) *figure.Figure {
			got = room
			return &figure.Figure{}
		}
		printed(t, Sheet{Size: page, Pictures: []func(figure.Size) *figure.Figure{made}})
		want.PixelsPerDot = 4
		if got != want {
			t.Errorf("on a page of %v: %v, want %v", page, got, want)
		}
	}
}

func TestASizeThatIsTooSmallIsRefused(t *testing.T) {
	for _, size := range []figure.Size{{Width: 219, Height: 900}, {Width: 900, Height: 255}} {
		_, err := Render(Sheet{Size: size, Charts: make([]figure.Chart, 4)}, ".svg", &palette)
		if err == nil || err.Error() != "that size is too small for 4 panels" {
			t.Errorf("%v: %v", size, err)
		}
	}
}

func TestHeadingsAreShortenedToTheirRoom(t *testing.T) {
	sheet := sheetOf(figure.Figure{Title: strings.Repeat("2", 99), Note: strings.Repeat("3", 99)})
	sheet.Heading = strings.Repeat("1", 999)
	p := printed(t, sheet)
	// The ellipsis is as wide as the type is large. The heading has 324 points, and the note 60% of 286.
	heading := p.label(t, strings.Repeat("1", int(math.Floor((324-7.5)/digit)))+"…")
	note := p.label(t, strings.Repeat("3", 34)+"…")
	noteWidth := 34*digit + 7.5
	p.label(t, strings.Repeat("2", int((286-noteWidth-6-9.5)/(digit*9.5/7.5)))+"…")
	if !near(heading.start, figure.Point{X: 8, Y: 296 - 3.75}) {
		t.Errorf("the heading starts at %v", heading.start)
	}
	if !near(note.start, figure.Point{X: 330 - noteWidth, Y: 279 - 3.75}) {
		t.Errorf("the note starts at %v", note.start)
	}
}

func TestMarkupInATitleStaysText(t *testing.T) {
	const markup = `</text><b>& \input{x} (1%) $_#^~ λ`
	for ending, want := range map[string]string{
		".svg": markup,
		".pdf": markup,
		".tex": `${<}$/text${>}$${<}$b${>}$\& ${\backslash}$input\{x\} (1\%) \$\_\#${\wedge}$${\sim}$ ${\lambda}$`,
	} {
		p := readers[ending](t, rendered(t, Sheet{Heading: markup + "\x1b"}, ending))
		if !slices.Equal(p.texts(), []string{want}) {
			t.Errorf("%s: %q, want %q", ending, p.texts(), want)
		}
	}
}

func TestCharactersThatAFormatLacksAreReplaced(t *testing.T) {
	for ending, want := range map[string]string{".pdf": "é É ð ½ ∈ \ufffd", ".tex": "é E ? 1/2 in ?"} {
		p := readers[ending](t, rendered(t, Sheet{Heading: "é É ð ½ ∈ 😀"}, ending))
		if !slices.Equal(p.texts(), []string{want}) {
			t.Errorf("%s: %q, want %q", ending, p.texts(), want)
		}
	}
}

func TestAFileNamesWhatItsReaderNeeds(t *testing.T) {
	for ending, parts := range map[string][]string{
		".svg": {"font-family:DejaVu Sans,Verdana,sans-serif;"},
		".pdf": {"%PDF-", "/FontFile2"},
		".tex": {`\usepackage{pgf}`, "papersize={344pt,310pt}", "\\end{pgfpicture}}\\dikinend\n"},
	} {
		file := rendered(t, Sheet{Heading: "a"}, ending)
		for _, part := range parts {
			if !bytes.Contains(file, []byte(part)) {
				t.Errorf("%s lacks %s", ending, part)
			}
		}
	}
}

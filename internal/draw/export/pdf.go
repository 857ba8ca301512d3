package export

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"io"
	"math"
	"strings"
	"unicode"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-pdf/fpdf"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// pdf is a canvas whose text is Unicode. That of gonum/plot knows only
// Windows-1252, which has no Greek. It draws straight paths and no images.
type pdf struct {
	*fpdf.Fpdf
	width, height vg.Length
	// saved holds the origin and angle that each Push found. Only text is ever turned.
	saved  []placement
	placed placement
}

// These are the library's names for the ways to paint a path.
const stroked, filled = "D", "F"

type placement struct {
	origin vg.Point
	angle  float64
}

func newPDF(width, height vg.Length) *pdf {
	size := fpdf.SizeType{Wd: float64(width), Ht: float64(height)}
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: size})
	doc.AddUTF8FontFromBytes("sans", "", bytes.Clone(dejavusans.TTF))
	doc.AddPage()
	doc.SetLineJoinStyle("round")
	return &pdf{Fpdf: doc, width: width, height: height}
}

// onPage measures from the top, as the library does.
func (p *pdf) onPage(at vg.Point) (x, y float64) {
	sin, cos := math.Sincos(p.placed.angle)
	x = float64(p.placed.origin.X) + cos*float64(at.X) - sin*float64(at.Y)
	y = float64(p.height-p.placed.origin.Y) - sin*float64(at.X) - cos*float64(at.Y)
	return x, y
}

func (p *pdf) Size() (width, height vg.Length) { return p.width, p.height }
func (p *pdf) SetLineWidth(width vg.Length)    { p.Fpdf.SetLineWidth(float64(width)) }
func (p *pdf) Push()                           { p.saved = append(p.saved, p.placed) }
func (p *pdf) Rotate(angle float64)            { p.placed.angle += angle }
func (p *pdf) Stroke(path vg.Path)             { p.trace(path, stroked) }
func (p *pdf) Fill(path vg.Path)               { p.trace(path, filled) }
func (p *pdf) Scale(_, _ float64)              { p.SetError(errors.ErrUnsupported) }

func (p *pdf) DrawImage(vg.Rectangle, image.Image) { p.SetError(errors.ErrUnsupported) }

func (p *pdf) Pop() {
	last := len(p.saved) - 1
	p.placed, p.saved = p.saved[last], p.saved[:last]
}

func (p *pdf) Translate(by vg.Point) {
	x, y := p.onPage(by)
	p.placed.origin = vg.Point{X: vg.Length(x), Y: p.height - vg.Length(y)}
}

func (p *pdf) SetLineDash(pattern []vg.Length, offset vg.Length) {
	lengths := make([]float64, len(pattern))
	for i, length := range pattern {
		lengths[i] = float64(length)
	}
	p.SetDashPattern(lengths, float64(offset))
}

func (p *pdf) SetColor(c color.Color) {
	r, g, b, _ := c.RGBA()
	for _, set := range []func(r, g, b int){p.SetDrawColor, p.SetFillColor, p.SetTextColor} {
		set(int(r>>8), int(g>>8), int(b>>8))
	}
}

func (p *pdf) trace(path vg.Path, style string) {
	for _, part := range path {
		switch part.Type {
		case vg.MoveComp:
			p.MoveTo(p.onPage(part.Pos))
		case vg.LineComp:
			p.LineTo(p.onPage(part.Pos))
		case vg.CloseComp:
			p.ClosePath()
		default:
			p.SetError(errors.ErrUnsupported)
		}
	}
	p.DrawPath(style)
}

func (p *pdf) FillString(face font.Face, at vg.Point, text string) {
	x, y := p.onPage(at)
	p.SetFont("sans", "", float64(face.Font.Size))
	p.TransformBegin()
	p.TransformRotate(p.placed.angle*180/math.Pi, x, y)
	// The library takes only the basic plane of Unicode.
	p.Text(x, y, strings.Map(func(r rune) rune { return min(r, unicode.ReplacementChar) }, text))
	p.TransformEnd()
}

func (p *pdf) WriteTo(w io.Writer) (int64, error) {
	var file bytes.Buffer
	if err := p.Output(&file); err != nil {
		return 0, err
	}
	return file.WriteTo(w)
}

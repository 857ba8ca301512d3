package export

import (
	"bytes"
	"errors"
	"io"
	"math"
	"testing"

	"gonum.org/v1/plot/vg"

	"github.com/dikin/dikin/internal/draw/figure"
)

func TestAPDFCanvasComposesAndUndoesItsTransformations(t *testing.T) {
	var line vg.Path
	line.Move(vg.Point{})
	line.Line(vg.Point{X: 10, Y: 5})
	canvas := newPDF(100, 200)
	canvas.Translate(vg.Point{X: 30, Y: 40})
	canvas.Push()
	// This turn takes (1, 0) to (0.6, 0.8).
	canvas.Rotate(math.Atan2(4, 3))
	canvas.Translate(vg.Point{X: 5})
	canvas.Stroke(line)
	canvas.Pop()
	canvas.Stroke(line)

	var file bytes.Buffer
	_, err := canvas.WriteTo(&file)
	must(t, err)
	p := readPDF(t, file.Bytes())
	expectPaths(t, p.paths, points(33, 44, 35, 55), points(30, 40, 40, 45))
	if p.size != (figure.Point{X: 100, Y: 200}) {
		t.Errorf("the page is %v", p.size)
	}
}

func TestAPDFCanvasReportsWhatItCannotDraw(t *testing.T) {
	for name, draw := range map[string]func(*pdf){
		"a scaling": func(p *pdf) { p.Scale(2, 2) },
		"an image":  func(p *pdf) { p.DrawImage(vg.Rectangle{}, nil) },
		"an arc":    func(p *pdf) { p.Stroke(vg.Path{{Type: vg.ArcComp}}) },
	} {
		canvas := newPDF(100, 100)
		draw(canvas)
		_, err := canvas.WriteTo(io.Discard)
		if !errors.Is(err, errors.ErrUnsupported) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

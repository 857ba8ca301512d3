package pixels

import (
	"fmt"
	"image"
	"math"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/raster"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// viewing works a gallery whose frames have a step's number, a figure that moves with it, and one that does not.
type viewing struct {
	*uitest.Driver
	t       *testing.T
	gallery *Gallery
	style   Style
}

// view runs a test once the first step is shown.
func view(t *testing.T, medium Medium, test func(v *viewing)) {
	synctest.Test(t, func(t *testing.T) {
		v := &viewing{t: t, gallery: NewGallery(frameAt(0)), style: Style{medium, raster.Look{Palette: &figure.Dark}}}
		update := func(msg tea.Msg) tea.Cmd {
			if next, is := msg.(Continuation); is {
				return next()
			}
			return nil
		}
		v.Driver = uitest.Drive(t, uitest.Model{Update: update}).KeepTime()
		v.present(1).Wait(time.Second)
		test(v)
	})
}

var (
	kittyMedium = Medium{Protocol: kittyProtocol, Cell: image.Pt(10, 20)}
	sixelMedium = Medium{Protocol: sixelProtocol, Cell: image.Pt(10, 20)}
)

func frameAt(step int) *grid.Grid {
	frame := grid.New(20, 3, &grid.Theme{Palette: &figure.Dark, PixelsPerDot: 5})
	title, panes := frame.View().SplitTop(1)
	title.Print(0, 0, fmt.Sprint("step ", step), grid.Style{})
	for i, x := range []float64{float64(step), 50} {
		f := &figure.Figure{Title: fmt.Sprint(step), Bare: true, Window: figure.Rect{Max: figure.Point{X: 100, Y: 1}}}
		f.Add(figure.Shape{Points: []figure.Point{{X: x}, {X: x, Y: 1}, {X: math.NaN()}}})
		pane := panes.Sub(10*i, 0, 10, 2)
		pane.Print(0, 0, "dots", grid.Style{})
		pane.Offer(grid.Offer{Figure: f, Area: pane.Rect, Plot: pane.Rect})
	}
	return frame
}

func (v *viewing) present(step int) *uitest.Driver {
	return v.Run(v.gallery.Present(frameAt(step), v.style, false))
}

// shows requires a step, and so many of its two figures as images. The others must have their dots.
func (v *viewing) shows(step, images int) {
	v.t.Helper()
	text := v.gallery.Frame().Text()
	got := []any{strings.Fields(text)[1], len(v.gallery.View().Images), strings.Count(text, "dots")}
	uitest.Equal(v.t, "step, images and dots", got, []any{fmt.Sprint(step), images, 2 - images})
	if images < 2 || v.style.isSixel() {
		return
	}
	picture, err := decodePNG(v.gallery.pieces[0].data)
	if err != nil {
		v.t.Fatal(err)
	}
	if _, _, _, opacity := picture.At(step, 10).RGBA(); opacity == 0 {
		v.t.Errorf("the image beside step %d is another step's", step)
	}
}

func TestAFrameWaitsForItsImagesAndOnlyWhatChangedIsPainted(t *testing.T) {
	view(t, kittyMedium, func(v *viewing) {
		before := v.gallery.View().Images
		v.Lag()
		v.present(10)
		v.shows(1, 2)
		v.Finish()
		v.shows(10, 2)
		after := v.gallery.View().Images
		uitest.Equal(t, "kept", []bool{before[0] == after[0], before[1] == after[1]}, []bool{false, true})
		uitest.Equal(t, "nothing to do", v.gallery.Present(frameAt(10), v.style, false) == nil, true)
	})
}

// paintingOf takes the painting out of the commands for a frame, and starts the rest.
func (v *viewing) paintingOf(step int) tea.Cmd {
	batch := v.gallery.Present(frameAt(step), v.style, false)().(tea.BatchMsg)
	v.Run(batch[1])
	return batch[0]
}

func TestAFrameGoesInDotsIfItsImageIsLate(t *testing.T) {
	view(t, kittyMedium, func(v *viewing) {
		painting := v.paintingOf(10)
		v.Wait(150 * time.Millisecond)
		v.shows(10, 1)
		v.Run(painting)
		v.shows(10, 2)
	})
}

func TestALateImageIsNotShownBesideALaterStep(t *testing.T) {
	view(t, kittyMedium, func(v *viewing) {
		painting := v.paintingOf(10)
		v.present(20).Wait(150 * time.Millisecond)
		v.shows(20, 1)
		next := painting().(Continuation)()
		v.shows(20, 1)
		v.Run(next)
		v.shows(20, 2)
	})
}

func TestFramesThatComeFasterThanImagesAreSkipped(t *testing.T) {
	view(t, kittyMedium, func(v *viewing) {
		painting := v.paintingOf(10)
		v.present(20)
		v.present(30)
		next := painting().(Continuation)()
		v.shows(10, 2)
		v.Run(next).Wait(time.Second)
		v.shows(30, 2)
	})
}

func TestAHeldKeyGetsDotsWhereImagesCannotKeepUp(t *testing.T) {
	remote := kittyMedium
	remote.IsRemote = true
	for medium, images := range map[Medium]int{kittyMedium: 2, sixelMedium: 1, remote: 1} {
		view(t, medium, func(v *viewing) {
			for step := 2; step <= 5; step++ {
				v.present(step).Wait(200 * time.Millisecond)
				v.shows(step, 2)
			}
			for step := 10; step <= 20; step++ {
				v.present(step).Wait(30 * time.Millisecond)
			}
			v.shows(20, images)
			v.Wait(150 * time.Millisecond)
			v.shows(20, 2)
		})
	}
	uitest.Equal(t, "a dense screen of 200×60", Medium{Protocol: kittyProtocol, Cell: image.Pt(20, 40)}.isFluent(7000), false)
}

func TestSixelsLastBandHoldsNothing(t *testing.T) {
	offer := grid.Offer{
		Area: grid.Rect{X: 1, Y: 2, W: 30, H: 10}, Plot: grid.Rect{X: 7, Y: 2, W: 24, H: 7}, Legend: grid.Rect{X: 2, Y: 10, W: 28, H: 2},
	}
	uitest.Equal(t, "the layout", sixelMedium.layoutOf(offer), raster.Layout{
		Size: image.Pt(300, 200), Cell: image.Pt(10, 20), Plot: image.Rect(60, 0, 300, 138), Legend: image.Rect(10, 158, 290, 198),
	})
}

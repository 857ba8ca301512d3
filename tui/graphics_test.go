package tui

import (
	"image/color"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	tea "charm.land/bubbletea/v2"
	uv "github.com/charmbracelet/ultraviolet"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/tui/internal/pixels"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// withImages makes the program's terminal one that has a protocol, with cells of 10×20 pixels.
func (p program) withImages(protocol tea.ImageProtocol) program {
	p.app.terminal = pixels.NewTerminal(func(string) string { return "" })
	p.app.terminal.Ask()
	p.Resize(120, 36).Send(p.app.terminal.Filter(uv.CellSizeEvent{Width: 10, Height: 20}))
	p.Send(tea.TerminalVersionMsg{Name: "ghostty 1.1"})
	p.Send(tea.ImageSupportMsg{Protocol: protocol})
	p.Send(uv.PrimaryDeviceAttributesEvent{})
	return p
}

// inPixels runs a test on the overview, which has a picture and three charts.
func inPixels(t *testing.T, protocol tea.ImageProtocol, test func(t *testing.T, p program)) {
	synctest.Test(t, func(t *testing.T) {
		p := exploring(t, "pentagon", "", 111)
		p.KeepTime()
		test(t, p.withImages(protocol).rested())
	})
}

func (p program) rested() program {
	p.Wait(time.Second)
	return p
}

func (p program) images() []tea.Image { return p.app.View().Images }

func TestTheDrawingKeyGoesRoundWhatTheTerminalCanShow(t *testing.T) {
	inPixels(t, tea.ImageProtocolKitty, func(t *testing.T, p program) {
		for _, want := range []struct {
			style    string
			images   int
			hasLines bool
		}{{"dots", 0, false}, {"lines", 0, true}, {"pixels", 4, false}} {
			p.Keys("D").Shows("Drawing: " + want.style)
			uitest.Equal(t, "images in "+want.style, len(p.rested().images()), want.images)
			uitest.Equal(t, "lines in "+want.style, p.app.theme.Lines, want.hasLines)
			uitest.Equal(t, "the command", strings.HasSuffix(p.Keys("C").Clipboard, " --graphics="+want.style), true)
		}
	})
	atHome(t).Keys("D").Shows("Drawing: lines").Keys("D").Shows("Drawing: dots. No pixels:").Keys("D").Shows("Drawing: lines")
	ascii := open(t, launch.Options{Look: launch.Look{ASCII: true, Graphics: launch.Pixels}})
	ascii.Shows("No pixels: the screen is kept to ASCII").Keys("D").Shows("Drawing: lines, since")
	uitest.Equal(t, "lines in ASCII", ascii.app.theme.Lines, true)
}

func TestNoImageHidesADialog(t *testing.T) {
	inPixels(t, tea.ImageProtocolKitty, func(t *testing.T, p program) {
		uitest.Equal(t, "under the dialog", len(p.after("x").images()), 0)
		uitest.Equal(t, "later", len(p.rested().images()), 0)
		uitest.Equal(t, "afterwards", len(p.after("esc").rested().images()), 4)
	})
}

func TestARunPlaysInDotsOnSixelOnly(t *testing.T) {
	for protocol, want := range map[tea.ImageProtocol]int{tea.ImageProtocolSixel: 0, tea.ImageProtocolKitty: 4} {
		inPixels(t, protocol, func(t *testing.T, p program) {
			p.Keys(", , , , , , space").Wait(1500 * time.Millisecond).Shows("step 113 ")
			uitest.Equal(t, "playing", len(p.images()), want)
			uitest.Equal(t, "paused", len(p.after("space").rested().images()), 4)
		})
	}
}

func TestImagesFollowTheFontAndTheBackground(t *testing.T) {
	inPixels(t, tea.ImageProtocolKitty, func(t *testing.T, p program) {
		before := p.images()[0].Image
		p.Send(p.app.terminal.Filter(uv.CellSizeEvent{Width: 7, Height: 17}))
		uitest.Equal(t, "a dot and a row", []float64{p.app.theme.PixelsPerDot, p.app.theme.PixelsPerRow}, []float64{3.5, 17})
		uitest.Equal(t, "the same image", p.rested().images()[0].Image == before, false)

		cream := color.RGBA{R: 0xfd, G: 0xf6, B: 0xe3, A: 0xff}
		p.Send(tea.BackgroundColorMsg{Color: cream})
		uitest.Equal(t, "the terminal's paper", p.app.pixelStyle().Behind, cream)
		uitest.Equal(t, "a theme's paper", p.after("T").app.pixelStyle().Behind, color.RGBA{R: 0x14, G: 0x16, B: 0x1c})
	})
}

func TestAStudentIsNeverAskedAboutImages(t *testing.T) {
	inClass(t, launch.Options{}, func(_, student program) {
		student.Keys("esc D D").Shows("No pixels: a class is sent dots")
		uitest.Equal(t, "a question", student.app.askForPixels() == nil, true)
	})
}

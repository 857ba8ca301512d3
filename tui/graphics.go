package tui

import (
	"errors"
	"image/color"
	"slices"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/raster"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/tui/internal/pixels"
	"github.com/dikin/dikin/tui/internal/ui"
)

var (
	errASCII    = errors.New("the screen is kept to ASCII")
	errNoColour = errors.New("colour is turned off")
)

// possibleMedium returns how pixels would be shown if they were chosen, or why they cannot be.
func (a *app) possibleMedium() (pixels.Medium, error) {
	switch {
	case a.look.ASCII:
		return pixels.Medium{}, errASCII
	case a.profile <= colorprofile.ASCII:
		return pixels.Medium{}, errNoColour
	}
	return a.terminal.Medium(a.Width, a.Height, a.insistsOnPixels)
}

func (a *app) wantsPixels() bool {
	return a.look.Graphics != launch.Dots && a.look.Graphics != launch.Lines
}

// keepToASCII does so if there is a reason, and tells the way out.
func (a *app) keepToASCII(reason string) {
	if reason == "" {
		return
	}
	a.doubtsUnicode = true
	a.setGraphics(launch.Lines)
	a.Tell(figure.Accent, "Plain ASCII, since "+reason+". D tries dots.")
}

// askForPixels leaves the terminal in peace if they are not wanted.
func (a *app) askForPixels() tea.Cmd {
	if a.look.ASCII || !a.wantsPixels() {
		return nil
	}
	return a.terminal.Ask()
}

// chooseMedium follows the user's choice and the terminal's replies. A user who asked for pixels is told why
// they get none, once for each reason.
func (a *app) chooseMedium() {
	medium, err := a.possibleMedium()
	if !a.wantsPixels() {
		medium = pixels.Medium{}
	}
	if medium != a.medium {
		a.setMedium(medium)
	}
	isKnown := a.terminal.HasAnswered() || a.look.ASCII
	if a.look.Graphics == launch.Pixels && isKnown && err != nil && !errors.Is(err, a.toldRefusal) {
		a.toldRefusal = err
		a.Tell(figure.Warning, "No pixels: "+err.Error()+".")
	}
}

// pixelStyle is of use only while there is a medium.
func (a *app) pixelStyle() pixels.Style {
	behind := a.background
	if a.theme.Opaque || behind.A == 0 {
		red, green, blue := a.theme.Palette.RGB(figure.Paper)
		behind = color.RGBA{R: red, G: green, B: blue}
	}
	return pixels.Style{
		Medium: a.medium,
		Look:   raster.Look{Palette: a.theme.Palette, Behind: behind, Thick: a.theme.Thick},
	}
}

var graphicsMeanings = map[string]string{
	launch.Pixels: "Drawing: pixels",
	launch.Dots:   "Drawing: dots",
	launch.Lines:  "Drawing: lines for charts, and dots for pictures",
}

// changeGraphics goes round the styles that the terminal can show.
func (a *app) changeGraphics() tea.Cmd {
	if a.look.ASCII && !a.doubtsUnicode {
		a.Tell(figure.Accent, "Drawing: lines, since "+errASCII.Error())
		return nil
	}
	styles := []string{launch.Dots, launch.Lines}
	if _, err := a.possibleMedium(); err == nil {
		styles = append(styles, launch.Pixels)
	}
	present := a.look.Graphics
	if a.medium != (pixels.Medium{}) {
		present = launch.Pixels
	}
	at := max(0, slices.Index(styles, present))
	a.setGraphics(styles[ui.Cycle(at, 1, len(styles))])

	question := a.terminal.Ask()
	meaning := graphicsMeanings[a.look.Graphics]
	_, refusal := a.possibleMedium()
	if a.look.Graphics == launch.Dots && refusal != nil && a.terminal.HasAnswered() {
		meaning += ". No pixels: " + refusal.Error()
	}
	a.Tell(figure.Accent, meaning)
	return question
}

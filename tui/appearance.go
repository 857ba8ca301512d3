package tui

import (
	"image/color"
	"slices"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/pixels"
	"github.com/dikin/dikin/tui/internal/ui"
)

// appearance makes the theme from the user's choice and from what the terminal says of itself.
type appearance struct {
	look            launch.Look
	isLightTerminal bool
	// doubtsUnicode says that ASCII was a guess, which lasts only while lines are chosen.
	doubtsUnicode bool
	// background is the terminal's own, and clear until it has told it.
	background color.RGBA
	profile    colorprofile.Profile
	// medium is zero unless figures are shown as pixels.
	medium pixels.Medium
	theme  *grid.Theme
}

func newAppearance(look launch.Look, isLightTerminal bool) appearance {
	a := appearance{look: look, isLightTerminal: isLightTerminal, profile: colorprofile.TrueColor}
	a.makeTheme()
	return a
}

func (a *appearance) setBackground(background tea.BackgroundColorMsg) {
	a.isLightTerminal = !background.IsDark()
	if background.Color != nil {
		a.background = color.RGBAModel.Convert(background.Color).(color.RGBA)
	}
	a.makeTheme()
}

func (a *appearance) setProfile(profile colorprofile.Profile) {
	a.profile = profile
	a.makeTheme()
}

func (a *appearance) setMedium(medium pixels.Medium) {
	a.medium = medium
	a.makeTheme()
}

func (a *appearance) setGraphics(style string) {
	a.look.Graphics = style
	if a.doubtsUnicode {
		a.look.ASCII = style == launch.Lines
	}
	a.makeTheme()
}

func (a *appearance) setPresenting(on bool) {
	a.look.Present = on
	a.makeTheme()
}

func (a *appearance) nextTheme() {
	at := max(0, slices.Index(launch.Themes, a.look.Theme))
	a.look.Theme = launch.Themes[ui.Cycle(at, 1, len(launch.Themes))]
	a.makeTheme()
}

// palettes has those of the themes that paint their own background.
var palettes = map[string]*figure.Palette{"dark": &figure.Dark, "light": &figure.Light, "projector": &figure.Projector}

// makeTheme keeps the terminal's own background unless a theme was chosen, or the user presents.
func (a *appearance) makeTheme() {
	palette, isOpaque := palettes[a.look.Theme]
	switch {
	case isOpaque:
	case a.look.Present:
		palette, isOpaque = &figure.Projector, true
	case a.isLightTerminal:
		palette = &figure.Light
	default:
		palette = &figure.Dark
	}
	isProjected := a.look.Present || palette == &figure.Projector
	a.theme = &grid.Theme{
		Palette: palette,
		Opaque:  isOpaque,
		Profile: a.profile,
		ASCII:   a.look.ASCII,
		Thick:   isProjected,
		Lines:   a.look.ASCII || a.look.Graphics == launch.Lines,
		// A cell is two dots wide.
		PixelsPerDot: float64(a.medium.Cell.X) / 2,
		PixelsPerRow: float64(a.medium.Cell.Y),
	}
}

// printPalette is light unless a theme was chosen.
func (a *appearance) printPalette() *figure.Palette {
	if a.theme.Opaque {
		return a.theme.Palette
	}
	return &figure.Light
}

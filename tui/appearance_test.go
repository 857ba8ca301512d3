package tui

import (
	"fmt"
	"image/color"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// The colours of the program's name, and of the paper, as a terminal is told them.
const (
	darkName       = "38;2;79;214;232"
	lightName      = "38;2;0;122;153"
	projectorName  = "38;2;0;72;224"
	darkPaper      = "48;2;20;22;28"
	whitePaper     = "48;2;255;255;255"
	terminalsPaper = ""
)

// wears requires the colours of the name on the home screen.
func (p program) wears(t *testing.T, ink, paper string) {
	t.Helper()
	before, _, _ := strings.Cut(p.app.View().Content, "d i k i n")
	style := before[strings.LastIndex(before, "\x1b["):]
	isPainted := strings.Contains(style, "48;2;")
	if !strings.Contains(style, ink) || !strings.Contains(style, paper) || isPainted != (paper != terminalsPaper) {
		t.Errorf("the name is written in %q, want the ink %q on the paper %q", style, ink, paper)
	}
}

func TestEachThemeGivesItsColours(t *testing.T) {
	for _, c := range []struct {
		look          launch.Look
		lightTerminal bool
		ink, paper    string
	}{
		{launch.Look{}, false, darkName, terminalsPaper},
		{launch.Look{Theme: "auto"}, true, lightName, terminalsPaper},
		{launch.Look{Theme: "dark"}, true, darkName, darkPaper},
		{launch.Look{Theme: "light"}, false, lightName, whitePaper},
		{launch.Look{Theme: "projector"}, false, projectorName, whitePaper},
		{launch.Look{Present: true}, false, projectorName, whitePaper},
		{launch.Look{Theme: "dark", Present: true}, false, darkName, darkPaper},
	} {
		open(t, launch.Options{Look: c.look, LightTerminal: c.lightTerminal}).wears(t, c.ink, c.paper)
	}
}

func TestTheThemeKeyGoesRoundTheThemes(t *testing.T) {
	p := open(t, launch.Options{})
	p.Keys("T").Shows("Theme: dark")
	p.wears(t, darkName, darkPaper)
	p.Keys("T").Shows("Theme: light")
	p.wears(t, lightName, whitePaper)
	p.Keys("T").Shows("Theme: projector")
	p.wears(t, projectorName, whitePaper)
	p.Keys("T").Shows("Theme: auto")
	p.wears(t, darkName, terminalsPaper)
}

func TestTheTerminalsAnswersChangeTheColours(t *testing.T) {
	p := atHome(t)
	p.Send(tea.BackgroundColorMsg{Color: color.White})
	p.wears(t, lightName, terminalsPaper)
	p.Send(tea.ColorProfileMsg{Profile: colorprofile.ANSI256})
	p.wears(t, "38;5;", terminalsPaper)
}

func TestLinesAreThickOnlyOnAProjector(t *testing.T) {
	for look, want := range map[launch.Look]bool{
		{}: false, {Theme: "light"}: false, {Theme: "projector"}: true, {Theme: "dark", Present: true}: true,
	} {
		uitest.Equal(t, fmt.Sprintf("%+v", look), newAppearance(look, false).theme.Thick, want)
	}
}

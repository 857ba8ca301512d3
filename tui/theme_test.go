package tui

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/launch"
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
func (d driver) wears(ink, paper string) driver {
	d.t.Helper()
	before, _, _ := strings.Cut(d.View().Content, "d i k i n")
	style := before[strings.LastIndex(before, "\x1b["):]
	isPainted := strings.Contains(style, "48;2;")
	if !strings.Contains(style, ink) || !strings.Contains(style, paper) || isPainted != (paper != terminalsPaper) {
		d.t.Errorf("the name is written in %q, want the ink %q on the paper %q", style, ink, paper)
	}
	return d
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
		open(t, launch.Options{Look: c.look, LightTerminal: c.lightTerminal}).wears(c.ink, c.paper)
	}
}

func TestTheThemeKeyGoesRoundTheThemes(t *testing.T) {
	d := open(t, launch.Options{})
	d.keys("T").shows("Theme: dark").wears(darkName, darkPaper)
	d.keys("T").shows("Theme: light").wears(lightName, whitePaper)
	d.keys("T").shows("Theme: projector").wears(projectorName, whitePaper)
	d.keys("T").shows("Theme: auto").wears(darkName, terminalsPaper)
}

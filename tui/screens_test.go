package tui

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"charm.land/lipgloss/v2"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/scenarios"
)

// everyScreen opens each kind of screen once.
func everyScreen(t *testing.T) map[string]driver {
	t.Helper()
	home := func() driver { return open(t, launch.Options{}) }
	pentagon := func() driver { return exploring(t, "pentagon", "", 111) }
	return map[string]driver{
		"home":       home(),
		"picker":     home().keys("e"),
		"index":      home().keys("t"),
		"contents":   home().keys("L"),
		"glossary":   home().keys("G"),
		"lesson":     learning(t, "tour", 2).keys("1"),
		"workshop":   home().keys("w right right up"),
		"rules":      home().keys("w u"),
		"heat":       home().keys("w o").write("no-exp").keys("enter tab"),
		"legendre":   home().keys("w tab tab tab v right"),
		"pentagon":   pentagon(),
		"late":       exploring(t, "pentagon", "", 200),
		"theorem":    pentagon().keys("tab tab"),
		"charts":     pentagon().keys("tab tab tab"),
		"dual":       exploring(t, "corner", "", 12).keys("tab tab tab tab"),
		"card":       pentagon().keys("t"),
		"methods":    pentagon().keys("m"),
		"parameters": pentagon().keys("p"),
		"layers":     pentagon().keys("y"),
		"prompt":     pentagon().keys("g"),
		"help":       pentagon().keys("?"),
		"editor":     pentagon().keys("e down down down end * y"),
		"compare":    comparing(t, "pentagon", sixMethods).keys("L L L"),
		"panels":     comparing(t, "pentagon", sixMethods).keys("L L L tab"),
		"sweep":      comparing(t, "polygon", "long-step,mehrotra").keys("s").write("m=4..32").keys("enter"),
		"kite":       exploring(t, "kite", "", 12).keys("tab tab tab tab"),
		"projective": exploring(t, "infinity", "", 2).keys("f f f"),
		"ray":        exploring(t, "ray", "", 12),
		"truss":      exploring(t, "truss", "", 20),
		"game":       exploring(t, "game", "operator-path:lambda=0.25", 100),
		"gauges":     exploring(t, "lazy", "", 280),
		"inner":      exploring(t, "inner", "", 16).keys("z z z"),
		"graph":      exploring(t, "log", "", 0),
		"shadow":     exploring(t, "klee-minty", "", 20),
		"empty":      exploring(t, "min 数量 + y; 数量 + y <= 1; 数量 >= 1; y >= 1", "", 0),
	}
}

func TestGoldenScreens(t *testing.T) {
	t.Parallel()
	for name, d := range everyScreen(t) {
		golden(t, name, d.screen())
	}
	golden(t, "wide", exploring(t, "pentagon", "", 111).resize(110, 34).screen())
}

func fits(t *testing.T, name string, d driver, width, height int) {
	t.Helper()
	lines := strings.Split(d.resize(width, height).screen(), "\n")
	for _, line := range lines {
		if len(lines) > height || len(line) > width && lipgloss.Width(line) > width {
			t.Fatalf("%s outgrows %d×%d:\n%s", name, width, height, d.screen())
		}
	}
}

// TestNoFrameOutgrowsItsWindow draws at every size, taking the screens in turn,
// so that each screen also meets every width and every height.
func TestNoFrameOutgrowsItsWindow(t *testing.T) {
	t.Parallel()
	screens := everyScreen(t)
	names := slices.Sorted(maps.Keys(screens))
	for width := 1; width <= 250; width++ {
		for height := 1; height <= 70; height++ {
			name := names[(width+height)%len(names)]
			fits(t, name, screens[name], width, height)
		}
	}
}

func TestASCIIScreensAreASCII(t *testing.T) {
	t.Parallel()
	for name, d := range everyScreen(t) {
		d.look.ASCII = true
		d.makeTheme()
		for _, size := range [][2]int{{80, 24}, {200, 60}} {
			if frame := d.resize(size[0], size[1]).View().Content; utf8.RuneCountInString(frame) != len(frame) {
				t.Errorf("%s is not ASCII:\n%s", name, d.screen())
			}
		}
	}
}

func TestEveryScenarioCanBeWalkedThrough(t *testing.T) {
	t.Parallel()
	for _, entry := range scenarios.Builtin() {
		d := exploring(t, entry.Name, "", 0).resize(120, 36)
		d.keys("home").shows(entry.Name, "step 0 of").keys("right right ] ] f f f + + - tab tab tab tab tab end").shows("The end").hides("FAILS").hides("NaN")
	}
}

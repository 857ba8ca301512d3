package tui

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"charm.land/lipgloss/v2"

	"github.com/dikin/dikin/internal/text/manual"
	"github.com/dikin/dikin/scenarios"
)

// everyScreen opens each kind of screen once.
func everyScreen(t *testing.T) map[string]program {
	t.Helper()
	pentagon := func() program { return exploring(t, "pentagon", "", 111) }
	return map[string]program{
		"home":       atHome(t),
		"picker":     atHome(t).after("e"),
		"index":      atHome(t).after("t"),
		"contents":   atHome(t).after("L"),
		"glossary":   atHome(t).after("G"),
		"lesson":     learning(t, "tour", 2).after("1"),
		"workshop":   atHome(t).after("w right right up"),
		"rules":      atHome(t).after("w u"),
		"heat":       atHome(t).after("w o").answering("no-exp").after("tab"),
		"legendre":   atHome(t).after("w tab tab tab v right"),
		"pentagon":   pentagon(),
		"late":       exploring(t, "pentagon", "", 200),
		"theorem":    pentagon().after("tab tab"),
		"charts":     pentagon().after("tab tab tab"),
		"dual":       exploring(t, "corner", "", 12).after("tab tab tab tab"),
		"algorithm":  pentagon().after("z z z z z"),
		"card":       pentagon().after("t"),
		"methods":    pentagon().after("m"),
		"parameters": pentagon().after("p"),
		"layers":     pentagon().after("y"),
		"prompt":     pentagon().after("g"),
		"help":       pentagon().after("?"),
		"editor":     pentagon().after("e down down down end * y"),
		"compare":    comparing(t, "pentagon", sixMethods).after("L L L"),
		"panels":     comparing(t, "pentagon", sixMethods).after("L L L tab"),
		"sweep":      comparing(t, "polygon", "long-step,mehrotra").after("s").answering("m=4..32"),
		"kite":       exploring(t, "kite", "", 12).after("tab tab tab tab"),
		"projective": exploring(t, "infinity", "", 2).after("f f f"),
		"ray":        exploring(t, "ray", "", 12),
		"truss":      exploring(t, "truss", "", 20),
		"game":       exploring(t, "game", "operator-path:lambda=0.25", 100),
		"gauges":     exploring(t, "lazy", "", 280),
		"inner":      exploring(t, "inner", "", 16).after("z z z"),
		"graph":      exploring(t, "log", "", 0),
		"solid":      exploring(t, "klee-minty", "", 20),
		"shadow":     exploring(t, "klee-minty", "", 20).after("v"),
		"empty":      exploring(t, "min 数量 + y; 数量 + y <= 1; 数量 >= 1; y >= 1", "", 0),
	}
}

func golden(t *testing.T, name, got string) {
	t.Helper()
	path := filepath.Join("..", "testdata", "screens", name+".txt")
	if *manual.Update {
		if err := os.WriteFile(path, []byte(got+"\n"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if err != nil || string(want) != got+"\n" {
		t.Errorf("%s has changed (%v); look at it, then run with -update:\n%s", name, err, got)
	}
}

func TestGoldenScreens(t *testing.T) {
	t.Parallel()
	for name, p := range everyScreen(t) {
		golden(t, name, p.Screen())
	}
	golden(t, "wide", exploring(t, "pentagon", "", 111).sized(110, 34).Screen())
}

func fits(t *testing.T, name string, p program, width, height int) {
	t.Helper()
	lines := strings.Split(p.sized(width, height).Screen(), "\n")
	for _, line := range lines {
		if len(lines) > height || len(line) > width && lipgloss.Width(line) > width {
			t.Fatalf("%s outgrows %d×%d:\n%s", name, width, height, p.Screen())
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
	for name, p := range everyScreen(t) {
		p.app.look.ASCII = true
		p.app.makeTheme()
		for _, size := range [][2]int{{80, 24}, {200, 60}} {
			frame := p.sized(size[0], size[1]).app.View().Content
			if utf8.RuneCountInString(frame) != len(frame) {
				t.Errorf("%s is not ASCII:\n%s", name, p.Screen())
			}
		}
	}
}

func TestEveryScenarioCanBeWalkedThrough(t *testing.T) {
	t.Parallel()
	for _, entry := range scenarios.Builtin() {
		p := exploring(t, entry.Name, "", 0).sized(120, 36)
		p.Keys("home").Shows(entry.Name, "step 0 of")
		p.Keys("right right ] ] f f f + + - tab tab tab tab z z tab end").Shows("The end").Hides("FAILS", "NaN")
	}
}

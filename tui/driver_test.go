package tui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/text/manual"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/limits"
)

// driver works the screens as a terminal would, finishing all background work
// after each key.
type driver struct {
	*app
	t testing.TB
}

func open(t testing.TB, options launch.Options) driver {
	t.Helper()
	d := driver{newApp(t.Context(), options, limits.Own()), t}
	d.resize(80, 24)
	d.settle(d.first)
	return d
}

func scenario(t testing.TB, source string) *scenarios.Scenario {
	t.Helper()
	s, err := scenarios.Load(source)
	if strings.Contains(source, " ") {
		s, err = scenarios.Parse("test", source)
	}
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func config(t testing.TB, method string) algorithms.Config {
	t.Helper()
	c, err := algorithms.ParseConfig(method)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// exploring opens the explorer on a built-in scenario or a text, with its own
// method if none is given.
func exploring(t testing.TB, source, method string, step int) driver {
	t.Helper()
	s := scenario(t, source)
	request := &launch.Explore{Scenario: s, Config: s.Method, Step: step}
	if method != "" {
		request.Config = config(t, method)
	}
	return open(t, launch.Options{Explore: request})
}

func (d driver) send(msg tea.Msg) driver {
	_, cmd := d.Update(msg)
	d.settle(cmd)
	return d
}

// once finishes one job, and drops the work that follows from it.
func (d driver) once(cmd tea.Cmd) {
	_, work := d.Update(cmd())
	d.Update(work())
}

func (d driver) resize(width, height int) driver {
	return d.send(tea.WindowSizeMsg{Width: width, Height: height})
}

var namedKeys = map[string]rune{
	"left": tea.KeyLeft, "right": tea.KeyRight, "up": tea.KeyUp, "down": tea.KeyDown, "home": tea.KeyHome, "end": tea.KeyEnd, "tab": tea.KeyTab,
	"enter": tea.KeyEnter, "esc": tea.KeyEscape, "space": tea.KeySpace, "backspace": tea.KeyBackspace, "pgdown": tea.KeyPgDown, "pgup": tea.KeyPgUp,
}

func key(name string) tea.KeyPressMsg {
	if letter, is := strings.CutPrefix(name, "ctrl+"); is {
		return tea.KeyPressMsg{Code: rune(letter[0]), Mod: tea.ModCtrl}
	} else if code, is := namedKeys[name]; is {
		return tea.KeyPressMsg{Code: code}
	}
	return tea.KeyPressMsg{Code: []rune(name)[0], Text: name}
}

// keys presses keys, named with spaces between them, drawing after each.
func (d driver) keys(names string) driver {
	for name := range strings.FieldsSeq(names) {
		d.send(key(name)).frame()
	}
	return d
}

func (d driver) write(text string) driver {
	for _, r := range text {
		d.send(tea.KeyPressMsg{Code: r, Text: string(r)})
	}
	return d
}

func (d driver) screen() string { return d.frame().Text() }

// shows requires texts, wherever the lines of a pane break them.
func (d driver) shows(texts ...string) driver {
	d.t.Helper()
	screen := d.screen()
	var panes [4]string
	for line := range strings.Lines(screen) {
		for i, part := range strings.SplitN(strings.ReplaceAll(line, "││", "\x00"), "\x00", len(panes)) {
			panes[i] += " " + strings.ReplaceAll(part, "│", " ")
		}
	}
	flowed := strings.Join(strings.Fields(strings.Join(panes[:], " ")), " ")
	for _, text := range texts {
		if !strings.Contains(screen, text) && !strings.Contains(flowed, text) {
			d.t.Fatalf("the screen lacks %q:\n%s", text, screen)
		}
	}
	return d
}

func (d driver) hides(text string) driver {
	d.t.Helper()
	if strings.Contains(d.screen(), text) {
		d.t.Fatalf("the screen has %q:\n%s", text, d.screen())
	}
	return d
}

func golden(t *testing.T, name, got string) {
	t.Helper()
	path := filepath.Join("..", "testdata", "screens", name+".txt")
	if *manual.Update {
		if err := os.WriteFile(path, []byte(got+"\n"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if want, err := os.ReadFile(path); err != nil || string(want) != got+"\n" {
		t.Errorf("%s has changed (%v); look at it, then run with -update:\n%s", name, err, got)
	}
}

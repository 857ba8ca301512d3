package tui

import (
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestTheExportKeyAsksBeforeItReplaces(t *testing.T) {
	t.Chdir(t.TempDir())
	p := exploring(t, "pentagon", "", 111).Keys("x enter").Shows("Wrote figure.pdf")
	uitest.Equal(t, "the format", read(t, "figure.pdf")[:4], "%PDF")
	if err := os.WriteFile("figure.pdf", []byte("mine"), 0o600); err != nil {
		t.Fatal(err)
	}
	p.Keys("x enter").Shows("already exists")
	uitest.Equal(t, "the file, unasked", read(t, "figure.pdf"), "mine")
	p.Keys("enter").Shows("Wrote figure.pdf")
}

func TestAScreenIsSavedAsText(t *testing.T) {
	t.Chdir(t.TempDir())
	p := atHome(t)
	want := p.Screen() + "\n"
	p.Keys("x enter").Shows("Wrote screen.txt")
	uitest.Equal(t, "text", read(t, "screen.txt"), want)
}

func TestWhatCannotBeExportedIsRefused(t *testing.T) {
	t.Chdir(t.TempDir())
	computing := drive(t, newApp(t.Context(), explorerOn(t, "pentagon", "", 0), limits.Own()))
	for _, c := range []struct {
		p          program
		path, want string
	}{
		{atHome(t), "a.doc", "must end in"},
		{atHome(t), "a.svg", "no figure"},
		{atHome(t), "a.md", "made from a lesson"},
		{atHome(t).after("w"), "a.cast", "only a run or a comparison"},
		{computing, "a.svg", "still being computed"},
	} {
		c.p.after("x ctrl+u").answering(c.path).Shows(c.want)
	}
	stopped, stop := context.WithCancel(t.Context())
	stop()
	err := Export(stopped, explorerOn(t, "pentagon", "", 0), launch.Export{Path: "a.svg"})
	written, _ := os.ReadDir(".")
	uitest.Equal(t, "stopped", []any{fmt.Sprint(err), len(written)}, []any{"the export was stopped", 0})
}

func TestAHandoutLinksToItsFiguresBesideIt(t *testing.T) {
	t.Chdir(t.TempDir())
	learning(t, "tour", 1).after("x").Shows("› handout.md").Keys("ctrl+u").Write("a (b).md").Keys("enter").Shows("Wrote")
	links := regexp.MustCompile(`\]\((a%20%28b%29-[^)]+\.svg)\)`).FindAllStringSubmatch(read(t, "a (b).md"), -1)
	if len(links) < 4 {
		t.Fatalf("the handout has the links %v", links)
	}
	for _, link := range links {
		path, _ := url.PathUnescape(link[1])
		uitest.Equal(t, path, strings.Contains(read(t, path), "<svg"), true)
	}
}

func TestAFigureIsLightUnlessAThemeWasChosen(t *testing.T) {
	const darkPaper = "#14161C"
	for theme, want := range map[string]bool{"auto": false, "dark": true} {
		options, path := explorerOn(t, "pentagon", "mehrotra", 2), filepath.Join(t.TempDir(), "a.SVG")
		options.Theme = theme
		if err := Export(t.Context(), options, launch.Export{Path: path}); err != nil {
			t.Fatal(err)
		}
		uitest.Equal(t, theme, strings.Contains(strings.ToUpper(read(t, path)), darkPaper), want)
	}
}

// recorded returns the times of a recording's events, and the text that each writes.
func recorded(t *testing.T, method string) (times []float64, texts []string) {
	path := filepath.Join(t.TempDir(), "a.cast")
	request := launch.Export{Path: path, Size: launch.Size{Width: 60, Height: 14}}
	if err := Export(t.Context(), explorerOn(t, "pentagon", method, 3), request); err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(strings.TrimSpace(read(t, path)), "\n")
	uitest.Equal(t, "header", lines[0], `{"version":2,"width":60,"height":14,"env":{"TERM":"xterm-256color"}}`)
	for _, line := range lines[1:] {
		var event [3]any
		if err := json.Unmarshal([]byte(line), &event); err != nil {
			t.Fatal(err)
		}
		times, texts = append(times, event[0].(float64)), append(texts, ansi.Strip(event[2].(string)))
	}
	return times, texts
}

func TestARecordingPlaysTheWholeRunInAboutTwelveSeconds(t *testing.T) {
	for _, c := range []struct {
		method          string
		frames          int
		lastFrame, rest float64
		middle          string
	}{
		{"mehrotra", 6, 4.2, 6.2, "step 3 of 6"},
		{"long-step", 74, 12, 14, "step 37 of 74"},
		{"short-step", 150, 15, 17, "step 200 of 400"},
	} {
		times, texts := recorded(t, c.method)
		uitest.Equal(t, "the last times", times[c.frames:], []float64{c.lastFrame, c.rest})
		for frame, want := range map[int]string{0: "step 0 of", c.frames / 2: c.middle, c.frames: "optimal"} {
			if !strings.Contains(texts[frame], want) {
				t.Errorf("frame %d of %s lacks %q", frame, c.method, want)
			}
		}
	}
}

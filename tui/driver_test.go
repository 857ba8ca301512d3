package tui

import (
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// program is the whole of the screens, worked as by a terminal.
type program struct {
	*uitest.Driver
	app *app
}

func drive(t testing.TB, a *app) program {
	// A message has just been drawn, and drawing it again would double the time of the tests.
	isDrawn := false
	update := func(msg tea.Msg) tea.Cmd {
		_, cmd := a.Update(msg)
		isDrawn = true
		return cmd
	}
	frame := func() *grid.Grid {
		if !isDrawn {
			return a.frame()
		}
		isDrawn = false
		return a.gallery.Frame()
	}
	return program{uitest.Drive(t, uitest.Model{Update: update, Frame: frame}), a}
}

func open(t testing.TB, options launch.Options) program {
	t.Helper()
	p := drive(t, newApp(t.Context(), options, limits.Own()))
	p.Run(p.app.first)
	return p
}

func atHome(t testing.TB) program { return open(t, launch.Options{}) }

// after presses keys.
func (p program) after(keys string) program {
	p.Keys(keys)
	return p
}

// answering types a text and enters it.
func (p program) answering(text string) program {
	p.Write(text).Keys("enter")
	return p
}

func explorerOn(t testing.TB, source, method string, step int) launch.Options {
	t.Helper()
	request := launch.Explore(uitest.Explore(t, source, method, step))
	return launch.Options{Explore: &request}
}

func exploring(t testing.TB, source, method string, step int) program {
	t.Helper()
	return open(t, explorerOn(t, source, method, step))
}

const sixMethods = "short-step,long-step,centers,karmarkar,primal-dual,mehrotra"

func comparing(t testing.TB, source, methods string) program {
	t.Helper()
	request := launch.Compare{Scenario: uitest.Scenario(t, source), Configs: uitest.Configs(t, methods)}
	return open(t, launch.Options{Compare: &request})
}

func lessonAt(t testing.TB, name string, page int) launch.Options {
	t.Helper()
	all, lesson, err := course.Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return launch.Options{Learn: &launch.Learn{Course: all, Lesson: lesson, Page: page}}
}

func learning(t testing.TB, name string, page int) program {
	t.Helper()
	return open(t, lessonAt(t, name, page))
}

// Package editor is the screen that changes a viewer's problem as its text is typed.
package editor

import (
	"errors"
	"slices"
	"strconv"
	"sync/atomic"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/viewer"
	"github.com/dikin/dikin/tui/internal/widget"
)

// Sample is the text of a new problem. Typing replaces it as long as it is untouched.
const Sample = `# My problem
maximize 3x + 2y
subject to
  x + 2y <= 8
  0 <= x <= 4
  y >= 0
  x^2 + y^2 <= 19
`

// mostUndone is how many changes before the last one can be taken back.
const mostUndone = 200

type editor struct {
	host   ui.Host
	viewer *viewer.Viewer
	draft  *Draft
	buffer buffer
	// top and left are the first line and column in view, and pageHeight counts the lines in view.
	top, left, pageHeight int
	// history holds the buffer as it was before each change.
	history []buffer
	// lastKey is the name of the last key, or "paste". It is empty until the user has done anything.
	lastKey string
	// version counts the changes, so that a slow compilation cannot overtake a later one.
	version atomic.Int64
}

// Admits reports whether a problem has a text that the editor can hold, and if not tells the user.
func Admits(host ui.Host, s *scenarios.Scenario) bool {
	if s.Source != "" && len(s.Source) <= host.Limits().TextBytes {
		return true
	}
	host.Tell(figure.Warning,
		"Only a .dikin text of up to "+capacity(host)+" can be edited here; use your own editor for this one.")
	return false
}

func capacity(host ui.Host) string { return strconv.Itoa(host.Limits().TextBytes/1000) + " kB" }

// Open puts the editor on top. It goes on with a draft that has a mistake, and otherwise takes the viewer's problem.
func Open(host ui.Host, v *viewer.Viewer, draft *Draft) {
	if draft.mistake == nil {
		draft.text = v.Scenario().Source
	}
	host.Push(&editor{host: host, viewer: v, draft: draft, buffer: buffer{text: widget.Typable(draft.text)}})
}

// Close keeps the viewer's run going.
func (e *editor) Close() {
	if e.draft.mistake != nil {
		e.host.Tell(figure.Warning, "The text has a mistake, so this is its last good version. Press e to go on editing.")
	}
}

func (e *editor) Bindings() []ui.Binding {
	save := func() tea.Cmd { return e.draft.askToSave(e.host, e.viewer.Scenario().Name) }
	return []ui.Binding{
		{Keys: "esc", Hint: "explore", Do: ui.Effect(e.host.Back)},
		{Keys: "ctrl+s", Hint: "save", Do: ui.Command(save)},
		{Keys: "ctrl+z", Hint: "undo", Do: ui.Command(e.undo)},
	}
}

// undo takes the last change back, and puts the cursor where it was before that.
func (e *editor) undo() tea.Cmd {
	if len(e.history) == 0 {
		return nil
	}
	last := len(e.history) - 1
	e.buffer, e.history = e.history[last], e.history[:last]
	return e.recompile()
}

func (e *editor) Typed(msg tea.Msg) tea.Cmd {
	key := "paste"
	if press, isKey := msg.(tea.KeyPressMsg); isKey {
		key = press.String()
	}
	before, after := e.buffer, e.edited(key, widget.TypedText(msg))
	e.lastKey = key
	if len(after.text) > max(len(before.text), e.host.Limits().TextBytes) {
		e.host.Tell(figure.Warning, "That is too long to add: the editor holds "+capacity(e.host)+".")
		return nil
	}
	e.buffer = after
	if after.text == before.text {
		return nil
	}
	kept := e.history[max(0, len(e.history)-mostUndone):]
	e.history = append(slices.Clip(kept), before)
	return e.recompile()
}

// edited returns the buffer as a key or a paste would leave it, given the text that it brings.
func (e *editor) edited(key, text string) buffer {
	// A terminal that does not mark its pastes sends the line end of Windows as these two keys.
	endsLineAgain := e.lastKey == "enter" && key == "ctrl+j"
	switch {
	case endsLineAgain:
		return e.buffer
	case text == "":
		return e.buffer.afterKey(key, e.pageHeight)
	case e.showsFreshSample():
		return buffer{}.insert(text)
	}
	return e.buffer.insert(text)
}

func (e *editor) showsFreshSample() bool { return e.lastKey == "" && e.draft.text == Sample }

// recompile reads the text in the background, unless it has changed again by then.
func (e *editor) recompile() tea.Cmd {
	e.draft.text = e.buffer.text
	version := e.version.Add(1)
	isStale := func() bool { return version != e.version.Load() }
	name, text, allowed := e.viewer.Scenario().Name, e.draft.text, e.host.Limits()
	return ui.Background(func() ui.Continuation {
		if isStale() {
			return ui.Finally(func() {})
		}
		s, err := compile(name, text, allowed)
		return func() tea.Cmd {
			if isStale() {
				return nil
			}
			e.draft.mistake, _ = errors.AsType[*expr.Error](err)
			if err != nil {
				return nil
			}
			return e.run(s)
		}
	})
}

// compile reports a problem that is too large as a mistake at the start of its text.
func compile(name, text string, allowed limits.Limits) (*scenarios.Scenario, error) {
	s, err := scenarios.Parse(name, text)
	if err != nil {
		return nil, err
	}
	err = allowed.Admit(s)
	if err != nil {
		return nil, expr.Source{Text: text}.ErrorAt(expr.Span{}, err.Error(), "")
	}
	return s, nil
}

// run keeps the method that the user has chosen, unless the text has come to ask for another.
func (e *editor) run(s *scenarios.Scenario) tea.Cmd {
	previous, config := e.viewer.Scenario(), e.viewer.Config()
	s.Path = previous.Path
	if s.Method.String() != previous.Method.String() {
		config = s.Method
	}
	return e.viewer.Start(s, config, viewer.AtStep(0))
}

// Package uitest works screens in tests as a terminal would, and reads what they draw.
package uitest

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Model is what a [Driver] works.
type Model struct {
	Update func(tea.Msg) tea.Cmd
	Frame  func() *grid.Grid
}

// Driver sends keys and clicks. Unless it lags, it finishes all background work after each.
type Driver struct {
	// Quit is set once the model has asked to end, and Clipboard holds what it last copied.
	Quit      bool
	Clipboard string

	t       testing.TB
	model   Model
	queue   []tea.Cmd
	lagging bool
	// results is nil unless the driver keeps time, and then brings what the commands return.
	results chan tea.Msg
}

// Drive returns the driver of a model, in a window of 80×24.
func Drive(t testing.TB, model Model) *Driver {
	d := &Driver{t: t, model: model}
	return d.Resize(80, 24)
}

// KeepTime lets commands wait for the clock or a channel. The test must run under [synctest.Test].
func (d *Driver) KeepTime() *Driver {
	d.results = make(chan tea.Msg)
	// The timers that are still set must run out before the test may end.
	d.t.Cleanup(func() { time.Sleep(time.Hour) })
	return d
}

// Lag leaves background work undone until [Driver.Work] or [Driver.Finish].
func (d *Driver) Lag() *Driver {
	d.lagging = true
	return d
}

// Finish does all the work that waits, and ends any lagging.
func (d *Driver) Finish() *Driver {
	d.lagging = false
	return d.Run(nil)
}

// Run starts a command.
func (d *Driver) Run(cmd tea.Cmd) *Driver {
	d.queue = append(d.queue, cmd)
	if d.lagging {
		return d
	}
	return d.Work(math.MaxInt)
}

// Work finishes some jobs, or all that there are.
func (d *Driver) Work(jobs int) *Driver {
	for jobs > 0 {
		msg, found := d.nextMessage()
		if !found {
			break
		}
		if _, endsJob := msg.(ui.Continuation); endsJob {
			jobs--
		}
		d.deliver(msg)
	}
	return d
}

// nextMessage runs commands until one has a message.
func (d *Driver) nextMessage() (msg tea.Msg, found bool) {
	for {
		msg, found = d.arrived()
		if found || len(d.queue) == 0 {
			return msg, found
		}
		cmd := d.queue[0]
		d.queue = d.queue[1:]
		switch {
		case cmd == nil:
		case d.results == nil:
			return cmd(), true
		default:
			go d.report(cmd)
		}
	}
}

func (d *Driver) report(cmd tea.Cmd) {
	select {
	case d.results <- cmd():
	case <-d.t.Context().Done():
	}
}

// arrived returns the result of a command that has stopped waiting.
func (d *Driver) arrived() (msg tea.Msg, found bool) {
	if d.results == nil {
		return nil, false
	}
	synctest.Wait()
	select {
	case msg = <-d.results:
		return msg, true
	default:
		return nil, false
	}
}

// Wait lets time pass, for a driver that keeps it.
func (d *Driver) Wait(duration time.Duration) *Driver {
	timeUp := time.After(duration)
	for {
		select {
		case msg := <-d.results:
			d.deliver(msg)
			d.Run(nil)
		case <-timeUp:
			return d.Run(nil)
		}
	}
}

// clipboardType is that of the message which sets the clipboard. Bubble Tea does not export it.
var clipboardType = reflect.TypeOf(tea.SetClipboard("")())

func (d *Driver) deliver(msg tea.Msg) {
	if reflect.TypeOf(msg) == clipboardType {
		d.Clipboard = fmt.Sprint(msg)
	}
	switch msg := msg.(type) {
	case tea.BatchMsg:
		d.queue = append(d.queue, msg...)
	case tea.QuitMsg:
		d.Quit = true
	default:
		d.queue = append(d.queue, d.model.Update(msg))
	}
}

// Send hands the model a message.
func (d *Driver) Send(msg tea.Msg) *Driver { return d.Run(d.model.Update(msg)) }

// Resize sets the size of the window.
func (d *Driver) Resize(width, height int) *Driver {
	return d.Send(tea.WindowSizeMsg{Width: width, Height: height})
}

// Keys presses keys, named with spaces between them, and draws after each.
func (d *Driver) Keys(names string) *Driver {
	for name := range strings.FieldsSeq(names) {
		d.Send(Key(name)).draw()
	}
	return d
}

// Write types a text.
func (d *Driver) Write(text string) *Driver {
	for _, r := range text {
		d.Send(tea.KeyPressMsg{Code: r, Text: string(r)})
	}
	return d
}

// Paste pastes a text.
func (d *Driver) Paste(text string) *Driver { return d.Send(tea.PasteMsg{Content: text}) }

// Point sends an event of the mouse, which acts on the present frame.
func (d *Driver) Point(msg tea.MouseMsg) *Driver {
	d.draw()
	return d.Send(msg)
}

// Click presses the left button.
func (d *Driver) Click(x, y int) *Driver {
	return d.Point(tea.MouseClickMsg{X: x, Y: y, Button: tea.MouseLeft})
}

// ClickOn presses the left button on the first character of a text.
func (d *Driver) ClickOn(text string) *Driver {
	d.t.Helper()
	return d.Click(d.Frame().Find(text))
}

// Wheel turns it by one notch.
func (d *Driver) Wheel(x, y int, way tea.MouseButton) *Driver {
	return d.Point(tea.MouseWheelMsg{X: x, Y: y, Button: way})
}

// Frame draws the screen.
func (d *Driver) Frame() Frame { return Frame{d.t, d.draw()} }

// draw starts the work that a frame asks for. Unless the driver lags, it returns the frame that follows that work.
func (d *Driver) draw() *grid.Grid {
	const mostRounds = 100
	for range mostRounds {
		frame := d.model.Frame()
		work := frame.StartWork()
		if work == nil {
			return frame
		}
		d.Run(work)
		if d.lagging {
			return frame
		}
	}
	d.t.Fatal("every frame asks for more work")
	return nil
}

// Screen returns the text of the frame.
func (d *Driver) Screen() string { return d.Frame().Text() }

// Shows is [Frame.Shows] of the present frame.
func (d *Driver) Shows(texts ...string) *Driver {
	d.t.Helper()
	d.Frame().Shows(texts...)
	return d
}

// Hides is [Frame.Hides] of the present frame.
func (d *Driver) Hides(texts ...string) *Driver {
	d.t.Helper()
	d.Frame().Hides(texts...)
	return d
}

var namedKeys = map[string]rune{
	"left": tea.KeyLeft, "right": tea.KeyRight, "up": tea.KeyUp, "down": tea.KeyDown,
	"home": tea.KeyHome, "end": tea.KeyEnd, "pgup": tea.KeyPgUp, "pgdown": tea.KeyPgDown,
	"tab": tea.KeyTab, "enter": tea.KeyEnter, "esc": tea.KeyEscape, "space": tea.KeySpace,
	"backspace": tea.KeyBackspace,
}

var modifiers = map[string]tea.KeyMod{"ctrl+": tea.ModCtrl, "shift+": tea.ModShift, "alt+": tea.ModAlt}

// Key returns the press of a key that is named as in a binding.
func Key(name string) tea.KeyPressMsg {
	for prefix, modifier := range modifiers {
		if rest, has := strings.CutPrefix(name, prefix); has {
			key := Key(rest)
			return tea.KeyPressMsg{Code: key.Code, Mod: key.Mod | modifier}
		}
	}
	if code, isNamed := namedKeys[name]; isNamed {
		return tea.KeyPressMsg{Code: code}
	}
	return tea.KeyPressMsg{Code: []rune(name)[0], Text: name}
}

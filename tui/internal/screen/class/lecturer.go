// Package class has the two parts that can be taken in a class, the [Lecturer] and
// the [Student], with their screens. Unlike a screen, a part sees the whole window.
package class

import (
	"context"
	"fmt"
	"reflect"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/exhibit"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/journal"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
	"github.com/dikin/dikin/tui/internal/window"
)

// Program is what a part works with.
type Program struct {
	Host    ui.Host
	Window  *window.Window
	Journal *journal.Journal
}

// Lecturer shows a class whatever exhibit is on the screen. It is also the screen that tells how to join.
type Lecturer struct {
	ctx     context.Context
	host    ui.Host
	window  *window.Window
	journal *journal.Journal
	class   *classroom.Class
	// published is what the class was last shown.
	published classroom.Stage
	// warnedAt is when the lecturer was last told what quitting does.
	warnedAt time.Time
}

// NewLecturer returns the lecturer's part, which shows nothing until it begins.
func NewLecturer(ctx context.Context, p Program, c *classroom.Class) *Lecturer {
	return &Lecturer{ctx: ctx, host: p.Host, window: p.Window, journal: p.Journal, class: c}
}

// Begin shows how to join, and starts to listen to the class.
func (l *Lecturer) Begin() tea.Cmd {
	l.host.Push(l)
	return l.listen()
}

// listen has the screen redrawn whenever a student does something.
func (l *Lecturer) listen() tea.Cmd { return ui.After(l.ctx, l.class.Stirred(), l.listen) }

// AfterMessage shows the class what is on the screen, once that is complete.
func (l *Lecturer) AfterMessage() tea.Cmd {
	shown := exhibit.Topmost(l.window.Screens())
	if shown == nil {
		return nil
	}
	stage := classroom.Stage{State: shown.State(), Concealed: l.host.Display().Concealing}
	if runs, is := shown.(exhibit.OfRuns); is {
		stage.Shadow = runs.Shadow()
	}
	if isComplete(stage.State) && !reflect.DeepEqual(stage, l.published) {
		l.published = stage
		l.class.Show(stage)
	}
	return nil
}

// isComplete reports a state that will not be written to, so that all students can read it.
func isComplete(s *course.State) bool {
	if s == nil {
		return false
	}
	return s.Sweep == nil || len(s.Sweep.Trials) >= s.Sweep.Total()
}

// Banner is the first line of every other screen, for those who come late.
func (l *Lecturer) Banner() grid.Line {
	if l.host.IsOnTop(l) {
		return nil
	}
	return grid.Line{
		layout.Bold(figure.Accent, " "+l.class.Command),
		layout.Span(figure.Quiet, "  code "),
		layout.Bold(figure.Iterate, l.class.Code),
		layout.Span(figure.Quiet, fmt.Sprintf("  %d here (K)", len(l.class.Present()))),
	}
}

// WithKeys adds the key that a lecturer has on every screen.
func (l *Lecturer) WithKeys(all []ui.Binding) []ui.Binding {
	return append(all, ui.Binding{Keys: "K", Help: "show how to join, and who is here", Do: ui.Effect(l.toggleScreen)})
}

func (l *Lecturer) toggleScreen() {
	if l.host.IsOnTop(l) {
		l.host.Back()
	} else {
		l.host.Push(l)
	}
}

// Quit wants a second press soon after the first while anyone is connected.
func (l *Lecturer) Quit() tea.Cmd {
	const soon = 10 * time.Second
	present := len(l.class.Present())
	if present == 0 || time.Since(l.warnedAt) < soon {
		return tea.Quit
	}
	l.warnedAt = time.Now()
	students := words.Count(present, "student")
	l.host.Tell(figure.Warning, "That ends the class for "+students+". Press it again to go ahead.")
	return nil
}

// Bindings implements [ui.Screen].
func (l *Lecturer) Bindings() []ui.Binding {
	return []ui.Binding{
		{Keys: "enter pgdown", Shown: "enter", Hint: "go on", Help: "leave this screen", Do: ui.Effect(l.host.Back)},
		{Keys: "s", Hint: "save progress", Help: "write the students' progress as CSV", Do: ui.Effect(l.askToSave)},
	}
}

func (l *Lecturer) askToSave() {
	question := widget.Question{Title: "Save progress", About: "The name of a CSV file.", Text: "progress.csv"}
	widget.AskToWrite(l.host, question, func(path string, replace bool) func() error {
		return func() error { return l.saveProgress(path, replace) }
	})
}

func (l *Lecturer) saveProgress(path string, replace bool) error {
	data, err := l.class.CSV()
	if err != nil {
		return err
	}
	return textfile.Write(path, data, replace)
}

// Draw implements [ui.Screen].
func (l *Lecturer) Draw(v grid.View) {
	top, bottom := v.SplitTop(8)
	top.Box("Join the class", "host key "+l.class.Fingerprint).Inset(2, 1).PrintLines([]grid.Line{
		{{Text: "Type  "}, layout.Bold(figure.Accent, l.class.Command)},
		grid.Say(figure.Quiet, "      with your own name for NAME."),
		nil,
		{{Text: "Code  "}, layout.Bold(figure.Iterate, l.class.Code)},
	})
	present := l.class.Present()
	list := bottom.Box(words.Count(len(present), "student"), "● following  ○ on their own").Inset(2, 0)
	drawAttendees(list, present)
}

// drawAttendees fills one column after another, and narrows them to fit.
func drawAttendees(v grid.View, present []classroom.Attendee) {
	const narrowest, widest, markAndGap = 8, 28, 3
	rows := max(1, v.H)
	columns := max(1, (len(present)+rows-1)/rows)
	width := max(narrowest, min(widest, v.W/columns))
	for i, student := range present {
		mark := layout.Span(figure.Quiet, "○ ")
		if student.Following {
			mark = layout.Span(figure.Good, "● ")
		}
		column, row := i/rows, i%rows
		v.PrintLine(column*width, row, grid.Line{mark, {Text: v.Shorten(student.Name, width-markAndGap)}})
	}
}

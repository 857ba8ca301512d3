package tui

import (
	"reflect"
	"strconv"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
)

// lectern is the lecturer's part in a class, and the screen that tells how to join.
type lectern struct {
	app   *app
	class *classroom.Class
	shown classroom.Stage
	// warned is when the lecturer was last told what quitting does.
	warned time.Time
}

// listen redraws whenever a student does something.
func (l *lectern) listen() tea.Cmd { return l.app.after(l.class.Stirred(), l.listen) }

// publish shows the class what is on the screen, once that is complete.
func (l *lectern) publish() {
	stage, shown := classroom.Stage{Concealed: l.app.conceals()}, l.app.exhibitOnShow()
	if shown == nil {
		return
	}
	switch shown := shown.(type) {
	case *explorer:
		if shown.sheet != nil {
			stage.Shadow = shown.sheet.Shadow
		}
	case *comparison:
		if lead := shown.lead(); lead != nil {
			stage.Shadow = lead.sheet.Shadow
		}
	case *sweeper:
		if len(shown.Trials) < shown.Total() {
			return
		}
	}
	if stage.State = shown.state(); stage.State != nil && !reflect.DeepEqual(stage, l.shown) {
		l.shown = stage
		l.class.Show(stage)
	}
}

func (l *lectern) banner() grid.Line {
	return grid.Line{
		{Text: " " + l.class.Command, Style: grid.Strong(figure.Accent)}, {Text: "  code ", Style: grid.In(figure.Quiet)},
		{Text: l.class.Code, Style: grid.Strong(figure.Iterate)},
		{Text: "  " + strconv.Itoa(len(l.class.Present())) + " here (K)", Style: grid.In(figure.Quiet)},
	}
}

// quit wants a second press while anyone is connected.
func (l *lectern) quit() tea.Cmd {
	present := len(l.class.Present())
	if present == 0 || time.Since(l.warned) < 10*time.Second {
		return tea.Quit
	}
	l.warned = time.Now()
	return l.app.tell(figure.Warning, "That ends the class for "+words.Count(present, "student")+". Press it again to go ahead.")
}

func (l *lectern) open() tea.Cmd {
	if l.app.top() == l {
		return l.app.back()
	}
	return l.app.push(l)
}

func (l *lectern) bindings() []binding {
	return []binding{
		on("enter pgdown", "enter", "go on", "leave this screen", l.app.back),
		on("s", "s", "save progress", "write the students' progress as CSV", func() tea.Cmd {
			return l.app.askToWrite("Save progress", "The name of a CSV file.", "progress.csv", func(path string, replace bool) func() error {
				return func() error {
					data, err := l.class.CSV()
					if err != nil {
						return err
					}
					return textfile.Write(path, data, replace)
				}
			})
		}),
	}
}

func (l *lectern) draw(v grid.View) {
	top, bottom := v.SplitTop(8)
	inside := top.Box("Join the class", "host key "+l.class.Fingerprint).Inset(2, 1)
	inside.PrintLines([]grid.Line{
		{{Text: "Type  "}, {Text: l.class.Command, Style: grid.Strong(figure.Accent)}},
		grid.Say(figure.Quiet, "      with your own name for NAME."), nil,
		{{Text: "Code  "}, {Text: l.class.Code, Style: grid.Strong(figure.Iterate)}},
	})
	present := l.class.Present()
	list := bottom.Box(words.Count(len(present), "student"), "● following  ○ on their own").Inset(2, 0)
	width := max(8, min(28, list.W/max(1, (len(present)+list.H-1)/max(1, list.H))))
	for i, student := range present {
		mark := grid.Span{Text: "○ ", Style: grid.In(figure.Quiet)}
		if student.Following {
			mark = grid.Span{Text: "● ", Style: grid.In(figure.Good)}
		}
		list.PrintLine(i/max(1, list.H)*width, i%max(1, list.H), grid.Line{mark, {Text: list.Shorten(student.Name, width-3)}})
	}
}

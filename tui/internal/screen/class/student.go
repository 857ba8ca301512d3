package class

import (
	"context"
	"errors"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/journal"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
	"github.com/dikin/dikin/tui/internal/window"
)

// Student is the part of someone who follows a lecturer, and may break away to screens of their own.
type Student struct {
	ctx     context.Context
	host    ui.Host
	window  *window.Window
	journal *journal.Journal
	seat    *launch.Seat
	// member is nil until a name has been accepted.
	member   *classroom.Student
	follower *follower
	// latest is what the lecturer shows, whether or not it is followed.
	latest classroom.Stage
}

// NewStudent returns a student's part. They leave the class when the context ends.
func NewStudent(ctx context.Context, p Program, seat *launch.Seat) *Student {
	s := &Student{ctx: ctx, host: p.Host, window: p.Window, journal: p.Journal, seat: seat}
	s.follower = &follower{student: s}
	return s
}

// Begin joins the class under the seat's name, or else asks for another.
func (s *Student) Begin() tea.Cmd {
	joined, err := s.join(s.seat.Name, "")
	if err != nil {
		s.askName(classroom.CleanName(s.seat.Name))
	}
	return joined
}

// join takes a new name or, with its personal code, an earlier one.
func (s *Student) join(name, code string) (tea.Cmd, error) {
	member, err := s.seat.Class.Join(name, code)
	if err != nil {
		return nil, err
	}
	context.AfterFunc(s.ctx, func() { s.seat.Class.Leave(member) })
	s.member = member
	s.journal.Store = member.Progress
	if code == "" {
		s.tellCode()
	}
	s.rejoin()
	return tea.Batch(s.watch(), s.journal.Save()), nil
}

// askName asks for a name or, if one is taken, for its personal code instead.
func (s *Student) askName(taken string) {
	about := "Type your name."
	if taken != "" {
		about = "The name " + taken + " is in use. If it is yours, type your personal code. If not, type another name."
	}
	accept := func(typed string) (tea.Cmd, error) {
		if taken != "" && classroom.IsCode(typed) {
			return s.joinByCode(taken, typed)
		}
		return s.joinByName(typed)
	}
	widget.Ask(s.host, widget.Question{Title: "Who are you?", About: about, Accept: accept})
}

func (s *Student) joinByCode(name, code string) (tea.Cmd, error) {
	if !s.seat.MayGuess() {
		return nil, errors.New("too many tries; wait a little")
	}
	joined, err := s.join(name, code)
	if err != nil {
		return nil, errors.New("that is not the personal code of " + name)
	}
	return joined, nil
}

func (s *Student) joinByName(name string) (tea.Cmd, error) {
	joined, err := s.join(name, "")
	if errors.Is(err, classroom.ErrTaken) {
		s.askName(classroom.CleanName(name))
		return nil, nil
	}
	return joined, err
}

// CodeNote tells the personal code. It is empty until the student has a name.
func (s *Student) CodeNote() string {
	if s.member == nil {
		return ""
	}
	return "Keep your personal code " + s.member.Code + " to use this name again."
}

func (s *Student) tellCode() { s.host.Tell(figure.Accent, s.CodeNote()) }

func (s *Student) isFollowing() bool { return s.window.Base() == s.follower }

// rejoin puts the lecturer's screen on top. The student's own stay beneath it.
func (s *Student) rejoin() {
	s.window.Remove(s.follower)
	s.host.Push(s.follower)
}

// watch takes in what the lecturer has done, and waits for more.
func (s *Student) watch() tea.Cmd {
	stage, poll, changed := s.seat.Class.Watch()
	s.latest = stage
	if poll != s.follower.poll {
		s.changePoll(poll)
	}
	return ui.After(s.ctx, changed, s.watch)
}

// changePoll ends any answering of the last question, and announces a new one.
func (s *Student) changePoll(poll *classroom.Poll) {
	f := s.follower
	ui.ClearNotice(s.host)
	s.window.Remove(f.entry)
	f.poll = poll
	if !f.isAsked() {
		return
	}
	f.answer = nil
	if !s.isFollowing() {
		s.host.Tell(figure.Accent, "The lecturer has a question for the class. F goes there.")
	}
}

// AfterMessage tells the class whether the student follows, and if so catches up with the lecturer.
func (s *Student) AfterMessage() tea.Cmd {
	if s.member == nil {
		return s.quitIfNameRefused()
	}
	following := s.isFollowing()
	s.seat.Class.Follow(s.member, following)
	if !following {
		return nil
	}
	return s.follower.catchUp(s.latest)
}

// quitIfNameRefused ends the program of someone who has closed the question of their name.
func (s *Student) quitIfNameRefused() tea.Cmd {
	if len(s.window.Screens()) == 1 {
		return tea.Quit
	}
	return nil
}

// Banner is the first line of every screen, once the student has a name.
func (s *Student) Banner() grid.Line {
	if s.member == nil {
		return nil
	}
	doing := layout.Span(figure.Warning, "○ on your own; F rejoins")
	if s.isFollowing() {
		doing = layout.Span(figure.Good, "● following")
	}
	name := layout.Bold(figure.Plain, " "+s.member.Name+"  ")
	return grid.Line{name, doing, layout.Span(figure.Quiet, "  K shows your code")}
}

// WithKeys adds the keys that a student has on every screen.
func (s *Student) WithKeys(all []ui.Binding) []ui.Binding {
	if s.member == nil {
		return all
	}
	hint := ui.HintIf(!s.isFollowing(), "rejoin")
	rejoin := ui.Binding{Keys: "F", Hint: hint, Help: "follow the lecturer", Do: ui.Effect(s.rejoin)}
	code := ui.Binding{Keys: "K", Help: "show your personal code", Do: ui.Effect(s.tellCode)}
	return slices.Concat([]ui.Binding{rejoin}, all, []ui.Binding{code})
}

// Quit ends only this student's program.
func (s *Student) Quit() tea.Cmd { return tea.Quit }

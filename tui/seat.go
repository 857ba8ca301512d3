package tui

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/tui/internal/grid"
)

// seat is a student's part in a class.
type seat struct {
	*launch.Seat
	app *app
	// student is nil until a name has been accepted.
	student  *classroom.Student
	follower *follower
	// latest is what the lecturer shows, whether or not it is followed.
	latest classroom.Stage
	ration
}

// Seated runs the screens on a student's connection, until they quit or the context
// ends. It touches none of the host's files, and keeps to a share of the machine.
func Seated(ctx context.Context, place *launch.Seat) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	a := newApp(ctx, launch.Options{})
	s := &seat{Seat: place, app: a, ration: newRation()}
	a.seat, s.follower = s, &follower{seat: s}
	a.first, _ = s.join(place.Name, "")
	if s.student == nil {
		s.askName(classroom.CleanName(place.Name))
	}
	a.profile = colorprofile.Env(place.Environment)
	a.applyLook()
	model := &remote{app: a, screen: place.Terminal}

	first := withinSeat(place.Size)
	program := tea.NewProgram(model, tea.WithContext(ctx), tea.WithoutSignalHandler(),
		tea.WithoutRenderer(), tea.WithInput(place.Terminal), tea.WithOutput(place.Terminal),
		tea.WithEnvironment(place.Environment), tea.WithColorProfile(a.profile), tea.WithWindowSize(first.Width, first.Height))
	go func() {
		for size := range place.Resized {
			program.Send(withinSeat(size))
		}
	}()
	_, _ = program.Run() // it fails when the line drops or the class ends
	if model.restore(); ctx.Err() != nil {
		fmt.Fprintln(place.Terminal, "The class has ended.")
	}
	if s.student != nil {
		fmt.Fprintln(place.Terminal, s.codeNote())
	}
}

func withinSeat(size launch.Size) tea.WindowSizeMsg {
	return tea.WindowSizeMsg{Width: min(cmp.Or(size.Width, 80), widestSeat), Height: min(cmp.Or(size.Height, 24), tallestSeat)}
}

func (s *seat) join(name, code string) (tea.Cmd, error) {
	student, err := s.Class.Join(name, code)
	if err != nil {
		return nil, err
	}
	a := s.app
	s.student, a.progress, a.stack = student, student.Progress, a.stack[:1]
	context.AfterFunc(a.ctx, func() { s.Class.Leave(student) })
	if code == "" {
		s.tellCode()
	}
	return tea.Batch(s.rejoin(), s.watch(), background(func() continuation {
		err := student.Progress.Sync()
		return func() tea.Cmd { return a.tellOfProgress(err) }
	})), nil
}

func (s *seat) tellCode() tea.Cmd { return s.app.tell(figure.Accent, s.codeNote()) }

func (s *seat) codeNote() string {
	return "Keep your personal code " + s.student.Code + " to use this name again."
}

func (s *seat) askName(taken string) {
	about := "Type your name."
	if taken != "" {
		about = "The name " + taken + " is in use. If it is yours, type your personal code. If not, type another name."
	}
	s.app.ask("Who are you?", about, "", func(typed string) (tea.Cmd, error) {
		if taken != "" && classroom.IsCode(typed) {
			if !s.MayGuess() {
				return nil, errors.New("too many tries; wait a little")
			} else if cmd, err := s.join(taken, typed); err == nil {
				return cmd, nil
			}
			return nil, errors.New("that is not the personal code of " + taken)
		}
		cmd, err := s.join(typed, "")
		if errors.Is(err, classroom.ErrTaken) {
			s.askName(classroom.CleanName(typed))
			return nil, nil
		}
		return cmd, err
	})
}

func (s *seat) isFollowing() bool {
	for _, screen := range slices.Backward(s.app.stack) {
		if _, floats := screen.(dialog); !floats {
			return screen == s.follower
		}
	}
	return false
}

// rejoin puts the lecturer's screen on top. The student's own stay beneath it.
func (s *seat) rejoin() tea.Cmd {
	a := s.app
	a.stack = append(slices.DeleteFunc(a.stack, func(other screen) bool { return other == s.follower }), s.follower)
	return nil
}

// watch takes in what the lecturer has done, and waits for more.
func (s *seat) watch() tea.Cmd {
	stage, poll, changed := s.Class.Watch()
	f := s.follower
	if poll != f.poll {
		s.app.notice, s.app.stack = nil, slices.DeleteFunc(s.app.stack, func(other screen) bool { return other == f.entry })
	}
	if poll != nil && poll != f.poll && !poll.Revealed {
		if f.answer = nil; !s.isFollowing() {
			s.app.tell(figure.Accent, "The lecturer has a question for the class. F goes there.")
		}
	}
	s.latest, f.poll = stage, poll
	return s.app.after(changed, s.watch)
}

// observe runs after every message.
func (s *seat) observe() tea.Cmd {
	if s.student == nil {
		if len(s.app.stack) == 1 {
			return tea.Quit
		}
		return nil
	}
	for len(s.app.stack) > mostScreens {
		if oldest, is := s.app.stack[1].(closer); is {
			oldest.close()
		}
		s.app.stack = slices.Delete(s.app.stack, 1, 2)
	}
	following := s.isFollowing()
	if s.Class.Follow(s.student, following); !following {
		return nil
	}
	return s.follower.catchUp(s.latest)
}

func (s *seat) banner() grid.Line {
	if s.student == nil {
		return nil
	}
	doing := grid.Span{Text: "○ on your own; F rejoins", Style: grid.In(figure.Warning)}
	if s.isFollowing() {
		doing = grid.Span{Text: "● following", Style: grid.In(figure.Good)}
	}
	return grid.Line{{Text: " " + s.student.Name + "  ", Style: grid.Strong(figure.Plain)}, doing, {Text: "  K shows your code", Style: grid.In(figure.Quiet)}}
}

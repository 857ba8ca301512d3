package tui

import (
	"context"
	"io"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func newClass(t *testing.T) *classroom.Class {
	c, err := classroom.Open(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// inClass runs a test on the programs of a lecturer and of a student.
func inClass(t *testing.T, options launch.Options, test func(lecturer, student program)) {
	synctest.Test(t, func(t *testing.T) {
		options.Class = newClass(t)
		lecturer := drive(t, newApp(t.Context(), options, limits.Own()))
		lecturer.KeepTime().Run(lecturer.app.first)
		a, _ := newStudentApp(t.Context(), &launch.Seat{Class: options.Class, Name: "Ann"})
		student := drive(t, a)
		student.KeepTime().Run(a.first)
		test(lecturer, student)
	})
}

func TestAStudentSeesNoMoreThanTheLecturerReveals(t *testing.T) {
	inClass(t, explorerOn(t, "pentagon", "", 111), func(lecturer, student program) {
		lecturer.Shows("Join the class").Keys("enter P right").Shows("1 here (K)")
		student.Run(nil).Shows("● following", "step 112  paused").Keys("E").Shows("step 112 of 400")
		lecturer.Keys("R")
		student.Keys("F").Shows("● following", "step 112 of 400")
		uitest.Equal(t, "the lecturer's first q", lecturer.Keys("q").Quit, false)
	})
}

func TestALessonIsAskedOfTheClassFromItsCover(t *testing.T) {
	options := lessonAt(t, "tour", 0)
	options.Progress = &progress.Store{}
	options.Progress.Note("tour", progress.Lesson{Page: "Compute", Seen: time.Now()})
	inClass(t, options, func(lecturer, student program) {
		lecturer.Keys("enter").Shows("Enter begins").Keys("n n A")
		student.Run(nil).Keys("2")
		lecturer.Shows("1 of 1").Keys("enter enter").Shows("Solution.")
	})
}

func TestAStudentHasNoFilesAndFewScreens(t *testing.T) {
	inClass(t, launch.Options{}, func(_, student program) {
		student.Keys("esc x").Hides("Export").Keys("n x ctrl+x").Hides("Export")
		student.Keys("esc esc e enter" + strings.Repeat(" c enter", 4))
		uitest.Equal(t, "kept", []int{len(student.app.Screens()), len(student.app.rescues)}, []int{7, 0})
	})
}

func TestAStudentsWindowIsBounded(t *testing.T) {
	allowed := limits.Student()
	uitest.Equal(t, "unknown", windowWithin(allowed, launch.Size{}), tea.WindowSizeMsg{Width: 80, Height: 24})
	huge := launch.Size{Width: 900, Height: 900}
	uitest.Equal(t, "huge", windowWithin(allowed, huge), tea.WindowSizeMsg{Width: 250, Height: 80})
}

// terminal is a student's end of a connection.
type terminal struct {
	io.Reader
	mutex    sync.Mutex
	received strings.Builder
	failure  error
}

func (term *terminal) Write(data []byte) (int, error) {
	term.mutex.Lock()
	defer term.mutex.Unlock()
	term.received.Write(data)
	return len(data), term.failure
}

func TestASeatIsSetUpAndPutBackWithThePersonalCode(t *testing.T) {
	ended, end := context.WithCancel(t.Context())
	end()
	for _, c := range []struct {
		ctx                context.Context
		name, keys         string
		hasEnded, hasACode bool
	}{{t.Context(), "Ann", "q", false, true}, {t.Context(), "", "\x03", false, false}, {ended, "Ann", "", true, true}} {
		term := &terminal{Reader: strings.NewReader(c.keys)}
		noResizing := func(func(launch.Size) bool) {}
		Seated(c.ctx, &launch.Seat{Class: newClass(t), Name: c.name, Terminal: term, Resized: noResizing})
		_, farewell, isRestored := strings.Cut(term.received.String(), ansi.ResetModeAltScreenSaveCursor)
		says := func(text string) bool { return strings.Contains(farewell, text) }
		got := []bool{isRestored, says("class has ended"), says("personal code")}
		uitest.Equal(t, "the farewell "+farewell, got, []bool{true, c.hasEnded, c.hasACode})
	}
}

func TestARemoteScreenWritesOnlyChangesAndEndsWithItsLine(t *testing.T) {
	term := &terminal{}
	r := &remote{app: atHome(t).app, terminal: term}
	written := func(msg tea.Msg) (text string, quits bool) {
		term.received.Reset()
		_, cmd := r.Update(msg)
		return term.received.String(), cmd != nil
	}
	first, _ := written(nil)
	again, _ := written(nil)
	_, quitsOnline := written(uitest.Key("down"))
	term.failure = io.ErrClosedPipe
	_, quitsOffline := written(uitest.Key("down"))
	got := []any{strings.Contains(first, "d i k i n"), again, quitsOnline, quitsOffline}
	uitest.Equal(t, "writes", got, []any{true, "", false, true})
}

func TestTheEndStaysConcealedWhileAStudentTypesAnAnswer(t *testing.T) {
	inClass(t, lessonAt(t, "tour", 3), func(lecturer, student program) {
		lecturer.Keys("enter P A")
		student.Resize(120, 40).Keys("1").Shows("Your answer")
		uitest.Equal(t, "concealing", student.app.Display().Concealing, true)
	})
}

func TestTheClassKeepsTheShadowWhileTheLecturerEdits(t *testing.T) {
	const cube = "minimize x + y + z; 0 <= x <= 1; 0 <= y <= 1; 0 <= z <= 1"
	inClass(t, explorerOn(t, cube, "mehrotra", 1), func(lecturer, student program) {
		before := student.Keys("x").Screen()
		lecturer.Keys("enter e")
		uitest.Equal(t, "the student's screen", student.Run(nil).Screen(), before)
	})
}

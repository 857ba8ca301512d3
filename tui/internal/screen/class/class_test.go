package class

import (
	"os"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/tui/internal/exhibit"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/journal"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// room is a class with its lecturer. Every program in it sees at once what the others have done.
type room struct {
	t        *testing.T
	class    *classroom.Class
	front    *uitest.Host
	lecturer *Lecturer
	hosts    []*uitest.Host
}

func inRoom(t *testing.T, test func(*room)) {
	folder := t.TempDir()
	synctest.Test(t, func(t *testing.T) {
		c, err := classroom.Open(folder)
		if err != nil {
			t.Fatal(err)
		}
		c.Command, c.Code, c.Fingerprint = "ssh NAME@here", "open-sesame", "SHA256:key"
		r := &room{t: t, class: c}
		host, program := r.newProgram()
		r.front, r.lecturer = host, NewLecturer(t.Context(), program, c)
		host.Part = r.lecturer
		host.Run(r.lecturer.Begin())
		test(r)
	})
}

func (r *room) newProgram() (*uitest.Host, Program) {
	h := uitest.NewHost(r.t)
	h.KeepTime()
	r.hosts = append(r.hosts, h)
	return h, Program{Host: h, Window: h.Window, Journal: journal.New(h, nil)}
}

// pupil is a student's program.
type pupil struct {
	*uitest.Host
	student *Student
}

func (r *room) enter(name string) pupil {
	h, program := r.newProgram()
	seat := &launch.Seat{Class: r.class, Name: name, MayGuess: func() bool { return true }}
	s := NewStudent(r.t.Context(), program, seat)
	h.Part = s
	h.Run(s.Begin()).Send(nil)
	return pupil{h, s}
}

// spread lets every program take in what has happened.
func (r *room) spread() {
	for _, h := range r.hosts {
		h.Run(nil)
	}
}

// show puts a state on the lecturer's screen.
func (r *room) show(state *course.State) {
	shown, cmd := exhibit.New(r.t.Context(), r.front, state)
	r.front.Push(shown)
	r.front.Run(cmd).Send(nil)
	r.spread()
}

func (r *room) showRun(source string) {
	r.show(&course.State{Runs: []*record.Run{uitest.Run(r.t, source, "mehrotra")}, At: []int{2}})
}

func (r *room) lecture(keys string) {
	r.front.Keys(keys)
	r.spread()
}

// ask puts the question on a page of a lesson, and returns how often the lesson has been told to reveal it.
func (r *room) ask(lesson string, page int) (reveals *int) {
	_, l, err := course.Load(lesson)
	if err != nil {
		r.t.Fatal(err)
	}
	staged, err := l.Pages[page-1].Stage(r.t.Context(), "")
	if err != nil {
		r.t.Fatal(err)
	}
	reveals = new(int)
	poll := &classroom.Poll{Lesson: l.ID, Page: l.Pages[page-1].Title, Prose: staged.Prose, Exercise: staged.Exercise}
	r.lecturer.Ask(poll, func() tea.Cmd {
		*reveals++
		return nil
	})
	r.spread()
	return reveals
}

func TestTheLecturerSeesHowToJoinAndWhoIsHere(t *testing.T) {
	inRoom(t, func(r *room) {
		r.enter("Ann")
		r.enter("Bob").Keys("esc")
		r.front.Shows("Type  ssh NAME@here", "Code  open-sesame", "host key SHA256:key", "2 students").Hides("here (K)")
		r.front.Frame().ShowsAt("● Ann", 3, 9).ShowsAt("○ Bob", 3, 10)
		r.front.Keys("enter").Shows(" ssh NAME@here  code open-sesame  2 here (K)", uitest.Nothing)
		r.front.Keys("K").Shows("Join the class").Keys("K").Hides("Join the class")
	})
}

func TestManyStudentsAreListedInNarrowerColumns(t *testing.T) {
	var present []classroom.Attendee
	for _, name := range strings.Fields("Ann Bob Cy Di Ed Ferdinanda") {
		present = append(present, classroom.Attendee{Name: name})
	}
	draw := func(count int) func(grid.View) { return func(v grid.View) { drawAttendees(v, present[:count]) } }
	uitest.Draw(t, 30, 2, draw(4)).Is("○ Ann          ○ Cy", "○ Bob          ○ Di")
	uitest.Draw(t, 30, 2, draw(5)).Is("○ Ann     ○ Cy      ○ Ed", "○ Bob     ○ Di")
	uitest.Draw(t, 30, 2, draw(6)).Shows("○ Ferdin…")
}

func TestEndingAClassNeedsASecondPressSoonAfterTheFirst(t *testing.T) {
	inRoom(t, func(r *room) {
		quits := func() bool { return r.lecturer.Quit() != nil }
		uitest.Equal(t, "in an empty room", quits(), true)
		ann := r.enter("Ann")
		uitest.Equal(t, "at first", quits(), false)
		r.front.Shows("That ends the class for 1 student.").Wait(10 * time.Second)
		uitest.Equal(t, "too late", quits(), false)
		r.front.Wait(9 * time.Second)
		uitest.Equal(t, "in time", quits(), true)
		uitest.Equal(t, "a student, at once", ann.Run(ann.student.Quit()).Quit, true)
	})
}

func TestTheClassesProgressIsSavedAsCSV(t *testing.T) {
	t.Chdir(t.TempDir())
	inRoom(t, func(r *room) {
		r.enter("Ann")
		r.front.Keys("s enter").Shows("✓ Wrote progress.csv").Keys("s enter").Shows("already exists")
	})
	saved, err := os.ReadFile("progress.csv")
	if err != nil || !strings.Contains(string(saved), "Ann") {
		t.Errorf("the file holds %q, %v", saved, err)
	}
}

func TestAStudentFollowsBreaksAwayAndRejoins(t *testing.T) {
	inRoom(t, func(r *room) {
		ann := r.enter("Ann")
		ann.Shows("Ann  ● following", "will appear here", "Keep your personal code").Keys("e").Hides("F rejoin")
		r.showRun("pentagon")
		ann.Shows("step 2 of 6")
		r.lecture("right tab tab")
		ann.Shows("step 3 of 6").Hides("maximize").Keys("right")
		uitest.Equal(t, "the copy's step", uitest.Requested[ui.Explore](ann.Host).Step, 3)

		ann.Keys("esc").Shows("○ on your own", "F rejoin", uitest.Nothing)
		r.front.Shown.Concealing = true
		r.lecture("right")
		ann.Keys("F F").Shows("step 4 of 6").Keys("K").Shows(ann.student.member.Code)
		uitest.Equal(t, "screens", len(ann.Screens()), 2)
		uitest.Equal(t, "concealed", ann.Top().(ui.Concealer).Conceals(), true)
	})
}

func TestOnlyWhatIsCompleteAndNewIsPublished(t *testing.T) {
	inRoom(t, func(r *room) {
		r.showRun("minimize x + y + z; 0 <= x <= 1; 0 <= y <= 1; 0 <= z <= 1")
		stage, _, changed := r.class.Watch()
		uitest.Equal(t, "with its shadow", stage.Shadow != nil, true)
		isChanged := func() bool {
			select {
			case <-changed:
				return true
			default:
				return false
			}
		}
		r.front.Slowly().Keys("g esc o")
		uitest.Equal(t, "while a run computes", isChanged(), false)

		w, err := compare.NewSweep(uitest.Scenario(t, "pentagon"), uitest.Configs(t, "long-step"), 0, "kappa=2,10")
		if err != nil {
			t.Fatal(err)
		}
		r.show(&course.State{Sweep: w})
		uitest.Equal(t, "while a sweep fills in", isChanged(), false)
		r.front.Finish()
		uitest.Equal(t, "at its end", isChanged(), true)
	})
}

func TestANameThatIsTakenNeedsItsCode(t *testing.T) {
	inRoom(t, func(r *room) {
		code := r.enter("Ann").student.member.Code
		wrong := r.enter("Bob").student.member.Code
		again := r.enter("Ann")
		again.Shows("The name Ann is in use").Hides("following", "rejoin")
		uitest.Equal(t, "a note without a name", again.student.CodeNote(), "")
		again.Write(wrong).Keys("enter").Shows("that is not the personal code of Ann")
		again.student.seat.MayGuess = func() bool { return false }
		again.Keys("ctrl+u").Write(code).Keys("enter").Shows("too many tries")
		again.student.seat.MayGuess = func() bool { return true }
		again.Keys("enter").Shows("Ann  ● following").Hides("Keep your personal code")
		uitest.Equal(t, "the same progress", again.student.journal.Store == again.student.member.Progress, true)

		r.enter("Ann").Write("Bob").Keys("enter").Shows("The name Bob is in use").Write("Cy").Keys("enter").Shows("Cy  ●")
		nameless := r.enter("")
		nameless.Shows("Type your name.").Keys("enter").Shows("a name is needed")
		uitest.Equal(t, "quit while asked", nameless.Quit, false)
		uitest.Equal(t, "quit after esc", nameless.Keys("esc").Quit, true)
	})
}

func TestAChoiceIsCountedRevealedAndKept(t *testing.T) {
	inRoom(t, func(r *room) {
		ann, bob, cy, di := r.enter("Ann"), r.enter("Bob"), r.enter("Cy"), r.enter("Di")
		r.showRun("pentagon")
		di.Keys("esc")
		reveals := r.ask("tour", 2)
		di.Shows("The lecturer has a question").Keys("F")
		ann.Hides("has a question").Shows("Now we maximise", "1 At one end", "2 Part of the way", "1 2 … answer")
		ann.Keys("3 e").Hides("You answered").Keys("1 2").Shows("You answered 2. You can still change it.")
		bob.Keys("1")
		cy.Keys("2")
		// The bars have 58 cells, for the three who have answered.
		aThird := " " + strings.Repeat("━", 19) + strings.Repeat("┄", 39) + " 1"
		r.front.Shows("3 of 4", "Now we maximise", aThird).Hides("✓ right")
		r.lecture("enter")
		r.front.Shows("┄ 2 ✓ right").Hides("1 ✓ right", "The answer is").Frame().ShowsIn("━", figure.Quiet)
		ann.Shows("✓ Your answer, 2, is right.")
		bob.Keys("2").Shows("The right answer is 2.")
		di.Shows("The right answer is 2.")
		stored := bob.student.journal.Of("tour").Exercises["Predict, then watch"]
		uitest.Equal(t, "results", []any{*reveals, stored, len(ann.Requests)}, []any{1, progress.Tried, 0})

		r.lecture("enter")
		ann.Hides("A question")
		r.ask("tour", 2)
		ann.Hides("You answered")
		r.lecture("pgup")
		ann.Hides("A question")
	})
}

func TestANumberIsTypedAndTheCommonestAreShown(t *testing.T) {
	inRoom(t, func(r *room) {
		ann, bob := r.enter("Ann"), r.enter("Bob")
		r.ask("central-path", 2)
		ann.Write("12/").Keys("enter").Shows("Your answer", "✗").Write("7").Keys("enter").Shows("You answered 1.71.")
		bob.Keys("enter").Write("3").Shows("› 3")
		r.front.Shows("1 of 2", "1.71").Hides("The answer is")
		r.lecture("R")
		r.front.Shows("━ 1 ✓ right", "The answer is 1.714.")
		bob.Hides("› 3").Shows("The right answer is 1.714.")
	})
}

func TestAQuestionTakesAThirdAndLeavesTheExhibitOutIfItIsCramped(t *testing.T) {
	inRoom(t, func(r *room) {
		ann := r.enter("Ann")
		r.showRun("pentagon")
		r.ask("tour", 2)
		ann.Resize(150, 24).Hides("step 2 of").Frame().HasBox("A question", 0, 1, 50, 22)
		ann.Resize(70, 24).Frame().HasBox("maximize", 40, 1, 30, 22)
		ann.Resize(69, 24).Hides("maximize x + y")
	})
}

package tutor

import (
	"fmt"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/journal"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func presenting(t *testing.T, name string, page int) learner {
	h := uitest.NewHost(t)
	h.Shown.Presenting = true
	return openOn(t, h, Setting{}, builtin(t, name, page))
}

// written is a lesson of the given pages.
func written(t *testing.T, pages string) ui.Learn {
	t.Helper()
	lesson, err := course.Parse("test", "---\nformat: 1\ntitle: Test\ngoal: To test.\nminutes: 1\n---\n"+pages)
	if err != nil {
		t.Fatal(err)
	}
	return ui.Learn{Course: []*course.Lesson{lesson}, Lesson: lesson, Page: 1}
}

func fenced(kind, body string) string { return "```" + kind + "\n" + body + "\n```\n" }

func TestPagesAreTurnedFromTheCoverToTheNextLesson(t *testing.T) {
	l := learning(t, "tour", 0)
	l.Shows("About 2 minutes: 4 pages, 3 exercises.", "objective 1 ").Hides("page ").Keys("b").Shows("About 2 minutes")
	l.Keys("enter").Shows("●○○·  page 1 of 4", "n skip").Keys("n 2 n").Shows("○✓●·  page 3 of 4")
	l.Keys("i i b").Shows("page 2 of 4").Keys("n n").Shows("page 4 of 4", "enter go on").Hides("n skip  ")
	uitest.Equal(t, "finished on the last page", l.progress().Finished, false)
	l.Keys("enter").Shows("You solved 1 of 3 exercises", "○ The picture", "✓ Predict", "◐ Compute", "step 111")
	l.Shows("Enter goes on to: " + l.tutor.course[1].Title)
	uitest.Equal(t, "finished at the summary", l.progress().Finished, true)
	l.Keys("enter").Shows("learn · "+l.tutor.course[1].Title, "Enter begins")
}

func TestTheLastLessonCloses(t *testing.T) {
	request := builtin(t, "tour", 99)
	request.Course = request.Course[:1]
	l := openOn(t, uitest.NewHost(t), Setting{}, request)
	l.Shows("That was the last lesson").Keys("b").Shows("page 4 of 4").Keys("n enter").Shows(uitest.Nothing)
}

func TestALessonIsResumedWhereItWasLeft(t *testing.T) {
	h := uitest.NewHost(t)
	setting, request := Setting{Journal: journal.New(h, nil)}, ui.Resume(builtin(t, "tour", 0))
	h.Run(Resume(t.Context(), h, setting, request)).Shows("Enter begins").Keys("n n esc")
	h.Run(Resume(t.Context(), h, setting, request)).Shows("page 2 of 4")
}

func TestTheCommandNamesThePageAndTheSeed(t *testing.T) {
	request := builtin(t, "tour", 2)
	request.Seed = "7"
	l := openOn(t, uitest.NewHost(t), Setting{}, request)
	uitest.Equal(t, "a page", l.tutor.Command().Written(l.Allowed), "dikin learn tour --page=2 --seed=7")
	uitest.Equal(t, "the cover", learning(t, "tour", 0).tutor.Command().Written(l.Allowed), "dikin learn tour")
}

func TestKeysWaitForAPageButOneThatLeavesItDoesNot(t *testing.T) {
	slowly := func(name string, page int) learner {
		return openOn(t, uitest.NewHost(t).Slowly(), Setting{}, builtin(t, name, page))
	}
	slowly("tour", 1).Shows("The picture", "computing…").Keys("right right").Finish().Shows("step 2")
	slowly("tour", 1).Keys("n n b L").Finish().Shows("page 2 of 4", "step 6")
	slowly("central-path", 1).Keys("n").Write("sqrt(144)/7").Keys("enter").Finish().Shows("✓ Right.")
	left := slowly("tour", 1)
	left.Keys("right e esc").Finish().Shows(uitest.Nothing)
	uitest.Equal(t, "requests", len(left.Requests), 0)
}

func TestAPageWithAMistakeSaysSoAndCanBeLeft(t *testing.T) {
	request := written(t, "## Broken\n"+fenced("show", "problem: pentagon")+"It is {{no_such_number}}.\n")
	l := openOn(t, uitest.NewHost(t), Setting{}, request)
	l.Shows("This page has a mistake", "no_such_number").Click(60, 5).Keys("enter").Hides("page 1 of 1")
}

func TestAChoiceIsMadeWithTheArrowsAndWrongOnesAreCrossedOut(t *testing.T) {
	l := learning(t, "tour", 2)
	l.Shows("enter answer  ←→ step  ↑↓ choose  i solution  n skip").Shows("▸ 1 At one end").Hides("▸ 2")
	l.Keys("enter").Shows("▸ ✗ At one end", "✗ No. A method").Keys("down").Shows("▸ 2 Part")
	l.Keys("end").Shows("step 6").Hides("6 optimal")
	l.Keys("enter").Shows("✓ Right. It ends at", "step 6 optimal", "▸ 2 Part").Hides("At one end")
	l.Keys("r").Shows("▸ 1 At one end", "step 0")
}

func TestHintsComeInOrderAndThenTheSolution(t *testing.T) {
	l := learning(t, "newton-fails", 4)
	l.Shows("i hint").Keys("i").Shows("Hint 1 of 2. Watch").Keys("i").Shows("Hint 2 of 2. 2x", "i solution")
	l.hasStored("")
	l.Keys("i").Shows("Solution.").Hides("✓ Done.")
	l.hasStored(progress.Shown)
	uitest.Equal(t, "the solution's start", l.tutor.exhibit.State().Runs[0].Problem().Start, []float64{2.3})
}

func TestALearnerKeepsTheirOwnWayOfDoingATask(t *testing.T) {
	learning(t, "tour", 1).Keys("end").Shows("✓ Done.", "step 6 optimal")
}

func TestATypedAnswerIsJudgedAndCanBeMended(t *testing.T) {
	l := learning(t, "central-path", 2)
	l.Shows("› a number or an expression").Keys("enter").Shows("enter check").Keys("enter").Hides("enter check", "✗")
	l.Write("1,5").Keys("enter").Shows("cannot be read", "comma", "enter check")
	l.hasStored("")
	l.Keys("esc").Write("99/7").Keys("enter").Shows("› 99/7", "✗ No. Try again, or press i.")
	l.Keys("enter home").Write("12/7+0*").Keys("enter").Shows("✓ Right.", "› 12/7+0*99/7")
	learning(t, "tour", 3).Keys("i i").Shows("Solution.").Hides("›")
}

func TestAForeseenSlipIsExplained(t *testing.T) {
	ask := "question: How many?\nanswer: theta\nslips:\n  - value: 2\n    why: Count the sides.\nsolution: Five."
	request := written(t, "## Count\n"+fenced("show", "problem: pentagon")+"Look.\n"+fenced("ask", ask))
	l := openOn(t, uitest.NewHost(t), Setting{}, request)
	l.Keys("2 enter").Shows("✗ No. Count the sides.").Keys("5 enter").Shows("✓ Right. Five.")

	l = openOn(t, uitest.NewHost(t), Setting{}, request)
	l.Shown.Presenting = true
	l.Keys("pgdown pgdown").Shows("Solution. Five.").Keys("pgdown").Shows("The end")
}

func TestTheCursorOfALongAnswerStaysInView(t *testing.T) {
	l := learning(t, "central-path", 2)
	// The line has room for 35 characters before the cursor.
	l.Write("12" + strings.Repeat("0", 34)).Shows("› 2000")
	x, y := l.Frame().Find("›")
	uitest.Equal(t, "the cursor", l.Frame().StyleAt(x+37, y).Reverse, true)
	l.Keys("esc")
	uitest.Equal(t, "the cursor after esc", l.Frame().StyleAt(x+37, y).Reverse, false)
	l.Keys("enter home right").Shows("› 12000")
}

func TestTheExhibitsKeysWorkBehindThoseOfTheLesson(t *testing.T) {
	l := learning(t, "tour", 4)
	l.Resize(200, 40).Shows("enter go on  ←→ step  b back  r reset  E explore").Hides("m method", "scroll", "esc back")
	l.Keys("right e")
	uitest.Equal(t, "enlarged at", uitest.Requested[ui.Explore](l.Host).Step, 112)
	l.Keys("G")
	uitest.Requested[ui.Glossary](l.Host)

	bench := learning(t, "lifting", 2)
	bench.Shows("i hint  ←→↑↓ probe").Keys("e").Shows("A set, or a candidate")
}

func TestTheArrowsBelongToAnOpenExerciseBeforeTheExhibit(t *testing.T) {
	race := learning(t, "trajectories", 7)
	race.Keys("down").Shows("▸ ● short-step").Keys("i i down").Shows("▸ ◆ centers")

	ask := "question: Which?\nchoices:\n  - text: This.\n    when: theta > 0\n    why: Yes.\n" +
		"  - text: That.\n    when: theta < 0\n    why: No."
	request := written(t, "## Choose\n"+fenced("show", "workshop: x >= 0")+"Look.\n"+fenced("ask", ask))
	l := openOn(t, uitest.NewHost(t), Setting{}, request)
	l.Hides("←→↑↓ probe").Keys("down").Shows("▸ 2 That.").Keys("1").Shows("←→↑↓ probe")
}

func TestTheTextScrollsByKeyAndWheelAndTheExhibitTakesTheMouse(t *testing.T) {
	l := learning(t, "tour", 1)
	l.Resize(80, 12).Keys("j j k down").Wheel(5, 5, tea.MouseWheelDown).Frame()
	uitest.Equal(t, "offset", l.tutor.offset, 3)
	l.Wheel(79, 10, tea.MouseWheelDown).Shows("step 1").Keys("i").Shows("Hint 1 of 1")
}

func TestTheTextStandsBesideOrUnderTheExhibit(t *testing.T) {
	l := learning(t, "tour", 1)
	l.Resize(66, 24).Frame().HasBox("The picture", 0, 1, 42, 22).HasBox("maximize", 42, 1, 24, 21)
	l.Frame().ShowsAt("objective 1", 43, 22)
	l.Resize(150, 24).Frame().HasBox("The picture", 0, 1, 54, 22)
	l.Resize(65, 28).Frame().HasBox("maximize", 0, 1, 65, 5).HasBox("The picture", 0, 7, 65, 20)
	l.Resize(65, 27).Hides("maximize")
}

func TestTheMarksOfALongLessonGiveWay(t *testing.T) {
	pages := "## First\n" + fenced("show", "problem: log") + "Look.\n"
	for i := range 10 {
		pages += fmt.Sprintf("## Page %d\nLook.\n", i)
	}
	l := openOn(t, uitest.NewHost(t), Setting{}, written(t, pages))
	l.Resize(44, 24).Shows("●··········  page 1 of 11").Resize(43, 24).Hides("●·")
}

func TestTheReadoutSaysAsMuchOfTheStepAsFits(t *testing.T) {
	l := learning(t, "short-steps", 6)
	l.Resize(120, 24).Shows("main steps 352", "short-step · step 400 optimal").Frame().ShowsAt("optimal", 112, 22)
	l.Resize(88, 24).Shows("step 400 optimal").Hides("short-step · ")
	l.Resize(78, 24).Shows("step 400\n").Resize(70, 24).Hides("step 400")
	l.Resize(140, 24).Keys("p down 3 enter g 4 9 enter").Shows("step 49 · outside the theorem")
	l.Keys("home").Hides("· outside")
	l.Slowly().Keys("o").Shows("computing…")
	learning(t, "inner-iterations", 1).Keys("z z").Shows("inner 2")
	learning(t, "trajectories", 7).Resize(140, 24).Hides("short-step · ")

	run := uitest.Run(t, "pentagon", "mehrotra")
	state := &course.State{Runs: []*record.Run{run}, At: []int{0}}
	line := watchedLine(state, []course.Watched{{Name: "x", Label: "ex"}, {Name: "no_such", Label: "none"}})
	uitest.Equal(t, "watched", uitest.Texts([]grid.Line{line}), []string{"ex 0.5  none –  "})
}

func TestAClickerGivesAQuestionThenItsAnswer(t *testing.T) {
	l := presenting(t, "central-path", 4)
	l.Shows("A tenth of it").Hides("0.002", "iterate", "▸").Keys("pgdown").Shows("iterate").Hides("A tenth of it")
	l.Keys("pgdown").Shows("It is 0.002", "▸")
	l.hasStored("")
	l.Keys("pgdown").Shows("iterate").Keys("pgup").Shows("It is 0.002")
	l.Keys("pgup pgup").Shows("A tenth of it").Hides("0.002")
	l.Keys("pgdown pgdown pgdown").Shows("page 4 of").Keys("pgdown").Shows("page 5 of").Keys("pgup").Shows("page 4 of")
	presenting(t, "tour", 0).Keys("pgdown").Shows("page 1 of")
	presenting(t, "tour", 2).Keys("2 pgdown pgdown").Shows("✓ Right.")
	presenting(t, "tour", 3).Hides("›").Keys("1").Shows("› 1")
}

func TestAKeyOfThePictureBringsItUpBeforeItActs(t *testing.T) {
	l := presenting(t, "tour", 4)
	l.Hides("step 111").Keys("right").Shows("step 111").Keys("right").Shows("step 112")
	l.Wheel(0, 22, tea.MouseWheelDown).Shows("step 113").Keys("pgdown").Shows("The end")
	presenting(t, "central-path", 4).Keys("pgdown pgdown tab").Shows("iterate").Keys("pgup").Shows("It is 0.002")
}

func TestAWidePresentationShowsTextAndPictureTogether(t *testing.T) {
	l := presenting(t, "central-path", 4)
	l.Resize(139, 48).Keys("pgdown").Hides("A tenth of it").Resize(140, 48).Shows("A tenth of it", "iterate")
	l.Keys("pgdown").Shows("It is 0.002").Keys("pgup").Hides("0.002").Keys("pgdown pgdown").Shows("page 5 of")
}

// hall is an audience that keeps the last question put to it.
type hall struct {
	poll   *classroom.Poll
	reveal func() tea.Cmd
}

func (h *hall) Ask(poll *classroom.Poll, reveal func() tea.Cmd) { h.poll, h.reveal = poll, reveal }

func TestALecturerCanPutAQuestionToTheClassButNotATask(t *testing.T) {
	audience := &hall{}
	l := openOn(t, uitest.NewHost(t), Setting{Audience: audience}, builtin(t, "tour", 1))
	l.Hides("ask the class").Keys("n").Shows("A ask the class").Keys("A")
	uitest.Equal(t, "poll", []string{audience.poll.Lesson, audience.poll.Page}, []string{"tour", "Predict, then watch"})
	l.Run(audience.reveal()).Shows("Solution.").Hides("ask the class")
	l.hasStored("")
	learning(t, "tour", 2).Hides("ask the class")
}

func TestFormulasAndChoicesAreSetOffOnlyWhereThereIsRoom(t *testing.T) {
	const ask = "question: Which?\nchoices:\n  - text: This.\n    when: theta > 0\n    why: Yes.\n" +
		"  - text: That.\n    when: theta < 0\n    why: No."
	page := "## Choose\n" + fenced("show", "problem: pentagon") + "Look:\n\n    x = 1\n\n" + fenced("ask", ask)
	l := openOn(t, uitest.NewHost(t), Setting{}, written(t, page))
	l.Resize(80, 13).Frame().ShowsAt("x = 1", 4, 4).ShowsAt("Which?", 2, 7).ShowsAt("▸ 1 This.", 2, 9)
	l.Resize(80, 12).Frame().ShowsAt("x = 1", 4, 3).ShowsAt("Which?", 2, 6).ShowsAt("▸ 1 This.", 2, 7)
}

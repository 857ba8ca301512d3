package explore

import (
	"reflect"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/lessons"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func openOn(t *testing.T, h *uitest.Host, request ui.Explore) *uitest.Host {
	h.Run(Open(t.Context(), h, request))
	return h
}

func exploring(t *testing.T, source, method string, step int) *uitest.Host {
	return openOn(t, uitest.NewHost(t), uitest.Explore(t, source, method, step))
}

func exploringSlowly(t *testing.T, source, method string, step int) *uitest.Host {
	return openOn(t, uitest.NewHost(t).Slowly(), uitest.Explore(t, source, method, step))
}

func explorerOf(h *uitest.Host) *Explorer { return h.Screens()[1].(*Explorer) }

func TestTheHeaderHasTheTabsThatFit(t *testing.T) {
	const title, status = " pentagon · short-step · main", "step 111 of 400  paused"
	h := exploring(t, "pentagon", "", 111)
	// The tabs take 53 cells, and end 27 before the edge.
	h.Resize(110, 24).Frame().ShowsAt(title, 0, 0).ShowsAt("[overview]", 30, 0).ShowsAt(status, 86, 0).ShowsAt("├", 1, 22)
	h.Resize(109, 24).Shows("[overview]", "dual …").Hides("algorithm")
	h.Resize(42, 24).Shows(" pentagon · short " + status)
	exploring(t, "inner", "", 16).Resize(200, 24).Keys("z").Shows("[overview]")
	exploring(t, "pentagon", "short-step:kappa=1.3", 60).Shows("kappa=1.3 · outside the theorem")
	exploringSlowly(t, "pentagon", "", 0).Shows("pentagon · short-step  ")
}

func TestAProblemBeyondTheLimitsIsRefusedAndWarningsAreTold(t *testing.T) {
	h := uitest.NewHost(t)
	h.Allowed = limits.Student()
	openOn(t, h, uitest.Explore(t, "polygon:m=401", "", 0)).Shows(uitest.Nothing, "In a class a problem may have")
	warned := uitest.Explore(t, "pentagon", "", 0)
	warned.Scenario.Warnings = []string{"first doubt", "second doubt"}
	openOn(t, h, warned).Shows("first doubt", "second doubt", "step 0 of")
}

func TestChangingMethodAndParameters(t *testing.T) {
	h := exploring(t, "pentagon", "", 60).Keys("p down 5").Shows("short-step:kappa=5", "left-domain")
	h.Keys("backspace 0").Shows("kappa must be a number above 1").Keys("enter").Shows("Parameters")
	h.Keys("backspace 1 . 3 enter home n").Shows("outside the theorem", "no promise")
	h.Keys("m down enter").Shows("long-step", "step 0 of 74")
}

func TestAnotherKappaKeepsTheWeightAndAnythingElseTheStep(t *testing.T) {
	h := exploring(t, "pentagon", "", 111)
	v := explorerOf(h).viewer
	weight := v.Moment().Step.T.Float()
	h.Keys("p down right enter")
	before, now := v.Run().Steps[v.At()-1].T.Float(), v.Moment().Step.T.Float()
	if before >= weight || now < weight {
		t.Errorf("t = %g is not the first weight beyond %g, after %g", now, weight, before)
	}
	exploring(t, "pentagon", "", 111).Keys("p left").Shows("step 111 of")
	exploring(t, "pentagon", "", 20).Keys("p down right").Shows("step 20 of")
	exploringSlowly(t, "pentagon", "", 111).Work(60).Keys("p down right").Finish().Shows("step 111 of")
	exploringSlowly(t, "pentagon", "long-step", 5).Keys("p right").Finish().Shows("step 5 of")
}

func TestTheFasterSettingIsOneKeyAway(t *testing.T) {
	h := exploring(t, "game", "", 0).Resize(120, 36).Shows("! faster")
	h.Keys("!").Shows("lambda=0.25", "outside the theorem").Hides("! faster").Keys("!").Shows("game · operator-path · ")
	exploring(t, "pentagon", "mehrotra", 1).Keys("!").Shows("step 1 of")
}

func TestProblemsWithoutAnOptimumSayWhy(t *testing.T) {
	exploring(t, "min x + y; a: x + y <= 1; b: x >= 1; c: y >= 1", "", 0).Shows("The end: infeasible", "a, b and c")
	exploring(t, "max x + y; x >= 0; y >= 0", "", 0).Shows("The end: unbounded", "add a constraint")
	h := exploring(t, "min x^4 - x^2; start x = 2", "long-step", 0).Shows("not-applicable", " enter newton")
	h.Keys("enter end").Shows("local optimum").Hides(" enter ")
}

func TestEscStopsARunAndThenGoesBack(t *testing.T) {
	h := exploringSlowly(t, "pentagon", "", 0).Work(3).Shows("computing", "esc stop")
	h.Keys("right esc").Shows("Stopped.").Keys("end").Finish().Shows("The end: cancelled")
	h.Keys("esc").Shows(uitest.Nothing)
	exploringSlowly(t, "pentagon", "", 0).Keys("esc").Finish().Shows(uitest.Nothing)
}

func TestZStepsIntoAStepAndCapitalZBack(t *testing.T) {
	h := exploring(t, "inner", "", 16).Shows("←→ step  z Z step into").Keys("z z z").Shows("step 17 of", "inner 3 of")
	h.Keys("Z").Shows("step 17 of", "inner 2 of")
	h.Keys("Z Z").Shows("step 16 of").Hides("inner 1 of")
	exploringSlowly(t, "inner", "", 16).Hides("step into").Keys("z f").Finish().Shows("inner 1 of", "the whole set")
}

func TestKeysMoveTheStartAndTurnTheObjective(t *testing.T) {
	h := exploring(t, "pentagon", "", 9).Resize(120, 36).Keys("d w").Shows("step 0 of", "x = 0.597", "y = 0.597")
	// Five degrees anticlockwise from (1, 1) is √2·(cos 50°, sin 50°).
	h.Keys("l o").Shows("maximize 0.909x + 1.083y", "step 1 of").Keys("O O").Shows("maximize 1.083x + 0.909y")
	exploring(t, "lens", "", 0).Keys("o").Shows("Only a linear objective")
	exploringSlowly(t, "pentagon", "long-step", 0).Work(1).Keys("L L o l").Finish().Shows("step 21 of")
}

func TestDraggingMovesTheStartOrTurnsTheObjective(t *testing.T) {
	h := exploring(t, "pentagon", "", 0).Resize(120, 36).Click(45, 12).Shows("x = 2.")
	h.Point(tea.MouseMotionMsg{X: 8, Y: 12, Button: tea.MouseLeft}).Shows("Not moved", "x >= 0")
	h.Point(tea.MouseMotionMsg{X: 45, Y: 12, Button: tea.MouseLeft}).Hides("Not moved")
	h.Point(tea.MouseReleaseMsg{}).Point(tea.MouseMotionMsg{X: 8, Y: 12}).Hides("Not moved")
	h.Point(tea.MouseClickMsg{X: 10, Y: 10, Button: tea.MouseRight}).Shows("maximize -1.4")
	h.Point(tea.MouseClickMsg{X: 68, Y: 10, Button: tea.MouseLeft, Mod: tea.ModCtrl}).Shows("maximize 1.4")
	h.Wheel(100, 5, tea.MouseWheelDown).Shows("step 1 of").Click(118, 34).Shows("The end: optimal")
}

func TestComparingStartsAtTheSameNewtonStep(t *testing.T) {
	h := exploring(t, "pentagon", "long-step", 60)
	h.Keys("c")
	r := uitest.Requested[ui.Compare](h)
	uitest.Equal(t, "request", []any{r.Step, r.Configs[0].String(), len(r.Configs) > 1}, []any{60, "long-step", true})
	early := exploringSlowly(t, "pentagon", "", 60)
	early.Keys("c")
	uitest.Equal(t, "before a step", uitest.Requested[ui.Compare](early).Step, 0)
}

func TestTheDraftOutlastsTheEditorAndIsRescuedOnce(t *testing.T) {
	h := exploring(t, "max x\n0 <= x <= 1", "", 0)
	h.Keys("e end + esc e").Shows("max x+")
	text, isUnsaved := uitest.Requested[ui.Rescue](h).Unsaved()
	uitest.Equal(t, "rescue", []any{len(h.Requests), text, isUnsaved}, []any{1, "max x+\n0 <= x <= 1", true})

	h.Allowed.TextBytes = 5
	h.Keys("esc e").Shows("use your own editor")
}

func TestASampleOpensInTheEditorAndACardAtItsTightestStep(t *testing.T) {
	h := uitest.NewHost(t)
	h.Run(OpenSample(t.Context(), h)).Shows("Type to replace this sample").Keys("esc").Shows("untitled · ", "step 0 of")

	card, _ := lessons.FindCard("prop-3.2.4")
	h = uitest.NewHost(t)
	h.Run(OpenAtWork(t.Context(), h, card)).Shows(card.Title)
	s := explorerOf(h).State()
	uitest.Equal(t, "place", []any{s.At[0], s.Theorem}, []any{s.Runs[0].Tightest(card.ID), card.ID})
	h.Run(OpenAtWork(t.Context(), h, lessons.Card{Scenario: "no-such"})).Shows("there is no scenario")
}

func TestTheCommandHasTheStepAndTheLooks(t *testing.T) {
	h := exploring(t, "pentagon", "long-step", 7)
	h.Keys("tab +")
	got := explorerOf(h).Command().Written(h.Allowed)
	uitest.Equal(t, "command", got, "dikin explore pentagon -m long-step --step=7 --pane=picture --zoom=1")
}

func TestAStateComesBackFromItsExhibit(t *testing.T) {
	run := uitest.Run(t, "inner", "")
	pair := []string{run.Problem().Variables[1], run.Problem().Variables[0]}
	state := &course.State{
		Runs: []*record.Run{run}, At: []int{17}, Inner: 2, Tolerance: 0.5, Pair: pair,
		View: picture.View{Zoom: 1}, Pane: "charts", Chart: "gap", Panel: 1, Theorem: "prop-3.2.4",
	}
	h := uitest.NewHost(t)
	e, cmd := OfState(t.Context(), h, state, nil)
	h.Run(cmd)
	if !reflect.DeepEqual(e.State(), state) {
		t.Errorf("the state is %+v, want %+v", e.State(), state)
	}
	uitest.Draw(t, 60, 20, e.DrawBeside).HasBox("Gap", 0, 0, 60, 20)
	uitest.Equal(t, "heading", e.Paper().Heading, "inner · "+run.Config.String()+" · step 17")
	uitest.Equal(t, "track", e.Track().Length(), run.Last())
	h.Run(e.Enlarge())
	r := uitest.Requested[ui.Explore](h)
	uitest.Equal(t, "the copy", []any{r.Step, r.Tolerance, r.View}, []any{17, 0.5, launch.View{Inner: 2, Pair: pair}})

	shadow := new(picture.Shadow)
	e.SetShadow(shadow)
	early := explorerOf(exploringSlowly(t, "pentagon", "", 0))
	if e.Shadow() != shadow || early.Shadow() != nil || early.State() != nil {
		t.Error("a shadow is lost, or a run without steps has a shadow or a state")
	}
}

func TestThePictureNamesWhatNewtonMinimises(t *testing.T) {
	exploring(t, "minimize x^2 + y^2; x + y = 1; start x=1, y=0", "newton", 0).Shows("minimize x^2 + y^2")
	exploring(t, "minimize x; x^2 + y^2 <= 1", "newton", 0).Shows("minimize the barrier F")
	exploring(t, "minimize x; x^2 + y^2 <= 1", "newton:t=2", 0).Shows("minimize x")
}

func TestACheckThatRoundingDrownsIsUndecided(t *testing.T) {
	exploring(t, "duality-gap", "", 0).Resize(120, 36).Keys("end").Shows("? undecided").Hides("FAILS")
}

func TestFormsLeaveWhatTheyChangeInView(t *testing.T) {
	h := uitest.NewHost(t)
	h.Run(Open(t.Context(), h, uitest.Explore(t, "pentagon", "", 111)))
	f := h.Keys("p down").Write("1.4").Shows("✗ lacks κ = 1.4", "λ after the step", "This step", "★ optimum").Frame()
	picture, form := f.Box("maximize x + y"), f.Box("Parameters")
	uitest.Equal(t, "the picture ends above the timeline and the form", picture.Y+picture.H+1, form.Y)

	f = h.Keys("enter tab y").Frame()
	picture, form = f.Box("maximize x + y"), f.Box("Layers")
	uitest.Equal(t, "the picture ends where the layers begin", picture.X+picture.W, form.X)
}

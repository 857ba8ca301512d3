package viewer

import (
	"slices"
	"testing"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// watched is a viewer as the whole of a screen, over its status and its timeline.
type watched struct {
	*uitest.Host
	t *testing.T
	v *Viewer
	// draw fills all but the last two lines.
	draw func(grid.View)
}

func (w *watched) Draw(area grid.View) {
	panes, foot := area.SplitTop(area.H - 2)
	w.draw(panes)
	foot.PrintLine(0, 0, w.v.Status())
	w.v.DrawTimeline(foot.Sub(0, 1, foot.W, 1))
}

func (w *watched) Bindings() []ui.Binding {
	others := []ui.Binding{w.v.TabKey(), {Keys: "Z z", Do: ui.Signed(w.v.StepInto)}}
	return slices.Concat(w.v.LookingKeys(), w.v.MovementKeys(), others)
}

func (w *watched) Pointed(msg tea.MouseMsg) tea.Cmd {
	if _, is := msg.(tea.MouseWheelMsg); is {
		return w.v.Wheel(msg.Mouse())
	}
	return w.v.Scrub(msg.Mouse())
}

func watchOn(t *testing.T, h *uitest.Host, options Options) *watched {
	w := &watched{Host: h, t: t, v: New(t.Context(), h, options)}
	w.draw = w.v.DrawPanes
	h.Push(w)
	return w
}

func (w *watched) start(source, method string, step int) *watched {
	r := uitest.Explore(w.t, source, method, step)
	w.Run(w.v.Start(r.Scenario, r.Config, AtStep(step)))
	return w
}

func watching(t *testing.T, source, method string, step int) *watched {
	return watchOn(t, uitest.NewHost(t), Options{}).start(source, method, step)
}

// watchingSlowly computes one step for each job that the test allows.
func watchingSlowly(t *testing.T, source, method string, step int) *watched {
	return watchOn(t, uitest.NewHost(t).Slowly(), Options{}).start(source, method, step)
}

// panes gives the panes an area of some size.
func (w *watched) panes(width, height int) uitest.Frame { return w.Resize(width, height+3).Frame() }

const cube = "minimize x + y + z; 0 <= x <= 1; 0 <= y <= 2; 0 <= z <= 3"

func TestARunIsShownAsItGrows(t *testing.T) {
	growths := 0
	count := func() tea.Cmd {
		growths++
		return nil
	}
	w := watchOn(t, uitest.NewHost(t).Slowly(), Options{OnGrowth: count}).start("pentagon", "long-step", 5)
	w.Shows("computing…")
	uitest.Equal(t, "before a step", []any{w.v.Length(), w.v.IsGrowing(), w.v.Run() == nil}, []any{0, false, true})
	w.Work(3).Shows("step 2 of 2+  computing")
	uitest.Equal(t, "growing", []any{growths, w.v.IsGrowing(), w.v.IsSettled()}, []any{3, true, false})
	uitest.Equal(t, "the state of a growing run", StateOf(w.v), nil)
	w.Finish().Shows("step 5 of 74  paused")
	uitest.Equal(t, "finished", []bool{w.v.IsGrowing(), w.v.IsSettled(), w.v.IsAtEnd()}, []bool{false, true, false})
}

func TestTheOldRunStaysUntilTheNewOneHasBegun(t *testing.T) {
	w := watching(t, "pentagon", "", 30)
	w.Slowly().Run(w.v.Restart(w.v.Scenario(), uitest.Configs(t, "long-step")[0])).Shows("step 30 of 400+")
	uitest.Equal(t, "growing", w.v.IsGrowing(), false)
	w.Keys("l").Finish().Shows("step 31 of 74")

	w.Slowly().Run(w.v.Restart(w.v.Scenario(), uitest.Configs(t, "mehrotra")[0]))
	w.v.StopComputing()
	w.Finish().Keys("l").Shows("step 32 of 74")
	uitest.Equal(t, "the method after stopping", w.v.Config().String(), "long-step")
}

func TestStoppingKeepsTheStepsAndForgetsTheMovesThatWait(t *testing.T) {
	w := watchingSlowly(t, "pentagon", "", 0)
	w.Work(6).Keys("end H")
	w.v.StopComputing()
	w.Keys("h").Finish().Shows("step 4 of 5  cancelled").Keys("l").Shows("The end: cancelled")

	closed := watchingSlowly(t, "pentagon", "", 0)
	closed.Work(2)
	closed.v.Close()
	closed.Finish().Shows("step 0 of 1 ")
}

func TestAStudentsRunEndsWithItsAllowance(t *testing.T) {
	h := uitest.NewHost(t)
	h.Allowed.Run = record.Allowance{Bytes: 1, Time: time.Hour}
	watchOn(t, h, Options{}).start("pentagon", "", 0).Shows("step-limit")
}

func TestOnlyARunThatFailsInItsSetUpOpensAtItsEnd(t *testing.T) {
	watching(t, "min x + y; x + y <= 1; x >= 1; y >= 1", "", 0).Shows("The end: infeasible")
	watching(t, "pentagon", "short-step:kappa=5", 0).Shows("step 0 of").Frame().ShowsIn("left-domain", figure.Warning)
}

func TestTheSceneOfALargeProblemFollowsTheKey(t *testing.T) {
	run := uitest.Run(t, "random:m=300:n=150", "mehrotra")
	w := watchOn(t, uitest.NewHost(t), Options{NeedsShadow: func() bool { return false }})
	w.Run(w.v.ShowFinished(run, 1)).Lag().Run(w.v.StepBy(1)).Run(w.v.StepBy(1))
	uitest.Equal(t, "at once", []any{w.v.Moment().Step.Index, w.v.Moment().Scene.Sentence}, []any{3, ""})
	w.Finish()
	uitest.Equal(t, "later", w.v.Moment().Scene.Sentence, picture.At(run, 3).Scene.Sentence)
}

func TestAShadowIsCastOnceAndKeptWhileTheSetStays(t *testing.T) {
	w := watching(t, cube, "mehrotra", 0)
	first := w.v.Sheet().Shadow
	if first == nil || w.v.CastShadow() != nil {
		t.Fatalf("the shadow is %v, or is cast again", first)
	}
	w.Run(w.v.Restart(w.v.Scenario().WithCosts([]float64{1, 2, 3}), w.v.Config()))
	uitest.Equal(t, "kept under other costs", w.v.Sheet().Shadow == first, true)
	w.start(cube+"; x + y <= 2", "mehrotra", 0)
	uitest.Equal(t, "new for another set", w.v.Sheet().Shadow != first && w.v.Sheet().Shadow != nil, true)
	w.start("minimize x^2 + y^2 + z^2", "newton", 0).start(cube, "mehrotra", 0).Shows("step 0 of")
}

func TestAShadowIsSparedUntilItIsNeededAndTheOptimumKnown(t *testing.T) {
	isNeeded := false
	w := watchOn(t, uitest.NewHost(t), Options{NeedsShadow: func() bool { return isNeeded }}).start(cube, "mehrotra", 0)
	uitest.Equal(t, "spared", w.v.Sheet().Shadow, nil)
	isNeeded = true
	w.Run(w.v.CastShadow())
	uitest.Equal(t, "needed", w.v.Sheet().Shadow != nil, true)

	growing := watchingSlowly(t, cube, "long-step", 0)
	growing.Work(30)
	uitest.Equal(t, "while it grows", []bool{growing.v.IsGrowing(), growing.v.Sheet().Shadow != nil}, []bool{true, true})
}

func TestAStateIsTakenFromViewersAndGivenToOne(t *testing.T) {
	w := watchOn(t, uitest.NewHost(t), Options{Tolerance: 0.01}).start("inner", "", 3)
	s := StateOf(w.v)
	uitest.Equal(t, "state", []any{s.At, s.Tolerance, s.Pair}, []any{[]int{3}, 0.01, w.v.Run().Problem().Variables[:2]})
	uitest.Equal(t, "the pair of one variable", StateOf(watching(t, "log", "", 0).v).Pair, nil)

	s.At[0], s.Inner, s.Pane, s.Theorem = 17, 2, "charts", "thm-2.2.3"
	w.Run(w.v.Arrange(s, 0)).Shows("step 17 of", "inner 2 of", "Decrement")
	uitest.Equal(t, "focus", w.v.Focus(), "thm-2.2.3")
}

func TestAViewerOpensAtTheInnerIterationThatItsLooksName(t *testing.T) {
	w := watchOn(t, uitest.NewHost(t).Slowly(), Options{})
	w.v.LookAs(launch.View{Inner: 2})
	w.start("inner", "", 17).Finish().Shows("step 17 of", "inner 2 of")
}

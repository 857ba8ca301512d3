package compare

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// race is a comparison that is open on a host.
type race struct {
	*uitest.Host
	c *Comparison
}

func request(t *testing.T, source, methods string, step int) ui.Compare {
	return ui.Compare{Scenario: uitest.Scenario(t, source), Configs: uitest.Configs(t, methods), Step: step}
}

func openOn(t *testing.T, h *uitest.Host, r ui.Compare) race {
	h.Run(Open(t.Context(), h, r))
	c, _ := h.Top().(*Comparison)
	return race{h, c}
}

func comparing(t *testing.T, source, methods string, step int) race {
	return openOn(t, uitest.NewHost(t), request(t, source, methods, step))
}

func comparingSlowly(t *testing.T, methods string, step int) race {
	return openOn(t, uitest.NewHost(t).Slowly(), request(t, "pentagon", methods, step))
}

// places lists the step that each run is at.
func (r race) places() (steps []int) {
	for _, v := range r.c.viewers {
		steps = append(steps, v.At())
	}
	return steps
}

// On the pentagon these take 400 and 74 steps, and mehrotra 6.
const two = "short-step,long-step"

func TestTheRunsMoveTogetherAndEachRestsAtItsEnd(t *testing.T) {
	r := comparing(t, "pentagon", two, 60)
	for _, c := range []struct {
		keys string
		want []int
	}{{"", []int{60, 60}}, {"L L", []int{80, 74}}, {"end l h", []int{399, 74}}, {"home h l", []int{1, 1}}} {
		r.Keys(c.keys).Shows(fmt.Sprintf("Newton step %d of 400", c.want[0])).Hides("computing", "esc stop")
		uitest.Equal(t, c.keys, r.places(), c.want)
	}
}

func TestGapsAreNotchedInQuarterDecades(t *testing.T) {
	uitest.Equal(t, "gaps", []float64{gapAt(0), gapAt(4), gapAt(8)}, []float64{100, 10, 1})
	for gap, want := range map[float64]int{1000: 0, 10: 4, 9: 5, 1e-3: 20, 0: 80} {
		uitest.Equal(t, fmt.Sprint(gap), notchOf(gap), want)
	}
}

func TestAligningByGapBringsEachRunToTheSameGap(t *testing.T) {
	// Step 264 is the first with a gap within 1e-3.
	r := comparing(t, "pentagon", two, 264)
	r.Keys("b").Shows("each at gap ≤ 0.001")
	other := r.c.viewers[1]
	gapOf := func(step int) float64 { return other.Run().Steps[step].Gap.Float() }
	if r.places()[0] != 264 || gapOf(other.At()) > 1e-3 || gapOf(other.At()-1) <= 1e-3 {
		t.Errorf("the runs are at %v", r.places())
	}
	uitest.Equal(t, "the command's step", r.c.Command().Arguments[2], "--step=264")
	r.Keys("l l l l").Shows("each at gap ≤ 1e-4").Keys("down end b").Shows("Newton step 74 of")
	r.Keys("home b").Shows("each at gap ≤ 100")
	comparing(t, "pentagon", "newton,newton:rule=damped", 1).Keys("b").Shows("no gap to align by")
}

func TestRunsAreAddedChangedAndDropped(t *testing.T) {
	r := comparing(t, "pentagon", two, 30)
	r.Keys("d").Shows("needs two runs").Keys("down a enter p 5 0 enter").Shows("▸ ▲ long-step:kappa=50")
	uitest.Equal(t, "places", r.places(), []int{30, 30, 30})
	r.Keys("m end enter").Shows("▸ ▲ mehrotra").Keys("a enter a enter a enter a").Shows("holds 6 runs")
	r.Keys("d d d").Shows("▸ ▲ mehrotra").Keys("up d").Shows("▸ ◆ mehrotra").Hides("long-step")
	r.ClickOn("short-step").Keys("enter")
	opened := uitest.Requested[ui.Explore](r.Host)
	uitest.Equal(t, "explored", []any{opened.Config.String(), opened.Step}, []any{"short-step", 30})
	comparingSlowly(t, two+",mehrotra", 0).Keys("d").Finish().Hides("short-step")
}

func TestTheLeadIsTheFirstRunWithTheMostLandmarksAndAloneCastsAShadow(t *testing.T) {
	// Affine scaling does not apply to a ball, and so finds no landmarks.
	r := comparing(t, "minimize x; x^2 + y^2 + z^2 <= 1", "affine-scaling,long-step,long-step:kappa=5", 0)
	if r.c.lead() != r.c.viewers[1] || r.c.Shadow() == nil || r.c.viewers[2].Sheet().Shadow != nil {
		t.Error("the second run does not lead, or is not the one with a shadow")
	}
	r.Keys("down d")
	uitest.Equal(t, "the next lead has a shadow", r.c.Shadow() != nil, true)
}

func TestNoMoveIsLostWhileTheRunsCompute(t *testing.T) {
	for keys, methods := range map[string]string{
		"L L": two, "L L h": two, "h l": two, "end h": two, "end l H": two, "L L home l": two, "b": two, "b L l": two,
		"b end": two, "b end h": two, "L L L L L L b l b": two, "L L d l": two + ",mehrotra",
	} {
		want := comparing(t, "pentagon", methods, 3).Keys(keys).Screen()
		// A pace is how many jobs are finished before the first key, and after each.
		for _, pace := range [][2]int{{0, 0}, {1, 0}, {2, 0}, {0, 1}, {7, 3}} {
			r := comparingSlowly(t, methods, 3)
			r.Work(pace[0])
			for key := range strings.FieldsSeq(keys) {
				r.Keys(key).Work(pace[1])
			}
			if got := r.Finish().Screen(); got != want {
				t.Fatalf("at the pace %v, %q leads to\n%s\nand on finished runs to\n%s", pace, keys, got, want)
			}
		}
	}
}

func TestMovesAreMadeAsSoonAsTheRunsAllow(t *testing.T) {
	r := comparingSlowly(t, two, 0)
	r.Shows("computing…", "computing  ").Hides("esc stop").Keys("L l").Work(40).Shows("Newton step 11 of 19+  computing")
	r.Keys("end l home").Shows("Newton step 0 of 19+").Keys("L L L L L L b").Work(200).Shows("each at gap", "esc stop")
}

func TestStoppingForgetsTheMovesThatWait(t *testing.T) {
	r := comparingSlowly(t, two, 0)
	r.Work(12).Shows("Newton step 0 of 5+").Keys("end H esc").Shows("Stopped.")
	r.Keys("h").Finish().Shows("Newton step 4 of 5", "cancelled").Keys("esc").Shows(uitest.Nothing)
}

func TestPlayingOutlastsTheComputingAndKeepsThePlaceThatWasAskedFor(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := comparingSlowly(t, two, 30)
		r.KeepTime().Keys("space").Work(4).Keys("space space space").Finish().Shows("Newton step 30 of 400")
		for _, jobs := range []int{0, 3} {
			r = comparingSlowly(t, "long-step,mehrotra", 0)
			r.KeepTime().Work(jobs).Keys("space").Finish().Wait(time.Minute).Shows("Newton step 74 of 74", "space play")
		}
	})
}

func TestAPresentedRaceIsNotGivenAwayBeforeItsEnd(t *testing.T) {
	r := comparingSlowly(t, two, 0)
	r.Shown = ui.Display{Presenting: true, Concealing: true}
	r.Work(6).Keys("L").Hides("Scoreboard", " of ").Finish().Hides("Scoreboard", "Gap").Shows("● short-step")
	concealed := r.Keys("tab tab").Shows("Gap", "not yet certified").Screen()
	r.Shown.Concealing = false
	revealed := r.Resize(80, 29).Screen()
	uitest.Equal(t, "curves", 2*dottedCells(concealed) < dottedCells(revealed), true)
	r.Shown.Concealing = true
	r.Keys("end").Shows("Scoreboard", "400 of 400")
}

func TestThePanesSuitTheTabAndTheWindow(t *testing.T) {
	r := comparing(t, "pentagon", two, 30)
	r.Frame().HasBox("maximize", 0, 1, 40, 17).HasBox("Gap", 40, 1, 40, 17).HasBox("Scoreboard", 0, 18, 80, 5)
	r.Resize(69, 30).Hides("Gap").Resize(69, 31).Shows("Gap").Resize(120, 24).Shows("tab panels")
	r.Keys("tab").Frame().HasBox("● short-step", 0, 1, 60, 17).HasBox("◆ long-step", 60, 1, 60, 17).Shows("step 30 ╮")
	r.Keys("tab").Frame().HasBox("maximize", 0, 1, 120, 17)
	r.Keys("tab").Frame().HasBox("Gap", 0, 1, 120, 17)
	many := comparing(t, "random:m=30:n=13", "mehrotra,mehrotra:start=cold", 0)
	many.Frame().HasBox("Gap", 0, 1, 80, 17)
	many.Keys("tab tab").Hides("Gap")
}

func TestTheChartHasACursorAndTakesClicksOnlyWhereItCountsSteps(t *testing.T) {
	r := comparing(t, "pentagon", two, 200)
	x, y := cursorLine(r.Keys("shift+tab").Frame())
	r.Keys("home").Click(x, y).Click(x, 0)
	if at := r.c.At(); at < 194 || at > 206 {
		t.Errorf("a click on the cursor of step 200 leads to %d", at)
	}
	if markX, _ := r.Frame().Find("●"); markX < x || markX > x+2 {
		t.Errorf("the glyph beside the mark is in column %d, and the cursor in %d", markX, x)
	}
	at := r.c.At()
	hasLine := func(keys string) bool {
		column, _ := cursorLine(r.Keys(keys).Frame())
		return column >= 0
	}
	uitest.Equal(t, "a line on operations", hasLine("o"), false)
	r.Click(70, y)
	uitest.Equal(t, "a line on steps", hasLine("o"), true)
	uitest.Equal(t, "after a click on operations", r.c.At(), at)
	uitest.Equal(t, "a line at equal gaps", hasLine("b"), false)
	r.Keys("b").Resize(120, 24).Click(118, y).Shows("Newton step 400 of")
}

func isBraille(r rune) bool { return r>>8 == 0x28 }

func dottedCells(screen string) int {
	return len(slices.DeleteFunc([]rune(screen), func(r rune) bool { return !isBraille(r) }))
}

// cursorLine returns the top of a chart's cursor, which is its only faint braille, or (−1, −1).
func cursorLine(f uitest.Frame) (x, y int) {
	for y, row := range f.Rows() {
		for x, r := range []rune(row) {
			if isBraille(r) && f.StyleAt(x, y).Ink == figure.Faint {
				return x, y
			}
		}
	}
	return -1, -1
}

func TestTheCameraSwitchesBetweenTwoFromAnyOther(t *testing.T) {
	framed := request(t, "pentagon", two, 0)
	framed.View.Camera = picture.Frame
	r := openOn(t, uitest.NewHost(t), framed)
	r.Keys("f").Shows("follows the run").Keys("+ f").Shows("the whole set").Keys("tab o + L")
	want := "dikin compare pentagon -m " + two + " --step=10 --rank=operations --pane=panels --camera=whole --zoom=1"
	uitest.Equal(t, "command", r.c.Command().Written(r.Allowed), want)
}

func TestASweepIsAskedForAndMayBeRefused(t *testing.T) {
	r := comparing(t, "polygon", "long-step,mehrotra", 0)
	r.Allowed = limits.Student()
	r.Keys("o s").Write("nonsense").Keys("enter").Shows("✗").Keys("ctrl+u").Write("m=4..256").Keys("enter")
	r.Shows("in a class a sweep goes up to").Keys("ctrl+u").Write("m=4..8").Keys("enter").Hides("Sweep")
	w := uitest.Requested[ui.Sweep](r.Host).Sweep
	uitest.Equal(t, "sweep", []any{w.Spec, w.By}, []any{"m=4..8", compare.Operations})

	h := uitest.NewHost(t)
	openOn(t, h, ui.Compare{Scenario: w.Scenario, Sweep: w}).Shows(uitest.Nothing)
	uitest.Requested[ui.Sweep](h)
	h.Allowed = limits.Student()
	openOn(t, h, request(t, "polygon:m=401", two, 0)).Shows(uitest.Nothing, "In a class")
}

func TestAStateComesBackFromItsExhibit(t *testing.T) {
	state := &course.State{
		Runs: []*record.Run{uitest.Run(t, "pentagon", "long-step"), uitest.Run(t, "pentagon", "mehrotra")},
		At:   []int{20, 6}, Pair: []string{"y", "x"}, Pane: "panels", Rank: compare.Steps, View: picture.View{Zoom: 1},
	}
	h := uitest.NewHost(t)
	c, cmd := OfState(t.Context(), h, state, nil)
	h.Run(cmd).Run(c.Enlarge())
	if !reflect.DeepEqual(c.State(), state) {
		t.Errorf("the state is %+v, want %+v", c.State(), state)
	}
	copied := uitest.Requested[ui.Compare](h)
	uitest.Equal(t, "the copy", []any{copied.Step, copied.Rank, c.Track().Length()}, []any{20, compare.Steps, 74})
	shadow := new(picture.Shadow)
	c.SetShadow(shadow)
	early := comparingSlowly(t, two, 0).c
	if c.Shadow() != shadow || early.Shadow() != nil || early.State() != nil {
		t.Error("a shadow is lost, or runs without steps have a shadow or a state")
	}
}

func TestPaperHasThePanesOfTheTab(t *testing.T) {
	r := comparing(t, "pentagon", two, 30)
	for _, want := range [][2]int{{1, 1}, {2, 0}, {1, 0}, {0, 1}} {
		sheet := r.c.Paper()
		uitest.Equal(t, r.c.tab.String(), [2]int{len(sheet.Pictures), len(sheet.Charts)}, want)
		uitest.Equal(t, "heading", sheet.Heading, "pentagon · Newton step 30")
		r.Keys("tab")
	}
}

func TestTheCommandKeepsThePlaceBeyondTheChosenRunsEnd(t *testing.T) {
	r := comparing(t, "pentagon", "long-step,short-step", 100)
	uitest.Equal(t, "the step", r.c.Command().Arguments[2], "--step=100")
}

func TestEndlessRunsShareTheScreensMemory(t *testing.T) {
	const endless = "short-step:kappa=1.000001"
	h := uitest.NewHost(t)
	h.Allowed.Records = 1 << 20
	r := openOn(t, h, request(t, "pentagon", endless+","+endless+"1", 0))
	both := 0
	for _, run := range r.c.runs() {
		uitest.Equal(t, run.Outcome.Message, strings.Contains(run.Outcome.Message, "share 1 MB"), true)
		both += run.Last()
	}
	r.Keys("d")
	r.Run(r.c.addRun(uitest.Configs(t, endless)[0]))
	again := r.c.runs()[0].Last() + r.c.runs()[1].Last()
	uitest.Equal(t, "a new run gets what the dropped one had", again > both*9/10 && again < both*11/10, true)
}

func TestEachHeavyPictureOfAComparisonIsDrawnInTheBackground(t *testing.T) {
	r := comparing(t, "polygon:m=320", "long-step,mehrotra", 2)
	r.Hides("drawing…").Lag().Keys("right").Shows("Newton step 3", "drawing…").Finish().Hides("drawing…")
	r.Lag().Keys("tab").Shows("drawing…").Finish().Hides("drawing…").Shows("long-step", "step 3")
}

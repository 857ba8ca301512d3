package viewer

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/export"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/pane"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

const picturePane, theoremPane, slacksPane = "maximize", "Staying near", "Slack"

func TestTheOverviewGainsPanesWithItsSize(t *testing.T) {
	w := watching(t, "pentagon", "", 111)
	w.panes(71, 27).HasBox(picturePane, 0, 0, 71, 27).Hides(theoremPane, "Decrement")
	w.panes(72, 27).HasBox(picturePane, 0, 0, 36, 27).HasBox(theoremPane, 36, 0, 36, 27).Hides(slacksPane)
	w.panes(120, 30).HasBox(theoremPane, 72, 0, 48, 20).HasBox("Decrement", 0, 20, 40, 10)
	w.panes(200, 56).HasBox(theoremPane, 143, 0, 57, 32).HasBox(slacksPane, 143, 32, 57, 8).HasBox("Gap", 66, 40, 67, 16)
	w.Frame().HasBox(picturePane, 0, 0, 77, 40).HasBox("Short steps", 77, 0, 66, 40)
	w.Shown.Presenting = true
	w.panes(200, 56).HasBox(picturePane, 0, 0, 200, 56)
}

func TestTheSlacksStandUnderAShadowAndLeaveTheTheoremItsRoom(t *testing.T) {
	w := watching(t, cube, "mehrotra", 1)
	w.panes(100, 24).Hides(slacksPane)
	w.Keys("v")
	w.panes(100, 21).Hides(slacksPane)
	w.panes(100, 24).HasBox(slacksPane, 0, 16, 60, 8)
	watching(t, "polygon:m=30", "mehrotra", 1).panes(200, 56).HasBox(slacksPane, 143, 28, 57, 12)
	watching(t, "minimize x^2 + y^2", "newton", 0).panes(200, 56).Hides(slacksPane)
	watching(t, "truss", "mehrotra", 1).panes(100, 24).Hides(slacksPane)
}

func TestTabGoesThroughThePanes(t *testing.T) {
	w := watching(t, "pentagon", "", 111)
	w.Keys("tab").Frame().HasBox(picturePane, 0, 0, 80, 21)
	w.Keys("tab").Shows("· Prop. 3.2.4", "more lines", "If λ ≤").Keys("down down").Hides("If λ ≤")
	w.Keys("tab shift+tab").Shows("If λ ≤").Keys("tab").Frame().HasBox("Gap", 0, 10, 40, 11)
	w.panes(120, 17).HasBox("Gap", 40, 0, 40, 17)
	w.panes(120, 18).HasBox("Gap", 0, 9, 120, 9)
	w.panes(99, 16).HasBox("Gap", 0, 8, 99, 8)
	for width, want := range map[int]string{
		53: " overview  picture  theorem [charts] dual  algorithm ",
		52: "… picture  theorem [charts] dual  algorithm ",
		30: "… theorem [charts] dual …",
		10: "…[charts]…",
		9:  "",
	} {
		uitest.Equal(t, "tabs", uitest.Texts([]grid.Line{w.v.Tabs(uitest.View(width, 1))}), []string{want})
	}
	w.Keys("u u").Shows("Gap").Hides("Decrement").Keys("tab").Frame().HasBox(slacksPane, 0, 0, 99, 16)
	w.Resize(200, 12).Shows("tab algorithm", "↑↓ scroll").Keys("tab tab").Shows("tab picture").Hides("scroll", "u next")
	w.Shown.Presenting = true
	w.Keys("tab").Shows(theoremPane).Hides("· Prop. 3.2.4")
}

func TestTheDualSetStandsBesideThePictureWhereBothFit(t *testing.T) {
	w := watching(t, "kite", "", 12)
	slacks := pane.BalancesHeight(w.v.Run().Problem())
	w.Keys("shift+tab shift+tab")
	count := func(width, height int) int { return strings.Count(w.panes(width, height).Rows()[0], "╭") }
	uitest.Equal(t, "pictures", []int{count(60, slacks+10), count(59, slacks+10), count(90, slacks+9)}, []int{2, 1, 1})
	w.panes(80, 30).HasBox(slacksPane, 0, 30-slacks, 80, slacks)
	w.panes(80, 10).HasBox(slacksPane, 0, 5, 80, 5)
}

func TestBesideATextThePictureJoinsAnotherPaneWhereBothFit(t *testing.T) {
	w := watching(t, "pentagon", "", 111)
	w.draw = w.v.DrawBeside
	w.Keys("tab").Frame().HasBox(picturePane, 0, 0, 80, 21)
	w.Keys("tab").Frame().HasBox(theoremPane, 0, 0, 80, 21).Hides("(tab)")
	w.panes(84, 20).HasBox(picturePane, 0, 0, 42, 20).HasBox(theoremPane, 42, 0, 42, 20)
	w.Keys("tab")
	w.panes(50, 32).HasBox(picturePane, 0, 0, 50, 16).HasBox("Gap", 0, 24, 50, 8)
	w.Shown.Presenting = true
	w.Hides(picturePane)

	early := watchingSlowly(t, "pentagon", "", 0)
	early.draw = early.v.DrawBeside
	early.Keys("tab tab").Shows("computing…")
	early.draw = early.v.DrawPictures
	early.Shows("computing…")
}

// titles lists those of the pictures on show, and then of those on paper.
func (w *watched) titles(width, height int) (shown, printed []string) {
	for _, box := range regexp.MustCompile(`╭ (\S+)`).FindAllStringSubmatch(w.panes(width, height).Text(), -1) {
		shown = append(shown, box[1])
	}
	var sheet export.Sheet
	w.v.AddToPaper(&sheet)
	for _, made := range sheet.Pictures {
		printed = append(printed, strings.Fields(made(figure.Size{Width: 100, Height: 100}).Title)[0])
	}
	return shown, printed
}

func TestPicturesAreShownTogetherOrEachAlone(t *testing.T) {
	w := watching(t, "truss", "mehrotra", 2)
	w.Keys("tab").Shows("u next picture")
	all, printed := w.titles(100, 20)
	if len(all) != 2 || !slices.Equal(all, printed) {
		t.Fatalf("the pictures are %v, and on paper %v", all, printed)
	}
	for _, size := range [][2]int{{59, 11}, {100, 10}} {
		cramped, _ := w.titles(size[0], size[1])
		uitest.Equal(t, "without room for both", cramped, all[1:])
	}
	for _, want := range [][]string{all[1:], all[:1], all} {
		w.Keys("u")
		shown, printed := w.titles(100, 20)
		uitest.Equal(t, "after u", [][]string{shown, printed}, [][]string{want, want})
	}
	w.Shown.Presenting = true
	presented, _ := w.titles(100, 20)
	uitest.Equal(t, "presented", presented, all[1:])
}

func TestWithRoomForOneAPlaneProblemShowsItselfUnlessItHasADrawing(t *testing.T) {
	for name, want := range map[string]int{"lazy": 0, "fermat": 1} {
		w := watching(t, name, "", 60)
		w.Keys("tab")
		all, _ := w.titles(100, 20)
		alone, _ := w.titles(50, 12)
		uitest.Equal(t, name, alone, all[want:want+1])
	}
}

func TestPaperHasThePaneThatIsOnShow(t *testing.T) {
	w := watching(t, "kite", "", 12)
	for _, c := range []struct {
		keys             string
		pictures, charts int
	}{{"", 1, 0}, {"shift+tab", 1, 0}, {"shift+tab", 2, 0}, {"shift+tab", 0, 3}, {"u", 0, 1}} {
		var sheet export.Sheet
		w.Keys(c.keys)
		w.v.AddToPaper(&sheet)
		uitest.Equal(t, c.keys, [2]int{len(sheet.Pictures), len(sheet.Charts)}, [2]int{c.pictures, c.charts})
	}
}

func TestConcealingHoldsBackTheLengthTheOutcomeAndTheStepsToCome(t *testing.T) {
	w := watching(t, "pentagon", "short-step:kappa=5", 20)
	w.Shows("step 20 of", "left-domain", "to come")
	w.Shown.Concealing = true
	w.Shows("step 20  paused").Hides("to come").Keys("end").Shows(fmt.Sprint("of ", w.v.Length(), "  left-domain"))
}

func TestTheCameraUndoesAZoomAndThenMovesOn(t *testing.T) {
	w := watching(t, "pentagon", "", 0)
	w.Keys("+ + + -")
	uitest.Equal(t, "zoom", w.v.Looks().Zoom, 2)
	w.Keys("f").Shows("Camera: follows the run").Keys("f").Shows("the whole set")
	w.Keys("f").Shows("own frame").Keys("f")
	watching(t, "infinity", "", 2).Keys("f f f").Shows("Camera: projective").Keys("f").Shows("follows the run")
	watchingSlowly(t, "infinity", "", 2).Keys("f f f").Shows("follows the run")
	watching(t, "log", "", 0).Keys("f f f").Shows("follows the run")
}

func TestLayersAreSwitchedByDigitOrInTheirDialog(t *testing.T) {
	w := watching(t, "pentagon", "", 111)
	w.Keys("3").Shows("Hiding the central path").Keys("3").Shows("Showing the central path")
	w.Keys("y 0").Frame().HasBox("Layers", 59, 0, 21, 23).Shows("▸ 1 [x] set", "0 [ ] ahead")
	w.Keys("down space").Shows("▸ 2 [x] levels").Keys("y").Hides("Layers", "to come")
}

func TestTheCardsAreThoseOfTheStepsTheorems(t *testing.T) {
	w := watching(t, "pentagon", "", 111)
	w.Keys("t")
	cards := uitest.Requested[ui.Cards](w.Host)
	uitest.Equal(t, "cards", []any{len(cards), cards[0].ID}, []any{4, "prop-3.2.4"})

	w.v.moment.Step = &algorithms.Step{Stage: &algorithms.Stage{}}
	w.Run(w.v.openCards())
	uitest.Equal(t, "requests for a step without a theorem", len(w.Requests), 1)
}

func TestAnAutomaticParameterStartsFromTheRunsValue(t *testing.T) {
	w := watching(t, "pentagon", "", 0)
	changed := ""
	w.v.EditParameters(func(config algorithms.Config) tea.Cmd {
		changed = config.Value("kappa")
		return nil
	})
	w.Keys("down right")
	// The run's kappa is 1.0575, and a quarter more of its excess is 0.072.
	uitest.Equal(t, "kappa", changed, "1.072")
}

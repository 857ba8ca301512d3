package ui_test

import (
	"context"
	"errors"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func TestAKeyIsMatchedByItsPlace(t *testing.T) {
	b := ui.Binding{Keys: "left right h"}
	for want, key := range []string{"left", "right", "h"} {
		if which, found := b.Match(key); !found || which != want {
			t.Errorf("%s gives %d, %v", key, which, found)
		}
	}
	if _, found := b.Match("l"); found {
		t.Error("a part of a name matches")
	}
}

func TestABindingIsLabelledByItsKeysUnlessToldOtherwise(t *testing.T) {
	uitest.Equal(t, "plain", ui.Binding{Keys: "[ ]"}.Label(), "[ ]")
	uitest.Equal(t, "shown", ui.Binding{Keys: "up down", Shown: "↑↓"}.Label(), "↑↓")
	uitest.Equal(t, "hints", ui.HintIf(true, "a")+ui.HintIf(false, "b"), "a")
}

func TestRolesAreFound(t *testing.T) {
	all := []ui.Binding{{Role: ui.Step}}
	uitest.Equal(t, "roles", []bool{ui.HasRole(all, ui.Step), ui.HasRole(all, ui.Probe)}, []bool{true, false})
}

func TestSignedKeysComeInPairs(t *testing.T) {
	var signs []int
	action := ui.SignedEffect(func(sign int) { signs = append(signs, sign) })
	for which := range 4 {
		action(which)
	}
	uitest.Equal(t, "signs", signs, []int{-1, 1, -1, 1})
}

func TestWaysGoUpLeftDownRight(t *testing.T) {
	got := []figure.Point{ui.Way(0), ui.Way(1), ui.Way(6), ui.Way(7)}
	uitest.Equal(t, "ways", got, []figure.Point{{Y: 1}, {X: -1}, {Y: -1}, {X: 1}})
}

func TestOnlyTheWheelHasASign(t *testing.T) {
	for button, want := range map[tea.MouseButton]int{tea.MouseWheelUp: -1, tea.MouseWheelDown: 1, tea.MouseLeft: 0} {
		uitest.Equal(t, button.String(), ui.WheelSign(tea.Mouse{Button: button}), want)
	}
}

func TestCyclingGoesRoundAtBothEnds(t *testing.T) {
	got := []int{ui.Cycle(1, 1, 4), ui.Cycle(3, 1, 4), ui.Cycle(0, -1, 4), ui.Cycle(2, -1, 4), ui.Cycle(0, 1, 0)}
	uitest.Equal(t, "places", got, []int{2, 0, 3, 1, 0})
}

func TestAPresentationSkipsThePicturesPane(t *testing.T) {
	panes := []picture.Pane{"overview", "picture", "charts"}
	plain, presented := ui.Display{}, ui.Display{Presenting: true}
	uitest.Equal(t, "plain", plain.PaneAfter(panes, 0, 1), 1)
	uitest.Equal(t, "onwards", presented.PaneAfter(panes, 0, 1), 2)
	uitest.Equal(t, "backwards", presented.PaneAfter(panes, 2, -1), 0)
	uitest.Equal(t, "round", presented.PaneAfter(panes, 2, 1), 0)
}

func TestAComplaintIsOneSentence(t *testing.T) {
	h := uitest.NewHost(t)
	ui.Complain(h, errors.New("it is empty\n  an excerpt"))
	h.Hides("excerpt").Frame().ShowsIn("It is empty.", figure.Warning)
	ui.ClearNotice(h)
	h.Hides("empty")
}

func TestAJobsResultComesBackToTheMainLoop(t *testing.T) {
	h := uitest.NewHost(t)
	h.Lag().Run(ui.Background(func() ui.Continuation {
		return func() tea.Cmd { return ui.Requesting(h, ui.Glossary{})(0) }
	}))
	uitest.Equal(t, "before", len(h.Requests), 0)
	h.Finish()
	uitest.Requested[ui.Glossary](h)
}

func TestAContinuationFollowsItsEventButNotTheEnd(t *testing.T) {
	calls := 0
	then := ui.Finally(func() { calls++ })
	happened := make(chan struct{})
	close(happened)
	ended, end := context.WithCancel(t.Context())
	end()
	uitest.NewHost(t).Run(ui.After(t.Context(), happened, then)).Run(ui.After(ended, nil, then))
	uitest.Equal(t, "calls", calls, 1)
}

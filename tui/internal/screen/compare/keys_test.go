package compare

import (
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func (r race) arguments() string { return strings.Join(r.c.Command().Arguments, " ") }

func TestTheRunsOfASolidTurnTogether(t *testing.T) {
	r := comparing(t, "klee-minty", "long-step,mehrotra", 3)
	r.Resize(120, 36).Shows("{ } rotate")
	r.c.view.Turn = r.c.view.Turn.By(70, -15)
	before := r.Screen()
	r.Keys("} )").Click(20, 8).Point(tea.MouseMotionMsg{X: 22, Y: 7, Button: tea.MouseLeft})
	r.Point(tea.MouseReleaseMsg{}).Point(tea.MouseMotionMsg{X: 40, Y: 7})
	uitest.Equal(t, r.arguments(), strings.HasSuffix(r.arguments(), "--turn=16,4"), true)
	uitest.Equal(t, "the picture has changed", r.Screen() != before, true)
	r.Keys("enter")
	uitest.Equal(t, "the explorer's turn", uitest.Requested[ui.Explore](r.Host).View.Turn.String(), "16,4")
}

func TestAComparisonGoesToTheShadowsAndBack(t *testing.T) {
	r := comparing(t, "klee-minty", "long-step,mehrotra", 3)
	solid := r.Screen()
	r.Keys("v").Hides("rotate")
	uitest.Equal(t, r.arguments(), strings.HasSuffix(r.arguments(), "--pair=z,x"), true)
	uitest.Equal(t, "its shadow is cast", r.c.Shadow() != nil, true)
	uitest.Equal(t, "back at the solid", r.Keys("V").Screen(), solid)
}

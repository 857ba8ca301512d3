package viewer

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/tui/internal/ui"
)

func (v *Viewer) variables() []string { return v.shown.Problem().Variables }

func (v *Viewer) namesOf(pair [2]int) []string {
	names := v.variables()
	return []string{names[pair[0]], names[pair[1]]}
}

// SolidKeys binds the keys that turn the solid, if one is on show.
func (v *Viewer) SolidKeys() []ui.Binding {
	if v.sheet == nil || !v.sheet.Solid {
		return nil
	}
	return TurnKeys(&v.view)
}

// PairKey binds the key that goes through the pairs of variables. It shows the next, where nil is the solid.
func (v *Viewer) PairKey(show func(pair []string) tea.Cmd) ui.Binding {
	hint, help, next := "variables", "show another pair of variables", v.pairAfter
	if len(v.variables()) == picture.SolidVariables {
		hint, help, next = "shadow", "show the shadow on each pair of variables, and then the solid", v.shadowAfter
	}
	if next(1) == nil {
		hint = "solid"
	}
	return ui.Binding{
		Keys: "V v", Shown: "v V", Hint: hint, Help: help,
		Do: ui.Signed(func(sign int) tea.Cmd { return show(next(sign)) }),
	}
}

// pairAfter moves the vertical variable on, or with a negative sign the horizontal one.
func (v *Viewer) pairAfter(sign int) []string {
	axis := 1
	if sign < 0 {
		axis = 0
	}
	pair, count := v.sheet.Pair, len(v.variables())
	pair[axis] = ui.Cycle(pair[axis], 1, count)
	if pair[0] == pair[1] {
		pair[axis] = ui.Cycle(pair[axis], 1, count)
	}
	return v.namesOf(pair)
}

// shadowAfter goes round the solid and its three shadows.
func (v *Viewer) shadowAfter(sign int) []string {
	pairs := [][2]int{{0, 1}, {0, 2}, {1, 2}}
	place, shown := len(pairs), v.sheet.Pair
	if !v.sheet.Solid {
		place = slices.Index(pairs, [2]int{slices.Min(shown[:]), slices.Max(shown[:])})
	}
	place = ui.Cycle(place, sign, len(pairs)+1)
	if place == len(pairs) {
		return nil
	}
	return v.namesOf(pairs[place])
}

func (v *Viewer) showPair(pair []string) tea.Cmd {
	v.ChoosePair(pair)
	return v.CastShadow()
}

// ChoosePair names the variables to draw. With nil, three are drawn as a solid.
func (v *Viewer) ChoosePair(pair []string) {
	v.pair = pair
	v.applyPair()
}

// applyPair takes a new sheet if the present one does not show what has been chosen, and drops a choice
// that the problem cannot meet.
func (v *Viewer) applyPair() {
	if v.sheet == nil {
		return
	}
	names := v.variables()
	pair := v.sheet.Pair
	if v.pair != nil && slices.Contains(names, v.pair[0]) && slices.Contains(names, v.pair[1]) {
		pair = [2]int{slices.Index(names, v.pair[0]), slices.Index(names, v.pair[1])}
	} else {
		v.pair = nil
	}
	hasSolid := len(names) == picture.SolidVariables
	if !hasSolid {
		v.view = v.view.WithoutSolid()
	}
	isSolid := hasSolid && v.pair == nil
	if pair == v.sheet.Pair && isSolid == v.sheet.Solid {
		return
	}
	if v.sheet.Solid {
		v.lastSolid = v.sheet
	}
	v.sheet = &picture.Sheet{Run: v.shown.Run, Pair: pair, Solid: isSolid}
	if isSolid && v.lastSolid != nil {
		inherit(v.sheet, v.lastSolid)
		v.lastSolid = nil
	}
}

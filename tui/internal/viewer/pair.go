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

// nextPair moves the vertical variable on, or with a negative sign the horizontal one.
func (v *Viewer) nextPair(sign int) tea.Cmd {
	axis := 1
	if sign < 0 {
		axis = 0
	}
	pair, count := v.sheet.Pair, len(v.variables())
	pair[axis] = ui.Cycle(pair[axis], 1, count)
	if pair[0] == pair[1] {
		pair[axis] = ui.Cycle(pair[axis], 1, count)
	}
	v.pair = v.namesOf(pair)
	v.applyPair()
	return v.CastShadow()
}

// applyPair takes a new sheet if the named variables are in the problem, and are not those of the present one.
func (v *Viewer) applyPair() {
	if v.pair == nil || v.sheet == nil {
		return
	}
	names := v.variables()
	pair := [2]int{slices.Index(names, v.pair[0]), slices.Index(names, v.pair[1])}
	areKnown := pair[0] >= 0 && pair[1] >= 0
	if areKnown && pair != v.sheet.Pair {
		v.sheet = &picture.Sheet{Run: v.shown.Run, Pair: pair}
	}
}

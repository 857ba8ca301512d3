package picture

import (
	"context"

	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
)

// A picture of a small problem is drawn at once. A heavy one is drawn on a copy of its
// sheet, which may be on another goroutine: first as a draft, and then in full.

// errand is one drawing on a copy of a sheet.
type errand struct {
	ctx     context.Context
	isDraft bool
	// skipped counts what has been left undone.
	skipped int
}

// Detached returns a copy of the sheet, as the run is now, that may draw on any one goroutine. What it
// works out is kept for the sheet and its other copies. Once the context ends it leaves the slow parts out.
func (s *Sheet) Detached(ctx context.Context) *Sheet {
	s.recall()
	copied := *s
	copied.Run = new(*s.Run)
	copied.errand = &errand{ctx: ctx}
	copied.dual = nil
	return &copied
}

// Draft is like [Sheet.Detached], but takes the slow parts from earlier pictures, or leaves them out.
func (s *Sheet) Draft(ctx context.Context) *Sheet {
	draft := s.Detached(ctx)
	draft.errand.isDraft = true
	return draft
}

// IsRough reports whether anything has been left out of what a copy has drawn.
func (s *Sheet) IsRough() bool { return s.skipped() > 0 }

func (s *Sheet) skipped() int {
	if s.errand == nil {
		return 0
	}
	return s.errand.skipped
}

// skips is asked before each evaluation that may be slow, and keeps count of those that it forbids.
func (s *Sheet) skips() bool {
	if s.errand != nil && s.errand.isDraft {
		s.errand.skipped++
		return true
	}
	return s.isStopped()
}

// isStopped is skips, for an evaluation that even a draft needs.
func (s *Sheet) isStopped() bool {
	if s.errand == nil || s.errand.ctx.Err() == nil {
		return false
	}
	s.errand.skipped++
	return true
}

// IsHeavy reports whether a picture may take longer than a key should wait.
func (s *Sheet) IsHeavy() bool { return !s.Solid && s.recall().weight != light }

// weight is a class of problems, by what their pictures cost.
type weight int

const (
	light weight = iota
	heavy
	// Of a dear problem even one evaluation takes a good part of a millisecond, so it is sampled sparingly.
	dear
)

// weightOf judges by size alone, so that a picture never depends on the speed of the machine.
func weightOf(s *scenarios.Scenario) weight {
	const (
		// Beyond two variables nothing is evaluated, but to project an ellipsoid takes the square of their number.
		mostLightVariables = 300
		// Work is counted in linear rows. A row of a cone takes about as long as several, and
		// a formula about as long as one for each few of its characters.
		coneRowWork, charactersPerRow = 6, 10
		mostLightWork, leastDearWork  = 300, 4000
	)
	p := s.Problem
	rows, variables := record.Size(p)
	if len(p.Variables) > 2 {
		if variables > mostLightVariables {
			return heavy
		}
		return light
	}
	characters := 0
	if p.Operator != nil || !p.Objective.IsLinear() {
		characters = len(s.Source)
	}
	coneRows := rows - len(p.Constraints)
	work := len(p.Constraints) + coneRowWork*coneRows + len(p.Objective.Squares) + characters/charactersPerRow
	switch {
	case work >= leastDearWork:
		return dear
	case work > mostLightWork:
		return heavy
	}
	return light
}

package algorithms

import "github.com/dikin/dikin/internal/math/facts"

// RecallMove fills in only what the step did, which takes no time. It is for dikin's own screens.
func (s *Step) RecallMove(into *facts.Move) { *into = s.move }

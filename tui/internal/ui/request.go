package ui

import (
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/lessons"
	"github.com/dikin/dikin/scenarios"
)

// Request is something that a screen asks of its [Host]. The root model routes each type.
type Request interface{ isRequest() }

// These requests open a screen, as the command line can.
type (
	// Explore opens the explorer.
	Explore launch.Explore
	// Compare opens a comparison.
	Compare launch.Compare
	// Workshop opens the workshop, with its first preset if there is no Bench.
	Workshop launch.Workshop
	// Learn opens a lesson at a page, or without a Lesson the contents of the course.
	Learn launch.Learn
	// Resume opens a lesson where it was left.
	Resume launch.Learn
	// Sweep opens a sweep, and makes the trials that it still lacks.
	Sweep struct{ Sweep *compare.Sweep }
)

// These requests open a screen that only another screen leads to.
type (
	// Pick lets the user choose a problem, and then makes the request that Then returns for it.
	Pick struct {
		Then func(*scenarios.Scenario) Request
	}
	// NewProblem opens the editor on a sample.
	NewProblem struct{}
	// Theorems opens the index of the theorem cards.
	Theorems struct{}
	// Cards opens some theorem cards.
	Cards []lessons.Card
	// TheoremAtWork opens a run at the step where a card's theorem is tightest.
	TheoremAtWork lessons.Card
	// Glossary opens the glossary.
	Glossary struct{}
)

// These requests open no screen.
type (
	// Reveal lifts what a presentation holds back or, if false, holds it back again.
	Reveal bool
	// Rescue has a problem printed when the program ends, if Unsaved then returns its text.
	Rescue struct {
		Unsaved func() (text string, isUnsaved bool)
	}
)

func (Explore) isRequest()       {}
func (Compare) isRequest()       {}
func (Workshop) isRequest()      {}
func (Learn) isRequest()         {}
func (Resume) isRequest()        {}
func (Sweep) isRequest()         {}
func (Pick) isRequest()          {}
func (NewProblem) isRequest()    {}
func (Theorems) isRequest()      {}
func (Cards) isRequest()         {}
func (TheoremAtWork) isRequest() {}
func (Glossary) isRequest()      {}
func (Reveal) isRequest()        {}
func (Rescue) isRequest()        {}

// Package launch says how the screens are to open.
package launch

import (
	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/contest"
	"github.com/dikin/dikin/internal/course"
	"github.com/dikin/dikin/internal/progress"
	"github.com/dikin/dikin/internal/workshop"
	"github.com/dikin/dikin/scenarios"
)

// Themes lists the values of Look.Theme.
var Themes = []string{"auto", "dark", "light", "projector"}

// Look is the appearance of every screen.
type Look struct {
	Theme string
	ASCII bool
}

// Options choose the first screen. With none of the pointers set it is home.
type Options struct {
	Look
	// LightTerminal is a guess that holds until the terminal says otherwise.
	LightTerminal bool

	Explore  *Explore
	Compare  *Compare
	Learn    *Learn
	Workshop *Workshop

	// Progress may be nil. ProgressNews is what went wrong in opening it.
	Progress     *progress.Store
	ProgressNews error
}

// Learn opens the contents of a course, or one Lesson of it.
type Learn struct {
	Course []*course.Lesson
	Lesson *course.Lesson
	// Page counts from 1, after the cover.
	Page int
	Seed string
}

// Compare opens a comparison, or the Sweep if there is one.
type Compare struct {
	Scenario  *scenarios.Scenario
	Configs   []algorithms.Config
	Step      int
	Tolerance float64
	Sweep     *contest.Sweep
	// Rank, if not empty, orders the scoreboard and is the chart's axis.
	Rank contest.Measure
}

// Explore opens the explorer.
type Explore struct {
	Scenario  *scenarios.Scenario
	Config    algorithms.Config
	Step      int
	Tolerance float64
}

// Workshop opens a bench. A nil Probe is its start.
type Workshop struct {
	Bench *workshop.Bench
	Probe []float64
	workshop.Look
}

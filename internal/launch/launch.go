// Package launch says how the screens are to open.
package launch

import (
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/classroom"
	"github.com/dikin/dikin/internal/contest"
	"github.com/dikin/dikin/internal/course"
	"github.com/dikin/dikin/internal/export"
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
	// Present is for a projector: one pane at a time, and answers held back.
	Present bool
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

	// Class, if not nil, follows the screens.
	Class *classroom.Class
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
	View View
}

// Explore opens the explorer.
type Explore struct {
	Scenario  *scenarios.Scenario
	Config    algorithms.Config
	View      View
	Step      int
	Tolerance float64
}

// Workshop opens a bench. A nil Probe is its start.
type Workshop struct {
	Bench *workshop.Bench
	Probe []float64
	workshop.Look
}

// Endings lists what can be exported.
var Endings = append(slices.Clip(export.Endings), ".txt", ".cast", ".md")

// Export asks for a file. Its ending chooses the format.
type Export struct {
	Path  string
	Force bool
	// Width and Height are those of the screen, in cells.
	Width, Height int
	// Answers puts them into a handout.
	Answers bool
}

// Seat is a student's connection to a class.
type Seat struct {
	Class *classroom.Class
	Name  string
	// Width and Height are those of the student's terminal at first.
	Width, Height int
	// MayGuess is asked before each try of a personal code.
	MayGuess func() bool
}

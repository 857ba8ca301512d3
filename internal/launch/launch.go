// Package launch says how the screens are to open.
package launch

import (
	"io"
	"iter"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/export"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/scenarios"
)

// Themes lists the values of Look.Theme.
var Themes = []string{"auto", "dark", "light", "projector"}

// The values of Look.Graphics. Automatic is pixels where the terminal has them, and otherwise dots.
const (
	Automatic = "auto"
	Pixels    = "pixels"
	Dots      = "dots"
	// Lines draws charts with box characters, and pictures with dots.
	Lines = "lines"
)

// GraphicsStyles lists them.
var GraphicsStyles = []string{Automatic, Pixels, Dots, Lines}

// Look is the appearance of every screen.
type Look struct {
	Theme string
	// Graphics says how figures are drawn. If empty, it is Automatic.
	Graphics string
	ASCII    bool
	// Present is for a projector: one pane at a time, and answers held back.
	Present bool
}

// Options choose the first screen. With none of the pointers set it is home.
type Options struct {
	Look
	// LightTerminal is a guess that holds until the terminal says otherwise.
	LightTerminal bool
	// ReasonForASCII, if not empty, says why the screens are kept to ASCII although nobody asked for that.
	ReasonForASCII string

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
	Sweep     *compare.Sweep
	// Rank, if not empty, orders the scoreboard and is the chart's axis.
	Rank compare.Measure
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
	Size
	// Paper is the size of a figure in points, or zero for its own.
	Paper figure.Size
	// Without says which parts a figure leaves out.
	Without export.Parts
	// Answers puts them into a handout.
	Answers bool
}

// Size is that of a window, in cells.
type Size struct{ Width, Height int }

// Seat is a student's connection to a class.
type Seat struct {
	Class       *classroom.Class
	Name        string
	Terminal    io.ReadWriter
	Environment []string
	// Size is that of the terminal at first, and Resized brings the later ones until it is closed.
	Size    Size
	Resized iter.Seq[Size]
	// MayGuess is asked before each try of a personal code.
	MayGuess func() bool
}

// Package launch says how the screens are to open.
package launch

import (
	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/contest"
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

	Explore *Explore
	Compare *Compare
}

// Compare opens a comparison, or the Sweep if there is one.
type Compare struct {
	Scenario  *scenarios.Scenario
	Configs   []algorithms.Config
	Step      int
	Tolerance float64
	Sweep     *contest.Sweep
}

// Explore opens the explorer.
type Explore struct {
	Scenario  *scenarios.Scenario
	Config    algorithms.Config
	Step      int
	Tolerance float64
}

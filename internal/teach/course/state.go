package course

import (
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/teach/workshop"
)

// State is what is beside a page: a run, several runs or a sweep, all finished,
// or the workshop.
type State struct {
	Runs []*record.Run
	// At is the step of each run that is on show.
	At        []int
	Sweep     *compare.Sweep
	Tolerance float64
	// Inner is the inner iteration on show and Line the line of the algorithm, or 0.
	Inner, Line int
	Rank        compare.Measure

	Bench     *workshop.Bench
	Probe     workshop.Reading
	BenchPane workshop.Pane
	// Outer makes room for the workshop's outer ellipse.
	Outer bool

	View    picture.View
	Pane    picture.Pane
	Chart   picture.ChartName
	Theorem string
	// Panel counts to the one picture to show alone, or is 0.
	Panel int
	// Pair names the variables that are drawn, or is nil.
	Pair  []string
	Watch []Watched
}

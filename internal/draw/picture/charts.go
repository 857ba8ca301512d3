package picture

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/record"
)

// ChartNames lists the values of Plot.Name.
var ChartNames = []string{"decrement", "gap", "potential", "t"}

// Quantity reads one number of a step.
type Quantity func(*algorithms.Step) algorithms.Number

// Plot is a chart of a run, with the quantity that it is mainly about.
type Plot struct {
	figure.Chart

	Name string
	Of   Quantity
}

// Charts returns those of decrement, gap and potential that the run has, with
// the thresholds of a stage. A method without a potential shows t instead.
func Charts(run *record.Run, stage *algorithms.Stage) []Plot {
	var plots []Plot
	steps := run.Steps
	has := func(q Quantity) bool {
		return slices.ContainsFunc(sampled(run, 0, run.Last()), func(s *algorithms.Step) bool { return q(s).Present() })
	}
	series := func(name string, kind figure.Kind, ink figure.Ink, q Quantity) figure.Series {
		return figure.Series{Name: name, Kind: kind, Ink: ink, Len: len(steps), At: func(i int) point { return point{X: float64(i), Y: q(steps[i]).Float()} }}
	}
	add := func(title string, log bool, name string, ink figure.Ink, main Quantity, otherName string, other Quantity) *Plot {
		if !has(main) {
			return nil
		}
		chart := figure.Chart{Title: title, XLabel: "step", Log: log, To: float64(max(1, run.Last()))}
		chart.From = float64(max(0, slices.IndexFunc(steps, func(s *algorithms.Step) bool { return main(s).Present() })-1))
		if other != nil && has(other) {
			chart.Series = append(chart.Series, series(otherName, figure.Dashed, figure.Quiet, other))
		}
		chart.Series = append(chart.Series, series(name, figure.Line, ink, main))
		plots = append(plots, Plot{chart, strings.ToLower(strings.Fields(strings.TrimPrefix(title, "Parameter "))[0]), main})
		return &plots[len(plots)-1]
	}
	type step = *algorithms.Step
	if plot := add("Decrement λ", true, "after", figure.Ellipse, func(s step) algorithms.Number { return s.Decrement },
		"before", func(s step) algorithms.Number { return s.Before }); plot != nil {
		for _, threshold := range stage.Thresholds {
			plot.Rules = append(plot.Rules, figure.Rule{Label: threshold.Symbol, Y: threshold.Value})
		}
	}
	lead, bound := "theorem", Quantity(func(s step) algorithms.Number { return s.GapBound })
	if cmp.Or(steps[0].GapEstimate, steps[len(steps)-1].GapEstimate).Present() {
		lead, bound = "estimate", func(s step) algorithms.Number { return cmp.Or(s.GapEstimate, s.Gap) }
	}
	certified := func(s step) algorithms.Number { return s.Gap }
	if plot := add("Gap", true, "certified", figure.Bound, certified, lead, bound); plot != nil && lead == "estimate" {
		plot.From = 0
	} else if plot == nil {
		add("Gap estimate", true, "estimate", figure.Quiet, func(s step) algorithms.Number { return s.GapEstimate }, "", nil)
	}
	if add("Potential", false, "actual", figure.Trail, func(s step) algorithms.Number { return s.Potential },
		"theorem", func(s step) algorithms.Number { return s.PotentialBound }) == nil {
		negative := slices.ContainsFunc(sampled(run, 0, run.Last()), func(s step) bool { return s.T.Float() < 0 })
		add("Parameter t", !negative, "t", figure.Path, func(s step) algorithms.Number { return s.T }, "", nil)
	}
	return plots
}

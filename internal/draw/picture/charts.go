package picture

import (
	"cmp"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/record"
)

// ChartName says which chart of a run is meant. Its text is what users type, in flags and in lessons.
type ChartName string

// The charts of a run.
const (
	DecrementChart ChartName = "decrement"
	GapChart       ChartName = "gap"
	PotentialChart ChartName = "potential"
	TChart         ChartName = "t"
)

// ChartNames lists the texts of all charts.
var ChartNames = []string{string(DecrementChart), string(GapChart), string(PotentialChart), string(TChart)}

// Quantity reads one number of a step.
type Quantity func(*algorithms.Step) algorithms.Number

func decrement(s *algorithms.Step) algorithms.Number       { return s.Decrement }
func decrementBefore(s *algorithms.Step) algorithms.Number { return s.Before }
func certifiedGap(s *algorithms.Step) algorithms.Number    { return s.Gap }
func gapBound(s *algorithms.Step) algorithms.Number        { return s.GapBound }
func gapEstimate(s *algorithms.Step) algorithms.Number     { return s.GapEstimate }
func estimateOrGap(s *algorithms.Step) algorithms.Number   { return cmp.Or(s.GapEstimate, s.Gap) }
func potential(s *algorithms.Step) algorithms.Number       { return s.Potential }
func potentialBound(s *algorithms.Step) algorithms.Number  { return s.PotentialBound }
func parameterT(s *algorithms.Step) algorithms.Number      { return s.T }

// Plot is a chart of a run, with the quantity that it is mainly about.
type Plot struct {
	figure.Chart

	Name ChartName
	Of   Quantity
}

// Charts returns those of decrement, gap and potential that the run has, with
// the thresholds of a stage. A method without a potential shows t instead.
func Charts(run *record.Run, stage *algorithms.Stage) []Plot {
	c := charter{steps: run.Steps, some: sampled(run, 0, run.Last())}
	if len(run.Phases) > 0 {
		c.endsInNewtonsMethod = slices.Contains(newtonPhases, run.Phases[len(run.Phases)-1].Name)
	}
	var plots []Plot
	if c.has(decrement) {
		plots = append(plots, c.decrementPlot(stage))
	}
	if c.has(certifiedGap) {
		plots = append(plots, c.gapPlot())
	} else if c.has(gapEstimate) {
		plots = append(plots, c.estimatePlot())
	}
	if c.has(potential) {
		plots = append(plots, c.potentialPlot())
	} else if c.has(parameterT) {
		plots = append(plots, c.parameterPlot())
	}
	return plots
}

// charter makes the charts of a run's steps. To stay quick, it looks at only some of
// them to learn which quantities there are.
type charter struct {
	steps, some         []*algorithms.Step
	endsInNewtonsMethod bool
}

// newtonPhases are those in which Newton's method is the whole method.
var newtonPhases = []facts.Phase{facts.Damped, facts.Transition, facts.Quadratic, facts.Full}

func (q Quantity) isPresent(step *algorithms.Step) bool { return q(step).Present() }

func (c charter) has(q Quantity) bool { return slices.ContainsFunc(c.some, q.isPresent) }

// runsAway reports that a positive quantity has grown so much that only powers of ten can show all its steps.
func (c charter) runsAway(q Quantity) bool {
	const growth = 1e3
	present := slices.DeleteFunc(slices.Clone(c.some), func(s *algorithms.Step) bool { return !q.isPresent(s) })
	isPositive := !slices.ContainsFunc(present, func(s *algorithms.Step) bool { return q(s).Float() <= 0 })
	return isPositive && q(present[len(present)-1]).Float() > growth*q(present[0]).Float()
}

func (c charter) decrementPlot(stage *algorithms.Stage) Plot {
	plot := c.plot(DecrementChart, "Decrement λ", decrement, "after", figure.Ellipse)
	plot.Up = figure.Logarithmic
	if c.endsInNewtonsMethod && !c.runsAway(decrement) {
		plot.Up = figure.Squeezed
	}
	c.addDashed(&plot, decrementBefore, "before")
	for _, threshold := range stage.Thresholds {
		plot.Rules = append(plot.Rules, figure.Rule{Label: threshold.Symbol, Y: threshold.Value})
	}
	return plot
}

// gapPlot sets the certified gap beside its estimate if there is one, or else beside the theorem's promise.
func (c charter) gapPlot() Plot {
	plot := c.plot(GapChart, "Gap", certifiedGap, "certified", figure.Bound)
	plot.Up = figure.Logarithmic
	first, last := c.steps[0], c.steps[len(c.steps)-1]
	if first.GapEstimate.Present() || last.GapEstimate.Present() {
		plot.From = 0
		c.addDashed(&plot, estimateOrGap, "estimate")
	} else {
		c.addDashed(&plot, gapBound, "theorem")
	}
	return plot
}

func (c charter) estimatePlot() Plot {
	plot := c.plot(GapChart, "Gap estimate", gapEstimate, "estimate", figure.Quiet)
	plot.Up = figure.Logarithmic
	return plot
}

func (c charter) potentialPlot() Plot {
	plot := c.plot(PotentialChart, "Potential", potential, "actual", figure.Trail)
	if c.runsAway(potential) {
		plot.Up = figure.Logarithmic
	}
	c.addDashed(&plot, potentialBound, "theorem")
	return plot
}

func (c charter) parameterPlot() Plot {
	plot := c.plot(TChart, "Parameter t", parameterT, "t", figure.Path)
	if !slices.ContainsFunc(c.some, func(s *algorithms.Step) bool { return s.T.Float() < 0 }) {
		plot.Up = figure.Logarithmic
	}
	return plot
}

// plot returns the chart of one quantity, from the step before the first that has it.
func (c charter) plot(name ChartName, title string, of Quantity, legend string, ink figure.Ink) Plot {
	first := slices.IndexFunc(c.steps, of.isPresent)
	chart := figure.Chart{
		Title:   title,
		XLabel:  "step",
		Counted: true,
		From:    float64(max(0, first-1)),
		To:      float64(max(1, len(c.steps)-1)),
		Series:  []figure.Series{c.series(of, legend, figure.Line, ink)},
	}
	return Plot{Chart: chart, Name: name, Of: of}
}

// addDashed puts a second quantity under the main one, if the run has it.
func (c charter) addDashed(plot *Plot, of Quantity, legend string) {
	if c.has(of) {
		plot.Series = slices.Insert(plot.Series, 0, c.series(of, legend, figure.Dashed, figure.Quiet))
	}
}

func (c charter) series(of Quantity, legend string, kind figure.Kind, ink figure.Ink) figure.Series {
	at := func(i int) point { return point{X: float64(i), Y: of(c.steps[i]).Float()} }
	return figure.Series{Name: legend, Kind: kind, Ink: ink, Len: len(c.steps), At: at}
}

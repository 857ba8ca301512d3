package picture

import (
	"fmt"
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/record"
)

// described writes down all that a plot shows.
func described(p Plot) string {
	text := fmt.Sprintf("%s %q from %v to %v", p.Name, p.Title, p.From, p.To)
	if p.Up == figure.Logarithmic {
		text += " log"
	}
	for _, s := range p.Series {
		text += "; " + map[figure.Kind]string{figure.Dashed: "dashed "}[s.Kind] + s.Name
		for i := range s.Len {
			if at := s.At(i); at.Finite() {
				text += fmt.Sprintf(" %v:%v", at.X, at.Y)
			}
		}
	}
	for _, rule := range p.Rules {
		text += fmt.Sprintf("; rule %s %v", rule.Label, rule.Y)
	}
	return text
}

func TestOnlyNewtonsOwnMethodGetsASqueezedAxis(t *testing.T) {
	for last, want := range map[facts.Phase]figure.Scale{facts.Quadratic: figure.Squeezed, facts.Main: figure.Logarithmic} {
		run := &record.Run{
			Steps:  []*algorithms.Step{{Decrement: number(t, 1)}},
			Phases: []record.Phase{{Name: facts.Damped}, {Name: last}},
		}
		if got := Charts(run, &algorithms.Stage{})[0].Up; got != want {
			t.Errorf("a run that ends in the phase %s has the scale %d", last, got)
		}
	}
}

func TestARunHasAChartForEachQuantityThatItHas(t *testing.T) {
	one, two, three, negative := number(t, 1), number(t, 2), number(t, 3), number(t, -1)
	stage := &algorithms.Stage{Thresholds: []algorithms.Constant{{Symbol: "λ*", Value: 0.25}}}
	for name, c := range map[string]struct {
		steps []*algorithms.Step
		want  []string
	}{
		"nothing": {[]*algorithms.Step{{}}, nil},
		"one step": {
			[]*algorithms.Step{{Decrement: one}}, []string{`decrement "Decrement λ" from 0 to 1 log; after 0:1; rule λ* 0.25`},
		},
		"path following": {
			[]*algorithms.Step{{Decrement: three}, {}, {Decrement: one, Before: two, Gap: two, GapBound: three, T: one}},
			[]string{
				`decrement "Decrement λ" from 0 to 2 log; dashed before 2:2; after 0:3 2:1; rule λ* 0.25`,
				`gap "Gap" from 1 to 2 log; dashed theorem 2:3; certified 2:2`,
				`t "Parameter t" from 1 to 2 log; t 2:1`,
			},
		},
		"a potential takes the place of t": {
			[]*algorithms.Step{{Potential: two, PotentialBound: three, T: one}, {Potential: negative}},
			[]string{`potential "Potential" from 0 to 1; dashed theorem 0:3; actual 0:2 1:-1`},
		},
		"a negative t": {
			[]*algorithms.Step{{T: one}, {T: negative}}, []string{`t "Parameter t" from 0 to 1; t 0:1 1:-1`},
		},
		"an estimate before the gap": {
			[]*algorithms.Step{{GapEstimate: three}, {GapEstimate: two}, {Gap: one}},
			[]string{`gap "Gap" from 0 to 2 log; dashed estimate 0:3 1:2 2:1; certified 2:1`},
		},
		"only an estimate": {
			[]*algorithms.Step{{GapEstimate: three}}, []string{`gap "Gap estimate" from 0 to 1 log; estimate 0:3`},
		},
	} {
		var got []string
		last := len(c.steps) - 1
		for _, plot := range Charts(&record.Run{Steps: c.steps}, stage) {
			got = append(got, described(plot))
			main := plot.Series[len(plot.Series)-1]
			if plot.Of(c.steps[last]).Float() != main.At(last).Y || !slices.Contains(ChartNames, string(plot.Name)) {
				t.Errorf("%s: the plot %q is not about its last series", name, plot.Name)
			}
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s:\n got %q\nwant %q", name, got, c.want)
		}
	}
}

func TestARunThatDivergesIsChartedInPowersOfTen(t *testing.T) {
	for _, c := range []struct {
		first, last          float64
		decrement, potential figure.Scale
	}{
		{0.001, 10, figure.Logarithmic, figure.Logarithmic},
		{0.1, 10, figure.Squeezed, figure.Linear},
		{-1, 10, figure.Squeezed, figure.Linear},
	} {
		first, last := number(t, c.first), number(t, c.last)
		run := &record.Run{
			Steps:  []*algorithms.Step{{Decrement: first, Potential: first}, {Decrement: last, Potential: last}, {}},
			Phases: []record.Phase{{Name: facts.Full}},
		}
		plots := Charts(run, &algorithms.Stage{})
		if plots[0].Up != c.decrement || plots[1].Up != c.potential {
			t.Errorf("from %v to %v the scales are %d and %d", c.first, c.last, plots[0].Up, plots[1].Up)
		}
	}
}

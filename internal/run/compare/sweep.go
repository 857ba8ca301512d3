package compare

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
)

// Sweep runs each method for each value of a parameter, or of the problem's size.
type Sweep struct {
	Scenario  *scenarios.Scenario
	Configs   []algorithms.Config
	Tolerance float64
	By        Measure
	// Spec is the text that it was read from.
	Spec   string
	Name   string
	Values []float64
	// OfSize reports that Name is a setting of a generated problem.
	OfSize bool
	// Trials are those done so far, by value and then by method.
	Trials []Trial
}

// GrowsTheProblem reports whether the sweep varies a size, as all settings of a generated
// problem do but its seed.
func (w *Sweep) GrowsTheProblem() bool { return w.OfSize && w.Name != "seed" }

// Trial is one run of a sweep.
type Trial struct {
	algorithms.Work
	Method string
	Value  float64
	Theta  float64
	Status algorithms.Status
}

// generatorSettings are those of the generated problems. All but the seed are sizes.
var generatorSettings = []string{"m", "n", "seed"}

// NewSweep reads a text such as "kappa=2..200". A method without that parameter
// is run as it is, for reference.
func NewSweep(s *scenarios.Scenario, configs []algorithms.Config, tolerance float64, spec string) (*Sweep, error) {
	name, values, _ := strings.Cut(spec, "=")
	w := &Sweep{Scenario: s, Configs: configs, Tolerance: tolerance, Spec: spec}
	w.Name = strings.ToLower(strings.TrimSpace(name))
	w.OfSize = slices.Contains(generatorSettings, w.Name)
	var err error
	w.Values, err = readValues(values, w.OfSize)
	if err != nil {
		return nil, err
	}
	if err := w.checkName(); err != nil {
		return nil, err
	}
	if err := w.checkEnds(); err != nil {
		return nil, err
	}
	return w, nil
}

// checkName makes sure that the problem or one of the methods has the setting.
func (w *Sweep) checkName() error {
	if w.OfSize && !isGenerated(w.Scenario) {
		return fmt.Errorf("%s is a setting of the generated problems polygon and random, and %s is not one of them",
			w.Name, w.Scenario.Name)
	}
	if w.OfSize || slices.ContainsFunc(w.Configs, w.varies) {
		return nil
	}
	// The method's own refusal names the settings that it has.
	_, err := w.Configs[0].With(w.Name + "=1")
	return err
}

func isGenerated(s *scenarios.Scenario) bool {
	family, _, _ := strings.Cut(s.Name, ":")
	return s.Path == "" && (family == "polygon" || family == "random")
}

// checkEnds makes sure that every method can be set up at the least and the greatest value.
func (w *Sweep) checkEnds() error {
	for _, value := range []float64{slices.Min(w.Values), slices.Max(w.Values)} {
		for _, config := range w.Configs {
			if _, err := w.runAt(config, value); err != nil {
				return err
			}
		}
	}
	return nil
}

// varies reports whether a method has the parameter.
func (w *Sweep) varies(c algorithms.Config) bool { return c.Value(w.Name) != "" }

// runAt sets up a method's run for one value.
func (w *Sweep) runAt(config algorithms.Config, value float64) (*algorithms.Run, error) {
	setting := w.Name + "=" + strconv.FormatFloat(value, 'f', -1, 64)
	s := w.Scenario
	var err error
	if w.OfSize {
		s, err = scenarios.Load(s.Name + ":" + setting)
	} else if w.varies(config) {
		config, err = config.With(setting)
	}
	if err != nil {
		return nil, err
	}
	return &algorithms.Run{Problem: s.Problem, Config: config, Tolerance: w.Tolerance, Unchecked: true}, nil
}

// IsWide reports whether the values are best seen on a logarithmic scale.
func (w *Sweep) IsWide() bool { return isWide(w.Values[0], w.Values[len(w.Values)-1]) }

// Total is the number of trials in all.
func (w *Sweep) Total() int { return len(w.Values) * len(w.Configs) }

// Try makes the trial with an index. It may run on any goroutine.
func (w *Sweep) Try(ctx context.Context, index int) Trial {
	config := w.Configs[index%len(w.Configs)]
	trial := Trial{Method: config.String(), Value: w.Values[index/len(w.Configs)], Status: algorithms.NotApplicable}
	run, err := w.runAt(config, trial.Value)
	if err != nil {
		return trial
	}
	for step := range run.Steps(ctx) {
		trial.Work = step.Work
		if theta := record.StageOf(step).Theta; theta > 0 {
			trial.Theta = theta
		}
	}
	trial.Status = run.Outcome().Status
	return trial
}

package compare

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/stat"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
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

// Trial is one run of a sweep.
type Trial struct {
	algorithms.Work
	Method string
	Value  float64
	Theta  float64
	Status algorithms.Status
}

const sweepForm = "write a sweep as kappa=2..200, kappa=2..200/20 for 20 values, or kappa=2,50,150"

// NewSweep reads a text such as "kappa=2..200". A method without that parameter
// is run as it is, for reference.
func NewSweep(s *scenarios.Scenario, configs []algorithms.Config, tolerance float64, spec string) (*Sweep, error) {
	name, values, _ := strings.Cut(spec, "=")
	w := &Sweep{Scenario: s, Configs: configs, Tolerance: tolerance, Spec: spec, Name: strings.ToLower(strings.TrimSpace(name))}
	w.OfSize = slices.Contains([]string{"m", "n", "seed"}, w.Name)
	if err := w.readValues(values); err != nil {
		return nil, err
	}
	if family, _, _ := strings.Cut(s.Name, ":"); w.OfSize && (s.Path != "" || family != "polygon" && family != "random") {
		return nil, fmt.Errorf("%s is a setting of the generated problems polygon and random, and %s is not one of them", w.Name, s.Name)
	} else if !w.OfSize && !slices.ContainsFunc(configs, w.varies) {
		_, err := configs[0].With(w.Name + "=1")
		return nil, err
	}
	for _, value := range []float64{slices.Min(w.Values), slices.Max(w.Values)} {
		for _, config := range configs {
			if _, err := w.run(config, value); err != nil {
				return nil, err
			}
		}
	}
	return w, nil
}

func (w *Sweep) varies(c algorithms.Config) bool { return c.Value(w.Name) != "" }

func (w *Sweep) readValues(text string) error {
	text, counted, _ := strings.Cut(text, "/")
	usual := "12"
	if w.OfSize {
		usual = "6"
	}
	count, err := strconv.Atoi(cmp.Or(counted, usual))
	for part := range strings.SplitSeq(strings.Replace(text, "..", ",", 1), ",") {
		value, bad := strconv.ParseFloat(strings.TrimSpace(part), 64)
		if w.Values = append(w.Values, value); bad != nil || !(math.Abs(value) < 1e300) {
			return errors.New(sweepForm)
		}
	}
	if slices.Sort(w.Values); err != nil || count < 2 || count > 200 || len(w.Values) > 200 {
		return errors.New("a sweep has from 2 to 200 values; " + sweepForm)
	}
	if low, high := w.Values[0], w.Values[len(w.Values)-1]; strings.Contains(text, "..") {
		w.Values = w.between(low, high, count)
	}
	if w.Values = slices.Compact(w.Values); len(w.Values) < 2 {
		return errors.New("a sweep needs two different values; " + sweepForm)
	}
	return nil
}

func isWide(low, high float64) bool { return low > 0 && high >= 4*low }

// between spaces values evenly, in their logarithms if the range is wide.
func (w *Sweep) between(low, high float64, count int) []float64 {
	values := []float64{low}
	for i := 1; i < count-1; i++ {
		share := float64(i) / float64(count-1)
		v := low + share*(high-low)
		if isWide(low, high) {
			v = low * math.Pow(high/low, share)
		}
		if v, _ = strconv.ParseFloat(words.Digits(v, 3+int(max(0, math.Log10(math.Abs(v)/(high-low))+1))), 64); w.OfSize {
			v = math.Round(v)
		}
		values = append(values, v)
	}
	return append(values, high)
}

func (w *Sweep) run(config algorithms.Config, value float64) (run *algorithms.Run, err error) {
	s, setting := w.Scenario, w.Name+"="+strconv.FormatFloat(value, 'f', -1, 64)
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

// Total is the number of trials in all.
func (w *Sweep) Total() int { return len(w.Values) * len(w.Configs) }

// Try makes the trial with an index. It may run on any goroutine.
func (w *Sweep) Try(ctx context.Context, index int) Trial {
	config := w.Configs[index%len(w.Configs)]
	trial := Trial{Method: config.String(), Value: w.Values[index/len(w.Configs)], Status: algorithms.NotApplicable}
	run, err := w.run(config, trial.Value)
	if err != nil {
		return trial
	}
	for step := range run.Steps(ctx) {
		if trial.Work = step.Work; step.Stage.Constants != nil && step.Stage.Constants[0].Symbol == "ϑ" {
			trial.Theta = step.Stage.Constants[0].Value
		}
	}
	trial.Status = run.Outcome().Status
	return trial
}

// Finished returns the trials of one method that gave an answer.
func (w *Sweep) Finished(method int) []Trial {
	var trials []Trial
	for i := method; i < len(w.Trials); i += len(w.Configs) {
		if w.Trials[i].Status.Definite() && w.Trials[i].Newton > w.Trials[i].SetUp && w.By.Of(w.Trials[i].Work) > 0 {
			trials = append(trials, w.Trials[i])
		}
	}
	return trials
}

// Exponents returns the power of the size that fits a method's steps after the
// set-up, and the one that its theorem gives through ϑ. Either may be NaN.
func (w *Sweep) Exponents(method int) (fitted, theory float64) {
	var sizes, steps, thetas []float64
	for _, t := range w.Finished(method) {
		t.Newton -= t.SetUp
		sizes, steps, thetas = append(sizes, math.Log(t.Value)), append(steps, math.Log(w.By.Of(t.Work))), append(thetas, math.Log(t.Theta))
	}
	if !w.OfSize || w.Name == "seed" || len(sizes) < 2 {
		return math.NaN(), math.NaN()
	}
	_, fitted = stat.LinearRegression(sizes, steps, nil, false)
	_, theory = stat.LinearRegression(sizes, thetas, nil, false)
	if growth := w.Configs[method].Method.Growth; growth > 0 && w.By != Operations {
		return fitted, growth * theory
	}
	return fitted, math.NaN()
}

// Finding says how a method's steps grow, or where they are fewest.
func (w *Sweep) Finding(method int) string {
	power := func(v float64) string { return fmt.Sprintf("%s^%.2f", w.Name, math.Round(v*100)/100+0) }
	fitted, theory := w.Exponents(method)
	switch trials := w.Finished(method); {
	case !math.IsNaN(theory):
		return "steps grow like " + power(fitted) + "; the theorem allows " + power(theory)
	case !math.IsNaN(fitted) && w.By == Operations:
		return "operations grow like " + power(fitted)
	case !math.IsNaN(fitted):
		return "steps grow like " + power(fitted) + "; the book has no bound"
	case trials == nil:
		return "no answer"
	case !w.OfSize && !w.varies(w.Configs[method]):
		return "has no " + w.Name
	default:
		best := w.Best(method)
		return fmt.Sprintf("fewest %s, %s, at %s = %s", cmp.Or(w.By, Steps), w.cell(best), w.Name, words.Digits(best.Value, 6))
	}
}

// Table has a row for each value, after a heading.
func (w *Sweep) Table() [][]string {
	rows := [][]string{{w.Name}}
	for _, config := range w.Configs {
		rows[0] = append(rows[0], config.String())
	}
	for i, t := range w.Trials {
		if i%len(w.Configs) == 0 {
			rows = append(rows, []string{words.Digits(t.Value, 6)})
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], w.cell(t))
	}
	return rows
}

func (w *Sweep) cell(t Trial) string {
	if !t.Status.Definite() {
		return string(t.Status)
	}
	return count(w.By.Of(t.Work))
}

// Chart plots the total cost.
func (w *Sweep) Chart() figure.Chart {
	from, to := w.Values[0], w.Values[len(w.Values)-1]
	chart := figure.Chart{
		Title: words.Capital(w.By.Label()) + " against " + w.Name, XLabel: w.Name,
		From: from, To: to, LogX: w.OfSize && isWide(from, to), Log: w.OfSize,
	}
	for i, config := range w.Configs {
		trials := w.Finished(i)
		chart.Series = append(chart.Series, figure.Series{
			Name: config.String(), Ink: figure.FirstRun + figure.Ink(i), Kind: figure.Marker, Glyph: figure.RunMarks[i], Len: len(trials),
			At: func(k int) figure.Point { return figure.Point{X: trials[k].Value, Y: w.By.Of(trials[k].Work)} },
		})
	}
	return chart
}

// Best returns the trial with the least cost, of a method that has finished one.
func (w *Sweep) Best(method int) Trial {
	return slices.MinFunc(w.Finished(method), func(a, b Trial) int { return cmp.Compare(w.By.Of(a.Work), w.By.Of(b.Work)) })
}

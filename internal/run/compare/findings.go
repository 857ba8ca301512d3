package compare

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/dikin/dikin/internal/text/words"
)

// valueDigits is enough to tell the values of a narrow range apart.
const valueDigits = 6

// Finished returns the trials of one method that gave an answer, at a cost that was counted.
func (w *Sweep) Finished(method int) []Trial {
	var trials []Trial
	for i := method; i < len(w.Trials); i += len(w.Configs) {
		t := w.Trials[i]
		if t.Status.Definite() && t.Newton > t.SetUp && w.By.Of(t.Work) > 0 {
			trials = append(trials, t)
		}
	}
	return trials
}

// Best returns the trial with the least cost, of a method that has finished one.
func (w *Sweep) Best(method int) Trial {
	cheaper := func(a, b Trial) int { return cmp.Compare(w.By.Of(a.Work), w.By.Of(b.Work)) }
	return slices.MinFunc(w.Finished(method), cheaper)
}

// Exponents returns the power of the size that fits a method's steps after the
// set-up, and the one that its theorem gives through ϑ. Either may be NaN.
func (w *Sweep) Exponents(method int) (fitted, theory float64) {
	trials := w.Finished(method)
	if !w.GrowsTheProblem() || len(trials) < 2 {
		return math.NaN(), math.NaN()
	}
	fitted = powerOfValue(trials, func(t Trial) float64 {
		t.Newton -= t.SetUp
		return w.By.Of(t.Work)
	})
	// The theorem allows ϑ^growth steps, and says nothing of operations.
	growth := w.Configs[method].Method.Growth
	if growth <= 0 || w.By == Operations {
		return fitted, math.NaN()
	}
	return fitted, growth * powerOfValue(trials, func(t Trial) float64 { return t.Theta })
}

// powerOfValue fits quantity = c·value^power, by least squares in the logarithms.
func powerOfValue(trials []Trial, quantity func(Trial) float64) float64 {
	var xs, ys []float64
	for _, t := range trials {
		xs = append(xs, math.Log(t.Value))
		ys = append(ys, math.Log(quantity(t)))
	}
	_, power := stat.LinearRegression(xs, ys, nil, false)
	return power
}

// Finding says how a method's steps grow, or where they are fewest.
func (w *Sweep) Finding(method int) string {
	fitted, theory := w.Exponents(method)
	switch {
	case !math.IsNaN(theory):
		return "steps grow like " + w.power(fitted) + "; the theorem allows " + w.power(theory)
	case !math.IsNaN(fitted) && w.By == Operations:
		return "operations grow like " + w.power(fitted)
	case !math.IsNaN(fitted):
		return "steps grow like " + w.power(fitted) + "; the book has no bound"
	case w.Finished(method) == nil:
		return "no answer"
	case !w.OfSize && !w.varies(w.Configs[method]):
		return "has no " + w.Name
	default:
		best := w.Best(method)
		value := words.Digits(best.Value, valueDigits)
		return fmt.Sprintf("fewest %s, %s, at %s = %s", cmp.Or(w.By, Steps), w.cell(best), w.Name, value)
	}
}

func (w *Sweep) power(exponent float64) string {
	// Adding zero turns the −0 of a slightly negative exponent into 0.
	return fmt.Sprintf("%s^%.2f", w.Name, math.Round(exponent*100)/100+0)
}

// Table has a row for each value, after a heading.
func (w *Sweep) Table() [][]string {
	heading := []string{w.Name}
	for _, config := range w.Configs {
		heading = append(heading, config.String())
	}
	rows := [][]string{heading}
	for trials := range slices.Chunk(w.Trials, len(w.Configs)) {
		row := []string{words.Digits(trials[0].Value, valueDigits)}
		for _, t := range trials {
			row = append(row, w.cell(t))
		}
		rows = append(rows, row)
	}
	return rows
}

func (w *Sweep) cell(t Trial) string {
	if !t.Status.Definite() {
		return string(t.Status)
	}
	return countCell(w.By.Of(t.Work))
}

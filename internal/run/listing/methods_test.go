package listing_test

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/listing"
	"github.com/dikin/dikin/internal/text/words"
)

// problems covers equalities, maximisation, cones, auxiliaries, a set-up, bad scaling and each special kind.
var problems = []string{
	"pentagon", "log", "ray", "ratio", "root", "steiner",
	"maximize 3*x + 2*y + z\nx + y + z = 4\nx >= 0\ny >= 0\nz >= 0\nx <= 2",
	"minimize (x - 2)^2 + x*y + (y + 1)^2\nx + y <= 1\nx >= -1\ny >= -2\nstart x = 0, y = 0",
	"maximize x + y\nnorm([x, y]) <= 2\nabs(x) + abs(y - 1) <= 2",
	"minimize x + 2*y + 5\nx >= 1\ny >= 1\nx + y >= 3",
	"maximize 0.0002*x + 3000*y\n0 <= x <= 40000\n0 <= 1000*y <= 3\nx + 10000000*y <= 50000\nstart x = 9000, y = 0.001",
	"minimize exp(x) + exp(-y) + y\nx + y >= 1\nx <= 3\ny <= 3",
}

// further holds the settings that select lines, beyond the choices that a method declares.
var further = map[string][]string{
	"newton":              {"t=3"},
	"karmarkar":           {"optimum=-100", "optimum=100"},
	"short-step":          {"kappa=30"},
	"inscribed-ellipsoid": {"speed=900"},
	"operator-path":       {"lambda=90"},
	"multistep":           {"eta=1.9"},
}

// variantsOf returns a method's fastest settings, and each choice of its parameters.
func variantsOf(method *algorithms.Method) []string {
	variants := []string{method.Name}
	for _, parameter := range method.Parameters {
		for _, choice := range parameter.Choices {
			if choice != parameter.Default {
				variants = append(variants, method.Name+":"+parameter.Name+"="+choice)
			}
		}
	}
	for _, setting := range further[method.Name] {
		variants = append(variants, method.Name+":"+setting)
	}
	return variants
}

// sampled picks the first few steps of each stage, a few later ones, and the last.
func sampled(steps []*algorithms.Step) []int {
	var picked []int
	since := 0
	for k, step := range steps {
		since++
		if k > 0 && step.Stage.Phase != steps[k-1].Stage.Phase {
			since = 1
		}
		if since <= 3 || since&(since-1) == 0 || k == len(steps)-1 {
			picked = append(picked, k)
		}
	}
	return picked
}

// worked is a step with all that the package says of it.
type worked struct {
	before, step *algorithms.Step
	listing.Detail
}

func TestEveryMethodShowsTheNumbersThatItUsed(t *testing.T) {
	for _, method := range algorithms.Methods() {
		t.Run(method.Name, func(t *testing.T) {
			t.Parallel()
			moves := 0
			for _, variant := range variantsOf(method) {
				for _, problem := range problems {
					moves += expectTrueListings(t, problem, variant)
				}
			}
			if moves == 0 {
				t.Error("no line of the method ever ran; add a problem for it")
			}
		})
	}
}

// expectTrueListings returns how many of the steps that it looked at had lines that ran.
func expectTrueListings(t *testing.T, problem, variant string) (moves int) {
	t.Helper()
	steps := stepsOf(t, problem, variant, 1e-2)
	for _, k := range sampled(steps) {
		w := worked{step: steps[k]}
		if k > 0 {
			w.before = steps[k-1]
		}
		w.Detail = listing.DetailOf(w.before, w.step)
		err := errors.Join(w.sameShape(), w.wellWritten(), w.scriptsAgree(), w.systemHolds(), w.linesHold())
		if err != nil {
			t.Errorf("%s, step %d (%s), on\n%s\n%v", variant, k, w.Title, problem, err)
			return moves
		}
		if w.ran() {
			moves++
		}
	}
	return moves
}

func (w worked) ran() bool {
	return slices.ContainsFunc(w.Lines, func(l listing.Line) bool { return l.Ran })
}

func (w worked) sameShape() error {
	outline := listing.Outline(w.step)
	bare := listing.Listing{Title: w.Title, Given: w.Given}
	for _, l := range w.Lines {
		bare.Lines = append(bare.Lines, listing.Line{Code: l.Code, Depth: l.Depth, Ran: l.Ran, HoldsInner: l.HoldsInner})
	}
	if !reflect.DeepEqual(outline, bare) {
		return fmt.Errorf("the outline is\n%+v, and the listing\n%+v", outline, bare)
	}
	return nil
}

// wellWritten holds the text to what a narrow pane and a plain terminal can show.
func (w worked) wellWritten() error {
	const widest = 35
	if len(w.Lines) == 0 && w.step.Index == 0 {
		return nil
	}
	if len(w.Lines) < 4 || len(w.Lines) > 13 {
		return fmt.Errorf("there are %d lines", len(w.Lines))
	}
	texts, holders := slices.Clone(w.Given), 0
	for _, l := range w.Lines {
		if width := utf8.RuneCountInString(l.Code) + 2*l.Depth; width > widest {
			return fmt.Errorf("%q takes %d cells", l.Code, width)
		}
		if !strings.HasSuffix(l.Scene.Sentence, ".") || len(l.X) != len(w.step.X) || !l.Ran && l.Values != nil {
			return fmt.Errorf("%q has the sentence %q, the point %v and the values %v", l.Code, l.Scene.Sentence, l.X, l.Values)
		}
		if l.HoldsInner {
			holders++
		}
		texts = append(texts, l.Code, l.Scene.Sentence)
		for _, v := range l.Values {
			texts = append(texts, v.Name)
			if numbers := numbersOf(v); numbers == nil || !linalg.Finite(numbers...) {
				return fmt.Errorf("%q shows %s = %v", l.Code, v.Name, numbers)
			}
		}
	}
	if holders > 1 || w.step.Inner != nil && holders == 0 {
		return fmt.Errorf("%d lines hold the inner iterations", holders)
	}
	for _, text := range texts {
		if strings.Contains(words.ASCII(text), "?") || strings.Contains(text, "%!") {
			return fmt.Errorf("%q is spelled %q", text, words.ASCII(text))
		}
	}
	if end := w.Lines[len(w.Lines)-1].X; !slices.Equal(end, w.step.X) {
		return fmt.Errorf("the last line is at %v, and the step at %v", end, w.step.X)
	}
	return nil
}

func (w worked) scriptsAgree() error {
	if w.before == nil {
		return nil
	}
	length := 1.0
	if w.step.Length.Present() {
		length = w.step.Length.Float()
	}
	if reached := linalg.Along(w.before.X, length, w.Direction); !isNear(reached, w.step.X, 1e-11, 1e-13) {
		return fmt.Errorf("the direction leads to %v, and the step to %v", reached, w.step.X)
	}
	if w.Hessian == nil {
		return nil
	}
	return solves(w.Hessian.RawMatrix().Data, w.Direction, w.Gradient)
}

// solves holds H·d = −g to the size of the terms in each row.
func solves(h, d, g []float64) error {
	n := len(d)
	if len(g) != n || len(h) != n*n {
		return fmt.Errorf("H, d and g have %d, %d and %d entries", len(h), n, len(g))
	}
	largest := linalg.MaxAbs(h) * linalg.MaxAbs(d)
	for i := range n {
		sum, size := g[i], math.Abs(g[i])
		for j := range n {
			sum, size = sum+h[i*n+j]*d[j], size+math.Abs(h[i*n+j]*d[j])
		}
		if !(math.Abs(sum) <= 1e-7*size+1e-12*(1+largest)) {
			return fmt.Errorf("row %d of H·d + g is %g, among terms of %g", i, sum, size)
		}
	}
	return nil
}

// systemHolds puts every solution that a line shows into the matrix and the gradient that were last shown.
func (w worked) systemHolds() error {
	now := newBoard(w.Listing)
	for _, l := range w.Lines {
		now.read(l)
		var err error
		switch {
		case !l.Ran:
		case strings.HasPrefix(l.Code, "solve K·d"), strings.HasPrefix(l.Code, "if α < 0.1"):
			err = solves(now["K"], now.joined("Δx", "Δs", "Δz", "Δτ", "Δκ"), now["g"])
		case l.Code == "solve H·d = −g", strings.HasPrefix(l.Code, "d ← −H⁻¹"), strings.HasPrefix(l.Code, "if λ < θ"):
			err = solves(now["H"], now["d"], now["g"])
		}
		if err != nil {
			return fmt.Errorf("%q: %w", l.Code, err)
		}
	}
	return nil
}

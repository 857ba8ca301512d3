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

const (
	quadratic   = "minimize (x - 2)^2 + x*y + (y + 1)^2\nx + y <= 1\nx >= -1\ny >= -2\nstart x = 0, y = 0"
	badlyScaled = "maximize 0.0002*x + 3000*y\n0 <= x <= 40000\n0 <= 1000*y <= 3\nx + 10000000*y <= 50000\n" +
		"start x = 9000, y = 0.001"
	curved = "maximize x + y\nnorm([x, y]) <= 2\nabs(x) + abs(y - 1) <= 2"
)

// problems covers equalities, maximisation, cones, auxiliaries, a set-up, bad scaling and each special kind.
var problems = []string{
	"pentagon", "log", "ray", "ratio", "root", "duopoly", quadratic, badlyScaled, curved,
	"maximize 3*x + 2*y + z\nx + y + z = 4\nx >= 0\ny >= 0\nz >= 0\nx <= 2",
	"minimize x + 2*y + 5\nx >= 1\ny >= 1\nx + y >= 3",
	"minimize exp(x) + exp(-y) + y\nx + y + z = 1\nx <= 3\ny <= 3\nz <= 0",
}

// further holds the settings that select lines, beyond the choices that a method declares.
var further = map[string][]string{
	"newton":              {"t=3"},
	"karmarkar":           {"optimum=-100", "optimum=100"},
	"short-step":          {"kappa=30"},
	"primal-trajectories": {"stride=0.99"},
	"inscribed-ellipsoid": {"speed=20", "speed=900"},
	"operator-path":       {"lambda=0.25", "lambda=90"},
	"multistep":           {"eta=1.9"},
}

// variantsOf returns a method with its defaults, and with each other choice of its parameters.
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

// sampled picks all steps of a short run, and else the first few of each stage, a few later ones, and the last.
func sampled(steps []*algorithms.Step) []int {
	const short, later = 20, 45
	var picked []int
	since := 0
	for k, step := range steps {
		since++
		if k > 0 && step.Stage.Phase != steps[k-1].Stage.Phase {
			since = 1
		}
		if len(steps) <= short || since <= 3 || since == 8 || since%later == 0 || k == len(steps)-1 {
			picked = append(picked, k)
		}
	}
	return picked
}

// worked is a step with all that the package says of it.
type worked struct {
	before, step *algorithms.Step
	listing.Detail
	seen record
}

// record notes what the tests have come across.
type record struct {
	// ran says of each line whether it ever ran, and followed holds the formulas that were used.
	ran      map[string]bool
	followed map[string]bool
}

func TestEveryMethodShowsTheNumbersThatItUsed(t *testing.T) {
	seen := record{map[string]bool{}, map[string]bool{}}
	for _, method := range algorithms.Methods() {
		moves := 0
		for i, variant := range variantsOf(method) {
			for _, problem := range problemsFor(i, variant) {
				moves += expectTrueListings(t, problem, variant, seen)
			}
		}
		if moves == 0 {
			t.Errorf("no line of %s ever ran; add a problem for it", method.Name)
		}
	}
	for line, hasRun := range seen.ran {
		if !hasRun {
			t.Errorf("no step ran the line %s", line)
		}
	}
	for _, f := range slices.Concat(formulas, linearFormulas) {
		if !seen.followed[f.code+f.name] {
			t.Errorf("no step was held to the formula for %s in %q", f.name, f.code)
		}
	}
}

// problemsFor spares the slow variants most of the problems.
func problemsFor(place int, variant string) []string {
	switch {
	case strings.Contains(variant, "barrier="):
		return problems[:1]
	case strings.HasPrefix(variant, "mehrotra"):
		// Here one step only centres.
		return append(slices.Clip(problems), "can")
	case place > 0 && strings.HasPrefix(variant, "multistep"):
		return []string{problems[0], quadratic, badlyScaled}
	}
	return problems
}

// expectTrueListings returns how many of the steps that it looked at had lines that ran.
func expectTrueListings(t *testing.T, problem, variant string, seen record) (moves int) {
	t.Helper()
	steps := stepsOf(t, problem, variant, 1e-2)
	for _, k := range sampled(steps) {
		w := worked{step: steps[k], seen: seen}
		if k > 0 {
			w.before = steps[k-1]
		}
		w.Detail = listing.DetailOf(w.before, w.step)
		err := errors.Join(
			w.sameShape(), w.wellWritten(), w.namesAreDefined(), w.scriptsAgree(), w.systemHolds(), w.linesHold(),
		)
		if err != nil {
			t.Errorf("%s, step %d (%s), on\n%s\n%v", variant, k, w.Title, problem, err)
			return moves
		}
		if w.ran() {
			moves++
		}
		for _, l := range w.Lines {
			seen.ran[asX(l.Code)] = seen.ran[asX(l.Code)] || l.Ran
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

// counts are the names that are plain words.
var counts = []string{"passes", "updates", "kept", "rejected", "correctors"}

// namesAreDefined expects each value to bear a symbol that stands in a line, or is given.
func (w worked) namesAreDefined() error {
	text := strings.Join(w.Given, "\n")
	values := w.Data
	for _, l := range w.Lines {
		text += "\n" + l.Code
		values = slices.Concat(values, l.Values)
	}
	for _, v := range values {
		if !standsIn(text, v.Name) && !slices.Contains(counts, v.Name) {
			return fmt.Errorf("nothing says what %s is", v.Name)
		}
	}
	return nil
}

// standsIn reports whether a text has a symbol that is no part of a word. A matrix A may be known by its rows aᵢ.
func standsIn(text, symbol string) bool {
	isLetter := func(r rune) bool { return 'a' <= r && r <= 'z' }
	for parts := strings.Split(text, symbol); len(parts) > 1; parts = parts[1:] {
		before, _ := utf8.DecodeLastRuneInString(parts[0])
		after, _ := utf8.DecodeRuneInString(parts[1])
		if !isLetter(before) && !isLetter(after) {
			return true
		}
	}
	return symbol == "A" && strings.Contains(text, "aᵢ")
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

package course

import (
	"fmt"
	"strconv"
	"strings"
)

// A prediction has a digit key for each choice, and all of them must fit on a page.
const (
	fewestChoices = 2
	// MostOptions is the most that an exercise offers to choose from.
	MostOptions = 6
)

// prediction asks which of several things will happen. The run decides which is right.
type prediction struct {
	Choices []choice

	// options and whys are the choices with their numbers filled in.
	options, whys []Prose
	right         int
}

// choice is right if its When holds. Why is said to whoever picks it.
type choice struct{ Text, When, Why text }

func (p prediction) mark() (key string, given bool) { return "choices", p.Choices != nil }

func (p prediction) fault(*ask) string {
	if len(p.Choices) < fewestChoices || len(p.Choices) > MostOptions {
		return fmt.Sprintf("a question has from %d to %d choices", fewestChoices, MostOptions)
	}
	for _, c := range p.Choices {
		if !c.Text.given() || !c.Why.given() {
			return "each choice needs a text and a why"
		}
	}
	return ""
}

func (prediction) strayFault() string { return "" }

func (p prediction) workOut(a *ask, v values) Kind {
	holding := 0
	for i, c := range p.Choices {
		p.options = append(p.options, v.fill(c.Text))
		p.whys = append(p.whys, v.fill(c.Why))
		if c.When.given() && v.holds(c.When) {
			p.right = i
			holding++
		}
	}
	if holding != 1 && v.failures() == 0 {
		v.fail(a.line, fmt.Sprintf("the when of exactly one choice must hold, and %d do", holding))
	}
	return p
}

func (p prediction) Form() Form {
	return Form{Heading: "Predict", Manner: ByChoosing, Options: p.options, CanBePolled: true, LooksAhead: true}
}

func (p prediction) Judge(r Response) (Verdict, error) {
	label := strconv.Itoa(r.Option + 1)
	if r.Option < 0 || r.Option >= len(p.options) {
		return Verdict{}, fmt.Errorf("there is no choice %s", label)
	}
	return Verdict{Right: r.Option == p.right, Text: label, Why: p.whys[r.Option]}, nil
}

func (p prediction) Key() Key {
	return Key{Option: p.right, Text: strconv.Itoa(p.right + 1), Why: p.whys[p.right]}
}

func (p prediction) printedAnswer(solution Prose) string {
	key := p.Key()
	return strings.TrimSpace(fmt.Sprintf("Choice %s. %s %s", key.Text, key.Why.Markdown, solution.Markdown))
}

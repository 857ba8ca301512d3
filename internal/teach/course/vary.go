package course

import (
	"context"
	"math"
	"slices"
	"strconv"

	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/text/words"
)

// Varies reports whether a seed changes the page.
func (p *Page) Varies() bool { return p.Asks() && p.ask.Kinds.Compute.Vary.given() }

// variation is a name, and the range from which a seed draws its value.
type variation struct {
	name      string
	low, high float64
}

var variationForm = pattern(`^(\S+?) *= *(\S+?) *\.\. *(\S+)$`)

// widestRange keeps the values of a range finite.
const widestRange = 1e300

func readVariation(written string) (v variation, valid bool) {
	found := variationForm().FindStringSubmatch(written)
	if found == nil {
		return variation{}, false
	}
	low, badLow := strconv.ParseFloat(found[2], 64)
	high, badHigh := strconv.ParseFloat(found[3], 64)
	return variation{found[1], low, high}, badLow == nil && badHigh == nil && low < high && high-low < widestRange
}

// varied returns the page's show at a share of the way through its range, or as
// written if the share is NaN. given is nil unless that is what varies.
func (p *Page) varied(ctx context.Context, share float64) (what show, given *float64, err error) {
	if !p.Varies() {
		return p.show, nil, nil
	}
	written := p.ask.Kinds.Compute.Vary
	v, valid := readVariation(written.value)
	if !valid {
		const form = "write vary as step = 100..200, x = 1.2..1.8, kappa = 2..20 or given = 10..99"
		return show{}, nil, p.lesson.mistake(written.line, form)
	}
	seeded := !math.IsNaN(share)
	value := v.low
	if seeded {
		value += share * (v.high - v.low)
	}
	if v.name == "given" {
		return p.show, new(math.Round(value)), nil
	}
	if !seeded {
		return p.show, nil, nil
	}
	// Only the run knows whether the name is a variable or a parameter.
	plain, err := p.lesson.stage(ctx, p.show)
	if err != nil {
		return show{}, nil, err
	}
	if len(plain.Runs) != 1 {
		return show{}, nil, p.lesson.mistake(written.line, "vary needs a page with a single run")
	}
	return p.show.with(text{v.name, written.line}, value, plain.Runs[0]), nil, nil
}

// with sets the step, a parameter of the run's method, or one variable of its start.
// Any mistake that follows is blamed on the line of the name.
func (s show) with(name text, value float64, run *record.Run) show {
	setting := name.value + "=" + words.Digits(value, usualDigits)
	switch {
	case name.value == "step":
		s.Step = text{strconv.Itoa(int(math.Round(value))), name.line}
	case !slices.Contains(run.Problem().Variables, name.value):
		s.Method = text{run.Config.String() + ":" + setting, name.line}
	case s.Start.given():
		s.Start = text{s.Start.value + "," + setting, name.line}
	default:
		s.Start = text{setting, name.line}
	}
	return s
}

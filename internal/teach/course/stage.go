package course

import (
	"cmp"
	"context"
	"errors"
	"hash/fnv"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/dikin/dikin/internal/text/words"
)

// Staged is a page with its runs computed and its numbers filled in.
type Staged struct {
	State *State
	Prose Prose
	// Exercise is nil for a page that asks nothing.
	Exercise *Exercise
}

// Stage computes a page. A seed other than "" varies its numbers, where the
// author has said how. The error lists every mistake.
func (p *Page) Stage(ctx context.Context, seed string) (*Staged, error) {
	if seed == "" {
		return p.stageAt(ctx, math.NaN())
	}
	hash := fnv.New64a()
	hash.Write([]byte(seed + "\n" + p.lesson.Title + "\n" + p.Title))
	return p.stageAt(ctx, rand.New(rand.NewPCG(hash.Sum64(), 0)).Float64())
}

// stageAt takes that share of the way through the range to vary, or NaN for none.
func (p *Page) stageAt(ctx context.Context, share float64) (*Staged, error) {
	what, given, err := p.varied(ctx, share)
	if err != nil {
		return nil, err
	}
	var mistakes []error
	v := values{lesson: p.lesson, given: given, mistakes: &mistakes}
	if v.state, err = p.lesson.stage(ctx, what); err != nil {
		return nil, err
	}
	if p.Asks() && p.ask.Then != nil {
		if v.then, err = p.lesson.stage(ctx, p.ask.Then.over(what)); err != nil {
			return nil, err
		}
	}
	staged := &Staged{State: v.state, Prose: v.fill(p.prose...)}
	if p.Asks() {
		staged.Exercise = p.ask.exercise(v)
	}
	if what.Check.given() && v.isRefuted(what.Check) {
		v.fail(what.Check.line, "this check does not hold")
	}
	for _, watched := range v.state.Watch {
		if _, err := v.state.Quantity(watched.Name); err != nil && !errors.Is(err, errAbsent) {
			v.fail(what.Watch.line, err.Error())
		}
	}
	return staged, errors.Join(mistakes...)
}

var rangeForm = pattern(`^(\S+?) *= *(\S+?) *\.\. *(\S+)$`)

// varied moves the step, a parameter or one variable of the start, or draws a given number.
func (p *Page) varied(ctx context.Context, share float64) (what show, given *float64, err error) {
	if what = p.show; !p.Varies() {
		return what, nil, nil
	}
	vary := p.ask.Kinds.Compute.Vary
	found := append(rangeForm().FindStringSubmatch(vary.value), "", "", "", "")
	low, badLow := strconv.ParseFloat(found[2], 64)
	high, badHigh := strconv.ParseFloat(found[3], 64)
	if badLow != nil || badHigh != nil || !(low < high && high-low < 1e300) {
		return what, nil, p.lesson.mistake(vary.line, "write vary as step = 100..200, x = 1.2..1.8, kappa = 2..20 or given = 10..99")
	}
	name, value := found[1], low+share*(high-low)
	if math.IsNaN(share) {
		value = low
	}
	if name == "given" {
		return what, new(math.Round(value)), nil
	} else if math.IsNaN(share) {
		return what, nil, nil
	}
	plain, err := p.lesson.stage(ctx, what)
	if err != nil || len(plain.Runs) != 1 {
		return what, nil, cmp.Or(err, error(p.lesson.mistake(vary.line, "vary needs a page with a single run")))
	}
	setting := name + "=" + words.Digits(value, 3)
	switch run := plain.Runs[0]; {
	case name == "step":
		what.Step = text{strconv.Itoa(int(math.Round(value))), vary.line}
	case !slices.Contains(run.Problem().Variables, name):
		what.Method = text{run.Config.String() + ":" + setting, vary.line}
	case what.Start.given():
		what.Start = text{what.Start.value + "," + setting, vary.line}
	default:
		what.Start = text{setting, vary.line}
	}
	return what, nil, nil
}

// Varies reports whether a seed changes the page.
func (p *Page) Varies() bool { return p.Asks() && p.ask.Kinds.Compute.Vary.given() }

// Check replays the lesson, also at both ends and the middle of every range to
// vary, and returns its mistakes.
func (l *Lesson) Check(ctx context.Context) error {
	var mistakes []error
	for _, page := range l.Pages {
		_, err := page.Stage(ctx, "")
		for _, share := range []float64{0, 0.5, 1} {
			if err == nil && page.Varies() {
				_, err = page.stageAt(ctx, share)
			}
		}
		// Later pages inherit a show, and with it its mistake.
		if err != nil && !slices.ContainsFunc(mistakes, func(old error) bool { return old.Error() == err.Error() }) {
			mistakes = append(mistakes, err)
		}
	}
	return errors.Join(mistakes...)
}

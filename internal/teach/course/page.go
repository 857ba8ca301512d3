package course

import (
	"context"
	"errors"
	"hash/fnv"
	"math"
	"math/rand/v2"
	"slices"
)

// Page is a text beside a run, and perhaps a question about it.
type Page struct {
	Title string

	lesson *Lesson
	line   int
	show   show
	prose  []text
	ask    *ask
}

// Asks reports whether the page has an exercise.
func (p *Page) Asks() bool { return p.ask != nil }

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
	// The titles make each page draw its own number from one seed.
	hash := fnv.New64a()
	hash.Write([]byte(seed + "\n" + p.lesson.Title + "\n" + p.Title))
	return p.stageAt(ctx, rand.New(rand.NewPCG(hash.Sum64(), 0)).Float64())
}

// stageAt goes that share of the way through the range to vary. NaN leaves the page as it is written.
func (p *Page) stageAt(ctx context.Context, share float64) (*Staged, error) {
	what, given, err := p.varied(ctx, share)
	if err != nil {
		return nil, err
	}
	v := values{lesson: p.lesson, given: given, mistakes: new([]error)}
	v.state, err = p.lesson.stage(ctx, what)
	if err != nil {
		return nil, err
	}
	if p.Asks() && p.ask.Then != nil {
		v.then, err = p.lesson.stage(ctx, p.ask.Then.over(what))
		if err != nil {
			return nil, err
		}
	}
	staged := &Staged{State: v.state, Prose: v.fill(p.prose...)}
	if p.Asks() {
		staged.Exercise = p.ask.exercise(v)
	}
	what.confirm(v)
	return staged, errors.Join(*v.mistakes...)
}

// confirm tells v if the show's check is false, or if it watches an unknown name.
func (s show) confirm(v values) {
	if s.Check.given() && v.isRefuted(s.Check) {
		v.fail(s.Check.line, "this check does not hold")
	}
	for _, watched := range v.state.Watch {
		// A value that is absent here may appear at a later step.
		if _, err := v.state.Quantity(watched.Name); err != nil && !errors.Is(err, errAbsent) {
			v.fail(s.Watch.line, err.Error())
		}
	}
}

// Check replays the lesson, also at both ends and the middle of every range to
// vary, and returns its mistakes.
func (l *Lesson) Check(ctx context.Context) error {
	var mistakes []error
	for _, page := range l.Pages {
		err := page.check(ctx)
		// Later pages inherit a show, and with it its mistake.
		isSame := func(old error) bool { return old.Error() == err.Error() }
		if err != nil && !slices.ContainsFunc(mistakes, isSame) {
			mistakes = append(mistakes, err)
		}
	}
	return errors.Join(mistakes...)
}

func (p *Page) check(ctx context.Context) error {
	if _, err := p.Stage(ctx, ""); err != nil || !p.Varies() {
		return err
	}
	for _, share := range []float64{0, 0.5, 1} {
		if _, err := p.stageAt(ctx, share); err != nil {
			return err
		}
	}
	return nil
}

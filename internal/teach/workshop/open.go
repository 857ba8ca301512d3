package workshop

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios"
)

// Open reads a preset's name, a candidate after "F =", constraints, or what
// [scenarios.Load] does.
func Open(ctx context.Context, source string, options ...scenarios.Option) (*Bench, error) {
	source = strings.TrimSpace(source)
	b, err := benchOf(ctx, source, options)
	if mistake, is := errors.AsType[*expr.Error](err); is && mistake.File == "" {
		// The place of the mistake is one in a text that the user has not seen.
		return nil, errors.New(mistake.Summary())
	}
	if err != nil {
		return nil, err
	}
	b.Source = source
	return b.framed(ctx)
}

func benchOf(ctx context.Context, source string, options []scenarios.Option) (*Bench, error) {
	if at := slices.IndexFunc(Presets, func(p Preset) bool { return p.Name == source }); at >= 0 {
		return Presets[at].open(ctx, Presets[at].Title)
	}
	if name, formula, _ := strings.Cut(source, "="); strings.TrimSpace(name) == "F" {
		return candidateBench(strings.TrimSpace(formula))
	}
	if strings.ContainsAny(source, "<>≤≥⪰") {
		return typedSet(ctx, source)
	}
	s, err := scenarios.Load(source, options...)
	if err != nil {
		return nil, err
	}
	b, err := FromScenario(ctx, s)
	if err != nil {
		return nil, err
	}
	b.origin = s
	return b, nil
}

// parseSet orders the variables alphabetically, so that x runs across.
func parseSet(constraints string) (*scenarios.Scenario, error) {
	s, err := scenarios.Parse("", "minimize 0\n"+constraints)
	if err != nil {
		return nil, err
	}
	sum := strings.Join(slices.Sorted(slices.Values(s.Problem.Variables)), " + ")
	return scenarios.Parse("", "maximize "+sum+"\n"+strings.ReplaceAll(constraints, "; ", "\n")+"\n")
}

func typedSet(ctx context.Context, constraints string) (*Bench, error) {
	s, err := parseSet(constraints)
	if err != nil {
		return nil, err
	}
	b, err := FromScenario(ctx, s)
	if err != nil {
		return nil, err
	}
	b.Title, b.Text = constraints, constraints
	return b, nil
}

package workshop

import (
	"context"
	"errors"
	"slices"
	"strings"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/scenarios"
)

// mostCoordinates bounds the variables together with those that stand for functions.
const mostCoordinates = 40

// Open reads a preset's name, a candidate after "F =", constraints, or what
// [scenarios.Load] does.
func Open(ctx context.Context, source string, options ...scenarios.Option) (b *Bench, err error) {
	source = strings.TrimSpace(source)
	at := slices.IndexFunc(Presets, func(p Preset) bool { return p.Name == source })
	switch name, formula, _ := strings.Cut(source, "="); {
	case at >= 0:
		b, err = Presets[at].open(ctx)
	case strings.TrimSpace(name) == "F":
		b, err = candidateBench(strings.TrimSpace(formula))
	case strings.ContainsAny(source, "<>≤≥⪰"):
		b, err = typedSet(ctx, source)
	default:
		var s *scenarios.Scenario
		if s, err = scenarios.Load(source, options...); err == nil {
			b, err = FromScenario(ctx, s)
		}
		if err == nil {
			b.origin = s
		}
	}
	if mistake, is := errors.AsType[*expr.Error](err); is && mistake.File == "" {
		return nil, errors.New(mistake.Summary())
	} else if err == nil {
		b.Source = source
	}
	return b, err
}

// parseSet orders the variables alphabetically, so that x runs across.
func parseSet(constraints string) (*scenarios.Scenario, error) {
	s, err := scenarios.Parse("", "minimize 0\n"+constraints)
	if err != nil {
		return nil, err
	}
	names := slices.Sorted(slices.Values(s.Problem.Variables))
	return scenarios.Parse("", "maximize "+strings.Join(names, " + ")+"\n"+strings.ReplaceAll(constraints, "; ", "\n")+"\n")
}

func typedSet(ctx context.Context, constraints string) (*Bench, error) {
	s, err := parseSet(constraints)
	if err != nil {
		return nil, err
	}
	b, err := FromScenario(ctx, s)
	if err == nil {
		b.Title, b.Text = constraints, constraints
	}
	return b, err
}

// FromScenario lays out the barrier that the rules give a problem's feasible set.
func FromScenario(ctx context.Context, s *scenarios.Scenario) (*Bench, error) {
	problem := *s.Problem
	if problem.Constraints == nil {
		return nil, errors.New("there are no constraints, and so no barrier; to test a function, type it after F =")
	} else if slices.ContainsFunc(problem.Constraints, func(c algorithms.Constraint) bool { return c.Equality }) {
		return nil, errors.New("an equality leaves the set without an interior; eliminate a variable with it first")
	}
	dim, n := coordinates(&problem), len(problem.Variables)
	if n > mostVariables || dim > mostCoordinates || len(problem.Constraints) > 300 {
		return nil, errors.New("the workshop takes up to 10 variables, 30 more that stand for functions, and 300 constraints")
	}
	problem.Objective, problem.Auxiliaries = algorithms.Objective{}, problem.Auxiliaries[:dim-n]
	x, err := interiorOf(ctx, &problem)
	if err != nil {
		return nil, err
	}
	f, b := barrierOf(&problem, dim), Bench{Source: s.Name, Title: s.Name, Variables: problem.Variables}
	for margin := 0.5; dim > n && margin > 1e-15; margin /= 2 {
		z := slices.Clone(x)
		for _, auxiliary := range problem.Auxiliaries {
			z = append(z, auxiliary(z, margin))
		}
		if barriers.Inside(f, z) {
			return b.with(barriers.Project(f, n, z), x)
		}
	}
	if dim > n {
		return nil, errors.New("the start is too close to the boundary")
	} else if !slices.ContainsFunc(problem.Constraints, func(c algorithms.Constraint) bool { return c.Linear == nil }) {
		var rows []algorithms.Affine
		for _, c := range problem.Constraints {
			rows = append(rows, *c.Linear)
		}
		b.sides, b.room = dense(rows, n)
		b.sides.Scale(-1, b.sides)
	}
	return b.with(f, x)
}

// coordinates counts the variables, and the auxiliaries that constraints use.
func coordinates(p *algorithms.Problem) int {
	dim := len(p.Variables)
	for _, c := range p.Constraints {
		for _, block := range c.Blocks {
			for _, row := range block.ConeRows {
				for _, term := range row.Terms {
					dim = max(dim, term.Index+1)
				}
			}
		}
	}
	return dim
}

func interiorOf(ctx context.Context, p *algorithms.Problem) ([]float64, error) {
	config, _ := algorithms.ParseConfig("newton")
	run := &algorithms.Run{Problem: p, Config: config, Unchecked: true}
	for step := range run.Steps(ctx) {
		if step.Stage.Phase == "start" && p.CheckStart(step.X) == nil {
			return step.X, nil
		}
	}
	cause, _, _ := strings.Cut(run.Outcome().Message, ";")
	return nil, errors.New(cause)
}

func dense(rows []algorithms.Affine, dim int) (*mat.Dense, []float64) {
	a, b := mat.NewDense(len(rows), dim, nil), make([]float64, len(rows))
	for i, row := range rows {
		for _, term := range row.Terms {
			a.Set(i, term.Index, term.Coefficient)
		}
		b[i] = row.Constant
	}
	return a, b
}

func sumOf(terms []barriers.Barrier) barriers.Barrier {
	if len(terms) == 1 {
		return terms[0]
	}
	return barriers.Sum(terms[0], terms[1:]...)
}

func barrierOf(p *algorithms.Problem, dim int) barriers.Barrier {
	var all []barriers.Barrier
	for _, c := range p.Constraints {
		blocks := c.Blocks
		if c.Linear != nil {
			blocks = []algorithms.Block{{Cone: barriers.Orthant(1), ConeRows: []algorithms.Affine{*c.Linear}}}
		}
		var terms []barriers.Barrier
		for _, block := range blocks {
			if block.Barrier == nil {
				block.Barrier, block.BarrierRows = block.Cone, block.ConeRows
			}
			a, b := dense(block.BarrierRows, dim)
			terms = append(terms, barriers.Substitute(block.Barrier, a, b))
		}
		all = append(all, barriers.Labelled(sumOf(terms), c.Label))
	}
	return sumOf(all)
}

// Scenario returns a problem on the set, which starts at x.
func (b *Bench) Scenario(x []float64) (*scenarios.Scenario, error) {
	if b.IsCandidate() {
		return b.candidateScenario(x)
	}
	s := b.ownScenario()
	if typed, err := parseSet(b.Text); b.Text != "" && err == nil && len(typed.Problem.Variables) == len(x) {
		s = typed
	} else if b.Text == "" && b.origin != nil && b.Rules == nil && len(b.origin.Problem.Variables) == len(x) {
		s = b.origin
	}
	if s.Name == "" {
		s.Name = "workshop"
	}
	return s.StartingAt(x)
}

// ownScenario hands the barrier itself to the methods, which then know no cone for it.
func (b *Bench) ownScenario() *scenarios.Scenario {
	block, objective := algorithms.Block{Barrier: b.f}, algorithms.Objective{Text: strings.Join(b.Variables, " + "), Maximize: true}
	for i := range b.Variables {
		block.BarrierRows = append(block.BarrierRows, algorithms.Affine{Terms: []algorithms.Term{{Index: i, Coefficient: 1}}})
		objective.Linear.Terms = append(objective.Linear.Terms, algorithms.Term{Index: i, Coefficient: -1})
	}
	set := algorithms.Constraint{Label: "the set", Blocks: []algorithms.Block{block}, Slack: slackOf(b.f, b.Start)}
	method, _ := algorithms.ParseConfig("long-step")
	return &scenarios.Scenario{Method: method, Problem: &algorithms.Problem{Variables: b.Variables,
		Objective: objective, Constraints: []algorithms.Constraint{set}}}
}

// slackOf returns a function that is positive inside, and falls to zero at the boundary.
func slackOf(f barriers.Barrier, inside []float64) func([]float64) float64 {
	base := f.Value(inside)
	return func(x []float64) float64 {
		if value := f.Value(x); linalg.Finite(value) {
			return 1 / (1 + max(0, value-base))
		}
		return -1
	}
}

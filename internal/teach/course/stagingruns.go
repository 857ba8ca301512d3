package course

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
)

// computeRuns stages a page that stands beside a run, a comparison or a sweep.
func (s *staging) computeRuns(ctx context.Context) {
	problem := s.findProblem()
	if s.failure == nil && s.show.Start.given() {
		problem = s.withStart(problem)
	}
	if s.failure == nil && s.show.Costs.given() {
		problem = s.withCosts(problem)
	}
	if s.failure != nil {
		return
	}
	configs := s.methods(problem)
	if s.failure != nil {
		return
	}
	if s.show.Sweep.given() {
		s.computeSweep(ctx, problem, configs)
		return
	}
	budget := record.NewBudget(record.ScreenBytes, len(configs))
	for _, config := range configs {
		run, feed := record.Start(ctx, problem, config, s.state.Tolerance)
		feed.DrawOn(budget)
		feed.Complete(run)
		at, err := stepOf(run, s.show.Step.value, len(configs) > 1)
		s.note(s.show.Step, err)
		s.state.Runs = append(s.state.Runs, run)
		s.state.At = append(s.state.At, at)
	}
}

// findProblem looks among the lesson's own, then beside it, then among the built-in ones.
func (s *staging) findProblem() *scenarios.Scenario {
	name := s.show.Problem.value
	if own := s.lesson.problems[name]; own.given() {
		problem, err := scenarios.Parse(name, own.value)
		if mistake, is := errors.AsType[*expr.Error](err); is {
			s.note(text{line: own.line + mistake.Line - 1}, errors.New(mistake.Summary()))
		}
		return problem
	}
	if filepath.Ext(name) != "" && !filepath.IsAbs(name) && s.lesson.folder != "" {
		name = filepath.Join(s.lesson.folder, name)
	}
	problem, err := scenarios.Load(name)
	s.note(s.show.Problem, err)
	return problem
}

func (s *staging) withStart(problem *scenarios.Scenario) *scenarios.Scenario {
	x, err := problem.ParseStart(s.show.Start.value)
	if err == nil {
		problem, err = problem.StartingAt(x)
	}
	s.note(s.show.Start, err)
	return problem
}

func (s *staging) withCosts(problem *scenarios.Scenario) *scenarios.Scenario {
	given := s.show.Costs
	var costs []float64
	for cost := range strings.SplitSeq(given.value, ",") {
		costs = append(costs, s.constant(text{cost, given.line}))
	}
	if len(costs) != len(problem.Problem.Variables) || !problem.Problem.Objective.IsLinear() {
		s.note(given, errors.New("costs need a linear objective, and one number for each variable"))
		return nil
	}
	return problem.WithCosts(costs)
}

// methods returns those that the show names, or else the problem's own.
func (s *staging) methods(problem *scenarios.Scenario) []algorithms.Config {
	named := cmp.Or(s.show.Compare, s.show.Method)
	if !named.given() {
		return []algorithms.Config{problem.Method}
	}
	configs, err := compare.ParseConfigs(named.value)
	s.note(named, err)
	return configs
}

func (s *staging) computeSweep(ctx context.Context, problem *scenarios.Scenario, configs []algorithms.Config) {
	w, err := compare.NewSweep(problem, configs, s.state.Tolerance, s.show.Sweep.value)
	if err != nil {
		s.note(s.show.Sweep, err)
		return
	}
	w.By = s.state.Rank
	for len(w.Trials) < w.Total() && ctx.Err() == nil {
		w.Trials = append(w.Trials, w.Try(ctx, len(w.Trials)))
	}
	s.state.Sweep = w
}

var stepForm = pattern(`^([a-z][a-z-]*[a-z])? *([+-]? *\d{1,7})?$`)

// stepOf reads a step such as 12, end, main or main+20. In runs that are compared,
// a number alone counts Newton steps.
func stepOf(run *record.Run, written string, compared bool) (int, error) {
	found := stepForm().FindStringSubmatch(strings.ToLower(written))
	if found == nil {
		return 0, errors.New("write a step as 12, end, main or main+20")
	}
	from := found[1]
	at, _ := strconv.Atoi(strings.ReplaceAll(found[2], " ", "")) // No number is 0.
	phase := slices.IndexFunc(run.Phases, func(p record.Phase) bool { return string(p.Name) == from })
	switch {
	case from == "end":
		at += run.Last()
	case phase >= 0:
		at += run.Phases[phase].First
	case from != "":
		return 0, fmt.Errorf("the run has no phase %q", from)
	case compared:
		at = compare.AtWork(run, at)
	}
	if at < 0 || at > run.Last() {
		return 0, fmt.Errorf("the run has no step %d; it ends at %d (%s)", at, run.Last(), run.Summary())
	}
	return at, nil
}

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
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/lessons"
	"github.com/dikin/dikin/scenarios"
)

// show says what is beside a page.
type show struct {
	Problem, Method, Compare, Sweep, Start, Costs, Tol, Step text
	Pane, Chart, Theorem, Camera, Zoom, Panel, Layers, Watch text
	Workshop, Rules, Probe, Rank, Inner                      text
	// Check is a claim of the text about the state, which --check confirms.
	Check text
}

// over returns an earlier show with these changes. Naming a problem starts afresh.
func (s show) over(old show) show {
	if s.Problem.given() || s.Workshop.given() {
		return s
	}
	if s.Method.given() || s.Compare.given() {
		old.Method, old.Compare, old.Sweep = text{}, text{}, text{}
	}
	if s.Pane.given() || s.Chart.given() || s.Method.given() || s.Compare.given() {
		old.Pane, old.Chart = text{}, text{}
	}
	return show{
		old.Problem, cmp.Or(s.Method, old.Method), cmp.Or(s.Compare, old.Compare), cmp.Or(s.Sweep, old.Sweep), cmp.Or(s.Start, old.Start),
		cmp.Or(s.Costs, old.Costs), cmp.Or(s.Tol, old.Tol), cmp.Or(s.Step, old.Step), cmp.Or(s.Pane, old.Pane), cmp.Or(s.Chart, old.Chart),
		cmp.Or(s.Theorem, old.Theorem), cmp.Or(s.Camera, old.Camera), cmp.Or(s.Zoom, old.Zoom), cmp.Or(s.Panel, old.Panel),
		text{old.Layers.value + " " + s.Layers.value, cmp.Or(s.Layers.line, old.Layers.line)}, cmp.Or(s.Watch, old.Watch),
		old.Workshop, cmp.Or(s.Rules, old.Rules), cmp.Or(s.Probe, old.Probe), cmp.Or(s.Rank, old.Rank), s.Inner, s.Check,
	}
}

// State is what is beside a page: a run, several runs or a sweep, all finished,
// or the workshop.
type State struct {
	Runs []*record.Run
	// At is the step of each run that is on show.
	At        []int
	Sweep     *compare.Sweep
	Tolerance float64
	// Inner is the inner iteration on show, or 0.
	Inner int
	Rank  compare.Measure
	Bench *workshop.Bench
	Probe workshop.Reading
	Outer bool

	View                 picture.View
	Pane, Chart, Theorem string
	Panel                int
	// Pair names the variables that are drawn, or is nil.
	Pair  []string
	Watch []Watched
}

var panes = []string{"picture", "overview", "theorem", "charts", "dual", "panels"}

// staging resolves a show, up to its first mistake.
type staging struct {
	*Lesson
	show
	State
	failure error
}

func (s *staging) note(where text, err error) bool {
	if err != nil && s.failure == nil {
		s.failure = s.mistake(where.line, err.Error())
	}
	return s.failure == nil
}

func (s *staging) choice(what string, given text, choices []string) int {
	at := slices.Index(choices, strings.ToLower(given.value))
	if at < 0 && given.given() {
		s.note(given, fmt.Errorf("there is no %s %q; %s", what, given.value, words.Suggest(given.value, choices, "choose "+words.List(choices, "or"))))
	}
	return at
}

func (s *staging) constant(given text) float64 {
	value, err := expr.Evaluate(cmp.Or(given.value, "0"), func(string) (float64, error) { return 0, errors.ErrUnsupported })
	if err != nil {
		s.note(given, fmt.Errorf("%q is not a number", given.value))
	}
	return value
}

func (l *Lesson) stage(ctx context.Context, what show) (*State, error) {
	s := &staging{Lesson: l, show: what}
	if s.State.Watch = watching(what.Watch.value); what.Workshop.given() {
		s.bench(ctx)
		return &s.State, s.failure
	}
	s.looks()
	if problem := s.problem(); s.failure == nil {
		s.run(ctx, problem)
	}
	return &s.State, s.failure
}

func (s *staging) looks() {
	s.State.Pane = panes[max(0, s.choice("pane", s.show.Pane, panes))]
	if at := s.choice("chart", s.show.Chart, picture.ChartNames); at >= 0 {
		s.State.Pane, s.State.Chart = "charts", picture.ChartNames[at]
	}
	s.View = picture.View{
		Camera: picture.Camera(max(0, s.choice("camera", s.Camera, picture.Cameras[:]))), Zoom: int(max(-12, min(s.constant(s.Zoom), 40))),
		Layers: map[picture.Layer]bool{picture.Ahead: false},
	}
	s.note(s.Layers, s.View.SwitchLayers(s.Layers.value))
	if _, found := lessons.FindCard(s.show.Theorem.value); s.show.Theorem.given() && !found {
		s.note(s.show.Theorem, fmt.Errorf(`there is no theorem %q; "dikin list theorems" shows them`, s.show.Theorem.value))
	}
	s.State.Theorem, s.State.Panel, s.Tolerance = s.show.Theorem.value, int(max(0, min(s.constant(s.show.Panel), 9))), s.constant(s.Tol)
	if s.State.Inner = int(max(0, min(s.constant(s.show.Inner), 1e6))); s.choice("cost", s.show.Rank, compare.Measures) >= 0 {
		s.State.Rank = compare.Measure(strings.ToLower(s.show.Rank.value))
	}
	if s.Tolerance < 0 {
		s.note(s.Tol, errors.New("tol must be positive"))
	}
}

// problem looks among the lesson's own, then beside it, then among the built-in ones.
func (s *staging) problem() *scenarios.Scenario {
	name := s.Problem.value
	if inline := s.problems[name]; inline.given() {
		scenario, err := scenarios.Parse(name, inline.value)
		if mistake, is := errors.AsType[*expr.Error](err); is {
			s.note(text{line: inline.line + mistake.Line - 1}, errors.New(mistake.Summary()))
		}
		return scenario
	}
	if filepath.Ext(name) != "" && !filepath.IsAbs(name) && s.folder != "" {
		name = filepath.Join(s.folder, name)
	}
	scenario, err := scenarios.Load(name)
	s.note(s.Problem, err)
	return scenario
}

func (s *staging) moved(problem *scenarios.Scenario) *scenarios.Scenario {
	if s.Start.given() {
		x, err := problem.ParseStart(s.Start.value)
		if err == nil {
			problem, err = problem.StartingAt(x)
		}
		s.note(s.Start, err)
	}
	if !s.Costs.given() || s.failure != nil {
		return problem
	}
	var costs []float64
	for cost := range strings.SplitSeq(s.Costs.value, ",") {
		costs = append(costs, s.constant(text{cost, s.Costs.line}))
	}
	if len(costs) != len(problem.Problem.Variables) || !problem.Problem.Objective.IsLinear() {
		s.note(s.Costs, errors.New("costs need a linear objective, and one number for each variable"))
		return nil
	}
	return problem.WithCosts(costs)
}

func (s *staging) run(ctx context.Context, problem *scenarios.Scenario) {
	configs, err := []algorithms.Config{problem.Method}, error(nil)
	methods := cmp.Or(s.Compare, s.Method)
	if methods.given() {
		configs, err = compare.ParseConfigs(methods.value)
	}
	if problem = s.moved(problem); !s.note(methods, err) {
		return
	}
	if s.show.Sweep.given() {
		w, err := compare.NewSweep(problem, configs, s.Tolerance, s.show.Sweep.value)
		if s.State.Sweep = w; !s.note(s.show.Sweep, err) {
			return
		}
		w.By = s.State.Rank
		for len(w.Trials) < w.Total() && ctx.Err() == nil {
			w.Trials = append(w.Trials, w.Try(ctx, len(w.Trials)))
		}
		return
	}
	for _, config := range configs {
		run := record.Whole(ctx, problem, config, s.Tolerance)
		s.Runs, s.At = append(s.Runs, run), append(s.At, s.position(run, len(configs) > 1))
	}
}

var positionForm = pattern(`^([a-z][a-z-]*[a-z])? *([+-]? *\d{1,7})?$`)

// position reads a step such as 12, end, main or main+20. Runs that are compared
// count Newton steps.
func (s *staging) position(run *record.Run, compared bool) int {
	found := positionForm().FindStringSubmatch(strings.ToLower(s.Step.value))
	if found == nil {
		s.note(s.Step, errors.New("write a step as 12, end, main or main+20"))
		return 0
	}
	at, _ := strconv.Atoi(strings.ReplaceAll(found[2], " ", ""))
	switch phase := slices.IndexFunc(run.Phases, func(p record.Phase) bool { return p.Name == found[1] }); {
	case found[1] == "end":
		at += run.Last()
	case phase >= 0:
		at += run.Phases[phase].First
	case found[1] != "":
		s.note(s.Step, fmt.Errorf("the run has no phase %q", found[1]))
	case compared:
		at = compare.AtWork(run, at)
	}
	if at < 0 || at > run.Last() {
		s.note(s.Step, fmt.Errorf("the run has no step %d; it ends at %d (%s)", at, run.Last(), run.Summary()))
		return 0
	}
	return at
}

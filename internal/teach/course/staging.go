package course

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/draw/solid"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/lessons"
)

// runPanes are the panes of a page that stands beside runs. The first is the default.
var runPanes = []picture.Pane{
	picture.PicturePane, picture.OverviewPane, picture.TheoremPane,
	picture.ChartsPane, picture.DualPane, picture.PanelsPane, picture.AlgorithmPane,
}

// A lesson's numbers are brought into the ranges that the keys can reach.
const (
	lastPanel = 9
	lastInner = 1e6
	lastLine  = 99
)

// staging turns a show into a state, and keeps the first mistake.
type staging struct {
	lesson  *Lesson
	show    show
	state   State
	failure error
}

func (l *Lesson) stage(ctx context.Context, what show) (*State, error) {
	s := &staging{lesson: l, show: what}
	s.state.Watch = watching(what.Watch.value)
	if what.Workshop.given() {
		s.openBench(ctx)
	} else {
		s.readView()
		s.readSettings()
		s.computeRuns(ctx)
		s.readSpace()
	}
	return &s.state, s.failure
}

// note blames a key for an error, if there is one and it is the first.
func (s *staging) note(where text, err error) {
	if err != nil && s.failure == nil {
		s.failure = s.lesson.mistake(where.line, err.Error())
	}
}

// oneOf returns the choice that a key names, or "" if it names none.
func (s *staging) oneOf(what string, given text, choices []string) string {
	name := strings.ToLower(given.value)
	if slices.Contains(choices, name) {
		return name
	}
	if given.given() {
		advice := words.Suggest(given.value, choices, "choose "+words.List(choices, "or"))
		s.note(given, fmt.Errorf("there is no %s %q; %s", what, given.value, advice))
	}
	return ""
}

// constant evaluates a key without names in it. A key that is not given is 0.
func (s *staging) constant(given text) float64 {
	noNames := func(string) (float64, error) { return 0, errors.ErrUnsupported }
	value, err := expr.Evaluate(cmp.Or(given.value, "0"), noNames)
	if err != nil {
		s.note(given, fmt.Errorf("%q is not a number", given.value))
	}
	return value
}

func (s *staging) wholeNumber(given text, least, most float64) int {
	return int(max(least, min(s.constant(given), most)))
}

func (s *staging) readView() {
	show, state := s.show, &s.state
	pane := s.oneOf("pane", show.Pane, picture.PaneNames(runPanes))
	state.Pane = cmp.Or(picture.Pane(pane), runPanes[0])
	state.Chart = picture.ChartName(s.oneOf("chart", show.Chart, picture.ChartNames))
	if state.Chart != "" {
		state.Pane = picture.ChartsPane
	}
	if camera := s.oneOf("camera", show.Camera, picture.Cameras[:]); camera != "" {
		state.View.Camera = picture.Camera(slices.Index(picture.Cameras[:], camera))
	}
	state.View.Zoom = s.wholeNumber(show.Zoom, picture.LeastZoom, picture.MostZoom)
	// The steps to come would give a prediction away.
	state.View = state.View.With(picture.Ahead, false)
	s.note(show.Layers, state.View.SwitchLayers(show.Layers.value))

	state.Theorem = show.Theorem.value
	if _, found := lessons.FindCard(state.Theorem); show.Theorem.given() && !found {
		s.note(show.Theorem, fmt.Errorf(`there is no theorem %q; "dikin list theorems" shows them`, state.Theorem))
	}
	state.Panel = s.wholeNumber(show.Panel, 0, lastPanel)
}

// readSpace reads the keys that depend on the variables, once there are runs.
func (s *staging) readSpace() {
	if s.failure != nil || len(s.state.Runs) == 0 {
		return
	}
	show, state := s.show, &s.state
	variables := state.Runs[0].Problem().Variables
	if show.Pair.given() {
		state.Pair = strings.Fields(strings.ReplaceAll(show.Pair.value, ",", " "))
		s.note(show.Pair, picture.CheckPair("pair", state.Pair, variables))
	}
	if show.Pair.given() && (show.Turn.given() || show.hasSolidCamera()) {
		s.note(show.Pair, errors.New("a pair shows a shadow, so it cannot go with a turn or the solid camera"))
	}
	if show.hasSolidCamera() {
		s.note(show.Camera, picture.CheckSolid("camera: solid", variables))
	}
	if show.Turn.given() {
		turn, err := solid.ParseTurn(show.Turn.value)
		s.note(show.Turn, cmp.Or(err, picture.CheckSolid("turn", variables)))
		state.View.Turn = turn
	}
}

func (s *staging) readSettings() {
	s.state.Tolerance = s.constant(s.show.Tol)
	s.state.Inner = s.wholeNumber(s.show.Inner, 0, lastInner)
	s.state.Line = s.wholeNumber(s.show.Line, 0, lastLine)
	s.state.Rank = compare.Measure(s.oneOf("cost", s.show.Rank, compare.Measures))
	if s.state.Tolerance < 0 {
		s.note(s.show.Tol, errors.New("tol must be positive"))
	}
}

// benchPanes has two more than the workshop: its first with the outer ellipse, and the derivation alone.
var benchPanes = append([]string{"outer", string(workshop.DerivationPane)}, workshop.PaneNames()...)

// openBench stages a page that stands beside the workshop.
func (s *staging) openBench(ctx context.Context) {
	bench, err := workshop.Open(ctx, s.show.Workshop.value)
	if err != nil {
		s.note(s.show.Workshop, err)
		return
	}
	bench, err = bench.ApplyAll(s.show.Rules.value)
	if err != nil {
		s.note(s.show.Rules, err)
		return
	}
	x := bench.Start
	if s.show.Probe.given() {
		x, err = bench.ParsePoint(s.show.Probe.value)
	}
	if err != nil {
		s.note(s.show.Probe, err)
		return
	}
	s.state.Bench = bench
	s.state.Probe = bench.Read(x)

	pane := s.oneOf("pane", s.show.Pane, benchPanes)
	s.state.Outer = pane == "outer"
	if pane == "" || s.state.Outer {
		pane = string(workshop.LevelsPane)
	}
	s.state.BenchPane = workshop.Pane(pane)
}

package course

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/run/scene"
	"github.com/dikin/dikin/internal/text/words"
)

// place is a step of a run.
type place struct {
	run *record.Run
	*algorithms.Step
}

// quantity is a number that lessons can name.
type quantity struct {
	// symbol is how it is shown beside a picture.
	symbol, meaning string
	of              func(p place) float64
}

func truth(is bool) float64 {
	if is {
		return 1
	}
	return 0
}

var quantities = map[string]quantity{
	"step":      {"step", "the step's number", func(p place) float64 { return float64(p.Index) }},
	"lambda":    {"λ", "the Newton decrement", func(p place) float64 { return p.Decrement.Float() }},
	"before":    {"λ before", "the decrement that the step started from", func(p place) float64 { return p.Before.Float() }},
	"t":         {"t", "the weight of the objective, or the level", func(p place) float64 { return p.T.Float() }},
	"length":    {"length", "the multiple of the search direction that was taken", func(p place) float64 { return p.Length.Float() }},
	"objective": {"objective", "the objective's value", func(p place) float64 { return p.Objective.Float() }},
	"gap":       {"gap", "the certified gap", func(p place) float64 { return p.Gap.Float() }},
	"bound":     {"bound", "what the theorem promises for the gap", func(p place) float64 { return p.GapBound.Float() }},
	"potential": {"potential", "the function whose fall measures progress", func(p place) float64 { return p.Potential.Float() }},
	"error":     {"error", "the objective's true distance from the optimum", func(p place) float64 { return math.Abs(p.Objective.Float() - p.optimum()) }},
	"major":     {"long half-axis", "the longer half-axis of the ellipse", func(p place) float64 { return p.axes()[0] }},
	"minor":     {"short half-axis", "its shorter half-axis", func(p place) float64 { return p.axes()[1] }},
	"broken": {"violated", "how many of the step's inequalities are violated", func(p place) float64 {
		return float64(len(slices.DeleteFunc(slices.Clone(p.Checks), func(c algorithms.Check) bool { return !record.IsViolated(c) })))
	}},
	"outside":        {"outside", "1 if the settings are outside the theorem", func(p place) float64 { return truth(p.Stage.Outside) }},
	"guaranteed":     {"allowed", "the steps that the theorem allows for this phase", func(p place) float64 { return p.Stage.Guaranteed.Float() }},
	"steps":          {"steps", "the Newton steps of the whole run", func(p place) float64 { return float64(p.end().Newton) }},
	"setup":          {"set-up steps", "those before the main iteration", func(p place) float64 { return float64(p.end().SetUp) }},
	"main":           {"main steps", "the others", func(p place) float64 { return float64(p.end().Newton - p.end().SetUp) }},
	"operations":     {"operations", "the operations up to this step", func(p place) float64 { return p.Work.Operations }},
	"updates":        {"updates", "the rank-one updates up to this step", func(p place) float64 { return float64(p.Work.Updates) }},
	"factorisations": {"factorisations", "the factorisations up to this step", func(p place) float64 { return float64(p.Work.Factorisations) }},
	"iterations":     {"inner iterations", "the inner iterations of this step", func(p place) float64 { return float64(len(p.Inner)) }},
	"optimum":        {"optimum", "the optimal value", place.optimum},
}

// Quantities lists the plain names with their meanings, for the manual.
func Quantities() [][]string {
	var rows [][]string
	for _, name := range slices.Sorted(maps.Keys(quantities)) {
		rows = append(rows, []string{"`" + name + "`", quantities[name].meaning})
	}
	return rows
}

func (p place) end() algorithms.Work { return p.run.Steps[p.run.Last()].Work }

func (p place) optimum() float64 {
	if best := p.run.Landmarks.Optimum; best != nil {
		return p.run.Problem().Objective.At(best)
	}
	return math.NaN()
}

func (p place) axes() []float64 {
	ellipsoids := scene.Of(p).Ellipsoids
	if ellipsoids == nil {
		return []float64{math.NaN(), math.NaN()}
	}
	return picture.HalfAxes(ellipsoids[0], [2]int{0, min(1, len(p.X)-1)})
}

// nameOf turns a symbol such as λ₃′ into lambda3p, and long-step into long_step.
var nameOf = func() func(string) string {
	plain := strings.NewReplacer("'", "p", "*", "star", "-", "_", " ", "")
	return func(symbol string) string { return plain.Replace(words.ASCII(symbol)) }
}()

// Watched is a quantity that is shown beside a picture.
type Watched struct{ Name, Label string }

// watching reads names, each of which may have a label of its own, as in lambda=ν.
func watching(list string) []Watched {
	var all []Watched
	for item := range strings.FieldsSeq(strings.ReplaceAll(list, ",", " ")) {
		name, label, _ := strings.Cut(item, "=")
		all = append(all, Watched{name, cmp.Or(label, symbolOf(name))})
	}
	return all
}

func symbolOf(name string) string {
	for _, symbol := range []string{"ϑ", "κ", "κ₁", "γ", "ρ", "Θ", "Ω"} {
		if name == nameOf(symbol) {
			return symbol
		}
	}
	if known, is := quantities[name]; is {
		return known.symbol
	}
	return strings.ReplaceAll(strings.TrimPrefix(name, "set_"), "_", " ")
}

var (
	runPrefix  = pattern(`^run([1-6])_(.+)`)
	stepPrefix = pattern(`^(next|previous|first|last|at(\d{1,7}))_(.+)`)
	numbered   = pattern(`^(slack|z)(\d{1,4})$`)
	errAbsent  = errors.New("has no value here")
)

// Quantity returns the value of a name, as the author's guide lists them.
func (s *State) Quantity(name string) (float64, error) {
	value, err := s.quantity(name)
	if errors.Is(err, errAbsent) || err == nil && !linalg.Finite(value) {
		return 0, fmt.Errorf("%s %w", name, errAbsent)
	}
	return value, err
}

func (s *State) quantity(name string) (float64, error) {
	if s.Bench != nil {
		return s.ofBench(name)
	} else if value, known := s.ofView(name); known {
		return value, nil
	}
	index := 0
	if found := runPrefix().FindStringSubmatch(name); found != nil {
		index, name = int(found[1][0]-'1'), found[2]
	}
	if s.Sweep != nil {
		return s.ofSweep(index, name)
	} else if index >= len(s.Runs) {
		return 0, errAbsent
	}
	run, at := s.Runs[index], s.At[index]
	if found := stepPrefix().FindStringSubmatch(name); found != nil && !slices.Contains(run.Problem().Variables, name) {
		given, _ := strconv.Atoi(found[2])
		at, name = map[string]int{"next": at + 1, "previous": at - 1, "last": run.Last()}[found[1]]+given, found[3]
	}
	if at < 0 || at > run.Last() {
		return 0, errAbsent
	}
	return place{run, run.Steps[at]}.quantity(name)
}

func (s *State) ofView(name string) (value float64, known bool) {
	switch kind, rest, _ := strings.Cut(name, "_"); kind {
	case "camera":
		return truth(picture.Cameras[s.View.Camera] == rest), slices.Contains(picture.Cameras[:], rest)
	case "pane":
		return truth(s.Pane == rest), slices.Contains(panes, rest)
	case "layer":
		layer, known := picture.LayerNamed(rest)
		return truth(known && s.Runs != nil && s.View.Shows(layer, s.Runs[0])), known
	}
	if name == "inner" {
		return float64(s.Inner), true
	}
	return float64(len(s.Runs)), name == "runs"
}

func (s *State) ofSweep(method int, name string) (float64, error) {
	if method >= len(s.Sweep.Configs) || s.Sweep.Finished(method) == nil {
		return 0, errAbsent
	}
	trials, best := s.Sweep.Finished(method), s.Sweep.Best(method)
	fitted, theory := s.Sweep.Exponents(method)
	first, last := trials[0], trials[len(trials)-1]
	known := map[string]float64{
		"fitted": fitted, "theory": theory, "fewest": float64(best.Newton), "best": best.Value,
		"first_value": first.Value, "last_value": last.Value, "first_steps": float64(first.Newton), "last_steps": float64(last.Newton),
	}
	if value, is := known[name]; is {
		return value, nil
	}
	return 0, fmt.Errorf("a sweep has no quantity %q; it has %s", name, words.List(slices.Sorted(maps.Keys(known)), "and"))
}

func (p place) quantity(name string) (float64, error) {
	if at := slices.Index(p.run.Problem().Variables, name); at >= 0 {
		return p.X[at], nil
	} else if known, is := quantities[name]; is {
		return known.of(p), nil
	}
	names := slices.Concat(p.run.Problem().Variables, slices.Sorted(maps.Keys(quantities)))
	for _, constant := range slices.Concat(p.Stage.Constants, p.Stage.Thresholds) {
		if names = append(names, nameOf(constant.Symbol)); nameOf(constant.Symbol) == name {
			return constant.Value, nil
		}
	}
	if found := numbered().FindStringSubmatch(name); found != nil {
		index, _ := strconv.Atoi(found[2])
		if constraints := p.run.Problem().Constraints; index < 1 || index > len(constraints) {
			return 0, errAbsent
		} else if found[1] == "slack" {
			return constraints[index-1].SlackAt(p.X), nil
		}
		return entry(scene.Of(p).Multipliers, index-1), nil
	}
	if value, known := p.compound(name); known {
		return value, nil
	}
	return 0, fmt.Errorf("there is no quantity %q; %s", name, words.Suggest(name, names, "docs/lessons.md lists them"))
}

func entry(v []float64, at int) float64 {
	if at < 0 || at >= len(v) {
		return math.NaN()
	}
	return v[at]
}

// compound reads names such as centre_x, in_main and set_kappa.
func (p place) compound(name string) (value float64, known bool) {
	kind, rest, _ := strings.Cut(name, "_")
	variable := slices.Index(p.run.Problem().Variables, rest)
	switch kind {
	case "centre":
		return entry(p.run.Landmarks.Centre, variable), true
	case "best":
		return entry(p.run.Landmarks.Optimum, variable), true
	case "newton":
		return entry(scene.Of(p).Direction, variable), true
	case "weight":
		index, _ := strconv.Atoi(rest)
		return entry(p.run.Outcome.Weights, index-1), true
	case "set":
		value, err := strconv.ParseFloat(p.run.Config.Value(rest), 64)
		return value, err == nil
	case "method":
		return truth(nameOf(p.run.Config.Method.Name) == rest),
			slices.ContainsFunc(algorithms.Methods(), func(m *algorithms.Method) bool { return nameOf(m.Name) == rest })
	case "ends":
		return truth(nameOf(string(p.run.Outcome.Status)) == rest), true
	case "in":
		return truth(nameOf(p.Stage.Phase) == rest), true
	case "steps":
		return float64(len(slices.DeleteFunc(slices.Clone(p.run.Steps), func(s *algorithms.Step) bool { return nameOf(s.Stage.Phase) != rest }))), true
	}
	return 0, false
}

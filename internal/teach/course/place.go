package course

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/text/words"
)

// place is a step of a run.
type place struct {
	run *record.Run
	*algorithms.Step
}

// quantity is a number that lessons can name at a place.
type quantity struct {
	// symbol is how it is shown beside a picture.
	symbol, meaning string
	of              func(p place) float64
}

var quantities = map[string]quantity{
	"step": {"step", "the step's number",
		func(p place) float64 { return float64(p.Index) }},
	"lambda": {"λ", "the Newton decrement",
		func(p place) float64 { return p.Decrement.Float() }},
	"before": {"λ before", "the decrement that the step started from",
		func(p place) float64 { return p.Before.Float() }},
	"t": {"t", "the weight of the objective, or the level",
		func(p place) float64 { return p.T.Float() }},
	"length": {"length", "the multiple of the search direction that was taken",
		func(p place) float64 { return p.Length.Float() }},
	"objective": {"objective", "the objective's value",
		func(p place) float64 { return p.Objective.Float() }},
	"gap": {"gap", "the certified gap",
		func(p place) float64 { return p.Gap.Float() }},
	"bound": {"bound", "what the theorem promises for the gap",
		func(p place) float64 { return p.GapBound.Float() }},
	"potential": {"potential", "the function whose fall measures progress",
		func(p place) float64 { return p.Potential.Float() }},
	"error": {"error", "the objective's true distance from the optimum",
		func(p place) float64 { return math.Abs(p.Objective.Float() - p.optimum()) }},
	"major": {"long half-axis", "the longer half-axis of the ellipse",
		func(p place) float64 { return p.halfAxes()[0] }},
	"minor": {"short half-axis", "the shorter half-axis of the ellipse",
		func(p place) float64 { return p.halfAxes()[1] }},
	"broken": {"violated", "how many of the step's inequalities are violated",
		func(p place) float64 { return countOf(p.Checks, record.IsViolated) }},
	"outside": {"outside", "1 if the settings are outside the theorem",
		func(p place) float64 { return truth(p.Stage.Outside) }},
	"guaranteed": {"allowed", "the steps that the theorem allows for this phase",
		func(p place) float64 { return p.Stage.Guaranteed.Float() }},
	"steps": {"steps", "the Newton steps of the whole run",
		func(p place) float64 { return float64(p.totalWork().Newton) }},
	"setup": {"set-up steps", "the run's Newton steps before the main iteration",
		func(p place) float64 { return float64(p.totalWork().SetUp) }},
	"main": {"main steps", "the run's Newton steps in the main iteration",
		func(p place) float64 { return float64(p.totalWork().Newton - p.totalWork().SetUp) }},
	"operations": {"operations", "the operations up to this step",
		func(p place) float64 { return p.Work.Operations }},
	"updates": {"updates", "the rank-one updates up to this step",
		func(p place) float64 { return float64(p.Work.Updates) }},
	"factorisations": {"factorisations", "the factorisations up to this step",
		func(p place) float64 { return float64(p.Work.Factorisations) }},
	"iterations": {"inner iterations", "the inner iterations of this step",
		func(p place) float64 { return float64(len(p.Inner)) }},
	"optimum": {"optimum", "the optimal value", place.optimum},
}

// Quantities lists the plain names with their meanings, for the manual.
func Quantities() [][]string {
	var rows [][]string
	for _, name := range slices.Sorted(maps.Keys(quantities)) {
		rows = append(rows, []string{"`" + name + "`", quantities[name].meaning})
	}
	return rows
}

func countOf[T any](items []T, counts func(T) bool) float64 {
	count := 0.0
	for _, item := range items {
		count += truth(counts(item))
	}
	return count
}

func (p place) totalWork() algorithms.Work { return p.run.Steps[p.run.Last()].Work }

func (p place) scene() explain.Scene { return explain.Of(p.Step) }

func (p place) optimum() float64 {
	if best := p.run.Landmarks.Optimum; best != nil {
		return p.run.Problem().Objective.At(best)
	}
	return math.NaN()
}

// halfAxes are those of the method's own ellipsoid, seen in the first two variables.
func (p place) halfAxes() []float64 {
	ellipsoids := p.scene().Ellipsoids
	if ellipsoids == nil {
		return []float64{math.NaN(), math.NaN()}
	}
	return picture.HalfAxes(ellipsoids[0], [2]int{0, min(1, len(p.X)-1)})
}

var toName = strings.NewReplacer("'", "p", "*", "star", "-", "_", " ", "")

// nameOf turns a symbol such as λ₃′ into lambda3p, and long-step into long_step.
func nameOf(symbol string) string { return toName.Replace(words.ASCII(symbol)) }

// constraintName matches the slack or the multiplier of a constraint, as in slack3 or z3.
var constraintName = pattern(`^(slack|z)(\d{1,4})$`)

// lookUp tries the variables first, so that no other name can hide one.
func (p place) lookUp(name string) (float64, error) {
	variables := p.run.Problem().Variables
	if at := slices.Index(variables, name); at >= 0 {
		return p.X[at], nil
	}
	if known, is := quantities[name]; is {
		return known.of(p), nil
	}
	names := slices.Concat(variables, slices.Sorted(maps.Keys(quantities)))
	for _, constant := range slices.Concat(p.Stage.Constants, p.Stage.Thresholds) {
		if nameOf(constant.Symbol) == name {
			return constant.Value, nil
		}
		names = append(names, nameOf(constant.Symbol))
	}
	if found := constraintName().FindStringSubmatch(name); found != nil {
		number, _ := strconv.Atoi(found[2])
		return p.ofConstraint(found[1], number-1)
	}
	if value, known := p.compound(name); known {
		return value, nil
	}
	return 0, fmt.Errorf("there is no quantity %q; %s", name, words.Suggest(name, names, "docs/lessons.md lists them"))
}

func (p place) ofConstraint(family string, index int) (float64, error) {
	constraints := p.run.Problem().Constraints
	if index < 0 || index >= len(constraints) {
		return 0, errAbsent
	}
	if family == "slack" {
		return constraints[index].SlackAt(p.X), nil
	}
	return entry(p.scene().Multipliers, index), nil
}

// compound reads names such as centre_x, in_main and set_kappa.
func (p place) compound(name string) (value float64, known bool) {
	family, member, _ := strings.Cut(name, "_")
	variable := slices.Index(p.run.Problem().Variables, member)
	isMember := func(m *algorithms.Method) bool { return nameOf(m.Name) == member }
	inMember := func(s *algorithms.Step) bool { return nameOf(s.Stage.Phase) == member }
	switch family {
	case "centre":
		return entry(p.run.Landmarks.Centre, variable), true
	case "best":
		return entry(p.run.Landmarks.Optimum, variable), true
	case "newton":
		return entry(p.scene().Direction, variable), true
	case "weight":
		number, _ := strconv.Atoi(member)
		return entry(p.run.Outcome.Weights, number-1), true
	case "set":
		value, err := strconv.ParseFloat(p.run.Config.Value(member), 64)
		return value, err == nil
	case "method":
		return truth(isMember(p.run.Config.Method)), slices.ContainsFunc(algorithms.Methods(), isMember)
	case "ends":
		return truth(nameOf(string(p.run.Outcome.Status)) == member), true
	case "in":
		return truth(inMember(p.Step)), true
	case "steps":
		return countOf(p.run.Steps, inMember), true
	default:
		return 0, false
	}
}

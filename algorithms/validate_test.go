package algorithms_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
)

func coordinate(index int) algorithms.Affine {
	return algorithms.Affine{Terms: []algorithms.Term{{Index: index, Coefficient: 1}}}
}

// soundProblem is to minimise x over x ≥ −1/2 and the unit disc.
func soundProblem() *algorithms.Problem {
	bound := coordinate(0)
	bound.Constant = 0.5
	disc := algorithms.Block{
		Cone: barriers.SecondOrder(3), ConeRows: []algorithms.Affine{{Constant: 1, Loosening: 1}, coordinate(0), coordinate(1)},
	}
	return &algorithms.Problem{
		Variables: []string{"x", "y"},
		Objective: algorithms.Objective{Linear: coordinate(0)},
		Constraints: []algorithms.Constraint{
			{Label: "bound", Linear: &bound},
			{Label: "disc", Blocks: []algorithms.Block{disc}, Slack: func(x []float64) float64 { return 1 - math.Hypot(x[0], x[1]) }},
		},
		Start: []float64{0, 0},
	}
}

type draft = algorithms.Problem

func third(x []float64) float64 { return x[2] }

// mistakes holds what the message must say of each way to spoil the sound problem.
var mistakes = map[string]func(*draft){
	"it has no Variables":                                  func(p *draft) { p.Variables = nil },
	"Objective.Linear.Terms[0] has the index 2":            func(p *draft) { p.Objective.Linear = coordinate(2) },
	"Objective.Rest.Terms[0] has the index -1":             func(p *draft) { p.Objective.Rest = coordinate(-1) },
	"Objective.Quadratic[0] has the index 5":               func(p *draft) { p.Objective.Quadratic = []algorithms.Product{{J: 5}} },
	"Objective.Quadratic[0] has the index 4":               func(p *draft) { p.Objective.Quadratic = []algorithms.Product{{I: 4}} },
	"Objective.Squares[0].Terms[0] has the index 3":        func(p *draft) { p.Objective.Squares = []algorithms.Affine{coordinate(3)} },
	"Objective.Blocks[0] has neither a Cone nor a Barrier": func(p *draft) { p.Objective.Blocks = []algorithms.Block{{}} },
	"Objective.Smooth has no Along":                        func(p *draft) { p.Objective.Smooth = &algorithms.Smooth{} },
	"Objective has no Value, which it needs with Ratios":   func(p *draft) { p.Objective.Ratios = []algorithms.Ratio{{}} },
	"Objective.Value panics":                               func(p *draft) { p.Objective.Value = third },
	"Constraints[0].Linear.Terms[0] has the index 7":       func(p *draft) { p.Constraints[0].Linear.Terms[0].Index = 7 },
	"Constraints[0].Linear.Terms[0] has the Coefficient":   func(p *draft) { p.Constraints[0].Linear.Terms[0].Coefficient = math.NaN() },
	"Constraints[0].Linear has a Constant":                 func(p *draft) { p.Constraints[0].Linear.Constant = math.NaN() },
	"Constraints[1] has neither Linear nor Slack":          func(p *draft) { p.Constraints[1].Slack = nil },
	"Constraints[1] is an Equality but has no Linear":      func(p *draft) { p.Constraints[1].Equality = true },
	"Constraints[1].Slack panics":                          func(p *draft) { p.Constraints[1].Slack = third },
	"Blocks[0].ConeRows[2].Terms[0] has the index 9":       func(p *draft) { p.Constraints[1].Blocks[0].ConeRows[2] = coordinate(9) },
	"ConeRows has length 3, but its set has dimension 4":   func(p *draft) { p.Constraints[1].Blocks[0].Cone = barriers.SecondOrder(4) },
	"BarrierRows has length 0, but its set has dimension":  func(p *draft) { p.Constraints[1].Blocks[0].Barrier = barriers.Ball(2) },
	"Operator has no Along":                                func(p *draft) { p.Operator = &algorithms.Operator{} },
	"Auxiliaries[0] is nil":                                func(p *draft) { p.Auxiliaries = append(p.Auxiliaries, nil) },
	"Constraints[1] has a Slack but no Blocks":             func(p *draft) { p.Constraints[1].Blocks = nil },
	"ConeRows belongs to a set of dimension 0":             func(p *draft) { p.Constraints[1].Blocks[0] = algorithms.Block{Cone: barriers.SecondOrder(0)} },
	"ConeRows belongs to a set of dimension 3 with the parameter -3": func(p *draft) {
		p.Constraints[1].Blocks[0].Cone = barriers.Semidefinite(-3)
	},
	"Ratios[0] has no Top": func(p *draft) { p.Objective = ratioOf(algorithms.Ratio{Cone: barriers.Orthant(0)}) },
	"Auxiliaries[0] panics": func(p *draft) {
		p.Auxiliaries = append(p.Auxiliaries, func(x []float64, _ float64) float64 { return third(x) })
	},
	"Objective has no Value, which it needs because Linear involves the Auxiliaries": func(p *draft) {
		p.Auxiliaries = append(p.Auxiliaries, func([]float64, float64) float64 { return 1 })
		p.Objective.Linear = coordinate(2)
	},
	"Objective.Smooth.Along panics": func(p *draft) {
		p.Objective.Smooth = &algorithms.Smooth{Along: func(x, _ []float64) [4]float64 { return [4]float64{third(x)} }}
	},
	"Operator.Along returns lengths 1 and 2": func(p *draft) {
		p.Operator = &algorithms.Operator{Along: func(x, h []float64) ([]float64, []float64) { return x[:1], h }}
	},
	"Operator.Along panics": func(p *draft) {
		p.Operator = &algorithms.Operator{Along: func(x, h []float64) ([]float64, []float64) { return x[:9], h }}
	},
	"Objective.Ratios is empty":       func(p *draft) { p.Objective = ratioOf() },
	"Objective.Ratios[0] has no Cone": func(p *draft) { p.Objective = ratioOf(algorithms.Ratio{}) },
	"Ratios[0].Bottom has length 0": func(p *draft) {
		p.Objective = ratioOf(algorithms.Ratio{Cone: barriers.Orthant(1), Top: []algorithms.Affine{coordinate(0)}})
	},
}

func ratioOf(ratios ...algorithms.Ratio) algorithms.Objective {
	return algorithms.Objective{Value: func([]float64) float64 { return 0 }, Ratios: append([]algorithms.Ratio{}, ratios...)}
}

func TestTheProblemThatIsSpoiledIsSound(t *testing.T) {
	h := record(newRun(t, soundProblem(), "long-step"))
	equal(t, h.Message, h.Status, algorithms.Optimal)
	near(t, "optimum", h.Objective.Float(), -0.5, 1e-6)
}

func TestAMalformedProblemEndsEveryMethodWithItsMistake(t *testing.T) {
	for mistake, spoil := range mistakes {
		p := soundProblem()
		spoil(p)
		for _, method := range algorithms.Methods() {
			h := record(newRun(t, p, method.Name))
			if h.Status != algorithms.NotApplicable || !strings.Contains(h.Message, mistake) || len(h.steps) != 1 {
				t.Errorf("%s: %s ends after %d records as %s: %s", mistake, method.Name, len(h.steps), h.Status, h.Message)
			}
		}
	}
}

func TestAMalformedProblemHasNoStartAndNoProjection(t *testing.T) {
	p, x := soundProblem(), []float64{0.1, 0.2}
	p.Constraints[1].Equality = true
	if err := p.CheckStart(x); err == nil || !strings.Contains(err.Error(), "is an Equality but has no Linear") {
		t.Errorf("CheckStart says %v", err)
	}
	equal(t, "the point stays", slices.Equal(p.Project(x), x), true)
}

func TestAMalformedRunEndsWithItsMistake(t *testing.T) {
	config := newRun(t, nil, "newton").Config
	for mistake, run := range map[string]*algorithms.Run{
		"has no Problem":        {Config: config},
		"Config has no method":  {Problem: soundProblem()},
		"get one from":          {Problem: soundProblem(), Config: algorithms.Config{Method: &algorithms.Method{Name: "newton"}}},
		"Tolerance is negative": {Problem: soundProblem(), Config: config, Tolerance: -1},
	} {
		if h := record(run); h.Status != algorithms.NotApplicable || !strings.Contains(h.Message, mistake) {
			t.Errorf("%s: the run ends as %s: %s", mistake, h.Status, h.Message)
		}
	}
}

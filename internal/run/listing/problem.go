package listing

import (
	"slices"
	"strings"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/text/words"
)

// giveProblem defines the objective, the set and the coordinates.
func (p *page) giveProblem() {
	p.giveObjective()
	p.giveCosts()
	p.giveSet()
}

func (p *page) giveObjective() {
	objective := "minimize f(x) = cᵀx"
	if p.setting.Quadratic {
		objective += " + ½xᵀP·x"
	}
	switch s := p.setting; {
	case s.Maximize && s.Shifted:
		objective += ", which is minus your objective up to a constant"
	case s.Maximize:
		objective += ", which is minus your objective"
	case s.Shifted:
		objective += ", which is your objective up to a constant"
	}
	p.given(objective)
}

// giveCosts and giveRows add the numbers of the objective and of the constraints.
func (p *page) giveCosts() {
	if p.effort > linesOnly {
		p.Data = append(p.Data, dataOf("c", p.data().C, "P", p.data().P)...)
	}
}

func (p *page) giveRows() {
	if p.effort > linesOnly {
		p.Data = append(p.Data, dataOf("b", p.data().B, "A", p.data().A)...)
	}
}

// giveSet defines the barrier and the coordinates.
func (p *page) giveSet() {
	s := p.setting
	switch {
	case s.Replaced:
		p.given("F(x) is the chosen barrier of the whole set")
	case s.Linear:
		p.given("the set is aᵢᵀx ≤ bᵢ, or A·x ≤ b", "its barrier is F(x) = −Σ ln sᵢ")
	default:
		p.given("the set's barrier F(x) adds up terms in the slacks s = b − A·x")
		p.giveTerms(s.Terms())
	}
	if s.Rescaled && !s.Replaced {
		p.given("the rows of each cone are scaled by a power of two")
	}
	if s.Ball != nil {
		p.given("the set includes an added ball of radius " + words.Number(s.Ball.Radius))
	}
	p.giveRows()
	p.giveCoordinates()
}

// giveCoordinates says what x stands for.
func (p *page) giveCoordinates() {
	if p.setting.Eliminated {
		p.giveFirst("x₀ + Z·u stands for " + p.variables() + ", where u is what is left free")
		if p.effort > linesOnly {
			p.Data = append(p.Data, dataOf("x₀", p.data().Origin, "Z", p.data().Basis)...)
		}
	} else {
		p.giveVariables("x")
	}
	if p.setting.Epigraph {
		p.given("one more entry of x bounds the quadratic part of your objective")
	}
}

// giveVariables names the entries of a vector that begins with the user's variables.
func (p *page) giveVariables(vector string) {
	phrase := vector + " stands for " + p.variables()
	if count := p.setting.Auxiliaries; count > 0 {
		phrase += " and then " + words.Count(count, "auxiliary variable")
	}
	p.giveFirst(phrase)
}

// giveFirst puts a phrase ahead of the others, just as it is.
func (p *page) giveFirst(phrase string) { p.Given = slices.Insert(p.Given, 0, phrase) }

// variables lists the user's in their order.
func (p *page) variables() string {
	const mostNamed = 8
	names := p.setting.Variables
	if len(names) > mostNamed {
		names = slices.Concat(names[:mostNamed-1], []string{"…", names[len(names)-1]})
	}
	return "(" + strings.Join(names, ", ") + ")"
}

// dataOf returns a vector and a matrix, but not one that is missing.
func dataOf(vectorName string, v []float64, matrixName string, a *mat.Dense) []Value {
	var values []Value
	if len(v) > 0 {
		values = append(values, vectorValue(vectorName, v))
	}
	if a != nil {
		values = append(values, Value{Name: matrixName, Matrix: summary(a)})
	}
	return values
}

// dualNorm defines the norm in which gradients are measured.
const dualNorm = "‖v‖* = √(vᵀ∇²F(x)⁻¹v)"

// barrierGradient and barrierHessian write those of F.
func (p *page) barrierGradient() string {
	if p.setting.Linear {
		return "Σ aᵢ/sᵢ"
	}
	return "∇F(x)"
}

func (p *page) barrierHessian() string {
	if p.setting.Linear {
		return "Σ aᵢaᵢᵀ/sᵢ²"
	}
	return "∇²F(x)"
}

// slope writes the gradient of f.
func (p *page) slope() string {
	if p.setting.Quadratic {
		return "(c + P·x)"
	}
	return "c"
}

// curvature writes the term of a Hessian that f adds at the weight t, if it adds one.
func (p *page) curvature() string {
	if p.setting.Quadratic {
		return "t·P + "
	}
	return ""
}

// gradientOfObjective is slope without brackets.
func (p *page) gradientOfObjective() string { return strings.Trim(p.slope(), "()") }

// datum adds a vector to the data, unless it is empty.
func (p *page) datum(name string, v []float64) {
	if p.effort > linesOnly && len(v) > 0 {
		p.Data = append(p.Data, vectorValue(name, v))
	}
}

// constant writes "name = value" for a phrase, and adds the number to the data with all its digits.
func (p *page) constant(name string, v float64) string {
	if p.effort > linesOnly {
		p.Data = append(p.Data, Value{Name: name, Number: Some(v)})
	}
	return name + " = " + words.Number(v)
}

// The ways in which a last stage ends.
const (
	endsAtGap    = "the run ends once it has proved a gap within the tolerance"
	endsOnPath   = "the run ends once about 2·ϑ/t, and the gap that it has proved, are within the tolerance"
	endsAtTarget = "the steps end once the decrement is below 1e-9, or lost in rounding"
)

// giveTheta defines ϑ.
func (p *page) giveTheta() { p.given(p.constant("ϑ", p.theta) + " is the barrier's parameter") }

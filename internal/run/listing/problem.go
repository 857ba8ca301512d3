package listing

import (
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
	if p.setting.Maximize {
		objective += ", which is minus your objective"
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

// giveCoordinates says how x differs from the user's variables, if it does.
func (p *page) giveCoordinates() {
	if p.setting.Eliminated {
		p.Given = append(p.Given, "your variables are x₀ + Z·u, for the coordinates u that are left free")
		if p.effort > linesOnly {
			p.Data = append(p.Data, dataOf("x₀", p.data().Origin, "Z", p.data().Basis)...)
		}
	} else {
		p.giveAuxiliaries()
	}
	if p.setting.Epigraph {
		p.given("one more entry of x bounds the quadratic part of your objective")
	}
}

func (p *page) giveAuxiliaries() {
	if count := p.setting.Auxiliaries; count > 0 {
		p.given("x is your variables and then " + words.Count(count, "auxiliary one"))
	}
}

// dataOf returns a vector and a matrix, but not one that is nil.
func dataOf(vectorName string, v []float64, matrixName string, a *mat.Dense) []Value {
	var values []Value
	if v != nil {
		values = append(values, Value{Name: vectorName, Vector: v})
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

// datum adds a vector to the data, unless it is nil.
func (p *page) datum(name string, v []float64) {
	if p.effort > linesOnly && v != nil {
		p.Data = append(p.Data, Value{Name: name, Vector: v})
	}
}

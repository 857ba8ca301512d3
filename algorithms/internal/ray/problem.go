// Package ray holds the problem of the dual parallel trajectories method (§3.4), and the
// Legendre transform that the method works on.
package ray

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/internal/math/linalg"
)

// Problem is to maximise τ subject to A(u − Base) = τb, with u in a bounded set.
type Problem struct {
	// Centre is that of the set.
	Centre *dense.Point
	// Base is the centre, unless the form's origin is near the optimum. Then it is that
	// origin, so that τ ends small and keeps its digits.
	Base  []float64
	A     *mat.Dense
	B     []float64
	Theta float64
	// Worth is how much one unit of τ lowers the objective.
	Worth float64

	// goal is set if τ is one of the user's variables.
	goal *goal
	// halves holds the half-widths if the set is a box, whose transform has a closed form.
	halves []float64
}

// goal is the user's variable that the objective is. It is sign·(shift + τ) beyond its
// value at the centre.
type goal struct {
	index       int
	sign, shift float64
}

// X returns the user's variables.
func (p *Problem) X(u []float64, tau float64) []float64 {
	x := p.Centre.Form.User(u)
	if p.goal != nil {
		x[p.goal.index] += p.goal.sign * (p.goal.shift + tau)
	}
	return x
}

// Converted writes any problem with a linear objective so, by the one equation
// −cᵀ(u − Base) = τ.
func Converted(centre *dense.Point) *Problem {
	f := centre.Form
	base := centre.U
	if f.Units != nil {
		base = f.Home()
	}
	a := linalg.FromRows(linalg.Scaled(-1, f.C))
	return &Problem{Centre: centre, Base: base, A: a, B: []float64{1}, Theta: f.Theta, Worth: 1}
}

// exact is the relative error up to which a problem counts as having the form as it stands.
const exact = 1e-12

// Recognised returns a problem that already has the form, or nil. Its objective is one
// variable that only the equalities hold, and they admit the centre of the inequalities.
func Recognised(start *dense.Point) *Problem {
	whole := start.Form
	objective := whole.Problem().Objective
	isOneVariable := objective.Quadratic == nil && !objective.HasBlocks && len(objective.Linear.Terms) == 1
	isPlain := whole.Ball == nil && !whole.Replaced && whole.Units == nil
	if !isOneVariable || !isPlain || !whole.Plane.HasEqualities() {
		return nil
	}
	term := objective.Linear.Terms[0]
	centre := centreOfInequalities(start, term.Index)
	if centre == nil {
		return nil
	}
	p := &Problem{
		Centre: centre,
		Base:   centre.U,
		Theta:  centre.Form.Theta,
		Worth:  math.Abs(term.Coefficient),
		goal:   &goal{index: term.Index, sign: -math.Copysign(1, term.Coefficient)},
	}
	fits := p.readEquations()
	if !fits {
		return nil
	}
	p.noticeBox()
	return p
}

// centreOfInequalities returns nil if there is none, or if they involve the given variable.
func centreOfInequalities(start *dense.Point, variable int) *dense.Point {
	whole := start.Form
	source := whole.Problem()
	x := whole.Full(start.U)
	f, obstacle := dense.Reduce(whole.Context, plane.Whole(source), x, source.Pieces(model.Barriers), model.Objective{})
	if obstacle != dense.NoObstacle || f.Basis == nil || linalg.Norm(f.Basis.RawRowView(variable)) > exact {
		return nil
	}
	// The equalities still get their multipliers.
	f.Plane = whole.Plane
	inside := f.At(f.Home())
	if inside == nil {
		return nil
	}
	return inside.Centred(0, 0)
}

// readEquations sets A, b and the goal's shift from the equalities. It reports false
// unless they are independent, involve only the set and τ, and admit the centre.
func (p *Problem) readEquations() bool {
	f := p.Centre.Form
	x := f.Full(p.Centre.U)
	var rows [][]float64
	var misses []float64
	for _, equality := range f.Problem().Equalities {
		row := equality.Row.Coefficients(len(x))
		p.B = append(p.B, -p.goal.sign*row[p.goal.index])
		misses = append(misses, equality.Row.At(x))
		row[p.goal.index] = 0
		pulled := f.Pull(row)
		if f.IsCutShort() || linalg.Norm(pulled) < (1-exact)*linalg.Norm(row) {
			return false
		}
		rows = append(rows, pulled)
	}
	p.A = linalg.FromRows(rows...)
	p.goal.shift = linalg.Dot(misses, p.B) / linalg.Dot(p.B, p.B)
	independent := f.Work().NewRowSpace(mat.DenseCopyOf(p.A.T())).Null == nil
	offRay := linalg.Norm(linalg.Along(misses, -p.goal.shift, p.B))
	return independent && offRay <= exact*mat.Norm(p.A, 2)*(1+linalg.Norm(x))
}

// noticeBox halves ϑ for a box: the two sides of an interval together have ϑ = 1.
func (p *Problem) noticeBox() {
	f := p.Centre.Form
	if !f.IsPolyhedral() {
		return
	}
	centre := f.Full(p.Centre.U)
	halves, sides := make([]float64, len(centre)), make([]int, len(centre))
	for _, row := range f.Rows {
		if len(row.Terms) != 1 {
			return
		}
		term := row.Terms[0]
		halves[term.Index] = row.At(centre) / math.Abs(term.Coefficient)
		sides[term.Index]++
	}
	if !slices.ContainsFunc(sides, func(count int) bool { return count != 0 && count != 2 }) {
		p.halves = halves
		p.Theta = f.Theta / 2
	}
}

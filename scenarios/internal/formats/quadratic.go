package formats

import (
	"math"
	"slices"
	"strconv"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// mostCoupled bounds the variables in the cross products of one constraint, whose matrix is dense.
const mostCoupled = 300

// quadraticConstraint writes a row as products ≤ room, and that as a paraboloid or a cone.
func (m *model) quadraticConstraint(r *row, products []product, signs []float64) algorithms.Constraint {
	if r.low > -infinity && r.high < infinity {
		m.fail(r.name, "a quadratic constraint must be one inequality, or its set is not convex", "")
	}
	m.noteCone(r.name)
	room := times(-1, r.body, r.high)
	if r.high == infinity {
		room = times(1, r.body, -r.low)
		scaleProducts(products, -1)
	}
	at := findAxis(products)
	if at < 0 {
		return paraboloid(r.name.text, room, m.rootsOf(r, products))
	}
	axis := products[at]
	if len(room.Terms) > 0 || room.Constant > 0 {
		m.failAsNotConvex(r)
	}
	roots := m.rootsOf(r, slices.Delete(products, at, at+1))
	if room.Constant < 0 {
		roots = append(roots, affine{Constant: math.Sqrt(-room.Constant)})
	}
	return m.coneAbout(r, axis, roots, signs)
}

func (m *model) failAsNotConvex(r *row) {
	m.fail(r.name, "this quadratic constraint is not convex as it is written",
		"check its direction; a cone is read in the form x^2 + y^2 - t^2 <= 0 or x^2 - y * z <= 0")
}

// rootsOf returns linear functions whose squares add up to some of a row's products.
func (m *model) rootsOf(r *row, products []product) []affine {
	f := m.newQuadraticForm(products)
	if len(f.coupled) > mostCoupled {
		m.fail(r.name, "a quadratic constraint may have "+strconv.Itoa(mostCoupled)+" variables in its cross products",
			"write it as a cone, in CBF")
	}
	m.countRows(r.name, len(f.squares)+len(f.coupled))
	if !m.isConvex(r, f) {
		m.failAsNotConvex(r)
	}
	return f.roots()
}

// findAxis returns the index of the −t² or the y·z of a cone, whose variables are in no other product, or −1.
func findAxis(products []product) int {
	uses := map[int]int{}
	for _, p := range products {
		uses[p.I]++
		if p.J != p.I {
			uses[p.J]++
		}
	}
	return slices.IndexFunc(products, func(p product) bool {
		return uses[p.I] == 1 && uses[p.J] == 1 && (p.I != p.J || p.Coefficient < 0)
	})
}

// coneAbout writes ‖roots‖² + axis ≤ 0. That set is two opposite cones, of which
// the signs of the axis's variables must choose one.
func (m *model) coneAbout(r *row, axis product, roots []affine, signs []float64) algorithms.Constraint {
	for _, index := range []int{axis.I, axis.J} {
		if signs[index] == 0 {
			name := m.variables[index].name.quoted()
			m.fail(r.name, "this quadratic constraint is not convex, because "+name+" may have either sign",
				"it is a cone if that variable has a lower bound of 0")
		}
	}
	if axis.Coefficient*signs[axis.I]*signs[axis.J] > 0 {
		m.failAsNotConvex(r)
	}
	weight := math.Abs(axis.Coefficient)
	if axis.I != axis.J {
		first := multipleOf(axis.I, signs[axis.I]*math.Sqrt(weight/2))
		second := multipleOf(axis.J, signs[axis.J]*math.Sqrt(weight/2))
		return rotated(r.name.text, append([]affine{first, second}, roots...))
	}
	height := multipleOf(axis.I, signs[axis.I]*math.Sqrt(weight))
	if roots == nil {
		return algorithms.Constraint{Label: r.name.text, Linear: &height}
	}
	return secondOrder(r.name.text, append([]affine{height}, roots...))
}

// knownSigns returns 1 for each variable that a bound or a row of its own keeps nonnegative,
// −1 for each that is kept nonpositive, and 0 for the others. Only quadratic rows need them.
func (m *model) knownSigns() []float64 {
	if !slices.ContainsFunc(m.rows, func(r row) bool { return r.products != nil }) {
		return nil
	}
	signs := make([]float64, len(m.variables))
	note := func(term algorithms.Term, low, high float64) {
		if low >= 0 {
			signs[term.Index] = math.Copysign(1, term.Coefficient)
		} else if high <= 0 {
			signs[term.Index] = -math.Copysign(1, term.Coefficient)
		}
	}
	for _, r := range m.rows {
		if r.products == nil && len(r.body.Terms) == 1 {
			note(r.body.Terms[0], r.low-r.body.Constant, r.high-r.body.Constant)
		}
	}
	for i, v := range m.variables {
		note(algorithms.Term{Index: i, Coefficient: 1}, v.low, v.high)
	}
	return signs
}

// paraboloid asks that room ≥ ‖roots‖².
func paraboloid(label string, room affine, roots []affine) algorithms.Constraint {
	// As a cone, this is (room/s)·s ≥ ‖roots‖². An s near √room balances its two sides.
	s := max(1, math.Sqrt(math.Abs(room.Constant)))
	side := times(1/s, room, 0)
	side.Loosening = 1 / s
	room.Loosening = 1
	block := algorithms.Block{
		Barrier:     barriers.Paraboloid(1 + len(roots)),
		BarrierRows: append([]affine{room}, roots...),
		Cone:        barriers.Rotated(2 + len(roots)),
		ConeRows:    append([]affine{side, {Constant: s}}, roots...),
	}
	slack := func(x []float64) float64 {
		norm := linalg.Norm(valuesAt(roots, x))
		return room.At(x) - norm*norm
	}
	return algorithms.Constraint{Label: label, Blocks: []algorithms.Block{block}, Slack: slack}
}

package formats

import (
	"cmp"
	"slices"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// assemble makes the problem, and uses up the model. Its constraints are the rows,
// then the cones, then the bounds.
func (m *model) assemble() *algorithms.Problem {
	if len(m.variables) == 0 {
		m.fail(m.line, "the problem has no variables", "")
	}
	names := m.variableNames()
	objective := m.assembleObjective(names)
	signs := m.knownSigns()
	rowSides, boundSides := m.countSides()
	list := constraintList{
		constraints: make([]algorithms.Constraint, 0, rowSides+len(m.cones)+boundSides),
		functions:   make([]affine, 0, rowSides+boundSides),
		labels:      make(nameSet, rowSides+len(m.cones)),
	}
	for i := range m.rows {
		r := &m.rows[i]
		products := m.addedUp(r.products)
		if products == nil || r.low == -infinity && r.high == infinity {
			list.addRow(r)
		} else {
			list.add(m.quadraticConstraint(r, products, signs))
		}
	}
	for _, cone := range m.cones {
		list.add(cone)
	}
	list.addBounds(m.variables, names, boundSides)
	return &algorithms.Problem{Variables: names, Objective: objective, Constraints: list.constraints}
}

// countSides returns how many constraints the rows make, and how many the bounds do.
func (m *model) countSides() (ofRows, ofBounds int) {
	sides := func(name word, low, high float64) int {
		switch {
		case low == infinity || high == -infinity:
			m.fail(name, "a limit of "+name.quoted()+" is infinite on the wrong side", "")
		case low == -infinity && high == infinity:
			return 0
		case low > -infinity && high < infinity && low != high:
			return 2
		}
		return 1
	}
	for i := range m.rows {
		r := &m.rows[i]
		ofRows += sides(r.name, r.low, r.high)
	}
	for _, v := range m.variables {
		ofBounds += sides(v.name, v.low, v.high)
	}
	return ofRows, ofBounds
}

// constraintList builds the constraints in storage that is allocated once.
type constraintList struct {
	constraints []algorithms.Constraint
	functions   []affine
	labels      nameSet
}

// add gives a constraint a label that no other has.
func (l *constraintList) add(c algorithms.Constraint) {
	c.Label = l.labels.claim(printable(c.Label))
	l.constraints = append(l.constraints, c)
}

// linear returns the constraint that a function is nonnegative, or else zero.
func (l *constraintList) linear(label string, function affine, isEquality bool) algorithms.Constraint {
	l.functions = append(l.functions, function)
	return algorithms.Constraint{Label: label, Linear: &l.functions[len(l.functions)-1], Equality: isEquality}
}

func (l *constraintList) addRow(r *row) {
	name, body := r.name.text, r.body
	hasLow, hasHigh := r.low > -infinity, r.high < infinity
	aboveLow := affine{Terms: body.Terms, Constant: body.Constant - r.low}
	switch {
	case r.low == r.high:
		l.add(l.linear(name, aboveLow, true))
	case hasLow && hasHigh:
		l.add(l.linear(name+".low", aboveLow, false))
		l.add(l.linear(name+".high", times(-1, body, r.high), false))
	case hasLow:
		l.add(l.linear(name, aboveLow, false))
	case hasHigh:
		scale(&body, -1)
		body.Constant += r.high
		l.add(l.linear(name, body, false))
	}
}

func (l *constraintList) addBounds(variables []variable, names []string, count int) {
	labeller := newBoundLabeller(count)
	terms := make([]algorithms.Term, 0, count)
	add := func(index int, relation string, sign, value float64) {
		label := labeller.label(names[index], relation, value)
		// The labels of bounds differ from each other, so only those of rows need remembering.
		if l.labels.has(label) {
			label = l.labels.claim(label)
		}
		terms = append(terms, algorithms.Term{Index: index, Coefficient: sign})
		// Subtracting from zero, unlike negating, never gives −0.
		function := affine{Terms: slices.Clip(terms[len(terms)-1:]), Constant: 0 - sign*value}
		l.constraints = append(l.constraints, l.linear(label, function, relation == " = "))
	}
	for i, v := range variables {
		if v.low == v.high {
			add(i, " = ", 1, v.low)
			continue
		}
		if v.low > -infinity {
			add(i, " >= ", 1, v.low)
		}
		if v.high < infinity {
			add(i, " <= ", -1, v.high)
		}
	}
}

func (m *model) assembleObjective(names []string) algorithms.Objective {
	r := &m.objective
	tidy(&r.body)
	if !linalg.Finite(r.body.Constant) {
		m.fail(r.name, "the objective's constant is infinite", "")
	}
	sign, rule := 1.0, "minimized must be convex"
	if m.maximize {
		sign, rule = -1, "maximized must be concave"
	}
	products := m.addedUp(r.products)
	scaleProducts(products, sign)
	if !m.isConvex(r, m.newQuadraticForm(products)) {
		m.fail(r.name, "a quadratic objective that is "+rule+", and this one is not",
			"check its sense and its signs, and write rounded coefficients with six digits or more")
	}
	return algorithms.Objective{
		Text:      objectiveText(r, names),
		Maximize:  m.maximize,
		Linear:    times(sign, r.body, 0),
		Quadratic: products,
	}
}

// objectiveText writes out a short linear objective, and names any other.
func objectiveText(r *row, names []string) string {
	const mostWritten = 4
	if len(r.body.Terms) > mostWritten || r.products != nil {
		return cmp.Or(printable(r.name.text), "the objective")
	}
	var used []string
	var costs []float64
	for _, term := range r.body.Terms {
		used = append(used, names[term.Index])
		costs = append(costs, term.Coefficient)
	}
	return words.Affine(used, costs, r.body.Constant)
}

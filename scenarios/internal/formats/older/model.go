package older

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/expr"
	"github.com/dikin/dikin/internal/linalg"
	"github.com/dikin/dikin/internal/words"
	"github.com/dikin/dikin/scenarios/internal/limit"
)

type affine = algorithms.Affine

var infinity = math.Inf(1)

// model is a problem as the formats describe it, with ranges on rows and variables.
type model struct {
	scanner
	relax bool
	File

	variables []variable
	indices   map[string]int
	objective row
	maximize  bool
	rows      []*row
	cones     []algorithms.Constraint

	rowCount int
	relaxed  bool
}

type variable struct {
	name      word
	low, high float64
	// lowGiven tells a lower bound of 0 from the default.
	lowGiven bool
}

// row asks that low ≤ body + products ≤ high.
type row struct {
	name      word
	body      affine
	products  []algorithms.Product
	low, high float64
}

func newModel(source expr.Source, relax bool) *model {
	return &model{scanner: scanner{Source: source}, relax: relax, indices: map[string]int{}}
}

func (m *model) warn(at word, text string) {
	if len(m.Warnings) < 5 {
		m.Warnings = append(m.Warnings, words.Safe(m.Source.File)+":"+strconv.Itoa(m.ErrorAt(at.span(), "", "").Line)+": "+text)
	}
}

func (m *model) needVariables(at word, more int) {
	if len(m.variables)+more > limit.Variables {
		m.Fail(at.span(), limit.Exceeded(limit.Variables, "variable"), limit.Advice)
	}
}

func (m *model) countRows(at word, more int) {
	if m.rowCount += more; m.rowCount > limit.Rows {
		m.Fail(at.span(), limit.Exceeded(limit.Rows, "row"), limit.Advice)
	}
}

func (m *model) checkOrder(at word, order int) {
	if order > limit.Order {
		m.Fail(at.span(), "a matrix may have order "+words.Grouped(limit.Order)+", and this one has "+words.Grouped(order), limit.Advice)
	}
}

// column returns the index of a variable, which is new and nonnegative if unknown.
func (m *model) column(name word) int {
	index, known := m.indices[name.text]
	if !known {
		m.needVariables(name, 1)
		index = len(m.variables)
		m.indices[name.text], m.variables = index, append(m.variables, variable{name: name, high: infinity})
	}
	return index
}

// addFree adds a variable of a format that has no names.
func (m *model) addFree(name string) {
	m.variables = append(m.variables, variable{name: word{text: name}, low: -infinity, high: infinity})
}

func (m *model) integer(at word, what string) {
	if !m.relax {
		m.Fail(at.span(), what+" must be integer, and interior-point methods solve only continuous problems", "--relax drops integrality")
	} else if !m.relaxed {
		m.relaxed = true
		m.warn(at, "integrality is dropped, so the result is that of the relaxation")
	}
}

func addTerm(a *affine, index int, coefficient float64) {
	a.Terms = append(a.Terms, algorithms.Term{Index: index, Coefficient: coefficient})
}

// tidy orders the terms and adds up those of one variable, the last of which it
// returns, or −1.
func tidy(a *affine) (repeated int) {
	byIndex := func(s, t algorithms.Term) int { return cmp.Compare(s.Index, t.Index) }
	if repeated = -1; !slices.IsSortedFunc(a.Terms, byIndex) {
		slices.SortFunc(a.Terms, byIndex)
	}
	merged := a.Terms[:0]
	for _, term := range a.Terms {
		if last := len(merged) - 1; last >= 0 && merged[last].Index == term.Index {
			merged[last].Coefficient, repeated = merged[last].Coefficient+term.Coefficient, term.Index
		} else {
			merged = append(merged, term)
		}
	}
	a.Terms = slices.DeleteFunc(merged, func(t algorithms.Term) bool { return t.Coefficient == 0 })
	return repeated
}

// once is tidy, for a format in which a second entry is a mistake.
func (m *model) once(a *affine, at word, where string) {
	if repeated := tidy(a); repeated >= 0 {
		m.Fail(at.span(), where+" has two entries for "+words.Safe(m.variables[repeated].name.text), "readers differ on whether they add up; keep one")
	}
}

// times returns k·a + constant.
func times(k float64, a affine, constant float64) *affine {
	if a.Constant = k*a.Constant + constant; k != 1 {
		a.Terms = slices.Clone(a.Terms)
		for i := range a.Terms {
			a.Terms[i].Coefficient *= k
		}
	}
	return &a
}

func printable(name string) string { return strings.ReplaceAll(words.Safe(name), "\n", " ") }

// unique numbers the names that are the same once they are printable.
func unique(taken map[string]bool, name string) string {
	name = printable(name)
	for tries, base := len(taken), name; ; tries++ {
		if name != "" && !taken[name] {
			taken[name] = true
			return name
		}
		name = base + " (" + strconv.Itoa(tries) + ")"
	}
}

func (m *model) finish() File {
	if m.variables == nil {
		m.Fail(m.line.span(), "the problem has no variables", "")
	}
	p, taken := &algorithms.Problem{}, make(map[string]bool, len(m.variables))
	for _, v := range m.variables {
		p.Variables = append(p.Variables, unique(taken, v.name.text))
	}
	m.Problem, p.Constraints = p, make([]algorithms.Constraint, 0, len(m.rows)+len(m.variables)+len(m.cones))
	m.setObjective()
	for _, r := range m.rows {
		labels := [3]string{r.name.text, r.name.text, r.name.text}
		if r.low > -infinity && r.high < infinity {
			labels[0], labels[1] = r.name.text+".low", r.name.text+".high"
		}
		m.addRange(r, labels)
	}
	p.Constraints = append(p.Constraints, m.cones...)
	for i, v := range m.variables {
		name, r := p.Variables[i], row{name: v.name, low: v.low, high: v.high}
		addTerm(&r.body, i, 1)
		labels := [3]string{name + " >= " + words.Digits(v.low, 12)}
		if v.high < infinity {
			labels[1], labels[2] = name+" <= "+words.Digits(v.high, 12), name+" = "+words.Digits(v.low, 12)
		}
		m.addRange(&r, labels)
	}
	taken = make(map[string]bool, len(p.Constraints))
	for i := range p.Constraints {
		p.Constraints[i].Label = unique(taken, p.Constraints[i].Label)
	}
	return m.File
}

// addRange takes the labels of the lower side, the upper side and an equality.
func (m *model) addRange(r *row, labels [3]string) {
	add := func(c algorithms.Constraint) { m.Problem.Constraints = append(m.Problem.Constraints, c) }
	switch {
	case r.low == infinity || r.high == -infinity:
		m.Fail(r.name.span(), "a limit of "+m.quote(r.name)+" is infinite on the wrong side", "")
	case r.products != nil:
		add(m.quadraticConstraint(r))
		return
	case r.low == r.high:
		add(algorithms.Constraint{Label: labels[2], Linear: times(1, r.body, -r.low), Equality: true})
		return
	}
	if r.low > -infinity {
		add(algorithms.Constraint{Label: labels[0], Linear: times(1, r.body, -r.low)})
	}
	if r.high < infinity {
		add(algorithms.Constraint{Label: labels[1], Linear: times(-1, r.body, r.high)})
	}
}

func (m *model) setObjective() {
	r, sign := m.objective, 1.0
	tidy(&r.body)
	text := cmp.Or(printable(r.name.text), "the objective")
	if names := m.Problem.Variables; len(r.body.Terms) <= 4 && r.products == nil {
		costs := make([]float64, len(names))
		for _, term := range r.body.Terms {
			costs[term.Index] = term.Coefficient
		}
		text = words.Affine(names, costs, r.body.Constant)
	}
	if m.maximize {
		sign = -1
	}
	products := merged(r.products, sign)
	if !m.isConvex(products) {
		cause := "minimized must be convex"
		if m.maximize {
			cause = "maximized must be concave"
		}
		m.Fail(r.name.span(), "a quadratic objective that is "+cause+", and this one is not", "check its sense and its signs")
	} else if !linalg.Finite(r.body.Constant) {
		m.Fail(r.name.span(), "the objective's constant is infinite", "")
	}
	m.Problem.Objective = algorithms.Objective{Text: text, Maximize: m.maximize, Linear: *times(sign, r.body, 0), Quadratic: products}
}

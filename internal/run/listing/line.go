package listing

import (
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/explain"
)

// line is the last line of a page, to which numbers and shapes can be added.
type line struct {
	page *page
	*Line
}

func (l line) isWorked() bool { return l.page.effort > linesOnly && l.Ran }

func (l line) with(v Value) line {
	if l.isWorked() {
		v.Name = l.page.inCoordinates(v.Name)
		l.Values = append(l.Values, v)
	}
	return l
}

// number adds a number, unless it is not finite.
func (l line) number(name string, v float64) line {
	if !linalg.Finite(v) {
		return l
	}
	return l.with(Value{Name: name, Number: Some(v)})
}

// change adds a number that the line has changed.
func (l line) change(name string, was, v float64) line {
	if was == v || !linalg.Finite(v) {
		return l.number(name, v)
	}
	return l.with(Value{Name: name, Number: Some(v), Was: Some(was)})
}

// vector adds a vector, unless it is empty.
func (l line) vector(name string, v []float64) line {
	if len(v) == 0 || !l.isWorked() {
		return l
	}
	return l.with(vectorValue(name, v))
}

// point is vector for a point, which late in a run needs more digits than other values do.
func (l line) point(name string, x []float64) line {
	if len(x) == 0 || !l.isWorked() {
		return l
	}
	value := vectorValue(name, x)
	value.Digits = l.page.digits
	return l.with(value)
}

// matrix adds a matrix, unless it is nil.
func (l line) matrix(name string, a *mat.Dense) line {
	if a == nil || !l.isWorked() {
		return l
	}
	return l.with(Value{Name: name, Matrix: summary(a)})
}

// system adds the matrix of a system, with its condition number.
func (l line) system(name string, w facts.System) line {
	if w.Hessian == nil || !l.isWorked() {
		return l
	}
	m := summary(w.Hessian)
	m.Condition = condition(w.Hessian, w.Inverse)
	return l.with(Value{Name: name, Matrix: m})
}

// nested indents the line, as the body of a branch or a loop.
func (l line) nested(depth int) line {
	l.Depth = depth
	return l
}

// holdingInner marks the line during which the inner iterations happen.
func (l line) holdingInner() line {
	l.HoldsInner = true
	return l
}

// shows changes the picture from this line on.
func (l line) shows(change func(*explain.Scene)) line {
	if l.isWorked() {
		change(&l.page.scene)
		sentence := l.Scene.Sentence
		l.Scene = l.page.scene
		l.Scene.Sentence = sentence
	}
	return l
}

// mark shows a point in place of any other of its label, unless it is nil.
func (l line) mark(label string, x []float64) line {
	if x == nil {
		return l
	}
	return l.shows(func(s *explain.Scene) {
		s.Marks = slices.DeleteFunc(slices.Clone(s.Marks), func(m explain.Mark) bool { return m.Label == label })
		s.Marks = append(s.Marks, explain.Mark{Label: label, X: x})
	})
}

// leg shows a way, unless it has no points.
func (l line) leg(label string, points ...[]float64) line {
	if len(points) == 0 {
		return l
	}
	return l.shows(func(s *explain.Scene) {
		s.Legs = append(slices.Clip(s.Legs), explain.Leg{Label: label, Points: points})
	})
}

// level shows a value of the user's objective in place of any other.
func (l line) level(value float64) line {
	return l.shows(func(s *explain.Scene) { s.Levels = []explain.Level{{Name: explain.LevelLabel, Value: value}} })
}

// ellipsoid shows one in place of any other, unless it is missing.
func (l line) ellipsoid(e facts.Ellipsoid, label, promise string) line {
	if e.Row == nil {
		return l
	}
	return l.shows(func(s *explain.Scene) { s.Ellipsoids = []explain.Ellipsoid{explain.Labelled(e, label, promise)} })
}

// arrow shows a direction from the iterate.
func (l line) arrow(direction []float64) line {
	return l.shows(func(s *explain.Scene) { s.Direction = direction })
}

// movesTo puts the iterate at a point of the user's variables, and leaves the way there as a leg.
func (l line) movesTo(x []float64, label string) line {
	if !l.isWorked() || x == nil {
		return l
	}
	from := l.page.x
	l.page.x, l.X = x, x
	if !slices.Equal(from, x) {
		l.leg(label, from, x)
	}
	return l.shows(func(s *explain.Scene) { s.Direction, s.ModelRadius = nil, 0 })
}

// arrives puts the iterate where the step ended.
func (l line) arrives() line { return l.movesTo(l.page.step.X, "the step taken") }

package listing

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/explain"
)

// page is a listing in the making. A stage writes its lines in the same way whether numbers
// are wanted or not: without them it is given zeros, and the page leaves them out.
type page struct {
	Listing
	step    *algorithms.Step
	move    facts.Move
	setting facts.Setting
	// data returns the setting's, which are worked out only once.
	data func() facts.Data
	// withNumbers is false for an outline, and ran is false at a start.
	withNumbers, ran bool
	// x and scene are as the last line left them.
	x     []float64
	scene explain.Scene
}

func newPage(before, step *algorithms.Step, setting facts.Setting, withNumbers bool) *page {
	p := &page{step: step, setting: setting, withNumbers: withNumbers, x: step.X}
	p.data = sync.OnceValue(setting.Data)
	step.RecallMove(&p.move)
	if left, is := p.move.(facts.LeftDomain); is {
		p.move = left.Attempt
	}
	if before != nil {
		p.x = before.X
	}
	return p
}

// begin gives the page its title, and returns the step's move if that is of the stage's kind.
func begin[M facts.Move](p *page, title string) M {
	var move M
	move, p.ran = p.move.(M)
	p.Title = title
	if !p.ran {
		p.x = p.step.X
	}
	return move
}

// worked returns the numbers of the step, or zeros if they are not wanted or there are none.
func worked[W any](p *page, work func() W) W {
	if !p.withNumbers || !p.ran {
		var none W
		return none
	}
	return work()
}

// given defines symbols.
func (p *page) given(phrases ...string) {
	for _, phrase := range phrases {
		p.Given = append(p.Given, p.inCoordinates(phrase))
	}
}

// inCoordinates writes u for the letter x, where the coordinates are not the user's variables.
func (p *page) inCoordinates(text string) string {
	if !p.setting.Eliminated {
		return text
	}
	letters := []rune(text)
	isLetter := func(i int) bool {
		return i >= 0 && i < len(letters) && unicode.IsLower(letters[i]) && letters[i] <= 'z'
	}
	var out strings.Builder
	for i, letter := range letters {
		if letter == 'x' && !isLetter(i-1) && !isLetter(i+1) {
			letter = 'u'
		}
		out.WriteRune(letter)
	}
	return out.String()
}

// do adds a line that every step runs. The purpose is one sentence.
func (p *page) do(code, purpose string) line { return p.doIf(true, code, purpose) }

// doIf adds a line that this step may have passed over.
func (p *page) doIf(taken bool, code, purpose string) line {
	added := Line{Code: p.inCoordinates(code), Ran: p.ran && taken}
	if p.withNumbers {
		added.X, added.Scene = p.x, p.scene
		added.Scene.Sentence = p.inCoordinates(purpose)
	}
	p.Lines = append(p.Lines, added)
	return line{p, &p.Lines[len(p.Lines)-1]}
}

// line is the last line of a page, to which numbers and shapes can be added.
type line struct {
	page *page
	*Line
}

func (l line) isWorked() bool { return l.page.withNumbers && l.Ran }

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
	if len(v) == 0 {
		return l
	}
	return l.with(Value{Name: name, Vector: v})
}

// matrix adds a matrix, unless it is nil.
func (l line) matrix(name string, a *mat.Dense) line {
	if a == nil || !l.isWorked() {
		return l
	}
	m := summary(a)
	if m.Rows == m.Columns {
		m.Condition = condition(a)
	}
	return l.with(Value{Name: name, Matrix: m})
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
		others := slices.DeleteFunc(slices.Clone(s.Marks), func(m explain.Mark) bool { return m.Label == label })
		s.Marks = append(others, explain.Mark{Label: label, X: x})
	})
}

// ellipsoid shows one in place of any other.
func (l line) ellipsoid(e facts.Ellipsoid, label, promise string) line {
	return l.shows(func(s *explain.Scene) { s.Ellipsoids = []explain.Ellipsoid{explain.Labelled(e, label, promise)} })
}

// arrow shows a direction from the iterate.
func (l line) arrow(direction []float64) line {
	return l.shows(func(s *explain.Scene) { s.Direction = direction })
}

// movesTo puts the iterate at a point of the user's variables, and leaves the way there as a leg.
func (l line) movesTo(x []float64, label string) line {
	if !l.isWorked() {
		return l
	}
	leg := explain.Leg{Label: label, Points: [][]float64{l.page.x, x}}
	l.page.x, l.X = x, x
	return l.shows(func(s *explain.Scene) {
		s.Legs = append(slices.Clip(s.Legs), leg)
		s.Direction, s.ModelRadius = nil, 0
	})
}

// arrives puts the iterate where the step ended.
func (l line) arrives() line { return l.movesTo(l.page.step.X, "the step") }

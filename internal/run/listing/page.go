package listing

import (
	"math"
	"strings"
	"sync"
	"unicode"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/explain"
)

// effort is how much of a step is worked out.
type effort int

const (
	linesOnly effort = iota
	withNumbers
	withTargets
)

// page is a listing in the making. A stage writes its lines in the same way whether numbers
// are wanted or not: without them it is given zeros, and the page leaves them out.
type page struct {
	Listing
	step    *algorithms.Step
	move    facts.Move
	setting facts.Setting
	theta   float64
	// data returns the setting's, which are worked out only once.
	data   func() facts.Data
	effort effort
	// ran is false at a start.
	ran bool
	// hasLeft reports a step that ended outside the domain, and so ran no line after its move.
	hasLeft bool
	// opening, if not nil, adds to the picture of the first line that runs.
	opening func(line)
	// digits is how many a point needs.
	digits int
	// x and scene are as the last line left them.
	x     []float64
	scene explain.Scene
	// taken is nil unless the step has moved by a multiple of one system's solution.
	taken *takenSystem
}

func newPage(before, step *algorithms.Step, stage facts.Stage, wanted effort) *page {
	p := &page{step: step, setting: stage.Setting, theta: stage.Theta, effort: wanted, x: step.X}
	p.data = sync.OnceValue(stage.Setting.Data)
	step.RecallMove(&p.move)
	if left, is := p.move.(facts.LeftDomain); is {
		p.move, p.hasLeft = left.Attempt, true
	}
	if before != nil {
		p.x = before.X
		p.digits = digitsToShow(before, step)
	}
	return p
}

// digitsToShow is how many digits of a point show two of the step's move. Where the step does not
// move, the gap beside the objective stands in for that, if it is known.
func digitsToShow(before, step *algorithms.Step) int {
	const ofMove, fewest, most = 2, 4, 15
	share := linalg.MaxAbs(linalg.Sub(step.X, before.X)) / linalg.MaxAbs(step.X)
	if share == 0 {
		share = step.Gap.Float() / math.Abs(step.Objective.Float())
	}
	if !(share > 0) {
		return 0
	}
	return int(max(fewest, min(most, ofMove+math.Ceil(-math.Log10(share)))))
}

// begin gives the page its title, and returns the step's move, or zeros if that is of another kind.
func begin[M facts.Move](p *page, title string) M {
	move, _ := p.move.(M)
	p.Title = title
	return move
}

// worked returns the numbers of the step, or zeros if they are not wanted. A step that has no
// such work is the start of its stage.
func worked[W any](p *page, work func() W) W {
	p.ran = work != nil
	if !p.ran {
		p.x = p.step.X
	}
	if p.effort == linesOnly || !p.ran {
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
	if p.effort > linesOnly {
		added.X, added.Scene = p.x, p.scene
		added.Scene.Sentence = p.inCoordinates(purpose)
	}
	p.Lines = append(p.Lines, added)
	l := line{p, &p.Lines[len(p.Lines)-1]}
	if opening := p.opening; opening != nil && l.Ran {
		p.opening = nil
		opening(l)
	}
	return l
}

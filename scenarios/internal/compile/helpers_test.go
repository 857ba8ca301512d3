package compile_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios/internal/compile"
	"github.com/dikin/dikin/scenarios/internal/language"
)

// tryCompile compiles statements in the variables x, y, z and t, which have the indices 0 to 3.
func tryCompile(t *testing.T, statements string) (*algorithms.Problem, error) {
	t.Helper()
	program, err := language.Parse("test", "variables x, y, z, t\n"+statements)
	if err != nil {
		t.Fatal(err)
	}
	return compile.Problem(program)
}

func compiled(t *testing.T, statements string) *algorithms.Problem {
	t.Helper()
	problem, err := tryCompile(t, statements)
	if err != nil {
		t.Fatal(err)
	}
	return problem
}

// refusal is a text that does not compile, with the part of it that is blamed and a piece of the message.
type refusal struct{ text, blamed, says string }

func checkRefusals(t *testing.T, refusals []refusal) {
	t.Helper()
	for _, r := range refusals {
		_, err := tryCompile(t, r.text)
		mistake, isMistake := errors.AsType[*expr.Error](err)
		if !isMistake {
			t.Errorf("%s: the error is %v, want %q", r.text, err, r.says)
			continue
		}
		blamed := string([]rune(mistake.Text)[mistake.Column-1:][:mistake.Length])
		if blamed != r.blamed || !strings.Contains(mistake.Summary(), r.says) {
			t.Errorf("%.80s\n got at %q: %s\nwant at %q: %s", r.text, blamed, mistake.Summary(), r.blamed, r.says)
		}
	}
}

func near(got, want float64) bool { return math.Abs(got-want) <= 1e-9*(1+math.Abs(want)) }

func allNear(got, want []float64) bool { return slices.EqualFunc(got, want, near) }

func valuesAt(rows []algorithms.Affine, x []float64) []float64 {
	values := make([]float64, len(rows))
	for i, row := range rows {
		values[i] = row.At(x)
	}
	return values
}

// description is one of the two ways in which a block gives its set.
type description struct {
	name string
	of   func(algorithms.Block) (barriers.Barrier, []algorithms.Affine)
}

func coneOf(b algorithms.Block) (barriers.Barrier, []algorithms.Affine) { return b.Cone, b.ConeRows }

func barrierOf(b algorithms.Block) (barriers.Barrier, []algorithms.Affine) {
	if b.Barrier == nil {
		return coneOf(b)
	}
	return b.Barrier, b.BarrierRows
}

var descriptions = []description{{"cone", coneOf}, {"barrier", barrierOf}}

// contains reports whether a point, with its auxiliary values, is strictly inside every block.
func (d description) contains(blocks []algorithms.Block, full []float64) bool {
	for _, block := range blocks {
		barrier, rows := d.of(block)
		if !barriers.Inside(barrier, valuesAt(rows, full)) {
			return false
		}
	}
	return true
}

// completed adds the auxiliary values to a point of the variables.
func completed(p *algorithms.Problem, x []float64, margin float64) []float64 {
	full := slices.Clone(x)
	for _, auxiliary := range p.Auxiliaries {
		full = append(full, auxiliary(full, margin))
	}
	return full
}

// lift looks for a margin at which the completed point is inside every block.
func (d description) lift(p *algorithms.Problem, blocks []algorithms.Block, x []float64) ([]float64, bool) {
	for margin := 0.5; margin > 1e-9; margin /= 8 {
		full := completed(p, x, margin)
		if d.contains(blocks, full) {
			return full, true
		}
	}
	return nil, false
}

package barriers

import (
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

type substitution struct {
	outer Barrier
	a     *mat.Dense
	b     []float64
}

// Substitute returns x ↦ F(Ax + b), a barrier with the ϑ of F for the
// preimage of its set, provided that has an interior point (Prop. 5.1.1).
func Substitute(f Barrier, a *mat.Dense, b []float64) Barrier {
	if rows, _ := a.Dims(); rows != f.Dim() || len(b) != rows {
		panic(mat.ErrShape)
	}
	return substitution{f, linalg.Stack(a), slices.Clone(b)}
}

func (s substitution) Dim() int       { return s.a.RawMatrix().Cols }
func (s substitution) Theta() float64 { return s.outer.Theta() }

func (s substitution) image(x []float64) []float64 {
	y := linalg.Times(s.a, x)
	floats.Add(y, s.b)
	return y
}

func (s substitution) Value(x []float64) float64 { return s.outer.Value(s.image(x)) }

func (s substitution) Gradient(x []float64) []float64 {
	return linalg.TransposeTimes(s.a, s.outer.Gradient(s.image(x)))
}

func (s substitution) Root(x []float64, directions *mat.Dense) *mat.Dense {
	return s.outer.Root(s.image(x), linalg.Product(s.a, directions))
}

func (s substitution) Third(x, h []float64) float64 {
	return s.outer.Third(s.image(x), linalg.Times(s.a, h))
}

func (s substitution) near(x []float64) Barrier {
	return substitution{Near(s.outer, s.image(x)), s.a, s.b}
}

func (s substitution) derivation() Derivation {
	return byRule("affine substitution", "Prop. 5.1.1", func(parts []Derivation, x []string) string {
		image := func(row int, factor float64) string {
			return words.Affine(x, linalg.Scaled(1/factor, s.a.RawRowView(row)), s.b[row]/factor)
		}
		var texts []string
		if order, is := s.outer.(Semidefinite); is {
			for i := range int(order) {
				row := make([]string, order)
				for j := range row {
					row[j] = image(linalg.PackedIndex(i, j))
				}
				texts = append(texts, "["+strings.Join(row, ", ")+"]")
			}
			return "−ln det [" + strings.Join(texts, ", ") + "]"
		}
		for row := range s.b {
			texts = append(texts, image(row, 1))
		}
		return parts[0].Formula(texts)
	}, s.outer)
}

package barriers

import (
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
)

// multiple is cF.
type multiple struct {
	Barrier
	c float64
}

// Scale returns cF, a barrier with parameter cϑ (§2.3.1). It panics unless c ≥ 1.
func Scale(f Barrier, c float64) Barrier {
	if !(c >= 1) {
		panic("barriers: a barrier may be scaled only by 1 or more")
	}
	return multiple{f, c}
}

func (m multiple) Theta() float64 { return m.c * m.Barrier.Theta() }

func (m multiple) Value(x []float64) float64 { return m.c * m.Barrier.Value(x) }

func (m multiple) Gradient(x []float64) []float64 { return linalg.Scaled(m.c, m.Barrier.Gradient(x)) }

func (m multiple) Root(x []float64, directions *mat.Dense) *mat.Dense {
	return linalg.ScaledMatrix(math.Sqrt(m.c), m.Barrier.Root(x, directions))
}

func (m multiple) Third(x, h []float64) float64 { return m.c * m.Barrier.Third(x, h) }

func (m multiple) near(x []float64) Barrier { return multiple{Near(m.Barrier, x), m.c} }

// Package reference solves a form accurately and apart from any method. Checks that
// need the solution get it here, and so do the landmarks of a run.
package reference

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/embedding"
	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/internal/math/facts"
)

// Solution is what is known of a form in hindsight.
type Solution struct {
	Landmarks facts.Landmarks
	// Centre minimises the barrier, and Optimum ends the central path. Either may be nil.
	Centre, Optimum *dense.Point
	// Gap bounds the error of Optimum.
	Gap float64
	// Excess is how much worse the form's optimal value is than that of the user's
	// problem. It is zero unless the set-up has lost something.
	Excess float64
}

// Error returns how far the objective at u is above that of the Optimum.
func (s *Solution) Error(u []float64) float64 { return s.Optimum.Form.Rise(s.Optimum.U, u) }

// Confirmed solves a form. The form shares the set-up's reductions with the method, so its
// optimum counts only as far as the witness bears it out.
func Confirmed(f *dense.Form, witness embedding.Witness) *Solution {
	found := Follow(f)
	if found.Optimum == nil {
		return found
	}
	answer := witness()
	if answer.Status != oracle.Optimal || answer.Receding {
		found.Optimum, found.Landmarks.Optimum = nil, nil
		return found
	}
	uncertainty := answer.Gap + found.Gap + found.Optimum.ObjectiveNoise() + f.Resolution
	if excess := f.Problem().Excess(found.Landmarks.Optimum, answer.X); excess > 2*uncertainty {
		found.Excess = excess
		found.Landmarks.Optimum = answer.X[:f.Variables]
	}
	return found
}

// Follow follows the central path as far as float64 allows.
func Follow(f *dense.Form) *Solution {
	found := &Solution{Landmarks: facts.Landmarks{Ball: f.Ball}}
	p := f.At(f.Interior)
	if p == nil {
		return found
	}
	found.Centre = p.Centred(0, 0)
	if found.Centre != nil {
		p = found.Centre
		found.Landmarks.Centre = p.X()
		found.Landmarks.Path = [][]float64{found.Landmarks.Centre}
	}
	if p.Steepness() == 0 {
		found.Optimum = p
	} else {
		found.descendFrom(p)
	}
	if f.Context.Err() != nil {
		// A path that was cut short does not end at the optimum.
		found.Optimum = nil
	}
	if found.Optimum != nil {
		found.Landmarks.Optimum = found.Optimum.X()
	}
	return found
}

// descendFrom raises t until the gap stops falling, and notes each point of the path.
func (s *Solution) descendFrom(p *dense.Point) {
	const (
		// The first point lies at this local distance from the centre.
		firstDistance = 0.05
		// Each point is centred to this decrement.
		centring = 1e-3
		// A gap of this share of the objective's size is as fine as float64 gives it.
		finest = 1e-13
		// With more noise in λ than this, the gap is not to be trusted.
		mostNoise = 0.03
		// If t has grown so much with no gap at all, there will be none.
		hopeless = 1e6
	)
	f := p.Form
	first, gap := firstDistance/p.Steepness(), math.Inf(1)
	for t := first; gap > finest*min(1/first, 1+math.Abs(f.Objective(p.U))); t *= stride(f.Dim(), t/first) {
		p = p.Centred(t, centring)
		if p == nil {
			return
		}
		n := p.Newton(t)
		next := p.Gap(t, n)
		switch {
		case next < gap && n.Noise < mostNoise:
			gap = next
			s.Optimum, s.Gap = p, next
			s.Landmarks.Path = append(s.Landmarks.Path, p.X())
		case s.Optimum != nil || t > hopeless*first:
			return
		}
	}
}

// stride is the factor by which t rises, once it has risen by the given progress.
func stride(dim int, progress float64) float64 {
	// The path bends until t has risen this much, and then runs nearly straight.
	const bending = 1e4
	const fine, coarse = 1.3, 3
	switch {
	case dim > facts.CheapDim:
		return dense.QuickStride
	case progress < bending:
		return fine
	}
	return coarse
}

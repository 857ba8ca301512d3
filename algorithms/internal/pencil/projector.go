package pencil

import (
	"math"
	"slices"
	"sync"

	"github.com/dikin/dikin/algorithms/internal/search"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// FarEnough is the distance ρ that a step needs. The book lets the level fall until ρ is
// anywhere from here to 1, so the search aims at the middle of that range.
const FarEnough, aimedDistance = 0.99, 0.995

// Projector projects one point y of the cone, in the norm of F″(y), for many levels.
type Projector struct {
	Y []float64

	pencil *Pencil
	// free leaves τ free, and pinned holds it at 0.
	free   *fit
	pinned func() *fit
}

// Projection is the point R(ℓ)v that is nearest to y, at the distance ρ.
type Projection struct {
	Level, Rho float64
	// Inside reports that the point is inside the cone, so that v gives a feasible x.
	Inside bool

	v, image []float64
}

// U returns the feasible point of a projection that is inside.
func (n Projection) U() []float64 {
	last := len(n.v) - 1
	return linalg.Scaled(1/n.v[last], n.v[:last])
}

// Projector prepares to project the shadow of a dual point w, for levels near the given
// one and solutions near u. It returns nil if rounding would make that useless.
func (p *Pencil) Projector(w []float64, level float64, u []float64) *Projector {
	// An error of this local length would be a good part of what a step gains.
	const mostNoise = 0.05
	y, inside := p.Cone.Shadow(w)
	if !inside {
		return nil
	}
	free := p.newFit(p.fixed, y, level)
	if free == nil || p.Noise(y, level, u) > mostNoise {
		return nil
	}
	pinned := sync.OnceValue(func() *fit { return p.newFit(p.pinned(), y, level) })
	return &Projector{Y: y, pencil: p, free: free, pinned: pinned}
}

// At projects for one level.
func (p *Projector) At(level float64) Projection {
	n := p.nearest(level)
	n.Inside = barriers.Inside(p.pencil.Cone, n.image)
	return n
}

// nearest is At without the test of whether the point is inside.
func (p *Projector) nearest(level float64) Projection {
	v, rho := p.free.at(level)
	if v[len(v)-1] < 0 && p.pinned() != nil {
		v, rho = p.pinned().at(level)
		v = append(slices.Clip(v), 0)
	}
	return Projection{Level: level, Rho: rho, v: v, image: p.pencil.Image(level, v)}
}

// Pull is ζ = F″(y)(R(ℓ)v − y), which R(ℓ)ᵀ takes to zero. If τ was held at 0, that is
// so for all entries but the last.
func (p *Projector) Pull(n Projection) []float64 {
	return p.pencil.Cone.Hessian(p.Y, linalg.Sub(n.image, p.Y))
}

// Lowered lowers the level of a projection that is inside until ρ is far enough. It
// reports false if the level seems to fall for ever.
func (p *Projector) Lowered(n Projection) (Projection, bool) {
	if !(n.Rho < FarEnough) {
		return n, true
	}
	level, bounded := lowest(n.Level, func(level float64) bool { return p.nearest(level).Rho < aimedDistance })
	return p.At(level), bounded
}

// Deepened is the large step of §4.4.4. It lowers the level most of the way to where the
// projection leaves the cone, if that keeps ρ far enough.
func (p *Projector) Deepened(n Projection) Projection {
	const taken, left = 0.9, 0.1
	edge, bounded := lowest(n.Level, func(level float64) bool { return p.At(level).Inside })
	further := p.At(taken*edge + left*n.Level)
	if bounded && further.Inside && further.Rho >= FarEnough {
		return further
	}
	return n
}

// Refutes reports whether −ζ proves that no feasible point reaches a level.
func (p *Projector) Refutes(level float64) bool {
	_, inside := p.pencil.Cone.Shadow(linalg.Scaled(-1, p.Pull(p.nearest(level))))
	return inside
}

// HighestRefuted returns a level that Refutes holds for, as close as it can find below
// the given one. It returns floor if it finds none above that.
func (p *Projector) HighestRefuted(level, floor float64) float64 {
	// At the very edge rounding would decide, so the level steps back by this share of its fall.
	const margin = 0.01
	edge, found := lowest(level, func(level float64) bool { return level > floor && !p.Refutes(level) })
	edge -= margin * (level - edge)
	if found && edge > floor && p.Refutes(edge) {
		return edge
	}
	return floor
}

// lowest goes down from a level, and returns the last one that passes a test before it
// first fails. It reports false if the test seems never to fail.
func lowest(level float64, passes func(level float64) bool) (float64, bool) {
	// The falls are relative to the level. The shortest changes only its last few digits,
	// and one beyond the longest counts as endless.
	const shortest, longest, growth = 1e-12, 1e12, 4
	size := 1 + math.Abs(level)
	passed, fall := level, shortest*size
	for passes(level - fall) {
		if fall > longest*size {
			return level, false
		}
		passed = level - fall
		fall *= growth
	}
	return search.Bisect(passed, level-fall, passes), true
}

// RefutesInTime takes the method's steps from w with the level held still, and reports
// whether one of them refutes that level before its patience runs out.
func (p *Pencil) RefutesInTime(w []float64, level float64, u []float64) bool {
	// A proof that takes longer is not worth the wait, since the next step tries again.
	const patience = 100
	for range patience {
		onto := p.Projector(w, level, u)
		if onto == nil {
			return false
		}
		near := onto.At(level)
		if near.Inside {
			return false
		}
		if onto.Refutes(level) {
			return true
		}
		w = linalg.Along(w, -1/(1+near.Rho), onto.Pull(near))
	}
	return false
}

package barriers_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/jet"
	"github.com/dikin/dikin/internal/math/linalg"
)

// probe is one sampled point of a specimen, with a direction of local length 1.
type probe struct {
	specimen
	*testing.T
	x, h   []float64
	metric linalg.Metric
	// tolerance follows the digits lost in a slack: ε over its relative size.
	tolerance float64
}

func metricAt(t *testing.T, f barriers.Barrier, x []float64) linalg.Metric {
	t.Helper()
	metric, ok := linalg.NewMetric(f.Root(x, linalg.Identity(f.Dim())))
	if !ok {
		t.Fatalf("singular Hessian at %v", x)
	}
	return metric
}

// direction is uniform in the local metric. A Euclidean one would nearly always
// be the normal of the nearest boundary.
func direction(random *rand.Rand, metric linalg.Metric, dim int) []float64 {
	u := make([]float64, dim)
	for i := range u {
		u[i] = random.NormFloat64()
	}
	return metric.Unwhiten(linalg.Scaled(1/linalg.Norm(u), u))
}

// reach returns how far the ray x + τh stays inside, up to 50.
func reach(f barriers.Barrier, x, h []float64) float64 {
	in, out := 0.0, 50.0
	for range 60 {
		if mid := (in + out) / 2; barriers.Inside(f, linalg.Along(x, mid, h)) {
			in = mid
		} else {
			out = mid
		}
	}
	return in
}

// probes holds those of each specimen, by name. Finding the boundary takes most of a test's time, so it is done once.
var probes = map[string][]probe{}

func probesOf(t *testing.T, s specimen) []probe {
	t.Helper()
	if found, isKnown := probes[s.name]; isKnown {
		return found
	}
	random := rand.New(rand.NewPCG(1, 2))
	home := metricAt(t, s.barrier, s.interior)
	var found []probe
	for _, slack := range []float64{0.9, 0.3, 1e-2, 1e-5, 1e-8} {
		for range 8 {
			ray := direction(random, home, len(s.interior))
			x := linalg.Along(s.interior, (1-slack)*reach(s.barrier, s.interior, ray), ray)
			metric := metricAt(t, s.barrier, x)
			found = append(found, probe{s, nil, x, direction(random, metric, len(x)), metric, 1e-11 + 1e-12/slack})
		}
	}
	probes[s.name] = found
	return found
}

func forEachProbe(t *testing.T, test func(probe)) {
	t.Helper()
	for _, s := range specimens() {
		t.Run(s.name, func(t *testing.T) {
			for _, p := range probesOf(t, s) {
				p.T = t
				test(p)
			}
		})
	}
}

func (p probe) equal(what string, got, want float64) {
	p.Helper()
	if !(math.Abs(got-want) <= p.tolerance*(1+math.Abs(want))) {
		p.Errorf("%s = %.15g, want %.15g at %v", what, got, want, p.x)
	}
}

func (p probe) atMost(what string, got, bound float64) {
	p.Helper()
	if !(got <= bound+p.tolerance*(1+math.Abs(bound))) {
		p.Errorf("%s: %.15g exceeds %.15g at %v", what, got, bound, p.x)
	}
}

func TestDerivativesMatchTheRestatedFormula(t *testing.T) {
	forEachProbe(t, func(p probe) {
		want := p.restated(jet.Line(p.x, p.h))
		p.equal("F", p.barrier.Value(p.x), want.V)
		p.equal("DF", linalg.Dot(p.barrier.Gradient(p.x), p.h), want.D1)
		p.equal("D²F", math.Pow(barriers.LocalNorm(p.barrier, p.x, p.h), 2), want.D2)
		p.equal("D³F", p.barrier.Third(p.x, p.h), want.D3)
	})
}

func TestDefiningInequalities(t *testing.T) {
	forEachProbe(t, func(p probe) {
		g := p.barrier.Gradient(p.x)
		lambda := p.metric.DualNorm(g)
		p.atMost("λ² ≤ ϑ", lambda*lambda, p.barrier.Theta())
		p.atMost("self-concordance", math.Abs(p.barrier.Third(p.x, p.h)), 2)
		p.atMost("self-concordance along Newton's direction", math.Abs(p.barrier.Third(p.x, p.metric.Solve(g))), 2*lambda*lambda*lambda)
		if !barriers.Inside(p.barrier, linalg.Along(p.x, 0.999, p.h)) {
			p.Errorf("the Dikin ellipsoid at %v leaves the set", p.x)
		}
	})
}

// TestBarrierEstimates covers Prop. 2.3.2, with y the specimen's interior point.
func TestBarrierEstimates(t *testing.T) {
	forEachProbe(t, func(p probe) {
		f, y, theta := p.barrier, p.interior, p.barrier.Theta()
		d, g := linalg.Sub(p.x, y), f.Gradient(p.x)
		extent := reach(f, y, d)
		if extent > 49 {
			return
		}
		pi := 1 / extent
		rise := f.Value(p.x) - f.Value(y)
		home := metricAt(p.T, f, y)
		_, stretch := home.Stretch(p.metric)
		p.atMost("(2.3.1)", linalg.Dot(g, d), theta*pi/(1-pi))
		p.atMost("(2.3.2)", -linalg.Dot(g, d), theta)
		p.atMost("(2.3.3)", rise, -theta*math.Log1p(-pi))
		p.atMost("(2.3.4)", -math.Log1p(-pi)-pi, rise-linalg.Dot(f.Gradient(y), d))
		p.atMost("(2.3.5)", home.DualNorm(g), theta/(1-pi))
		p.atMost("(2.3.6)", stretch, (1+3*theta)/(1-pi))
	})
}

func TestConeIdentities(t *testing.T) {
	forEachProbe(t, func(p probe) {
		k, isCone := p.barrier.(barriers.Cone)
		if !isCone {
			return
		}
		s, theta := p.x, k.Theta()
		z := linalg.Scaled(-1, k.Gradient(s))
		p.equal("F(3s)", k.Value(linalg.Scaled(3, s)), k.Value(s)-theta*math.Log(3))
		p.equal("−F′ᵀs", linalg.Dot(z, s), theta)
		p.equal("sᵀF″s", math.Pow(barriers.LocalNorm(k, s, s), 2), theta)
		p.equal("hᵀF″s + hᵀF′", linalg.Dot(k.Hessian(s, p.h), s), linalg.Dot(z, p.h))
		p.equal("hᵀF″h", linalg.Dot(k.Hessian(s, p.h), p.h), 1)
		shadow, ok := k.Shadow(z)
		if !ok {
			p.Fatalf("−F′(%v) is outside the dual cone", s)
		}
		p.equal("‖shadow − s‖", p.metric.Norm(linalg.Sub(shadow, s)), 0)
		p.equal("F + F⁺ on the path", k.Value(s)+barriers.DualValue(k, z), -theta)
		e := k.Unit()
		p.equal("‖F′(e) + e‖", linalg.Norm(linalg.Along(k.Gradient(e), 1, e)), 0)
		p.atMost("(2.4.8)", theta*math.Log(theta)-theta, k.Value(s)+barriers.DualValue(k, e)+theta*math.Log(linalg.Dot(s, e)))
		if _, ok := k.Shadow(linalg.Scaled(-1, z)); ok || barriers.Inside(k, linalg.Scaled(-1, s)) {
			p.Errorf("the opposite of %v counts as inside", s)
		}
	})
}

func TestNaNIsOutside(t *testing.T) {
	for _, s := range specimens() {
		if barriers.Inside(s.barrier, slices.Repeat([]float64{math.NaN()}, s.barrier.Dim())) {
			t.Errorf("%s accepts NaN", s.name)
		}
	}
}

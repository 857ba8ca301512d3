package algorithms

import (
	"context"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/internal/math/lease"
)

// Claims lists everything that any method checks.
func Claims() []*Claim { return allClaims }

// quietRunner returns one whose steps nobody reads.
func quietRunner(run *Run) *runner {
	return newRunner(lease.New(context.Background()), run, func(*Step) bool { return true })
}

// Yardstick counts damped Newton steps until λ ≤ 0.1, for t = 1, 10, 100 and so on
// until ϑ/t ≤ 1e-6.
func Yardstick(problem *Problem) (steps int, theta float64) {
	read := problem.model()
	x, _ := read.Lifted(problem.Start)
	f, _ := dense.Reduce(context.Background(), plane.New(read), x, read.Pieces(model.Barriers), read.Objective)
	p := f.At(f.Home())
	for t := 1.0; f.Theta/t > 1e-7; t *= 10 {
		for n := p.Newton(t); n.Lambda > 0.1; n = p.Newton(t) {
			p = p.Moved(estimate.DampedLength(n.Lambda), n.E)
			steps++
		}
	}
	return steps, f.Theta
}

// secondLegOf returns the design of a method of chapter 8, and its central path from t = 1.
func secondLegOf(r *runner) (staleDesign, leg) {
	p, exam, _ := setUpPolytope(r, false)
	var design staleDesign
	switch {
	case r.config.Method.Name == "rank-one":
		design = rankOneDesign(r.config)
	case r.config.Method.Name == "conjugate-gradient":
		design = conjugateGradientDesign(r.config, p.Form)
	case r.config.Value("inner") == "fixed-point":
		design = fixedPointDesign(r.config)
	default:
		design = descentDesign(r.config)
	}
	return design, design.secondLeg(exam, p.Centred(1, 0).U, 1)
}

// TenDoublings runs a method of chapter 8 from the path point for t = 1 until t ≥ 1024.
func TenDoublings(run *Run) (Work, float64) {
	r := quietRunner(run)
	design, l := secondLegOf(r)
	design.follow(r, l, func(_ []float64, t float64) bool { return t >= 1024 })
	return Work(r.spent), r.past.last.T.Float()
}

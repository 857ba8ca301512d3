package algorithms

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// shares returns the terms of Z in §8.2: one for each constraint, by how much its
// weight differs between two points, and a last one for the quadratic term.
func (f *form) shares(p, q *local, t1, t2 float64) []float64 {
	terms := make([]float64, len(p.s), len(p.s)+1)
	for i := range terms {
		v := q.s[i] / p.s[i] * math.Sqrt(t2/t1)
		terms[i] = (v - 1) * (v - 1) / v
	}
	return append(terms, 2*math.Sqrt(t1*t2)*f.curvature(linalg.Sub(p.u, q.u)))
}

// barLength is θ², which on the path the shares add up to (Lemma 8.2.1).
func (f *form) barLength(t1, t2 float64) float64 {
	return f.theta * math.Pow(math.Sqrt(t1)-math.Sqrt(t2), 2) / math.Sqrt(t1*t2)
}

// exactShares are those between two points of the path, or nil.
func (f *form) exactShares(near *local, t1, t2 float64) (shares []float64, noise float64) {
	p, q := near.centred(t1, 1e-10), near.centred(t2, 1e-10)
	if p == nil || q == nil || t1 == t2 {
		return nil, 0
	}
	return f.shares(p, q, t1, t2), 16 * f.theta * (p.newton(t1).noise + q.newton(t2).noise)
}

// mostGauges is how many weights a panel shows.
const mostGauges = 12

// gaugePanel draws each weight's drift between the walls ±ln ρ, over the bar θ².
func (f *form) gaugePanel(p *local, t float64, stored []float64, rho float64, shares []float64) figure.Figure {
	count := min(len(stored), mostGauges)
	panel := figure.Figure{
		Title: "Drift of the weights", Bare: true, Stretched: true,
		Window: figure.Rect{Min: figure.Point{X: -2, Y: -0.45}, Max: figure.Point{X: 1.35, Y: 1}},
	}
	if count < len(stored) {
		panel.Note = "the first " + words.Grouped(count)
	}
	bar := func(from, to, y, weight float64, ink figure.Ink, legend string) {
		panel.Add(figure.Shape{Ink: ink, Weight: weight, Points: []figure.Point{{X: from, Y: y}, {X: to, Y: y}}, Legend: legend})
	}
	inkOf := func(i int) figure.Ink { return figure.FirstRun + figure.Ink(i%len(figure.RunMarks)) }
	for _, wall := range []float64{-1, 1} {
		panel.Add(figure.Shape{Kind: figure.Dashed, Ink: figure.Warning, Points: []figure.Point{{X: wall}, {X: wall, Y: 1}}, Legend: "factor ρ: an update"})
	}
	panel.Add(figure.Shape{Kind: figure.Dotted, Ink: figure.Faint, Points: []figure.Point{{}, {Y: 1}}})
	for i := range count {
		y, drift := 1-(float64(i)+0.5)/float64(count), -math.Log(t*p.s[i]*p.s[i]*stored[i])/math.Log(rho)
		bar(0, drift, y, 1, inkOf(i), "")
		panel.Add(figure.Mark(figure.Point{X: max(-1.3, min(drift, 1.3)), Y: y}, "●", inkOf(i), ""))
		if owner := f.owners[i]; owner != noOwner {
			panel.Add(figure.Shape{Kind: figure.Text, Ink: inkOf(i), Points: []figure.Point{{X: -1.98, Y: y}},
				Text: words.Compact(f.plane.problem.Constraints[owner].Label)})
		}
	}
	left, total := -1.9, floats.Sum(shares)
	for i, share := range shares {
		right := left + 3.2*share/total
		if right-left > 1e-3 {
			bar(left, right, -0.35, 3, inkOf(i), "")
		}
		left = right
	}
	if shares != nil {
		panel.Add(figure.Shape{Kind: figure.Text, Ink: figure.Quiet, Points: []figure.Point{{X: -1.9, Y: -0.18}}, Text: "they share θ² = " + words.Digits(total, 3)})
	}
	return panel
}

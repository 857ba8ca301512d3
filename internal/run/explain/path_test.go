package explain

import (
	"math"

	"github.com/dikin/dikin/internal/math/facts"
)

const stageEnds = " The barrier's own decrement is 3; the stage ends at 0.2."

func towardsCentre(t float64) facts.TowardsCentre {
	return facts.TowardsCentre{T: t, Kappa: 1.5, Distance: 3, Goal: 0.2, Next: giving(newtonFor(9))}
}

func longStep(oldT float64, back bool) facts.LongStep {
	return facts.LongStep{T: 20, OldT: oldT, Kappa: 10, Length: 0.25, Before: 3, After: 0.5, Back: back, Near: back}
}

// The three ways in which a step can end.
var (
	near       = facts.Arrival{Lambda: 0.01, Near: true}
	far        = facts.Arrival{Lambda: 2}
	unmeasured = facts.Arrival{Lambda: math.NaN()}
)

const leftFar = ", but left the decrement at 2."

const dampedStep = "A step of 0.25 times Newton's took λ from 3 to 0.5."

var tilted = []string{dikin, "direction [9]", "function 9: F, tilted", "model radius 0.5"}

var pathExamples = []example{
	{
		"a start far from the centre", facts.PathStart{Opening: found, Distance: 3, Goal: 0.2},
		foundStart + "…get there: λ = 3 must come down to 0.2.", []string{dikin, "function 0: F"},
	},
	{
		"a start near the centre", facts.PathStart{Distance: 0.1, Goal: 0.2},
		"The run starts here. It is already near the centre (λ = 0.1 ≤ 0.2), ….", []string{dikin, "function 0: F"},
	},
	{
		"a start just near enough", facts.PathStart{Distance: 0.2, Goal: 0.2},
		"The run starts here. It is already near the centre (λ = 0.2 ≤ 0.2), ….", []string{dikin, "function 0: F"},
	},
	{
		"the first step towards the centre", towardsCentre(1),
		"At t = 1 …stays put." + stageEnds, tilted,
	},
	{
		"a later step towards the centre", towardsCentre(0.4),
		"t fell 0.6 → 0.4, …." + stageEnds, tilted,
	},
	{
		"centring", facts.Centring{Before: 3, After: 2},
		"…exact centre. …took λ from 3 to 2.", []string{dikin, "direction [0]", "function 0: F", "model radius 0.5"},
	},
	{
		"the first short step", facts.ShortStep{First: true, T: 6, Kappa: 1.5, Arrival: near},
		"The objective is switched on, …weight t = 6 that …joined the path.", aimedAt(9),
	},
	{
		"a first short step that falls short", facts.ShortStep{First: true, T: 6, Kappa: 1.5, Arrival: far},
		"The objective is switched on, …weight t = 6 that …headed for the path" + leftFar, aimedAt(9),
	},
	{
		"a later short step", facts.ShortStep{T: 6, Kappa: 1.5, Arrival: near},
		"t rose 4 → 6, …caught up with it.", aimedAt(9),
	},
	{
		"a short step that falls behind", facts.ShortStep{T: 6, Kappa: 1.5, Arrival: far},
		"t rose 4 → 6, …chased it" + leftFar, aimedAt(9),
	},
	{
		"a long step after a small rise, and with a wide λ₀",
		facts.LongStep{T: 20, OldT: 10, Kappa: 2, Length: 0.25, Before: 0.9, After: 0.5, Back: true},
		"t rose 10 → 20, …. A step of 0.25 …from 0.9 to 0.5. …although the path is not near.", aimedAt(40),
	},
	{
		"a long step that opens a round", longStep(2, false),
		"t jumped 2 → 20, …. " + dampedStep, aimedAt(20),
	},
	{
		"a long step within a round", longStep(20, false),
		dampedStep, aimedAt(20),
	},
	{
		"a long step that ends a round", longStep(20, true),
		dampedStep + " That is near the path again, ….", aimedAt(200),
	},
	{
		"the method of centers",
		facts.Centers{
			Level: 8, Shrink: 0.75, Arrival: near, Cut: giving(facts.LevelCut{Ellipsoid: about(5), Direction: at(9)}),
		},
		"The level is now 8. …went to the centre …. …will close 25% of its lead.",
		[]string{dikin, "ellipsoid 5: with the level, stays below it", "direction [9]", "level 8: the level"},
	},
	{
		"a centre that is missed, in a cancelled run",
		facts.Centers{Level: 8, Shrink: 0.75, Arrival: far, Cut: giving(facts.LevelCut{})},
		"The level is now 8. …headed for the centre …" + leftFar + " …will close 25% of its lead.",
		[]string{dikin, "level 8: the level"},
	},
	{
		"a first predictor", facts.FirstPredictor{Radius: 0.3},
		"A first predictor …local length 0.3, ….", []string{dikin},
	},
	{
		"a corrector and a predictor",
		facts.CorrectorPredictor{From: at(5), Corrected: at(6), Before: 3, After: 2, Stride: 0.1},
		"The corrector …λ from 3 to 2. The predictor then went 0.1 of ….",
		[]string{dikin, bestPoint, "leg [[5] [6]]: corrector", "leg [[6] [70]]: predictor"},
	},
	{
		"the start of affine scaling", facts.AffineStart{},
		"The run starts here.", []string{dikin, bestPoint},
	},
	{
		"a step of affine scaling", facts.AffineStep{Fraction: 0.9, Length: 3},
		"…and 0.9 of the way to the boundary: 3 times the ellipsoid's radius. ….", []string{dikin, bestPoint},
	},
	{
		"a step of affine scaling within the ellipsoid", facts.AffineStep{Fraction: 0.1, Length: 0.3},
		"The step went towards …, 0.1 of the way to the boundary: 0.3 times …. ….", []string{dikin, bestPoint},
	},
	{
		"a method at rest", facts.AtRest{},
		"…come to rest, ….", []string{dikin},
	},
}

func rayStep(equations int, transform *facts.RayTransform) facts.RayStep {
	return facts.RayStep{Equations: equations, Stretch: 1.5, Tau: 4, Transform: giving(transform)}
}

const stretched = "A Newton step moved φ …a stretch by 1.5 …. The ray leaves …τ = 4."

var rayExamples = []example{
	{
		"the start of the ray", facts.RayStart{Image: giving(&facts.RayImage{})},
		"…how far the ray τb stays …. …where φ = 0.", []string{dikin, "ray to 0"},
	},
	{
		"a ray with two equations", rayStep(2, &facts.RayTransform{Dikin: about(5), Image: &facts.RayImage{Tau: 4}}),
		stretched, []string{"ellipsoid 5: Dikin at X, stays inside", "mark [5]: X = F*′(Aᵀφ)", "ray to 4"},
	},
	{
		"a ray with one equation", rayStep(1, &facts.RayTransform{Dikin: about(5)}),
		"With one equation there is no Newton step: φ is stretched by 1.5, ….",
		[]string{"ellipsoid 5: Dikin at X, stays inside", "mark [5]: X = F*′(Aᵀφ)"},
	},
	{
		"a ray whose point is lost", rayStep(3, nil),
		stretched, []string{dikin},
	},
}

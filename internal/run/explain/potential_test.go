package explain

import "github.com/dikin/dikin/internal/math/facts"

var (
	offCentre        = giving(facts.KarmarkarModel{Direction: at(9), Ellipsoid: new(about(5))})
	karmarkarsThings = []string{"ellipsoid 5: Karmarkar's ellipse, inside, off centre", "direction [9]"}
)

const (
	karmarkarsStep = "With λ = 3, a step of 0.25 times Newton's lowered V by 7; Δ is now 2."
	dualFall       = " The dual step lowered F⁺ by 0.3."
)

func projectiveStep(moved, lowered bool) facts.ProjectiveStep {
	return facts.ProjectiveStep{Inside: moved, Moved: moved, Lowered: lowered, OldLevel: 9, Level: 8, Fall: 0.3}
}

var potentialExamples = []example{
	{
		"Karmarkar's start with a given optimum", facts.KarmarkarStart{Opening: found, Delta: 4, Model: offCentre},
		foundStart + "The given optimum is Δ = 4 away.", karmarkarsThings,
	},
	{
		"Karmarkar's start with a dual point",
		facts.KarmarkarStart{DualTrail: through(4, 5, 6), Model: giving(facts.KarmarkarModel{})},
		"The run starts here. A dual point, found by 2 damped Newton steps on ….",
		[]string{dikin, "leg [[4] [5] [6]]: search for a dual point"},
	},
	{
		"Karmarkar's step", facts.KarmarkarStep{Lambda: 3, Length: 0.25, Fall: 7, Delta: 2, Model: offCentre},
		karmarkarsStep, karmarkarsThings,
	},
	{
		"Karmarkar's step with a better bound",
		facts.KarmarkarStep{Raised: 6, Lambda: 3, Length: 0.25, Fall: 7, Delta: 2, Model: offCentre},
		"λ was below θ, …raised by 6. " + karmarkarsStep, karmarkarsThings,
	},
	{
		"the projective start", facts.ProjectiveStart{Level: 8},
		"…dual point w. …a first level, 8, ….", []string{dikin, "level 8: the level"},
	},
	{
		"a projection that lowers the level", projectiveStep(true, true),
		"The projection was inside, …the level went 9 → 8." + dualFall, []string{dikin, "level 8: the level"},
	},
	{
		"a projection that only moves x", projectiveStep(true, false),
		"The projection was inside, …too far off to lower the level." + dualFall, []string{dikin, "level 8: the level"},
	},
	{
		"a projection outside", projectiveStep(false, false),
		"The projection was outside, …stay." + dualFall, []string{dikin, "level 8: the level"},
	},
	{
		"a primal-dual start after a search", facts.PrimalDualStart{Opening: found, DualTrail: through(4, 5), T: 6},
		foundStart + "A dual point, found by 1 damped Newton step on ….",
		aimedAt(6, "leg [[4] [5]]: search for a dual point"),
	},
	{
		"a primal-dual start that needed no search", facts.PrimalDualStart{DualTrail: through(4), T: 6},
		"The run starts here. A dual point, given by the Newton step there, ….", aimedAt(6),
	},
	{
		"a primal step", facts.PrimalDualStep{Primal: true, Lambda: 3, OldGap: 9, Gap: 8, T: 6},
		"Primal step: λ = 3 was above δ, …. The gap went 9 → 8.", aimedAt(6),
	},
	{
		"a dual step with searches", facts.PrimalDualStep{Searched: true, Gained: true, Lambda: 0.1, OldGap: 9, Gap: 8, T: 6},
		"Dual step: λ = 0.1 was within δ, …the bound jumped. Line searches …. The gap went 9 → 8.", aimedAt(6),
	},
	{
		"a dual step that loses", facts.PrimalDualStep{Lambda: 0.9, OldGap: 8, Gap: 9, T: 6},
		"Dual step: λ = 0.9 was within δ, …but no better bound. The gap went 8 → 9.", aimedAt(6),
	},
	{
		"a projection whose point is lost, with a rise", facts.ProjectiveStep{Inside: true, Level: 8, Fall: -0.3},
		"…rounding spoiled its x. The level is now 8. The dual step raised F⁺ by 0.3.", []string{dikin, "level 8: the level"},
	},
	{
		"a projection that ends outside", projectiveStep(false, true),
		"The level went 9 → 8, …so x stays." + dualFall, []string{dikin, "level 8: the level"},
	},
}

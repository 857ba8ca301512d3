package explain

import "github.com/dikin/dikin/internal/math/facts"

func selfDualStep(tau float64) facts.SelfDualStep {
	return facts.SelfDualStep{From: at(5), Aim: at(6), Predicted: 0.7, Sigma: 0.03, Alpha: 0.9, Tau: tau, Kappa: 200}
}

const predicted = "The predictor could go 0.7 of its way, …σ = 0.03 of μ and went 0.9 of its own. "

var selfDualExamples = []example{
	{
		"a first attempt", facts.SelfDualStart{Attempt: facts.FirstAttempt},
		"The iterates need not be feasible: ….", []string{dikin},
	},
	{
		"a zoomed attempt", facts.SelfDualStart{Attempt: facts.ZoomedAttempt},
		"…starts again about its best point, ….", []string{dikin},
	},
	{
		"a rescaled attempt", facts.SelfDualStart{Attempt: facts.RescaledAttempt},
		"…starts again in other units.", []string{dikin},
	},
	{
		"τ at a hundredth of κ", selfDualStep(2),
		predicted + "Now τ = 2 and κ = 200.", []string{dikin, "leg [[5] [6]]: predictor"},
	},
	{
		"τ below a hundredth of κ", selfDualStep(1.9),
		predicted + "Now τ = 1.9 and κ = 200. τ is small beside κ; if ….", []string{dikin, "leg [[5] [6]]: predictor"},
	},
	{
		"a step that only centres", facts.SelfDualStep{From: at(5), Aim: at(6), Alpha: 0.9, Tau: 2, Kappa: 3, Centred: true},
		"…only centred, and went 0.9 of its way. Now τ = 2 and κ = 3.", []string{dikin, "leg [[5] [6]]: predictor"},
	},
}

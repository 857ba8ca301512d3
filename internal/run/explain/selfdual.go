package explain

import "github.com/dikin/dikin/internal/math/facts"

var attemptSentences = map[facts.Attempt]string{
	facts.FirstAttempt: "The iterates need not be feasible: the method closes the residuals and the gap together.",
	facts.ZoomedAttempt: "No answer could be proved yet, " +
		"so the method starts again about its best point, on the scale of what is left.",
	facts.RescaledAttempt: "No answer could be proved yet, so the method starts again in other units.",
}

// selfDual explains the moves of the self-dual solver.
func (d *draft) selfDual(move facts.Move) {
	// Where there is an optimum it is κ that vanishes, so a τ this many times smaller tells.
	const vanishing = 100
	switch m := move.(type) {
	case facts.SelfDualStart:
		d.say(attemptSentences[m.Attempt])
	case facts.SelfDualStep:
		if m.Centred {
			d.say("The corrector could hardly move, so the step only centred, and went %s of its way.", m.Alpha)
		} else {
			d.say("The predictor could go %s of its way, so the corrector aimed at σ = %s of μ and went %s of its own.",
				m.Predicted, m.Sigma, m.Alpha)
		}
		d.say("Now τ = %s and κ = %s.", m.Tau, m.Kappa)
		if m.Tau < m.Kappa/vanishing {
			d.say("τ is small beside κ; if it goes on to vanish, that proves that there is no optimum.")
		}
		d.addLeg("predictor", m.From, m.Aim)
	}
}

package facts

// SelfDualStart begins an attempt of the self-dual solver.
type SelfDualStart struct {
	move
	Attempt Attempt
}

// Attempt says where the solver begins.
type Attempt int

// The attempts.
const (
	FirstAttempt Attempt = iota
	// ZoomedAttempt begins about the best iterate of the one before.
	ZoomedAttempt
	// RescaledAttempt begins afresh in other units.
	RescaledAttempt
)

// SelfDualStep is a predictor-corrector step.
type SelfDualStep struct {
	move
	// The predictor led From the last iterate towards Aim, and could go the share Predicted.
	From, Aim []float64
	Predicted float64
	// The corrector aimed at Sigma times μ, and went the share Alpha.
	Sigma, Alpha float64
	// Tau and Kappa are the embedding's two scalars. Tau vanishes if there is no optimum.
	Tau, Kappa float64
}

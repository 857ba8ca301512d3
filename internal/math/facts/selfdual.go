package facts

// SelfDual is the loop of the self-dual solver, in one attempt.
type SelfDual struct {
	recipe
	// The rows begin with so many Equalities. Cones reports that some are no half-spaces, and
	// Nonsymmetric that some of those have no Nesterov-Todd scaling.
	Equalities          int
	Cones, Nonsymmetric bool
	Terms               func() []Term
	// Corrects reports that Gondzio's correctors are tried.
	Corrects bool
	// Rescaled reports that the solver has its own origin and units.
	Rescaled bool
	Theta    float64
	Data     func() SelfDualData
}

// SelfDualData is the problem as the solver holds it. Its x/τ stands for Origin + Units∘x/τ.
type SelfDualData struct {
	P, A          Sparse
	B, C          []float64
	Origin, Units []float64
}

// Embedded is an iterate of the self-dual embedding, or a direction in it.
type Embedded struct {
	X, S, Z    []float64
	Tau, Kappa float64
}

// SelfDualWork holds the numbers of a step of the self-dual solver.
type SelfDualWork struct {
	Rx, Rz   []float64
	Rtau, Mu float64
	// Matrix is the Jacobian of the residuals and the products. It has no Each if a cone is too
	// large to write out.
	Matrix Sparse
	// The Predictor, the Corrector and any Centring direction solve Matrix·d = −g. Improved
	// includes Gondzio's correctors.
	Predictor, Corrector, Centring SelfDualDirection
	Improved                       Embedded
	// Sigma is the corrector's, and Length the step along it that came before any centring.
	Sigma, Length float64
	Next          Embedded
}

// SelfDualDirection is one solution D of a step's system, for the right side −G.
type SelfDualDirection struct {
	G []float64
	D Embedded
	// Aim is the point of the user's variables to which the longest safe step along it leads.
	Aim []float64
}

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
	// Correctors counts Gondzio's, and Centred reports that the step only centred instead.
	Correctors int
	Centred    bool
	// Began is the solver's iterate before the step.
	Began Embedded
	Work  func() SelfDualWork
}

package oracle

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/selfdual"
)

const (
	// mostIdle is how many steps may pass without progress towards any answer. Each
	// counts as hurry steps once there is something to settle for.
	mostIdle, hurry = 20, 4
	// leastMu is where a fall of μ or of a residual stops counting as progress.
	leastMu = 1e-14
	// leastMerit is the same for an iterate that is this far inside its tolerances.
	leastMerit = 1e-6
)

// patience tells when an attempt has come to a halt. Progress is the halving of μ, of
// the distance from the tolerances, or of the residual of a certificate.
type patience struct {
	idle                   int
	mu, merit, certificate float64
}

func newPatience(solver *selfdual.Solver) patience {
	return patience{mu: solver.Mu(), merit: math.Inf(1), certificate: math.Inf(1)}
}

func (p *patience) exhausted() bool { return p.idle >= mostIdle }

// note takes account of one step.
func (p *patience) note(mu, merit, certificate float64, couldSettle bool) {
	if couldSettle || p.certificate <= promising {
		p.idle += hurry
	} else {
		p.idle++
	}
	p.reward(&p.mu, mu, leastMu)
	p.reward(&p.merit, merit, leastMerit)
	p.reward(&p.certificate, certificate, leastMu)
}

func (p *patience) reward(record *float64, value, least float64) {
	if value < *record/2 && value > least {
		*record, p.idle = value, 0
	}
}

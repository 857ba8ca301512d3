package algorithms

import (
	"errors"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/message"
	"github.com/dikin/dikin/barriers"
)

// The choices of barrierParameter.
const (
	logBarrier         = "log"
	universalBarrier   = "universal"
	safeVolumetric     = "volumetric"
	observedVolumetric = "volumetric-observed"
)

// barrierParameter belongs to every method that needs a barrier and no cone.
var barrierParameter = Parameter{
	Name:    "barrier",
	Default: logBarrier,
	Meaning: "the rules' barrier, the universal one of a polygon, " +
		"or the volumetric one with its safe factor or the observed factor 1",
	Choices: []string{logBarrier, universalBarrier, safeVolumetric, observedVolumetric},
}

// withChosenBarrier replaces the form's barrier if the run's settings ask for that.
func (p preparation) withChosenBarrier(f *dense.Form) (*dense.Form, *Outcome) {
	choice := p.run.config.Value(barrierParameter.Name)
	if choice == "" || choice == logBarrier {
		return f, nil
	}
	chosen, err := barrierOfSet(f, choice)
	if err != nil {
		plain, _ := p.run.config.With(barrierParameter.Name + "=" + logBarrier)
		return nil, refusal(err.Error(), plain.String())
	}
	f = f.WithBarrier(chosen)
	p.run.unproved = f.Standing == barriers.Observed
	return f, nil
}

// barrierOfSet returns a barrier that depends on a form's set as a whole.
func barrierOfSet(f *dense.Form, choice string) (barriers.Barrier, error) {
	if f.A == nil || choice == universalBarrier && !f.IsPolyhedral() {
		return nil, errors.New(message.UniversalNeedsPolygon)
	}
	if choice == universalBarrier {
		return barriers.Universal(f.A, f.B, f.Interior)
	}
	cone, a, b := f.AsOneCone()
	switch {
	case cone == nil:
		return nil, errors.New(message.VolumetricNeedsCone)
	case choice == safeVolumetric:
		return barriers.SafeVolumetric(cone, a, b), nil
	}
	return barriers.Volumetric(cone, a, b), nil
}

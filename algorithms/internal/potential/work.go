package potential

import (
	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
)

// Step is what it takes to work a step out again.
type Step struct {
	From, To dense.Pair
	// Primal reports that the basic step moved x.
	Primal bool
}

// Work works a step out again, for the potential of the given weight. The searcher is nil
// for basic steps. It returns zeros if the run has been cancelled.
func (step Step) Work(weight float64, searcher *Searcher) facts.PrimalDualWork {
	f := step.From.Form
	view := shown.Of(f)
	from, to := Pair{f.At(step.From.U), step.From.Z}, Pair{f.At(step.To.U), step.To.Z}
	if from.X == nil || to.X == nil {
		return facts.PrimalDualWork{}
	}
	t := weight / from.Gap()
	newton := from.X.Newton(t)
	work := facts.PrimalDualWork{
		System:       shown.Newton(from.X, t),
		Z:            view.Dual(from.Z),
		T:            t,
		NewPoint:     view.Point(to.X.U),
		NewZ:         view.Dual(to.Z),
		Potential:    from.Potential(weight),
		NewPotential: to.Potential(weight),
	}
	if step.Primal {
		work.BasicX = f.User(from.X.Along(estimate.DampedLength(newton.Lambda), newton.E))
	} else {
		work.BasicZ = view.Dual(from.X.Dual(t, newton))
	}
	if searcher == nil {
		return work
	}
	along := searcher.Directions(from, t, newton)
	for i := range along.primal {
		work.Primal = append(work.Primal, view.Direction(along.primal[i]))
		work.Dual = append(work.Dual, view.Dual(along.dual[i]))
	}
	return work
}

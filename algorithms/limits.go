package algorithms

import "github.com/dikin/dikin/internal/text/words"

// The largest problem for the book's methods, which are dense. Bounds on single
// variables are not rows.
const denseVariables, denseRows = 2000, 5000

// tooLarge refuses a problem that the run's method would take hours over.
func (r *runner) tooLarge() *Outcome {
	if r.Config.Method == mehrotraMethod {
		return nil
	}
	rows := 0
	for _, c := range r.Problem.Constraints {
		if c.Linear != nil && len(c.Linear.Terms) > 1 {
			rows++
		}
	}
	var limit string
	switch {
	case len(r.Problem.Variables) > denseVariables:
		limit = words.Count(denseVariables, "variable")
	case rows > denseRows:
		limit = words.Count(denseRows, "row")
	default:
		return nil
	}
	return refusal(r.Config.Method.Name+" works on dense matrices and takes up to "+limit, "mehrotra")
}

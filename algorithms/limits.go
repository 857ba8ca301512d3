package algorithms

import "github.com/dikin/dikin/algorithms/internal/message"

// The largest problem for the book's methods, which are dense. Bounds on single
// variables are not rows.
const denseVariables, denseRows = 2000, 5000

// refuseIfTooLarge refuses a problem that a method would take hours over, or returns nil.
func refuseIfTooLarge(method *Method, p *Problem) *Outcome {
	if method.sparse {
		return nil
	}
	if len(p.Variables) > denseVariables {
		return refusal(message.TooLarge(method.Name, denseVariables, "variable"), generalSolver)
	}
	rows := 0
	for _, c := range p.Constraints {
		if c.Linear != nil && len(c.Linear.Terms) > 1 {
			rows++
		}
	}
	if rows > denseRows {
		return refusal(message.TooLarge(method.Name, denseRows, "row"), generalSolver)
	}
	return nil
}

package algorithms

import "fmt"

// tryFunctions calls each function of a valid problem once, and returns the first mistake
// that this shows: as a rule, an index beyond the slice that the function was given.
func (p *Problem) tryFunctions() error {
	n := len(p.Variables)
	x := make([]float64, n)
	if len(p.Start) == n {
		copy(x, p.Start)
	}
	if err := p.tryObjective(x); err != nil {
		return err
	}
	for i, c := range p.Constraints {
		if c.Linear != nil {
			continue
		}
		if failure := panicOf(func() { c.Slack(x) }); failure != nil {
			return malformed(fmt.Errorf("its Constraints[%d].Slack %w", i, failure))
		}
	}
	// The auxiliaries are only ever asked to complete a strictly feasible start.
	canBeLifted := p.Auxiliaries != nil && p.startError(p.Start) == nil
	if !canBeLifted {
		return nil
	}
	const margin = 0.5
	for i, auxiliary := range p.Auxiliaries {
		complete := func() { x = append(x, auxiliary(x, margin)) }
		if failure := panicOf(complete); failure != nil {
			return malformed(fmt.Errorf("its Auxiliaries[%d] %w", i, failure))
		}
	}
	return nil
}

// tryObjective covers the operator too.
func (p *Problem) tryObjective(x []float64) error {
	o, h := p.Objective, make([]float64, len(x))
	if o.Value != nil {
		if failure := panicOf(func() { o.Value(x) }); failure != nil {
			return malformed(fmt.Errorf("its Objective.Value %w", failure))
		}
	}
	if o.Smooth != nil {
		if failure := panicOf(func() { o.Smooth.Along(x, h) }); failure != nil {
			return malformed(fmt.Errorf("its Objective.Smooth.Along %w", failure))
		}
	}
	if p.Operator == nil {
		return nil
	}
	var value, rate []float64
	failure := panicOf(func() { value, rate = p.Operator.Along(x, h) })
	if failure != nil {
		return malformed(fmt.Errorf("its Operator.Along %w", failure))
	}
	if len(value) != len(x) || len(rate) != len(x) {
		const format = "its Operator.Along returns lengths %d and %d, but Variables has length %d"
		return malformed(fmt.Errorf(format, len(value), len(rate), len(x)))
	}
	return nil
}

// panicOf calls a function, and returns its panic as an error.
func panicOf(call func()) (failure error) {
	defer func() {
		if cause := recover(); cause != nil {
			failure = fmt.Errorf("panics: %v", cause)
		}
	}()
	call()
	return nil
}

package algorithms

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
)

// The mistakes here are a programmer's, so they are named in Go's terms.

// validate returns the first mistake in how a problem is put together, or nil.
func (p *Problem) validate() error {
	if len(p.Variables) == 0 {
		return malformed(errors.New("it has no Variables"))
	}
	for i, auxiliary := range p.Auxiliaries {
		if auxiliary == nil {
			return malformed(fmt.Errorf("its Auxiliaries[%d] is nil", i))
		}
	}
	if p.Operator != nil && p.Operator.Along == nil {
		return malformed(errors.New("its Operator has no Along"))
	}
	n := sizes{variables: len(p.Variables), coordinates: len(p.Variables) + len(p.Auxiliaries)}
	if err := n.objective(p.Objective); err != nil {
		return malformed(fmt.Errorf("its Objective%w", err))
	}
	for i, c := range p.Constraints {
		if err := n.constraint(c); err != nil {
			return malformed(fmt.Errorf("its Constraints[%d]%w", i, err))
		}
	}
	return nil
}

func malformed(mistake error) error { return fmt.Errorf("the Problem is malformed: %w", mistake) }

// sizes are the numbers of things that an index may name. The errors of its methods
// continue the name of what was passed to them, as in ".Linear.Terms[2] has the index 7".
type sizes struct{ variables, coordinates int }

func (n sizes) objective(o Objective) error {
	// Without a Value, the objective is evaluated from the variables alone.
	evaluated := n.coordinates
	if o.Value == nil {
		evaluated = n.variables
	}
	isAuxiliary := func(t Term) bool { return t.Index >= n.variables && t.Index < n.coordinates }
	switch {
	case o.Value == nil && o.Ratios != nil:
		return errors.New(" has no Value, which it needs with Ratios")
	case o.Value == nil && slices.ContainsFunc(o.Linear.Terms, isAuxiliary):
		return errors.New(" has no Value, which it needs because Linear involves the Auxiliaries")
	case o.Smooth != nil && o.Smooth.Along == nil:
		return errors.New(".Smooth has no Along")
	case o.Ratios != nil && len(o.Ratios) == 0:
		return errors.New(".Ratios is empty but not nil")
	}
	if err := validateAffine(o.Linear, evaluated); err != nil {
		return fmt.Errorf(".Linear%w", err)
	}
	if err := n.row(o.Rest); err != nil {
		return fmt.Errorf(".Rest%w", err)
	}
	return cmp.Or(
		validateEach("Quadratic", o.Quadratic, func(p Product) error { return validateProduct(p, evaluated) }),
		validateEach("Squares", o.Squares, n.row),
		validateEach("Blocks", o.Blocks, n.block),
		validateEach("Ratios", o.Ratios, n.ratio),
	)
}

func (n sizes) constraint(c Constraint) error {
	switch {
	case c.Linear != nil:
		if err := validateAffine(*c.Linear, n.variables); err != nil {
			return fmt.Errorf(".Linear%w", err)
		}
	case c.Equality:
		return errors.New(" is an Equality but has no Linear")
	case c.Slack == nil:
		return errors.New(" has neither Linear nor Slack")
	case len(c.Blocks) == 0:
		return errors.New(" has a Slack but no Blocks, so no method could see it")
	}
	return validateEach("Blocks", c.Blocks, n.block)
}

func (n sizes) block(b Block) error {
	if b.Cone == nil && b.Barrier == nil {
		return errors.New(" has neither a Cone nor a Barrier")
	}
	return cmp.Or(n.rowsOf("ConeRows", b.ConeRows, b.Cone), n.rowsOf("BarrierRows", b.BarrierRows, b.Barrier))
}

func (n sizes) ratio(r Ratio) error {
	if r.Cone == nil {
		return errors.New(" has no Cone")
	}
	if len(r.Top) == 0 {
		return errors.New(" has no Top")
	}
	return cmp.Or(n.rowsOf("Top", r.Top, r.Cone), n.rowsOf("Bottom", r.Bottom, r.Cone))
}

// rowsOf validates the rows that feed a set, unless that is nil or asks for nothing.
func (n sizes) rowsOf(field string, rows []Affine, set barriers.Barrier) error {
	switch {
	case set == nil, set == barriers.Orthant(0) && len(rows) == 0:
		return nil
	case set.Dim() < 1 || set.Theta() <= 0:
		return fmt.Errorf(".%s belongs to a set of dimension %d with the parameter %v", field, set.Dim(), set.Theta())
	case len(rows) != set.Dim():
		return fmt.Errorf(".%s has length %d, but its set has dimension %d", field, len(rows), set.Dim())
	}
	return validateEach(field, rows, n.row)
}

func (n sizes) row(a Affine) error { return validateAffine(a, n.coordinates) }

func validateAffine(a Affine, size int) error {
	if !linalg.Finite(a.Constant, a.Loosening) {
		return errors.New(" has a Constant or a Loosening that is not finite")
	}
	return validateEach("Terms", a.Terms, func(t Term) error { return validateTerm(t.Index, t.Coefficient, size) })
}

func validateProduct(p Product, size int) error {
	return cmp.Or(validateTerm(p.I, p.Coefficient, size), validateTerm(p.J, p.Coefficient, size))
}

func validateTerm(index int, coefficient float64, size int) error {
	if index < 0 || index >= size {
		return fmt.Errorf(" has the index %d, which is not from 0 to %d", index, size-1)
	}
	if !linalg.Finite(coefficient) {
		return fmt.Errorf(" has the Coefficient %v", coefficient)
	}
	return nil
}

func validateEach[T any](field string, entries []T, validate func(T) error) error {
	for i, entry := range entries {
		if err := validate(entry); err != nil {
			return fmt.Errorf(".%s[%d]%w", field, i, err)
		}
	}
	return nil
}

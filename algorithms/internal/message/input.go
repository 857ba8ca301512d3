package message

import (
	"errors"
	"fmt"

	"github.com/dikin/dikin/internal/text/words"
)

// The mistakes in a method's name and settings.

// NoSuchMethod lists the methods, or suggests the nearest.
func NoSuchMethod(name string, known []string) error {
	hint := words.Suggest(name, known, "the methods are "+words.List(known, "and"))
	return fmt.Errorf("there is no method %q; %s", name, hint)
}

// NoSuchParameter lists a method's parameters, or suggests the nearest.
func NoSuchParameter(method, name string, known []string) error {
	otherwise := "it has none"
	if known != nil {
		otherwise = "it has " + words.List(known, "and")
	}
	return fmt.Errorf("%s has no parameter %q; %s", method, name, words.Suggest(name, known, otherwise))
}

// NoValue shows how a setting is written.
func NoValue(setting, name, example string) error {
	return fmt.Errorf("the setting %q needs a value, as in %s=%s", setting, name, example)
}

// NoSuchChoice lists a parameter's choices, or suggests the nearest.
func NoSuchChoice(name, value string, choices []string) error {
	hint := words.Suggest(value, choices, "it is "+words.List(choices, "or"))
	return fmt.Errorf("%s cannot be %q; %s", name, value, hint)
}

// OutOfRange says which numbers a parameter accepts.
func OutOfRange(name, accepted, value string) error {
	return fmt.Errorf("%s must be %s, not %q", name, accepted, value)
}

// The mistakes in a start that involve no constraint.
var (
	ErrStartIncomplete       = errors.New("the start needs a finite value for every variable")
	ErrStartOutsideObjective = errors.New("the start is outside the domain of the objective")
)

// StartMisses is for an equality.
func StartMisses(label string, by float64) error {
	return fmt.Errorf("the start misses the equality %s by %s", label, words.Number(by))
}

// StartOnBoundary is for an inequality that binds.
func StartOnBoundary(label string) error {
	return fmt.Errorf("the start lies on the boundary of %s, and the methods need a point strictly inside", label)
}

// StartViolates is for an inequality that is false.
func StartViolates(label string, by float64) error {
	return fmt.Errorf("the start is outside the feasible set: it violates %s by %s", label, words.Number(by))
}

// StartOutsideDomain is for a constraint that has no value there.
func StartOutsideDomain(label string) error {
	return fmt.Errorf("the start is outside the domain of %s", label)
}

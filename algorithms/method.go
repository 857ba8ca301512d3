package algorithms

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/text/words"
)

// Method declares an algorithm. Flags, editors and tables are all made from
// these declarations.
type Method struct {
	Name string
	// Section is where the book has it, and empty for a method outside its theory.
	Section string
	Summary string
	Needs   string
	// Growth is the power of ϑ in the theorem's bound on the steps, or 0 if there is none.
	Growth     float64
	Parameters []Parameter
	// Faster, if not empty, is a setting that takes far fewer steps, as a rule
	// outside the theorem.
	Faster string
	// Rivals, if not nil, names the configs that are worth comparing it with, in
	// place of the general methods.
	Rivals []string

	run func(*runner) *Outcome
}

// Parameter declares one setting of a method.
type Parameter struct {
	Name    string
	Meaning string
	// Default is "auto" where the method works the value out.
	Default string
	// Choices lists the values of a parameter that is not a number.
	Choices []string
	// Legal is the range that the theorem covers. Numbers beyond it are
	// accepted wherever the iteration is still defined.
	Legal string

	accepted interval
}

// auto is the value of a parameter that the method works out.
const auto = "auto"

// interval is open, except that closed includes its lower end.
type interval struct {
	low, high float64
	closed    bool
}

func above(low float64) interval         { return interval{low: low, high: math.Inf(1)} }
func between(low, high float64) interval { return interval{low: low, high: high} }

func (i interval) contains(v float64) bool {
	return (v > i.low || i.closed && v == i.low) && v < i.high
}

func (i interval) String() string {
	switch {
	case math.IsInf(i.low, -1):
		return "a finite number"
	case i.closed:
		return sentence("a number of at least %s", i.low)
	case math.IsInf(i.high, 1):
		return sentence("a number above %s", i.low)
	}
	return sentence("a number between %s and %s", i.low, i.high)
}

// Methods lists every method, in the order of the book.
func Methods() []*Method {
	return []*Method{
		newtonMethod, shortStepMethod, longStepMethod, centersMethod, dualTrajectoriesMethod, primalTrajectoriesMethod,
		karmarkarMethod, projectiveMethod, primalDualMethod,
		inscribedEllipsoidMethod, operatorNewtonMethod, operatorPathMethod, rankOneMethod, multistepMethod, conjugateGradientMethod,
		affineScalingMethod, mehrotraMethod,
	}
}

// Config is a method with its settings.
type Config struct {
	Method *Method
	values []string // by parameter; empty for the default
}

// ParseConfig reads a method's name and any settings after it, as in
// "long-step:kappa=100:search=backtracking".
func ParseConfig(text string) (Config, error) {
	parts := strings.Split(text, ":")
	name := strings.ToLower(strings.TrimSpace(parts[0]))
	var names []string
	for _, method := range Methods() {
		if method.Name == name {
			return Config{Method: method}.With(parts[1:]...)
		}
		names = append(names, method.Name)
	}
	return Config{}, fmt.Errorf("there is no method %q; %s", name,
		words.Suggest(name, names, "the methods are "+words.List(names, "and")))
}

// With returns the config with further settings, each of the form "name=value".
func (c Config) With(settings ...string) (Config, error) {
	values := make([]string, len(c.Method.Parameters))
	copy(values, c.values)
	for _, setting := range settings {
		name, value, found := strings.Cut(strings.ToLower(setting), "=")
		at, err := c.Method.find(strings.TrimSpace(name))
		if err != nil {
			return c, err
		}
		parameter := c.Method.Parameters[at]
		if !found {
			return c, fmt.Errorf("the setting %q needs a value, as in %s=%s", setting, parameter.Name, parameter.Default)
		}
		if values[at], err = parameter.read(strings.TrimSpace(value)); err != nil {
			return c, err
		}
	}
	return Config{c.Method, values}, nil
}

func (m *Method) find(name string) (int, error) {
	var names []string
	for at, parameter := range m.Parameters {
		if parameter.Name == name {
			return at, nil
		}
		names = append(names, parameter.Name)
	}
	known := "it has none"
	if names != nil {
		known = "it has " + words.List(names, "and")
	}
	return 0, fmt.Errorf("%s has no parameter %q; %s", m.Name, name, words.Suggest(name, names, known))
}

// read validates a value, and returns "" for the default.
func (p Parameter) read(value string) (string, error) {
	switch number, err := strconv.ParseFloat(value, 64); {
	case value == p.Default:
		return "", nil
	case slices.Contains(p.Choices, value), p.Choices == nil && err == nil && p.accepted.contains(number):
		return value, nil
	case p.Choices != nil:
		return "", fmt.Errorf("%s cannot be %q; %s", p.Name, value, words.Suggest(value, p.Choices, "it is "+words.List(p.Choices, "or")))
	}
	return "", fmt.Errorf("%s must be %s, not %q", p.Name, p.accepted, value)
}

// Value returns the setting of a parameter, or "" if the method has no such parameter.
func (c Config) Value(name string) string {
	for at, parameter := range c.Method.Parameters {
		if parameter.Name == name {
			if c.values != nil && c.values[at] != "" {
				return c.values[at]
			}
			return parameter.Default
		}
	}
	return ""
}

// number returns a numeric setting, or otherwise if it is "auto".
func (c Config) number(name string, otherwise ...float64) float64 {
	v, err := strconv.ParseFloat(c.Value(name), 64)
	if err != nil {
		return otherwise[0]
	}
	return v
}

// String is the text that ParseConfig reads, without the defaults.
func (c Config) String() string {
	parts := []string{c.Method.Name}
	for at, value := range c.values {
		if value != "" {
			parts = append(parts, c.Method.Parameters[at].Name+"="+value)
		}
	}
	return strings.Join(parts, ":")
}

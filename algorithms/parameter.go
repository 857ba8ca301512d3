package algorithms

import (
	"math"
	"slices"
	"strconv"

	"github.com/dikin/dikin/algorithms/internal/message"
)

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

// read validates a value, and returns "" for the default.
func (p Parameter) read(value string) (string, error) {
	switch {
	case value == p.Default:
		return "", nil
	case slices.Contains(p.Choices, value):
		return value, nil
	case p.Choices != nil:
		return "", message.NoSuchChoice(p.Name, value, p.Choices)
	}
	number, err := strconv.ParseFloat(value, 64)
	if err != nil || !p.accepted.contains(number) {
		return "", message.OutOfRange(p.Name, p.accepted.String(), value)
	}
	return value, nil
}

// interval is open, except that closed includes its lower end.
type interval struct {
	low, high float64
	closed    bool
}

func above(low float64) interval          { return interval{low: low, high: math.Inf(1)} }
func between(low, high float64) interval  { return interval{low: low, high: high} }
func halfOpen(low, high float64) interval { return interval{low: low, high: high, closed: true} }

func (i interval) contains(v float64) bool {
	return (v > i.low || i.closed && v == i.low) && v < i.high
}

func (i interval) String() string {
	switch {
	case math.IsInf(i.low, -1):
		return "a finite number"
	case i.closed:
		return message.With("a number of at least %s and below %s", i.low, i.high)
	case math.IsInf(i.high, 1):
		return message.With("a number above %s", i.low)
	}
	return message.With("a number between %s and %s", i.low, i.high)
}

// heaviestWeight is the largest t, or 1/t, that a method takes. Its square is still far
// from overflow.
const heaviestWeight = 1e100

// stepsParameter chooses between the book's basic and large steps.
var stepsParameter = Parameter{
	Name: "steps", Default: "basic", Choices: []string{"basic", "large"},
	Meaning: "the step that the theorem needs, or a line search on the potential",
}

func (c Config) takesLargeSteps() bool { return c.Value("steps") == "large" }

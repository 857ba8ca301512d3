package algorithms

// lineSearch minimises a potential along a ray, given where it is defined and
// its slope there. It stops at 99% of the range, because a line through the
// optimum has no minimiser.
func lineSearch(defined func(alpha float64) bool, slope func(alpha float64) float64) float64 {
	inside, end := 0.0, 1.0
	for defined(end) && end < 1e12 {
		inside, end = end, 2*end
	}
	most := 0.99 * bisect(inside, end, defined)
	if slope(most) <= 0 {
		return most
	}
	return bisect(0, most, func(alpha float64) bool { return slope(alpha) < 0 })
}

// stepsParameter chooses between the book's basic and large steps.
var stepsParameter = Parameter{Name: "steps", Default: "basic",
	Meaning: "the step that the theorem needs, or a line search on the potential", Choices: []string{"basic", "large"}}

func (c Config) takesLargeSteps() bool { return c.Value("steps") == "large" }

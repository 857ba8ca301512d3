package explain

import "github.com/dikin/dikin/internal/math/facts"

// found is an opening that differs from the zero one, and foundStart is what it says.
var found = facts.Opening{Found: true}

const foundStart = "The run starts at …the set-up found. "

var setUpExamples = []example{
	{
		"a run without a step", facts.NoStep{},
		"The run ends before its first step.", []string{dikin},
	},
	{
		"a step out of the domain", facts.LeftDomain{Cause: "it went 100% too far"},
		"It went 100% too far.", []string{dikin},
	},
	{
		"a relaxed point", facts.Relaxed{Share: 0.123456},
		"No start was given. …share r = 0.1235 …reaches r = 0.",
		[]string{"ellipsoid 71: Dikin r=1, inside the relaxed set"},
	},
	{
		"a given start with a ball", facts.AffineStart{Opening: facts.Opening{Ball: &facts.Ball{Radius: 2e7}}},
		"The run starts here. …unbounded, so a ball of radius 2e7 was added ….", []string{dikin, bestPoint},
	},
}

package formats_test

import (
	"math"
	"strings"
	"testing"

	"github.com/dikin/dikin/scenarios/internal/formats"
)

// cbf takes the sections after VER, with a slash for each line end.
func cbf(sections ...string) string {
	return strings.ReplaceAll("VER/3/"+strings.Join(sections, "/"), "/", "\n")
}

// inOneCone optimises one of three variables in a cone. The other two are fixed at 2 and 8, in their order.
func inOneCone(weights, cone, sense string, free int) string {
	fixed := [...]string{"0 1 1/1 2 1", "0 0 1/1 2 1", "0 0 1/1 1 1"}[free]
	cost := [...]string{"0 1", "1 1", "2 1"}[free]
	return cbf("OBJSENSE/"+sense, weights, "VAR/3 1/"+cone+" 3", "CON/2 1/L= 2",
		"OBJACOORD/1/"+cost, "ACOORD/2/"+fixed, "BCOORD/2/0 -2/1 -8")
}

func TestCBFCones(t *testing.T) {
	const weights, dualWeights = "POWCONES/1 2/2/1/3", "POW*CONES/1 2/2/1/3"
	checkReadings(t, formats.CBF, []reading{
		{name: "second-order", text: inOneCone("", "Q", "MIN", 0), optimum: new(math.Hypot(2, 8))},
		{name: "rotated", text: inOneCone("", "QR", "MAX", 2), optimum: new(math.Sqrt(2 * 2 * 8))},
		{name: "exponential", text: inOneCone("", "EXP", "MAX", 2), optimum: new(8 * math.Log(2.0/8))},
		// The dual cone is x0 ≥ −x2·exp(x1/x2 − 1) with x2 ≤ 0.
		{
			name: "dual exponential",
			text: cbf("OBJSENSE/MIN", "VAR/3 1/EXP* 3", "CON/2 1/L= 2",
				"OBJACOORD/1/0 1", "ACOORD/2/0 1 1/1 2 1", "BCOORD/2/0 -1/1 2"),
			optimum: new(2 * math.Exp(-0.5-1)),
		},
		{
			name:    "power",
			text:    inOneCone(weights, "@0:POW", "MAX", 2),
			optimum: new(math.Pow(2, 0.25) * math.Pow(8, 0.75)),
		},
		{
			name:    "dual power",
			text:    inOneCone(dualWeights, "@0:POW*", "MAX", 2),
			optimum: new(math.Pow(2/0.25, 0.25) * math.Pow(8/0.75, 0.75)),
		},
		{
			name: "the other cone's weights", text: inOneCone(weights, "@0:POW*", "MAX", 2),
			refusal: "POW*CONES lists no",
		},
		{name: "three weights", text: inOneCone("POWCONES/1 3/3/1/1/1", "@0:POW", "MAX", 2), refusal: "two weights"},
		{name: "an unknown cone", text: inOneCone("", "SVECPSD", "MAX", 2), refusal: `no cone "SVECPSD"`},
		// Both give an eigenvalue of [2 1; 1 2], which has 1 and 3.
		{
			name: "a matrix variable",
			text: cbf("OBJSENSE/MAX", "PSDVAR/1/2", "CON/1 1/L= 1", "OBJFCOORD/3/0 0 0 2/0 1 0 1/0 1 1 2",
				"FCOORD/2/0 0 0 0 1/0 0 1 1 1", "BCOORD/1/0 -1"),
			optimum: new(3.0),
		},
		{
			name: "a matrix inequality",
			text: cbf("OBJSENSE/MAX", "VAR/1 1/F 1", "PSDCON/1/2", "OBJACOORD/1/0 1",
				"HCOORD/2/0 0 0 0 -1/0 0 1 1 -1", "DCOORD/3/0 0 0 2/0 0 1 1/0 1 1 2"),
			optimum: new(1.0),
		},
		{name: "a weight of zero", text: inOneCone("POWCONES/1 2/2/0/1", "@0:POW", "MAX", 2), refusal: "must be positive"},
		{name: "unequal weights", text: inOneCone("POWCONES/1 2/2/100/1e-5", "@0:POW", "MAX", 2), refusal: "too unequal"},
		{name: "a wrong total", text: inOneCone("POWCONES/1 3/2/1/3", "@0:POW", "MAX", 2), warning: `2 weights in all, not "3"`},
		{name: "a cone past the list", text: inOneCone(weights, "@1:POW", "MAX", 2), refusal: "POWCONES lists no"},
		{name: "no reference", text: inOneCone(weights, "0:POW", "MAX", 2), refusal: "POWCONES lists no"},
		{name: "a short cone", text: cbf("OBJSENSE/MIN/VAR/2 1/EXP 2"), refusal: `no cone "EXP" of size 2`},
		{name: "a negative reference", text: inOneCone(weights, "@-1:POW", "MAX", 2), refusal: "POWCONES lists no"},
		{name: "a reference by name", text: inOneCone(weights, "@a:POW", "MAX", 2), refusal: "POWCONES lists no"},
	})
}

func TestCBFSections(t *testing.T) {
	const head = "OBJSENSE/MAX/VAR/2 2/L+ 1/F 1/CON/2 2/L- 1/L= 1"
	const costs = "OBJACOORD/1/1 3 # a remark/OBJBCOORD/7"
	const rows = "ACOORD/3/0 0 1/0 1 2/1 1 5/BCOORD/1/0 -4"
	const want = "max 3 x1 +7; row 0: -1 x0 -2 x1 >= -4; row 1: 5 x1 = 0; cone of x0: 1 x0 >= 0"
	checkReadings(t, formats.CBF, []reading{
		{name: "linear", text: cbf(head, costs, rows), want: want},
		{name: "a sequence", text: cbf(head, costs, rows, "CHANGE/BCOORD/1/0 1"), want: want, warning: "first problem"},
		{name: "cut between sections", text: cbf(head, costs), warning: "cut short"},
		{name: "cut in a section", text: cbf(head, "ACOORD/2/0 0 1"), refusal: "cut short"},
		{name: "a count too low", text: cbf(head, "ACOORD/1/0 0 1/0 1 2"), refusal: "check the count"},
		{name: "an entry twice", text: cbf(head, "ACOORD/2/0 0 1/0 0 1"), refusal: "given twice"},
		{name: "a section twice", text: cbf(head, rows, "BCOORD/1/1 1"), refusal: "BCOORD is given twice"},
		{name: "text after a keyword", text: cbf("OBJSENSE MAX/MIN"), refusal: "stands alone"},
		{name: "an index past the end", text: cbf(head, "ACOORD/1/2 0 1"), refusal: "from 0 to 1"},
		{name: "sizes that do not add up", text: cbf("OBJSENSE/MIN/VAR/3 1/F 2"), refusal: "do not add up"},
		{name: "no sense", text: cbf("VAR/1 1/F 1"), refusal: "OBJSENSE"},
		{name: "a wrong sense", text: cbf("OBJSENSE/UP"), refusal: `MAX or MIN, not "UP"`},
		{name: "no version", text: "OBJSENSE\nMIN", refusal: "starts with VER"},
		{name: "no variables", text: cbf("OBJSENSE/MIN"), refusal: "no variables"},
		{name: "a field too few", text: cbf(head, "ACOORD/1/0 1"), refusal: "should have 3 fields"},
		{name: "half an index", text: cbf(head, "ACOORD/1/0.5 0 1"), refusal: "whole number"},
		{name: "a negative index", text: cbf(head, "ACOORD/1/-1 0 1"), refusal: "from 0 to 1"},
		{name: "an infinite coefficient", text: cbf(head, "ACOORD/1/0 0 1e30"), refusal: "too large for a coefficient"},
		{name: "an undeclared matrix", text: cbf(head, "OBJFCOORD/1/0 0 0 1"), refusal: "no matrix variable has been"},
		{name: "an integer", text: cbf(head, "INT/1/1"), refusal: "x1 must be integer"},
		{name: "an empty inequality", text: cbf("OBJSENSE/MIN/VAR/1 1/F 1/PSDCON/1/2"), warning: "PSDCON has no"},
		{
			name: "a cone of one variable", text: cbf("OBJSENSE/MIN/VAR/2 2/F 1/Q 1"),
			want: "min ; cone of x1: 1 x1 >= 0",
		},
		{
			// An entry off the diagonal counts twice in an inner product, in whichever triangle it stands.
			name: "matrix variables before the scalars",
			text: cbf("OBJSENSE/MIN/PSDVAR/2/1/2/VAR/1 1/L- 1/CON/1 1/L+ 1", "OBJFCOORD/2/0 0 0 3/1 0 1 4",
				"OBJACOORD/1/0 5/FCOORD/2/0 1 1 0 6/0 1 1 1 7"),
			want: "min 3 X0[0,0] +8 X1[1,0] +5 x0; row 0: 12 X1[1,0] +7 X1[1,1] >= 0; cone of x0: -1 x0 >= 0; " +
				"X0 >= 0: 1 X0[0,0] >= 0; X1 >= 0: curved",
		},
		{
			name: "matrix inequalities before the rows",
			text: cbf("OBJSENSE/MIN/VAR/1 1/F 1/PSDCON/2/2/1/CON/1 1/L+ 1",
				"HCOORD/1/1 0 0 0 2/DCOORD/1/1 0 0 -3/ACOORD/1/0 0 4"),
			want: "min ; row 0: 4 x0 >= 0; matrix 1: 2 x0 >= 3; matrix 0: curved",
		},
	})
}

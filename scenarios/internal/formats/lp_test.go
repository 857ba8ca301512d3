package formats_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dikin/dikin/scenarios/internal/formats"
)

// constrained is min x + 2y, with some lines after Subject To.
func constrained(lines string) string {
	return "Minimize\n cost: x + 2 y\nSubject To\n" + lines + "\nEnd\n"
}

// withRows is what constrained gives, where the bounds are the defaults.
func withRows(rows string) string { return "min 1 x +2 y; " + rows + "; x >= 0; y >= 0" }

func TestLPConstraints(t *testing.T) {
	difference := withRows("c1: 3 x -1 y >= 2")
	ranged := withRows("r.low: 1 x +1 y >= 2; r.high: -1 x -1 y >= -3")
	checkReadings(t, formats.LP, []reading{
		{name: "plain", text: constrained(" 3x - y >= 2"), want: difference},
		{name: "terms that add up", text: constrained(" x + 1 - y\n + 2 x => 3 \\ a remark"), want: difference},
		{name: "the value first", text: constrained(" 2 <= 3 x - y"), want: difference},
		{name: "typeset", text: constrained(" 3·x − y ≥ 2"), want: difference},
		{name: "a times sign and a dash", text: constrained(" 3 × x — y ⩾ 2"), want: difference},
		{name: "a dash between names", text: constrained(" 3x–y >= 2"), want: difference, warning: "minus sign"},
		{name: "a range", text: constrained(" r: 2 <= x + y <= 3"), want: ranged},
		{name: "a range over lines", text: constrained(" r: 2 <= x\n    + y <= 3"), want: ranged},
		{
			name: "a range without an indent", text: constrained(" r: 2 <= x\n + y <= 3"),
			want: ranged, warning: "continuing",
		},
		{name: "a range or two rows", text: constrained(" 2 <= x + y\n - x + y <= 3"), refusal: "another constraint"},
		{
			name: "values first on two lines", text: constrained(" 2 <= x\n -3 <= y"),
			want: withRows("c1: 1 x >= 2; c2: 1 y >= -3"),
		},
		{name: "a range both ways", text: constrained(" 2 <= x >= 3"), refusal: "a range reads"},
		{name: "a variable on the right", text: constrained(" x >= 2 y"), refusal: "ends with one number"},
		{
			name: "a label twice", text: constrained(" r: x >= 1\n r: y >= 1"),
			want: withRows("r: 1 x >= 1; r (1): 1 y >= 1"),
		},
		{name: "an indicator", text: constrained(" r: y = 1 -> x >= 2"), refusal: "indicator constraints"},
		{
			name: "a huge side", text: constrained(" x <= 1e20\n y >= 1"),
			want: withRows("c2: 1 y >= 1"), warning: "infinite",
		},
	})
}

func TestLPSections(t *testing.T) {
	two := withRows("a: 1 x >= 1; b: 1 y >= 3")
	checkReadings(t, formats.LP, []reading{
		{name: "lazy constraints", text: constrained(" a: x >= 1\nLazy Constraints\n b: y >= 3"), want: two},
		{name: "user cuts", text: constrained(" a: x >= 1\nUser Cuts\n b: y >= 3"), want: two, warning: "user cuts"},
		{name: "an empty section", text: constrained(" a: x >= 1\n b: y >= 3\nsemi-continuous"), want: two},
		{name: "semi-continuous", text: constrained("Semi-Continuous\n x"), refusal: "not convex"},
		{
			name: "general constraints", text: constrained("General Constraints\n g: x = ABS ( y )"),
			refusal: "extension",
		},
		{name: "an unknown section", text: constrained("Cuts\n - x >= -1"), warning: `"Cuts" stands alone`},
		{name: "text after the end", text: constrained("") + "x >= 1\n", warning: "follows End"},
		{name: "no end", text: "max x\nst x <= 1", want: "max 1 x; c1: -1 x >= -1; x >= 0", warning: "no End"},
		{
			name: "GLPK's constant", text: "min\n x\n\\* constant term = 5 *\\\nend",
			want: "min 1 x; x >= 0", warning: "constant",
		},
		{
			name: "products", text: "max\n - [ 2 x^2 + 2 x * y + 4 y ^ 2 ]/2 + 7\nend",
			want: "max -1 x*x -1 x*y -2 y*y +7; x >= 0; y >= 0",
		},
		{name: "products that are not halved", text: "min\n [ x^2 ]\nend", refusal: "lack / 2"},
		{name: "a cube", text: "min\n [ x^3 ] / 2\nend", refusal: `"3" stands where`},
		{name: "only comments", text: "\\ nothing\n", refusal: "empty"},
	})
}

func TestLPBounds(t *testing.T) {
	bounded := func(lines string) string { return constrained("Bounds\n" + lines) }
	ofX := func(bounds string) string { return "min 1 x +2 y" + bounds + "; y >= 0" }
	checkReadings(t, formats.LP, []reading{
		{name: "free", text: bounded(" x Free"), want: ofX("")},
		{name: "two sides", text: bounded(" 2 >= x >= -1"), want: ofX("; x >= -1; x <= 2")},
		{name: "infinity", text: bounded(" -inf <= x <= +Infinity"), want: ofX("")},
		{name: "fixed", text: bounded(" x = 2"), want: ofX("; x = 2")},
		{name: "1e20", text: bounded(" x >= -1e20"), want: ofX(""), warning: "taken as infinite"},
		{
			name: "a negative upper", text: bounded(" x <= -2"),
			want: ofX("; x >= 0; x <= -2"), warning: "negative upper",
		},
		{name: "a misspelt name", text: bounded(" X <= 1"), warning: `"X" is in neither`},
		{name: "a multiple", text: bounded(" x <= 2 y >= 1"), warning: "begins another bound"},
		{
			name: "binary", text: constrained("Binaries\n x"), relax: true,
			want: ofX("; x >= 0; x <= 1"), warning: "integrality",
		},
	})
}

func TestLPNames(t *testing.T) {
	var readings []reading
	// The format allows all of !"#$%&()/,.;?@_`'{}|~ in a name, and GLPK writes them.
	for _, name := range strings.Fields("J&,1IOBE M012T1( km/h a,b ~r_1 x(1,'a') x[1,-2] a?@#$% end max") {
		readings = append(readings, reading{
			name: name,
			text: fmt.Sprintf("min\n + 2 %s\nst\n %[1]s >= 3\nend", name),
			want: fmt.Sprintf("min 2 %s; c1: 1 %[1]s >= 3; %[1]s >= 0", name),
		})
	}
	for _, formula := range []string{"x/2", "x/y", "sqrt(x)", "2 (x + y)", "x÷2", "½x"} {
		text := constrained(formula + " >= 1")
		readings = append(readings, reading{name: formula, text: text, warning: "name of one variable"})
	}
	checkReadings(t, formats.LP, append(readings,
		reading{name: "a fraction", text: constrained(" 1/2 x >= 1"), refusal: "coefficient and a name"},
		reading{name: "a square", text: constrained(" x² >= 1"), refusal: "[ x^2 ]"},
		reading{name: "an exponent or a name", text: constrained(" e1 + 2e1 >= 1"), warning: "read as a number"},
		reading{name: "a control character", text: constrained(" x\a >= 1"), warning: "invisible characters"},
	))
}

func TestWarningsThatAreNotShownAreCounted(t *testing.T) {
	var bounds strings.Builder
	for i := range 12 {
		fmt.Fprintf(&bounds, " z%d <= 1\n", i)
	}
	flood := constrained("Bounds\n" + bounds.String() + " x <= -1")
	checkReadings(t, formats.LP, []reading{
		{name: "the rest of their kind", text: flood, warning: "file: and 7 more warnings"},
		{name: "another kind after them", text: flood, warning: `file:17: "x" has a negative upper bound`},
	})
}

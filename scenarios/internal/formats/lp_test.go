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
		{name: "the greater value first", text: constrained(" 3 >= x + y >= 2"), want: strings.ReplaceAll(ranged, "r.", "c1.")},
		{name: "equalities", text: constrained(" 2 = x\n y == 3"), want: withRows("c1: 1 x = 2; c2: 1 y = 3")},
		{name: "signs that multiply", text: constrained(" - - 3 * x + - y > 2"), want: difference},
		{name: "a constant on the left", text: constrained(" x + 5 <= 7"), want: withRows("c1: -1 x >= -2")},
		{name: "an empty row", text: constrained(" r: >= -2"), want: withRows("r:  >= -2")},
		{name: "a number as a label", text: constrained(" 7: x >= 1"), want: withRows("7: 1 x >= 1")},
		{name: "a dash in a label", text: constrained(" a–b: x >= 1"), want: withRows("a–b: 1 x >= 1")},
		{name: "two on a line", text: constrained(" x >= 1 b: y >= 2"), want: withRows("c1: 1 x >= 1; b: 1 y >= 2")},
		{name: "an equality in a range", text: constrained(" 2 <= x = 3"), refusal: "a range reads"},
		{name: "a labelled range or two rows", text: constrained(" r: 2 <= x\n - x <= 3"), refusal: "another constraint"},
		{name: "no relation", text: constrained(" x + y"), refusal: "+, -, <=, >= or ="},
		{name: "no left side", text: constrained(" >= 2"), refusal: "where a variable should"},
		{name: "no right side", text: constrained(" x >= y"), refusal: "where a number should"},
		{name: "a sign before nothing", text: constrained(" x + >= 2"), refusal: "where a variable should"},
		{name: "a bare square", text: constrained(" x^2 <= 2"), refusal: "stand in square brackets"},
		{name: "a linear term in brackets", text: constrained(" [ x + y^2 ] <= 2"), refusal: "^2 or * and a variable"},
		{name: "products without a sign", text: constrained(" [ x^2 y^2 ] <= 2"), refusal: "+, - or ]"},
		{name: "a huge equality", text: constrained(" x = 1e20"), want: withRows("c1: 1 x = 1e+20")},
		{name: "a range that ends a line with a sign", text: constrained(" r: 2 <= x +\n y <= 3"), want: ranged},
		{name: "a keyword as a label", text: constrained(" bounds: x >= 1"), want: withRows("bounds: 1 x >= 1")},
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
		{name: "no sense", text: "x + y\nend", refusal: "Minimize or Maximize"},
		{name: "cut in a row", text: "min x\nst\n x >=", refusal: "the file ends where a number should follow"},
		{name: "no Subject To", text: "min x\n y >= 1\nend", refusal: "+, - or Subject To"},
		{name: "colons", text: "Maximum:\n x\nsuch that:\n x <= 1\nend", want: "max 1 x; c1: -1 x >= -1; x >= 0"},
		{name: "a sign after st", text: "min x\nst - x >= -1\nend", want: "min 1 x; c1: -1 x >= -1; x >= 0"},
		{name: "integers", text: constrained("Generals\n x"), refusal: `"x" must be integer`},
		{name: "special ordered sets", text: constrained("SOS\n s: S1"), refusal: "not convex"},
		{name: "a free variable named end", text: "min\n 2 end\nbounds\n end free\nEND", want: "min 2 end"},
		{name: "a keyword and a name", text: "min\n 2 bounds\nbounds\nend", warning: "read as a keyword here"},
		{
			name: "a long expression", text: "min\n" + strings.Repeat(" + x - y\n", 30_000) + "end",
			want: "min 30000 x -30000 y; x >= 0; y >= 0",
		},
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
		{name: "a sum", text: bounded(" x <= 2 - 1 <= y"), warning: "is not part of the one before it"},
		{name: "twice", text: bounded(" x >= 1\n x >= 2"), want: ofX("; x >= 2"), warning: "lower bound already"},
		{name: "the same twice", text: bounded(" x >= 1\n x >= 1"), want: ofX("; x >= 1")},
		{name: "free and then bounded", text: bounded(" x free\n -1 <= x <= 2"), want: ofX("; x >= -1; x <= 2")},
		{name: "a negative range", text: bounded(" -3 <= x <= -2"), want: ofX("; x >= -3; x <= -2")},
		{name: "a sign on a new line", text: bounded(" x <= 2\n -1 <= x"), want: ofX("; x >= -1; x <= 2")},
		{name: "a number after a bound", text: bounded(" x <= 2 1 <= x"), want: ofX("; x >= 1; x <= 2")},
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
	for _, formula := range []string{"x/2", "x/y", "sqrt(x)", "2 (x + y)", "x÷2", "½x", "z;", "|z", "z/2"} {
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

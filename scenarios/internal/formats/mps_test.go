package formats_test

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/scenarios/internal/formats"
)

// smallMPS is min x + 2y with x + 3y ≤ 4, and more sections after RHS.
func smallMPS(more string) string {
	return "NAME\nROWS\n N cost\n L cap\nCOLUMNS\n x cost 1 cap 1\n y cost 2 cap 3\nRHS\n b cap 4\n" + more + "ENDATA\n"
}

func smallMPSWith(old, replacement string) string {
	return strings.Replace(smallMPS(""), old, replacement, 1)
}

const (
	smallCap     = "cap: -1 x -3 y >= -4"
	smallRows    = "min 1 x +2 y; " + smallCap
	nonnegative  = "; x >= 0; y >= 0"
	smallProblem = smallRows + nonnegative
)

func TestMPSSections(t *testing.T) {
	const maximized = "max 1 x +2 y; " + smallCap + nonnegative
	const glpk = "* Problem:    small\n* Format:     Free MPS\n"
	const withConstant = "min 1 x +2 y -5; " + smallCap + nonnegative
	twoGoals := strings.NewReplacer(" L cap\n", " N gain\n L cap\nOBJNAME\n gain\n", " y cost", " y gain")
	checkReadings(t, formats.MPS, []reading{
		{name: "plain", text: smallMPS(""), want: smallProblem},
		{name: "data in column 1", text: strings.ReplaceAll(smallMPS(""), "\n ", "\n"), want: smallProblem},
		{name: "an indented header", text: smallMPSWith("COLUMNS", " COLUMNS"), want: smallProblem},
		{name: "a sense on its line", text: smallMPSWith("ROWS", "OBJSENSE MAXIMIZE\nROWS"), want: maximized},
		{name: "a sense at the end", text: smallMPS("OBJSENSE\n MAX\n"), want: maximized},
		{name: "two senses", text: smallMPS("OBJSENSE\n MAX\n MIN\n"), refusal: "both MAX and MIN"},
		{name: "an empty sense", text: smallMPS("OBJSENSE\n"), want: smallProblem, warning: "no value"},
		{
			name: "PuLP's sense", text: "*SENSE:Maximize\n" + smallMPS(""),
			want: maximized, warning: "as this comment says",
		},
		{
			name: "PuLP's sense overruled", text: "*SENSE:Maximize\n" + smallMPS("OBJSENSE MIN\n"),
			want: smallProblem, warning: "despite this comment",
		},
		{name: "OBJNAME after ROWS", text: twoGoals.Replace(smallMPS("")), want: "min 2 y; " + smallCap + nonnegative},
		{name: "OBJNAME for a constraint", text: smallMPS("OBJNAME cap\n"), refusal: "no row of type N"},
		{name: "a constant", text: smallMPS(" b cost 5\n"), want: withConstant},
		{name: "GLPK's heading", text: glpk + smallMPS(""), want: smallProblem},
		{name: "GLPK's constant", text: glpk + smallMPS(" b cost 5\n"), want: withConstant, warning: "other sign"},
		{name: "lazy rows", text: smallMPSWith(" L cap", "LAZYCONS\n L cap"), want: smallProblem},
		{name: "user cuts", text: smallMPSWith(" L cap", "USERCUTS\n L cap"), want: smallProblem, warning: "user cuts"},
		{
			name: "a second set", text: smallMPS(" c cap 9\n cost 9\n"),
			want: smallProblem, warning: "file:11: only the first",
		},
		{name: "an infinite side", text: smallMPSWith("cap 4", "cap 1e30"), want: "min 1 x +2 y" + nonnegative},
		{name: "two problems", text: smallMPS("NAME other\n"), refusal: "a second NAME"},
		{name: "a side twice", text: smallMPS(" b cap 9\n"), refusal: `gives "cap" twice`},
		{name: "an entry twice", text: smallMPSWith("RHS", " x cap 2\nRHS"), refusal: "two entries"},
		{name: "a row without its value", text: smallMPSWith("cap 3", "cap"), refusal: "one value each"},
		{
			name: "text after a header", text: smallMPSWith("RHS", "RHS b"),
			want: smallProblem, warning: `"b" at the end`,
		},
		{
			name: "text after the end", text: smallMPS("") + "BOUNDS\n UP b x 1\n",
			want: smallProblem, warning: "follows ENDATA",
		},
		{name: "indicators", text: smallMPS("INDICATORS\n IF cap x 1\n"), refusal: "indicator constraints"},
		{name: "a misspelt section", text: smallMPS("BOUND\n"), refusal: `"BOUNDS"`},
		{name: "a wrong sense", text: smallMPS("OBJSENSE\n UP\n"), refusal: `MAX or MIN, not "UP"`},
		{name: "two objectives named", text: smallMPS("OBJNAME cost\nOBJNAME cap\n"), refusal: "names two objectives"},
		{name: "no end", text: smallMPSWith("ENDATA\n", ""), refusal: "ends before ENDATA"},
		{name: "data before ROWS", text: smallMPSWith("ROWS\n", ""), refusal: "in no section"},
		{name: "a row of no type", text: smallMPSWith(" L cap", " X cap"), refusal: "its type, N, L, G or E"},
		{name: "a row twice", text: smallMPSWith(" L cap", " L cap\n G cap"), refusal: "listed twice"},
		{name: "a G row", text: smallMPSWith(" L cap", " G cap"), want: "min 1 x +2 y; cap: 1 x +3 y >= 4" + nonnegative},
		{name: "an E row", text: smallMPSWith(" L cap", " E cap"), want: "min 1 x +2 y; cap: 1 x +3 y = 4" + nonnegative},
		{name: "a side that nothing meets", text: smallMPSWith("cap 4", "cap -1e30"), refusal: "wrong side"},
		{name: "an infinite constant", text: smallMPS(" b cost 1e30\n"), refusal: "constant is infinite"},
		{name: "a word for a number", text: smallMPSWith("cap 4", "cap four"), refusal: "where a number should"},
		{name: "a comment", text: smallMPSWith("cap 4", "cap 4 $ cost 9"), want: smallProblem},
		{name: "no first column", text: smallMPSWith(" x cost", " cost"), refusal: "must start with the name"},
		{name: "an empty marker", text: smallMPSWith(" y cost", " m 'MARKER'\n y cost"), refusal: "is followed by"},
		{name: "another marker", text: smallMPSWith(" y cost", " m 'MARKER' 'SOS'\n y cost"), refusal: "only the markers"},
		{
			name: "a header's name in column 1", text: smallMPSWith(" y cost", "RHS cost"),
			want: "min 1 x +2 RHS; cap: -1 x -3 RHS >= -4; x >= 0; RHS >= 0", warning: "read as a name here",
		},
		{name: "an endless line", text: smallMPS(strings.Repeat(" 1", 100_001) + "\n"), refusal: "too many fields"},
		{name: "two names before the rows", text: "NAME first\n" + smallMPS(""), want: smallProblem},
		{
			name: "a set of sides named as a section", text: smallMPSWith(" b cap", "BOUNDS cap"),
			want: smallProblem, warning: "read as a name here",
		},
		{
			name: "a set of ranges named as a section", text: smallMPS("RANGES\nRHS cap 0\n"),
			want: "min 1 x +2 y; cap: 1 x +3 y = 4" + nonnegative, warning: "read as a name here",
		},
	})
}

func TestMPSRanges(t *testing.T) {
	ranged := func(kind, spread string) string {
		return "ROWS\n " + kind + " r\nCOLUMNS\n x r 1\nRHS\n b r 4\nRANGES\n b r " + spread + "\nBOUNDS\n FR b x\nENDATA"
	}
	const below, above = "min ; r.low: 1 x >= 1; r.high: -1 x >= -4", "min ; r.low: 1 x >= 4; r.high: -1 x >= -7"
	checkReadings(t, formats.MPS, []reading{
		{name: "L", text: ranged("L", "3"), want: below},
		{name: "L, negative", text: ranged("L", "-3"), want: below},
		{name: "G", text: ranged("G", "3"), want: above},
		{name: "G, negative", text: ranged("G", "-3"), want: above},
		{name: "E", text: ranged("E", "3"), want: above},
		{name: "E, negative", text: ranged("E", "-3"), want: below},
		{name: "zero", text: ranged("L", "0"), want: "min ; r: 1 x = 4"},
		{name: "huge", text: ranged("G", "1e20"), want: "min ; r: 1 x >= 4", warning: "taken as infinite"},
		{name: "N", text: ranged("N", "3"), want: "min 1 x -4", warning: "range is ignored"},
		{name: "E, zero", text: ranged("E", "0"), want: "min ; r: 1 x = 4"},
		{name: "E, hugely negative", text: ranged("E", "-1e20"), want: "min ; r: -1 x >= -4", warning: "taken as infinite"},
		{name: "twice", text: ranged("L", "3 r 3"), refusal: `RANGES gives "r" twice`},
		{name: "infinite", text: ranged("G", "1e30"), want: "min ; r: 1 x >= 4"},
	})
}

func TestMPSBounds(t *testing.T) {
	bounded := func(lines string) string { return smallMPS("BOUNDS\n" + lines + "\n") }
	marked := func(lines string) string {
		markers := strings.NewReplacer(
			" x cost", " m 'MARKER' 'INTORG'\n x cost",
			" y cost", " m 'MARKER' 'INTEND'\n y cost",
		)
		return markers.Replace(bounded(lines))
	}
	ofX := func(bounds string) string { return smallRows + bounds + "; y >= 0" }
	checkReadings(t, formats.MPS, []reading{
		{name: "two sides", text: bounded(" LO b x -1\n UP b x 2"), want: ofX("; x >= -1; x <= 2")},
		{name: "fixed", text: bounded(" FX b x 2"), want: ofX("; x = 2")},
		{name: "MI keeps the upper", text: bounded(" UP b x 2\n MI b x"), want: ofX("; x <= 2")},
		{name: "no set", text: bounded(" MI x\n UP x 2"), want: ofX("; x <= 2")},
		{name: "a filler and no set", text: bounded(" FR x 0"), want: ofX("")},
		{
			name: "a column named by a number", text: strings.ReplaceAll(bounded(" FR b y"), " y", " 7"),
			want: "min 1 x +2 7; cap: -1 x -3 7 >= -4; x >= 0",
		},
		{name: "a decimal comma", text: bounded(" UP x 1,5"), refusal: "comma"},
		{name: "a filler", text: bounded(" FR b x 0"), want: ofX("")},
		{name: "a value too many", text: bounded(" FR b x 7"), want: ofX(""), warning: "takes no value"},
		{name: "no value", text: bounded(" UP b x"), refusal: "lacks its column or its value"},
		{name: "a negative upper", text: bounded(" UP b x -2"), want: ofX("; x <= -2"), warning: "negative upper"},
		{name: "twice", text: bounded(" UP b x 2\n UP b x 3"), want: ofX("; x >= 0; x <= 3"), warning: "already"},
		{name: "1e30", text: bounded(" LO b x -1e30"), want: ofX("")},
		{name: "1e20", text: bounded(" LO b x -1e20"), want: ofX(""), warning: "taken as infinite"},
		{name: "1e19", text: bounded(" LO b x -1e19"), want: ofX("; x >= -1e19: 1 x >= -1e+19")},
		{name: "infinite on the wrong side", text: bounded(" LO b x 1e30"), refusal: "wrong side"},
		{name: "a new column", text: bounded(" FX b z 2"), want: smallProblem + "; z = 2", warning: `no column "z"`},
		{name: "semi-continuous", text: bounded(" SC b x 2"), refusal: "not convex"},
		{name: "binary", text: bounded(" BV b x"), relax: true, want: ofX("; x >= 0; x <= 1"), warning: "integrality"},
		{name: "a marker", text: marked(""), relax: true, want: ofX("; x >= 0; x <= 1"), warning: "from 0 to 1"},
		{
			name: "a marker and UP", text: marked(" UP b x 5"), relax: true,
			want: ofX("; x >= 0; x <= 5"), warning: "integrality",
		},
		{
			name: "a marker and LO", text: marked(" LO b x 2"), relax: true,
			want: ofX("; x >= 2"), warning: "only a lower",
		},
		{name: "PL", text: bounded(" LO b x 1\n PL b x"), want: ofX("; x >= 1")},
		{name: "MI", text: bounded(" MI b x"), want: ofX("")},
		{name: "LI and UI", text: bounded(" LI b x 1\n UI b x 4"), relax: true, want: ofX("; x >= 1; x <= 4"), warning: "integrality"},
		{name: "LI", text: bounded(" LI b x 1"), refusal: "must be integer"},
		{name: "UI", text: bounded(" UI b x 1"), refusal: "must be integer"},
		{name: "SI", text: bounded(" SI b x 2"), refusal: "not convex"},
		{name: "an unknown type", text: bounded(" XX b x 2"), refusal: `no bound of type "XX"`},
		{name: "a field too many", text: bounded(" UP b x 2 3"), refusal: "too many fields"},
		{name: "a second set", text: bounded(" LO b x 1\n UP c x 2"), want: ofX("; x >= 1"), warning: "only the first"},
		{
			name: "a column and a set of one name", text: strings.ReplaceAll(bounded(" FR x y"), " y", " 7"),
			want: "min 1 x +2 7; cap: -1 x -3 7 >= -4; x >= 0",
		},
		{name: "an infinite filler", text: bounded(" PL b x 1e30"), want: smallProblem},
		{name: "a filler of 1", text: bounded(" FR b x 1"), want: ofX(""), warning: "takes no value"},
		{name: "a binary with another value", text: bounded(" BV b x 2"), relax: true, warning: "takes no value"},
	})
}

func TestMPSMatrices(t *testing.T) {
	const bowl = "min 1 x +2 y +1 x*x +3 x*y +4 y*y; " + smallCap + nonnegative
	const triangle, square = " x x 2\n x y 3\n y y 8\n", " x x 2\n x y 3\n y x 3\n y y 8\n"
	// This is min −x with x² + xy + y² ≤ 3, whose optimum is at (2, −1).
	ellipse := func(section string) string {
		return "ROWS\n N cost\n L q\nCOLUMNS\n x cost -1\nRHS\n b q 3\nBOUNDS\n FR b y\n" + section + "ENDATA"
	}
	checkReadings(t, formats.MPS, []reading{
		{name: "QUADOBJ", text: smallMPS("QUADOBJ\n" + triangle), want: bowl},
		{name: "QMATRIX", text: smallMPS("QMATRIX\n" + square), want: bowl},
		{name: "QSECTION", text: smallMPS("QSECTION cost\n" + triangle), want: bowl},
		{
			name: "after ENDATA", text: smallMPS("") + "NAME\nQUADOBJ\n" + triangle + "ENDATA",
			want: bowl, warning: "after ENDATA",
		},
		{name: "QUADOBJ with both triangles", text: smallMPS("QUADOBJ\n" + square), refusal: "given twice"},
		{name: "QMATRIX with one", text: smallMPS("QMATRIX\n" + triangle), refusal: "lacks its mirror"},
		{name: "QCMATRIX with one", text: smallMPS("QCMATRIX cap\n" + triangle), refusal: "lacks its mirror"},
		{
			name: "not symmetric", text: smallMPS("QMATRIX\n" + triangle + " y x 1\n"),
			refusal: "differs from its mirror",
		},
		{name: "two matrices", text: smallMPS("QUADOBJ\n x x 2\nQMATRIX\n y y 2\n"), refusal: "both give"},
		{name: "QCMATRIX without a row", text: smallMPS("QCMATRIX\n" + square), refusal: "lacks the name of its row"},
		{
			name: "QCMATRIX is not halved", text: ellipse("QCMATRIX q\n x x 1\n x y 0.5\n y x 0.5\n y y 1\n"),
			optimum: new(-2.0), warning: `no column "y"`,
		},
		{
			name: "QSECTION is halved", text: ellipse("QSECTION q\n x x 2\n x y 1\n y y 2\n"),
			optimum: new(-2.0), warning: `no column "y"`,
		},
		{
			name: "QCMATRIX for the objective", text: smallMPS("QCMATRIX cost\n" + square),
			want: "min 1 x +2 y +2 x*x +6 x*y +8 y*y; " + smallCap + nonnegative, warning: "without the usual factor",
		},
		{name: "named and unnamed", text: smallMPS("QUADOBJ\n x x 2\nQSECTION cost\n y y 2\n"), refusal: "both give"},
		{name: "text after the row", text: smallMPS("QSECTION cost more\n" + triangle), want: bowl, warning: `"more" at the end`},
		{name: "a zero needs no mirror", text: smallMPS("QMATRIX\n x y 0\n"), want: smallProblem},
		{
			name: "a ranged quadratic row", text: smallMPS("RANGES\n b cap 1\nQCMATRIX cap\n x x 1\n"),
			refusal: "one inequality",
		},
	})
}

func TestTheTitleAndTheObjectiveAreNamed(t *testing.T) {
	file := read(t, formats.MPS, smallMPSWith("NAME", "NAME  two words"))
	if file.Title != "two words" || file.Problem.Objective.Text != "x + 2y" {
		t.Errorf("the title is %q, and the objective %q", file.Title, file.Problem.Objective.Text)
	}
	for _, text := range []string{sizedMPS(5, 0), smallMPS("QUADOBJ\n x x 1\n")} {
		if got := read(t, formats.MPS, text).Problem.Objective.Text; got != "cost" {
			t.Errorf("a long or quadratic objective is called %q", got)
		}
	}
}

package formats_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dikin/dikin/scenarios/internal/formats"
)

// card writes up to six fields in their fixed columns.
func card(fields ...string) string {
	var f [6]string
	copy(f[:], fields)
	return fmt.Sprintf(" %-2s %-8s  %-8s  %12s   %-8s  %12s", f[0], f[1], f[2], f[3], f[4], f[5])
}

// fixedMPS has the rows cost, cap ≤ 4 and low ≥ 0.
func fixedMPS(columns ...string) string {
	return "NAME\nROWS\n N  cost\n L  cap\n G  low\nCOLUMNS\n" + strings.Join(columns, "\n") +
		"\nRHS\n" + card("", "b", "cap", "4") + "\nENDATA\n"
}

func TestMPSLayouts(t *testing.T) {
	of := func(name string) string {
		return strings.ReplaceAll("min 1 #; cap: -2 # >= -4; low: 3 # >= 0; # >= 0", "#", name)
	}
	first := func(name string) string { return card("", name, "cost", "1", "cap", "2") }
	last := card("", "", "low", "3")
	withBounds := func(lines ...string) string {
		return strings.Replace(fixedMPS(first("x"), last), "ENDATA", "BOUNDS\n"+strings.Join(lines, "\n")+"\nENDATA", 1)
	}
	checkReadings(t, formats.MPS, []reading{
		{name: "a name left out", text: fixedMPS(first("x"), last), want: of("x")},
		{name: "a blank in a name", text: fixedMPS(first("rye loaf"), last), want: of("rye loaf")},
		{name: "columns counted in letters", text: fixedMPS(first("thé vert"), last), want: of("thé vert")},
		{name: "a comment", text: fixedMPS(first("x"), card("", "", "low", "3", "$ cap", "9")), want: of("x")},
		{name: "a third pair past the columns", text: fixedMPS(first("x") + "   low 3"), want: of("x")},
		{name: "a card's number", text: fixedMPS(first("x")+"           0010", last), want: of("x"), warning: `"0010"`},
		{
			name: "an apostrophe and a long number",
			text: fixedMPS("    x'        cost      1.0000000e+00", "    x'        cap       0.2000000e+01", last),
			want: of("x'"),
		},
		{
			name: "fixed and free lines together", text: withBounds(card("LO", "BND", "x", "1"), " UP BND x 3"),
			want: "min 1 x; cap: -2 x >= -4; low: 3 x >= 0; x >= 1; x <= 3",
		},
		{
			name: "a blank in a name among free lines", text: fixedMPS(first("rye loaf"), " low 3"),
			want: of("rye loaf"), warning: "one name in fixed columns",
		},
		{
			name: "two meanings", text: fixedMPS(card("", "x cap 1", "cost", "1")),
			want: "min 1 x cap 1; cap:  >= -4; low:  >= 0; x cap 1 >= 0", warning: "different meanings",
		},
		{
			name: "a mistake after a name with a blank", text: fixedMPS(first("a b"), card("", "", "lwo", "3")),
			refusal: `"lwo"`,
		},
		{
			name: "a column named as a section", text: fixedMPS(first("RHS"), card("", "RHS", "low", "3")),
			want: of("RHS"),
		},
		{
			name: "columns counted in bytes", text: fixedMPS(strings.Replace(first("th__ v"), "__", "é", 1), last),
			want: of("thé v"),
		},
		{
			name: "a card's number far from any field", text: fixedMPS(first("x"), last+"           0010"),
			want: of("x"), warning: `"0010"`,
		},
	})
}

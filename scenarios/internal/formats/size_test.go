package formats_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/scenarios/internal/formats"
)

// numbered repeats a line, with its number in place of each %[1]d.
func numbered(line string, count int) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, line, i)
	}
	return text.String()
}

func sizedLP(variables, rows int, more string) string {
	return "min\n" + numbered(" + x%d\n", variables) + "st\n" + numbered(" x0 >= %d\n", rows) + more + "end"
}

func sizedMPS(variables, rows int) string {
	return "ROWS\n N cost\n" + numbered(" G r%d\n", rows) + "COLUMNS\n" + numbered(" x%d cost 1\n", variables) + "ENDATA"
}

func TestLimits(t *testing.T) {
	const disc = " [ x0^2 ] <= 1\n"
	checkReadings(t, formats.LP, []reading{
		{name: "LP at the limits", text: sizedLP(25_000, 25_000, "")},
		{name: "LP variables", text: sizedLP(25_001, 1, ""), refusal: "25,000 variables"},
		{name: "LP rows", text: sizedLP(1, 25_001, ""), refusal: "25,000 rows"},
		{name: "a disc at the limits", text: sizedLP(2000, 4998, disc)},
		{name: "a disc and variables", text: sizedLP(2001, 1, disc), refusal: "2,000 variables"},
		{name: "a disc and rows", text: sizedLP(1, 5000, disc), refusal: "5,000 rows"},
	})
	checkReadings(t, formats.MPS, []reading{
		{name: "MPS at the limits", text: sizedMPS(25_000, 25_000)},
		{name: "MPS variables", text: sizedMPS(25_001, 1), refusal: "25,000 variables"},
		{name: "MPS rows", text: sizedMPS(1, 25_001), refusal: "25,000 rows"},
	})
	checkReadings(t, formats.CBF, []reading{
		{name: "linear CBF", text: cbf("OBJSENSE/MIN/VAR/25000 1/L+ 25000")},
		{name: "CBF variables", text: cbf("OBJSENSE/MIN/VAR/2001 2/F 1998/Q 3"), refusal: "2,000 variables"},
		{name: "CBF rows", text: cbf("OBJSENSE/MIN/CON/5001 1/L+ 5001/PSDVAR/1/2"), refusal: "5,000 rows"},
		{name: "CBF order", text: cbf("OBJSENSE/MIN/PSDCON/1/201"), refusal: "order 200"},
	})
	checkReadings(t, formats.SDPA, []reading{
		{name: "linear SDPA", text: "1\n1\n-25000\n1\n1 1 1 1 1"},
		{name: "SDPA rows", text: "1\n2\n-4999 2\n", refusal: "5,000 rows"},
		{name: "SDPA blocks", text: "1\n2000000000\n", refusal: "25,000 rows"},
	})
}

func BenchmarkReadLargeMPS(b *testing.B) {
	const size = 25_000
	text := "ROWS\n N  cost\n" + numbered(" G  R%07d\n", size) + "COLUMNS\n" +
		numbered("    C%07[1]d  cost            1.2345   R%07[1]d       -0.6789\n", size) + "ENDATA"
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := formats.Read(formats.MPS, expr.Source{Text: text}, false); err != nil {
			b.Fatal(err)
		}
	}
}

package pane

import (
	"slices"
	"testing"

	"github.com/dikin/dikin/internal/run/listing"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func scalar(name string, v float64) listing.Value {
	return listing.Value{Name: name, Number: listing.Some(v)}
}

func vector(name string, entries ...float64) listing.Value {
	return listing.Value{Name: name, Vector: entries}
}

func matrix(name string, columns int, entries ...float64) listing.Value {
	m := &listing.Matrix{Rows: len(entries) / columns, Columns: columns, Entries: entries}
	return listing.Value{Name: name, Matrix: m}
}

func TestValuesAreWrittenToFourDigitsWithinTheirWidth(t *testing.T) {
	changed := listing.Value{Name: "t", Was: listing.Some(1.00001), Number: listing.Some(1.00002)}
	large := listing.Value{Name: "H", Matrix: &listing.Matrix{
		Rows: 2000, Columns: 2000, Nonzeros: 4000, Norm: 12.5, Condition: listing.Some(3e9),
		Pattern: [][]bool{{true, false}, {false, true}},
	}}
	for name, c := range map[string]struct {
		width  int
		values []listing.Value
		want   []string
	}{
		"side by side": {20, []listing.Value{scalar("λ", 0.123456), vector("d", 1, -2)}, []string{"λ 0.1235   d (1, -2)"}},
		"one below":    {19, []listing.Value{scalar("λ", 0.123456), vector("d", 1, -2)}, []string{"λ 0.1235", "d (1, -2)"}},
		"a change":     {30, []listing.Value{changed}, []string{"t 1.00001 → 1.00002"}},
		"wrapped":      {12, []listing.Value{vector("s", 10, 20, 30)}, []string{"s (10, 20,", "  30)"}},
		"a row":        {30, []listing.Value{matrix("A", 2, 1, 2)}, []string{"A [ 1  2 ]"}},
		"a matrix has its own rows": {
			30, []listing.Value{scalar("a", 1), matrix("H", 2, 1, -20, 3, 4, 0.5, 6), scalar("b", 2)},
			[]string{"a 1", "H ⎡   1  -20 ⎤", "  ⎢   3    4 ⎥", "  ⎣ 0.5    6 ⎦", "b 2"},
		},
		"a wide matrix comes in parts": {
			18, []listing.Value{matrix("H", 3, 10001, 10002, 10003, 4, 5, 6)},
			[]string{
				"H columns 1 to 2", "  ⎡ 10001  10002 ⎤", "  ⎣     4      5 ⎦", "  column 3", "  ⎡ 10003 ⎤", "  ⎣     6 ⎦",
			},
		},
		"a point that needs more digits": {
			30, []listing.Value{{Name: "x", Vector: []float64{3.99999979, 2}, Digits: 8}}, []string{"x (3.9999998, 2)"},
		},
		"a long vector": {
			50, []listing.Value{{Name: "s", Vector: make([]float64, 25), Least: -4, Most: 3, Norm: 5}},
			[]string{"s 25 entries from -4 to 3, norm 5"},
		},
		"a large matrix": {
			40, []listing.Value{large},
			[]string{"H [⠑] 2,000×2,000", "      4,000 nonzeros", "      norm 12.5", "      condition 3e9"},
		},
	} {
		rows := numbers{view: uitest.View(c.width, 1)}.rows(c.values)
		uitest.Equal(t, name, uitest.Texts(rows), c.want)
	}
}

func TestTheSystemOfSixVariablesIsWrittenOut(t *testing.T) {
	six := matrix("H", 6, slices.Repeat([]float64{7}, 36)...)
	rows := uitest.Texts(numbers{view: uitest.View(40, 1)}.rows([]listing.Value{six}))
	uitest.Equal(t, "the last row", rows[5], "  ⎣ 7  7  7  7  7  7 ⎦")
}

package formats_test

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/scenarios/internal/formats"
)

func TestSDPA(t *testing.T) {
	// This is min x1 + 4·x2 with x1·x2 ≥ 1, whose optimum is 4 at (2, ½).
	const hyperbola = "2\n1\n2\n1 4\n0 1 1 2 -1\n1 1 1 1 1\n2 1 2 2 1\n"
	const linear = "min 1 x1 +4 x2; block 1.1: 2 x1 >= 3; block 1.2: 1 x2 >= 0"
	const entries = "0 1 1 1 3\n1 1 1 1 2\n2 1 2 2 1\n"
	checkReadings(t, formats.SDPA, []reading{
		{name: "a matrix", text: hyperbola, optimum: new(4.0)},
		{name: "a diagonal block", text: "2\n1\n-2\n1 4\n" + entries, want: linear},
		{name: "starred remarks", text: "2 * nvars\n1* block\n-2 * 1 size\n1 4 * costs\n" + entries, want: linear},
		{name: "brackets", text: "2 = mDIM\n1 = nBLOCK\n(-2) = sizes\n{1,\n 4}\n" + entries, want: linear},
		{name: "both triangles", text: hyperbola + "0 1 2 1 -1\n", optimum: new(4.0)},
		{name: "an entry twice", text: hyperbola + "0 1 1 2 -1\n", optimum: new(4.0), warning: "counts once"},
		{name: "triangles that differ", text: hyperbola + "0 1 2 1 -2\n", refusal: "two different values"},
		{name: "a cost too many", text: "2\n1\n-2\n1 4 5\n" + entries, refusal: "one more"},
		{name: "numbers in a remark", text: "2\n1\n-2\n1 4 and 5\n" + entries, want: linear, warning: `"and 5"`},
		{name: "a sixth field", text: hyperbola + "1 1 2 2 1 7\n", refusal: "five numbers"},
		{name: "off a diagonal block", text: "1\n1\n-2\n1\n1 1 1 2 1\n", refusal: "off the diagonal"},
		{name: "no entries", text: "2\n1\n2\n1 4\n", refusal: "cut short"},
		{name: "the last matrix missing", text: strings.TrimSuffix(hyperbola, "2 1 2 2 1\n"), warning: "last matrix"},
		{name: "the last block missing", text: "1\n2\n1 1\n1\n1 1 1 1 1\n", warning: "last block"},
		{name: "an entry taken for costs", text: "6\n1\n1\n1\n1 1 1 1 1\n6 1 1 1 1\n", warning: "five costs"},
		{name: "integers", text: hyperbola + "*INTEGER\n*1\n", refusal: "--relax"},
		{name: "rank one", text: hyperbola + "*RANK1\n*1\n", refusal: "rank 1"},
		{name: "only comments", text: "* nothing\n", refusal: "empty"},
		{
			name: "several blocks", text: "2\n3\n-2 2 1\n1 4\n1 1 2 2 5\n1 2 1 1 1\n2 3 1 1 6 * a remark\n0 3 1 1 7\n",
			want: "min 1 x1 +4 x2; block 1.1:  >= 0; block 1.2: 5 x1 >= 0; block 3: 6 x2 >= 7; block 2: curved",
		},
		{name: "a block of no size", text: "1\n1\n0\n1\n", refusal: "size 0"},
		{name: "a decimal comma", text: hyperbola + "1 1 2 2 1,5\n", refusal: "a comma separates"},
		{name: "a matrix past the last", text: hyperbola + "3 1 1 1 1\n", refusal: "from 0 to 2"},
		{name: "five costs with a fraction", text: "6\n1\n1\n1\n1 1 1 0.5 1\n6 1 1 1 1\n"},
		{name: "five costs past the matrices", text: "6\n1\n1\n1\n7 1 1 1 1\n6 1 1 1 1\n"},
		{name: "five costs past the blocks", text: "6\n1\n1\n1\n1 2 1 1 1\n6 1 1 1 1\n"},
		{name: "five costs past the order", text: "6\n1\n1\n1\n1 1 1 2 1\n6 1 1 1 1\n"},
	})
}

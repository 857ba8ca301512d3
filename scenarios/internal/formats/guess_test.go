package formats_test

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/scenarios/internal/formats"
)

func TestTheContentTellsTheFormat(t *testing.T) {
	const entries = "2 -1\n1 1 1\n1 1 1 1 1\n"
	for text, want := range map[string]formats.Format{
		"NAME\nROWS\n N cost\n":                            formats.MPS,
		"NAME\nrows $ a remark\n N cost\n":                 formats.MPS,
		"min\n x +\n rows\nst\n x >= 1\nend\n":             formats.LP,
		"max\n x\nst\n x <= 1\nEnd \\ a remark\n":          formats.LP,
		"# a remark\nVER # another\n3\n":                   formats.CBF,
		"3\n2\n" + entries:                                 formats.SDPA,
		"3 * nvars\n2 * nblocks\n" + entries:               formats.SDPA,
		"\"a title\n3 = mDIM\n* a remark\n(2)\n" + entries: formats.SDPA,
		"2*x + y = 3\n3*x - y = 1\n1 <= z\nminimize z\n":   formats.Own,
		"minimize x\nx >= 1\n":                             formats.Own,
	} {
		if got := formats.ByContent(text); got != want {
			t.Errorf("%q is taken for %s, want %s", text, got, want)
		}
	}
}

func TestColourCodesAreNamed(t *testing.T) {
	if got := formats.Dialect("\x1b[32mMinimize\x1b[0m\n x\nEnd\n"); !strings.Contains(got, "colour codes") {
		t.Errorf("the text is called %q", got)
	}
}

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

func TestNeighbouringDialectsAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"\x1b[32mMinimize\x1b[0m\n x\n":    "colour codes",
		"var x >= 0;\n":                    "MathProg",
		"Variables x;\nc.. x =l= 4;\n":     "GAMS",
		"MAX = 3*x;\n":                     "LINGO",
		"max: 3x + 2y;\n":                  "lp_solve",
		"max x\nst\n 2) x < 4\n":           "LINDO",
		"g3 1 1 0\n 2 1 1\n":               "NL format",
		"<html>":                           "XML",
		`{"name": 1}`:                      "JSON",
		"MATLAB 5.0":                       "MATLAB",
		"p lp min 1 1 1\n":                 "DIMACS",
		"NAME a\n 1 2 3 4 5 6 7 8\n":       "compressed MPS",
		"version https://git-lfs":          "Git LFS",
		"1\n1\n2\n1\n{ {1, 0}, {0, 1} }\n": "dense SDPA",
	} {
		if got := formats.Dialect(text); !strings.Contains(got, want) {
			t.Errorf("%q is called %q, want %q", text, got, want)
		}
	}
	if got := formats.Dialect("minimize x\nx >= 1\n"); got != "" {
		t.Errorf("dikin's own language is called %q", got)
	}
}

func TestTheEndingPromisesAFormat(t *testing.T) {
	for name, want := range map[string]formats.Format{
		"a.dikin": formats.Own, "a.MPS": formats.MPS, "a.qps.gz": formats.MPS, "a.sif": formats.MPS,
		"a.mps.lp": formats.LP, "a.dat-s": formats.SDPA, "a.sdpa": formats.SDPA, "a.cbf.GZ": formats.CBF,
		"a.txt": "", "mps": "",
	} {
		if got := formats.ByEnding(name); got != want {
			t.Errorf("%s promises %q, want %q", name, got, want)
		}
	}
}

func TestBothEndsOfALongTextAreLookedAt(t *testing.T) {
	text := "min\n" + strings.Repeat(" + x\n", 20_000) + "end\n"
	if got := formats.ByContent(text); got != formats.LP {
		t.Errorf("the text is taken for %s", got)
	}
}

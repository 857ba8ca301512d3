package scenarios_test

import (
	"bytes"
	"compress/gzip"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/scenarios"
)

// samples holds the optimal value of each file in testdata, worked out by hand.
var samples = map[string]float64{
	"bakery.mps": 63, "bowl.qps": -4.125, "bowl.lp": -4.125, "hyperbola.dat-s": 25.0 / 6, "cones.cbf": 17.5 + math.E, "accents.dikin": 17,
}

func sample(tb testing.TB, name string) string {
	tb.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func solved(t *testing.T, s *scenarios.Scenario) algorithms.Outcome {
	t.Helper()
	config, _ := algorithms.ParseConfig("mehrotra")
	return (&algorithms.Run{Problem: s.Problem, Config: config, Tolerance: 1e-8}).Solve(t.Context())
}

func savedForms(text string) map[string]string {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	western, _ := charmap.Windows1252.NewEncoder().String(text)
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	_, _ = packer.Write([]byte(text))
	_ = packer.Close()
	return map[string]string{
		"as written": text, "with a byte-order mark": "\ufeff" + text, "in UTF-16": utf16, "in Windows-1252": western, "gzipped": packed.String(),
		"with CRLF": strings.ReplaceAll(text, "\n", "\r\n"), "with no final newline": strings.TrimSpace(text),
		"with non-breaking spaces": strings.ReplaceAll(text, " ", "\u00a0"), "in capitals": strings.ToUpper(text), "in small letters": strings.ToLower(text),
	}
}

func TestEveryFormatGivesItsOptimumHoweverItIsSaved(t *testing.T) {
	for name, want := range samples {
		for form, text := range savedForms(sample(t, name)) {
			for _, as := range []string{strings.ToUpper(name), "no-ending"} {
				s, err := scenarios.Read(as, strings.NewReader(text))
				if err != nil {
					t.Errorf("%s %s: %v", name, form, err)
				} else if end := solved(t, s); !(math.Abs(end.Objective.Float()-want) < 1e-6) || s.Warnings != nil {
					t.Errorf("%s %s: %s at %v, want %v; %v", name, form, end.Status, end.Objective.Float(), want, s.Warnings)
				}
			}
		}
	}
}

func TestNamesAreKept(t *testing.T) {
	s, err := scenarios.Load("testdata/bakery.mps")
	if err != nil || !slices.Equal(s.Problem.Variables, []string{"white", "rye loaf", "starter", "waste"}) || s.Problem.Constraints[0].Label != "flour" {
		t.Errorf("%+v, %v", s, err)
	}
}

func TestIntegersAreRefusedUnlessRelaxed(t *testing.T) {
	for name, text := range map[string]string{
		"a.lp":  "max\n x\nst\n 2 x <= 3\ngeneral\n x\nend",
		"a.mps": "NAME\nOBJSENSE MAX\nROWS\n N c\n L r\nCOLUMNS\n m 'MARKER' 'INTORG'\n x c 1 r 2\n m 'MARKER' 'INTEND'\nRHS\n b r 3\nBOUNDS\n UP b x 9\nENDATA",
		"a.cbf": "VER\n3\nOBJSENSE\nMAX\nVAR\n1 1\nF 1\nINT\n1\n0\nCON\n1 1\nL- 1\nOBJACOORD\n1\n0 1\nACOORD\n1\n0 0 2\nBCOORD\n1\n0 -3",
	} {
		if _, err := scenarios.Read(name, strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), "--relax") {
			t.Errorf("%s: %v", name, err)
		}
		s, err := scenarios.Read(name, strings.NewReader(text), scenarios.Relax)
		if err != nil || len(s.Warnings) != 1 || !(math.Abs(solved(t, s).Objective.Float()-1.5) < 1e-6) {
			t.Errorf("%s, relaxed: %+v, %v", name, s, err)
		}
	}
}

func TestMistakesNameTheirCause(t *testing.T) {
	for _, c := range []struct{ file, old, typed, cause string }{
		{"bowl.lp", "1.0", "1,5", "comma"},
		{"bowl.lp", "+ 4 y ^ 2", "- 4 y ^ 2", "convex"},
		{"bowl.qps", "cap 1\nBOUNDS", "cap 1,5\nBOUNDS", "comma"},
		{"bowl.qps", "ENDATA", "", "cut short"},
		{"bowl.qps", " y cap 1", " y cup 1", `no row "cup"`},
		{"bowl.qps", " x y 1", " x y 1\n y x 1", "twice"},
		{"hyperbola.dat-s", "-1.5", "-1,5", "comma"},
		{"hyperbola.dat-s", "2 1 2 2", "2 1 3 2", "from 1 to 2"},
		{"hyperbola.dat-s", "{2, -1}", "{201, -1}", "order 200"},
		{"hyperbola.dat-s", "2 =mdim", "2001", "2,000 variables"},
		{"cones.cbf", "9 3\nQ 3", "1000000006 3\nL+ 1000000000", "5,000 rows"},
		{"cones.cbf", "0.5\n\nACOORD", "0,5\n\nACOORD", "comma"},
		{"accents.dikin", "2.5", "2,5", "comma"},
	} {
		text := strings.Replace(sample(t, c.file), c.old, c.typed, 1)
		if _, err := scenarios.Read(c.file, strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%s with %q: %v, want %q", c.file, c.typed, err, c.cause)
		}
	}
}

func TestNeighbouringDialectsAreNamed(t *testing.T) {
	for looks, text := range map[string]string{
		"lp_solve": "/* a model */\nmax: 3x + 2y;\nc1: x + y <= 4;\n",
		"MathProg": "var x >= 0;\nmaximize z: 3*x;\ns.t. c: x <= 4;\n",
		"LINGO":    "MAX = 3*x;\nx <= 4;\n",
		"16 MB":    strings.Repeat(" ", 16<<20+1),
		"zip":      "PK\x03\x04",
	} {
		if _, err := scenarios.Read("a.lp", strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), looks) {
			t.Errorf("%s: %v", looks, err)
		}
	}
}

func TestAnEmptyFileIsCalledEmpty(t *testing.T) {
	for _, name := range []string{"a.dikin", "a.mps", "a.lp", "a.dat-s", "a.cbf", "stdin"} {
		for _, text := range []string{"", "\ufeff \r\n\n"} {
			_, err := scenarios.Read(name, strings.NewReader(text))
			if err == nil || !strings.Contains(err.Error(), "is empty") {
				t.Errorf("%s with %q: %v", name, text, err)
			}
		}
	}
}

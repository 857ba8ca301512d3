package cli

import (
	"math"
	"os"
	"strings"
	"testing"
)

func TestATableAlignsCellsByTheirWidthOnScreen(t *testing.T) {
	got := (&console{}).table([][]string{
		{"a", "bb", "c"},
		{"名前", "", "λ"},
		{"a last cell sets no width"},
		{"", "λ", ""},
	})
	if want := "a     bb  c\n名前      λ\na last cell sets no width\n      λ\n"; got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestNamedValuesKeepTheirOrderAndWriteNullForWhatIsNotFinite(t *testing.T) {
	values := namedValues{[]string{"z<1", `a"`, `b\`, "λ\n", "\t"}, []float64{0.1, math.NaN(), math.Inf(-1), 1e21, 0}}
	got, err := values.MarshalJSON()
	if want := `{"z<1":0.1,"a\"":null,"b\\":null,"λ\n":1e+21,"\t":0}`; string(got) != want || err != nil {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestASCIISpellsOutTextAndEscapesJSON(t *testing.T) {
	const problem = "min λ; λ >= 1"
	dikin(t, problem, "solve -").prints("\nλ 1\n")
	dikin(t, problem, "solve - --ascii").prints("\nlambda 1\n")
	dikin(t, problem, "solve - --json").prints(`"x":{"λ":`)

	var out strings.Builder
	c := &console{out: &out}
	c.look.ASCII = true
	if err := printJSON(c, "λ𝑥"); err != nil || out.String() != `"\u03bb\ud835\udc65"`+"\n" {
		t.Errorf("got %s, %v", out.String(), err)
	}
}

func TestNothingPrintedCanSteerTheTerminal(t *testing.T) {
	var out strings.Builder
	c := &console{out: &out, err: &out}
	c.warn("a\x1b[2J")
	if err := c.print("b\x1b[2J"); err != nil || strings.Contains(out.String(), "\x1b") {
		t.Errorf("got %q, %v", out.String(), err)
	}
}

func TestPipesAreToldFromFiles(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer reader.Close()
	defer writer.Close()
	file, err := os.CreateTemp(t.TempDir(), "")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	if !isPipe(writer) || isPipe(file) || isPipe(fullDisk{}) || isTerminal(writer) || columnsOf(file) != 80 {
		t.Error("a pipe is a pipe and no terminal, and a file is neither")
	}
}

func TestALightBackgroundIsReadFromTheEnvironment(t *testing.T) {
	for colours, want := range map[string]bool{
		"0;15": true, "0;default;7": true, "9": true, "15;0": false, "7;8": false, "7;default": false, "": false,
	} {
		if hasLightBackground(colours) != want {
			t.Errorf("%q: got %v", colours, !want)
		}
	}
}

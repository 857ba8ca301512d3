package scenarios_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/scenarios"
)

func load(t *testing.T, name string, options ...scenarios.Option) *scenarios.Scenario {
	t.Helper()
	s, err := scenarios.Load(name, options...)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestEveryBuiltinScenarioLoadsByItsName(t *testing.T) {
	entries := scenarios.Builtin()
	if first := entries[0]; first.Name != "log" || first.Group != "Ch. 2  Newton's method" {
		t.Errorf("the first is %+v", first)
	}
	for _, entry := range entries {
		s := load(t, entry.Name, scenarios.BuiltinOnly)
		if entry.Group == "" || entry.Title == "" || s.Name != entry.Name || s.Title != entry.Title || s.Path != "" {
			t.Errorf("%s in %q loads as %s, %q", entry.Name, entry.Group, s.Name, s.Title)
		}
	}
}

func TestAFileIsNamedByItsLastPart(t *testing.T) {
	if s := load(t, "testdata/bowl.lp"); s.Name != "bowl.lp" || s.Path != "testdata/bowl.lp" {
		t.Errorf("the name is %q, and the path %q", s.Name, s.Path)
	}
}

func TestWhatCannotBeLoadedSaysWhy(t *testing.T) {
	for name, want := range map[string]string{
		"pentagone":                           `there is no scenario or file "pentagone"; did you mean "pentagon"?`,
		filepath.Join("testdata", "bowel.lp"): `bowl.lp"?`,
		"no-such-thing-at-all":                `"dikin list scenarios" shows the built-in ones`,
		"testdata":                            "cannot read testdata",
	} {
		_, err := scenarios.Load(name)
		checkError(t, name, err, want)
	}
	_, err := scenarios.Load("testdata/bowl.lp", scenarios.BuiltinOnly)
	checkError(t, "testdata/bowl.lp", err, "files cannot be opened here")

	broken := filepath.Join(t.TempDir(), "broken.dikin")
	if err := os.WriteFile(broken, []byte("min x\nx > 0"), 0o600); err != nil {
		t.Fatal(err)
	}
	_, err = scenarios.Load(broken)
	checkError(t, broken, err, "broken.dikin:2:3: a strict inequality")
}

func TestContentOverrulesAWrongEnding(t *testing.T) {
	text := sample(t, "bowl.qps")
	s, err := scenarios.Read("a.lp", strings.NewReader(text))
	if err != nil || !slices.Equal(s.Warnings, []string{"a.lp: despite its ending this is MPS, and is read as such"}) {
		t.Errorf("%+v, %v", s, err)
	}
	// The mistake that is reported is the one in the true format.
	_, err = scenarios.Read("a.lp", strings.NewReader(strings.Replace(text, " y cap 1", " y cup 1", 1)))
	checkError(t, "MPS", err, `no row "cup"`)
	_, err = scenarios.Read("a.mps", strings.NewReader("minimize x"))
	checkError(t, "minimize x", err, `MPS has no section "minimize"`)
}

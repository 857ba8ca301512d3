package command

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func TestALookAddsItsFlags(t *testing.T) {
	for look, want := range map[launch.Look]string{
		{}:                             "dikin",
		{Theme: "auto", ASCII: true}:   "dikin --ascii",
		{Theme: "dark"}:                "dikin --theme=dark",
		{Theme: "dark", Present: true}: "dikin --present",
	} {
		uitest.Equal(t, "line", Line{}.WithLook(look).Written(limits.Own()), want)
	}
}

func TestArgumentsAreQuotedForAShell(t *testing.T) {
	line := Line{Verb: "workshop", Arguments: []string{"x^2 <= y", "it's", "", "--A=b:1,./+", "\x1b[m"}}
	uitest.Equal(t, "line", line.Written(limits.Own()), `dikin workshop 'x^2 <= y' 'it'\''s' '' --A=b:1,./+ '[m'`)
}

func TestOnlyRunFlagsThatMatterAreWritten(t *testing.T) {
	configs := uitest.Configs(t, "long-step:kappa=3,mehrotra")
	methods := []string{"-m", "long-step:kappa=3,mehrotra"}
	uitest.Equal(t, "none", RunFlags(configs, 0, 0, ""), methods)
	uitest.Equal(t, "the default", RunFlags(configs, algorithms.DefaultTolerance, 0, ""), methods)
	all := slices.Concat(methods, []string{"--tol=0.001", "--step=7", "--rank=steps"})
	uitest.Equal(t, "all", RunFlags(configs, 1e-3, 7, compare.Steps), all)
}

func exploring(s *scenarios.Scenario, allowed limits.Limits) string {
	return Line{Verb: "explore", Scenario: s, Arguments: []string{"-m", "newton"}}.Written(allowed)
}

func TestAProblemIsNamedIfItIsAsItWasLoaded(t *testing.T) {
	pentagon := uitest.Scenario(t, "pentagon")
	uitest.Equal(t, "as loaded", exploring(pentagon, limits.Student()), "dikin explore pentagon -m newton")
	moved, err := pentagon.StartingAt([]float64{1, 0.25})
	if err != nil {
		t.Fatal(err)
	}
	uitest.Equal(t, "moved", exploring(moved, limits.Own()), "dikin explore pentagon -m newton --start=x=1,y=0.25")
}

func TestAChangedProblemIsPipedIn(t *testing.T) {
	const want = `printf '%s\n' 'min x' 'x >= 1' | dikin explore - -m newton`
	s := uitest.Scenario(t, "min x\nx >= 1\n")
	uitest.Equal(t, "without an origin", exploring(s, limits.Own()), want)
	s.Name = "pentagon"
	uitest.Equal(t, "unlike its origin", exploring(s, limits.Own()), want)
}

func TestAFileWithIntegersIsReopenedRelaxed(t *testing.T) {
	t.Chdir(t.TempDir())
	const model = "Minimize\n obj: x\nSubject To\n c: x >= 1\n"
	for path, text := range map[string]string{"whole.lp": model + "General\n x\nEnd\n", "real.lp": model + "End\n"} {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for _, c := range []struct {
		path    string
		allowed limits.Limits
		want    string
	}{
		{"whole.lp", limits.Own(), "dikin explore whole.lp -m newton --relax"},
		{"real.lp", limits.Own(), "dikin explore real.lp -m newton"},
		{"whole.lp", limits.Student(), "dikin explore whole.lp -m newton"},
	} {
		s, err := scenarios.Load(c.path, scenarios.Relax)
		if err != nil {
			t.Fatal(err)
		}
		uitest.Equal(t, c.path, exploring(s, c.allowed), c.want)
	}
	gone := uitest.Scenario(t, "min x\nx >= 1")
	gone.Path = "gone.dikin"
	if got := exploring(gone, limits.Own()); strings.Contains(got, "--relax") {
		t.Errorf("a text whose file is gone gives %s", got)
	}
}

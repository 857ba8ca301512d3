package endtoend

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/text/manual"
)

func TestDocsListTheRealMethods(t *testing.T) {
	methods := [][]string{{"method", "book", "what it does", "needs"}}
	parameters := [][]string{{"method", "parameter", "default", "meaning", "choices, or range of the theorem"}}
	for _, m := range algorithms.Methods() {
		methods = append(methods, []string{"`" + m.Name + "`", cmp.Or(m.Section, "outside its theory"), m.Summary, m.Needs})
		for _, p := range m.Parameters {
			parameters = append(parameters, []string{"`" + m.Name + "`", "`" + p.Name + "`", p.Default, p.Meaning, cmp.Or(p.Legal, strings.Join(p.Choices, ", "))})
		}
	}
	manual.Section(t, root+"docs/methods.md", "methods", manual.Table(methods))
	manual.Section(t, root+"docs/methods.md", "parameters", manual.Table(parameters))
}

func TestTheReadmeShowsARealFigure(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "race.svg")
	if *manual.Update {
		path = root + "docs/race.svg"
	}
	err := exec.CommandContext(t.Context(), "dikin", "export", "pentagon", "-m", "short-step,long-step,primal-dual,mehrotra", "--force", "-o", path).Run()
	// The last digits of its coordinates depend on the processor.
	words := func(path string) []string {
		svg, _ := os.ReadFile(path)
		return regexp.MustCompile(`>[^<]+</text>`).FindAllString(string(svg), -1)
	}
	if got, want := words(root+"docs/race.svg"), words(path); err != nil || want == nil || !slices.Equal(got, want) {
		t.Errorf("docs/race.svg says %q, want %q (%v); run this test with -update", got, want, err)
	}
}

func TestDocsShowTheRealExample(t *testing.T) {
	source, err := os.ReadFile(root + "algorithms/example_barrier_test.go")
	if err != nil {
		t.Fatal(err)
	}
	_, code, _ := strings.Cut(string(source), "\n)\n\n")
	manual.Section(t, root+"docs/barriers.md", "example", "```go\n"+code+"```\n")
}

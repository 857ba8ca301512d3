package manual

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestATableHasARuleUnderItsHeader(t *testing.T) {
	got := Table([][]string{{"a", "b"}, {"1", "2"}, {"3", "4"}})
	if want := "| a | b |\n|---|---|\n| 1 | 2 |\n| 3 | 4 |\n"; got != want {
		t.Errorf("got %q", got)
	}
}

// recorder is a test that keeps its complaints instead of failing.
type recorder struct {
	testing.TB
	complaints string
}

func (r *recorder) Errorf(format string, args ...any) { r.complaints += fmt.Sprintf(format, args...) }

func TestASectionIsComparedOrRewritten(t *testing.T) {
	const page = "<!-- other -->\nx\n<!-- end -->\n<!-- keys -->\nold\n<!-- end -->\nrest"
	defer func(was bool) { *Update = was }(*Update)
	for name, c := range map[string]struct {
		section, text   string
		update          bool
		complaint, page string
	}{
		"up to date":  {"keys", "old\n", false, "", page},
		"out of date": {"keys", "new\n", false, "out of date", page},
		"rewritten":   {"keys", "new\n", true, "", strings.Replace(page, "old", "new", 1)},
		"missing":     {"flags", "new\n", true, "has no section flags", page},
	} {
		path := filepath.Join(t.TempDir(), "page.md")
		err := os.WriteFile(path, []byte(page), 0o600)
		if err != nil {
			t.Fatal(err)
		}
		*Update = c.update
		r := &recorder{TB: t}
		Section(r, path, c.section, c.text)
		if !strings.Contains(r.complaints, c.complaint) || c.complaint == "" && r.complaints != "" {
			t.Errorf("%s: the complaints are %q", name, r.complaints)
		}
		after, err := os.ReadFile(path)
		if err != nil || string(after) != c.page {
			t.Errorf("%s: the page is %q (%v)", name, after, err)
		}
	}
}

// Package manual lets tests keep parts of the docs in step with the code.
package manual

import (
	"flag"
	"os"
	"strings"
	"testing"
)

// Update is the test flag that rewrites expected text instead of comparing it.
var Update = flag.Bool("update", false, "rewrite golden files and the generated parts of the docs")

// Table formats rows as a Markdown table, the first being its header.
func Table(rows [][]string) string {
	var text strings.Builder
	for i, row := range rows {
		text.WriteString("| " + strings.Join(row, " | ") + " |\n")
		if i == 0 {
			text.WriteString(strings.Repeat("|---", len(row)) + "|\n")
		}
	}
	return text.String()
}

// Section requires a text between the comments <!-- name --> and <!-- end --> of a page.
func Section(t testing.TB, path, name, want string) {
	t.Helper()
	page, err := os.ReadFile(path)
	opening, closing := "<!-- "+name+" -->\n", "<!-- end -->"
	before, rest, _ := strings.Cut(string(page), opening)
	got, after, found := strings.Cut(rest, closing)
	switch {
	case err != nil || !found:
		t.Errorf("%s has no section %s (%v)", path, name, err)
	case got == want:
	case !*Update:
		t.Errorf("the section %s of %s is out of date; run this test with -update", name, path)
	default:
		if err := os.WriteFile(path, []byte(before+opening+want+closing+after), 0o600); err != nil {
			t.Error(err)
		}
	}
}

//go:build unix

package endtoend

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// commandsOf returns the lines of a page's sh blocks that run dikin, and those of the book's table.
func commandsOf(page string) []string {
	var commands []string
	for _, block := range regexp.MustCompile("(?s)```sh\n(.*?)```").FindAllString(page, -1) {
		commands = append(commands, regexp.MustCompile(`(?m)^dikin .*`).FindAllString(block, -1)...)
	}
	if _, table, found := strings.Cut(page, "`dikin …` |"); found {
		table, _, _ = strings.Cut(table, "\n\n")
		for _, cell := range regexp.MustCompile("`(.*?)`").FindAllStringSubmatch(table, -1) {
			commands = append(commands, "dikin "+cell[1])
		}
	}
	return commands
}

// A command that opens a screen is quit, and must then end as well as the others.
func TestTheCommandsOfTheManualRun(t *testing.T) {
	t.Parallel()
	pages, err := filepath.Glob(root + "docs/*.md")
	must(t, err)
	for _, path := range append(pages, root+"README.md") {
		page, err := os.ReadFile(path)
		must(t, err)
		folder := t.TempDir()
		for _, command := range commandsOf(string(page)) {
			t.Run(command, func(t *testing.T) {
				local := strings.ReplaceAll(command, "--listen :2222", "--listen 127.0.0.1:0")
				x := startShell(t, true, "cd '"+folder+"'; "+local+"\necho exit code $?.; read end")
				if x.finds(`(exit code|quit)`) == "quit" {
					x.answers("q", "")
				}
				if code := x.finds(`exit code (\d+)\.`); code != "0" {
					t.Errorf("exit code %s:\n%s", code, x.finds(`(?s)(.*)`))
				}
				x.answers("\r", "")
				must(t, x.cmd.Wait())
			})
		}
	}
}

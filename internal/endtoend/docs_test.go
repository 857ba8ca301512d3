//go:build unix

package endtoend

import (
	"strings"
	"testing"
)

// A command that opens a screen is quit, and must then end as well as the others.
func TestTheCommandsOfTheManualRun(t *testing.T) {
	t.Parallel()
	for _, page := range manualPages(t) {
		folder := t.TempDir()
		for _, command := range page.commands() {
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

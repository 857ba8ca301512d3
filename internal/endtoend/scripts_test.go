// Package endtoend tests the whole program as its users run it.
package endtoend

import (
	"errors"
	"os"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/dikin/dikin/internal/cli"
)

// root is the top of the project.
const root = "../../"

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"dikin": func() { os.Exit(cli.Main()) }})
}

// status runs dikin and requires an exit code: "status 2 solve nothing".
func status(ts *testscript.TestScript, _ bool, args []string) {
	code := 0
	if failure, is := errors.AsType[*exec.ExitError](ts.Exec("dikin", args[1:]...)); is {
		code = failure.ExitCode()
	}
	if strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit code %d, want %s", code, args[0])
	}
}

func TestScripts(t *testing.T) {
	t.Parallel()
	for _, folder := range []string{"testdata/scripts", "testdata/promise"} {
		testscript.Run(t, testscript.Params{Dir: root + folder, Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status}})
	}
}

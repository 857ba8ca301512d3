package main

import (
	"errors"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"dikin": main}) }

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
		testscript.Run(t, testscript.Params{Dir: folder, Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status}})
	}
}

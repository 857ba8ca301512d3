package cli

import (
	"context"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/teach/course"
)

const needsTerminal = "the screens need a terminal"

func TestMistakesOnTheCommandLineSayWhatToDo(t *testing.T) {
	inNewFolder(t, map[string]string{"box.txt": box, "week/a.md": course.Example})
	for line, want := range map[string]string{
		"slove diet":             `there is no command "slove"; did you mean "solve"?`,
		"lern":                   `there is no command "lern"; did you mean "learn"?`,
		"zzzzzz diet":            `there is no command "zzzzzz"; "dikin --help" lists them`,
		"zzzzzz":                 `there is no scenario or file "zzzzzz"`,
		"--step 3":               `a problem is needed, as in "dikin pentagon"`,
		"solve":                  `a problem is needed, as in "dikin solve pentagon"`,
		"pentagon long-step":     `so "long-step" is one argument too many`,
		"box.txt long-step":      `so "long-step" is one argument too many`,
		"solve diet --jsn":       `unknown flag: --jsn; did you mean "--json"?`,
		"solve diet --tol x":     `invalid argument "x" for "--tol" flag; see "dikin solve --help"`,
		"--theme drak":           `there is no theme "drak"; did you mean "dark"?`,
		"solve diet --tol 0":     "--tol must be a positive number",
		"solve diet --tol inf":   "--tol must be a positive number",
		"solve diet -m simplex":  `there is no method "simplex"`,
		"solve diet --set k=1":   `mehrotra has no parameter "k"`,
		"solve lens --start w=1": `"w"`,

		"solve lens --start x=9,y=9": "; move it, or leave out --start to have one found",
		"trace diet --format xml":    `there is no format "xml"; choose table, csv or jsonl`,
		"trace zzzzzz --format xml":  "there is no scenario",

		"lens --chart pie":   `there is no chart "pie"`,
		"lens --pane panels": `there is no pane "panels"`,
		"lens --camera x":    `there is no camera "x"`,
		"lens --layers cake": `there is no layer "cake"`,
		"lens --pair x,x":    "--pair takes two different variables",
		"lens --step -1":     "count from 0",
		"lens --inner -1":    "count from 0",

		"compare zzzzzz --rank x":    "there is no scenario",
		"compare lens --rank x":      `there is no cost "x"`,
		"compare lens --pane dual":   `there is no pane "dual"`,
		"compare lens -m newton,x":   `there is no method "x"`,
		"compare lens --set zeta=1":  `has no parameter "zeta"`,
		"compare lens --set kappa=0": "kappa must be",
		"compare lens --sweep kappa": "write a sweep as",

		"list":        "list takes one of methods, scenarios, lessons, theorems or barriers",
		"list lesson": `there is no list "lesson"; did you mean "lessons"?`,

		"learn zzzzzz":         "there is no lesson, file or folder",
		"learn --page 2":       "--page needs a lesson",
		"learn tour --page 5":  "there is no page 5; the lesson has 4 pages",
		"learn tour --page -1": "there is no page -1",
		"learn --new=":         "--new needs the name of a file",

		"workshop zzzzzz":               "there is no scenario",
		"workshop -":                    "stdin",
		"workshop disc --rule sheer":    `there is no rule "sheer"`,
		"workshop disc --probe x=2,y=0": "strictly inside",
		"workshop --pane dual":          `there is no pane "dual"`,

		"export lens":                         "-o needs the file to write",
		"export lens -o a.gif":                `there is no format ".gif"`,
		"export lens -o a.svg --size 9x9":     "the --size of a figure",
		"export lens -o a.txt --size 9x9cm":   "the --size of a screen",
		"export lens -o a.svg --pane theorem": "the theorem pane is text",
		"export box.txt -o ./box.txt --force": "would overwrite its own source",
		"export lens -o box.txt":              "; --force replaces it",
		"export week -o a.md":                 "one lesson, not a folder",
		"export zzzzzz -o a.md":               "there is no lesson",
		"export lens -o a.svg --answers":      "are for a handout",
		"export lens -o a.svg --seed ada":     "are for a handout",

		"serve lens --lesson tour": "a problem or a --lesson, not both",
		"serve zzzzzz":             "there is no scenario",
		"serve --lesson zzzzzz":    "there is no lesson",
		"serve --code abc":         "a join code needs six",
		"serve --listen 2222":      "--listen needs an address and a port",
	} {
		got := dikin(t, "", line).endsWith(badInput).warns(want)
		if got.out != "" || !strings.HasPrefix(got.err, "dikin: ") {
			t.Errorf("%s: it printed %q, and warned %q", line, got.out, got.err)
		}
	}
}

func TestValidScreensGetAsFarAsTheTerminal(t *testing.T) {
	inNewFolder(t, map[string]string{"solv": box})
	for _, line := range []string{
		"--ascii", "lens", "solv", "-", "explore lens --pane dual --pair y,x --chart gap",
		"learn", "learn tour", "learn tour --page 4",
		"workshop", "workshop - --rule scale --probe x=1,y=1 --pane slope",
	} {
		dikin(t, box, line).endsWith(badInput).warns(needsTerminal)
	}
}

func TestHelpAndCompletionNameTheChoices(t *testing.T) {
	dikin(t, "", "--help").endsWith(answered).prints("solve Print the optimum", "auto, dark, light or projector")
	dikin(t, "", "--version").endsWith(answered).prints("dikin version (devel)")
	for line, want := range map[string]string{
		"solve p": "pentagon\n", "solve diet -m l": "long-step\n", "learn t": "tour\n", "workshop d": "disc\n",
	} {
		dikin(t, "", "__complete "+line).prints(want)
	}
}

func TestOutputThatCannotBeWrittenIsNoAnswer(t *testing.T) {
	inNewFolder(t, nil)
	for _, line := range []string{
		"solve lens", "solve lens --json", "trace log", "trace lens", "compare log -m newton", "list methods",
		"learn tour --check", "serve --csv", "serve --listen 127.0.0.1:0",
	} {
		var warned strings.Builder
		c := &console{out: fullDisk{}, err: &warned}
		code := c.run(context.Background(), strings.Fields(line))
		if code != unanswered || !strings.Contains(warned.String(), "cannot write the result: the disk is full") {
			t.Errorf("%s: the exit code is %d, after %q", line, code, warned.String())
		}
	}
}

func TestInterruptedCommandsGiveNoAnswer(t *testing.T) {
	inNewFolder(t, nil)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, line := range []string{"learn --check", "list barriers", "export lens -o a.cast"} {
		var out strings.Builder
		c := &console{out: &out, err: &out}
		if code := c.run(ctx, strings.Fields(line)); code != unanswered {
			t.Errorf("%s: the exit code is %d, after %q", line, code, out.String())
		}
	}
	// Work that shows its progress has the code that shells give to an interrupt.
	c := &console{out: fullDisk{}, err: fullDisk{}, status: &statusLine{}}
	if code := c.run(ctx, []string{"list", "methods"}); code != 130 {
		t.Errorf("the exit code is %d", code)
	}
}

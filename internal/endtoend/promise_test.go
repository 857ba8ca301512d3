package endtoend

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/text/manual"
)

// The record only grows: -update adds what is new, and never drops a line.
func TestNothingPromisedIsLost(t *testing.T) {
	t.Parallel()
	const path = root + "testdata/promise/surface.list"
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	promised := strings.FieldsFunc(string(file), func(r rune) bool { return r == '\n' || r == '\r' })
	offered := slices.Concat(goNames(t), flags(t), names(t), outputFields(t))
	for _, line := range promised {
		if !slices.Contains(offered, line) {
			t.Errorf("released, and now gone or changed: %s", line)
		}
	}
	for _, line := range offered {
		if !slices.Contains(promised, line) && !*manual.Update {
			t.Errorf("new, and kept for ever once recorded with -update: %s", line)
		}
	}
	if *manual.Update {
		all := slices.Sorted(slices.Values(slices.Concat(promised, offered)))
		if err := os.WriteFile(path, []byte(strings.Join(slices.Compact(all), "\n")+"\n"), 0o600); err != nil {
			t.Error(err)
		}
	}
}

func output(t *testing.T, command string) string {
	t.Helper()
	text, err := exec.CommandContext(t.Context(), "dikin", strings.Fields(command)...).Output()
	if len(text) == 0 {
		t.Fatalf("dikin %s printed nothing: %v", command, err)
	}
	return string(text)
}

func flags(t *testing.T) (lines []string) {
	t.Helper()
	for _, command := range []string{"", "explore", "compare", "learn", "workshop", "solve", "trace", "export", "serve", "list"} {
		for _, flag := range regexp.MustCompile(`(?m)^  (?:(-\w), |    )(--[\w-]+)`).FindAllStringSubmatch(output(t, command+" --help"), -1) {
			for _, spelling := range slices.DeleteFunc(flag[1:], func(s string) bool { return s == "" }) {
				lines = append(lines, strings.TrimSpace("flag dikin "+command)+" "+spelling)
			}
		}
	}
	return lines
}

func names(t *testing.T) (lines []string) {
	t.Helper()
	for _, kind := range []string{"methods", "scenarios", "lessons", "theorems", "barriers"} {
		var listed []struct{ Name string }
		if err := json.Unmarshal([]byte(output(t, "list "+kind+" --json")), &listed); err != nil {
			t.Fatal(err)
		}
		for _, entry := range listed {
			lines = append(lines, "name "+kind+" "+entry.Name)
		}
	}
	for _, m := range algorithms.Methods() {
		for _, p := range m.Parameters {
			lines = append(lines, "setting "+m.Name+":"+p.Name)
			for _, choice := range p.Choices {
				lines = append(lines, "setting "+m.Name+":"+p.Name+"="+choice)
			}
		}
	}
	for _, quantity := range course.Quantities() {
		lines = append(lines, "quantity "+quantity[0])
	}
	return lines
}

func outputFields(t *testing.T) (lines []string) {
	t.Helper()
	for _, command := range []string{
		"solve pentagon --json", "solve empty --json", "solve unbounded --json", "solve flat -m long-step --json",
		"solve " + root + "testdata/promise/warned.lp --json", "solve " + root + "testdata/promise/degenerate.dikin --json",
		"compare lazy -m short-step,rank-one --json", "compare polygon -m long-step --sweep m=4,8,16 --json",
		"trace corner --format jsonl", "trace inner --format jsonl --tol 1", "trace pentagon -m short-step:kappa=2 --format jsonl",
		"trace log --format jsonl --detail",
		"list methods --json", "list scenarios --json", "list lessons --json", "list theorems --json", "list barriers --json",
	} {
		// Keys that are the user's own names stand in objects of plain numbers.
		text := regexp.MustCompile(`"(x|multipliers|weights|ray|values|data)":\{[^}]*\}`).ReplaceAllString(output(t, command), `"$1":0`)
		for _, key := range regexp.MustCompile(`"(\w+)":`).FindAllStringSubmatch(text, -1) {
			lines = append(lines, "output "+command+": "+key[1])
		}
	}
	for _, command := range []string{
		"trace pentagon --format csv", "trace log --format csv --detail", "serve --csv --folder testdata/promise/none",
	} {
		header, _, _ := strings.Cut(output(t, command), "\n")
		for i, column := range strings.Split(header, ",") {
			lines = append(lines, fmt.Sprintf("output %s: column %d is %s", command, i+1, column))
		}
	}
	slices.Sort(lines)
	return slices.Compact(lines)
}

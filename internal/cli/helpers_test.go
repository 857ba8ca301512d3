package cli

import (
	"context"
	"encoding/json"
	"errors"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// box has its optimum, 7, at (2, 3), where the multipliers are the costs. At its start
// the barrier's gradient is (−4/3, 0) and its Hessian starts with 40/9, so λ = √0.4.
const box = "maximize 2x + y\nleft: x >= 0\nright: x <= 2\nlow: y >= 0\nhigh: y <= 3\nstart x = 0.5, y = 1.5\n"

// finished is what a command line has led to.
type finished struct {
	t        *testing.T
	line     string
	code     int
	out, err string
}

// dikin runs a command line in this process, with a text on its standard input.
func dikin(t *testing.T, input, line string) finished {
	t.Helper()
	var out, err strings.Builder
	c := &console{in: strings.NewReader(input), out: &out, err: &err}
	// The test's own context would be taken for an interrupt when it ends.
	code := c.run(context.Background(), strings.Fields(line))
	return finished{t, line, code, out.String(), err.String()}
}

func (f finished) endsWith(code int) finished {
	f.t.Helper()
	if f.code != code {
		f.t.Errorf("%s: the exit code is %d, want %d: %s", f.line, f.code, code, f.err)
	}
	return f
}

// prints compares without regard to the widths of columns.
func (f finished) prints(parts ...string) finished {
	f.t.Helper()
	for _, part := range parts {
		if !strings.Contains(squeezed(f.out), part) {
			f.t.Errorf("%s: the output lacks %q:\n%s", f.line, part, f.out)
		}
	}
	return f
}

func (f finished) omits(part string) finished {
	f.t.Helper()
	if strings.Contains(squeezed(f.out), part) {
		f.t.Errorf("%s: the output has %q:\n%s", f.line, part, f.out)
	}
	return f
}

// warns with "" requires silence.
func (f finished) warns(part string) finished {
	f.t.Helper()
	if !strings.Contains(f.err, part) || part == "" && f.err != "" {
		f.t.Errorf("%s: standard error has %q, want %q", f.line, f.err, part)
	}
	return f
}

func (f finished) lines() []string { return strings.Split(strings.TrimSuffix(f.out, "\n"), "\n") }

// squeezed leaves one space between the words of each line.
func squeezed(text string) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		out.WriteString(strings.Join(strings.Fields(line), " ") + "\n")
	}
	return out.String()
}

func decoded[T any](t *testing.T, text string) T {
	t.Helper()
	var value T
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return value
}

func isNear(got, want float64) bool { return math.Abs(got-want) < 1e-6 }

// inNewFolder works in an empty folder that is also the user's home, with some files in it.
func inNewFolder(t *testing.T, files map[string]string) {
	t.Helper()
	folder := t.TempDir()
	t.Chdir(folder)
	for _, variable := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(variable, folder)
	}
	for name, content := range files {
		err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o700), os.WriteFile(name, []byte(content), 0o600))
		if err != nil {
			t.Fatal(err)
		}
	}
}

func contentOf(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

// fullDisk refuses every write.
type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("the disk is full") }

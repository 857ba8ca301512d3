package limits

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
)

// box states a problem with so many variables, each between bounds, and some further rows.
func box(variables, rows int) string {
	var text strings.Builder
	for i := range variables {
		fmt.Fprintf(&text, "0 <= x%d <= 1\n", i)
	}
	for i := range rows - 2*variables {
		fmt.Fprintf(&text, "x0 + %d*x1 <= 1000\n", i+1)
	}
	return text.String()
}

func parsed(t *testing.T, constraints string) *scenarios.Scenario {
	t.Helper()
	s, err := scenarios.Parse("test", "minimize x0\n"+constraints)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestAStudentsProblemIsBoundedInVariablesAndRows(t *testing.T) {
	for _, c := range []struct {
		variables, rows int
		want            error
	}{{60, 400, nil}, {61, 122, ErrTooLarge}, {2, 401, ErrTooLarge}} {
		s := parsed(t, box(c.variables, c.rows))
		if got := Student().Admit(s); !errors.Is(got, c.want) {
			t.Errorf("%+v: got %v", c, got)
		}
		if got := Own().Admit(s); got != nil {
			t.Errorf("%+v: at one's own machine, got %v", c, got)
		}
	}
}

func TestAStudentsSweepIsBoundedOnlyInSizes(t *testing.T) {
	for _, c := range []struct {
		name      string
		ofSize    bool
		largest   float64
		isRefused bool
	}{
		{"m", true, 128, false}, {"m", true, 129, true}, {"n", true, 60, false}, {"n", true, 61, true},
		{"seed", true, 1000, false}, {"kappa", false, 1000, false},
	} {
		w := &compare.Sweep{Name: c.name, OfSize: c.ofSize, Values: []float64{4, c.largest, 8}}
		err := Student().AdmitSweep(w)
		if (err != nil) != c.isRefused || Own().AdmitSweep(w) != nil {
			t.Errorf("%+v: got %v", c, err)
		}
		if err != nil && err.Error() != "in a class a sweep goes up to m = 128 or n = 60" {
			t.Errorf("the refusal is %q", err)
		}
	}
}

func TestOnlyOnesOwnFilesCanBeOpened(t *testing.T) {
	path := filepath.Join(t.TempDir(), "mine.dikin")
	if err := os.WriteFile(path, []byte("minimize x\n0 <= x <= 1\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, allowed := range []Limits{Own(), Student()} {
		_, loading := allowed.Load(path)
		_, benching := allowed.OpenBench(t.Context(), path)
		if (loading == nil) != allowed.Files || (benching == nil) != allowed.Files {
			t.Errorf("with files %v: loading gives %v, and the workshop %v", allowed.Files, loading, benching)
		}
	}
}

func TestAStudentOpensWhatIsBuiltInOrTypedIfItIsSmall(t *testing.T) {
	s, err := Student().Load("pentagon")
	if err != nil || s.Name != "pentagon" {
		t.Errorf("the pentagon gives %v", err)
	}
	for typed, want := range map[string]error{
		"x^2 + y^2 <= 1": nil, "F = -log(x)": nil, "pentagon": nil,
		"polygon:m=401": ErrTooLarge, box(61, 122): ErrTooLarge,
	} {
		if _, err := Student().OpenBench(t.Context(), typed); !errors.Is(err, want) {
			t.Errorf("%.20q gives %v, want %v", typed, err, want)
		}
	}
}

func TestEachRunGetsAnAllowanceOfItsOwn(t *testing.T) {
	if Own().RunAllowance() != nil {
		t.Error("runs at one's own machine are limited")
	}
	student := Student()
	student.RunAllowance().Bytes = 0
	want := record.Allowance{Bytes: 6 * 1024 * 1024, Time: 10 * time.Second}
	if got := *student.RunAllowance(); got != want {
		t.Errorf("the second run gets %+v", got)
	}
}

func TestOnlyAStudentsJobRunsOutOfTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		own, stopOwn := Own().ForJob(t.Context())
		defer stopOwn()
		student, stopStudent := Student().ForJob(t.Context())
		defer stopStudent()
		began := time.Now()
		<-student.Done()
		if time.Since(began) != time.Second || own.Err() != nil {
			t.Errorf("the student had %v, and the other job has %v", time.Since(began), own.Err())
		}
	})
}

func TestBatchesLastAboutAFrame(t *testing.T) {
	if Own().BatchTime.Milliseconds() != 25 || Student().BatchTime.Milliseconds() != 25 {
		t.Errorf("batches take %v and %v", Own().BatchTime, Student().BatchTime)
	}
}

func TestAFloodOfInputIsSlowedAfterABurst(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		timeFor := func(allowed Limits, events int) time.Duration {
			began := time.Now()
			for range events {
				allowed.PaceInput()
			}
			return time.Since(began)
		}
		student := Student()
		got := [...]time.Duration{timeFor(Own(), 1000), timeFor(student, 100), timeFor(student, 50)}
		if got != [...]time.Duration{0, 0, 500 * time.Millisecond} {
			t.Errorf("the floods took %v", got)
		}
	})
}

func TestAStudentsSecondJobWaitsForTheFirst(t *testing.T) {
	ended, end := context.WithCancel(t.Context())
	end()
	for _, allowed := range []Limits{Own(), Student()} {
		jobs := 0
		count := func() { jobs++ }
		allowed.InTurn(t.Context(), func() { allowed.InTurn(ended, count) })
		if ranAtOnce := jobs == 1; ranAtOnce != allowed.Files {
			t.Errorf("with files %v, %d jobs ran beside another", allowed.Files, jobs)
		}
		jobs = 0
		allowed.InTurn(t.Context(), count)
		if jobs != 1 {
			t.Error("the turn was not given back")
		}
	}
}

func TestStudentsLeaveACoreForTheScreens(t *testing.T) {
	if cores := runtime.NumCPU(); cap(workers) < 1 || cores > 1 && cap(workers) >= cores {
		t.Errorf("%d workers on %d cores", cap(workers), cores)
	}
}

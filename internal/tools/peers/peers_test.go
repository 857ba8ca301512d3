package main

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// TestMain lets the test program stand in for a solver.
func TestMain(m *testing.M) {
	switch os.Args[len(os.Args)-1] {
	case "answer":
		fmt.Println(`{"status":"optimal","objective":2}`)
	case "hang":
		time.Sleep(time.Hour)
	default:
		m.Run()
	}
}

var standIn = solver{"stand-in", func(file string) []string { return []string{os.Args[0], file} }, readDikin}

func TestARunIsReadAndTimed(t *testing.T) {
	var got timing
	if err := got.addRun(t.Context(), standIn, "answer", time.Hour); err != nil {
		t.Fatal(err)
	}
	if got.answer != (answer{optimal, 2}) || len(got.times) != 1 || got.median() <= 0 {
		t.Errorf("the timing is %+v", got)
	}
}

func TestATimeOutCountsAsTheTimeAndIsNotRepeated(t *testing.T) {
	const timeout = 20 * time.Millisecond
	timings, err := race(t.Context(), []solver{standIn}, "hang", timeout)
	if err != nil {
		t.Fatal(err)
	}
	if got := timings[0]; got.status != timedOut || len(got.times) != 1 || got.median() != timeout {
		t.Errorf("the timing is %+v", got)
	}
}

func TestASlowRunIsRepeatedLess(t *testing.T) {
	for took, want := range map[time.Duration]int{time.Millisecond: 15, time.Second: 3, time.Minute: 1} {
		var runs timing
		for runs.needsMore() {
			runs.times = append(runs.times, took)
		}
		if len(runs.times) != want {
			t.Errorf("a run of %v is made %d times, want %d", took, len(runs.times), want)
		}
	}
}

func TestAnswersAreRead(t *testing.T) {
	for _, c := range []struct {
		solver solver
		output string
		want   answer
	}{
		{glpsol, " 1: obj =  3.0e+00; rpi = 1\n 2: obj =  -2.5e+01; rpi = 0\nOPTIMAL SOLUTION FOUND\n",
			answer{optimal, -25}},
		{glpsol, " 1: obj =  3.0e+00; rpi = 1\nNUMERIC INSTABILITY; SEARCH TERMINATED\n", answer{status: noAnswer}},
		{glpsol, "PROBLEM HAS NO FEASIBLE PRIMAL/DUAL SOLUTION\n", answer{status: noOptimum}},
		{clp, "Optimal - objective value 0.3\nOptimal objective 0.25 - 26 iterations\n", answer{optimal, 0.25}},
		{clp, "PrimalInfeasible objective 0.85 - 218 iterations\n", answer{status: infeasible}},
		{clp, "There were 2 errors on input\n", answer{status: noAnswer}},
		{csdp, "Partial Success: SDP solved with reduced accuracy\nPrimal objective value: -3.8e+02 \n",
			answer{optimal, -380}},
		{csdp, "Failure: return code is 7 \nPrimal objective value: 1.0e+00 \n", answer{status: noAnswer}},
		{dikinAt("dikin"), `{"status":"stalled","objective":1}`, answer{"stalled", 1}},
		{dikinAt("dikin"), "", answer{status: noAnswer}},
	} {
		if got := c.solver.read(c.output); got != c.want {
			t.Errorf("%s's %q is read as %v, want %v", c.solver.name, c.output, got, c.want)
		}
	}
}

func ran(solver string, milliseconds time.Duration, end status, objective float64) timing {
	took := milliseconds * time.Millisecond
	return timing{solver: solver, answer: answer{end, objective}, times: []time.Duration{took}}
}

func TestTheSummaryAccountsForEveryFile(t *testing.T) {
	ours := ran("dikin", 400, optimal, 1)
	results := []result{
		{"faster", ours, []timing{ran("glpsol", 200, optimal, 1), ran("clp", 100, optimal, 1)}},
		{"right", ours, []timing{ran("glpsol", 200, optimal, 1), ran("clp", 10, optimal, 7)}},
		{"slow", ours, []timing{ran("glpsol", 10, noAnswer, 0), ran("clp", 400, timedOut, 0)}},
		{"quick", ours, []timing{ran("clp", 49, optimal, 1)}},
		{"wrong", ours, []timing{ran("clp", 3200, infeasible, 0)}},
		{"hard", ran("dikin", 400, "stalled", 0), []timing{ran("clp", 10, optimal, 1)}},
	}
	var out strings.Builder
	printSummary(&out, results, settings{timeout: 400 * time.Millisecond, least: 50 * time.Millisecond})
	// The ratios that count are 4, 2 and 1, and that of the wrong answer is 1/8.
	for _, want := range []string{
		"ratios: 2.00, over 3 of 6 files",
		"time-out of 400ms as the peer's time (1): slow",
		"NOT SOLVED BY DIKIN (1): hard",
		"less than 50ms (1): quick",
		"no peer has dikin's answer (1): wrong",
		"the mean is 1.00",
	} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("the summary lacks %q:\n%s", want, out.String())
		}
	}
}

func TestPackedFilesAreFoundAndUnpacked(t *testing.T) {
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	fmt.Fprintln(packer, "NAME A")
	if err := packer.Close(); err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	for _, name := range []string{"a.mps.gz", "notes.txt.gz"} {
		if err := os.WriteFile(filepath.Join(folder, name), packed.Bytes(), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	families, err := findFamilies([]string{folder})
	if err != nil || len(families) != 1 || len(families[0].files) != 1 {
		t.Fatalf("the families are %v (%v)", families, err)
	}
	path, err := unpack(families[0].files[0], t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	if text, _ := os.ReadFile(path); filepath.Base(path) != "a.mps" || string(text) != "NAME A\n" {
		t.Errorf("%s holds %q", path, text)
	}
}

func TestAnswersAgreeToFourDigitsOrInHavingNoOptimum(t *testing.T) {
	for _, c := range []struct {
		a, b answer
		want bool
	}{
		{answer{optimal, 1000.09}, answer{optimal, 1000}, true},
		{answer{optimal, 1000.11}, answer{optimal, 1000}, false},
		{answer{optimal, 9e-5}, answer{optimal, 0}, true},
		{answer{status: noOptimum}, answer{status: infeasible}, true},
		{answer{status: unbounded}, answer{optimal, 0}, false},
		{answer{optimal, 0}, answer{status: infeasible}, false},
	} {
		if c.a.agreesWith(c.b) != c.want {
			t.Errorf("%v and %v: got %v", c.a, c.b, !c.want)
		}
	}
}

func TestARowHasTheMedianTimesAndWhatWentWrong(t *testing.T) {
	ours := ran("dikin", 900, optimal, 1)
	ours.times = append(ours.times, 10*time.Millisecond, 40*time.Millisecond, 20*time.Millisecond)
	ours.peakBytes = 12e6
	for want, r := range map[string]result{
		"a 30.0 12 clp 20.0 1.50 glpsol: 7, but dikin: 1": {
			"a", ours, []timing{ran("glpsol", 1, optimal, 7), ran("clp", 20, optimal, 1)},
		},
		"b 5.0 - csdp 9.0 - dikin: stalled; csdp: timed out": {
			"b", ran("dikin", 5, "stalled", 0), []timing{ran("csdp", 9, timedOut, 0)},
		},
	} {
		var out strings.Builder
		printRow(&out, r)
		if got := strings.Join(strings.Fields(out.String()), " "); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestWhatCannotBeComparedSaysWhy(t *testing.T) {
	for name, want := range map[string]string{
		"notes.txt": "there is no .mps, .qps or .dat-s file",
		"a.qps.gz":  "cannot unpack",
		"a.DAT-S":   "cannot run dikin",
	} {
		folder := t.TempDir()
		if err := os.WriteFile(filepath.Join(folder, name), nil, 0o600); err != nil {
			t.Fatal(err)
		}
		s := settings{dikin: filepath.Join(folder, "absent"), folders: []string{folder}, timeout: time.Hour}
		if err := compare(t.Context(), s, io.Discard); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", name, err, want)
		}
	}
}

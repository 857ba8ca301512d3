package main

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"time"
)

// A solver is run again on a file until it has had this many turns, or this much time.
const (
	mostRepeats = 15
	repeatTime  = 3 * time.Second
)

// timing holds the runs of one solver on one file.
type timing struct {
	solver string
	// answer is that of the latest run that ended by itself. It is timedOut if the first did not.
	answer
	times []time.Duration
	// peakBytes is 0 where the system does not tell.
	peakBytes int64
}

func (t timing) median() time.Duration {
	sorted := slices.Sorted(slices.Values(t.times))
	return (sorted[len(sorted)/2] + sorted[(len(sorted)-1)/2]) / 2
}

func (t timing) needsMore() bool {
	var total time.Duration
	for _, took := range t.times {
		total += took
	}
	return t.status != timedOut && len(t.times) < mostRepeats && total < repeatTime
}

// race times solvers on a file. They take turns, so that a busy moment slows them all.
func race(ctx context.Context, solvers []solver, file string, timeout time.Duration) ([]timing, error) {
	timings := make([]timing, len(solvers))
	for slices.ContainsFunc(timings, timing.needsMore) {
		for i, s := range solvers {
			if !timings[i].needsMore() {
				continue
			}
			if err := timings[i].addRun(ctx, s, file, timeout); err != nil {
				return nil, err
			}
		}
	}
	return timings, nil
}

// addRun counts a run that is stopped as taking the time-out.
func (t *timing) addRun(ctx context.Context, s solver, file string, timeout time.Duration) error {
	limited, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	args := s.command(file)
	cmd := exec.CommandContext(limited, args[0], args[1:]...)
	began := time.Now()
	output, err := cmd.Output()
	took := time.Since(began)

	_, hasExited := errors.AsType[*exec.ExitError](err)
	switch {
	case ctx.Err() != nil:
		return errors.New("interrupted")
	case err != nil && limited.Err() != nil:
		took = timeout
		if t.times == nil {
			t.status = timedOut
		}
	case err != nil && !hasExited:
		return fmt.Errorf("cannot run %s: %w", s.name, err)
	default:
		t.answer = s.read(string(output))
	}
	t.solver = s.name
	t.times = append(t.times, took)
	if cmd.ProcessState != nil {
		t.peakBytes = max(t.peakBytes, peakBytes(cmd.ProcessState))
	}
	return nil
}

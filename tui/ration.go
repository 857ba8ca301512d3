package tui

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/scenarios"
)

// What one student may use of the host.
const (
	widestSeat, tallestSeat = 250, 80
	mostScreens             = 7
	longestSeatText         = 8000
	seatVariables, seatRows = 60, 400
	seatRecordBytes         = 6 << 20
	seatTime                = 10 * time.Second
)

// workers are shared by all students, so that their runs leave a core for the screens.
var workers = make(chan struct{}, max(1, runtime.NumCPU()-1))

// ration keeps a student to one job at a time, and to a share of a core for keys.
type ration struct {
	turn chan struct{}
	// rested is when the student will have made up for the time that they have used.
	rested time.Time
}

func newRation() ration { return ration{turn: make(chan struct{}, 1)} }

// queue runs a job when it is the student's turn. Waiting jobs are served in order.
func (r *ration) queue(ctx context.Context, work job) tea.Cmd {
	turn := r.turn
	return func() tea.Msg {
		for _, gate := range []chan struct{}{turn, workers} {
			select {
			case gate <- struct{}{}:
				defer func() { <-gate }()
			case <-ctx.Done():
				return nil
			}
		}
		return work()
	}
}

// rest holds back a flood of input, to about a hundred events a second after a burst.
func (r *ration) rest() {
	const cost, burst = 10 * time.Millisecond, time.Second
	owed := max(0, time.Until(r.rested)) + cost
	r.rested = time.Now().Add(owed)
	time.Sleep(owed - burst)
}

// load opens a problem by its name. A student gets no file.
func (a *app) load(name string) (*scenarios.Scenario, error) {
	if a.seat == nil {
		return scenarios.Load(name)
	}
	s, err := scenarios.Load(name, scenarios.BuiltinOnly)
	if err == nil {
		err = a.admit(s)
	}
	return s, err
}

func (a *app) openBench(ctx context.Context, typed string) (*workshop.Bench, error) {
	if a.seat == nil {
		return workshop.Open(ctx, typed)
	}
	if s, err := scenarios.Parse("", "minimize 0\n"+typed); err == nil && a.admit(s) != nil {
		return nil, errTooLarge
	} else if _, err := a.load(typed); errors.Is(err, errTooLarge) {
		return nil, err
	}
	return workshop.Open(ctx, typed, scenarios.BuiltinOnly)
}

var errTooLarge = errors.New("in a class a problem may have 60 variables and 400 rows; install dikin for larger ones")

func (a *app) admit(s *scenarios.Scenario) error {
	if a.seat == nil {
		return nil
	}
	if rows, variables := record.Size(s.Problem); variables > seatVariables || rows > seatRows {
		return errTooLarge
	}
	return nil
}

func (a *app) admitSweep(w *compare.Sweep) error {
	if a.seat != nil && w.OfSize && w.Name != "seed" && slices.Max(w.Values) > map[string]float64{"m": 128, "n": seatVariables}[w.Name] {
		return errors.New("in a class a sweep goes up to m = 128 or n = 60")
	}
	return nil
}

// allowance is how long a job that cannot pause may take.
func (a *app) allowance() time.Duration {
	if a.seat != nil {
		return time.Second
	}
	return 1<<63 - 1
}

// Package limits says what the user of the screens may do: anything on their
// own machine, and only a share of the lecturer's in a class.
package limits

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/scenarios"
)

// Limits is what is allowed. A size or a time of zero sets no limit.
type Limits struct {
	// Files allows the machine's files to be read, written and named.
	Files bool
	// Variables and Rows bound a problem, counted in its conic form.
	Variables, Rows int
	// SweptSizes gives the largest value of each size that may be swept. Nil allows any.
	SweptSizes map[string]float64
	// TextBytes is the longest text that the editor takes.
	TextBytes int
	// Screens is how many may be open. Beyond that the oldest are closed.
	Screens int
	// Width and Height bound the window, in cells.
	Width, Height int
	// Run is the memory and the time that one run may use.
	Run record.Allowance
	// Records is the memory that the runs of one screen share.
	Records int
	// JobTime is how long a job that cannot pause may take.
	JobTime time.Duration
	// BatchTime is how long a run computes before it shows what it has. At zero, that is after each step.
	BatchTime time.Duration

	// throttle is nil for a user who has the machine to themselves.
	throttle *throttle
}

// batchTime is about a frame, so that a growing run looks smooth.
const batchTime = 25 * time.Millisecond

// Own returns the limits of a user at their own machine.
func Own() Limits {
	// A longer text would make the editor slow.
	return Limits{Files: true, TextBytes: 200_000, Records: record.ScreenBytes, BatchTime: batchTime}
}

// Student returns the limits of one student on the lecturer's machine.
func Student() Limits {
	const variables = 60
	return Limits{
		Variables:  variables,
		Rows:       400,
		SweptSizes: map[string]float64{"m": 128, "n": variables},
		TextBytes:  8000,
		Screens:    7,
		Width:      250,
		Height:     80,
		Run:        record.Allowance{Bytes: 6 << 20, Time: 10 * time.Second},
		Records:    18 << 20,
		JobTime:    time.Second,
		BatchTime:  batchTime,
		throttle:   newThrottle(),
	}
}

// ErrTooLarge refuses a problem that has more variables or rows than a student may use.
var ErrTooLarge = errors.New("in a class a problem may have 60 variables and 400 rows; install dikin for larger ones")

// Admit refuses a problem that is too large.
func (l Limits) Admit(s *scenarios.Scenario) error {
	if l.Variables == 0 {
		return nil
	}
	rows, variables := record.Size(s.Problem)
	if variables > l.Variables || rows > l.Rows {
		return ErrTooLarge
	}
	return nil
}

// AdmitSweep refuses a sweep that would generate too large a problem.
func (l Limits) AdmitSweep(w *compare.Sweep) error {
	if l.SweptSizes == nil || !w.GrowsTheProblem() {
		return nil
	}
	if slices.Max(w.Values) > l.SweptSizes[w.Name] {
		return fmt.Errorf("in a class a sweep goes up to m = %g or n = %g", l.SweptSizes["m"], l.SweptSizes["n"])
	}
	return nil
}

// Load opens a problem by its name, or by its path if files are allowed.
func (l Limits) Load(name string) (*scenarios.Scenario, error) {
	if l.Files {
		return scenarios.Load(name)
	}
	s, err := scenarios.Load(name, scenarios.BuiltinOnly)
	if err != nil {
		return nil, err
	}
	return s, l.Admit(s)
}

// OpenBench reads what was typed in the workshop.
func (l Limits) OpenBench(ctx context.Context, typed string) (*workshop.Bench, error) {
	if l.Files {
		return workshop.Open(ctx, typed)
	}
	// The text may be constraints or a problem's name, and either may be too large.
	set, err := scenarios.Parse("", "minimize 0\n"+typed)
	if err == nil && l.Admit(set) != nil {
		return nil, ErrTooLarge
	}
	_, err = l.Load(typed)
	if errors.Is(err, ErrTooLarge) {
		return nil, err
	}
	return workshop.Open(ctx, typed, scenarios.BuiltinOnly)
}

// RunAllowance returns a fresh allowance for one run, or nil if runs have no limit.
func (l Limits) RunAllowance() *record.Allowance {
	if l.Run == (record.Allowance{}) {
		return nil
	}
	return &l.Run
}

// NewBudget returns the memory for a screen that shows up to so many runs.
func (l Limits) NewBudget(runs int) *record.Budget {
	return record.NewBudget(cmp.Or(l.Records, record.ScreenBytes), runs)
}

// ForJob returns the context of a job that cannot pause, which ends when its time is up.
func (l Limits) ForJob(ctx context.Context) (context.Context, context.CancelFunc) {
	if l.JobTime == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, l.JobTime)
}

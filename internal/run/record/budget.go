package record

import (
	"fmt"
	"sync"
	"time"
)

const megabyte, gigabyte = 1 << 20, 1 << 30

// ScreenBytes is the memory that the records of one screen may take.
const ScreenBytes = gigabyte

// Budget is the memory that several runs share. Half of it is set aside for them in equal parts, so
// that no long run can starve a short one. The other half goes to whichever needs it first.
// It may be used from any goroutine.
type Budget struct {
	bytes, runs int
	// reserved is the part that is set aside for each run.
	reserved int

	mutex sync.Mutex
	// common is what is left of the other half.
	common int
}

// NewBudget returns a budget of so many bytes, for up to so many runs at a time.
func NewBudget(bytes, runs int) *Budget {
	reserved := bytes / 2 / max(1, runs)
	return &Budget{bytes: bytes, runs: runs, reserved: reserved, common: bytes - runs*reserved}
}

// account is what one run holds of a budget. The budget's mutex guards it.
type account struct {
	budget   *Budget
	used     int
	isClosed bool
}

// borrowed is how much the run has taken of the common half.
func (a *account) borrowed() int { return max(0, a.used-a.budget.reserved) }

// charge adds a record. It returns why there is room for no more, or "".
func (a *account) charge(bytes int) string {
	b := a.budget
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if a.isClosed {
		return ""
	}
	before := a.borrowed()
	a.used += bytes
	b.common -= a.borrowed() - before
	if a.used < b.reserved || b.common > 0 {
		return ""
	}
	if b.runs == 1 {
		return "a run stops at " + inUnits(b.bytes) + " of records; try bolder settings or a looser tolerance"
	}
	return "the runs of one screen share " + inUnits(b.bytes) + " of records; try fewer runs or bolder settings"
}

// close gives back all that the run has taken.
func (a *account) close() {
	b := a.budget
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.common += a.borrowed()
	a.used, a.isClosed = 0, true
}

func inUnits(bytes int) string {
	if bytes >= gigabyte {
		return fmt.Sprintf("%.3g GB", float64(bytes)/gigabyte)
	}
	return fmt.Sprintf("%.3g MB", float64(bytes)/megabyte)
}

// Allowance is the most that one run may use, on a machine that is shared.
type Allowance struct {
	Bytes int
	Time  time.Duration
}

// refusal names the limit that a run has reached, or is "".
func (a Allowance) refusal(used Allowance) string {
	switch {
	case used.Bytes >= a.Bytes:
		return "a run in a class stops at " + inUnits(a.Bytes) + " of records; try a faster setting"
	case used.Time >= a.Time:
		return fmt.Sprintf("a run in a class stops after %g s of work; try a faster setting", a.Time.Seconds())
	}
	return ""
}

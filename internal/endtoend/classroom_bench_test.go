//go:build unix

package endtoend

import (
	"bytes"
	"io"
	"runtime"
	"slices"
	"strconv"
	"sync"
	"syscall"
	"testing"
	"time"
)

// tape keeps a student's output, and when the last of it came.
type tape struct {
	mutex  sync.Mutex
	output bytes.Buffer
	last   time.Time
}

func (t *tape) Write(output []byte) (int, error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.last = time.Now()
	return t.output.Write(output)
}

// BenchmarkHundredStudents times a lecturer's key up to the last byte that each
// student gets for it, in windows from 80×24 to 159×48.
// Run it with -benchtime 30x: it waits a second for each step.
func BenchmarkHundredStudents(b *testing.B) {
	l := startLecture(b, b.TempDir(), "pentagon", "--step", "100")
	tapes := make([]tape, 100)
	for i := range tapes {
		session := l.connect("student"+strconv.Itoa(i), func(io.Writer) io.Writer { return &tapes[i] })
		must(b, session.WindowChange(24+i/4, 80+i*4/5))
	}
	l.answers("", "100 here")
	time.Sleep(2 * time.Second)

	var delays []time.Duration
	step := 100
	for b.Loop() {
		pressed := time.Now()
		l.answers("l", "")
		step++
		time.Sleep(time.Second)
		for i := range tapes {
			tapes[i].mutex.Lock()
			delays = append(delays, tapes[i].last.Sub(pressed))
			tapes[i].mutex.Unlock()
		}
	}
	slices.Sort(delays)
	if delays[0] < 0 {
		b.Fatal("a student missed a step")
	}
	for i := range tapes {
		replay := newDisplay(b, io.Discard, io.Discard)
		replay.emulator.Resize(160, 48)
		tapes[i].mutex.Lock()
		_, _ = replay.Write(tapes[i].output.Bytes())
		tapes[i].mutex.Unlock()
		replay.answers("", "step "+strconv.Itoa(step)+" of")
	}
	l.answers("qq", "")
	l.endsRestored()
	usage, _ := l.cmd.ProcessState.SysUsage().(*syscall.Rusage)
	perMegabyte := 1e3
	if runtime.GOOS == "darwin" {
		perMegabyte = 1e6
	}
	b.ReportMetric(float64(usage.Maxrss)/perMegabyte, "peak-MB")
	b.ReportMetric(delays[len(delays)/2].Seconds()*1e3, "median-ms")
	b.ReportMetric(delays[len(delays)*95/100].Seconds()*1e3, "p95-ms")
}

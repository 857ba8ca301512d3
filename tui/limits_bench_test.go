package tui

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// These benchmarks run the program as a terminal does, with its background work
// going on beside the keys, on problems that are as large as the limits allow.

// liveProgram runs commands on goroutines, and notes the longest time for which the main loop was held.
type liveProgram struct {
	app      *app
	ctx      context.Context
	stop     context.CancelFunc
	arrivals chan arrival
	// jobs counts those that are running.
	jobs int

	longest time.Duration
	culprit string
}

type arrival struct {
	msg     tea.Msg
	endsJob bool
}

func goLive(b *testing.B, options launch.Options) *liveProgram {
	work, stop := context.WithCancel(b.Context())
	p := &liveProgram{ctx: b.Context(), stop: stop, arrivals: make(chan arrival)}
	p.app = newApp(work, options, limits.Own())
	p.send(tea.WindowSizeMsg{Width: 120, Height: 36}, "the first frame")
	p.start(p.app.first, false)
	return p
}

func (p *liveProgram) start(cmd tea.Cmd, isJob bool) {
	if cmd == nil {
		return
	}
	if isJob {
		p.jobs++
	}
	go func() {
		select {
		case p.arrivals <- arrival{cmd(), isJob}:
		case <-p.ctx.Done():
		}
	}()
}

func (p *liveProgram) send(msg tea.Msg, name string) {
	began := time.Now()
	_, cmd := p.app.Update(msg)
	p.app.View()
	took := time.Since(began)
	if took > p.longest {
		p.longest, p.culprit = took, name
	}
	_, isJob := msg.(ui.Job)
	p.start(cmd, isJob)
}

// serve handles messages for some time, or until something is so.
func (p *liveProgram) serve(patience time.Duration, isDone func() bool, name string) {
	timeUp := time.After(patience)
	for !isDone() {
		select {
		case <-timeUp:
			return
		case a := <-p.arrivals:
			if a.endsJob {
				p.jobs--
			}
			batch, isBatch := a.msg.(tea.BatchMsg)
			for _, cmd := range batch {
				p.start(cmd, false)
			}
			if !isBatch && a.msg != nil {
				p.send(a.msg, name)
			}
		}
	}
}

// press leaves some time after each key for the work that it starts.
func (p *liveProgram) press(keys string) {
	const pause = 100 * time.Millisecond
	for i, name := range strings.Fields(keys) {
		label := fmt.Sprintf("key %d, %s", i+1, name)
		p.send(uitest.Key(name), label)
		p.serve(pause, func() bool { return false }, "the work after "+label)
	}
}

// awaitSteps waits until the run has a few.
func (p *liveProgram) awaitSteps(b *testing.B) {
	const few = 2
	hasSteps := func() bool {
		var last int
		_, after, _ := strings.Cut(p.app.frame().Text(), "step 0 of ")
		_, err := fmt.Sscanf(strings.ReplaceAll(after, ",", ""), "%d", &last)
		return err == nil && last >= few
	}
	p.serve(10*time.Minute, hasSteps, "a batch of steps")
	if !hasSteps() {
		b.Fatal("the run has no steps:\n" + p.app.frame().Text())
	}
}

// timeToRest is how long the jobs go on.
func (p *liveProgram) timeToRest() time.Duration {
	began := time.Now()
	p.serve(10*time.Minute, func() bool { return p.jobs == 0 }, "the end of a job")
	return time.Since(began)
}

func (c limitCase) screens(b *testing.B) map[string]launch.Options {
	s := c.scenario(b)
	config := uitest.Configs(b, c.method)[0]
	return map[string]launch.Options{
		"explore": {Explore: &launch.Explore{Scenario: s, Config: config}},
		"compare": {Compare: &launch.Compare{Scenario: s, Configs: uitest.Configs(b, c.method+",mehrotra:start=scaled")}},
	}
}

// tours visit each pane and camera, and change the problem.
var tours = map[string]string{
	"explore": "right right left + - - + f right f right f right f 2 right 2 tab right tab right tab right tab right " +
		"down tab right tab right tab z z Z ] [ n space space v y esc p esc m esc ? esc C x esc P P T d w o O",
	"compare": "right right left + - f right f tab right tab right tab right tab b b o o down ? esc C",
}

// BenchmarkKeysAtTheLimits reports the longest that any key of a tour could have had to wait.
func BenchmarkKeysAtTheLimits(b *testing.B) {
	for _, c := range limitCases {
		for _, screen := range []string{"explore", "compare"} {
			b.Run(c.name+"/"+screen, func(b *testing.B) {
				p := goLive(b, c.screens(b)[screen])
				p.awaitSteps(b)
				for b.Loop() {
					p.press(tours[screen])
				}
				if !strings.Contains(p.app.frame().Text(), "step ") {
					b.Fatal("the tour has left the screen:\n" + p.app.frame().Text())
				}
				b.ReportMetric(p.longest.Seconds()*1000, "longest-ms")
				b.Log("the longest was", p.culprit)
				p.stop()
				p.timeToRest()
			})
		}
	}
}

// BenchmarkStoppingAtTheLimits reports the longest that work goes on after Esc has left the explorer.
func BenchmarkStoppingAtTheLimits(b *testing.B) {
	for _, c := range limitCases {
		b.Run(c.name, func(b *testing.B) {
			options := c.screens(b)["explore"]
			var longest time.Duration
			for b.Loop() {
				for _, keys := range []string{"", "right 2", "d"} {
					p := goLive(b, options)
					if keys != "" {
						p.awaitSteps(b)
					}
					p.press(keys + " + + -")
					for range 2 {
						p.send(uitest.Key("esc"), "esc")
					}
					longest = max(longest, p.timeToRest())
					p.stop()
				}
			}
			b.ReportMetric(longest.Seconds()*1000, "longest-ms")
		})
	}
}

// BenchmarkKeysInALargeWorkshop reports the longest that a key could have had to wait there.
func BenchmarkKeysInALargeWorkshop(b *testing.B) {
	constraints := func(text string) string {
		_, rest, _ := strings.Cut(text, "\n")
		return strings.ReplaceAll(strings.TrimSpace(rest), "\n", "; ")
	}
	norms, _, _ := strings.Cut(strings.TrimPrefix(sumOf(28, " + norm(x - %f, y - %f)"), "minimize "), "\n")
	for name, source := range map[string]string{
		"rows300/n=10": constraints(tangentRows(10, 300)),
		"norms28":      norms + " <= 60",
		"order200":     limitCase{file: "a.dat-s", text: func() string { return matrixInequality(2, 200) }}.path(b),
	} {
		b.Run(name, func(b *testing.B) {
			bench, err := workshop.Open(b.Context(), source)
			if err != nil {
				b.Fatal(err)
			}
			p := goLive(b, launch.Options{Workshop: &launch.Workshop{Bench: bench}})
			for b.Loop() {
				p.press("right up tab left tab down tab v right v tab c f j h esc")
			}
			b.ReportMetric(p.longest.Seconds()*1000, "longest-ms")
			p.stop()
			b.ReportMetric(p.timeToRest().Seconds()*1000, "to-stop-ms")
		})
	}
}

// BenchmarkKeyThatTurnsTheObjective leaves out the new run, which is computed in the background.
func BenchmarkKeyThatTurnsTheObjective(b *testing.B) {
	p := exploring(b, "pentagon", "", 111).sized(120, 36)
	keys := []tea.KeyPressMsg{uitest.Key("o"), uitest.Key("O")}
	for i := 0; b.Loop(); i++ {
		p.Lag().Send(keys[i%2])
		p.app.View()
		b.StopTimer()
		p.Finish()
		b.StartTimer()
	}
}

// BenchmarkKeysInTheEditorOfAHeavyProblem types beside a picture that is drawn afresh for each change.
func BenchmarkKeysInTheEditorOfAHeavyProblem(b *testing.B) {
	for name, text := range map[string]string{
		"rows4000": tangentRows(2, 4000),
		"norms500": sumOf(500, " + norm(x - %f, y - %f)"),
	} {
		b.Run(name, func(b *testing.B) {
			p := goLive(b, explorerOn(b, text, "long-step", 0))
			p.awaitSteps(b)
			for b.Loop() {
				p.press("e enter up # a b backspace backspace backspace down end")
				if !strings.Contains(p.app.frame().Text(), "undo") {
					b.Fatal("the editor is not open:\n" + p.app.frame().Text())
				}
				p.press("esc")
			}
			b.ReportMetric(p.longest.Seconds()*1000, "longest-ms")
			p.stop()
			b.ReportMetric(p.timeToRest().Seconds()*1000, "to-stop-ms")
		})
	}
}

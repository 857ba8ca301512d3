package tui

import (
	"fmt"
	"runtime"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/tui/internal/uitest"
)

// longRun has about 100,000 steps.
const longRun = "short-step:kappa=1.000195"

// alternate times a key and its finished frame, for some keys in turn.
func alternate(b *testing.B, p program, names ...string) {
	b.Helper()
	var keys []tea.KeyPressMsg
	for _, name := range names {
		keys = append(keys, uitest.Key(name))
	}
	for i := 0; b.Loop(); i++ {
		p.Send(keys[i%len(keys)])
		p.app.View()
	}
}

func (p program) sized(width, height int) program {
	p.Resize(width, height)
	return p
}

func BenchmarkStep(b *testing.B) {
	p := exploring(b, "pentagon", longRun, 0)
	for _, size := range [][2]int{{120, 36}, {200, 60}} {
		for _, step := range []int{10, 100_000} {
			b.Run(fmt.Sprintf("%dx%d/step=%d", size[0], size[1], step), func(b *testing.B) {
				alternate(b, p.sized(size[0], size[1]).after("g").answering(fmt.Sprint(step)), "right", "left")
			})
		}
	}
}

func BenchmarkStepOnCurvedSets(b *testing.B) {
	for _, name := range []string{"lens", "spectrahedron"} {
		b.Run(name, func(b *testing.B) { alternate(b, exploring(b, name, "", 30).sized(120, 36), "right", "left") })
	}
}

func BenchmarkAlgorithm(b *testing.B) {
	for _, method := range []string{"short-step", "mehrotra"} {
		opened := func() program { return exploring(b, "pentagon", method, 4).sized(120, 36).after("z z z") }
		b.Run(method+"/line", func(b *testing.B) { alternate(b, opened(), "z", "Z") })
		b.Run(method+"/step", func(b *testing.B) { alternate(b, opened(), "right", "left") })
	}
}

func BenchmarkTurnObjective(b *testing.B) {
	alternate(b, exploring(b, "pentagon", "", 111).sized(120, 36), "o", "O")
}

func BenchmarkCompareSixRuns(b *testing.B) {
	for name, keys := range map[string]string{"overlay": "L L L", "panels": "L L L tab"} {
		b.Run(name, func(b *testing.B) {
			alternate(b, comparing(b, "pentagon", sixMethods).sized(120, 36).after(keys), "right", "left")
		})
	}
}

func BenchmarkProbe(b *testing.B) {
	for _, c := range [][2]string{{"half-planes", ""}, {"half-planes", "tab"}, {"lifted", "tab"}, {"rounded", ""}} {
		b.Run(c[0]+" "+c[1], func(b *testing.B) {
			alternate(b, atHome(b).after("w e ctrl+u").answering(c[0]).sized(120, 36).after(c[1]), "left", "right")
		})
	}
}

func BenchmarkMemoryOfALongRun(b *testing.B) {
	var stats runtime.MemStats
	for b.Loop() {
		runtime.GC()
		p := exploring(b, "pentagon", longRun, 100_000).Shows("step 100,000")
		runtime.GC()
		runtime.ReadMemStats(&stats)
		p.Keys("esc")
	}
	b.ReportMetric(float64(stats.HeapAlloc)/1e6, "live-MB")
}

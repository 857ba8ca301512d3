package tui

import (
	"fmt"
	"runtime"
	"testing"
)

// longRun has about 100,000 steps.
const longRun = "short-step:kappa=1.000195"

// alternate times a key and its finished frame.
func alternate(b *testing.B, d driver, there, back string) {
	b.Helper()
	for i := 0; b.Loop(); i++ {
		d.send(key([]string{there, back}[i%2])).View()
	}
}

func BenchmarkStep(b *testing.B) {
	d := exploring(b, "pentagon", longRun, 0)
	for _, size := range [][2]int{{120, 36}, {200, 60}} {
		for _, step := range []int{10, 100_000} {
			b.Run(fmt.Sprintf("%dx%d/step=%d", size[0], size[1], step), func(b *testing.B) {
				alternate(b, d.resize(size[0], size[1]).keys("g").write(fmt.Sprint(step)).keys("enter"), "right", "left")
			})
		}
	}
}

func BenchmarkStepOnCurvedSets(b *testing.B) {
	for _, name := range []string{"lens", "spectrahedron"} {
		b.Run(name, func(b *testing.B) { alternate(b, exploring(b, name, "", 30).resize(120, 36), "right", "left") })
	}
}

func BenchmarkTurnObjective(b *testing.B) {
	alternate(b, exploring(b, "pentagon", "", 111).resize(120, 36), "o", "O")
}

func BenchmarkMemoryOfALongRun(b *testing.B) {
	var stats runtime.MemStats
	for b.Loop() {
		runtime.GC()
		d := exploring(b, "pentagon", longRun, 100_000).shows("step 100,000")
		runtime.GC()
		runtime.ReadMemStats(&stats)
		d.Back()
	}
	b.ReportMetric(float64(stats.HeapAlloc)/1e6, "live-MB")
}

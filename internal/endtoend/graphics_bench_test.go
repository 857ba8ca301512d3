//go:build unix

package endtoend

import (
	"image"
	"slices"
	"testing"
	"time"
)

// BenchmarkPixels times a key in the real program, at 120×36 cells of 10×20 pixels, until the terminal has the images
// of the picture and all three charts. Run it with -benchtime 40x: it rests between keys.
func BenchmarkPixels(b *testing.B) {
	const panes = 4
	for protocol, brand := range brands {
		b.Run(protocol, func(b *testing.B) {
			x := startGraphic(b, brand, "", "pentagon", "--step=100")
			x.answers("", "step 100 of 400")
			x.awaitImage(image.Pt(1, 2))
			arrivals := func() int {
				x.mutex.Lock()
				defer x.mutex.Unlock()
				return x.arrivals
			}
			var delays []time.Duration
			for b.Loop() {
				time.Sleep(250 * time.Millisecond)
				wanted, pressed := arrivals()+panes, time.Now()
				x.answers("l", "")
				for arrivals() < wanted && time.Since(pressed) < time.Second {
					time.Sleep(time.Millisecond)
				}
				delays = append(delays, time.Since(pressed))
			}
			x.answers("q", "")
			x.endsRestored()
			slices.Sort(delays)
			busy := x.cmd.ProcessState.UserTime() + x.cmd.ProcessState.SystemTime()
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(1e3*delays[len(delays)/2].Seconds(), "median-ms")
			b.ReportMetric(1e3*busy.Seconds()/float64(len(delays)), "processor-ms/key")
		})
	}
}

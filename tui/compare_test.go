package tui

import (
	"testing"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/tui/internal/limits"
)

func comparing(t testing.TB, source, methods string) driver {
	t.Helper()
	configs, err := compare.ParseConfigs(methods)
	if err != nil {
		t.Fatal(err)
	}
	return open(t, launch.Options{Compare: &launch.Compare{Scenario: scenario(t, source), Configs: configs}})
}

const sixMethods = "short-step,long-step,centers,karmarkar,primal-dual,mehrotra"

func TestComparingFromTheExplorer(t *testing.T) {
	d := exploring(t, "pentagon", "", 60).keys("c").shows("Newton step 60 of 400", "mehrotra", "optimal")
	d.keys("down enter").shows("long-step", "step 60 of 74").keys("esc").shows("Scoreboard")
	d.keys("b").shows("each at gap ≤").keys("end b").shows("Newton step 74 of")
	d.keys("a enter p 5 0 enter").shows("long-step:kappa=50").keys("a enter a").shows("holds 6 runs")
	d.keys("d d d d d").shows("needs two runs").hides("mehrotra")
}

func TestAMethodThatCannotRunSaysWhy(t *testing.T) {
	comparing(t, "lens", "affine-scaling,long-step").keys("end").shows("not-applicable", "optimal", "jams")
}

func TestASweepCanBeStopped(t *testing.T) {
	d := comparing(t, "pentagon", "long-step,mehrotra").keys("s").write("kappa=2,10,100")
	_, first := d.Update(key("enter"))
	d.once(first)
	d.shows("1 of 6 runs").keys("esc").shows("stopped at 1 of 6").keys("esc s").write("kappa=2,10,100").keys("enter")
	d.shows("6 of 6 runs", "fewest steps, 72, at kappa = 100", "has no kappa")
}

func BenchmarkCompareSixRuns(b *testing.B) {
	for name, keys := range map[string]string{"overlay": "L L L", "panels": "L L L tab"} {
		b.Run(name, func(b *testing.B) {
			alternate(b, comparing(b, "pentagon", sixMethods).resize(120, 36).keys(keys), "right", "left")
		})
	}
}

func TestEndWaitsForRunsThatAreStillComputing(t *testing.T) {
	configs, _ := compare.ParseConfigs("short-step,long-step")
	d := driver{newApp(t.Context(), launch.Options{Compare: &launch.Compare{Scenario: scenario(t, "pentagon"), Configs: configs}}, limits.Own()), t}
	d.resize(80, 24).keys("end").settle(d.first)
	d.shows("Newton step 400 of 400").keys("left").shows("Newton step 399 of").keys("home").shows("Newton step 0 of")
}

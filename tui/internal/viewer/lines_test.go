package viewer

import (
	"testing"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func TestZGoesLineByLineAndBringsTheAlgorithmUp(t *testing.T) {
	w := watching(t, "pentagon", "", 111)
	w.Hides("solve H·d")
	for _, c := range []struct{ keys, status, lit string }{
		{"z", "step 112 of 400  line 1", "▸ 1"},
		{"z z", "step 112 of 400  line 3", "▸ 3"},
		{"Z", "step 112 of 400  line 2", "▸ 2"},
		{"Z Z", "step 111 of 400  paused", "▸ 7"},
		{"Z", "step 111 of 400  line 6", "▸ 6"},
		{"z", "step 111 of 400  paused", "▸ 7"},
		{"z z right", "step 112 of 400  paused", "▸ 7"},
		{"z z left", "step 112 of 400  paused", "▸ 7"},
		{"home Z", "step 0 of 400  paused", "No line has run"},
		{"z", "step 1 of 400  line 1", "▸ 1"},
		{"end z", "step 400 of 400  optimal", "▸ 7"},
		{"", "The end: optimal", "▸ 7"},
		{"Z", "step 400 of 400  line 6", "▸ 6"},
	} {
		w.Keys(c.keys).Shows(c.status, c.lit)
	}
}

func TestThePictureFollowsTheLine(t *testing.T) {
	w := watching(t, "pentagon", "", 111)
	steps := w.v.Run().Steps
	w.Resize(120, 36).Keys("z").Shows("◇ target", "zoom ×").Hides("Dikin", "Newton step", "to come")
	w.Keys("z z z").Shows("Dikin").Hides("→ Newton step")
	w.Keys("z").Shows("→ Newton step")
	uitest.Equal(t, "before the move", w.v.pictured().Step.X, steps[111].X)
	w.Keys("z z").Hides("→ Newton step")
	uitest.Equal(t, "after it", w.v.pictured().Step.X, steps[112].X)
	w.Shows("levels of").Keys("2").Hides("levels of")
}

func TestAWideOverviewHasTheAlgorithmAndKeepsItsPlace(t *testing.T) {
	w := watching(t, "pentagon", "", 111)
	w.Resize(149, 45).Hides("solve H·d")
	w.Resize(150, 45).Shows("solve H·d", "Staying near the path", "Decrement", "value now")
	w.Keys("z z z z z z z").Shows("step 112 of 400  paused", "Staying near the path").Hides("value now")
	w.Keys("right").Shows("value now")

	w.draw = w.v.DrawBeside
	w.Hides("solve H·d")
}

func TestALineIsKeptInTheLooksAndReachedOnArrival(t *testing.T) {
	w := watchOn(t, uitest.NewHost(t).Slowly(), Options{})
	w.v.LookAs(launch.View{Pane: picture.AlgorithmPane, Line: 5})
	w.start("pentagon", "", 60).Work(10).Hides("line 5")
	w.Finish().Shows("step 60 of 400  line 5", "▸ 5")
	uitest.Equal(t, "the line", w.v.Looks().Line, 5)
	w.v.GoToLine(99)
	w.Shows("step 60 of 400  paused", "▸ 7")
}

func TestALargeProblemShowsItsCodeAtOnceAndItsNumbersLater(t *testing.T) {
	w := watching(t, "random:m=60:n=30", "newton:t=1", 0)
	w.Resize(120, 36).Lag().Keys("z z z").Shows("▸ 3", "computing…").Hides("30×30")
	w.Keys("right").Finish().Shows("step 1 of", "30×30", "condition").Hides("computing…")
}

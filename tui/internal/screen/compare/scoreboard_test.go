package compare

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func (r race) headings(width int) string {
	_, y := r.Resize(width, 24).Frame().Find("Scoreboard")
	return strings.Join(strings.Fields(strings.Trim(r.Frame().Rows()[y+1], "│")), " ")
}

func TestANarrowScoreboardShortensAndDropsColumns(t *testing.T) {
	r := comparing(t, "pentagon", two, 0)
	uitest.Equal(t, "wide", r.headings(120), strings.Join(compare.Headings, " "))
	uitest.Equal(t, "narrower", r.headings(101), "method steps set-up guar. factor. gap outcome held operations")
	uitest.Equal(t, "narrow", r.headings(51), "method steps guar. gap outcome")
	uitest.Equal(t, "a cell less", r.headings(50), "method steps gap outcome")
	r.Keys("o")
	uitest.Equal(t, "by operations", r.headings(42), "method steps operations")
}

func TestTheColumnsOfTheScoreboardLineUp(t *testing.T) {
	f := comparing(t, "pentagon", two, 0).Frame()
	f.ShowsAt("method", 6, 19).ShowsAt("short-step", 6, 20).ShowsAt("steps  set-up", 20, 19).ShowsAt("400    ", 22, 20)
	f.ShowsIn("short-step", figure.FirstRun).ShowsIn("long-step", figure.FirstRun+1).ShowsIn("optimal", figure.Good)
	f.ShowsIn("288/288", figure.Plain).Hides("#")
}

func TestRunsAreRankedByTheMeasureAndEqualsShareARank(t *testing.T) {
	r := comparing(t, "pentagon", two+",long-step,mehrotra", 0)
	r.Resize(120, 24).Keys("o").Hides("400 #").Shows("#4").Keys("o").Shows("400 #4", "74 #2", "6 #1").Hides("#3")
}

func TestRunsOfOneMethodAreNamedByTheirSettingsWhereRoomIsShort(t *testing.T) {
	r := comparing(t, "pentagon", "long-step:kappa=2,long-step:kappa=3", 0)
	r.Resize(62, 24).Shows("◆ long-step:kappa=3").Resize(61, 24).Shows("◆ kappa=3")
	comparing(t, "pentagon", "long-step:kappa=2,mehrotra", 0).Resize(61, 24).Shows("● long-step:kappa=2")
}

func TestTheChosenRunSaysWhyItCannotRun(t *testing.T) {
	r := comparing(t, "lens", "affine-scaling,long-step", 0)
	r.Keys("end").Shows("jams").Frame().ShowsIn("not-applicable", figure.Warning)
	r.Keys("down").Hides("jams")
}

func TestFailedChecksAreMarked(t *testing.T) {
	line := scoreLine(0, strings.Fields("a b c d e f g checks i"), compare.Score{Failed: 1})
	f := uitest.Draw(t, 40, 1, func(v grid.View) { v.PrintLine(0, 0, line) })
	f.Is("● abcdefgchecksi").ShowsIn("checks", figure.Bad)
}

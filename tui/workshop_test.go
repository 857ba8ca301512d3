package tui

import (
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/launch"
)

func atBench(t testing.TB, typed string) driver {
	t.Helper()
	return open(t, launch.Options{}).keys("w e ctrl+u").write(typed).keys("enter")
}

func TestRulesAddUpAndCanBeTakenBack(t *testing.T) {
	d := atBench(t, "x^2 + y^2 <= 1; y >= 0").shows("ϑ = 2", "−ln(1 − x² − y²)")
	d.keys("u").write("scale").keys("enter").shows("ϑ = 8", "scaling by 4")
	d.keys("u").write("universal").keys("enter").shows("linear constraints")
	d.keys("backspace").shows("ϑ = 2").keys("enter").shows("maximize x + y", "step 0 of")
}

func TestTheHuntOnScreen(t *testing.T) {
	atBench(t, "F = x - log(x)").hides("Refuted").keys("h").shows("Refuted: λ²")
	atBench(t, "F = -log(1 - x^2)").keys("h").shows("That is no proof")
	atBench(t, "x*y <= 1").shows("neither convex nor concave", "x*y <= 1")
}

func TestTheCursorsOfTheTransformAreLinked(t *testing.T) {
	d := atBench(t, "x^2 + y^2 <= 1").keys("c tab tab tab").shows("x = (0, 0)   s = (0, 0)")
	d.keys("v right").hides("x = (0, 0)").keys("left")
	d.send(tea.MouseClickMsg{X: 25, Y: 7, Button: tea.MouseLeft}).shows("the keys move this").hides("s = (0, 0)")
}

func BenchmarkProbe(b *testing.B) {
	for _, c := range [][2]string{{"half-planes", ""}, {"half-planes", "tab"}, {"lifted", "tab"}, {"rounded", ""}} {
		b.Run(c[0]+" "+c[1], func(b *testing.B) {
			d := atBench(b, c[0]).resize(120, 36).keys(c[1])
			for i := 0; b.Loop(); i++ {
				d.send(key([]string{"left", "right"}[i%2])).View()
			}
		})
	}
}

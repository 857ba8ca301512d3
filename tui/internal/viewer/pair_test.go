package viewer

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/draw/solid"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func (w *watched) shownPair() string { return strings.Join(StateOf(w.v).Pair, " ") }

func TestASolidAndItsShadowsComeInTurn(t *testing.T) {
	w := watching(t, cube, "mehrotra", 0)
	w.Resize(200, 40).Shows("hidden edge", "v V shadow")
	for _, c := range [][3]string{
		{"v", "x y", "shadow of the set"}, {"v", "x z", "shadow of the set"}, {"v", "y z", "v V solid"},
		{"v", "", "hidden edge"}, {"V", "y z", "shadow of the set"}, {"V", "x z", "v V shadow"},
	} {
		w.Keys(c[0]).Shows(c[2])
		uitest.Equal(t, c[0], w.shownPair(), c[1])
	}
	w.start(cube, "long-step", 0)
	uitest.Equal(t, "in the next run", w.shownPair(), "x z")
	for _, unknown := range [][]string{{"x", "w"}, {"w", "x"}} {
		w.v.LookAs(launch.View{Pair: unknown})
		uitest.Equal(t, "after an unknown name", w.shownPair(), "")
	}
}

func TestAmongMoreVariablesEitherOfThePairMovesOn(t *testing.T) {
	w := watching(t, "minimize a + b + c + d; a >= 0; b >= 0; c >= 0; d >= 0", "mehrotra", 0)
	for _, c := range [][2]string{{"v", "a c"}, {"V", "b c"}, {"V", "d c"}, {"v", "d a"}} {
		w.Keys(c[0])
		uitest.Equal(t, c[0], w.shownPair(), c[1])
	}
	uitest.Equal(t, "keys to turn", len(w.v.SolidKeys()), 0)
	watching(t, "pentagon", "", 0).Resize(200, 24).Hides("v V")
}

func TestASolidServesEveryMethodAndIsForgottenWithItsProblem(t *testing.T) {
	w := watching(t, "elliptope", "", 0)
	body := w.v.Sheet().Shadow
	w.Run(w.v.Start(w.v.Scenario(), uitest.Configs(t, "long-step")[0], AtStep(0)))
	uitest.Equal(t, "the same body", body != nil && w.v.Sheet().Shadow == body, true)
	w.Keys("v V")
	uitest.Equal(t, "the same body after a shadow", w.v.Sheet().Solid && w.v.Sheet().Shadow == body, true)

	w.v.LookAs(launch.View{View: picture.View{Camera: picture.Solid, Turn: solid.TurnOf(1, 2)}})
	uitest.Equal(t, "flags", w.v.Looks().Flags(), []string{"--camera=solid", "--turn=1,2"})
	w.start("pentagon", "", 0)
	uitest.Equal(t, "flags in the plane", len(w.v.Looks().Flags()), 0)
}

func TestTheCameraKeyLeavesTheSolidCameraLikeTheFollowingOne(t *testing.T) {
	w := watching(t, cube, "mehrotra", 0)
	w.v.LookAs(launch.View{View: picture.View{Camera: picture.Solid}})
	for _, want := range []picture.Camera{picture.Whole, picture.Frame, picture.Follow} {
		w.Keys("f")
		uitest.Equal(t, "camera", w.v.Looks().Camera, want)
	}
}

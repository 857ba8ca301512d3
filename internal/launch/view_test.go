package launch

import (
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/draw/solid"
)

func TestAViewHasFlagsOnlyForWhatIsNotTheDefault(t *testing.T) {
	layered := picture.View{}.With(picture.Gap, false).With(picture.Levels, true)
	for _, c := range []struct {
		view View
		want string
	}{
		{View{}, ""},
		{View{Pane: "overview"}, ""},
		{View{Pane: "charts"}, "--pane=charts"},
		{View{Pane: "charts", Chart: "gap"}, "--pane=charts --chart=gap"},
		{View{Pane: "dual", Chart: "gap"}, "--pane=dual"},
		{View{View: picture.View{Camera: picture.Whole, Zoom: -1}}, "--camera=whole --zoom=-1"},
		{View{View: layered}, "--layers=levels,no-gap"},
		{View{View: picture.View{Camera: picture.Solid, Turn: solid.TurnOf(0, 0)}}, "--camera=solid --turn=0,0"},
		{View{View: picture.View{Camera: picture.Solid, Turn: solid.TurnOf(0, 0)}, Pair: []string{"x", "y"}}, "--pair=x,y"},
		{View{Line: 4}, "--line=4"},
		{View{Panel: 2, Inner: 3, Pair: []string{"z", "x"}}, "--panel=2 --inner=3 --pair=z,x"},
	} {
		if got := strings.Join(c.view.Flags(), " "); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestAPairIsTwoDifferentVariables(t *testing.T) {
	variables := []string{"x", "y", "z"}
	for _, pair := range [][]string{nil, {"z", "x"}} {
		if err := (View{Pair: pair}).CheckPair(variables); err != nil {
			t.Errorf("%v: %v", pair, err)
		}
	}
	for _, pair := range [][]string{{"x"}, {"x", "y", "z"}, {"x", "x"}, {"w", "x"}, {"x", "w"}} {
		err := (View{Pair: pair}).CheckPair(variables)
		if err == nil || !strings.HasSuffix(err.Error(), "such as x,y") {
			t.Errorf("%v: got %v", pair, err)
		}
	}
}

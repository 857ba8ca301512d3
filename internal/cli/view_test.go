package cli

import (
	"reflect"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/draw/solid"
	"github.com/dikin/dikin/internal/launch"
)

// usualFlags have the values that they get when none is given.
func usualFlags() exploreFlags {
	var f exploreFlags
	f.attach(&cobra.Command{})
	return f
}

func viewOf(t *testing.T, args ...string) launch.View {
	t.Helper()
	var flags viewFlags
	cmd := &cobra.Command{}
	flags.attach(cmd, "")
	if err := cmd.ParseFlags(args); err != nil {
		t.Fatal(err)
	}
	view, err := flags.read(launch.ExplorerPanes, []string{"x", "y", "z"})
	if err != nil {
		t.Fatal(err)
	}
	return view
}

func TestTheFlagsOfAViewGiveItBack(t *testing.T) {
	looks := picture.View{Camera: picture.Frame, Zoom: -2}.With(picture.Levels, true).With(picture.Gap, false)
	for _, want := range []launch.View{
		{Pane: "overview"},
		{Pane: "overview", View: picture.View{Camera: picture.Solid, Turn: solid.TurnOf(-12.5, 0)}},
		{Pane: "charts", Chart: "gap"},
		{View: looks, Pane: "dual", Panel: 2, Inner: 3, Line: 4, Pair: []string{"z", "x"}},
	} {
		if got := viewOf(t, want.Flags()...); !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}

func TestAChartChoosesItsPaneAndAZoomHasLimits(t *testing.T) {
	if got := viewOf(t, "--chart=t", "--zoom=99"); got.Pane != "charts" || got.Zoom != 40 {
		t.Errorf("got %+v", got)
	}
	if got := viewOf(t, "--zoom=-99"); got.Zoom != -12 {
		t.Errorf("got %+v", got)
	}
}

func TestTheFlagsOfASolidAreChecked(t *testing.T) {
	for _, c := range []struct {
		flags           viewFlags
		variables, want string
	}{
		{viewFlags{camera: "solid"}, "x y", "--camera solid is for problems in three variables, and this one has 2"},
		{viewFlags{camera: "whole", turn: "1,2"}, "w x y z", "--turn is for problems in three variables"},
		{viewFlags{camera: "solid", pair: "x,y"}, "x y z", "--camera solid shows the solid and --pair its shadow"},
		{viewFlags{camera: "whole", turn: "1,2", pair: "x,y"}, "x y z", "--turn shows the solid and --pair its shadow"},
		{viewFlags{camera: "whole", turn: "left"}, "x y z", "--turn: a turn is a yaw and a pitch in degrees"},
		{viewFlags{camera: "whole", View: launch.View{Line: -1}}, "x y z", "--line counts from 1"},
	} {
		c.flags.Pane = picture.OverviewPane
		_, err := c.flags.read(launch.ExplorerPanes, strings.Fields(c.variables))
		if err == nil || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

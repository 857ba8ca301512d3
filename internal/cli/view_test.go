package cli

import (
	"reflect"
	"testing"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/internal/draw/picture"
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

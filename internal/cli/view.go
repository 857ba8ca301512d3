package cli

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/text/words"
)

// viewFlags are those that choose a step, and how it is looked at.
type viewFlags struct {
	launch.View
	step                 int
	camera, layers, pair string
}

func (f *viewFlags) attach(cmd *cobra.Command, stepHelp string) {
	flags := cmd.Flags()
	flags.IntVar(&f.step, "step", 0, stepHelp)
	flags.StringVar(&f.Pane, "pane", "overview", "overview, picture or charts; for one run theorem or dual, and for several panels")
	flags.StringVar(&f.Chart, "chart", "", "for one run, the chart to show alone: "+words.List(picture.ChartNames, "or"))
	flags.StringVar(&f.camera, "camera", picture.Cameras[0], strings.Join(picture.Cameras[:], ", "))
	flags.IntVar(&f.Zoom, "zoom", 0, "how often to double the magnification")
	flags.StringVar(&f.layers, "layers", "", "layers to switch, as in levels,no-gap or only,set,trail")
	flags.IntVar(&f.Panel, "panel", 0, "for one run with several pictures, the one to show alone")
	flags.IntVar(&f.Inner, "inner", 0, "for one run, an inner iteration of the step")
	flags.StringVar(&f.pair, "pair", "", "the two variables to draw, as in x,z")
	complete(cmd, "camera", picture.Cameras[:])
}

func (f *viewFlags) read(panes, variables []string) (view launch.View, err error) {
	view = f.View
	if f.Chart != "" {
		if view.Pane = "charts"; !slices.Contains(picture.ChartNames, f.Chart) {
			return view, oneOf("chart", f.Chart, picture.ChartNames)
		}
	}
	if f.pair != "" {
		view.Pair = strings.Split(f.pair, ",")
	}
	if min(f.step, f.Panel, f.Inner) < 0 {
		return view, errors.New("--step, --panel and --inner count from 0")
	}
	view.Camera, view.Zoom = picture.Camera(max(0, slices.Index(picture.Cameras[:], f.camera))), max(-12, min(f.Zoom, 40))
	err = view.SwitchLayers(f.layers)
	return view, cmp.Or(err, oneOf("pane", f.Pane, panes), oneOf("camera", f.camera, picture.Cameras[:]), view.CheckPair(variables))
}

package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/draw/solid"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/text/words"
)

// viewFlags are those that choose a step, and how it is looked at.
type viewFlags struct {
	launch.View
	step                       int
	camera, layers, pair, turn string
	// standsBack shows the whole set, in place of following the run.
	standsBack bool
}

func (f *viewFlags) attach(cmd *cobra.Command, stepHelp string) {
	flags := cmd.Flags()
	flags.IntVar(&f.step, "step", 0, stepHelp)
	const paneHelp = "overview, picture or charts; for one run algorithm, theorem or dual, and for several panels"
	flags.StringVar((*string)(&f.Pane), "pane", string(picture.OverviewPane), paneHelp)
	chartHelp := "for one run, the chart to show alone: " + words.List(picture.ChartNames, "or")
	flags.StringVar((*string)(&f.Chart), "chart", "", chartHelp)
	flags.StringVar(&f.camera, "camera", picture.Cameras[0], strings.Join(picture.Cameras[:], ", "))
	flags.StringVar(&f.turn, "turn", "", "for three variables, the `YAW,PITCH` in degrees to turn the solid by")
	flags.IntVar(&f.Zoom, "zoom", 0, "how often to double the magnification")
	flags.StringVar(&f.layers, "layers", "", "layers to switch, as in levels,no-gap or only,set,trail")
	flags.IntVar(&f.Panel, "panel", 0, "for one run with several pictures, the one to show alone")
	flags.IntVar(&f.Inner, "inner", 0, "for one run, an inner iteration of the step")
	flags.IntVar(&f.Line, "line", 0, "for one run, a line of the algorithm within the step")
	flags.StringVar(&f.pair, "pair", "", "the two variables to draw, as in x,z")
	complete(cmd, "camera", picture.Cameras[:])
}

// read checks the flags against a screen's panes and a problem's variables.
func (f *viewFlags) read(panes []picture.Pane, variables []string) (launch.View, error) {
	view := f.View
	if f.Chart != "" {
		if err := oneOf("chart", string(f.Chart), picture.ChartNames); err != nil {
			return view, err
		}
		view.Pane = picture.ChartsPane
	}
	if min(f.step, f.Panel, f.Inner) < 0 {
		return view, errors.New("--step, --panel and --inner count from 0")
	}
	if f.Line < 0 {
		return view, errors.New("--line counts from 1, and 0 is the whole step")
	}
	if err := view.SwitchLayers(f.layers); err != nil {
		return view, err
	}
	if err := oneOf("pane", string(f.Pane), picture.PaneNames(panes)); err != nil {
		return view, err
	}
	if err := oneOf("camera", f.camera, picture.Cameras[:]); err != nil {
		return view, err
	}
	view.Camera = picture.Camera(slices.Index(picture.Cameras[:], f.camera))
	view.Zoom = max(picture.LeastZoom, min(f.Zoom, picture.MostZoom))
	if f.pair != "" {
		view.Pair = strings.Split(f.pair, ",")
	}
	if err := view.CheckPair(variables); err != nil {
		return view, err
	}
	if view.Camera == picture.Solid {
		if err := view.CheckSolid("--camera solid", variables); err != nil {
			return view, err
		}
	}
	if f.standsBack {
		view.Camera = picture.Whole
	}
	if f.turn == "" {
		return view, nil
	}
	turn, err := solid.ParseTurn(f.turn)
	if err != nil {
		return view, fmt.Errorf("--turn: %w", err)
	}
	view.Turn = turn
	return view, view.CheckSolid("--turn", variables)
}

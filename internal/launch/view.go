package launch

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/draw/solid"
)

// The panes of the explorer and of a comparison, in the order of the Tab key.
var (
	ExplorerPanes = []picture.Pane{
		picture.OverviewPane, picture.PicturePane, picture.TheoremPane, picture.ChartsPane, picture.DualPane,
		picture.AlgorithmPane,
	}
	ComparePanes = []picture.Pane{picture.OverviewPane, picture.PanelsPane, picture.PicturePane, picture.ChartsPane}
)

// View is how a run is looked at. The zero View is the default.
type View struct {
	picture.View
	Pane picture.Pane
	// Chart, if not empty, is the only one to show.
	Chart picture.ChartName
	// Panel counts to one picture to show alone, and Inner to an inner iteration.
	Panel, Inner int
	// Line counts to a line of the algorithm within the step. At 0 the step is seen whole.
	Line int
	// Pair names the two variables that are drawn, or is nil.
	Pair []string
}

// Flags returns the command-line flags that give this view.
func (v View) Flags() []string {
	var flags []string
	add := func(name, value string, wanted bool) {
		if wanted {
			flags = append(flags, "--"+name+"="+value)
		}
	}
	if v.Pair != nil {
		v.View = v.WithoutSolid()
	}
	layers := v.layerSwitches()
	add("pane", string(v.Pane), v.Pane != "" && v.Pane != picture.OverviewPane)
	add("chart", string(v.Chart), v.Chart != "" && v.Pane == picture.ChartsPane)
	add("camera", picture.Cameras[v.Camera], v.Camera != picture.Follow)
	add("turn", v.Turn.String(), v.Turn != solid.Turn{})
	add("zoom", strconv.Itoa(v.Zoom), v.Zoom != 0)
	add("layers", strings.Join(layers, ","), layers != nil)
	add("panel", strconv.Itoa(v.Panel), v.Panel != 0)
	add("inner", strconv.Itoa(v.Inner), v.Inner != 0)
	add("line", strconv.Itoa(v.Line), v.Line != 0)
	add("pair", strings.Join(v.Pair, ","), v.Pair != nil)
	return flags
}

// layerSwitches names the layers that are switched on, and with "no-" those that are switched off.
func (v View) layerSwitches() []string {
	var switches []string
	for _, layer := range slices.Sorted(maps.Keys(v.Layers)) {
		name := picture.Layers[layer].Name
		if !v.Layers[layer] {
			name = "no-" + name
		}
		switches = append(switches, name)
	}
	return switches
}

// CheckPair explains why the Pair cannot be drawn, or returns nil.
func (v View) CheckPair(variables []string) error {
	if v.Pair == nil {
		return nil
	}
	return picture.CheckPair("--pair", v.Pair, variables)
}

// CheckSolid explains why a flag that asks for the solid cannot have it, or returns nil.
func (v View) CheckSolid(flag string, variables []string) error {
	if err := picture.CheckSolid(flag, variables); err != nil {
		return err
	}
	if v.Pair != nil {
		return fmt.Errorf("%s shows the solid and --pair its shadow; choose one", flag)
	}
	return nil
}

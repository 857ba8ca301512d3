// Package picture turns the steps of a run into figures and charts.
package picture

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/draw/solid"
	"github.com/dikin/dikin/internal/run/record"
)

// Layer is a part of the picture that can be switched on and off.
type Layer uint8

// The layers, in the order of their keys.
const (
	Set Layer = iota
	Levels
	Path
	Centre
	Optimum
	Trail
	Direction
	Ellipse
	Gap
	Ahead
)

// Layers gives each layer's name and meaning.
var Layers = [...]struct{ Name, Meaning string }{
	{"set", "the feasible set and its constraints"},
	{"levels", "level curves of the function being minimised, or an operator's arrows"},
	{"path", "the central path"},
	{"centre", "the analytic centre"},
	{"optimum", "the optimum"},
	{"trail", "the steps taken so far"},
	{"direction", "the next Newton step, and its target"},
	{"ellipse", "the Dikin ellipse"},
	{"gap", "the objective's level lines, with the gap between them"},
	{"ahead", "the steps still to come"},
}

// Camera is a way of choosing the window.
type Camera uint8

// The cameras.
const (
	Follow Camera = iota
	Whole
	Frame
	Projective
	// Solid follows the run too, and asks for three variables to be shown in space.
	Solid
)

// Cameras names the cameras.
var Cameras = [...]string{"follow", "whole", "frame", "projective", "solid"}

// The range of the Zoom that a user can ask for. Further in, a dot would be smaller than
// the rounding of the coordinates.
const (
	LeastZoom = -12
	MostZoom  = deepestZoom
)

// View is what the user has chosen to see. The zero View is the default.
type View struct {
	Camera Camera
	// Zoom doubles the magnification that many times.
	Zoom int
	// Turn is the side from which a solid is seen.
	Turn solid.Turn
	// Layers overrides the default for the layers that it holds.
	Layers map[Layer]bool
}

// LayerNamed finds a layer.
func LayerNamed(name string) (Layer, bool) {
	for i, layer := range Layers {
		if layer.Name == name {
			return Layer(i), true
		}
	}
	return 0, false
}

// With returns the view with a layer on or off. Views share their maps, so it makes a new one.
func (v View) With(layer Layer, on bool) View {
	layers := map[Layer]bool{}
	maps.Copy(layers, v.Layers)
	layers[layer] = on
	v.Layers = layers
	return v
}

// WithoutSolid returns the view without the choices that only a solid has.
func (v View) WithoutSolid() View {
	v.Turn = solid.Turn{}
	if v.Camera == Solid {
		v.Camera = Follow
	}
	return v
}

// SwitchLayers reads a list such as "levels, no-gap", in which "only" switches all off.
// After a mistake the view is as it was.
func (v *View) SwitchLayers(list string) error {
	switched := *v
	spaced := strings.ReplaceAll(strings.ToLower(list), ",", " ")
	for word := range strings.FieldsSeq(spaced) {
		name, off := strings.CutPrefix(word, "no-")
		layer, known := LayerNamed(name)
		switch {
		case known:
			switched = switched.With(layer, !off)
		case name == "only":
			for each := range Layers {
				switched = switched.With(Layer(each), false)
			}
		default:
			return fmt.Errorf("there is no layer %q; y in the explorer lists them", name)
		}
	}
	*v = switched
	return nil
}

// Shows reports whether a layer is on. Level curves are on by default where
// they are the point, which is for a method that minimises one function.
func (v View) Shows(layer Layer, run *record.Run) bool {
	if on, chosen := v.Layers[layer]; chosen {
		return on
	}
	hasOwnGoal := run.Landmarks.Goal != nil
	switch layer {
	case Levels:
		return hasOwnGoal || run.Landmarks.Optimum == nil || run.Problem().Operator != nil
	case Gap:
		return !hasOwnGoal
	default:
		return true
	}
}

// CheckPair explains why the pair that a flag or a key names cannot be drawn, or returns nil.
func CheckPair(key string, pair, variables []string) error {
	isUnknown := func(name string) bool { return !slices.Contains(variables, name) }
	if len(pair) == 2 && pair[0] != pair[1] && !slices.ContainsFunc(pair, isUnknown) {
		return nil
	}
	example := strings.Join(variables[:min(2, len(variables))], ",")
	return fmt.Errorf("%s takes two different variables of the problem, such as %s", key, example)
}

// CheckSolid explains why the solid that a flag or a key asks for cannot be drawn, or returns nil.
func CheckSolid(key string, variables []string) error {
	if len(variables) != SolidVariables {
		return fmt.Errorf("%s is for problems in three variables, and this one has %d", key, len(variables))
	}
	return nil
}

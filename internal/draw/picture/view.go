// Package picture turns the steps of a run into figures and charts.
package picture

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/drawing"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/sketch"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/internal/run/scene"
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
)

// Cameras names the cameras.
var Cameras = [...]string{"follow", "whole", "frame", "projective"}

// View is what the user has chosen to see. The zero View is the default.
type View struct {
	Camera Camera
	// Zoom doubles the magnification that many times.
	Zoom int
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
	layers[layer], v.Layers = on, layers
	return v
}

// SwitchLayers reads a list such as "levels, no-gap", in which "only" switches all off.
func (v *View) SwitchLayers(list string) error {
	switched := *v
	for word := range strings.FieldsSeq(strings.ReplaceAll(strings.ToLower(list), ",", " ")) {
		name, off := strings.CutPrefix(word, "no-")
		if layer, known := LayerNamed(name); known {
			switched = switched.With(layer, !off)
		} else if name != "only" {
			return fmt.Errorf("there is no layer %q; y in the explorer lists them", name)
		}
		for layer := 0; name == "only" && layer < len(Layers); layer++ {
			switched = switched.With(Layer(layer), false)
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
	minimisesOne := run.Landmarks.Goal != nil || run.Landmarks.Optimum == nil || run.Problem().Operator != nil
	switch layer {
	case Levels:
		return minimisesOne
	case Gap:
		return run.Landmarks.Goal == nil
	case Set, Path, Centre, Optimum, Trail, Direction, Ellipse, Ahead:
	}
	return true
}

// Moment is one step of a run, with its scene.
type Moment struct {
	Run   *record.Run
	Step  *algorithms.Step
	Scene scene.Scene
}

// At returns a moment, which costs about as much as its step did.
func At(run *record.Run, index int) Moment {
	step := run.Steps[index]
	return Moment{run, step, scene.Of(step)}
}

// Past returns the way to the moment, which may be inside a step.
func (m Moment) Past() []*algorithms.Step {
	past := sampled(m.Run, 0, m.Step.Index)
	if inner := past[len(past)-1].Inner; past[len(past)-1] != m.Step {
		return append(past[:len(past)-1], inner[:1+slices.Index(inner, m.Step)]...)
	}
	return past
}

// Panels returns the pictures beside the usual one: the problem's own, then the method's.
func (m Moment) Panels() []figure.Figure {
	var own sketch.Sketch
	if m.Run == nil || !m.Run.Scenario.Illustrate(&own) {
		return m.Scene.Panels
	}
	return append([]figure.Figure{drawing.At(&own, m.Step.X, m.Run.Steps[0].X, goal(m.Run))}, m.Scene.Panels...)
}

// goal is where the run is heading, or nil.
func goal(run *record.Run) []float64 {
	if run.Landmarks.Goal != nil {
		return run.Landmarks.Goal
	}
	return run.Landmarks.Optimum
}

// sampled returns the steps from first to last, thinned to a constant number
// but complete near the last.
func sampled(run *record.Run, first, last int) []*algorithms.Step {
	const coarse, fine = 400, 150
	stride := 1 + (last-first)/coarse
	var steps []*algorithms.Step
	for i := first; i <= last; i++ {
		steps = append(steps, run.Steps[i])
		if i+stride < last-fine {
			i += stride - 1
		}
	}
	return steps
}

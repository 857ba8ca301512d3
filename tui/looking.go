package tui

import (
	"slices"
	"strconv"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/tui/internal/grid"
)

// looking binds the keys that change how a run is shown.
func (v *viewer) looking() []binding {
	all := []binding{on("t", "t", "theorem", "open the card of this step's theorem", v.openCards)}
	all = append(all, v.cameraBindings()...)
	all = append(all,
		on("y", "y", "layers", "choose the picture's layers (or press 1 to 0)", func() tea.Cmd { return v.app.push(&layerDialog{viewer: v}) }),
		v.layerKeys(),
	)
	if len(v.run.Problem().Variables) > 2 {
		all = append(all, onPair("V v", "v V", "variables", "show another pair of variables", v.nextPair))
	}
	if count := len(v.panels()); v.tab == chartsTab {
		all = slices.Insert(all, 0, on("u", "u", "next chart", "show the charts together, or each alone", v.nextChart))
	} else if count > 0 {
		all = slices.Insert(all, 0, on("u", "u", "next picture", "show the pictures together, or each alone", func() tea.Cmd {
			v.panel = (v.panel + 1) % (count + 2)
			return nil
		}))
	}
	if v.tab == theoremTab || v.tab == dualTab {
		all = append(all, scrolling(&v.scroll)[0])
	}
	return all
}

// cameraBindings work before the first step has been computed.
func (v *viewer) cameraBindings() []binding {
	return []binding{
		on("f", "f", "camera", "camera: follow, the whole set, the iterate's own frame, or projective", v.nextCamera),
		zooming(&v.view),
	}
}

func zooming(view *picture.View) binding {
	return onPair("- + _ =", "+ -", "zoom", "zoom in or out", func(sign int) tea.Cmd { return zoom(view, sign) })
}

func zoom(view *picture.View, sign int) tea.Cmd {
	view.Zoom = max(-12, min(view.Zoom+sign, 40))
	return nil
}

var cameraMeanings = []string{
	"Camera: follows the run", "Camera: the whole set", "Camera: the iterate's own frame, where its ellipse is a circle",
	"Camera: projective, with the optimum sent to infinity",
}

func (v *viewer) nextCamera() tea.Cmd {
	if v.view.Zoom == 0 {
		v.view.Camera = (v.view.Camera + 1) % picture.Camera(len(picture.Cameras))
	}
	v.view.Zoom = 0
	hasHorizon := v.sheet != nil && v.sheet.HasHorizon()
	if v.view.Camera == picture.Projective && !hasHorizon {
		v.view.Camera = picture.Follow
	}
	return v.app.tell(figure.Accent, cameraMeanings[v.view.Camera])
}

// nextPair moves the vertical variable on, or backwards the horizontal one.
func (v *viewer) nextPair(sign int) tea.Cmd {
	pair, axis := v.sheet.Pair, (sign+1)/2
	for ok := false; !ok; ok = pair[0] != pair[1] {
		pair[axis] = (pair[axis] + 1) % len(v.run.Problem().Variables)
	}
	return v.showPair(pair)
}

func (v *viewer) layerKeys() binding {
	return binding{keys: strings.Fields("1 2 3 4 5 6 7 8 9 0"), do: func(which int) tea.Cmd { return v.toggleLayer(picture.Layer(which)) }}
}

func (v *viewer) toggleLayer(layer picture.Layer) tea.Cmd {
	shown := !v.view.Shows(layer, v.run.Run)
	v.view = v.view.With(layer, shown)
	doing := "Hiding "
	if shown {
		doing = "Showing "
	}
	return v.app.tell(figure.Accent, doing+picture.Layers[layer].Meaning)
}

// layerDialog switches layers, beside the picture so that the effect is seen.
type layerDialog struct {
	floating
	viewer *viewer
	menu   menu
}

func (d *layerDialog) bindings() []binding {
	return []binding{
		d.menu.moving(len(picture.Layers), nil),
		on("space enter", "space", "switch", "switch the layer on or off", func() tea.Cmd { return d.viewer.toggleLayer(picture.Layer(d.menu.chosen)) }),
		d.viewer.layerKeys(),
		on("y", "", "", "", d.viewer.app.back),
	}
}

func (d *layerDialog) draw(v grid.View) {
	rows := make([]menuRow, len(picture.Layers))
	for i, layer := range picture.Layers {
		box := "[ ] "
		if d.viewer.view.Shows(picture.Layer(i), d.viewer.run.Run) {
			box = "[x] "
		}
		rows[i].text = grid.Line{{Text: strconv.Itoa((i+1)%10) + " ", Style: grid.Strong(figure.Accent)}, {Text: box + layer.Name}}
	}
	d.menu.draw(v.Sub(v.W-24, 1, 24, len(rows)+2).Box("Layers", ""), rows)
}

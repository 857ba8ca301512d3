package viewer

import (
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// layerDigits has the key of each layer, in their order.
const layerDigits = "1 2 3 4 5 6 7 8 9 0"

func (v *Viewer) layerKeys() ui.Binding {
	toggle := func(which int) tea.Cmd {
		v.toggleLayer(picture.Layer(which))
		return nil
	}
	return ui.Binding{Keys: layerDigits, Do: toggle}
}

func (v *Viewer) showsLayer(layer picture.Layer) bool { return v.layerView().Shows(layer, v.shown.Run) }

func (v *Viewer) toggleLayer(layer picture.Layer) {
	on := !v.showsLayer(layer)
	v.view = v.view.With(layer, on)
	doing := "Hiding "
	if on {
		doing = "Showing "
	}
	v.host.Tell(figure.Accent, doing+picture.Layers[layer].Meaning)
}

// layerDialog switches layers, beside the picture so that the effect is seen.
type layerDialog struct {
	ui.Floating
	viewer *Viewer
	menu   widget.Menu
}

func (d *layerDialog) Bindings() []ui.Binding {
	toggle := func() { d.viewer.toggleLayer(picture.Layer(d.menu.Chosen)) }
	return []ui.Binding{
		d.menu.Binding(len(picture.Layers), nil),
		{Keys: "space enter", Shown: "space", Hint: "switch", Help: "switch the layer on or off", Do: ui.Effect(toggle)},
		d.viewer.layerKeys(),
		{Keys: "y", Do: ui.Effect(d.viewer.host.Back)},
	}
}

// Dock takes a column at the right, which leaves the picture whole.
func (d *layerDialog) Dock(area grid.View) (rest, own grid.View) {
	const width = 21
	return area.SplitLeft(area.W - width)
}

func (d *layerDialog) Draw(v grid.View) {
	digits := strings.Fields(layerDigits)
	rows := make([]widget.Row, len(picture.Layers))
	for i, layer := range picture.Layers {
		box := "[ ] "
		if d.viewer.showsLayer(picture.Layer(i)) {
			box = "[x] "
		}
		rows[i].Text = grid.Line{layout.Bold(figure.Accent, digits[i]+" "), {Text: box + layer.Name}}
	}
	list, about := v.Box("Layers", "").SplitTop(len(rows) + 1)
	d.menu.Draw(list, rows)
	layout.Write(about.Inset(1, 0), figure.Quiet, words.Capital(picture.Layers[d.menu.Chosen].Meaning)+".")
}

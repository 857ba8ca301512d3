package viewer

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/lessons"
	"github.com/dikin/dikin/tui/internal/pane"
	"github.com/dikin/dikin/tui/internal/settings"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// tab is an arrangement of the panes. The order is that of [launch.ExplorerPanes].
type tab int

const (
	overviewTab tab = iota
	pictureTab
	theoremTab
	chartsTab
	dualTab
	algorithmTab
)

func (t tab) pane() picture.Pane { return launch.ExplorerPanes[t] }

func (t tab) String() string { return string(t.pane()) }

func (t tab) scrolls() bool { return t == theoremTab || t == dualTab || t == algorithmTab }

// looks is how the user has chosen to see the run.
type looks struct {
	view   picture.View
	tab    tab
	scroll int
	// panel is 0 for all pictures together, or counts to one: first the panels, and last the usual picture.
	panel int
	// pair names the variables to draw, or is nil to have them chosen.
	pair []string
	// focus is a theorem to show in place of the governing one, where it is checked.
	focus  string
	charts pane.Charts
}

// Looks returns how the run is shown.
func (v *Viewer) Looks() launch.View {
	return launch.View{
		View: v.view, Pane: v.tab.pane(), Chart: v.charts.Only, Panel: v.panel, Pair: v.pair,
		Inner: v.inner, Line: v.line,
	}
}

// LookAs sets how the run is shown. The inner iteration and the line take effect on arrival at a step.
func (v *Viewer) LookAs(view launch.View) {
	v.view = view.View
	v.tab = tab(max(0, slices.Index(launch.ExplorerPanes, view.Pane)))
	v.charts.Only = view.Chart
	v.panel = view.Panel
	v.wantedInner, v.line = view.Inner, view.Line
	v.pair = view.Pair
	v.applyPair()
}

// Focus is the theorem that is shown in place of the governing one, or empty.
func (v *Viewer) Focus() string { return v.focus }

// FocusOn shows a theorem in place of the governing one, at the steps that check it.
func (v *Viewer) FocusOn(theorem string) { v.focus = theorem }

// layerView is the view with the layers that suit what is pictured, where the user has not chosen.
func (v *Viewer) layerView() picture.View {
	if !v.picturesLines() {
		return v.view
	}
	view := v.view
	// The level curves show what the step is for. The gap and the later steps would only crowd it.
	for layer, on := range map[picture.Layer]bool{picture.Levels: true, picture.Gap: false, picture.Ahead: false} {
		if _, isChosen := v.view.Layers[layer]; !isChosen {
			view = view.With(layer, on)
		}
	}
	return view
}

// visibleView is the view without the steps to come, if they are concealed.
func (v *Viewer) visibleView() picture.View {
	if v.host.Display().Concealing {
		return v.layerView().With(picture.Ahead, false)
	}
	return v.layerView()
}

func (v *Viewer) showsAhead() bool {
	return !v.host.Display().Concealing && v.view.Shows(picture.Ahead, v.shown.Run)
}

// TabKey binds the key that turns to another pane.
func (v *Viewer) TabKey() ui.Binding {
	after := func(sign int) tab { return tab(v.host.Display().PaneAfter(launch.ExplorerPanes, int(v.tab), sign)) }
	return ui.Binding{
		Keys: "shift+tab tab", Shown: "tab", Hint: after(1).String(),
		Help: "show the next pane: " + strings.Join(picture.PaneNames(launch.ExplorerPanes), ", "),
		Do:   ui.SignedEffect(func(sign int) { v.tab, v.scroll = after(sign), 0 }),
	}
}

// LookingKeys binds the keys that change how the run is shown. Before its first step only the camera's work.
func (v *Viewer) LookingKeys() []ui.Binding {
	const cameraHelp = "camera: follow, the whole set, the iterate's own frame, or projective"
	camera := ui.Binding{Keys: "f", Hint: "camera", Help: cameraHelp, Do: ui.Effect(v.nextCamera)}
	if v.shown == nil {
		return []ui.Binding{camera, ZoomKeys(&v.view)}
	}
	all := append(v.singlingOutKeys(),
		ui.Binding{Keys: "t", Hint: "theorem", Help: "open the card of this step's theorem", Do: ui.Command(v.openCards)},
		camera,
		ZoomKeys(&v.view),
		ui.Binding{
			Keys: "y", Hint: "layers", Help: "choose the picture's layers (or press 1 to 0)",
			Do: ui.Effect(func() { v.host.Push(&layerDialog{viewer: v}) }),
		},
		v.layerKeys(),
	)
	if len(v.variables()) > 2 {
		all = append(all, v.PairKey(v.showPair))
	}
	if v.tab.scrolls() {
		all = append(all, widget.LineScrolling(&v.scroll))
	}
	return all
}

// singlingOutKeys binds the key that shows one chart or picture alone, where there are several.
func (v *Viewer) singlingOutKeys() []ui.Binding {
	if v.tab == chartsTab {
		return []ui.Binding{{
			Keys: "u", Hint: "next chart", Help: "show the charts together, or each alone",
			Do: ui.Effect(func() { v.charts.ShowNext(v.moment) }),
		}}
	}
	shown, _ := v.onEasel()
	pictures := len(shown.Panels()) + 1
	if pictures == 1 {
		return nil
	}
	return []ui.Binding{{
		Keys: "u", Hint: "next picture", Help: "show the pictures together, or each alone",
		Do: ui.Effect(func() { v.panel = ui.Cycle(v.panel, 1, pictures+1) }),
	}}
}

// openCards shows the step's theorem, then those behind its other checks.
func (v *Viewer) openCards() tea.Cmd {
	v.Pause()
	step := v.moment.Step
	ids := []string{step.Stage.Theorem}
	for _, check := range step.Checks {
		if !slices.Contains(ids, check.Theorem) {
			ids = append(ids, check.Theorem)
		}
	}
	var cards ui.Cards
	for _, id := range ids {
		if card, found := lessons.FindCard(id); found {
			cards = append(cards, card)
		}
	}
	if cards == nil {
		v.host.Tell(figure.Quiet, "No theorem applies to this step.")
		return nil
	}
	return v.host.Request(cards)
}

// EditParameters opens the dialog of the method's parameters.
func (v *Viewer) EditParameters(changed settings.Changed) {
	var used []algorithms.Constant
	if run := v.Run(); run != nil {
		used = run.Steps[run.Last()].Stage.Constants
	}
	settings.EditParameters(v.host, v.config, used, changed)
}

package settings

import (
	"slices"
	"strconv"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// parameterDialog edits a method's parameters. Each valid change is run at once.
type parameterDialog struct {
	ui.Floating
	host   ui.Host
	config algorithms.Config
	// used holds what the run made of any parameter that is "auto".
	used []algorithms.Constant
	menu widget.Menu
	// textBox is nil unless a value is being typed.
	textBox *widget.TextBox
	refusal error
	changed Changed
}

// EditParameters opens the parameters of a configuration. An automatic one is
// adjusted from its value among the constants that the run has used.
func EditParameters(host ui.Host, config algorithms.Config, used []algorithms.Constant, changed Changed) {
	if len(config.Method.Parameters) == 0 {
		host.Tell(figure.Quiet, config.Method.Name+" has no parameters.")
		return
	}
	host.Push(&parameterDialog{host: host, config: config, used: used, changed: changed})
}

func (d *parameterDialog) parameter() algorithms.Parameter {
	return d.config.Method.Parameters[d.menu.Chosen]
}

func (d *parameterDialog) Bindings() []ui.Binding {
	moved := func() tea.Cmd {
		d.forgetTyping()
		return nil
	}
	all := []ui.Binding{d.menu.Binding(len(d.config.Method.Parameters), moved)}
	if d.textBox == nil {
		all = append(all, ui.Binding{Keys: "left right", Shown: "←→", Hint: "adjust", Do: ui.Signed(d.adjust)})
	}
	return append(all,
		ui.Binding{Keys: "enter", Hint: "done", Do: ui.Effect(d.finish)},
		ui.Binding{Keys: "ctrl+r", Hint: "default", Do: ui.Command(d.restoreDefault)},
	)
}

func (d *parameterDialog) forgetTyping() { d.textBox, d.refusal = nil, nil }

func (d *parameterDialog) finish() {
	if d.refusal == nil {
		d.host.Back()
	}
}

func (d *parameterDialog) restoreDefault() tea.Cmd {
	d.forgetTyping()
	return d.set(d.parameter().Default)
}

func (d *parameterDialog) set(value string) tea.Cmd {
	config, err := d.config.With(d.parameter().Name + "=" + value)
	d.refusal = err
	if err != nil || config.String() == d.config.String() {
		return nil
	}
	d.config = config
	return d.changed(config)
}

// adjust takes the next or the previous choice, or scales a number.
func (d *parameterDialog) adjust(sign int) tea.Cmd {
	p := d.parameter()
	if len(p.Choices) > 0 {
		at := slices.Index(p.Choices, d.config.Value(p.Name))
		return d.set(p.Choices[ui.Cycle(at, sign, len(p.Choices))])
	}
	value, known := d.number(p.Name)
	if !known {
		d.textBox = widget.NewTextBox("")
		return nil
	}
	if value == 0 {
		return d.set(strconv.Itoa(sign))
	}
	cmd := d.set(scaled(p.Name, value, sign))
	// At the end of the range the value stays, and that needs no message.
	d.refusal = nil
	return cmd
}

// number returns a parameter's value, or for an automatic one what the run made of it.
func (d *parameterDialog) number(name string) (value float64, known bool) {
	value, err := strconv.ParseFloat(d.config.Value(name), 64)
	if err == nil {
		return value, true
	}
	for _, constant := range d.used {
		if words.ASCII(constant.Symbol) == name {
			return constant.Value, true
		}
	}
	return 0, false
}

// scaled writes a value a quarter larger, or a fifth smaller, to two digits.
// A kappa below 2 is scaled in its excess over 1, which is what sets the pace of a run.
func scaled(name string, value float64, sign int) string {
	factor := 1.25
	if sign < 0 {
		factor = 0.8
	}
	base := 0.0
	if name == "kappa" && value < 2 {
		base = 1
	}
	excess, _ := strconv.ParseFloat(words.Digits((value-base)*factor, 2), 64)
	return words.Digits(base+excess, 8)
}

func (d *parameterDialog) Typed(msg tea.Msg) tea.Cmd {
	if d.textBox == nil {
		d.textBox = widget.NewTextBox("")
	}
	d.textBox.Edit(msg)
	if d.textBox.Value() == "" {
		d.forgetTyping()
		return nil
	}
	return d.set(d.textBox.Value())
}

// The list has a column of names and one of values, and what they mean stands beside it.
const nameWidth, valueColumn, listWidth = 11, 14, 29

// Dock takes a strip at the bottom, so that the picture and the verdicts stay whole above it.
// It is as high as the longest explanation, so that they hold still.
func (d *parameterDialog) Dock(area grid.View) (rest, own grid.View) {
	// The list scrolls rather than take more than one row in so many.
	const borders, rowsPerListRow = 2, 6
	parameters := d.config.Method.Parameters
	_, about := splitStrip(area.Inset(1, 1))
	height := min(len(parameters), area.H/rowsPerListRow)
	for _, p := range parameters {
		height = max(height, len(about.Wrap(meaningOf(p))))
	}
	height = max(height, len(about.Wrap(d.about())))
	return area.SplitTop(area.H - min(height+borders, area.H/2))
}

// splitStrip puts the explanation beside the list, if that leaves it enough room to be read.
func splitStrip(inside grid.View) (list, about grid.View) {
	const leastAboutWidth = 24
	if inside.W < listWidth+leastAboutWidth {
		list, about = inside.SplitTop(1)
	} else {
		list, about = inside.SplitLeft(listWidth)
	}
	return list, about.Inset(1, 0)
}

func (d *parameterDialog) Draw(v grid.View) {
	parameters := d.config.Method.Parameters
	list, about := splitStrip(v.Box("Parameters of "+d.config.Method.Name, ""))
	rows := make([]widget.Row, len(parameters))
	for i, p := range parameters {
		rows[i].Text = grid.Line{layout.Bold(figure.Plain, layout.Pad(list, p.Name, nameWidth))}
		isBeingTyped := i == d.menu.Chosen && d.textBox != nil
		if !isBeingTyped {
			rows[i].Text = append(rows[i].Text, layout.Span(figure.Accent, d.config.Value(p.Name)))
		}
	}
	d.menu.Draw(list, rows)
	if d.textBox != nil {
		d.textBox.Draw(list.Sub(valueColumn, d.menu.ChosenLine(), list.W, 1), "", "")
	}
	about.PrintLines(about.Wrap(d.about()))
}

// about explains the chosen parameter, or why its value is refused.
func (d *parameterDialog) about() grid.Line {
	if d.refusal != nil {
		return grid.Say(figure.Bad, "✗ "+d.refusal.Error())
	}
	return meaningOf(d.parameter())
}

func meaningOf(p algorithms.Parameter) grid.Line {
	values := "Default " + p.Default + "; type a number. Within the theorem: " + p.Legal + "."
	if len(p.Choices) > 0 {
		values = "One of " + words.List(p.Choices, "or") + "."
	}
	return grid.Line{{Text: words.Capital(p.Meaning) + ". "}, layout.Span(figure.Quiet, values)}
}

package tui

import (
	"slices"
	"strconv"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
)

// parameterDialog edits a method's settings. Each valid change is run at once.
type parameterDialog struct {
	floating
	app    *app
	config algorithms.Config
	// used holds what the run made of any setting that is "auto".
	used    []algorithms.Constant
	menu    menu
	field   *field
	refusal error
	changed func(algorithms.Config) tea.Cmd
}

func (v *viewer) editParameters(changed func(algorithms.Config) tea.Cmd) tea.Cmd {
	a, config := v.app, v.config
	if config.Method.Parameters == nil {
		return a.tell(figure.Quiet, config.Method.Name+" has no parameters.")
	}
	d := &parameterDialog{app: a, config: config, changed: changed}
	if v.run != nil {
		d.used = v.run.Steps[v.run.Last()].Stage.Constants
	}
	return a.push(d)
}

func (d *parameterDialog) parameter() algorithms.Parameter {
	return d.config.Method.Parameters[d.menu.chosen]
}

func (d *parameterDialog) bindings() []binding {
	forget := func() tea.Cmd {
		d.field, d.refusal = nil, nil
		return nil
	}
	all := []binding{d.menu.moving(len(d.config.Method.Parameters), forget)}
	if d.field == nil {
		all = append(all, onPair("left right", "←→", "adjust", "", d.adjust))
	}
	return append(all,
		on("enter", "enter", "done", "", func() tea.Cmd {
			if d.refusal != nil {
				return nil
			}
			return d.app.back()
		}),
		on("ctrl+r", "ctrl+r", "default", "", func() tea.Cmd { return tea.Batch(forget(), d.set(d.parameter().Default)) }))
}

func (d *parameterDialog) set(value string) tea.Cmd {
	config, err := d.config.With(d.parameter().Name + "=" + value)
	if d.refusal = err; err != nil || config.String() == d.config.String() {
		return nil
	}
	d.config = config
	return d.changed(config)
}

// adjust takes the next choice, or scales a number. A factor near 1 is scaled
// in its excess over 1.
func (d *parameterDialog) adjust(sign int) tea.Cmd {
	p := d.parameter()
	now := d.config.Value(p.Name)
	if count := len(p.Choices); count > 0 {
		return d.set(p.Choices[(slices.Index(p.Choices, now)+sign+count)%count])
	}
	value, err := strconv.ParseFloat(now, 64)
	if at := slices.IndexFunc(d.used, func(c algorithms.Constant) bool { return words.ASCII(c.Symbol) == p.Name }); err != nil && at >= 0 {
		value, err = d.used[at].Value, nil
	}
	factor, base := map[int]float64{-1: 0.8, 1: 1.25}[sign], 0.0
	switch {
	case err != nil:
		d.field = newField("")
		return nil
	case value == 0:
		return d.set(strconv.Itoa(sign))
	case p.Name == "kappa" && value < 2:
		base = 1
	}
	step, _ := strconv.ParseFloat(words.Digits((value-base)*factor, 2), 64)
	cmd := d.set(words.Digits(base+step, 8))
	d.refusal = nil
	return cmd
}

func (d *parameterDialog) typed(msg tea.Msg) tea.Cmd {
	if d.field == nil {
		d.field = newField("")
	}
	if d.field.update(msg); d.field.Value() == "" {
		d.field, d.refusal = nil, nil
		return nil
	}
	return d.set(d.field.Value())
}

func (d *parameterDialog) draw(v grid.View) {
	parameters := d.config.Method.Parameters
	width, height := max(38, min(v.W*2/5, 66)), len(parameters)+10
	inside := v.Sub(v.W-width, 1, width, height).Box("Parameters of "+d.config.Method.Name, "")
	list, about := inside.SplitTop(len(parameters))
	rows := make([]menuRow, len(parameters))
	for i, p := range parameters {
		rows[i].text = grid.Line{{Text: pad(list, p.Name, 11), Style: grid.Strong(figure.Plain)}}
		if i != d.menu.chosen || d.field == nil {
			rows[i].text = append(rows[i].text, grid.Span{Text: d.config.Value(p.Name), Style: grid.In(figure.Accent)})
		}
	}
	if d.menu.draw(list, rows); d.field != nil {
		d.field.draw(list.Sub(14, d.menu.chosen, list.W, 1), "", "")
	}
	p := d.parameter()
	detail := "One of " + words.List(p.Choices, "or") + "."
	if p.Choices == nil {
		detail = "Default " + p.Default + "; type a number. Within the theorem: " + p.Legal + "."
	}
	text := grid.Line{{Text: words.Capital(p.Meaning) + ".\n"}, {Text: detail, Style: grid.In(figure.Quiet)}}
	if d.refusal != nil {
		text = grid.Say(figure.Bad, "✗ "+d.refusal.Error())
	}
	about = about.Sub(1, 1, about.W-2, about.H)
	about.PrintLines(about.Wrap(text))
}

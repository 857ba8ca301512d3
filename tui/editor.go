package tui

import (
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"

	"charm.land/bubbles/v2/textarea"
	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/grid"
)

// draft is a problem's text as it was last typed, mistakes and all.
type draft struct {
	text, saved string
	// path is the file that may be overwritten without asking.
	path    string
	mistake *expr.Error
}

func (d *draft) isUnsaved() bool { return strings.TrimSpace(d.text) != strings.TrimSpace(d.saved) }

// longestText keeps the editor quick, and within the lines that it can hold.
func (a *app) longestText() int {
	if a.seat != nil {
		return longestSeatText
	}
	return 200_000
}

// editor changes the explorer's problem as it is typed.
type editor struct {
	*explorer
	area      textarea.Model
	top, left int
	undo      []string
	touched   bool
	// typing counts the changes, so that a slow compilation cannot overtake a later one.
	typing atomic.Int64
}

const starter = `# My problem
maximize 3x + 2y
subject to
  x + 2y <= 8
  0 <= x <= 4
  y >= 0
  x^2 + y^2 <= 19
`

func (a *app) newProblem() tea.Cmd {
	s, err := scenarios.Parse("untitled", starter)
	if err != nil {
		return a.tell(figure.Bad, firstLine(err))
	}
	e := &explorer{viewer: newViewer(a)}
	a.push(e)
	return tea.Batch(e.start(s, s.Method, atStep(0)), e.edit())
}

func (e *explorer) edit() tea.Cmd {
	source := e.scenario.Source
	if source == "" || len(source) > e.app.longestText() || strings.Count(source, "\n") > 9000 {
		return e.app.tell(figure.Warning, "Only a .dikin text of up to "+strconv.Itoa(e.app.longestText()/1000)+" kB can be edited here; use your own editor for this one.")
	}
	if e.pause(); e.draft == nil {
		e.draft = &draft{saved: source, path: e.scenario.Path}
		if e.app.seat == nil {
			e.app.drafts = append(e.app.drafts, e.draft)
		}
	}
	if e.draft.mistake == nil {
		e.draft.text = source
	}
	ed := &editor{explorer: e, area: textarea.New()}
	ed.area.MaxHeight, ed.area.MaxWidth, ed.area.ShowLineNumbers = 0, 0, false
	ed.area.CharLimit = e.app.longestText()
	ed.area.SetVirtualCursor(false)
	ed.area.KeyMap.Paste.SetEnabled(false)
	ed.area.SetWidth(400)
	ed.area.SetHeight(1)
	ed.area.Focus()
	ed.area.SetValue(e.draft.text)
	ed.area.MoveToBegin()
	return e.app.push(ed)
}

// close keeps the explorer's run going.
func (ed *editor) close() {
	if ed.draft.mistake != nil {
		ed.app.tell(figure.Warning, "The text has a mistake, so this is its last good version. Press e to go on editing.")
	}
}

func (ed *editor) pointed(tea.MouseMsg) tea.Cmd { return nil }

func (ed *editor) bindings() []binding {
	return []binding{
		on("esc", "esc", "explore", "", ed.app.back),
		on("ctrl+s", "ctrl+s", "save", "", ed.askToSave),
		on("ctrl+z", "ctrl+z", "undo", "", func() tea.Cmd {
			if len(ed.undo) == 0 {
				return nil
			}
			line, column := ed.area.Line(), ed.area.Column()
			ed.area.SetValue(ed.undo[len(ed.undo)-1])
			ed.undo = ed.undo[:len(ed.undo)-1]
			for i := ed.area.Line(); i > line; i-- {
				ed.area.CursorUp()
			}
			ed.area.SetCursorColumn(column)
			return ed.recompile()
		}),
	}
}

func (ed *editor) typed(msg tea.Msg) tea.Cmd {
	if paste, is := msg.(tea.PasteMsg); is {
		if len(paste.Content)+len(ed.draft.text) > ed.app.longestText() {
			return ed.app.tell(figure.Warning, "That is too long to paste: the editor holds "+strconv.Itoa(ed.app.longestText()/1000)+" kB.")
		}
		msg = tea.PasteMsg{Content: textfile.Plain(paste.Content)}
	}
	before := ed.area.Value()
	if key, isKey := msg.(tea.KeyPressMsg); ed.isFresh() && (!isKey || key.Text != "") {
		ed.area.Reset()
	}
	ed.touched = true
	if ed.area, _ = ed.area.Update(msg); ed.area.Value() == before {
		return nil
	}
	ed.undo = append(ed.undo[max(0, len(ed.undo)-200):], before)
	return ed.recompile()
}

// isFresh reports that the sample stands untouched, so that typing replaces it.
func (ed *editor) isFresh() bool { return !ed.touched && ed.draft.text == starter }

func (ed *editor) recompile() tea.Cmd {
	ed.draft.text = ed.area.Value()

	typing, text, name := ed.typing.Add(1), ed.draft.text, ed.scenario.Name
	return background(func() continuation {
		if typing != ed.typing.Load() {
			return func() tea.Cmd { return nil }
		}
		s, err := scenarios.Parse(name, text)
		if err == nil && ed.app.admit(s) != nil {
			err = expr.Source{Text: text}.ErrorAt(expr.Span{}, errTooLarge.Error(), "")
		}
		return func() tea.Cmd {
			if typing != ed.typing.Load() {
				return nil
			} else if ed.draft.mistake, _ = errors.AsType[*expr.Error](err); err != nil {
				return nil
			}
			config := ed.config
			if s.Path = ed.scenario.Path; s.Method.String() != ed.scenario.Method.String() {
				config = s.Method
			}
			return ed.start(s, config, atStep(0))
		}
	})
}

func (ed *editor) askToSave() tea.Cmd {
	if ed.app.seat != nil {
		return tea.Batch(ed.app.tell(figure.Warning, "Files cannot be saved in a class, so the text was sent to your clipboard."), tea.SetClipboard(ed.draft.text))
	}
	name, confirmed := ed.draft.path, ed.draft.path
	if strings.HasSuffix(strings.ToLower(name), ".gz") || name == "" {
		name, confirmed = strings.TrimSuffix(strings.TrimSuffix(ed.scenario.Name, ".gz"), ".dikin")+".dikin", ""
	}
	return ed.app.ask("Save as", "The name of a file.", name, func(path string) (tea.Cmd, error) {
		if path == "" {
			return nil, errors.New("the file needs a name")
		} else if filepath.Ext(path) == "" {
			path += ".dikin"
		}
		err := textfile.Write(path, []byte(strings.TrimRight(ed.draft.text, "\n")+"\n"), path == confirmed)
		if errors.Is(err, textfile.ErrExists) {
			confirmed = path
			return nil, fmt.Errorf("%w; press enter again to replace it", err)
		} else if err != nil {
			return nil, err
		}
		ed.draft.saved, ed.draft.path = ed.draft.text, path
		return ed.app.tell(figure.Good, "✓ Saved "+path), nil
	})
}

func (ed *editor) draw(v grid.View) {
	left, right := v.SplitLeft(max(min(v.W, 44), v.W/2))
	note := ""
	if ed.draft.isUnsaved() {
		note = "not saved"
	}
	inside := left.Box(ed.scenario.Name, note)
	status := ed.statusLines(inside.Inset(1, 0))
	text, foot := inside.SplitTop(inside.H - len(status) - 1)
	ed.drawText(text)
	foot.Sub(0, 0, foot.W, 1).Fill('─', grid.In(figure.Faint))
	foot.Sub(1, 1, foot.W, foot.H).PrintLines(status)
	if right.W >= 24 {
		ed.drawPicture(right)
	}
}

func (ed *editor) statusLines(v grid.View) []grid.Line {
	if mistake := ed.draft.mistake; mistake != nil {
		return v.Wrap(grid.Say(figure.Bad, fmt.Sprintf("✗ Line %d: %s", mistake.Line, mistake.Summary())))
	} else if ed.isFresh() {
		return v.Wrap(grid.Say(figure.Accent, "Type to replace this sample, or move into it to change it."))
	} else if ed.scenario.Warnings != nil {
		return v.Wrap(grid.Say(figure.Warning, strings.Join(ed.scenario.Warnings, "\n")))
	} else if ed.latest.isRunning() || ed.run == nil {
		return v.Wrap(grid.Say(figure.Quiet, "computing…"))
	}
	return v.Wrap(grid.Say(statusInk(ed.run.Outcome.Status), ed.run.Summary()))
}

func (ed *editor) drawText(v grid.View) {
	lines := strings.Split(ed.area.Value(), "\n")
	row := ed.area.Line()
	gutter, page := v.SplitLeft(len(strconv.Itoa(max(len(lines), 10))) + 2)
	column := func(line, runes int) int {
		text := []rune(lines[line])
		return v.Width(string(text[:min(runes, len(text))]))
	}
	cursor := column(row, ed.area.Column())
	ed.top = max(0, min(max(ed.top, row+2-v.H), row))
	ed.left = max(0, min(max(ed.left, cursor+1-page.W), cursor-8))
	y, mistake := 0, ed.draft.mistake
	for i := ed.top; i < len(lines) && y < v.H; i, y = i+1, y+1 {
		gutter.Sub(0, y, gutter.W-1, 1).PrintRight(0, strconv.Itoa(i+1), grid.In(figure.Faint))
		page.PrintLine(-ed.left, y, highlighted(lines[i]))
		if i == row {
			drawCursor(page, cursor-ed.left, y)
		}
		if mistake != nil && mistake.Line == i+1 {
			from := column(i, mistake.Column-1)
			y++
			page.Print(from-ed.left, y, "^"+strings.Repeat("~", max(0, column(i, mistake.Column-1+mistake.Length)-from-1)), grid.Strong(figure.Bad))
		}
	}
}

// highlighted sets off a line's keyword and comment.
func highlighted(text string) grid.Line {
	code, comment := text, ""
	if at := strings.IndexByte(text, '#'); at >= 0 {
		code, comment = text[:at], text[at:]
	}
	keyword := 0
	for _, word := range []string{"minimize", "maximize", "minimise", "maximise", "subject to", "s.t.",
		"min", "max", "start", "method", "let", "operator", "draw", "variables"} {
		if rest := strings.TrimLeft(code, " "); len(rest) >= len(word) && strings.EqualFold(rest[:len(word)], word) && (rest + " ")[len(word)] == ' ' {
			keyword = len(code) - len(rest) + len(word)
		}
	}
	return grid.Line{{Text: code[:keyword], Style: grid.Strong(figure.Path)}, {Text: code[keyword:]},
		{Text: comment, Style: grid.Style{Ink: figure.Quiet, Italic: true}}}
}

func firstLine(err error) string {
	line, _, _ := strings.Cut(err.Error(), "\n")
	return line
}

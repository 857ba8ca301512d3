package tui

import (
	"io"
	"strings"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"
)

// painter brings a terminal up to date by rewriting the rows that have changed.
type painter struct {
	rows  []string
	width int
}

func (p *painter) changes(a *app) string {
	var out strings.Builder
	rows := strings.Split(a.frame().String(), "\n")
	if len(rows) != len(p.rows) || a.width != p.width {
		out.WriteString(ansi.EraseEntireScreen)
		p.rows = make([]string, len(rows))
	}
	for i, row := range rows {
		if row != p.rows[i] {
			out.WriteString(ansi.CursorPosition(1, i+1) + ansi.EraseEntireLine + row)
		}
	}
	p.rows, p.width = rows, a.width
	return out.String()
}

// remote is the program on a student's terminal. Bubble Tea's renderer would send
// fewer bytes, but takes twice the time and several times the memory for each student.
type remote struct {
	*app
	painter
	screen io.Writer
}

// Init implements [tea.Model].
func (r *remote) Init() tea.Cmd {
	_, _ = io.WriteString(r.screen, ansi.SetModeAltScreenSaveCursor+ansi.HideCursor+ansi.ResetModeAutoWrap+
		ansi.SetModeBracketedPaste+ansi.SetModeMouseButtonEvent+ansi.SetModeMouseExtSgr)
	return r.app.Init()
}

func (r *remote) restore() {
	_, _ = io.WriteString(r.screen, ansi.ResetModeMouseExtSgr+ansi.ResetModeMouseButtonEvent+ansi.ResetModeBracketedPaste+
		ansi.SetModeAutoWrap+ansi.ShowCursor+ansi.ResetModeAltScreenSaveCursor)
}

// Update implements [tea.Model].
func (r *remote) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	_, cmd := r.app.Update(msg)
	if changes := r.changes(r.app); changes != "" {
		if _, err := io.WriteString(r.screen, ansi.SetModeSynchronizedOutput+changes+ansi.ResetModeSynchronizedOutput); err != nil {
			return r, tea.Quit
		}
	}
	return r, cmd
}

// View implements [tea.Model].
func (*remote) View() tea.View { return tea.View{} }

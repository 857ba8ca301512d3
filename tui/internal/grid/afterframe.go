package grid

import tea "charm.land/bubbletea/v2"

// AfterFrame asks for work that a screen finds it needs while it draws. The main loop calls start once the frame is
// drawn, and runs the command. A frame may also be thrown away, so it is for start to note that the work has begun.
func (v View) AfterFrame(start func() tea.Cmd) { v.grid.starts = append(v.grid.starts, start) }

// StartWork starts what was asked for by [View.AfterFrame]. It returns nil if there is nothing to wait for.
func (g *Grid) StartWork() tea.Cmd {
	var cmds []tea.Cmd
	for _, start := range g.starts {
		cmds = append(cmds, start())
	}
	g.starts = nil
	return tea.Batch(cmds...)
}

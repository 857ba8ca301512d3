package picture

// Pane is what a screen shows of its runs. Its text is what users type, in flags and in lessons.
type Pane string

// The panes. The theorem, the dual and the algorithm are for one run, and the panels for several.
const (
	OverviewPane  Pane = "overview"
	PicturePane   Pane = "picture"
	TheoremPane   Pane = "theorem"
	ChartsPane    Pane = "charts"
	DualPane      Pane = "dual"
	AlgorithmPane Pane = "algorithm"
	PanelsPane    Pane = "panels"
)

// PaneNames returns the texts of some panes.
func PaneNames(panes []Pane) []string {
	var names []string
	for _, pane := range panes {
		names = append(names, string(pane))
	}
	return names
}

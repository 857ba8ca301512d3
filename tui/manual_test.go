package tui

import (
	"slices"
	"testing"

	"github.com/dikin/dikin/internal/text/manual"
	"github.com/dikin/dikin/tui/internal/screen/help"
	"github.com/dikin/dikin/tui/internal/ui"
)

func keyTable(p program) string { return tableOf(p.app.Bindings()) }

func tableOf(bindings []ui.Binding) string {
	rows := [][]string{{"key", "action"}}
	for _, b := range help.Listed(bindings) {
		rows = append(rows, []string{"`" + b.Label() + "`", b.Help})
	}
	return manual.Table(rows)
}

func TestDocsShowTheRealKeysAndScreen(t *testing.T) {
	const page, cube = "../docs/keys.md", "minimize x + y + z; 0 <= x <= 1; 0 <= y <= 1; 0 <= z <= 1"
	manual.Section(t, page, "explorer", keyTable(exploring(t, cube, "multistep", 30)))
	manual.Section(t, page, "compare", keyTable(comparing(t, "pentagon", "long-step,mehrotra")))
	manual.Section(t, page, "lesson", tableOf(withoutExhibit(learning(t, "tour", 2).app.Bindings())))
	manual.Section(t, page, "workshop", keyTable(atHome(t).after("w")))
	screen := exploring(t, "pentagon", "", 111).Resize(100, 33).Screen()
	manual.Section(t, "../README.md", "screen", "```\n"+screen+"\n```\n")
}

// withoutExhibit leaves out the keys that a lesson has from its picture: the one that steps, and those from E to esc.
func withoutExhibit(all []ui.Binding) []ui.Binding {
	at := func(label string) int {
		return slices.IndexFunc(all, func(b ui.Binding) bool { return b.Label() == label })
	}
	own := slices.Delete(all, at("E"), at("esc"))
	return slices.DeleteFunc(own, func(b ui.Binding) bool { return b.Role == ui.Step })
}

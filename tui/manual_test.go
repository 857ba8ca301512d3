package tui

import (
	"testing"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/text/manual"
)

func keyTable(d driver) string {
	rows := [][]string{{"key", "action"}}
	for _, b := range newHelp(d.app).listed {
		rows = append(rows, []string{"`" + b.shown + "`", b.help})
	}
	return manual.Table(rows)
}

func TestDocsShowTheRealKeysAndScreen(t *testing.T) {
	manual.Section(t, "../docs/keys.md", "explorer", keyTable(exploring(t, "minimize x + y + z; 0 <= x <= 1; 0 <= y <= 1; 0 <= z <= 1", "multistep", 30)))
	manual.Section(t, "../docs/keys.md", "compare", keyTable(comparing(t, "pentagon", "long-step,mehrotra")))
	manual.Section(t, "../docs/keys.md", "lesson", keyTable(learning(t, "tour", 2).withoutExhibit()))
	manual.Section(t, "../docs/keys.md", "workshop", keyTable(open(t, launch.Options{}).keys("w")))
	manual.Section(t, "../README.md", "screen", "```\n"+exploring(t, "pentagon", "", 111).resize(100, 33).screen()+"\n```\n")
}

func (d driver) withoutExhibit() driver {
	d.tutor().exhibit = nil
	return d
}

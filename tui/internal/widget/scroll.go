package widget

import "github.com/dikin/dikin/tui/internal/ui"

// Scrolling binds the keys that move through a long text, by the line and by the page.
func Scrolling(offset *int) []ui.Binding {
	const page = 10
	byPage := ui.SignedEffect(func(sign int) { *offset += sign * page })
	return []ui.Binding{LineScrolling(offset), {Keys: "pgup pgdown", Do: byPage}}
}

// LineScrolling binds only the keys that move by one line.
func LineScrolling(offset *int) ui.Binding {
	return ui.Binding{
		Keys: "up down k j", Shown: "↑↓", Hint: "scroll", Help: "scroll", Role: ui.UpDown,
		Do: ui.SignedEffect(func(sign int) { *offset += sign }),
	}
}

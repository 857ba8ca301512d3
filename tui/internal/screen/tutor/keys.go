package tutor

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// Bindings implements [ui.Screen]. The lesson's keys win over those of the exhibit.
func (t *Tutor) Bindings() []ui.Binding {
	all := t.lessonKeys()
	if t.exhibit == nil {
		return all
	}
	all = t.withExhibitKeys(all)
	if t.awaits(course.ByTyping) {
		// These letters start an answer, whatever else they might mean.
		all = slices.Insert(all, 0, widget.NumberOpeners(t.beginEntry))
	}
	scrolling := widget.LineScrolling(&t.offset)
	scrolling.Hint = ""
	return append(all, scrolling)
}

func (t *Tutor) lessonKeys() []ui.Binding {
	var all []ui.Binding
	if t.setting.Audience != nil && t.openForm().CanBePolled {
		const help = "put this question to the class"
		all = append(all, ui.Binding{Keys: "A", Hint: "ask the class", Help: help, Do: ui.Effect(t.askClass)})
	}
	if t.host.Display().Presenting {
		all = append(all, ui.Binding{
			Keys: "pgup pgdown", Shown: "PgDn", Hint: "next",
			Help: "the text, its picture, the answer, the next page; PageUp goes back",
			Do:   ui.Signed(t.turnBeat),
		})
	}
	if t.isOpen() {
		all = append(all, t.answerKeys()...)
	} else {
		all = append(all, enterKey("go on", ui.Command(t.goOn)))
	}
	skip := ui.HintIf(t.isOpen(), "skip")
	return append(all,
		ui.Binding{Keys: "n", Hint: skip, Help: "the next page, skipping any exercise", Do: ui.Command(t.goOn)},
		ui.Binding{Keys: "b", Hint: "back", Help: "the previous page", Role: ui.PageBack, Do: ui.Command(t.goBack)},
		ui.Binding{Keys: "r", Hint: "reset", Help: "set this page up afresh", Do: ui.Command(t.reset)},
		ui.Binding{Keys: "k j", Help: "scroll the text", Do: ui.SignedEffect(func(sign int) { t.offset += sign })},
		ui.Binding{Keys: "G", Help: "the glossary of symbols", Do: ui.Requesting(t.host, ui.Glossary{})},
	)
}

func enterKey(hint string, do ui.Action) ui.Binding {
	return ui.Binding{Keys: "enter", Hint: hint, Help: "answer, or go on", Do: do}
}

// withExhibitKeys adds the exhibit's keys. The one that moves through it comes second, and the others lose their hints.
func (t *Tutor) withExhibitKeys(all []ui.Binding) []ui.Binding {
	keys := t.exhibit.Bindings()
	enlarge := ui.Binding{
		Keys: "E e", Shown: "E", Hint: "explore",
		Help: "leave the script to explore on the whole screen; esc comes back",
		Do:   ui.Command(t.exhibit.Enlarge),
	}
	if ui.HasRole(keys, ui.Retype) {
		// A task may need the exhibit's own e.
		enlarge.Keys = "E"
	}
	all = append(all, enlarge)
	for _, b := range keys {
		if t.hidesExhibit() {
			// The key brings the picture up, rather than act unseen.
			b.Do = ui.Effect(func() { t.beat = t.beat.withPicture() })
		}
		switch {
		case b.Role == ui.Step, b.Role == ui.Probe && !t.awaits(course.ByChoosing):
			all = slices.Insert(all, 1, b)
		case b.Role == ui.UpDown && t.isOpen():
			// The arrows are the exercise's, or scroll its text.
		default:
			b.Hint = ""
			all = append(all, b)
		}
	}
	return all
}

// Pointed implements [ui.Pointer].
func (t *Tutor) Pointed(msg tea.MouseMsg) tea.Cmd {
	mouse := msg.Mouse()
	if t.textArea.Contains(mouse.X, mouse.Y) {
		t.offset += ui.WheelSign(mouse)
		return nil
	}
	if shown, is := t.exhibit.(ui.Pointer); is {
		return shown.Pointed(msg)
	}
	return nil
}

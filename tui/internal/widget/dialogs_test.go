package widget

import (
	"errors"
	"slices"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func TestMatchesByNameComeBeforeMatchesByText(t *testing.T) {
	items := [][2]string{{"step", "uses λ"}, {"other", "nothing"}, {"λ", "the Decrement"}}
	for filter, want := range map[string][]string{
		"lambda": {"λ", "step"}, "DECR the": {"λ"}, "step uses": {"step"}, "step the": nil, "": {"step", "other", "λ"},
	} {
		var got []string
		for _, item := range Ranked(items, filter, func(item [2]string) (string, string) { return item[0], item[1] }) {
			got = append(got, item[0])
		}
		uitest.Equal(t, filter, got, want)
	}
}

func TestASearchPageHasItsListOverTheText(t *testing.T) {
	s := NewSearch()
	f := uitest.Draw(t, 120, 20, func(v grid.View) { s.DrawPage(v, "Title", "seek", rowsOf("first"), "about it") })
	f.HasBox("Title", 10, 0, 100, 15).ShowsAt("seek", 15, 1).ShowsAt("first", 14, 3).ShowsAt("about it", 12, 16)
}

func choosing(t *testing.T, options ...Option) (h *uitest.Host, chosen *string) {
	h, chosen = uitest.NewHost(t), new(string)
	Choose(h, "Pick", options, func(name string) tea.Cmd {
		*chosen = name
		return nil
	})
	return h, chosen
}

var fruit = []Option{{"Fruit", "apple", "red"}, {"Fruit", "pear", "green"}, {"", "lime", "green too"}}

func TestAChooserTakesTheOptionThatIsChosenAmongThoseFound(t *testing.T) {
	for keys, want := range map[string]string{
		"enter": "apple", "down enter": "pear", "down g r down enter": "lime", "z enter esc": "", "esc": "",
	} {
		h, chosen := choosing(t, fruit...)
		h.Keys(keys).Hides("Pick")
		uitest.Equal(t, keys, *chosen, want)
	}
	h, chosen := choosing(t, fruit...)
	h.Click(0, 0).Write("z").Keys("enter").Shows("Pick").Keys("backspace").ClickOn("apple").Hides("Pick")
	uitest.Equal(t, "clicked", *chosen, "apple")
}

func TestAChooserIsAsHighAsItsOptionsOrTheWindow(t *testing.T) {
	h, _ := choosing(t, fruit...)
	h.Frame().HasBox("Pick", 2, 8, 76, 7).ShowsIn(uitest.Nothing, figure.Faint)
	h, _ = choosing(t, slices.Repeat(fruit, 20)...)
	h.Frame().HasBox("Pick", 2, 0, 76, 23)
}

func TestAPromptStaysOpenWhileItsAnswerIsRefused(t *testing.T) {
	h := uitest.NewHost(t)
	accepted := ""
	Ask(h, Question{Title: "Name", About: "Who is it?", Text: " a", Accept: func(answer string) (tea.Cmd, error) {
		if len(answer) < 2 {
			return nil, errors.New("too short")
		}
		accepted = answer
		return nil, nil
	}})
	h.Frame().HasBox("Name", 7, 7, 66, 9).ShowsAt("›  a", 9, 9).ShowsAt("Who is it?", 9, 11)
	h.Keys("enter").Hides("Who is it?").Frame().ShowsIn("✗ too short", figure.Bad)
	h.Write("b").Shows("Who is it?").Keys("enter").Hides("Name")
	uitest.Equal(t, "the answer", accepted, "ab")
}

func TestAFileIsReplacedOnlyAtTheSecondAsking(t *testing.T) {
	h := uitest.NewHost(t)
	var written []string
	AskToWrite(h, Question{Title: "Save", Text: "bad"}, func(path string, replace bool) func() error {
		return func() error {
			switch {
			case path == "bad":
				return errors.New("the disk is full")
			case !replace:
				return textfile.ErrExists
			}
			written = append(written, path)
			return nil
		}
	})
	h.Keys("enter").Shows("✗ the disk is full").Hides("enter again")
	h.Keys("ctrl+u a enter").Shows("press enter again to replace it")
	h.Keys("b enter").Shows("press enter again")
	h.Keys("enter").Shows("✓ Wrote ab").Hides("Save")
	uitest.Equal(t, "written", written, []string{"ab"})
}

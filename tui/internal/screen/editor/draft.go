package editor

import (
	"errors"
	"path/filepath"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/widget"
)

// Draft is a problem's text as it was last typed, mistakes and all. It outlasts the editor.
type Draft struct {
	text, saved string
	// path is the file that may be overwritten without asking.
	path    string
	mistake *expr.Error
}

// NewDraft returns the draft of a problem that has not been edited.
func NewDraft(s *scenarios.Scenario) *Draft {
	return &Draft{text: s.Source, saved: s.Source, path: s.Path}
}

// Unsaved returns the text, and whether it differs from what was loaded or last saved.
func (d *Draft) Unsaved() (text string, isUnsaved bool) {
	return d.text, strings.TrimSpace(d.text) != strings.TrimSpace(d.saved)
}

// askToSave offers the draft's own file, or else a name made from the problem's.
func (d *Draft) askToSave(host ui.Host, problem string) tea.Cmd {
	if !host.Limits().Files {
		host.Tell(figure.Warning, "Files cannot be saved in a class, so the text was sent to your clipboard.")
		return tea.SetClipboard(d.text)
	}
	offered, confirmed := d.path, d.path
	isCompressed := strings.HasSuffix(strings.ToLower(d.path), ".gz")
	if d.path == "" || isCompressed {
		stem := strings.TrimSuffix(strings.TrimSuffix(problem, ".gz"), ".dikin")
		offered, confirmed = stem+".dikin", ""
	}
	save := func(path string) (tea.Cmd, error) {
		if path == "" {
			return nil, errors.New("the file needs a name")
		}
		if filepath.Ext(path) == "" {
			path += ".dikin"
		}
		err := d.write(path, path == confirmed)
		if errors.Is(err, textfile.ErrExists) {
			confirmed = path
			return nil, widget.OfferToReplace(err)
		}
		if err == nil {
			host.Tell(figure.Good, "✓ Saved "+path)
		}
		return nil, err
	}
	widget.Ask(host, widget.Question{Title: "Save as", About: "The name of a file.", Text: offered, Accept: save})
	return nil
}

func (d *Draft) write(path string, replace bool) error {
	err := textfile.Write(path, []byte(strings.TrimRight(d.text, "\n")+"\n"), replace)
	if err != nil {
		return err
	}
	d.saved, d.path = d.text, path
	return nil
}

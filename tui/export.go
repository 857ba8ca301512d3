package tui

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/export"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/internal/text/words"
)

// Export opens a screen without a terminal, and writes it to files.
func Export(ctx context.Context, options launch.Options, request launch.Export) error {
	a := newApp(ctx, options)
	a.width, a.height = request.Width, request.Height
	if a.settle(a.first); ctx.Err() != nil {
		return errors.New("the export was stopped")
	}
	return a.prepare(request)()
}

// exhibitOnShow returns the topmost, or nil.
func (a *app) exhibitOnShow() exhibit {
	for _, s := range slices.Backward(a.stack) {
		switch s := s.(type) {
		case exhibit:
			return s
		case *tutor:
			return s.exhibit
		case *follower:
			return s.exhibit
		}
	}
	return nil
}

// prepare takes what it needs from the screen, and returns the rest of the work,
// which may run on any goroutine.
func (a *app) prepare(request launch.Export) func() error {
	ending, shown := strings.ToLower(filepath.Ext(request.Path)), a.exhibitOnShow()
	writing := func(data []byte, err error) func() error {
		return func() error {
			if err != nil {
				return err
			}
			return textfile.Write(request.Path, data, request.Force)
		}
	}
	lesson, learning := a.top().(*tutor)
	switch {
	case !slices.Contains(launch.Endings, ending):
		return writing(nil, fmt.Errorf("the file's name must end in %s", words.List(launch.Endings, "or")))
	case ending == ".txt":
		return writing([]byte(a.frame().Text()+"\n"), nil)
	case ending == ".md" && !learning:
		return writing(nil, errors.New("a .md handout is made from a lesson"))
	case ending == ".md":
		open, backstage := lesson.Learn, a.backstage()
		return func() error { return backstage.writeHandout(open, request) }
	case shown == nil:
		return writing(nil, errors.New("this screen has no figure or run; .txt saves it as text"))
	case shown.state() == nil:
		return writing(nil, errors.New("the run is still being computed"))
	case ending == ".cast":
		state, backstage := shown.state(), a.backstage()
		return func() error { return writing(backstage.recording(state))() }
	}
	sheet := shown.paper()
	sheet.Size = request.Paper
	return writing(export.Render(sheet, ending, a.printPalette()))
}

// printPalette is light unless a theme was chosen.
func (a *app) printPalette() *figure.Palette {
	if a.theme.Opaque {
		return a.theme.Palette
	}
	return &figure.Light
}

// backstage returns a second program of the same look and size, which nobody sees.
func (a *app) backstage() *app {
	other := newApp(a.ctx, launch.Options{Look: a.look})
	other.width, other.height = a.width, a.height
	return other
}

func (a *app) showAlone(state *course.State) exhibit {
	shown, cmd := a.exhibit(state)
	a.stack = append(a.stack[:1], shown)
	a.settle(cmd)
	return shown
}

// writeHandout puts the figures beside the text, named after it.
func (a *app) writeHandout(open launch.Learn, request launch.Export) error {
	files := map[string][]byte{}
	text, err := open.Lesson.Handout(a.ctx, open.Seed, request.Answers, func(name string, state *course.State) (string, error) {
		path := strings.TrimSuffix(request.Path, filepath.Ext(request.Path)) + "-" + name + ".svg"
		var err error
		sheet := a.showAlone(state).paper()
		sheet.Size = request.Paper
		files[path], err = export.Render(sheet, ".svg", a.printPalette())
		return strings.NewReplacer("(", "%28", ")", "%29").Replace(url.PathEscape(filepath.Base(path))), err
	})
	if err = cmp.Or(err, a.ctx.Err()); err != nil {
		return err
	}
	files[request.Path] = []byte(text)
	return textfile.WriteAll(files, request.Force)
}

func (a *app) askToExport() tea.Cmd {
	about, name := "The name of a file: .txt for the screen as text.", "screen.txt"
	if _, learning := a.top().(*tutor); learning {
		about, name = "A file: .md for a handout, .svg .pdf .png .tex for the figure, or .txt for the screen.", "handout.md"
	} else if a.exhibitOnShow() != nil {
		about, name = "A file: .svg .pdf .png .tex for the figure, .txt for the screen, or .cast for a recording.", "figure.pdf"
	}
	return a.askToWrite("Export", about, name, func(path string, replace bool) func() error {
		return a.prepare(launch.Export{Path: path, Force: replace})
	})
}

// askToWrite asks for a file's name, and again before it replaces one.
func (a *app) askToWrite(title, about, name string, prepare func(path string, replace bool) func() error) tea.Cmd {
	confirmed := ""
	p := &prompt{app: a, title: title, about: about, field: newField(name)}
	p.accept = func(path string) (tea.Cmd, error) {
		write := prepare(path, path == confirmed)
		return background(func() continuation {
			err := write()
			return func() tea.Cmd {
				if p.refusal = err; err == nil {
					return a.tell(figure.Good, "✓ Wrote "+path)
				} else if errors.Is(err, textfile.ErrExists) {
					confirmed, p.refusal = path, fmt.Errorf("%w; press enter again to replace it", err)
				}
				return a.push(p)
			}
		}), nil
	}
	return a.push(p)
}

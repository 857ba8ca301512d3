package tui

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/draw/export"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/exhibit"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/screen/tutor"
	"github.com/dikin/dikin/tui/internal/widget"
)

var errStopped = errors.New("the export was stopped")

// Export opens a screen without a terminal, and writes it to files.
func Export(ctx context.Context, options launch.Options, request launch.Export) error {
	a := newApp(ctx, options, limits.Own())
	a.Width, a.Height = request.Width, request.Height
	a.settle(a.first)
	if ctx.Err() != nil {
		return errStopped
	}
	write := a.prepareExport(request)
	return write()
}

// askToExport offers the kind of file that suits the screen best.
func (a *app) askToExport() {
	q := widget.Question{Title: "Export"}
	_, isLesson := a.Top().(*tutor.Tutor)
	switch {
	case isLesson:
		q.About = "A file: .md for a handout, .svg .pdf .png .tex for the figure, or .txt for the screen."
		q.Text = "handout.md"
	case exhibit.Topmost(a.Screens()) != nil:
		q.About = "A file: .svg .pdf .png .tex for the figure, .txt for the screen, or .cast for a recording."
		q.Text = "figure.pdf"
	default:
		q.About = "The name of a file: .txt for the screen as text."
		q.Text = "screen.txt"
	}
	widget.AskToWrite(a, q, func(path string, replace bool) func() error {
		return a.prepareExport(launch.Export{Path: path, Force: replace})
	})
}

// prepareExport takes what it needs from the screens, and returns the rest of the work,
// which may run on any goroutine.
func (a *app) prepareExport(request launch.Export) (write func() error) {
	ending := strings.ToLower(filepath.Ext(request.Path))
	switch {
	case !slices.Contains(launch.Endings, ending):
		return refusing(fmt.Errorf("the file's name must end in %s", words.List(launch.Endings, "or")))
	case ending == ".txt":
		return writing(request, []byte(a.frame().Text()+"\n"))
	case ending == ".md":
		return a.prepareHandout(request)
	}
	shown := exhibit.Topmost(a.Screens())
	if shown == nil {
		return refusing(errors.New("this screen has no figure or run; .txt saves it as text"))
	}
	state := shown.State()
	if state == nil {
		return refusing(errors.New("the run is still being computed"))
	}
	if ending == ".cast" {
		hidden := a.backstage()
		return func() error { return hidden.writeRecording(state, request) }
	}
	sheet, palette := shown.Paper(), a.printPalette()
	if sheet.Pictures == nil && sheet.Charts == nil {
		return refusing(errors.New("the run has no such chart, so the figure would be empty"))
	}
	sheet.Size, sheet.Without = request.Paper, request.Without
	return func() error {
		data, err := export.Render(sheet, ending, palette)
		if err != nil {
			return err
		}
		if a.ctx.Err() != nil {
			// The pictures of a program that has been stopped are unfinished.
			return errStopped
		}
		return textfile.Write(request.Path, data, request.Force)
	}
}

func refusing(err error) func() error { return func() error { return err } }

func writing(request launch.Export, data []byte) func() error {
	return func() error { return textfile.Write(request.Path, data, request.Force) }
}

// render draws a figure with all its parts, as a handout has it.
func (a *app) render(shown exhibit.Exhibit, ending string, size figure.Size) ([]byte, error) {
	sheet := shown.Paper()
	sheet.Size = size
	return export.Render(sheet, ending, a.printPalette())
}

func (a *app) prepareHandout(request launch.Export) (write func() error) {
	open, isLesson := a.Top().(*tutor.Tutor)
	if !isLesson {
		return refusing(errors.New("a .md handout is made from a lesson"))
	}
	lesson, seed := open.Lesson()
	hidden := a.backstage()
	return func() error { return hidden.writeHandout(lesson, seed, request) }
}

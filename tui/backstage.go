package tui

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/url"
	"path/filepath"
	"strings"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/tui/internal/exhibit"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/window"
)

// backstage returns a second program of the same look and size, which nobody sees.
// It sets states up for a handout or a recording, on any goroutine.
func (a *app) backstage() *app {
	hidden := newApp(a.ctx, launch.Options{Look: a.look}, limits.Own())
	hidden.Width, hidden.Height = a.Width, a.Height
	return hidden
}

// settle finishes a command without a terminal, and then the work that the frame asks for.
func (a *app) settle(cmd tea.Cmd) {
	a.finish(cmd)
	for a.ctx.Err() == nil {
		work := a.draw()
		if work == nil {
			return
		}
		a.finish(work)
	}
}

// finish runs a command, and all that follow from it, without drawing.
func (a *app) finish(cmd tea.Cmd) {
	for queue := []tea.Cmd{cmd}; len(queue) > 0; queue = queue[1:] {
		if queue[0] == nil {
			continue
		}
		msg := queue[0]()
		if batch, is := msg.(tea.BatchMsg); is {
			queue = append(queue, batch...)
			continue
		}
		queue = append(queue, a.act(msg))
	}
}

// showAlone makes a state the only screen over the first, and finishes its work.
func (a *app) showAlone(state *course.State) exhibit.Exhibit {
	a.BackToFirst()
	shown, cmd := exhibit.New(a.ctx, a, state)
	a.Push(shown)
	a.settle(cmd)
	return shown
}

// brackets would end a link in Markdown.
var brackets = strings.NewReplacer("(", "%28", ")", "%29")

// writeHandout puts the figures beside the text, named after it.
func (a *app) writeHandout(lesson *course.Lesson, seed string, request launch.Export) error {
	files := map[string][]byte{}
	stem := strings.TrimSuffix(request.Path, filepath.Ext(request.Path))
	illustrate := func(name string, state *course.State) (link string, err error) {
		path := stem + "-" + name + ".svg"
		files[path], err = a.render(a.showAlone(state), ".svg", request.Paper)
		return brackets.Replace(url.PathEscape(filepath.Base(path))), err
	}
	text, err := lesson.Handout(a.ctx, seed, request.Answers, illustrate)
	err = cmp.Or(err, a.ctx.Err())
	if err != nil {
		return err
	}
	files[request.Path] = []byte(text)
	return textfile.WriteAll(files, request.Force)
}

// A recording thins a long run out to mostFrames. It lasts about usualSeconds, as far as the bounds on a
// frame's time allow, and then rests on the last frame.
const (
	mostFrames                  = 150
	usualSeconds, restSeconds   = 12, 2
	shortestFrame, longestFrame = 0.1, 0.7
)

// writeRecording plays a run from its start, in version 2 of asciinema's format.
func (a *app) writeRecording(state *course.State, request launch.Export) error {
	shown, hasRuns := a.showAlone(state).(exhibit.OfRuns)
	if !hasRuns {
		return errors.New("only a run or a comparison can be recorded")
	}
	track := shown.Track()
	length := track.Length()
	frames := max(1, min(length, mostFrames))
	frameSeconds := max(shortestFrame, min(longestFrame, usualSeconds/float64(frames)))

	var file bytes.Buffer
	fmt.Fprintf(&file, `{"version":2,"width":%d,"height":%d,"env":{"TERM":"xterm-256color"}}`+"\n", a.Width, a.Height)
	var painter window.Painter
	for i := range frames + 1 {
		a.settle(track.GoTo(i * length / frames))
		if a.ctx.Err() != nil {
			return a.ctx.Err()
		}
		writeEvent(&file, float64(i)*frameSeconds, ansi.HideCursor+painter.Changes(a.gallery.Frame()))
	}
	writeEvent(&file, float64(frames)*frameSeconds+restSeconds, ansi.ShowCursor+"\r\n")
	return textfile.Write(request.Path, file.Bytes(), request.Force)
}

func writeEvent(w io.Writer, seconds float64, output string) {
	text, _ := json.Marshal(output) // A string cannot fail.
	fmt.Fprintf(w, "[%.2f,\"o\",%s]\n", seconds, text)
}

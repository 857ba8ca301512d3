package tui

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/dikin/dikin/internal/teach/course"
)

// mostFrames thins out a long run.
const mostFrames = 150

// recording plays a run from its start, in version 2 of asciinema's format.
func (a *app) recording(state *course.State) ([]byte, error) {
	var seek func(int) tea.Cmd
	var length int
	switch shown := a.showAlone(state).(type) {
	case *explorer:
		seek, length = func(step int) tea.Cmd { return shown.seek(atStep(step)) }, shown.length()
	case *comparison:
		seek, length = shown.seek, shown.length()
	default:
		return nil, errors.New("only a run or a comparison can be recorded")
	}
	var file bytes.Buffer
	fmt.Fprintf(&file, `{"version":2,"width":%d,"height":%d,"env":{"TERM":"xterm-256color"}}`+"\n", a.width, a.height)
	frames := max(1, min(length, mostFrames))
	pause, screen := max(0.1, min(0.7, 12/float64(frames))), painter{}
	for i := 0; i <= frames && a.ctx.Err() == nil; i++ {
		a.settle(seek(i * length / frames))
		text, _ := json.Marshal(ansi.HideCursor + screen.changes(a)) // a string cannot fail
		fmt.Fprintf(&file, "[%.2f,\"o\",%s]\n", float64(i)*pause, text)
	}
	fmt.Fprintf(&file, "[%.2f,\"o\",\"\\u001b[?25h\\r\\n\"]\n", float64(frames)*pause+2)
	return file.Bytes(), a.ctx.Err()
}

package pixels

import (
	"errors"
	"image"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	uv "github.com/charmbracelet/ultraviolet"
)

const (
	kittyProtocol = tea.ImageProtocolKitty
	sixelProtocol = tea.ImageProtocolSixel
	iTermProtocol = tea.ImageProtocolITerm2
)

var usualCell = uv.CellSizeEvent{Width: 10, Height: 20}

// conversation is what a terminal answers, and what Bubble Tea makes of that.
type conversation struct {
	environment string
	size        tea.Msg
	name        string
	protocol    tea.ImageProtocol
	colours     uv.UnknownCsiEvent
}

func (c conversation) held() *Terminal {
	t := NewTerminal(uv.Environ(strings.Fields(c.environment)).Getenv)
	if t.Ask() == nil {
		return &t
	}
	question, _ := t.Hear(t.Filter(c.size))
	if question != nil {
		t.Hear(tea.TerminalVersionMsg{Name: c.name})
		t.Hear(tea.TerminalVersionMsg{Name: "tmux 3.4"})
		t.Hear(tea.ImageSupportMsg{Protocol: c.protocol, CellWidth: 10, CellHeight: 20})
		t.Hear(c.colours)
		t.Hear(uv.PrimaryDeviceAttributesEvent{})
	}
	t.Hear(silence{})
	return &t
}

func TestEachGuardHasItsReason(t *testing.T) {
	for name, c := range map[string]struct {
		conversation
		want error
	}{
		"kitty 0.28":         {conversation{size: usualCell, name: "kitty(0.28.0)", protocol: kittyProtocol}, nil},
		"kitty 1.0":          {conversation{size: usualCell, name: "kitty(1.0.0)", protocol: kittyProtocol}, nil},
		"kitty 0.27":         {conversation{size: usualCell, name: "kitty(0.27.1)", protocol: kittyProtocol}, errOldKitty},
		"started from kitty": {conversation{size: usualCell, name: "Konsole 23", protocol: kittyProtocol}, errOldKitty},
		"kitty under tmux":   {conversation{"TMUX=1", usualCell, "kitty(0.40.0)", kittyProtocol, ""}, nil},
		"Ghostty":            {conversation{size: usualCell, name: "ghostty 1.2", protocol: kittyProtocol}, nil},
		"WezTerm":            {conversation{size: usualCell, name: "WezTerm 2024", protocol: iTermProtocol}, nil},
		"started from iTerm": {conversation{size: usualCell, name: "XTerm(379)", protocol: iTermProtocol}, errNoProtocol},
		"half blocks":        {conversation{size: usualCell, protocol: tea.ImageProtocolHalfBlocks}, errNoProtocol},
		"Sixel":              {conversation{size: usualCell, protocol: sixelProtocol, colours: "\x1b[?1;0;256S"}, nil},
		"16 colours":         {conversation{size: usualCell, protocol: sixelProtocol, colours: "\x1b[?1;0;16S"}, errFewColours},
		"Sixel under tmux":   {conversation{environment: "TMUX=1", size: usualCell, protocol: sixelProtocol}, errMultiplexer},
		"tmux far away":      {conversation{environment: "TERM=screen", size: usualCell, protocol: sixelProtocol}, errMultiplexer},
		"Zellij":             {conversation{environment: "ZELLIJ=0", size: usualCell, protocol: sixelProtocol}, errMultiplexer},
		"GNU screen":         {conversation{environment: "STY=1", size: usualCell, protocol: sixelProtocol}, errNoAnswer},
		"Linux's console":    {conversation{environment: "TERM=linux", size: usualCell, protocol: sixelProtocol}, errNoAnswer},
		"Apple's terminal":   {conversation{environment: "TERM_PROGRAM=Apple_Terminal", size: usualCell, protocol: sixelProtocol}, errNoAnswer},
		"silence":            {conversation{protocol: sixelProtocol}, errNoAnswer},
		"cells of no size":   {conversation{size: uv.CellSizeEvent{}, protocol: sixelProtocol}, errNoCellSize},
		"a huge window":      {conversation{size: uv.CellSizeEvent{Width: 50, Height: 100}, protocol: sixelProtocol}, errHugeWindow},
	} {
		terminal := c.held()
		if _, err := terminal.Medium(120, 36, false); !errors.Is(err, c.want) || !terminal.HasAnswered() {
			t.Errorf("%s: %v, want %v", name, err, c.want)
		}
	}
}

func TestAUserWhoInsistsGetsSixelInAMultiplexer(t *testing.T) {
	terminal := conversation{environment: "TMUX=1 SSH_CONNECTION=1", size: usualCell, protocol: sixelProtocol}.held()
	got, err := terminal.Medium(120, 36, true)
	if want := (Medium{sixelProtocol, image.Pt(10, 20), true}); got != want {
		t.Errorf("got %v and %v", got, err)
	}
}

func TestACellsSizeFollowsFromThatOfTheWindow(t *testing.T) {
	terminal := conversation{size: uv.PixelSizeEvent{Width: 1084, Height: 688}, protocol: sixelProtocol}.held()
	if got, err := terminal.Medium(120, 36, false); got.Cell != image.Pt(9, 19) {
		t.Errorf("got %v and %v", got, err)
	}
}

func TestAfterAResizeNoImageIsMadeForTheOldFont(t *testing.T) {
	terminal := conversation{size: usualCell, protocol: sixelProtocol}.held()
	terminal.Filter(tea.WindowSizeMsg{Width: 150, Height: 45})
	if got, err := terminal.Medium(150, 45, false); err == nil || terminal.HasAnswered() {
		t.Errorf("before the reply: %v", got)
	}
	terminal.Filter(uv.CellSizeEvent{Width: 8, Height: 16})
	if got, err := terminal.Medium(150, 45, false); got.Cell != image.Pt(8, 16) {
		t.Errorf("after the reply: %v and %v", got, err)
	}
}

func TestASlowTerminalIsStillAskedForItsProtocol(t *testing.T) {
	terminal := conversation{}.held()
	first, _ := terminal.Hear(terminal.Filter(usualCell))
	second, _ := terminal.Hear(terminal.Filter(usualCell))
	if first == nil || second != nil {
		t.Errorf("asked after the first reply: %v, and after the second: %v", first != nil, second != nil)
	}
}

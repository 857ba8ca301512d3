// Package pixels shows the figures of a frame as images, in terminals that can.
//
// Bubble Tea finds the protocol, and places, repairs and removes images. But it would encode them while it holds up
// the keys, for a tenth of a second or more. So images are encoded here, in the background, and Bubble Tea is given
// a stand-in of one colour for each, with a pixel or so to a cell. The output then puts the image in its place.
package pixels

import (
	"errors"
	"fmt"
	"image"
	"slices"
	"strings"
	"time"

	tea "charm.land/bubbletea/v2"
	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"
)

// Terminal is what a terminal has said about images. The zero Terminal, which a student has, is never asked.
type Terminal struct {
	getenv func(name string) string
	stage  stage

	// name is in lower case, with the version.
	name     string
	protocol tea.ImageProtocol
	// cell and window are the last replies about their sizes, in pixels.
	cell, window image.Point
	// isResizing says that these may be out of date, since the font may have changed with the window.
	isResizing bool
	// colours is how many a Sixel image may have, or 0 if the terminal has not said.
	colours int
}

// stage is how far the questions have got. Each is put only to a terminal that has answered the one before,
// since a poor terminal prints what it does not understand.
type stage int

const (
	unasked stage = iota
	askedSize
	askedProtocol
	askedColours
	answered
)

// NewTerminal returns the terminal of an environment.
func NewTerminal(getenv func(name string) string) Terminal { return Terminal{getenv: getenv} }

// These ask for sizes in pixels, and for the number of Sixel's colours.
const (
	requestSizes                 = "\x1b[16t\x1b[14t"
	requestColours, coloursReply = "\x1b[?1;1;0S", "\x1b[?1;0;%dS"
)

// silence ends the wait for a terminal that does not answer.
type silence struct{}

// Ask begins the questions, if they have not begun.
func (t *Terminal) Ask() tea.Cmd {
	const patience = 1500 * time.Millisecond
	if t.stage != unasked {
		return nil
	}
	if t.isDeaf() {
		t.stage = answered
		return nil
	}
	t.stage = askedSize
	giveUp := tea.Tick(patience, func(time.Time) tea.Msg { return silence{} })
	return tea.Batch(tea.Raw(requestSizes), giveUp)
}

// isDeaf reports a terminal that has no images, and may print the questions about them.
func (t *Terminal) isDeaf() bool {
	if t.getenv == nil {
		return true
	}
	return t.getenv("TERM") == "linux" || t.getenv("TERM_PROGRAM") == "Apple_Terminal" || t.getenv("STY") != ""
}

// HasAnswered reports that no more is to be expected from the terminal.
func (t *Terminal) HasAnswered() bool { return t.stage == answered && !t.isResizing }

// Filter must see each message before Bubble Tea does. It keeps the sizes in pixels for itself, and passes on that
// of a stand-in's cell.
func (t *Terminal) Filter(msg tea.Msg) tea.Msg {
	switch msg := msg.(type) {
	case uv.CellSizeEvent:
		t.cell = image.Pt(msg.Width, msg.Height)
	case uv.PixelSizeEvent:
		t.window = image.Pt(msg.Width, msg.Height)
	case tea.WindowSizeMsg:
		// Once Bubble Tea knows the protocol, it asks for the sizes after each of these.
		t.isResizing = t.protocol != tea.ImageProtocolAuto
		return msg
	default:
		return msg
	}
	t.isResizing = false
	cell := standInCell(t.protocol)
	return uv.CellSizeEvent{Width: cell.X, Height: cell.Y}
}

// Hear notes a message if it is a reply, and returns the next question.
func (t *Terminal) Hear(msg tea.Msg) (next tea.Cmd, isReply bool) {
	switch msg := msg.(type) {
	case uv.CellSizeEvent:
		return t.askProtocol(), true
	case tea.TerminalVersionMsg:
		if !strings.HasPrefix(msg.Name, "tmux") {
			t.name = strings.ToLower(msg.Name)
		}
	case tea.ImageSupportMsg:
		t.protocol = msg.Protocol
		return t.askColours(), true
	case uv.UnknownCsiEvent:
		_, _ = fmt.Sscanf(string(msg), coloursReply, &t.colours) // Any other sequence leaves the number alone.
	case uv.PrimaryDeviceAttributesEvent:
		t.endAt(askedColours)
	case silence:
		t.endAt(askedSize)
	default:
		return nil, false
	}
	return nil, true
}

func (t *Terminal) endAt(last stage) {
	if t.stage == last {
		t.stage = answered
	}
}

// askProtocol also follows a size that comes after the wait for it has ended.
func (t *Terminal) askProtocol() tea.Cmd {
	isLate := t.stage == answered && t.protocol == tea.ImageProtocolAuto && !t.isDeaf()
	if t.stage != askedSize && !isLate {
		return nil
	}
	t.stage = askedProtocol
	return tea.RequestImageSupport
}

// askColours also asks for the sizes again, so that Bubble Tea is told that of Sixel's stand-ins. It ends with a
// question that every terminal answers, so that no time is lost on one that skips the others.
func (t *Terminal) askColours() tea.Cmd {
	if t.stage != askedProtocol {
		return nil
	}
	if t.protocol != tea.ImageProtocolSixel {
		t.stage = answered
		return nil
	}
	t.stage = askedColours
	return tea.Raw(requestSizes + requestColours + ansi.RequestPrimaryDeviceAttributes)
}

// The reasons against images.
var (
	errNotOwn      = errors.New("a class is sent dots, which are smaller")
	errNoAnswer    = errors.New("the terminal has not said that it can show images")
	errNoProtocol  = errors.New("this terminal has none of the Kitty, iTerm2 and Sixel graphics")
	errNoCellSize  = errors.New("the terminal does not tell the size of its characters")
	errOldKitty    = errors.New("kitty needs version 0.28 or later")
	errFewColours  = errors.New("the terminal's Sixel has fewer than 256 colours")
	errMultiplexer = errors.New("a multiplexer may lose images; --graphics pixels tries them")
	errHugeWindow  = errors.New("the window has too many pixels to be drawn quickly")
)

const (
	// In a smaller cell no label could be read, so the terminal is taken to have made its size up.
	leastCellWidth, leastCellHeight = 5, 10
	// mostWindowPixels allows for a whole screen of 5120×2880.
	mostWindowPixels = 16_000_000
)

// Medium returns how images are shown in a window of so many cells, or why they cannot be.
// Only a user who insists gets Sixel through a multiplexer.
func (t *Terminal) Medium(columns, rows int, insists bool) (Medium, error) {
	if t.getenv == nil {
		return Medium{}, errNotOwn
	}
	if !t.HasAnswered() || t.protocol == tea.ImageProtocolAuto {
		return Medium{}, errNoAnswer
	}
	err := t.checkProtocol(insists)
	if err != nil {
		return Medium{}, err
	}
	m := Medium{
		Protocol: t.protocol,
		Cell:     t.cellSize(columns, rows),
		IsRemote: t.getenv("SSH_CONNECTION") != "",
	}
	if m.Cell.X < leastCellWidth || m.Cell.Y < leastCellHeight {
		return Medium{}, errNoCellSize
	}
	if m.pixelsIn(columns*rows) > mostWindowPixels {
		return Medium{}, errHugeWindow
	}
	return m, nil
}

// checkProtocol goes by the terminal's own name, since the environment may have come from another terminal.
func (t *Terminal) checkProtocol(insists bool) error {
	const sixelColours = 256
	switch t.protocol {
	case tea.ImageProtocolKitty:
		return t.checkKitty()
	case tea.ImageProtocolITerm2:
		if t.isNamed("iterm", "wezterm", "mintty") {
			return nil
		}
	case tea.ImageProtocolSixel:
		if t.colours > 0 && t.colours < sixelColours {
			return errFewColours
		}
		if t.isMultiplexed() && !insists {
			// It claims Sixel whatever terminal it runs in.
			return errMultiplexer
		}
		return nil
	case tea.ImageProtocolAuto, tea.ImageProtocolHalfBlocks:
	}
	return errNoProtocol
}

// checkKitty refuses the versions that take images but cannot place them by characters.
func (t *Terminal) checkKitty() error {
	const leastMinor = 28
	if t.isNamed("ghostty") {
		return nil
	}
	var major, minor int
	_, err := fmt.Sscanf(t.name, "kitty(%d.%d", &major, &minor)
	if err != nil || major == 0 && minor < leastMinor {
		return errOldKitty
	}
	return nil
}

func (t *Terminal) isNamed(names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return strings.Contains(t.name, name) })
}

func (t *Terminal) isMultiplexed() bool {
	term := t.getenv("TERM")
	isTheirTerm := strings.HasPrefix(term, "tmux") || strings.HasPrefix(term, "screen")
	return isTheirTerm || t.getenv("TMUX") != "" || t.getenv("ZELLIJ") != ""
}

// cellSize never guesses, since an image for the wrong size would cover the text.
func (t *Terminal) cellSize(columns, rows int) image.Point {
	if t.cell.X > 0 && t.cell.Y > 0 {
		return t.cell
	}
	return image.Pt(t.window.X/max(columns, 1), t.window.Y/max(rows, 1))
}

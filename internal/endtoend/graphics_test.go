//go:build unix

package endtoend

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image"
	"image/png"
	"io"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/ansi/kitty"
	"github.com/charmbracelet/x/ansi/sixel"
	"github.com/creack/pty"
)

// The cells of a graphic terminal, in pixels.
const cellWidth, cellHeight = 10, 20

// brand is what a terminal says of itself.
type brand struct {
	name               string
	hasKitty, hasSixel bool
	hidesCellSize      bool
}

var brands = map[string]brand{
	"Kitty":  {name: "kitty(0.35.2)", hasKitty: true},
	"iTerm2": {name: "iTerm2 3.5.0"},
	"Sixel":  {name: "XTerm(379)", hasSixel: true},
}

// sentImage is an image as it came, and the cell of its top left corner.
type sentImage struct {
	data   []byte
	corner image.Point
	// cells is the size that it is to have, if the protocol says so.
	cells image.Point
}

// graphicTerminal answers the questions about images, and keeps those that it is sent.
type graphicTerminal struct {
	*terminal
	brand
	// images are all those of iTerm2 and Sixel in order. Kitty's are kept by number until they are deleted.
	images    []sentImage
	uploads   map[int]*sentImage
	uploading int
	arrivals  int
}

func startGraphic(t testing.TB, b brand, environment string, args ...string) *graphicTerminal {
	t.Helper()
	// The shell waits until the terminal is set up.
	const script = `read line; unset TMUX STY ZELLIJ NO_COLOR TERM_PROGRAM LC_TERMINAL SSH_CONNECTION; exec env %s dikin "$@"`
	x := &graphicTerminal{brand: b, uploads: map[int]*sentImage{}}
	x.terminal = startShell(t, true, fmt.Sprintf(script, environment), args...)
	must(t, pty.Setsize(x.pty, &pty.Winsize{Cols: 120, Rows: 36}))
	x.mutex.Lock()
	x.emulator.Resize(120, 36)
	x.answerQuestions()
	x.emulator.RegisterApcHandler(x.takeKitty)
	x.emulator.RegisterOscHandler(1337, x.takeITerm2)
	x.emulator.RegisterDcsHandler('q', func(_ ansi.Params, data []byte) bool {
		return x.keep(sentImage{data: bytes.Clone(data)})
	})
	x.mutex.Unlock()
	x.answers("\n", "")
	return x
}

// reply goes the way of the emulator's own replies, so that all stay in order.
func (x *graphicTerminal) reply(text string) bool {
	_, _ = io.WriteString(x.emulator.InputPipe(), text) // The program may have ended.
	return true
}

func (x *graphicTerminal) answerQuestions() {
	x.emulator.RegisterCsiHandler('t', func(params ansi.Params) bool {
		operation, _, _ := params.Param(0, 0)
		return operation == 16 && !x.hidesCellSize && x.reply(fmt.Sprintf("\x1b[6;%d;%dt", cellHeight, cellWidth))
	})
	x.emulator.RegisterCsiHandler(ansi.Command('>', 0, 'q'), func(ansi.Params) bool {
		return x.reply("\x1bP>|" + x.name + "\x1b\\")
	})
	x.emulator.RegisterCsiHandler('c', func(ansi.Params) bool {
		if x.hasSixel {
			return x.reply("\x1b[?62;4c")
		}
		return x.reply("\x1b[?62c")
	})
}

func (x *graphicTerminal) keep(sent sentImage) bool {
	sent.corner = x.emulator.CursorPosition()
	x.images = append(x.images, sent)
	x.arrivals++
	return true
}

// settingsOf reads a list of pairs such as "a=T,i=5".
func settingsOf(list, separator string) (text map[string]string, number func(string) int) {
	text = map[string]string{}
	for pair := range strings.SplitSeq(list, separator) {
		key, value, _ := strings.Cut(pair, "=")
		text[key] = value
	}
	return text, func(key string) int {
		value, _ := strconv.Atoi(text[key]) // A missing one counts as 0.
		return value
	}
}

func (x *graphicTerminal) takeITerm2(data []byte) bool {
	list, payload, _ := strings.Cut(strings.TrimPrefix(string(data), "1337;File="), ":")
	_, number := settingsOf(list, ";")
	return x.keep(sentImage{data: []byte(payload), cells: image.Pt(number("width"), number("height"))})
}

func (x *graphicTerminal) takeKitty(data []byte) bool {
	list, payload, _ := strings.Cut(strings.TrimPrefix(string(data), "G"), ";")
	text, number := settingsOf(list, ",")
	switch text["a"] {
	case "q":
		return x.hasKitty && x.reply("\x1b_Gi="+text["i"]+";OK\x1b\\")
	case "d":
		delete(x.uploads, number("i"))
		return true
	case "T":
		x.uploading = number("i")
		x.uploads[x.uploading] = &sentImage{cells: image.Pt(number("c"), number("r"))}
		x.arrivals++
	}
	x.uploads[x.uploading].data = append(x.uploads[x.uploading].data, payload...)
	return true
}

// imageAt returns the last image whose corner is in a cell. Kitty shows the one that the cell's character names:
// its colour is the low byte of the number, and its accents are the row, the column and the high byte.
func (x *graphicTerminal) imageAt(corner image.Point) (found *sentImage) {
	for i, sent := range x.images {
		if sent.corner == corner {
			found = &x.images[i]
		}
	}
	cell := x.emulator.CellAt(corner.X, corner.Y)
	low, isIndexed := cell.Style.Fg.(ansi.IndexedColor)
	if basic, isBasic := cell.Style.Fg.(ansi.BasicColor); isBasic {
		low, isIndexed = ansi.IndexedColor(basic), true
	}
	for number, sent := range x.uploads {
		first := []rune{kitty.Placeholder, kitty.Diacritic(0), kitty.Diacritic(0), kitty.Diacritic(number >> 24)}
		if isIndexed && int(low) == number%256 && cell.Content == string(first) {
			found = sent
		}
	}
	return found
}

// awaitImage decodes the image at a corner once there is one.
func (x *graphicTerminal) awaitImage(corner image.Point) (decoded image.Image, cells image.Point) {
	x.Helper()
	var sent *sentImage
	x.await(fmt.Sprint("an image at ", corner), func() bool {
		sent = x.imageAt(corner)
		return sent != nil
	})
	var err error
	if x.hasSixel {
		// The decoder drops the columns that follow a repeat, unless something stands between.
		parted := regexp.MustCompile(`!\d+.`).ReplaceAll(sent.data, []byte("$0\n"))
		decoded, err = new(sixel.Decoder).Decode(bytes.NewReader(parted))
	} else {
		decoded, err = png.Decode(base64.NewDecoder(base64.StdEncoding, bytes.NewReader(sent.data)))
	}
	must(x, err)
	return decoded, sent.cells
}

// awaitCell returns the first cell of the leftmost columns that holds a character, once there is one.
func (x *graphicTerminal) awaitCell(character string, columns int) (place image.Point) {
	x.Helper()
	x.await(character, func() bool {
		for y := range x.emulator.Height() {
			for column := range columns {
				place = image.Pt(column, y)
				if x.emulator.CellAt(column, y).Content == character {
					return true
				}
			}
		}
		return false
	})
	return place
}

// middleOf returns the mean place of the pixels that have a colour, to within Sixel's hundredths.
func middleOf(picture image.Image, within image.Rectangle, colour [3]int) (middle image.Point, count int) {
	for y := within.Min.Y; y < within.Max.Y; y++ {
		for x := within.Min.X; x < within.Max.X; x++ {
			red, green, blue, _ := picture.At(x, y).RGBA()
			distance := 0
			for i, channel := range []uint32{red, green, blue} {
				distance = max(distance, int(channel>>8)-colour[i], colour[i]-int(channel>>8))
			}
			if distance <= 3 {
				middle, count = middle.Add(image.Pt(x, y)), count+1
			}
		}
	}
	return middle.Div(max(count, 1)), count
}

func TestAnImageHasTheOptimumWhereTheDotsHaveIt(t *testing.T) {
	t.Parallel()
	// The picture starts inside its box, under the line of the title. The optimum is this yellow on dark paper.
	corner, yellow := image.Pt(1, 2), [3]int{0xff, 0xe0, 0x66}
	for protocol, b := range brands {
		t.Run(protocol, func(t *testing.T) {
			t.Parallel()
			x := startGraphic(t, b, "", "pentagon", "--graphics=dots", "--theme=dark", "--step=119")
			// A frame arrives in pieces from the top, and this title is below the picture.
			x.answers("", "Parameter t = 1.57")
			star, farCorner := x.awaitCell("★", 120), image.Pt(x.awaitCell("╮", 120).X, x.awaitCell("╰", 1).Y)

			x = startGraphic(t, b, "", "pentagon", "--theme=dark", "--step=118")
			x.answers("", "Parameter t = 1.49")
			x.awaitImage(corner)
			x.mutex.Lock()
			x.images = nil
			x.mutex.Unlock()
			x.answers("l", "Parameter t = 1.57")
			picture, cells := x.awaitImage(corner)

			inside := farCorner.Sub(corner)
			size := image.Pt(inside.X*cellWidth, inside.Y*cellHeight)
			if b.hasSixel {
				size.Y, cells = size.Y/6*6, inside
			}
			if picture.Bounds().Size() != size || cells != inside {
				t.Errorf("the image has %v pixels for %v cells, want %v for %v", picture.Bounds().Size(), cells, size, inside)
			}
			// The last rows are the legend, which has a star too.
			middle, count := middleOf(picture, image.Rect(0, 0, size.X, size.Y-3*cellHeight), yellow)
			wanted := star.Sub(corner)
			cell := image.Rect(0, 0, cellWidth, cellHeight).Add(image.Pt(wanted.X*cellWidth, wanted.Y*cellHeight))
			if count < 20 || !middle.In(cell.Inset(-3)) {
				t.Errorf("the star has %d pixels about %v, want it in %v", count, middle, cell)
			}
			x.answersUntilGone("q", "step 119")
			x.endsRestored()
			x.await("the end of all images", func() bool { return len(x.uploads) == 0 })
		})
	}
}

func TestAUserWhoAsksForPixelsIsToldWhyThereAreNone(t *testing.T) {
	t.Parallel()
	for reason, c := range map[string]struct {
		brand
		environment string
	}{
		"kitty needs version 0.28": {brand{name: "kitty(0.26.5)", hasKitty: true}, ""},
		"has not said that it can": {brand{name: "XTerm(379)", hasSixel: true, hidesCellSize: true}, ""},
		"has none of the Kitty":    {brand{name: "VTE(7600)"}, "LC_TERMINAL=iTerm2"},
		"colour is turned off":     {brands["Sixel"], "NO_COLOR=1"},
	} {
		t.Run(reason, func(t *testing.T) {
			t.Parallel()
			x := startGraphic(t, c.brand, c.environment, "pentagon", "--graphics=pixels")
			x.answers("", reason)
			x.answers("l", "step 1 of 400")
			x.awaitCell("★", 120)
			x.await("no image", func() bool { return x.arrivals == 0 })
		})
	}
}

package pixels

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/png"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/ansi/iterm2"
	"github.com/charmbracelet/x/ansi/kitty"
	"github.com/charmbracelet/x/ansi/sixel"
	"github.com/charmbracelet/x/term"
)

// output is a terminal that gets each image in the place of its stand-in.
type output struct {
	term.File
	stock *stock
}

// stock is the pieces that Bubble Tea may be drawing, on a goroutine of its own.
type stock struct {
	mutex sync.Mutex
	// Bubble Tea keeps the earlier ones until it has been handed the present ones.
	present, earlier []piece
}

func (s *stock) replace(pieces []piece) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.earlier, s.present = s.present, pieces
}

// find fails for a stand-in that was cut short by a window that has just shrunk.
func (s *stock) find(standIn image.Image) (p piece, found bool) {
	wanted := markOf(standIn.At(0, 0), standIn.Bounds().Size())
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, p := range slices.Concat(s.present, s.earlier) {
		if p.mark == wanted {
			return p, true
		}
	}
	return piece{}, false
}

// protocolSequence is how one protocol sends an image.
type protocolSequence struct {
	// pattern has a group for the options, and one for the data.
	pattern *regexp.Regexp
	decode  func(data []byte) (image.Image, error)
	send    func(options string, p piece) string
}

var sequences = sync.OnceValue(func() []protocolSequence {
	return []protocolSequence{
		{regexp.MustCompile("\x1bP([0-9;]*)q([^\x1b]*)\x1b\\\\"), decodeSixel, sendSixel},
		{regexp.MustCompile("\x1b]1337;File=([^:]*):([^\a]*)\a"), decodePNG, sendITerm2},
		{regexp.MustCompile("\x1bPtmux;\x1b\x1b_G([^;]*);([^\x1b]*)\x1b\x1b\\\\\x1b\\\\"), decodePNG, sendKittyThroughTmux},
		{regexp.MustCompile("\x1b_G([^;\x1b]*);([^\x1b]*)\x1b\\\\"), decodePNG, sendKitty},
	}
})

// Write relies on Bubble Tea to write each frame whole.
func (o output) Write(frame []byte) (int, error) {
	_, err := o.File.Write(o.stock.substitute(frame))
	if err != nil {
		return 0, err
	}
	return len(frame), nil
}

// substitute leaves a sequence as it is unless it holds an image. A question about the protocol does not.
func (s *stock) substitute(frame []byte) []byte {
	for _, sequence := range sequences() {
		if !sequence.pattern.Match(frame) {
			continue
		}
		return sequence.pattern.ReplaceAllFunc(frame, func(whole []byte) []byte {
			groups := sequence.pattern.FindSubmatch(whole)
			standIn, err := sequence.decode(groups[2])
			if err != nil {
				return whole
			}
			p, found := s.find(standIn)
			if !found {
				return nil
			}
			return []byte(sequence.send(string(groups[1]), p))
		})
	}
	return frame
}

func decodeSixel(data []byte) (image.Image, error) {
	return new(sixel.Decoder).Decode(bytes.NewReader(data))
}

func decodePNG(data []byte) (image.Image, error) {
	return png.Decode(base64.NewDecoder(base64.StdEncoding, bytes.NewReader(data)))
}

func sendSixel(_ string, p piece) string {
	const keepsBackground = 1
	return ansi.SixelGraphics(0, keepsBackground, 0, p.data)
}

func sendITerm2(_ string, p piece) string {
	return ansi.ITerm2(iterm2.File{
		Inline:            true,
		Size:              int64(base64.RawStdEncoding.DecodedLen(len(bytes.TrimRight(p.data, "=")))),
		Width:             iterm2.Cells(p.standIn.Width),
		Height:            iterm2.Cells(p.standIn.Height),
		IgnoreAspectRatio: true,
		DoNotMoveCursor:   true,
		Content:           p.data,
	})
}

func sendKitty(options string, p piece) string { return strings.Join(kittyChunks(options, p.data), "") }

func sendKittyThroughTmux(options string, p piece) string {
	var wrapped strings.Builder
	for _, chunk := range kittyChunks(options, p.data) {
		wrapped.WriteString(ansi.TmuxPassthrough(chunk))
	}
	return wrapped.String()
}

// kittyChunks keeps the stand-in's options, which number the image and give it its cells.
func kittyChunks(options string, data []byte) []string {
	const quietly, more, last = "q=2", "m=1", "m=0"
	var chunks []string
	for len(data) > kitty.MaxChunkSize {
		chunks = append(chunks, ansi.KittyGraphics(data[:kitty.MaxChunkSize], options, more))
		data, options = data[kitty.MaxChunkSize:], quietly
	}
	return append(chunks, ansi.KittyGraphics(data, options, last))
}

package pixels

import (
	"bytes"
	"image"
	"image/color"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/ansi/kitty"

	"github.com/dikin/dikin/tui/internal/grid"
)

// noise has runs of all lengths, in colours that are whole hundredths.
func noise(width, height int) *image.Paletted {
	palette := color.Palette{color.RGBA{}}
	for level := range uint8(6) {
		palette = append(palette, color.RGBA{R: 51 * level, G: 255 - 51*level, B: 102, A: 255})
	}
	picture := image.NewPaletted(image.Rect(0, 0, width, height), palette)
	random := rand.New(rand.NewPCG(3, 4))
	for at := 0; at < len(picture.Pix); {
		run := bytes.Repeat([]byte{byte(random.IntN(len(palette)))}, 1+random.IntN(30))
		at += copy(picture.Pix[at:], run)
	}
	return picture
}

// requireSame compares an image with a block of another.
func requireSame(t *testing.T, got, whole image.Image, block image.Rectangle) {
	t.Helper()
	if got.Bounds().Size() != block.Size() {
		t.Fatalf("the size is %v, want %v", got.Bounds().Size(), block.Size())
	}
	for y := range block.Dy() {
		for x := range block.Dx() {
			if pixel, want := color.RGBAModel.Convert(got.At(x, y)), whole.At(block.Min.X+x, block.Min.Y+y); pixel != want {
				t.Fatalf("the pixel %d,%d is %v, want %v", x, y, pixel, want)
			}
		}
	}
}

func TestSixelComesInPiecesThatXtermShowsAndThatLeaveNoStripe(t *testing.T) {
	medium := Medium{Protocol: sixelProtocol, Cell: image.Pt(100, 151)}
	whole := noise(1100, 7*151)
	pieces := medium.encoded(whole, grid.Rect{X: 1, Y: 2, W: 11, H: 7})
	// The last row of cells loses the one row of pixels that does not fill a band.
	blocks := []image.Rectangle{
		image.Rect(0, 0, 1000, 906), image.Rect(1000, 0, 1100, 906),
		image.Rect(0, 906, 1000, 1056), image.Rect(1000, 906, 1100, 1056),
	}
	if len(pieces) != len(blocks) {
		t.Fatalf("%d pieces", len(pieces))
	}
	for i, p := range pieces[1:] {
		// The library's decoder drops the columns that follow a repeat, unless something stands between.
		decoded, err := decodeSixel(regexp.MustCompile(`!\d+.`).ReplaceAll(p.data, []byte("$0\n")))
		block := blocks[i+1]
		if err != nil || p.standIn.X != 1+block.Min.X/100 || p.standIn.Y != 2+block.Min.Y/151 {
			t.Fatalf("piece %d is at %d,%d: %v", i+1, p.standIn.X, p.standIn.Y, err)
		}
		requireSame(t, decoded, whole, block)
	}
}

// kittyUpload sends a stand-in as Bubble Tea does, stretched to so many cells.
func kittyUpload(t *testing.T, standIn tea.Image, columns int, wrap func(string) string) string {
	stretched := image.NewRGBA(image.Rect(0, 0, columns, standIn.Height))
	stretched.Set(0, 0, standIn.Image.At(0, 0))
	var upload strings.Builder
	options := kitty.Options{
		Action: kitty.TransmitAndPut, ID: 7, Format: kitty.PNG, Transmission: kitty.Direct, Chunk: true, ChunkFormatter: wrap,
	}
	if err := kitty.EncodeGraphics(&upload, stretched, &options); err != nil {
		t.Fatal(err)
	}
	return upload.String()
}

func TestAnImageReachesKittyInChunksThroughTmux(t *testing.T) {
	whole := noise(300, 400)
	pieces := Medium{Protocol: kittyProtocol, Cell: image.Pt(10, 20)}.encoded(whole, grid.Rect{W: 30, H: 20})
	var s stock
	s.replace(pieces)
	s.replace(nil)
	sent := string(s.substitute([]byte("before" + kittyUpload(t, pieces[0].standIn, 30, ansi.TmuxPassthrough) + "after")))

	chunk := regexp.MustCompile("\x1bPtmux;\x1b\x1b_G([^;]*)m=(.);([^\x1b]*)\x1b\x1b\\\\\x1b\\\\")
	chunks := chunk.FindAllStringSubmatch(sent, -1)
	if rest := chunk.ReplaceAllString(sent, ""); rest != "beforeafter" || len(chunks) < 2 || !strings.Contains(chunks[0][1], "i=7") {
		t.Fatalf("%d chunks, and besides them %.80q", len(chunks), rest)
	}
	var data []byte
	for i, c := range chunks {
		if isLast := i == len(chunks)-1; isLast != (c[2] == "0") || len(c[3]) > 4096 {
			t.Errorf("chunk %d has m=%s and %d bytes", i, c[2], len(c[3]))
		}
		data = append(data, c[3]...)
	}
	decoded, err := decodePNG(data)
	if err != nil {
		t.Fatal(err)
	}
	requireSame(t, decoded, whole, whole.Rect)
}

func TestAStandInIsNeverSentButAQuestionIs(t *testing.T) {
	pieces := Medium{Protocol: kittyProtocol, Cell: image.Pt(10, 20)}.encoded(noise(30, 20), grid.Rect{W: 3, H: 1})
	var s stock
	s.replace(pieces)
	const question = "\x1b_Gi=1,a=q;AAAA\x1b\\"
	cutShort := kittyUpload(t, pieces[0].standIn, 2, nil)
	if got := string(s.substitute([]byte(question + cutShort))); got != question {
		t.Errorf("got %q", got)
	}
}

func TestStandInsOfOneSizeAreToldApart(t *testing.T) {
	pixels, seen := noise(1, sixelBand), map[mark]bool{}
	const count = 20_000
	for range count {
		seen[newPiece(sixelProtocol, pixels, grid.Rect{W: 1, H: 1}).mark] = true
	}
	if len(seen) != count {
		t.Errorf("%d marks for %d pieces", len(seen), count)
	}
}

func TestTheOutputCountsWhatItWasGivenAndReportsALostTerminal(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "terminal"))
	if err != nil {
		t.Fatal(err)
	}
	terminal := NewGallery(frameAt(0)).Output(file)
	if count, err := terminal.Write([]byte("text")); count != 4 || err != nil {
		t.Errorf("wrote %d bytes: %v", count, err)
	}
	file.Close()
	if _, err := terminal.Write([]byte("text")); err == nil {
		t.Error("a closed terminal took the frame")
	}
}

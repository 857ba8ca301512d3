package export

import (
	"bytes"
	"compress/zlib"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

// These read a file back as a viewer would, into what is on the page. Places are in
// points from the lower left corner.

type page struct {
	size   figure.Point
	paths  []path
	labels []label
}

type path struct {
	points []figure.Point
	colour uint32
	filled bool
	width  float64
	dashes []float64
}

type label struct {
	text   string
	colour uint32
	// start is the left end of the baseline. The text runs along one unit vector, and its
	// letters stand up along the other.
	start, along, up figure.Point
}

var readers = map[string]func(*testing.T, []byte) page{".svg": readSVG, ".pdf": readPDF, ".tex": readTeX}

// matrix maps (x, y) to (ax + cy + e, bx + dy + f), as in PDF and SVG.
type matrix struct{ a, b, c, d, e, f float64 }

var identity = matrix{a: 1, d: 1}

func (m matrix) of(x, y float64) figure.Point {
	return figure.Point{X: m.a*x + m.c*y + m.e, Y: m.b*x + m.d*y + m.f}
}

// after returns the matrix that applies n and then m.
func (m matrix) after(n matrix) matrix {
	origin := m.of(n.e, n.f)
	return matrix{m.a*n.a + m.c*n.b, m.b*n.a + m.d*n.b, m.a*n.c + m.c*n.d, m.b*n.c + m.d*n.d, origin.X, origin.Y}
}

func rotation(degrees float64) matrix {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	return matrix{a: cos, b: sin, c: -sin, d: cos}
}

func (m matrix) label(text string, colour uint32, x, y float64) label {
	return label{text, colour, m.of(x, y), figure.Point{X: m.a, Y: m.b}, figure.Point{X: m.c, Y: m.d}}
}

var numberPattern = regexp.MustCompile(`-?[0-9]+(\.[0-9]+)?(e[-+]?[0-9]+)?`)

func numbersIn(text string) []float64 {
	var numbers []float64
	for _, match := range numberPattern.FindAllString(text, -1) {
		v, _ := strconv.ParseFloat(match, 64)
		numbers = append(numbers, v)
	}
	return numbers
}

// colourOf packs a grey, or red, green and blue, each from 0 to 1.
func colourOf(shares []float64) uint32 {
	var colour uint32
	for i := range 3 {
		colour = colour<<8 | uint32(math.Round(255*shares[i%len(shares)]))
	}
	return colour
}

func readSVG(t *testing.T, file []byte) page {
	t.Helper()
	var p page
	var stack []matrix
	decoder := xml.NewDecoder(bytes.NewReader(file))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return p
		}
		must(t, err)
		if _, isEnd := token.(xml.EndElement); isEnd {
			stack = stack[:len(stack)-1]
		}
		element, isStart := token.(xml.StartElement)
		if !isStart {
			continue
		}
		attributes := svgAttributes(element)
		if element.Name.Local == "svg" {
			box := numbersIn(attributes["viewBox"])
			p.size = figure.Point{X: box[2], Y: box[3]}
			// In SVG, y runs downwards.
			stack = []matrix{{a: 1, d: -1, f: p.size.Y}}
		}
		m := stack[len(stack)-1].after(svgTransform(t, attributes["transform"]))
		switch element.Name.Local {
		case "text":
			var text string
			must(t, decoder.DecodeElement(&text, &element))
			at := numbersIn(attributes["x"] + " " + attributes["y"])
			l := m.label(text, svgColour(attributes["fill"]), at[0], at[1])
			l.up = l.up.Times(-1)
			p.labels = append(p.labels, l)
			continue
		case "path":
			p.paths = append(p.paths, svgPath(attributes, m))
		}
		stack = append(stack, m)
	}
}

// svgAttributes includes those of the style, and the default of the stroke's width.
func svgAttributes(element xml.StartElement) map[string]string {
	attributes := map[string]string{"stroke-width": "1"}
	for _, attribute := range element.Attr {
		attributes[attribute.Name.Local] = attribute.Value
	}
	for property := range strings.SplitSeq(attributes["style"], ";") {
		name, value, _ := strings.Cut(property, ":")
		attributes[name] = value
	}
	return attributes
}

func svgTransform(t *testing.T, list string) matrix {
	t.Helper()
	m := identity
	for step := range strings.SplitSeq(list, ")") {
		name, arguments, _ := strings.Cut(strings.TrimSpace(step), "(")
		v := numbersIn(arguments)
		switch name {
		case "":
		case "scale":
			m = m.after(matrix{a: v[0], d: v[1]})
		case "translate":
			m = m.after(matrix{a: 1, d: 1, e: v[0], f: v[1]})
		case "rotate":
			m = m.after(rotation(v[0]))
		default:
			t.Fatalf("unknown transform %q", name)
		}
	}
	return m
}

func svgColour(text string) uint32 {
	colour, _ := strconv.ParseUint(strings.TrimPrefix(text, "#"), 16, 32)
	return uint32(colour)
}

func svgPath(attributes map[string]string, m matrix) path {
	p := path{filled: true, colour: svgColour(attributes["fill"])}
	if attributes["fill"] == "none" {
		p = path{colour: svgColour(attributes["stroke"]), dashes: numbersIn(attributes["stroke-dasharray"])}
		p.width = numbersIn(attributes["stroke-width"])[0]
	}
	for pair := range slices.Chunk(numbersIn(attributes["d"]), 2) {
		p.points = append(p.points, m.of(pair[0], pair[1]))
	}
	return p
}

// state is the part of the graphics state of PDF and PGF that the figures use.
type state struct {
	matrix
	stroke, fill uint32
	width        float64
	dashes       []float64
}

func (s state) stroked(points []figure.Point) path {
	return path{points: points, colour: s.stroke, width: s.width, dashes: s.dashes}
}

func (s state) filled(points []figure.Point) path {
	return path{points: points, colour: s.fill, filled: true}
}

// pdfToken is a string in brackets, or any other operand or operator.
var pdfToken = regexp.MustCompile(`(?s)\((\\.|[^\\)])*\)|[^\s(]+`)

func readPDF(t *testing.T, file []byte) page {
	t.Helper()
	box := numbersIn(regexp.MustCompile(`/MediaBox \[.*?\]`).FindString(string(file)))
	p := page{size: figure.Point{X: box[2], Y: box[3]}}
	now := state{matrix: identity}
	var saved []state
	var points []figure.Point
	var v, textAt []float64
	var text string
	for _, token := range pdfToken.FindAllString(pdfContent(t, file), -1) {
		if token[0] == '(' {
			text = pdfText(token)
			continue
		}
		if strings.ContainsAny(token[:1], "/[]-0123456789") {
			v = append(v, numbersIn(token)...)
			continue
		}
		switch token {
		case "q":
			saved = append(saved, now)
		case "Q":
			now, saved = saved[len(saved)-1], saved[:len(saved)-1]
		case "cm":
			now.matrix = now.after(matrix{v[0], v[1], v[2], v[3], v[4], v[5]})
		case "w":
			now.width = v[0]
		case "d":
			now.dashes = v[:len(v)-1]
		case "G", "RG":
			now.stroke = colourOf(v)
		case "g", "rg":
			now.fill = colourOf(v)
		case "m":
			points = []figure.Point{now.of(v[0], v[1])}
		case "l":
			points = append(points, now.of(v[0], v[1]))
		case "S":
			p.paths = append(p.paths, now.stroked(points))
		case "f":
			p.paths = append(p.paths, now.filled(points))
		case "Td":
			textAt = v
		case "Tj":
			p.labels = append(p.labels, now.label(text, now.fill, textAt[0], textAt[1]))
		case "J", "j", "h", "BT", "ET", "Tf":
		default:
			t.Fatalf("unknown operator %q", token)
		}
		v = nil
	}
	return p
}

// pdfContent inflates the stream of the object that the page names as its contents.
func pdfContent(t *testing.T, file []byte) string {
	t.Helper()
	object := regexp.MustCompile(`/Contents (\d+ 0) R`).FindSubmatch(file)[1]
	_, rest, _ := bytes.Cut(file, []byte("\n"+string(object)+" obj"))
	_, stream, _ := bytes.Cut(rest, []byte("stream\n"))
	inflater, err := zlib.NewReader(bytes.NewReader(stream))
	must(t, err)
	content, err := io.ReadAll(inflater)
	must(t, err)
	return string(content)
}

// pdfText decodes a string of two-byte characters.
func pdfText(token string) string {
	unescape := strings.NewReplacer(`\\`, `\`, `\(`, "(", `\)`, ")", `\r`, "\r")
	var text []rune
	for pair := range slices.Chunk([]byte(unescape.Replace(token[1:len(token)-1])), 2) {
		text = append(text, rune(pair[0])<<8|rune(pair[1]))
	}
	return string(text)
}

var (
	texCommand = regexp.MustCompile(`(?m)^\s*\\([a-z]+)(.*)$`)
	texBox     = regexp.MustCompile(`\\makebox\[(.*?)pt\]\[l\]\{\\sffamily (.*)\}\}\}$`)
)

func readTeX(t *testing.T, file []byte) page {
	t.Helper()
	var p page
	now := state{matrix: identity}
	var saved []state
	var points []figure.Point
	for _, match := range texCommand.FindAllStringSubmatch(string(file), -1) {
		command, arguments, v := match[1], match[2], numbersIn(match[2])
		switch command {
		case "begin":
			saved = append(saved, now)
		case "end":
			now, saved = saved[len(saved)-1], saved[:len(saved)-1]
		case "pgftransformrotate":
			now.matrix = now.after(rotation(v[0]))
		case "pgftransformshift", "pgftransformxscale", "pgftransformyscale":
			t.Fatalf("unknown transform %q", command)
		case "pgfsetlinewidth":
			now.width = v[0]
		case "pgfsetdash":
			now.dashes = v[:len(v)-1]
		case "color":
			now.stroke, now.fill = colourOf(v), colourOf(v)
		case "pgfpathmoveto":
			points = []figure.Point{now.of(v[0], v[1])}
		case "pgflineto":
			points = append(points, now.of(v[0], v[1]))
		case "pgfusepath":
			uses := map[string]path{"{stroke}": now.stroked(points), "{fill}": now.filled(points)}
			p.paths = append(p.paths, uses[arguments])
		case "pgftext":
			// PGF centres the box on its point.
			box := texBox.FindStringSubmatch(arguments)
			p.labels = append(p.labels, now.label(box[2], now.fill, v[0]-numbersIn(box[1])[0]/2, v[1]))
		}
	}
	// A PGF picture is as large as what is in it, which starts with the paper.
	p.size = figure.Around(p.paths[0].points...).Max
	return p
}

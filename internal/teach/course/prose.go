package course

import (
	"strconv"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"

	"github.com/dikin/dikin/internal/text/words"
)

// Prose is a text with its numbers filled in.
type Prose struct {
	Markdown string
	Blocks   []Block
}

// Block is a paragraph, an item of a list, or a line that is set apart.
type Block struct {
	// Bullet is empty except for an item.
	Bullet string
	Apart  bool
	Spans  []Span
}

// Span is text with one Stress.
type Span struct {
	Text   string
	Stress Stress
}

// Stress is why a span stands out.
type Stress uint8

// The stresses.
const (
	Plain Stress = iota
	Emphasis
	Strong
	Code
	Computed
)

// computedMark surrounds a computed number on its way through the Markdown parser.
const computedMark = "\ue000"

const (
	// usualDigits is how many digits of a number a page shows, unless it asks for others.
	usualDigits = 3
	// mostDigits tell any two float64 apart.
	mostDigits = 17
)

// placeholder matches {{expression}}, and {{expression; digits}}.
var placeholder = pattern(`(?s)\{\{(.*?)(?:;\s*(\d{1,2}))?\s*\}\}`)

// fill works out the numbers in some pieces of Markdown, and reads them as one text.
func (v values) fill(pieces ...text) Prose {
	var parts []string
	for _, piece := range pieces {
		parts = append(parts, strings.TrimSpace(v.withNumbers(piece)))
	}
	source := []byte(words.Safe(strings.Join(parts, "\n\n")))
	return Prose{
		Markdown: strings.ReplaceAll(string(source), computedMark, ""),
		Blocks:   blocksOf(parser.New().Parse(source), source, Block{}),
	}
}

// withNumbers replaces each placeholder by its value, between two computedMarks.
func (v values) withNumbers(piece text) string {
	var filled strings.Builder
	done := 0
	for _, match := range placeholder().FindAllStringSubmatchIndex(piece.value, -1) {
		start, end := match[0], match[1]
		formula := text{piece.value[match[2]:match[3]], piece.lineAt(start)}
		digits := usualDigits
		if match[4] >= 0 {
			digits, _ = strconv.Atoi(piece.value[match[4]:match[5]])
		}
		filled.WriteString(piece.value[done:start])
		filled.WriteString(computedMark + Written(v.number(formula), digits) + computedMark)
		done = end
	}
	rest := piece.value[done:]
	if open := strings.Index(rest, "{{"); open >= 0 {
		v.fail(piece.lineAt(done+open), "this {{ is never closed")
	}
	return filled.String() + rest
}

// Written is a number as a lesson shows it.
func Written(value float64, digits int) string {
	shown := words.Digits(value, max(1, min(digits, mostDigits)))
	if rest, negative := strings.CutPrefix(shown, "-"); negative {
		return "−" + rest
	}
	return shown
}

// blocksOf flattens Markdown. Its paragraphs take the bullet and the setting apart of like.
func blocksOf(parent ast.Node, source []byte, like Block) []Block {
	var blocks []Block
	items := 0
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		switch node := node.(type) {
		case *ast.Paragraph:
			blocks = append(blocks, Block{like.Bullet, like.Apart, spansOf(node, source, Plain)})
		case *ast.Heading:
			blocks = append(blocks, Block{Spans: spansOf(node, source, Strong)})
		case *ast.CodeBlock:
			// Spaces that do not break keep the lines from being wrapped.
			lines := strings.ReplaceAll(strings.TrimRight(node.Value.Str(source), "\n"), " ", "\u00a0")
			blocks = append(blocks, Block{Apart: true, Spans: split(lines, Code)})
		case *ast.Blockquote:
			blocks = append(blocks, blocksOf(node, source, Block{Apart: true})...)
		case *ast.ListItem:
			bullet := "•"
			if list, is := parent.(*ast.List); is && list.IsOrdered() {
				bullet = strconv.Itoa(list.Start+items) + "."
			}
			items++
			blocks = append(blocks, blocksOf(node, source, Block{Bullet: bullet})...)
		default:
			blocks = append(blocks, blocksOf(node, source, like)...)
		}
	}
	return blocks
}

func spansOf(parent ast.Node, source []byte, stress Stress) []Span {
	var spans []Span
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		switch node := node.(type) {
		case *ast.Text:
			spans = append(spans, split(words.Safe(node.Value.Value(source)), stress)...)
			if node.HardLineBreak() {
				spans = append(spans, Span{Text: "\n"})
			} else if node.SoftLineBreak() {
				spans = append(spans, Span{Text: " "})
			}
		case *ast.Emphasis:
			spans = append(spans, spansOf(node, source, Emphasis)...)
		case *ast.Strong:
			spans = append(spans, spansOf(node, source, Strong)...)
		case *ast.CodeSpan:
			spans = append(spans, split(node.Value.Value(source), Code)...)
		case *ast.AutoLink:
			spans = append(spans, Span{node.Label.Value(source), Code})
		case *ast.RawHTML:
			spans = append(spans, split(node.Value.Str(source), stress)...)
		default:
			spans = append(spans, spansOf(node, source, stress)...)
		}
	}
	return spans
}

// split sets the computed numbers of a text apart.
func split(piece string, stress Stress) []Span {
	var spans []Span
	for i, part := range strings.Split(piece, computedMark) {
		span := Span{part, stress}
		// Every other part lies between two marks.
		if i%2 == 1 {
			span.Stress = Computed
		}
		spans = append(spans, span)
	}
	return spans
}

// Text returns the words alone.
func (p Prose) Text() string {
	var all strings.Builder
	for _, block := range p.Blocks {
		for _, span := range block.Spans {
			all.WriteString(span.Text)
		}
		all.WriteByte(' ')
	}
	return oneLine(all.String())
}

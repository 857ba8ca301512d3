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

var placeholder = pattern(`(?s)\{\{(.*?)(?:;\s*(\d{1,2}))?\s*\}\}`)

// fill works out each {{expression}}, to three digits unless {{expression; 6}} asks for others.
func (v values) fill(pieces ...text) Prose {
	var parts []string
	for _, piece := range pieces {
		var filled strings.Builder
		done := 0
		for _, at := range placeholder().FindAllStringSubmatchIndex(piece.value, -1) {
			digits := 3
			if at[4] >= 0 {
				digits, _ = strconv.Atoi(piece.value[at[4]:at[5]])
			}
			value := v.number(text{piece.value[at[2]:at[3]], piece.line + strings.Count(piece.value[:at[0]], "\n")})
			filled.WriteString(piece.value[done:at[0]] + computedMark + Written(value, digits) + computedMark)
			done = at[1]
		}
		if before, _, open := strings.Cut(piece.value[done:], "{{"); open {
			v.fail(piece.line+strings.Count(piece.value[:done]+before, "\n"), "this {{ is never closed")
		}
		parts = append(parts, strings.TrimSpace(filled.String()+piece.value[done:]))
	}
	source := []byte(words.Safe(strings.Join(parts, "\n\n")))
	return Prose{strings.ReplaceAll(string(source), computedMark, ""), blocksOf(parser.New().Parse(source), source, Block{})}
}

// Written is a number as a lesson shows it.
func Written(value float64, digits int) string {
	shown := words.Digits(value, max(1, min(digits, 17)))
	if rest, negative := strings.CutPrefix(shown, "-"); negative {
		return "−" + rest
	}
	return shown
}

func blocksOf(parent ast.Node, source []byte, like Block) []Block {
	var blocks []Block
	count := 0
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		switch node := node.(type) {
		case *ast.Paragraph:
			blocks = append(blocks, Block{like.Bullet, like.Apart, spansOf(node, source, Plain)})
		case *ast.Heading:
			blocks = append(blocks, Block{Spans: spansOf(node, source, Strong)})
		case *ast.CodeBlock:
			lines := strings.ReplaceAll(strings.TrimRight(node.Value.Str(source), "\n"), " ", "\u00a0")
			blocks = append(blocks, Block{Apart: true, Spans: split(lines, Code)})
		case *ast.Blockquote:
			blocks = append(blocks, blocksOf(node, source, Block{Apart: true})...)
		case *ast.ListItem:
			bullet := "•"
			if list, is := parent.(*ast.List); is && list.IsOrdered() {
				bullet, count = strconv.Itoa(list.Start+count)+".", count+1
			}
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
			if spans = append(spans, split(words.Safe(node.Value.Value(source)), stress)...); node.HardLineBreak() {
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
		spans = append(spans, Span{part, []Stress{stress, Computed}[i%2]})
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

package endtoend

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/extension"
	tables "github.com/yuin/goldmark/v2/extension/ast"
	"github.com/yuin/goldmark/v2/parser"
)

// page is a Markdown file as a reader's browser sees it.
type page struct {
	path     string
	source   []byte
	document ast.Node
}

func parsePage(path string, source []byte) page {
	markdown := parser.New(parser.WithExtensions(extension.NewTableParser()))
	return page{path, source, markdown.Parse(source)}
}

// manualPages returns the README and the pages under docs.
func manualPages(t *testing.T) []page {
	t.Helper()
	paths, err := filepath.Glob(root + "docs/*.md")
	if err != nil || len(paths) == 0 {
		t.Fatalf("there are no docs (%v)", err)
	}
	var pages []page
	for _, path := range append(paths, root+"README.md") {
		source, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		pages = append(pages, parsePage(path, source))
	}
	return pages
}

// within returns the nodes of one type at any depth under a parent, in reading order.
func within[T ast.Node](parent ast.Node) []T {
	var found []T
	for child := range parent.Children() {
		if node, is := child.(T); is {
			found = append(found, node)
		}
		found = append(found, within[T](child)...)
	}
	return found
}

// text returns the words under a node, with or without those that are set as code.
func (p page) text(parent ast.Node, withCode bool) string {
	var text strings.Builder
	for _, node := range within[ast.Node](parent) {
		switch node := node.(type) {
		case *ast.Text:
			text.WriteString(node.Value.Value(p.source))
			if node.SoftLineBreak() {
				text.WriteByte('\n')
			}
		case *ast.CodeSpan:
			if withCode {
				text.WriteString(node.Value.Value(p.source))
			}
		}
	}
	return text.String()
}

// commands returns the lines of sh blocks that run dikin, and the commands of a column headed "dikin …".
func (p page) commands() []string {
	var commands []string
	for _, block := range within[*ast.CodeBlock](p.document) {
		if language, _ := block.Language(p.source); language != "sh" {
			continue
		}
		for line := range strings.Lines(block.Value.Str(p.source)) {
			if strings.HasPrefix(line, "dikin ") {
				commands = append(commands, strings.TrimSpace(line))
			}
		}
	}
	for _, table := range within[*tables.Table](p.document) {
		headings := within[*tables.TableCell](table.FirstChild())
		column := slices.IndexFunc(headings, func(cell *tables.TableCell) bool { return p.text(cell, true) == "dikin …" })
		if column < 0 {
			continue
		}
		for _, row := range within[*tables.TableRow](table.LastChild()) {
			cell := within[*tables.TableCell](row)[column]
			for _, code := range within[*ast.CodeSpan](cell) {
				commands = append(commands, "dikin "+code.Value.Value(p.source))
			}
		}
	}
	return commands
}

var (
	fenceLine = regexp.MustCompile("(?m)^\\s*```.*")
	tableLine = regexp.MustCompile(`(?m)^\|.*`)
)

// faults lists the marks that would be shown as they are typed, instead of taking effect.
func (p page) faults() []string {
	var faults []string
	for _, block := range within[*ast.CodeBlock](p.document) {
		if line := fenceLine.FindString(block.Value.Str(p.source)); line != "" {
			faults = append(faults, "a fence is shown as code: "+strings.TrimSpace(line))
		}
	}
	for _, paragraph := range within[*ast.Paragraph](p.document) {
		text := p.text(paragraph, false)
		if strings.Contains(text, "`") {
			faults = append(faults, "a backquote has no partner: "+text)
		}
		if line := tableLine.FindString(text); line != "" {
			faults = append(faults, "a table is shown as a paragraph: "+line)
		}
	}
	// A fence that is left open swallows whatever is added to the page.
	extended := parsePage(p.path, slices.Concat(p.source, []byte("\n\nthe end\n")))
	if _, is := extended.document.LastChild().(*ast.Paragraph); !is {
		faults = append(faults, "a block is never closed")
	}
	return faults
}

var notInAnchors = regexp.MustCompile(`[^\pL\pN _-]`)

// anchors returns the names that GitHub gives to the headings.
func (p page) anchors() []string {
	var anchors []string
	for _, heading := range within[*ast.Heading](p.document) {
		words := notInAnchors.ReplaceAllString(strings.ToLower(p.text(heading, true)), "")
		anchors = append(anchors, strings.ReplaceAll(words, " ", "-"))
	}
	return anchors
}

// brokenLinks lists the links and images whose file or heading is not in the project.
func (p page) brokenLinks() []string {
	var targets []string
	for _, link := range within[*ast.Link](p.document) {
		targets = append(targets, link.Destination.Value(p.source))
	}
	for _, image := range within[*ast.Image](p.document) {
		targets = append(targets, image.Destination.Value(p.source))
	}
	return slices.DeleteFunc(targets, p.reaches)
}

func (p page) reaches(target string) bool {
	if strings.Contains(target, "://") {
		return true
	}
	file, anchor, hasAnchor := strings.Cut(target, "#")
	if file == "" {
		return slices.Contains(p.anchors(), anchor)
	}
	path := filepath.Join(filepath.Dir(p.path), file)
	if !hasAnchor {
		_, err := os.Stat(path)
		return err == nil
	}
	source, err := os.ReadFile(path)
	return err == nil && slices.Contains(parsePage(path, source).anchors(), anchor)
}

func TestTheManualIsWellFormed(t *testing.T) {
	for _, p := range manualPages(t) {
		for _, fault := range p.faults() {
			t.Errorf("%s: %s", p.path, fault)
		}
		for _, target := range p.brokenLinks() {
			t.Errorf("%s: the link to %s leads nowhere", p.path, target)
		}
	}
}

func TestFaultyMarkdownIsNoticed(t *testing.T) {
	for _, c := range []struct{ source, fault string }{
		{"    ```sh\ndikin learn\n```\n\nText.\n\n```\n", "a fence is shown as code"},
		{"```sh\ndikin learn\n\n```sh\ndikin list\n```\n", "a fence is shown as code"},
		{"```sh\ndikin learn\n", "never closed"},
		{"Type `dikin learn.\n", "no partner"},
		{"| a | b |\n|---|\n| 1 | 2 |\n", "a table is shown as a paragraph"},
	} {
		faults := parsePage("page.md", []byte(c.source)).faults()
		if !strings.Contains(strings.Join(faults, "\n"), c.fault) {
			t.Errorf("%q has the faults %q, want %q", c.source, faults, c.fault)
		}
	}
}

func TestBrokenLinksAreNoticed(t *testing.T) {
	source := "# A `b`\n[1](#a-b) [2](#c) [3](docs/keys.md#the-explorer) [4](docs/keys.md#none) ![5](none.svg)\n"
	got := parsePage(root+"page.md", []byte(source)).brokenLinks()
	if want := []string{"#c", "docs/keys.md#none", "none.svg"}; !slices.Equal(got, want) {
		t.Errorf("the broken links are %q, want %q", got, want)
	}
}

func TestCommandsAreFoundInBlocksAndTables(t *testing.T) {
	source := "```sh\ncd x\ndikin learn\n```\n\n```\ndikin no\n```\n\n| topic | `dikin …` |\n|---|---|\n| `no` | `log`, `centre` |\n"
	got := parsePage("page.md", []byte(source)).commands()
	if want := []string{"dikin learn", "dikin log", "dikin centre"}; !slices.Equal(got, want) {
		t.Errorf("the commands are %q, want %q", got, want)
	}
}

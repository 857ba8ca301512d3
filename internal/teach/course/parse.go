package course

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"

	"github.com/dikin/dikin/internal/text/words"
)

const (
	// longestLesson keeps the Markdown parser, which is not linear on odd input, quick.
	longestLesson = 256 << 10
	// mostMistakes is about a screenful.
	mostMistakes = 10
)

const belongsToNoPage = `belongs to no page; put a heading such as "## A first look" above it`

type frontMatter struct {
	Format      int
	Title, Goal text
	Minutes     int
	Part        text
}

// reader cuts a lesson into pages. It counts lines from 0, and mistakes count them from 1.
type reader struct {
	*Lesson
	lines []string
	// starts has the offset of each line in the Markdown.
	starts []int
	// next is the first line that no page has taken yet.
	next int
	// hasShow reports that the present page has a show block of its own.
	hasShow bool
}

// Parse reads a lesson. Its errors are of type [*Mistake].
func Parse(name, source string) (*Lesson, error) {
	r := &reader{Lesson: &Lesson{ID: name, Name: name, problems: map[string]text{}}}
	if len(source) > longestLesson {
		return nil, r.mistake(1, "a lesson may be 256 kB; split this one, or move its problems to files beside it")
	}
	r.lines = strings.Split(source, "\n")
	if err := r.readFrontMatter(); err != nil {
		return nil, err
	}
	if err := r.readPages(); err != nil {
		return nil, err
	}
	if first := r.Pages[0]; !first.show.namesSubject() {
		return nil, r.mistake(first.line, "the first page needs a show block that names a problem")
	}
	return r.Lesson, nil
}

func (r *reader) readFrontMatter() error {
	isRule := func(line string) bool { return strings.TrimSpace(line) == "---" }
	opening := slices.IndexFunc(r.lines, func(line string) bool { return !isBlank(line) })
	first := opening + 1
	length := slices.IndexFunc(r.lines[first:], isRule)
	if opening < 0 || !isRule(r.lines[opening]) || length < 0 {
		return r.mistake(1, "a lesson starts with its title, goal and minutes between two lines of ---; "+
			`"dikin learn --new FILE" writes an example`)
	}
	r.next = first + length + 1

	var head frontMatter
	err := decode(r, first, first+length, &head)
	switch {
	case head.Format > Format:
		// This comes first, since a newer format may well have keys that are unknown here.
		const newer = "the lesson has format %d, and this dikin reads up to %d; install a newer one"
		return r.mistake(1, fmt.Sprintf(newer, head.Format, Format))
	case err != nil:
		return err
	case !head.Title.given() || !head.Goal.given() || head.Minutes <= 0:
		return r.mistake(opening+1, "the front matter needs a title, a goal, and minutes above 0")
	}
	r.Title = oneLine(head.Title.value)
	r.Goal = oneLine(head.Goal.value)
	r.Part = oneLine(head.Part.value)
	r.Minutes = head.Minutes
	return nil
}

func isBlank(line string) bool { return strings.TrimSpace(line) == "" }

func oneLine(s string) string { return strings.Join(strings.Fields(words.Safe(s)), " ") }

// readPages reads all that follows the front matter.
func (r *reader) readPages() error {
	markdown := r.prepareMarkdown()
	var mistakes []error
	for node := parser.New().Parse(markdown).FirstChild(); node != nil; node = node.NextSibling() {
		taken := r.next
		err := r.readNode(node, markdown)
		if err == nil {
			continue
		}
		mistakes = append(mistakes, err)
		// Later blocks are still checked, if the reader has got past this one.
		if r.next == taken || len(mistakes) == mostMistakes {
			break
		}
	}
	if mistakes != nil {
		return errors.Join(mistakes...)
	}
	if r.page() == nil {
		return r.mistake(r.next, `the lesson has no page; start one with a heading such as "## A first look"`)
	}
	return r.takeProse(len(r.lines))
}

// prepareMarkdown cleans the lines, notes where each starts, and joins them.
func (r *reader) prepareMarkdown() []byte {
	// Blanking the front matter keeps the numbers of the lines.
	clear(r.lines[:r.next])
	offset := 0
	for i, line := range r.lines {
		r.lines[i] = cleanLine(line)
		r.starts = append(r.starts, offset)
		offset += len(r.lines[i]) + len("\n")
	}
	return []byte(strings.Join(r.lines, "\n"))
}

// lineAt returns the line that holds an offset of the Markdown.
func (r *reader) lineAt(offset int) int {
	after, _ := slices.BinarySearch(r.starts, offset+1)
	return after - 1
}

// readNode acts on the heading of a page and on a fenced block. All else is prose, which they collect.
func (r *reader) readNode(node ast.Node, markdown []byte) error {
	switch node := node.(type) {
	case *ast.Heading:
		lines := node.Source()
		if node.Level != 2 || len(lines) == 0 {
			return nil
		}
		start, stop := lines[0].Start, lines[len(lines)-1].Stop
		return r.beginPage(r.lineAt(start), oneLine(string(markdown[start:stop])))
	case *ast.CodeBlock:
		info := oneLine(node.Info.Value(markdown))
		if info == "" {
			return nil
		}
		kind, name, _ := strings.Cut(info, " ")
		first := r.lineAt(node.Pos()) + 1
		return r.fenced(fence{strings.ToLower(kind), name, first, first + len(node.Value.Segments())})
	default:
		return nil
	}
}

// page returns the one that is being read, or nil before the first.
func (r *reader) page() *Page {
	if r.Pages == nil {
		return nil
	}
	return r.Pages[len(r.Pages)-1]
}

// unshowable matches the rule under a table's header, and TeX between dollars.
var unshowable = pattern(`^\s*\|?\s*:?-{3,}:?\s*\||\$[^$]*\\[a-zA-Z]+[^$]*\$`)

// takeProse gives the present page the lines before end that no page has taken.
func (r *reader) takeProse(end int) error {
	first := min(r.next, end)
	for first < end && r.isSkipped(r.lines[first]) {
		first++
	}
	if first == end {
		return nil
	}
	page, lines := r.page(), r.lines[first:end]
	if page == nil {
		return r.mistake(first+1, "this text "+belongsToNoPage)
	}
	if at := slices.IndexFunc(lines, unshowable().MatchString); at >= 0 {
		const advice = "use a list, and write mathematics in Unicode, as in ϑ/t"
		return r.mistake(first+at+1, "tables and TeX cannot be shown; "+advice)
	}
	page.prose = append(page.prose, text{strings.Join(lines, "\n"), first + 1})
	return nil
}

// isSkipped reports a line that prose does not start with: a blank one, or the file's own title.
func (r *reader) isSkipped(line string) bool {
	return isBlank(line) || r.page() == nil && strings.HasPrefix(line, "# ")
}

func (r *reader) beginPage(line int, title string) error {
	if err := r.takeProse(line); err != nil {
		return err
	}
	if slices.ContainsFunc(r.Pages, func(p *Page) bool { return p.Title == title }) {
		return r.mistake(line+1, "another page has this title, and progress is kept by title")
	}
	page := &Page{Title: title, lesson: r.Lesson, line: line + 1}
	if previous := r.page(); previous != nil {
		page.show = previous.show
	}
	r.Pages = append(r.Pages, page)
	r.next = line + 1
	r.hasShow = false
	return nil
}

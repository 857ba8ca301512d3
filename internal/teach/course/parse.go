package course

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"

	"github.com/dikin/dikin/internal/text/words"
)

// longestLesson keeps the Markdown parser, which is not linear on odd input, quick.
const longestLesson = 256 << 10

type frontMatter struct {
	Format      int
	Title, Goal text
	Minutes     int
	Part        text
}

// reader cuts a lesson into pages.
type reader struct {
	*Lesson
	lines  []string
	starts []int
	// next is the first line, counted from 0, that no page has taken yet.
	next  int
	shown bool
}

// Parse reads a lesson. Its errors are of type [*Mistake].
func Parse(name, source string) (*Lesson, error) {
	r := &reader{Lesson: &Lesson{ID: name, Name: name, problems: map[string]text{}}}
	if len(source) > longestLesson {
		return nil, r.mistake(1, "a lesson may be 256 kB; split this one, or move its problems to files beside it")
	}
	r.lines = strings.Split(source, "\n")
	if err := r.frontMatter(); err != nil {
		return nil, err
	}
	// Blanking the front matter keeps the numbers of the lines.
	clear(r.lines[:r.next])
	offset := 0
	for i, line := range r.lines {
		r.lines[i] = cleanLine(line)
		r.starts, offset = append(r.starts, offset), offset+len(r.lines[i])+1
	}
	body := []byte(strings.Join(r.lines, "\n"))
	// A block that is misread does not keep the later ones from being checked.
	var mistakes []error
	for node := parser.New().Parse(body).FirstChild(); node != nil && len(mistakes) < 10; node = node.NextSibling() {
		taken := r.next
		if err := r.block(node, body); err != nil {
			if mistakes = append(mistakes, err); r.next == taken {
				break
			}
		}
	}
	if mistakes != nil {
		return nil, errors.Join(mistakes...)
	} else if r.Pages == nil {
		return nil, r.mistake(r.next, `the lesson has no page; start one with a heading such as "## A first look"`)
	} else if err := r.takeProse(len(r.lines)); err != nil {
		return nil, err
	} else if first := r.Pages[0].show; !first.Problem.given() && !first.Workshop.given() {
		return nil, r.mistake(r.Pages[0].line, "the first page needs a show block that names a problem")
	}
	return r.Lesson, nil
}

func (r *reader) frontMatter() error {
	isRule := func(line string) bool { return strings.TrimSpace(line) == "---" }
	open := slices.IndexFunc(r.lines, func(line string) bool { return strings.TrimSpace(line) != "" })
	length := slices.IndexFunc(r.lines[open+1:], isRule)
	if open < 0 || !isRule(r.lines[open]) || length < 0 {
		return r.mistake(1, `a lesson starts with its title, goal and minutes between two lines of ---; "dikin learn --new FILE" writes an example`)
	}
	var head frontMatter
	err := decode(r, open+1, open+1+length, &head)
	switch r.next = open + length + 2; {
	case head.Format > Format:
		return r.mistake(1, fmt.Sprintf("the lesson has format %d, and this dikin reads up to %d; install a newer one", head.Format, Format))
	case err != nil:
		return err
	case !head.Title.given() || !head.Goal.given() || head.Minutes <= 0:
		return r.mistake(open+1, "the front matter needs a title, a goal, and minutes above 0")
	}
	r.Title, r.Goal, r.Part, r.Minutes = oneLine(head.Title.value), oneLine(head.Goal.value), oneLine(head.Part.value), head.Minutes
	return nil
}

func oneLine(s string) string { return strings.Join(strings.Fields(words.Safe(s)), " ") }

// lineOf counts from 0.
func (r *reader) lineOf(offset int) int {
	after, _ := slices.BinarySearch(r.starts, offset+1)
	return after - 1
}

func (r *reader) block(node ast.Node, body []byte) error {
	switch node := node.(type) {
	case *ast.Heading:
		if lines := node.Source(); node.Level == 2 && len(lines) > 0 {
			return r.beginPage(r.lineOf(lines[0].Start), oneLine(string(body[lines[0].Start:lines[len(lines)-1].Stop])))
		}
	case *ast.CodeBlock:
		if info := oneLine(node.Info.Value(body)); info != "" {
			kind, name, _ := strings.Cut(info, " ")
			first := r.lineOf(node.Pos()) + 1
			return r.fenced(strings.ToLower(kind), name, first, first+len(node.Value.Segments()))
		}
	}
	return nil
}

// unshowable matches the rule under a table's header, and TeX between dollars.
var unshowable = pattern(`^\s*\|?\s*:?-{3,}:?\s*\||\$[^$]*\\[a-zA-Z]+[^$]*\$`)

// takeProse gives the lines up to one to the present page.
func (r *reader) takeProse(upTo int) error {
	first := min(r.next, upTo)
	for ; first < upTo && (strings.TrimSpace(r.lines[first]) == "" || r.Pages == nil && strings.HasPrefix(r.lines[first], "# ")); first++ {
	}
	if first == upTo {
		return nil
	} else if r.Pages == nil {
		return r.mistake(first+1, `this text belongs to no page; put a heading such as "## A first look" above it`)
	}
	if at := slices.IndexFunc(r.lines[first:upTo], unshowable().MatchString); at >= 0 {
		return r.mistake(first+at+1, "tables and TeX cannot be shown; use a list, and write mathematics in Unicode, as in ϑ/t")
	}
	page := r.Pages[len(r.Pages)-1]
	page.prose = append(page.prose, text{strings.Join(r.lines[first:upTo], "\n"), first + 1})
	return nil
}

func (r *reader) beginPage(line int, title string) error {
	if err := r.takeProse(line); err != nil {
		return err
	} else if slices.ContainsFunc(r.Pages, func(p *Page) bool { return p.Title == title }) {
		return r.mistake(line+1, "another page has this title, and progress is kept by title")
	}
	page := &Page{Title: title, lesson: r.Lesson, line: line + 1}
	if r.Pages != nil {
		page.show = r.Pages[len(r.Pages)-1].show
	}
	r.Pages, r.next, r.shown = append(r.Pages, page), line+1, false
	return nil
}

var blockKinds = []string{"show", "ask", "problem"}

// fenced reads a block whose content is the lines from first up to end.
func (r *reader) fenced(kind, name string, first, end int) error {
	if !slices.Contains(blockKinds, kind) {
		if near := words.Nearest(kind, blockKinds); near != "" && kind != "sh" {
			return r.mistake(first, fmt.Sprintf("there is no block %q; did you mean %q?", kind, near))
		}
		return nil
	} else if err := r.takeProse(first - 1); err != nil {
		return err
	} else if end >= len(r.lines) || slices.ContainsFunc(r.lines[first:end], func(line string) bool { return strings.HasPrefix(line, "```") }) {
		return r.mistake(first, "this block is never closed; end it with a line of ```")
	}
	if r.next = end + 1; kind == "problem" {
		if name == "" || r.problems[name].given() {
			return r.mistake(first, "a problem needs a name of its own, as in ```problem box")
		}
		r.problems[name] = text{strings.Join(r.lines[first:end], "\n") + "\n", first + 1}
		return nil
	} else if r.Pages == nil {
		return r.mistake(first, `this block belongs to no page; put a heading such as "## A first look" above it`)
	}
	page := r.Pages[len(r.Pages)-1]
	if kind == "ask" && page.ask != nil || kind == "show" && r.shown {
		return r.mistake(first, "a page has one "+kind+" block; start another page for this one")
	} else if kind == "ask" {
		page.ask = &ask{line: first}
		return cmp.Or(decode(r, first, end, page.ask), page.ask.validate(r.Lesson))
	}
	var changes show
	err := decode(r, first, end, &changes)
	page.show, r.shown = changes.over(page.show), true
	return err
}

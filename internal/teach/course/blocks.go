package course

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/text/words"
)

// fence is a fenced block, whose content is the lines from first up to end. Counted
// from 1, as mistakes are, first is also the line that opens it.
type fence struct {
	kind, name string
	first, end int
}

// blockReaders has the kinds of fenced block that have a meaning.
var blockReaders = map[string]func(*reader, fence) error{
	"ask":     (*reader).askBlock,
	"problem": (*reader).problemBlock,
	"show":    (*reader).showBlock,
}

// fenced reads a block. One of any other kind stays part of the prose.
func (r *reader) fenced(f fence) error {
	read, known := blockReaders[f.kind]
	if !known {
		return r.misspeltBlock(f)
	}
	if err := r.takeProse(f.first - 1); err != nil {
		return err
	}
	// A block without an end runs to that of the file, or swallows the next one's opening.
	isFence := func(line string) bool { return strings.HasPrefix(line, "```") }
	if f.end >= len(r.lines) || slices.ContainsFunc(r.lines[f.first:f.end], isFence) {
		return r.mistake(f.first, "this block is never closed; end it with a line of ```")
	}
	r.next = f.end + 1
	return read(r, f)
}

func (r *reader) misspeltBlock(f fence) error {
	near := words.Nearest(f.kind, []string{"show", "ask", "problem"})
	// A shell's block is near "show", and meant as it stands.
	if near == "" || f.kind == "sh" {
		return nil
	}
	return r.mistake(f.first, fmt.Sprintf("there is no block %q; did you mean %q?", f.kind, near))
}

func (r *reader) problemBlock(f fence) error {
	if f.name == "" || r.problems[f.name].given() {
		return r.mistake(f.first, "a problem needs a name of its own, as in ```problem box")
	}
	r.problems[f.name] = text{strings.Join(r.lines[f.first:f.end], "\n") + "\n", f.first + 1}
	return nil
}

func (r *reader) askBlock(f fence) error {
	page := r.page()
	if page == nil || page.Asks() {
		return r.misplacedBlock(f)
	}
	page.ask = &ask{line: f.first}
	if err := decode(r, f.first, f.end, page.ask); err != nil {
		return err
	}
	if cause := page.ask.fault(); cause != "" {
		return r.mistake(f.first, cause)
	}
	return nil
}

func (r *reader) showBlock(f fence) error {
	page := r.page()
	if page == nil || r.hasShow {
		return r.misplacedBlock(f)
	}
	r.hasShow = true
	var changes show
	err := decode(r, f.first, f.end, &changes)
	page.show = changes.over(page.show)
	return err
}

// misplacedBlock is the mistake of a block before the first page, or of a page's second of one kind.
func (r *reader) misplacedBlock(f fence) error {
	if r.page() == nil {
		return r.mistake(f.first, "this block "+belongsToNoPage)
	}
	return r.mistake(f.first, "a page has one "+f.kind+" block; start another page for this one")
}

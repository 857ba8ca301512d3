// Package course reads lessons, works out their numbers from runs, and judges
// answers. docs/lessons.md describes the files.
package course

import (
	"errors"
	"fmt"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/dikin/dikin/internal/text/words"
)

// Format is the version of the lesson files that this program reads.
const Format = 1

// Lesson is a sequence of pages.
type Lesson struct {
	// ID is its key in the progress file: a built-in name, or a file's full path.
	ID string
	// Name is what opens it from the command line.
	Name              string
	Title, Goal, Part string
	Minutes           int
	Pages             []*Page

	// folder holds the problem files that it names. Built-in lessons have none.
	folder string
	// problems are its problem blocks, by name.
	problems map[string]text
}

// Exercises lists the titles of the pages that ask something.
func (l *Lesson) Exercises() []string {
	var titles []string
	for _, page := range l.Pages {
		if page.Asks() {
			titles = append(titles, page.Title)
		}
	}
	return titles
}

// text is a piece of a lesson with the line on which it starts.
type text struct {
	value string
	line  int
}

var errNotSingle = errors.New("a single value is needed here; put it in quotes if it starts with { or [")

// UnmarshalYAML implements [yaml.Unmarshaler].
func (t *text) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind != yaml.ScalarNode {
		return fmt.Errorf("line %d: %w", node.Line, errNotSingle)
	}
	*t = text{strings.TrimSpace(node.Value), node.Line}
	if node.Style&(yaml.LiteralStyle|yaml.FoldedStyle) != 0 {
		// Such a text starts on the line after its | or >.
		t.line++
	}
	return nil
}

func (t text) given() bool { return t.value != "" }

// lineAt returns the line of the lesson that holds an offset of the text.
func (t text) lineAt(offset int) int { return t.line + strings.Count(t.value[:offset], "\n") }

// Mistake is an error at a line of a lesson.
type Mistake struct {
	File  string
	Line  int
	Cause string
}

func (m *Mistake) Error() string {
	return words.Safe(fmt.Sprintf("%s:%d: %s", m.File, m.Line, m.Cause))
}

func (l *Lesson) mistake(line int, cause string) *Mistake {
	cause, _, _ = strings.Cut(cause, "\n")
	return &Mistake{l.Name, line, cause}
}

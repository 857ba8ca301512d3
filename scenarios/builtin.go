package scenarios

import (
	"embed"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"github.com/dikin/dikin/scenarios/internal/language"
)

// The files are named GROUP/RANK-NAME.dikin.
//
//go:embed builtin
var builtinFiles embed.FS

var groupTitles = map[string]string{
	"2":       "Ch. 2  Newton's method",
	"3":       "Ch. 3  Following the path",
	"4":       "Ch. 4  Cones and potentials",
	"6":       "Ch. 6  Applications",
	"7":       "Ch. 7  Variational inequalities",
	"8":       "Ch. 8  Acceleration",
	"awkward": "When the assumptions fail",
}

// Entry describes a built-in scenario.
type Entry struct {
	Name, Group        string
	Title, Description string

	text string
}

// Builtin lists the built-in scenarios in the order of the book.
func Builtin() []Entry {
	paths, _ := fs.Glob(builtinFiles, "builtin/*/*.dikin")
	entries := make([]Entry, len(paths))
	for i, file := range paths {
		text, _ := builtinFiles.ReadFile(file)
		_, name, _ := strings.Cut(strings.TrimSuffix(path.Base(file), ".dikin"), "-")
		group := groupTitles[path.Base(path.Dir(file))]
		entries[i] = Entry{Name: name, Group: group, text: string(text)}
		entries[i].Title, entries[i].Description = language.Heading(entries[i].text)
	}
	return entries
}

func builtin(name string) (Entry, bool) {
	// A path is the name of no scenario, so the list need not be made.
	if strings.ContainsAny(name, "./") {
		return Entry{}, false
	}
	for _, entry := range Builtin() {
		if entry.Name == name {
			return entry, true
		}
	}
	return Entry{}, false
}

// Open compiles the scenario.
func (e Entry) Open() *Scenario {
	s, err := Parse(e.Name, e.text)
	if err != nil {
		panic(fmt.Sprintf("the built-in scenario %s is broken: %v", e.Name, err))
	}
	return s
}

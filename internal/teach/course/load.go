package course

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/lessons"
)

// Builtin returns the course, in order.
var Builtin = sync.OnceValue(func() []*Lesson {
	var all []*Lesson
	for name, source := range lessons.Course() {
		lesson, err := Parse(name, source)
		if err != nil {
			panic(fmt.Sprintf("a built-in lesson is broken: %v", err))
		}
		all = append(all, lesson)
	}
	return all
})

// Names lists the built-in lessons.
func Names() []string {
	var names []string
	for _, lesson := range Builtin() {
		names = append(names, lesson.Name)
	}
	return names
}

// Load opens a built-in lesson, a file, or a folder of files. It returns the
// course that this belongs to, and the lesson, which is nil for a folder.
func Load(name string) (all []*Lesson, one *Lesson, err error) {
	if at := slices.Index(Names(), name); at >= 0 {
		return Builtin(), Builtin()[at], nil
	}
	info, err := os.Stat(name)
	if errors.Is(err, fs.ErrNotExist) {
		advice := words.Suggest(name, Names(), `"dikin list lessons" shows the built-in ones`)
		return nil, nil, fmt.Errorf("there is no lesson, file or folder %q; %s", name, advice)
	}
	if err == nil && info.IsDir() {
		all, err = loadFolder(name)
		return all, nil, err
	}
	one, err = loadFile(name)
	if err != nil {
		return nil, nil, err
	}
	return []*Lesson{one}, one, nil
}

func loadFile(path string) (*Lesson, error) {
	source, err := textfile.ReadFile(path)
	if err != nil {
		return nil, err
	}
	lesson, err := Parse(path, source)
	if err != nil {
		return nil, err
	}
	lesson.folder = filepath.Dir(path)
	lesson.ID, err = filepath.Abs(path)
	return lesson, err
}

// loadFolder takes the lessons in the order of their names.
func loadFolder(folder string) ([]*Lesson, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, textfile.Failure("read", folder, err)
	}
	var all []*Lesson
	var mistakes []error
	for _, entry := range entries {
		if !isLessonFile(entry) {
			continue
		}
		lesson, err := loadFile(filepath.Join(folder, entry.Name()))
		if err != nil {
			mistakes = append(mistakes, err)
			continue
		}
		all = append(all, lesson)
	}
	if all == nil && mistakes == nil {
		return nil, fmt.Errorf("the folder %s has no lesson, which is a file that ends in .md; "+
			`"dikin learn --new FILE" writes one`, words.Safe(folder))
	}
	return all, errors.Join(mistakes...)
}

// isLessonFile accepts Markdown, except for a README and hidden files.
func isLessonFile(entry fs.DirEntry) bool {
	name := strings.ToLower(entry.Name())
	return !entry.IsDir() && strings.HasSuffix(name, ".md") && name != "readme.md" && !strings.HasPrefix(name, ".")
}

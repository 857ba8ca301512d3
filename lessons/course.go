package lessons

import (
	"embed"
	"io/fs"
	"iter"
	"path"
	"strings"
)

// The files are named RANK-NAME.md.
//
//go:embed course
var courseFiles embed.FS

// Course yields the name and the Markdown of each built-in lesson, in order.
func Course() iter.Seq2[string, string] {
	return func(yield func(name, source string) bool) {
		paths, _ := fs.Glob(courseFiles, "course/*.md")
		for _, file := range paths {
			source, _ := courseFiles.ReadFile(file)
			_, name, _ := strings.Cut(strings.TrimSuffix(path.Base(file), ".md"), "-")
			if !yield(name, string(source)) {
				return
			}
		}
	}
}

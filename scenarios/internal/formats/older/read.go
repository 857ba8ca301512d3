// Package older holds the readers that do not yet account for all of their input.
package older

import (
	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/expr"
)

// File is what a reader has found.
type File struct {
	Problem  *algorithms.Problem
	Title    string
	Warnings []string
}

var readers = map[string]func(expr.Source, bool) File{
	"CPLEX LP": readLP,
}

// Read reads a text in the format of that name.
func Read(format string, source expr.Source, relax bool) (file File, err error) {
	err = expr.Catch(func() { file = readers[format](source, relax) })
	return file, err
}

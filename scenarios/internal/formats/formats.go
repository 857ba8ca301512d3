// Package formats reads the standard file formats: MPS, CPLEX LP, SDPA and CBF.
package formats

import (
	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/expr"
)

// Format is a way of writing a problem.
type Format string

// The formats. Own is dikin's language, which is not read here.
const (
	Own  Format = "dikin's language"
	MPS  Format = "MPS"
	LP   Format = "CPLEX LP"
	SDPA Format = "sparse SDPA"
	CBF  Format = "CBF"
)

// File is what a reader has found.
type File struct {
	Problem  *algorithms.Problem
	Title    string
	Warnings []string
}

var readers = map[Format]func(source expr.Source, relax bool) *model{
	MPS:  readMPS,
	LP:   readLP,
	SDPA: readSDPA,
	CBF:  readCBF,
}

// Read reads a text in any format but Own. Whatever it leaves unread, or reads in a way that
// other programs may not, is among the warnings. Integer variables are a mistake unless relax
// is set. Its errors are of type [*expr.Error].
func Read(format Format, source expr.Source, relax bool) (File, error) {
	var file File
	err := expr.Catch(func() {
		m := readers[format](source, relax)
		problem := m.assemble()
		file = File{Problem: problem, Title: m.title, Warnings: m.allWarnings()}
	})
	return file, err
}

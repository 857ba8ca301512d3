package scenarios

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/scenarios/internal/formats"
)

// Load opens a built-in scenario by its name, a generated one such as
// "polygon:m=64" or "random:m=100:n=50:seed=1", or else a file.
func Load(name string, options ...Option) (*Scenario, error) {
	if entry, found := builtin(name); found {
		return entry.Open(), nil
	}
	familyName, _, _ := strings.Cut(name, ":")
	if f, found := families[familyName]; found {
		return f.generate(name)
	}
	if slices.Contains(options, BuiltinOnly) {
		return nil, fmt.Errorf("there is no built-in scenario %q, and files cannot be opened here", name)
	}
	file, err := os.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, notFound(name)
	}
	if err != nil {
		return nil, textfile.Failure("read", name, err)
	}
	defer file.Close()
	s, err := Read(name, file, options...)
	if err != nil {
		return nil, err
	}
	s.Path = name
	return s, nil
}

// notFound suggests a built-in scenario or a neighbouring file with a similar name.
func notFound(name string) error {
	var known []string
	for _, entry := range Builtin() {
		known = append(known, entry.Name)
	}
	neighbours, _ := filepath.Glob(filepath.Join(filepath.Dir(name), "*.*"))
	mend := words.Suggest(name, append(known, neighbours...), `"dikin list scenarios" shows the built-in ones`)
	return fmt.Errorf("there is no scenario or file %q; %s", name, mend)
}

// Option changes how a file is read.
type Option int

const (
	// Relax drops integrality, which is otherwise a mistake.
	Relax Option = iota + 1
	// BuiltinOnly keeps [Load] away from the file system.
	BuiltinOnly
)

// Read reads a problem in dikin's language, MPS, CPLEX LP, sparse SDPA or CBF,
// gzipped or not. The name is used in errors, and its ending tells the format; with
// any other ending the content does.
func Read(name string, from io.Reader, options ...Option) (*Scenario, error) {
	text, err := textfile.Read(name, from)
	if err != nil {
		return nil, err
	}
	if strings.TrimSpace(text) == "" {
		return nil, textfile.Failure("read", name, errors.New("it is empty"))
	}
	s, err := readAny(name, text, slices.Contains(options, Relax))
	if err != nil {
		return nil, err
	}
	s.Name = strings.ReplaceAll(words.Safe(filepath.Base(name)), "\n", " ")
	return s, nil
}

// readAny trusts the ending first. If that reading fails, the content may name another
// format, or a dialect that is not read.
func readAny(name, text string, relax bool) (*Scenario, error) {
	format := formats.ByEnding(name)
	if format == "" {
		format = formats.ByContent(text)
	}
	s, err := readAs(format, name, text, relax)
	mistake, failed := errors.AsType[*expr.Error](err)
	if !failed {
		return s, err
	}
	if other := formats.ByContent(text); other != format && other != formats.Own {
		return readDespiteEnding(other, name, text, relax)
	}
	if dialect := formats.Dialect(text); dialect != "" {
		mistake.Cause, mistake.Mend = "this looks like "+dialect, ""
	}
	return nil, err
}

func readDespiteEnding(format formats.Format, name, text string, relax bool) (*Scenario, error) {
	s, err := readAs(format, name, text, relax)
	if err != nil {
		return nil, err
	}
	warning := words.Safe(name) + ": despite its ending this is " + string(format) + ", and is read as such"
	s.Warnings = append(s.Warnings, warning)
	return s, nil
}

func readAs(format formats.Format, name, text string, relax bool) (*Scenario, error) {
	if format == formats.Own {
		return Parse(name, text)
	}
	file, err := formats.Read(format, expr.Source{File: name, Text: text}, relax)
	if err != nil {
		return nil, err
	}
	method, err := algorithms.ParseConfig(suitedMethod(file.Problem))
	return &Scenario{Title: file.Title, Problem: file.Problem, Method: method, Warnings: file.Warnings}, err
}

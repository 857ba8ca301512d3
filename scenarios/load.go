package scenarios

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/dikin/dikin/internal/textfile"
	"github.com/dikin/dikin/internal/words"
)

// Load opens a built-in scenario by its name, a generated one such as
// "polygon:m=64" or "random:m=100:n=50:seed=1", or else a file.
func Load(name string) (*Scenario, error) {
	var known []string
	for _, entry := range Builtin() {
		if entry.Name == name {
			return entry.Open(), nil
		}
		known = append(known, entry.Name)
	}
	if first, _, _ := strings.Cut(name, ":"); families[first].write != nil {
		return families[first].generate(name)
	}
	file, err := os.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		neighbours, _ := filepath.Glob(filepath.Join(filepath.Dir(name), "*.*"))
		return nil, fmt.Errorf("there is no scenario or file %q; %s", name,
			words.Suggest(name, append(known, neighbours...), `"dikin list scenarios" shows the built-in ones`))
	} else if err != nil {
		return nil, textfile.Failure("read", name, err)
	}
	defer file.Close()
	s, err := Read(name, file)
	if err != nil {
		return nil, err
	}
	s.Path = name
	return s, nil
}

// Read reads a problem from a stream. The name is used in errors.
func Read(name string, from io.Reader) (*Scenario, error) {
	text, err := textfile.Read(name, from)
	if err != nil {
		return nil, err
	}
	s, err := Parse(name, text)
	if err != nil {
		return nil, err
	}
	s.Name = strings.ReplaceAll(words.Safe(filepath.Base(name)), "\n", " ")
	return s, nil
}

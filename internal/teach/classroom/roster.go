package classroom

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/internal/text/textfile"
	"github.com/dikin/dikin/internal/text/words"
)

// Format is the version of the roster that this program writes.
const Format = 1

const (
	// mostStudents bounds what someone with the join code can put on the host's disk.
	mostStudents = 2000
	// longestName fits the lecturer's list. It counts characters.
	longestName = 24
	// longestTyped is how many bytes are looked at to find them.
	longestTyped = 400
)

// Student is one name, and the progress that belongs to it.
type Student struct {
	Name string `json:"name"`
	// Code must be given to use the name again.
	Code     string          `json:"code"`
	Progress *progress.Store `json:"-"`

	connections int
	following   bool
}

type rosterFile struct {
	Format   int        `json:"format"`
	Students []*Student `json:"students"`
}

// Open reads the class that is kept in a folder, which need not exist.
func Open(folder string) (*Class, error) {
	c := &Class{folder: folder, Code: newCode()}
	text, err := textfile.ReadFile(c.rosterPath())
	if errors.Is(err, fs.ErrNotExist) {
		return c, nil
	}
	if err != nil {
		return nil, err
	}
	var saved rosterFile
	err = json.Unmarshal([]byte(text), &saved)
	if saved.Format > Format {
		return nil, fmt.Errorf("%s is from a newer dikin; install that, or choose another --folder", c.rosterPath())
	}
	if err != nil || saved.Format < 1 || slices.Contains(saved.Students, nil) {
		cause := cmp.Or(err, errors.New("it lacks its format, or a student"))
		return nil, fmt.Errorf("%s is damaged (%w); mend it, or choose another --folder", c.rosterPath(), cause)
	}
	for _, s := range saved.Students {
		c.enrol(s)
	}
	return c, nil
}

func (c *Class) rosterPath() string { return filepath.Join(c.folder, "roster.json") }

// enrol names the progress file by the student's own code, so that no typed text
// gets into a path, and the roster can be edited.
func (c *Class) enrol(s *Student) {
	s.Progress = &progress.Store{Path: filepath.Join(c.folder, "progress", plainCode(s.Code)+".json")}
	c.roster = append(c.roster, s)
}

// CleanName returns a name as it is shown and kept.
func CleanName(typed string) string {
	valid := strings.ToValidUTF8(typed[:min(len(typed), longestTyped)], "")
	// Normalising keeps two spellings of one letter from making two names.
	safe := words.Safe(norm.NFKC.String(valid))
	name := []rune(strings.Join(strings.Fields(safe), " "))
	return strings.TrimSpace(string(name[:min(len(name), longestName)]))
}

// ErrTaken is for a name that needs its personal code.
var ErrTaken = errors.New("that name is in use")

// Join connects a student: a new one, or with their personal code an earlier one.
func (c *Class) Join(name, code string) (*Student, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	s, err := c.studentNamed(CleanName(name), code)
	if err != nil {
		return nil, err
	}
	s.connections++
	c.stirred.raise()
	return s, nil
}

// studentNamed finds the student whose name and code these are, or registers a new name.
func (c *Class) studentNamed(name, code string) (*Student, error) {
	if name == "" {
		return nil, errors.New("a name is needed")
	}
	at := slices.IndexFunc(c.roster, func(s *Student) bool { return strings.EqualFold(s.Name, name) })
	if at < 0 {
		return c.register(name)
	}
	if code == "" || !Matches(code, c.roster[at].Code) {
		return nil, ErrTaken
	}
	return c.roster[at], nil
}

// register adds a student, provided that the roster can be saved with them in it.
func (c *Class) register(name string) (*Student, error) {
	if len(c.roster) >= mostStudents {
		return nil, errors.New("the class is full")
	}
	before := c.roster
	s := &Student{Name: name, Code: newCode()}
	c.enrol(s)
	if err := c.save(); err != nil {
		c.roster = before
		// The cause would name the host's files to a student.
		return nil, errors.New("the class list cannot be saved; tell the lecturer")
	}
	return s, nil
}

func (c *Class) save() error {
	data, err := json.MarshalIndent(rosterFile{Format, c.roster}, "", "  ")
	if err != nil {
		return err
	}
	if err := os.MkdirAll(c.folder, 0o700); err != nil {
		return err
	}
	return textfile.WritePrivate(c.rosterPath(), append(data, '\n'))
}

func (c *Class) everyone() []*Student {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return slices.Clone(c.roster)
}

// Sync saves everyone's progress.
func (c *Class) Sync() error {
	var failures []error
	for _, s := range c.everyone() {
		failures = append(failures, s.Progress.Sync())
	}
	return errors.Join(failures...)
}

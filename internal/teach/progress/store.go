package progress

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"sync"

	"github.com/rogpeppe/go-internal/lockedfile"

	"github.com/dikin/dikin/internal/text/textfile"
)

// Format is the version of the file that this program writes.
const Format = 1

type document struct {
	Format  int               `json:"format"`
	Lessons map[string]Lesson `json:"lessons"`
}

// Store holds progress by lesson. It may be used from any goroutine. Without a
// Path it lives in memory.
type Store struct {
	Path string

	mutex   sync.Mutex
	lessons map[string]Lesson
	// changes counts the notes taken, and saved those in the file.
	changes, saved int
}

// Folder is dikin's part of the user's configuration folder.
func Folder() (string, error) {
	folder, err := os.UserConfigDir()
	if err != nil {
		return "", fmt.Errorf("there is no configuration folder: %w", err)
	}
	return filepath.Join(folder, "dikin"), nil
}

// Own opens the user's progress. An error is only news: the store works regardless.
func Own() (*Store, error) {
	folder, err := Folder()
	if err != nil {
		return &Store{}, fmt.Errorf("progress will not be saved: %w", err)
	}
	s := &Store{Path: filepath.Join(folder, "progress.json")}
	return s, s.Sync()
}

// Of returns the progress in a lesson.
func (s *Store) Of(id string) Lesson {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.lessons[id]
}

// All returns the progress in every lesson that has any.
func (s *Store) All() map[string]Lesson {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return maps.Clone(s.lessons)
}

// Note adds to the progress in a lesson. [Store.Sync] saves it.
func (s *Store) Note(id string, news Lesson) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.merge(map[string]Lesson{id: news})
	s.changes++
}

func (s *Store) merge(news map[string]Lesson) {
	if s.lessons == nil {
		s.lessons = map[string]Lesson{}
	}
	for id, lesson := range news {
		s.lessons[id] = s.lessons[id].merged(lesson)
	}
}

var errDamaged = errors.New("damaged")

// read returns what is in the file. One that can be opened but not understood is errDamaged.
func (s *Store) read() (map[string]Lesson, error) {
	if _, err := os.Stat(s.Path); errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	text, err := textfile.ReadFile(s.Path)
	if !isOrdinaryFile(s.Path) {
		return nil, fmt.Errorf("progress is not saved: %w", err)
	}
	if err != nil {
		return nil, errDamaged
	}
	var saved document
	err = json.Unmarshal([]byte(text), &saved)
	if saved.Format > Format {
		const newer = "%s is from a newer dikin and is left alone, so progress made here is not saved"
		return nil, fmt.Errorf(newer, s.Path)
	}
	if err != nil || saved.Format < 1 {
		return nil, errDamaged
	}
	return saved.Lessons, nil
}

// isOrdinaryFile reports a regular file that may be opened. Nothing else is ever set aside.
func isOrdinaryFile(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	info, err := file.Stat()
	return err == nil && info.Mode().IsRegular()
}

// Sync takes in what other copies of the program have saved, and saves the notes
// of this one.
func (s *Store) Sync() error {
	if s.Path == "" {
		return nil
	}
	theirs, err := s.read()
	s.mutex.Lock()
	s.merge(theirs)
	unsaved := s.changes > s.saved
	s.mutex.Unlock()
	if errors.Is(err, errDamaged) || err == nil && unsaved {
		return s.rewrite()
	}
	return err
}

// rewrite reads the file again under a lock, so that no other copy's notes are lost.
func (s *Store) rewrite() error {
	unlock, err := s.lockFile()
	if err != nil {
		return fmt.Errorf("progress is not saved: %w", textfile.Failure("write", s.Path, err))
	}
	defer unlock()
	theirs, news := s.read()
	if errors.Is(news, errDamaged) {
		aside, err := s.setAside()
		if err != nil {
			return fmt.Errorf("progress is not saved, because its file is damaged: %w", err)
		}
		news = fmt.Errorf("the progress file was damaged, and has been set aside as %s", aside)
	} else if news != nil {
		return news
	}
	if err := s.writeWith(theirs); err != nil {
		return fmt.Errorf("progress is not saved: %w", err)
	}
	return news
}

// lockFile keeps other copies of the program from writing until unlock is called.
func (s *Store) lockFile() (unlock func(), err error) {
	if err := os.MkdirAll(filepath.Dir(s.Path), 0o700); err != nil {
		return nil, err
	}
	return lockedfile.MutexAt(s.Path + ".lock").Lock()
}

// writeWith saves this copy's notes together with the others'. The mutex is not held
// while it writes, so that a slow disk holds up no screen.
func (s *Store) writeWith(theirs map[string]Lesson) error {
	s.mutex.Lock()
	s.merge(theirs)
	changes := s.changes
	data, err := json.MarshalIndent(document{Format, s.lessons}, "", "  ")
	s.mutex.Unlock()
	if err != nil {
		return err
	}
	if err := textfile.Write(s.Path, append(data, '\n'), true); err != nil {
		return err
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.saved = changes
	return nil
}

// setAside renames the file to a name that is free, and returns that.
func (s *Store) setAside() (string, error) {
	for i := 1; ; i++ {
		aside := fmt.Sprintf("%s.damaged-%d", s.Path, i)
		if _, err := os.Lstat(aside); err == nil {
			continue
		}
		if err := os.Rename(s.Path, aside); err != nil {
			return "", textfile.Failure("move", s.Path, err)
		}
		return aside, nil
	}
}

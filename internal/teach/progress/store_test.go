package progress

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"
)

func solved(title string) Lesson {
	return Lesson{Page: title, Seen: time.Now(), Exercises: map[string]Result{title: Solved}}
}

func TestCopiesRunningAtOnceLoseNothing(t *testing.T) {
	path := filepath.Join(t.TempDir(), "dikin", "progress.json")
	var copies sync.WaitGroup
	for i := range 4 {
		copies.Go(func() {
			s := &Store{Path: path}
			for k := range 10 {
				s.Note("tour", solved(strconv.Itoa(10*i+k)))
				if err := s.Sync(); err != nil {
					t.Error(err)
				}
			}
		})
	}
	copies.Wait()
	s := &Store{Path: path}
	s.Note("tour", Lesson{Exercises: map[string]Result{"0": Tried}})
	if err := s.Sync(); err != nil || len(s.Of("tour").Exercises) != 40 || s.Of("tour").Exercises["0"] != Solved {
		t.Errorf("got %v, %v", s.Of("tour"), err)
	}
}

func TestFilesThatCannotBeUsedAreKept(t *testing.T) {
	for _, c := range []struct{ content, news, keptAs string }{
		{`{"format":1,"lessons":{"tour":`, "set aside", ".damaged-1"},
		{"\x00\x01\x02", "set aside", ".damaged-1"},
		{"", "set aside", ".damaged-1"},
		{`{"format":2,"lessons":["another shape"]}`, "newer", ""},
	} {
		s := &Store{Path: filepath.Join(t.TempDir(), "progress.json")}
		if err := os.WriteFile(s.Path, []byte(c.content), 0o600); err != nil {
			t.Fatal(err)
		}
		s.Note("tour", solved("a"))
		news := s.Sync()
		kept, err := os.ReadFile(s.Path + c.keptAs)
		if news == nil || !strings.Contains(news.Error(), c.news) || err != nil || string(kept) != c.content {
			t.Errorf("%q: news %v, kept %q, %v", c.content, news, kept, err)
		}
	}
}

func TestAFolderThatCannotBeWrittenOnlyCostsTheSaving(t *testing.T) {
	obstacle := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(obstacle, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	s := &Store{Path: filepath.Join(obstacle, "progress.json")}
	s.Note("tour", solved("a"))
	if err := s.Sync(); err == nil || !strings.Contains(err.Error(), "not saved") || s.Of("tour").Page != "a" {
		t.Errorf("got %v, %v", s.Of("tour"), err)
	}
}

func TestWhatWasHandedOutDoesNotChange(t *testing.T) {
	var s Store
	s.Note("tour", solved("a"))
	all := s.All()
	s.Note("tour", solved("b"))
	s.Note("other", solved("c"))
	if err := s.Sync(); err != nil || len(all) != 1 || len(all["tour"].Exercises) != 1 || len(s.All()) != 2 {
		t.Errorf("the copy is %v, and the store %v (%v)", all, s.All(), err)
	}
}

func TestTheFileIsWrittenOnlyForNewNotes(t *testing.T) {
	s := &Store{Path: filepath.Join(t.TempDir(), "progress.json")}
	syncWrites := func() bool {
		if err := s.Sync(); err != nil {
			t.Fatal(err)
		}
		return os.Remove(s.Path) == nil
	}
	if syncWrites() {
		t.Error("an empty store was saved")
	}
	s.Note("tour", solved("a"))
	if first, second := syncWrites(), syncWrites(); !first || second {
		t.Errorf("after one note the writes are %v and %v", first, second)
	}
}

func TestEachDamagedFileIsSetAsideUnderANewName(t *testing.T) {
	s := &Store{Path: filepath.Join(t.TempDir(), "progress.json")}
	for _, ending := range []string{".damaged-1", ".damaged-2"} {
		if err := os.WriteFile(s.Path, []byte(`{"lessons":{}}`), 0o600); err != nil {
			t.Fatal(err)
		}
		if news := s.Sync(); news == nil || !strings.HasSuffix(news.Error(), s.Path+ending) {
			t.Errorf("got %v, want %s", news, ending)
		}
		if err := s.Sync(); err != nil {
			t.Errorf("the new file gives %v", err)
		}
	}
}

func TestAFolderInTheFilesPlaceIsLeftAlone(t *testing.T) {
	s := &Store{Path: t.TempDir()}
	s.Note("tour", solved("a"))
	err := s.Sync()
	_, gone := os.ReadDir(s.Path)
	if gone != nil || err == nil || !strings.HasPrefix(err.Error(), "progress is not saved") {
		t.Errorf("got %v, and the folder %v", err, gone)
	}
}

func setConfigurationFolder(t *testing.T, folder string) {
	for _, variable := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(variable, folder)
	}
}

func TestOwnProgressIsInTheConfigurationFolder(t *testing.T) {
	folder := t.TempDir()
	setConfigurationFolder(t, folder)
	first, err := Own()
	if err != nil || !strings.HasPrefix(first.Path, folder) {
		t.Fatalf("got %q, %v", first.Path, err)
	}
	first.Note("tour", solved("a"))
	if err := first.Sync(); err != nil {
		t.Fatal(err)
	}
	if second, err := Own(); err != nil || second.Of("tour").Page != "a" {
		t.Errorf("got %v, %v", second.All(), err)
	}

	setConfigurationFolder(t, "")
	if homeless, news := Own(); news == nil || homeless.Path != "" {
		t.Errorf("without a folder: got %q, %v", homeless.Path, news)
	}
}

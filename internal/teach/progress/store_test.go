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
		if kept, err := os.ReadFile(s.Path + c.keptAs); news == nil || !strings.Contains(news.Error(), c.news) || err != nil || string(kept) != c.content {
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

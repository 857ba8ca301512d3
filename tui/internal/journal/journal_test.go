package journal

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func TestTroubleIsToldOnce(t *testing.T) {
	h := uitest.NewHost(t)
	j := New(h, nil)
	save := func(trouble error) *uitest.Driver {
		return h.Keys("x").Run(j.SaveWith(func() error { return trouble }))
	}
	save(nil).Frame().Is(uitest.Nothing)
	save(errors.New("the disk is full")).Shows("The disk is full.")
	save(errors.New("the disk is full")).Hides("disk")
	save(errors.New("the disk is gone")).Shows("The disk is gone.")
}

func TestAStudentIsNotToldOfTheHostsFiles(t *testing.T) {
	h := uitest.NewHost(t)
	h.Allowed = limits.Student()
	New(h, nil).Report(errors.New("cannot write /srv/class"))
	h.Shows("cannot be saved; tell the lecturer").Hides("/srv")
}

func TestSavingWritesTheStoresFile(t *testing.T) {
	h, path := uitest.NewHost(t), filepath.Join(t.TempDir(), "progress.json")
	j := New(h, &progress.Store{Path: path})
	j.Note("tour", progress.Lesson{Page: "The picture", Seen: time.Now()})
	h.Run(j.Save())
	saved, err := os.ReadFile(path)
	if err != nil || !strings.Contains(string(saved), "The picture") {
		t.Errorf("the file holds %q, %v", saved, err)
	}
}

func TestUpNextIsTheLastLessonOrTheFirstUnfinishedAfterIt(t *testing.T) {
	all := []*course.Lesson{{ID: "a"}, {ID: "b"}, {ID: "c"}}
	// The lessons were opened in this order, and a capital is one that was finished.
	for visits, want := range map[string]string{"": "a", "cb": "b", "aB": "c", "BC": "a", "CAB": "b"} {
		j := New(uitest.NewHost(t), nil)
		for i, name := range strings.Split(visits, "") {
			id := strings.ToLower(name)
			j.Note(id, progress.Lesson{Seen: time.Unix(int64(i), 0), Finished: name != id})
		}
		uitest.Equal(t, visits, j.UpNext(all).ID, want)
	}
}

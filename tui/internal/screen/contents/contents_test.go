package contents

import (
	"fmt"
	"testing"
	"time"

	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/tui/internal/command"
	"github.com/dikin/dikin/tui/internal/journal"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// listing opens the first three lessons, of which the first is finished with two of its three exercises solved.
func listing(t *testing.T) (*uitest.Host, []*course.Lesson) {
	h, all := uitest.NewHost(t), course.Builtin()[:3]
	j, asked := journal.New(h, nil), all[0].Exercises()
	results := map[string]progress.Result{asked[0]: progress.Solved, asked[1]: progress.Solved, asked[2]: progress.Shown}
	j.Note(all[0].ID, progress.Lesson{Seen: time.Unix(1, 0), Finished: true, Exercises: results})
	j.Note(all[1].ID, progress.Lesson{Seen: time.Unix(2, 0), Page: all[1].Pages[0].Title})
	Open(h, j, ui.Learn{Course: all, Seed: "7"})
	return h, all
}

func TestEachLessonIsListedWithItsProgress(t *testing.T) {
	h, all := listing(t)
	total := len(all[0].Exercises()) + len(all[1].Exercises()) + len(all[2].Exercises())
	h.Shows(fmt.Sprintf("2 of %d exercises solved", total), all[0].Part, all[1].Goal)
	h.Shows("   ✓  1 "+all[0].Title, " ▸ ◐  2 "+all[1].Title, "      3 "+all[2].Title)
	f := h.Resize(120, 24).Frame().HasBox("The course", 10, 0, 100, 19).HasBox("Goal", 10, 19, 100, 4)
	f.ShowsAt(" 2 min  ━━━━━┄┄┄ 2/3", 85, 2)
}

func TestALessonIsResumedAndTheReferencesOpened(t *testing.T) {
	h, all := listing(t)
	h.Keys("down enter")
	r := uitest.Requested[ui.Resume](h)
	uitest.Equal(t, "by key", []any{r.Lesson.Name, r.Seed, len(r.Course)}, []any{all[2].Name, "7", 3})
	h.ClickOn(all[0].Title)
	uitest.Equal(t, "by click", uitest.Requested[ui.Resume](h).Lesson.Name, all[0].Name)
	h.Keys("t G")
	uitest.Equal(t, "references", h.Requests[2:], []ui.Request{ui.Theorems{}, ui.Glossary{}})
	uitest.Equal(t, "command", h.Top().(command.Source).Command().Written(h.Allowed), "dikin learn")
}

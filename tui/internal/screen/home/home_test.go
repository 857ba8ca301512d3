package home

import (
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/tui/internal/journal"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func atHome(t *testing.T) (*uitest.Host, *journal.Journal) {
	h := uitest.NewHost(t)
	j := journal.New(h, nil)
	Open(h, j)
	return h, j
}

func TestEachItemMakesItsRequestByKeyByEnterAndByClick(t *testing.T) {
	for i, c := range []struct {
		key, name string
		want      ui.Request
	}{
		{"l", "Begin", ui.Resume{}}, {"L", "Course", ui.Learn{}}, {"e", "Explore", ui.Pick{}}, {"c", "Compare", ui.Pick{}},
		{"w", "Workshop", ui.Workshop{}}, {"n", "New problem", ui.NewProblem{}},
		{"t", "Theorems", ui.Theorems{}}, {"G", "Glossary", ui.Glossary{}},
	} {
		h, _ := atHome(t)
		h.Keys(c.key + strings.Repeat(" down", i) + " enter up").ClickOn(c.name).Shows("▸ " + c.key + "  " + c.name)
		uitest.Equal(t, "requests", len(h.Requests), 3)
		for _, r := range h.Requests {
			uitest.Equal(t, c.name, reflect.TypeOf(r), reflect.TypeOf(c.want))
		}
	}
}

func TestAPickedProblemIsExploredOrComparedUnderItsOwnMethod(t *testing.T) {
	h, _ := atHome(t)
	s := uitest.Scenario(t, "pentagon")
	h.Keys("e")
	explored := uitest.Requested[ui.Pick](h).Then(s).(ui.Explore)
	h.Keys("c")
	compared := uitest.Requested[ui.Pick](h).Then(s).(ui.Compare)
	got := []any{explored.Config.String(), compared.Configs[0].String(), len(compared.Configs) > 1}
	uitest.Equal(t, "methods", got, []any{"short-step", "short-step", true})
}

func TestTheFirstItemContinuesTheCourse(t *testing.T) {
	h, j := atHome(t)
	all := course.Builtin()
	h.Shows("Begin         " + all[0].Title)
	j.Note(all[0].ID, progress.Lesson{Seen: time.Now(), Finished: true})
	h.Shows("Continue      " + all[1].Title).Keys("l")
	uitest.Equal(t, "lesson", uitest.Requested[ui.Resume](h).Lesson.Name, all[1].Name)
}

func TestThePageIsCentredAndTheEmblemGivesWay(t *testing.T) {
	h, _ := atHome(t)
	// The page has 31 lines, of which the text takes the last 12.
	f := h.Resize(100, 42).Frame().ShowsAt("d i k i n", 45, 24).ShowsAt("Watch an", 20, 25).ShowsAt("▸ l", 21, 27)
	areBlank := []bool{f.Rows()[4] == "", f.Rows()[14] == "", f.Rows()[23] == ""}
	uitest.Equal(t, "around the emblem", areBlank, []bool{true, false, true})
	h.Resize(80, 19).Shows("★").Resize(80, 18).Hides("★").Frame().ShowsAt("d i k i n", 35, 5)
}

package viewer

import (
	"errors"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/easel"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// manySided is both large to describe and heavy to draw.
const manySided = "polygon:m=1000"

func TestAHeavyPictureFollowsTheKeysWithoutHoldingThem(t *testing.T) {
	w := watching(t, manySided, "long-step", 3)
	w.Shows("● iterate", "step 3 of").Hides(easel.Note)
	w.Lag().Keys("right right").Shows("step 5 of", "● iterate", easel.Note)
	described, isBehind := w.v.Described()
	uitest.Equal(t, "the described step", []any{described.Step.Index, isBehind}, []any{3, true})
	w.Finish().Hides(easel.Note)
	uitest.Equal(t, "the screen", w.Screen(), watching(t, manySided, "long-step", 5).Screen())
}

// relabelling adds to a scenario's name, and notes the names that are applied.
func (w *watched) relabelling(suffix string, applied *[]string) Revision {
	return Revision{
		Make: func(_ *picture.Sheet, s *scenarios.Scenario) (*scenarios.Scenario, error) {
			if suffix == "" {
				return nil, errors.New("refused")
			}
			renamed := *s
			renamed.Title += suffix
			return &renamed, nil
		},
		Apply: func(s *scenarios.Scenario, err error) tea.Cmd {
			if err != nil {
				*applied = append(*applied, err.Error())
				return nil
			}
			*applied = append(*applied, s.Title)
			return w.v.Restart(s, w.v.Config())
		},
	}
}

func TestASmallProblemIsRevisedAtOnceAndALargeOneInTurn(t *testing.T) {
	var applied []string
	revise := func(w *watched, suffixes ...string) {
		w.v.Scenario().Title, applied = "", nil
		w.Lag()
		for _, suffix := range suffixes {
			w.Run(w.v.Revise(w.relabelling(suffix, &applied)))
		}
	}
	revise(watching(t, "pentagon", "mehrotra", 0), "a", "", "b")
	uitest.Equal(t, "small", applied, []string{"a", "refused", "ab"})

	w := watching(t, manySided, "mehrotra", 0)
	revise(w, "a", "b", "c")
	uitest.Equal(t, "large, at once", applied, nil)
	w.Finish()
	uitest.Equal(t, "large", applied, []string{"a", "ac"})

	revise(w, "a")
	w.v.Close()
	w.Finish()
	uitest.Equal(t, "closed", applied, nil)
}

package easel

import (
	"fmt"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// heavy has too many rows for the main loop. Its level curves are never in a draft.
const heavy = "polygon:m=320"

// studio shows the title and the note of an easel's picture, and lists what has been painted.
type studio struct {
	*uitest.Host
	easel   *Easel
	subject Subject
	painted []string
}

func newStudio(t *testing.T, source string) *studio {
	run := uitest.Run(t, source, "long-step")
	s := &studio{Host: uitest.NewHost(t), easel: New(t.Context())}
	s.subject = Subject{
		Sheet: picture.NewSheet(run), View: picture.View{}.With(picture.Levels, true),
		Size: figure.Size{Width: 60, Height: 40}, Paint: s.paint,
	}
	s.goTo(1)
	s.Push(uitest.Drawing(func(v grid.View) {
		p := s.easel.Picture(v, s.subject)
		v.Print(0, 0, "<"+p.Title+"|"+p.Note+">", grid.Style{})
	}))
	s.Lag()
	return s
}

func (s *studio) goTo(step int) {
	s.subject.Moments = []picture.Moment{picture.At(s.subject.Sheet.Run, step)}
}

func (s *studio) paint(subject Subject) picture.Picture {
	p := subject.Sheet.Draw(subject.Moments[0], subject.View, subject.Size)
	p.Title, p.Note = fmt.Sprint("full ", subject.Moments[0].Step.Index), ""
	if subject.Sheet.IsRough() {
		p.Title = fmt.Sprint("rough ", subject.Moments[0].Step.Index)
	}
	s.painted = append(s.painted, p.Title)
	return p
}

func TestALightPictureIsInTheSameFrame(t *testing.T) {
	s := newStudio(t, "pentagon")
	s.Shows("<full 1|>")
	s.subject.IsBehind = true
	s.Shows("<full 1|drawing…>")
}

func TestAHeavyPictureComesAsADraftAndThenInFull(t *testing.T) {
	s := newStudio(t, heavy)
	s.Shows("<|drawing…>").Shows("<|drawing…>")
	uitest.Equal(t, "painted on the main loop", s.painted, nil)
	s.Work(1).Shows("<rough 1|drawing…>").Work(1).Shows("<full 1|>").Finish().Shows("<full 1|>")
	uitest.Equal(t, "painted", s.painted, []string{"rough 1", "full 1"})
}

func TestTheLatestWishWinsAndObsoleteWorkIsCutShort(t *testing.T) {
	s := newStudio(t, heavy)
	s.Frame()
	s.Work(1).Shows("<rough 1|drawing…>")
	for step := 2; step <= 4; step++ {
		s.goTo(step)
		s.Shows("<rough 1|drawing…>")
	}
	s.Finish().Shows("<full 4|>")
	// The second is the full picture of step 1, which left its level curves out once it was cancelled.
	uitest.Equal(t, "painted", s.painted, []string{"rough 1", "rough 1", "rough 4", "full 4"})
}

func TestADraftIsShownEvenIfTheUserHasMovedOn(t *testing.T) {
	s := newStudio(t, heavy)
	s.Frame()
	s.goTo(2)
	s.Frame()
	s.Work(1).Shows("<rough 1|drawing…>").Work(1).Shows("<rough 2|drawing…>")
}

func TestEachPartOfAWishIsDrawnAgain(t *testing.T) {
	s := newStudio(t, heavy)
	for _, change := range []func(){
		func() { s.subject.View.Zoom++ },
		func() { s.subject.View = s.subject.View.With(picture.Trail, false) },
		func() { s.subject.Size.Width++ },
		func() { s.subject.Sheet = picture.NewSheet(s.subject.Sheet.Run) },
		func() { s.subject.Moments[0].Scene.Sentence = "another line" },
	} {
		s.Finish().Shows("<full 1|>")
		change()
		s.Lag().Shows("<full 1|drawing…>")
	}
}

func TestARunThatGrowsNeitherCancelsThePictureNorBlursIt(t *testing.T) {
	s := newStudio(t, heavy)
	grow := func(run *record.Run) { run.Steps = append(run.Steps, run.Steps[run.Last()]) }
	s.Frame()
	s.Work(1).Frame()
	grow(s.subject.Sheet.Run)
	s.Frame()
	s.Work(1).Shows("<full 1|>").Finish().Shows("<full 1|>")
	uitest.Equal(t, "painted", s.painted, []string{"rough 1", "full 1", "full 1"})
}

func TestAClosedEaselStopsAndStartsNothing(t *testing.T) {
	s := newStudio(t, heavy)
	s.Frame()
	s.Work(1).Frame()
	s.easel.Close()
	s.Finish().Shows("<rough 1|drawing…>")
	uitest.Equal(t, "painted", s.painted, []string{"rough 1", "rough 1"})
}

func TestPaperGetsWhatTheScreenStillWaitsFor(t *testing.T) {
	legends := func(source string) map[string]bool {
		s := newStudio(t, source)
		s.subject.Moments[0] = picture.Moment{Run: s.subject.Sheet.Run, Step: s.subject.Moments[0].Step}
		s.subject.IsBehind, s.subject.View.Camera = true, picture.Whole
		made := OnPaper(t.Context(), s.subject)
		s.goTo(2)
		f := made(figure.Size{Width: 200, Height: 200})
		uitest.Equal(t, "title", f.Title, "full 1")
		found := map[string]bool{}
		for _, entry := range f.Legend() {
			found[entry.Legend] = true
		}
		return found
	}
	uitest.Equal(t, "level curves", legends(heavy)["levels of t·f + F"], true)
	uitest.Equal(t, "shadow", legends("minimize x + y + z + w; x, y, z, w >= 0; x + y + z + w <= 1")["shadow of the set"], true)
}

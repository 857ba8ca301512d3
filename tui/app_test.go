package tui

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func TestEachRequestOpensItsScreen(t *testing.T) {
	for keys, want := range map[string]string{
		"l": "Enter begins", "L": "The course", "L enter": "Enter begins", "e enter": "step 0 of 400",
		"c enter": "Scoreboard", "c enter down enter": "step 0 of 74", "w": "The probe", "n": "Type to replace",
		"t": "search by word", "t enter enter": " paused", "e enter t": "Statement", "G enter": "Enter begins",
		"?": "Glossary: what the symbols mean",
	} {
		atHome(t).Keys(keys).Shows(want)
	}
}

func TestALessonWithoutAPageIsResumedUnlessThereIsAnAudience(t *testing.T) {
	opened := func(change func(*launch.Options)) program {
		options := lessonAt(t, "tour", 0)
		options.Progress = &progress.Store{}
		options.Progress.Note("tour", progress.Lesson{Page: "Compute", Seen: time.Now()})
		change(&options)
		return open(t, options)
	}
	opened(func(*launch.Options) {}).Shows("page 3 of 4").Keys("esc").Shows("Continue")
	opened(func(o *launch.Options) { o.Learn.Page = 1 }).Shows("page 1 of 4")
	opened(func(o *launch.Options) { o.Present = true }).Shows("Enter begins")
	opened(func(o *launch.Options) { o.Learn.Lesson = nil }).Shows("The course")
}

func TestTheCommandLineOpensTheWorkshop(t *testing.T) {
	bench, err := workshop.Open(t.Context(), "x >= 0")
	if err != nil {
		t.Fatal(err)
	}
	open(t, launch.Options{Workshop: &launch.Workshop{Bench: bench, Probe: []float64{3}}}).Shows("at (3)")
}

func TestKeysThatWaitedForALessonArePressedInOrder(t *testing.T) {
	p := drive(t, newApp(t.Context(), lessonAt(t, "tour", 4), limits.Own()))
	p.Lag().Run(p.app.first).Keys("right right E l").Finish().Shows("step 114 of 400")
}

func TestLettersAreLeftToAScreenThatTakesTyping(t *testing.T) {
	p := atHome(t)
	uitest.Equal(t, "q in a text box", p.Keys("t q x P").Shows("› qxP").Quit, false)
	uitest.Equal(t, "ctrl+c", p.Keys("ctrl+x").Shows("screen.txt").Keys("ctrl+c").Quit, true)
	uitest.Equal(t, "q", atHome(t).Keys("q").Quit, true)
}

func TestPresentingHoldsTheEndBack(t *testing.T) {
	p := exploring(t, "pentagon", "", 111).Shows("of 400", "to come").Keys("R").Hides("reveal")
	p.Keys("P").Shows("Presenting:").Keys("pgdown").Shows("step 112", "←→ step  R reveal")
	p.Hides("of 400", "to come", "Staying near").Keys("tab").Shows("Staying near")
	p.Keys("R").Shows("of 400").Hides("R reveal").Keys("P").Hides("Presenting:").Keys("P").Hides("of 400")
	p.Keys("esc").Hides("R reveal")
}

func TestAClickerRevealsASweepsFindings(t *testing.T) {
	p := comparing(t, "pentagon", "long-step,mehrotra").after("s").answering("kappa=2,10")
	p.Keys("P").Shows("long-step: ?").Keys("pgdown").Shows("fewest steps").Keys("pgup").Shows("long-step: ?")
}

func TestTheCommandOfTheTopmostScreenIsCopied(t *testing.T) {
	const want = "dikin explore pentagon -m long-step --step=1 --theme=dark"
	p := comparing(t, "pentagon", "long-step,mehrotra").Keys("enter right T ? C").Shows("Copied: " + want)
	uitest.Equal(t, "clipboard", p.Clipboard, want)
	uitest.Equal(t, "at home", atHome(t).Keys("C").Clipboard, "dikin")
}

func TestWhatWouldBeLostIsWrittenAtTheEnd(t *testing.T) {
	leftovers := func(p program) string {
		var text strings.Builder
		p.app.writeLeftovers(&text)
		return text.String()
	}
	uitest.Equal(t, "untouched", leftovers(atHome(t).after("n esc")), "")
	uitest.Equal(t, "edited", leftovers(atHome(t).after("n x esc esc")), "This problem was edited and not saved:\n\nx\n")

	// A folder cannot be read as a file of progress.
	options := launch.Options{Progress: &progress.Store{Path: t.TempDir()}}
	options.Progress.Note("tour", progress.Lesson{Seen: time.Now()})
	if got := leftovers(open(t, options)); !strings.HasPrefix(got, "dikin: ") {
		t.Errorf("trouble with the progress is told as %q", got)
	}
	open(t, launch.Options{ProgressNews: errors.New("it is locked")}).Shows("It is locked.")
}

package editor

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
	"github.com/dikin/dikin/tui/internal/viewer"
)

// desk is an editor on a host, with what it edits.
type desk struct {
	*uitest.Host
	viewer *viewer.Viewer
	draft  *Draft
}

func editingOn(t *testing.T, h *uitest.Host, s *scenarios.Scenario) desk {
	d := desk{h, viewer.New(t.Context(), h, viewer.Options{}), NewDraft(s)}
	h.Run(d.viewer.Start(s, uitest.Configs(t, "mehrotra")[0], viewer.AtStep(0)))
	d.open()
	return d
}

func editing(t *testing.T, text string) desk {
	return editingOn(t, uitest.NewHost(t), uitest.Scenario(t, text))
}

func (d desk) open() *uitest.Driver {
	Open(d.Host, d.viewer, d.draft)
	return d.Driver
}

const small = "max x + y\nx <= 1\ny <= 2\nx + y >= 0"

func TestTheRunFollowsTheTextAndAMistakeIsKept(t *testing.T) {
	d := editing(t, small)
	d.Shows("optimal: 3").Hides("not saved").Keys("down end").Write("0").Shows("optimal: 12", "not saved")
	d.Write(" +").Shows("✗ Line 2").Keys("esc").Shows("last good version")
	d.open().Shows("x <= 10 +").Keys("down end backspace backspace").Shows("optimal: 12").Keys("esc").Hides("last good")
}

func TestAMistakeIsUnderlinedOnALineOfItsOwn(t *testing.T) {
	f := editing(t, small).Keys("end").Write("*y").Frame()
	f.ShowsAt(" 1 max x + y*y", 2, 1).ShowsAt("^~~ ", 13, 2).ShowsAt(" 2 x <= 1", 2, 3).ShowsIn("^", figure.Bad)
}

func TestTheChosenMethodStaysUnlessTheTextAsksForAnother(t *testing.T) {
	d := editing(t, small)
	d.Paste("# A note\n")
	uitest.Equal(t, "after a comment", d.viewer.Config().String(), "mehrotra")
	d.Paste("method centers\n")
	uitest.Equal(t, "after a method", d.viewer.Config().String(), "centers")
}

func TestASlowCompilationCannotOvertakeALaterOne(t *testing.T) {
	d := editing(t, small)
	d.Lag().Keys("down end").Write("+")
	early := d.Top().(*editor).recompile()().(ui.Job)()
	d.Write("1").Shows("optimal: 3").Finish().Shows("optimal: 4").Send(early).Shows("optimal: 4")
}

func TestTheStatusTellsOfComputingAndWarnings(t *testing.T) {
	s := uitest.Scenario(t, small)
	d := editingOn(t, uitest.NewHost(t).Slowly(), s)
	d.Frame().ShowsAt("│ computing…", 0, 21).ShowsAt("│────", 0, 20)
	d.Work(1).Frame().ShowsAt("│ computing…", 0, 21)
	s.Warnings = []string{"a doubt"}
	d.Frame().ShowsIn("a doubt", figure.Warning)
}

func TestTypingReplacesOnlyTheUntouchedSample(t *testing.T) {
	editing(t, Sample).Shows("Type to replace").Write("min x; x >= 2").Hides("maximize").Shows("optimal")
	editing(t, Sample).Paste("min x; x >= 2").Hides("maximize").Keys("ctrl+z").Shows("maximize 3x")
	editing(t, Sample).Keys("down").Hides("Type to replace").Write("#").Shows("#maximize")
	editing(t, small).Write("#").Shows("#max x")
}

func TestUndoTakesBackChangesWithTheirCursor(t *testing.T) {
	d := editing(t, small)
	d.Keys("ctrl+z down right").Write("ab").Keys("left ctrl+z").Shows("xa <= 1").Keys("ctrl+z").Hides("not saved")
	d.Write("_").Shows("x_ <= 1")

	d = editing(t, small)
	d.Lag().Write(strings.Repeat("#", 205)).Keys(strings.Repeat("ctrl+z ", 205)).Keys("home").Shows("1 ####max")
}

func TestTextsBeyondTheLimitsAreRefused(t *testing.T) {
	h := uitest.NewHost(t)
	h.Allowed = limits.Student()
	of := func(count int, text string) *scenarios.Scenario {
		return &scenarios.Scenario{Source: strings.Repeat(text, count)}
	}
	for size, want := range map[int]bool{0: false, 8000: true, 8001: false} {
		uitest.Equal(t, fmt.Sprint(size, " bytes"), Admits(h, of(size, "x")), want)
	}
	h.Shows("up to 8 kB")
	uitest.Equal(t, "many lines", Admits(uitest.NewHost(t), of(20_000, "\n")), true)

	d := editingOn(t, h, uitest.Scenario(t, small))
	d.Paste(strings.Repeat("#", 8001-len(small))).Shows("too long to add: the editor holds 8 kB").Hides("##")
	var many strings.Builder
	for i := range 61 {
		fmt.Fprintf(&many, "v%d >= 0;", i)
	}
	d.Keys("x backspace").Paste(many.String()).Shows("✗ Line 1: in a class a problem may have 60 variables")
	d.Keys("ctrl+z ctrl+s").Shows("sent to your clipboard")
	uitest.Equal(t, "clipboard", d.Clipboard, small)
}

func TestSavingAsksBeforeItReplacesAnotherFile(t *testing.T) {
	t.Chdir(t.TempDir())
	d := editing(t, small+"\n\n")
	d.Write("#\n").Keys("ctrl+s").Shows("› test.dikin").Keys("ctrl+u enter").Shows("the file needs a name")
	d.Write("no/folder").Keys("enter").Shows("Save as", "✗").Hides("Saved")
	d.Keys("ctrl+u").Write("mine").Keys("enter").Shows("✓ Saved mine.dikin").Hides("not saved")
	d.Keys("backspace ctrl+s").Shows("› mine.dikin").Keys("enter").Shows("✓ Saved")
	saved, err := os.ReadFile("mine.dikin")
	if err != nil || string(saved) != "#"+small+"\n" {
		t.Errorf("saved %q, %v", saved, err)
	}
	other := editing(t, small).Keys("ctrl+s ctrl+u").Write("mine.dikin").Keys("enter").Shows("already exists")
	other.Keys("enter").Shows("✓ Saved mine.dikin")
}

func TestACompressedFileIsNotSavedOverItself(t *testing.T) {
	s := uitest.Scenario(t, small)
	s.Name, s.Path = "big.dikin.gz", "data/big.dikin.GZ"
	d := editingOn(t, uitest.NewHost(t), s)
	d.Write(" ").Keys("ctrl+s").Shows("› big.dikin ")
	uitest.Equal(t, "the edited problem's path", d.viewer.Scenario().Path, s.Path)
}

func TestThePictureTakesHalfWhereItFits(t *testing.T) {
	d := editing(t, small)
	d.Resize(120, 24).Frame().HasBox("test", 0, 0, 60, 23).HasBox("maximize", 60, 0, 60, 23)
	d.Resize(68, 24).Frame().HasBox("maximize", 44, 0, 24, 23)
	d.Resize(67, 24).Hides("maximize")
}

func TestTheViewFollowsTheCursor(t *testing.T) {
	long := "# " + strings.Repeat("-", 50) + "0123456789"
	d := editing(t, small+"\n"+long+strings.Repeat("\n#", 100))
	cursorIs := func(x, y int) {
		t.Helper()
		uitest.Equal(t, "the cursor", d.Frame().StyleAt(x, y).Reverse, true)
	}
	// The page has 37 columns from column 6, and 19 lines.
	d.Keys("down down down down end").Frame().ShowsAt("0123456789", 32, 5).Hides("max x")
	cursorIs(42, 5)
	d.Keys(strings.Repeat("left ", 30))
	cursorIs(14, 5)
	d.Keys("home"+strings.Repeat(" down", 20)).Frame().ShowsAt("  8 #", 2, 1).ShowsAt(" 26 #", 2, 19)
	cursorIs(6, 18)
	d.Keys(strings.Repeat("up ", 21)).Frame().ShowsAt("  4 x + y", 2, 1)
}

func TestKeywordsAndCommentsAreSetOff(t *testing.T) {
	for line, want := range map[string][3]string{
		"  Maximize x # max": {"  Maximize", " x ", "# max"},
		"subject to":         {"subject to", "", ""},
		"min x":              {"min", " x", ""},
		"minimum <= 1":       {"", "minimum <= 1", ""},
		"# min x":            {"", "", "# min x"},
	} {
		spans := highlighted(line)
		uitest.Equal(t, line, [3]string{spans[0].Text, spans[1].Text, spans[2].Text}, want)
	}
}

func TestAPasteOfManyLinesIsKeptWhole(t *testing.T) {
	text := "max x\nx >= 0\n" + strings.Repeat("#\n", 12_000) + "x <= 4"
	d := editing(t, Sample)
	d.Paste(text).Shows("12003 x <= 4", "optimal: 4")
	uitest.Equal(t, "the draft", d.draft.text, text)
}

func TestLinesEndWhateverTheTerminalSendsForThem(t *testing.T) {
	for _, keys := range []string{"enter", "ctrl+j", "enter ctrl+j"} {
		d := editing(t, Sample)
		d.Write("max").Keys("tab").Write("x").Keys(keys).Write("x <= 4").Shows("optimal: 4")
		uitest.Equal(t, keys, d.draft.text, "max    x\nx <= 4")
	}
	editing(t, Sample).Paste("max x\x1b[27;5;106~x <= 4").Shows("2 x <= 4", "optimal: 4")
}

func TestTypingIntoAFullEditorIsRefusedAloud(t *testing.T) {
	h := uitest.NewHost(t)
	h.Allowed.TextBytes = 1000
	d := editingOn(t, h, uitest.Scenario(t, small+"\n"+strings.Repeat("#", 998-len(small))))
	d.Write(" ").Hides("too long").Write("_").Shows("the editor holds 1 kB").Hides("_")
}

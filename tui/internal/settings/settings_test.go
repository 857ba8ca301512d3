package settings

import (
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// dialog is a host with one of the dialogs open, and the changes that it has made.
type dialog struct {
	*uitest.Host
	changes []string
}

func (d *dialog) changed(config algorithms.Config) tea.Cmd {
	d.changes = append(d.changes, config.String())
	return nil
}

func choosing(t *testing.T, method string) *dialog {
	d := &dialog{Host: uitest.NewHost(t)}
	ChooseMethod(d, uitest.Configs(t, method)[0], d.changed)
	return d
}

func editing(t *testing.T, method string, used ...algorithms.Constant) *dialog {
	d := &dialog{Host: uitest.NewHost(t)}
	EditParameters(d, uitest.Configs(t, method)[0], used, d.changed)
	return d
}

func TestAMethodIsChosenFromThePresentOneWithItsDefaults(t *testing.T) {
	methods := algorithms.Methods()
	for keys, want := range map[string]string{
		"enter": "long-step", "up enter": "short-step",
		"home enter": methods[0].Name, "end enter": methods[len(methods)-1].Name,
	} {
		d := choosing(t, "long-step:kappa=3")
		d.Keys(keys).Hides("Method")
		uitest.Equal(t, keys, d.changes, []string{want})
	}
	d := choosing(t, "newton")
	d.ClickOn("karmarkar")
	uitest.Equal(t, "clicked", d.changes, []string{"karmarkar"})
}

func TestTheChosenMethodIsDescribedUnderTheList(t *testing.T) {
	d := choosing(t, "mehrotra")
	method, count := uitest.Configs(t, "mehrotra")[0].Method, len(algorithms.Methods())
	f := d.Resize(100, 41).Shows("It "+method.Summary+".", "Needs "+method.Needs+".", "outside the book's theory").Frame()
	box := f.Box("Method")
	uitest.Equal(t, "the size", [2]int{box.W, box.H}, [2]int{80, count + 7})
	f.ShowsAt("It takes", box.X+2, box.Y+count+2)
}

func TestArrowsAdjustAParameter(t *testing.T) {
	for _, c := range []struct{ method, keys, want string }{
		{"long-step:kappa=8", "right", "long-step"},
		{"long-step", "left", "long-step:kappa=8"},
		{"long-step:kappa=1.4", "right", "long-step:kappa=1.5"},
		{"long-step:kappa=1.5", "left", "long-step:kappa=1.4"},
		{"long-step", "down left", "long-step:lambda=0.2"},
		{"newton", "right", "newton:rule=damped"},
		{"newton", "left", "newton:rule=full"},
		{"newton", "down down right", "newton:t=1"},
	} {
		d := editing(t, c.method)
		d.Keys(c.keys)
		uitest.Equal(t, c.method+" "+c.keys, d.changes, []string{c.want})
	}
}

func TestAnArrowBeyondTheRangeDoesNothingQuietly(t *testing.T) {
	d := editing(t, "newton:threshold=0.9")
	d.Keys("down right").Hides("✗").Shows("threshold  0.9")
	uitest.Equal(t, "changes", d.changes, nil)
}

func TestAnAutomaticParameterIsAdjustedFromWhatTheRunUsed(t *testing.T) {
	used := []algorithms.Constant{{Symbol: "ϑ", Value: 5}, {Symbol: "κ", Value: 1.08}}
	d := editing(t, "short-step", used...)
	d.Keys("down right")
	uitest.Equal(t, "changes", d.changes, []string{"short-step:kappa=1.1"})

	unknown := editing(t, "short-step")
	unknown.Keys("down right").Hides("kappa      auto", "adjust")
	uitest.Equal(t, "changes without a run", unknown.changes, nil)
}

func TestEachValidValueIsRunAsItIsTyped(t *testing.T) {
	d := editing(t, "long-step")
	d.Write("1").Shows("✗ kappa must be a number").Keys("enter").Shows("Parameters")
	d.Write("05").Hides("✗").Frame().ShowsAt("105", 15, 18).ShowsAt("0.25", 15, 19)
	uitest.Equal(t, "the value is not drawn twice", d.Frame().StyleAt(15, 18).Ink, figure.Plain)
	d.Keys("backspace backspace").Shows("✗").Keys("backspace").Hides("✗").Shows("kappa      10", "adjust")
	d.Write("x").Keys("down").Hides("✗").Write("0.2").Keys("ctrl+r enter").Hides("Parameters")
	want := []string{"long-step:kappa=105", "long-step", "long-step:lambda=0.2", "long-step"}
	uitest.Equal(t, "changes", d.changes, want)
}

func TestTheParametersStandAtTheBottomWithTheirMeaning(t *testing.T) {
	d := editing(t, "long-step")
	d.Resize(120, 30).Frame().HasBox("Parameters of long-step", 0, 23, 120, 6).ShowsAt("The factor by which", 31, 24)
	d.Shows("t rises each round. Default 10; type a number. Within the theorem:", "above 1.")
	d.Keys("down down").Shows("One of none or backtracking.")
}

func TestInASmallWindowTheChosenParameterIsTypedOverItsMeaning(t *testing.T) {
	d := editing(t, "long-step")
	d.Resize(44, 14).Keys("down").Write("0.2").Frame().ShowsAt("▸ lambda     0.2", 2, 8).ShowsAt("The", 2, 9)
}

func TestEveryMeaningIsShownToItsEndAt80By24(t *testing.T) {
	for _, method := range algorithms.Methods() {
		d := editing(t, method.Name)
		for _, p := range method.Parameters {
			spans := meaningOf(p)
			words := strings.Fields(spans[len(spans)-1].Text)
			d.Shows("▸ "+p.Name, words[len(words)-1]).Keys("down")
		}
	}
}

func TestAMethodWithoutParametersSaysSo(t *testing.T) {
	h := uitest.NewHost(t)
	EditParameters(h, algorithms.Config{Method: &algorithms.Method{Name: "bare"}}, nil, nil)
	h.Shows("bare has no parameters.")
}

package picker

import (
	"os"
	"testing"

	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/limits"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func picking(t *testing.T) *uitest.Host {
	h := uitest.NewHost(t)
	toExplore := func(s *scenarios.Scenario) ui.Request { return ui.Explore{Scenario: s} }
	h.Run(Open(t.Context(), h, ui.Pick{Then: toExplore}))
	return h
}

func picked(h *uitest.Host) string { return uitest.Requested[ui.Explore](h).Scenario.Name }

func TestThePentagonIsPreviewedAQuarterThroughItsRun(t *testing.T) {
	h := picking(t)
	h.Shows("▸ pentagon", "The standard example", " short-step ╮", "maximize x + y").Keys("enter")
	uitest.Equal(t, "picked", picked(h), "pentagon")
	preview := h.Top().(*picker).preview
	run := preview.Run()
	h.Keys("left")
	uitest.Equal(t, "the preview", []any{preview.At(), preview.Run() == run}, []any{100, true})
	h.Slowly().Keys("down esc")
	uitest.Equal(t, "computing after it is left", preview.IsComputing(), false)
}

func TestTypingFiltersAndAnExactNameComesFirst(t *testing.T) {
	h := picking(t)
	h.Write("simplex").Shows("▸ klee-minty").Hides("pentagon").Keys("ctrl+u").Write("ray").Shows("▸ ray", "pentagon")
	h.Keys("down left").Hides("▸ ray").Keys("up enter")
	uitest.Equal(t, "picked", picked(h), "ray")
}

func TestTheFirstClickPreviewsAndTheSecondOpens(t *testing.T) {
	h := picking(t)
	h.Click(60, 5).Shows("▸ pentagon").ClickOn("needle").Shows("▸ needle").Hides("The standard example")
	uitest.Equal(t, "requests", len(h.Requests), 0)
	h.ClickOn("▸ needle")
	uitest.Equal(t, "picked", picked(h), "needle")
}

func TestWhatMatchesNothingIsReadAsAFile(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("mine.dikin", []byte("min x\nx >= 1\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	picking(t).Paste("pentagno").Shows("Enter opens the file").Keys("enter").Shows(`✗ `, `did you mean "pentagon"?`)

	h := picking(t)
	h.Paste("mine.dikin").Lag().Keys("enter").Shows("Reading mine.dikin…").Finish().Hides("Reading")
	uitest.Equal(t, "picked", uitest.Requested[ui.Explore](h).Scenario.Path, "mine.dikin")
	h.Allowed = limits.Student()
	h.Keys("enter").Shows("✗ ")
	h.Allowed = limits.Own()
	h.Lag().Keys("enter esc").Finish()
	uitest.Equal(t, "requests, after a student's and an impatient one", len(h.Requests), 1)
}

func TestAWideListHasTitlesAndThePreviewHoldsStill(t *testing.T) {
	h := picking(t)
	h.Resize(104, 30).Shows("▸ pentagon   ").Hides("pentagon        The pentagon")
	f := h.Resize(105, 30).Shows("pentagon        The pentagon").Frame()
	f.HasBox("Problems", 0, 0, 42, 29).HasBox("The pentagon", 42, 0, 63, 5).HasBox("maximize", 42, 5, 63, 24)
	h.Resize(80, 30).Frame().HasBox("The pentagon", 32, 0, 48, 6)
}

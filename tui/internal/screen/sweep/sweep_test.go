package sweep

import (
	"math"
	"strings"
	"testing"
	"time"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func sweepingOn(t *testing.T, h *uitest.Host, problem, spec string) *Screen {
	t.Helper()
	w, err := compare.NewSweep(uitest.Scenario(t, problem), uitest.Configs(t, "long-step,mehrotra"), 0, spec)
	if err != nil {
		t.Fatal(err)
	}
	h.Run(Open(t.Context(), h, w))
	return h.Top().(*Screen)
}

func TestASweepFillsInAndCanBeStopped(t *testing.T) {
	h := uitest.NewHost(t).Slowly()
	sweepingOn(t, h, "pentagon", "kappa=2,10,100")
	h.Work(3).Shows("pentagon · sweep kappa=2,10,100", " ━━━━━━━━┄┄┄┄┄┄┄┄ 3 of 6 runs")
	h.Keys("esc").Finish().Shows("stopped at 3 of 6 runs").Keys("esc").Shows(uitest.Nothing)

	sweepingOn(t, h, "pentagon", "kappa=2,10,100")
	h.Shows("   6 of 6 runs", "● long-step: fewest steps, 72, at kappa = 100", "has no kappa").Hides("esc stop")
	h.Frame().ShowsIn("long-step", figure.FirstRun).ShowsIn("mehrotra", figure.FirstRun+1).ShowsAt("● long-step", 2, 20)
}

func TestTheTableStandsBesideAWideChart(t *testing.T) {
	h := uitest.NewHost(t)
	sweepingOn(t, h, "pentagon", "kappa=2,10,100")
	h.Resize(83, 24).Frame().HasBox("Newton steps against", 0, 1, 83, 18)
	f := h.Resize(84, 24).Frame().HasBox("Newton steps against", 0, 1, 56, 18).HasBox("Steps", 56, 1, 28, 18)
	f.Shows("kappa ● ◆", "10 74 6", "100 72 6")
	h.Shown.Presenting = true
	h.Hides("╭ Steps")
}

func TestAPresenterRevealsTheFindings(t *testing.T) {
	h := uitest.NewHost(t)
	h.Shown = ui.Display{Presenting: true, Concealing: true}
	sweepingOn(t, h, "pentagon", "kappa=2,10")
	h.Shows("long-step: ?", "PgDn reveal").Keys("pgdown pgup")
	uitest.Equal(t, "requests", h.Requests, []ui.Request{ui.Reveal(true), ui.Reveal(false)})
}

func TestATrialThatRunsOutOfTimeIsKeptAsCancelled(t *testing.T) {
	h := uitest.NewHost(t)
	h.Allowed.JobTime = -time.Second
	s := sweepingOn(t, h, "pentagon", "kappa=2,10")
	uitest.Equal(t, "trials", []any{len(s.sweep.Trials), s.sweep.Trials[0].Status}, []any{4, algorithms.Cancelled})
}

func TestASweepIsExportedWithItsExponents(t *testing.T) {
	notes := []string{exponentNote(0.512, 0.5), exponentNote(0.25, math.NaN()), exponentNote(math.NaN(), 1)}
	uitest.Equal(t, "notes", notes, []string{", fitted exponent 0.51 (theory 0.5)", ", fitted exponent 0.25", ""})

	h := uitest.NewHost(t)
	s := sweepingOn(t, h, "polygon", "m=4..16")
	sheet := s.Paper()
	if sheet.Heading != "polygon · sweep m=4..16" || !strings.Contains(sheet.Charts[0].Series[1].Name, "fitted") {
		t.Errorf("the sheet is %+v", sheet)
	}
	const want = "dikin compare polygon -m long-step,mehrotra --sweep=m=4..16"
	uitest.Equal(t, "command", s.Command().Written(h.Allowed), want)
	h.Run(s.Enlarge())
	uitest.Equal(t, "enlarged", uitest.Requested[ui.Sweep](h).Sweep == s.State().Sweep, true)
}

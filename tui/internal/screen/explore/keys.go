package explore

import (
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/tui/internal/screen/editor"
	"github.com/dikin/dikin/tui/internal/settings"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/viewer"
)

// Bindings implements [ui.Screen]. The keys that matter most at the moment are put first, where their hints are seen.
func (e *Explorer) Bindings() []ui.Binding {
	v := e.viewer
	all := append(slices.Concat(v.MovementKeys(), v.SolidKeys()),
		v.TabKey(),
		ui.Binding{Keys: "m", Hint: "method", Help: "choose the method", Do: ui.Effect(e.chooseMethod)},
		ui.Binding{Keys: "p", Hint: "parameters", Help: "edit the method's parameters", Do: ui.Effect(e.editParameters)},
		ui.Binding{Keys: "e", Hint: "edit", Help: "edit the problem in place, and save it", Do: ui.Command(e.edit)},
		ui.Binding{Keys: "c", Hint: "compare", Help: "compare with other methods", Do: ui.Command(e.compareWithRivals)},
	)
	if v.IsComputing() {
		all = slices.Insert(all, 0, ui.Binding{Keys: "esc", Hint: "stop", Do: ui.Effect(e.stop)})
	}
	if v.IsAboutParts() {
		all = slices.Insert(all, 1, v.IntoKey())
	} else {
		all = append(all, v.IntoKey())
	}
	run := v.Run()
	if run == nil {
		return append(all, v.LookingKeys()...)
	}
	if run.Outcome != nil && run.Outcome.Alternative != "" {
		all = slices.Insert(all, 0, e.alternativeKey(run.Outcome.Alternative))
	}
	if v.Config().Method.Faster != "" {
		all = slices.Insert(all, 2, e.fasterKey())
	}
	return slices.Concat(all, v.LookingKeys(), e.problemKeys())
}

func (e *Explorer) alternativeKey(alternative string) ui.Binding {
	switchToIt := func() tea.Cmd {
		config, _ := algorithms.ParseConfig(alternative) // An outcome names only a method that exists.
		return e.changeMethod(config)
	}
	const help = "switch to the method that copes"
	return ui.Binding{Keys: "enter", Hint: alternative, Help: help, Do: ui.Command(switchToIt)}
}

func (e *Explorer) fasterKey() ui.Binding {
	const tediousRun = 1000
	return ui.Binding{
		Keys: "!", Hint: ui.HintIf(e.viewer.Length() > tediousRun, "faster"),
		Help: "switch to the method's faster setting, or back",
		Do:   ui.Command(func() tea.Cmd { return e.changeMethod(fasterOrBack(e.viewer.Config())) }),
	}
}

// fasterOrBack gives a configuration its method's faster setting or, if it has that already, the default.
func fasterOrBack(config algorithms.Config) algorithms.Config {
	method := config.Method
	faster, _ := config.With(method.Faster) // A method declares only settings that it accepts.
	if faster.String() != config.String() {
		return faster
	}
	name, _, _ := strings.Cut(method.Faster, "=")
	at := slices.IndexFunc(method.Parameters, func(p algorithms.Parameter) bool { return p.Name == name })
	usual, _ := config.With(name + "=" + method.Parameters[at].Default)
	return usual
}

func (e *Explorer) stop() {
	e.viewer.StopComputing()
	if e.viewer.Run() == nil {
		e.host.Back()
		return
	}
	e.host.Tell(figure.Quiet, "Stopped. Esc again goes back.")
}

func (e *Explorer) chooseMethod() { settings.ChooseMethod(e.host, e.viewer.Config(), e.changeMethod) }

func (e *Explorer) changeMethod(config algorithms.Config) tea.Cmd {
	e.viewer.Pause()
	return e.viewer.Start(e.viewer.Scenario(), config, viewer.AtStep(0))
}

func (e *Explorer) editParameters() { e.viewer.EditParameters(e.changeParameters) }

// changeParameters keeps the place. After a change of kappa, the same weight is a
// more telling place than the same count of steps.
func (e *Explorer) changeParameters(config algorithms.Config) tea.Cmd {
	v := e.viewer
	now := v.Moment().Step
	changesKappa := v.Config().Value("kappa") != config.Value("kappa")
	hasWeight := now != nil && isInMainPhase(now) && now.T.Present()
	if !changesKappa || !hasWeight || !v.IsSettled() {
		return v.Restart(v.Scenario(), config)
	}
	reachesWeight := func(s *algorithms.Step) bool { return isInMainPhase(s) && s.T.Float() >= now.T.Float() }
	return v.Start(v.Scenario(), config, viewer.AtFirst(0, reachesWeight))
}

func isInMainPhase(step *algorithms.Step) bool { return record.PhaseOf(step) == facts.Main }

func (e *Explorer) edit() tea.Cmd {
	if !editor.Admits(e.host, e.viewer.Scenario()) {
		return nil
	}
	e.viewer.Pause()
	var rescued tea.Cmd
	if e.draft == nil {
		e.draft = editor.NewDraft(e.viewer.Scenario())
		rescued = e.host.Request(ui.Rescue{Unsaved: e.draft.Unsaved})
	}
	editor.Open(e.host, e.viewer, e.draft)
	return rescued
}

func (e *Explorer) compareWithRivals() tea.Cmd {
	v := e.viewer
	v.Pause()
	rivals := compare.Rivals(v.Scenario(), v.Config())
	request := ui.Compare{Scenario: v.Scenario(), Configs: rivals, Tolerance: v.Tolerance()}
	if step := v.Moment().Step; step != nil {
		request.Step = int(step.Work.Newton)
	}
	return e.host.Request(request)
}

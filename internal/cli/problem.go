package cli

import (
	"errors"
	"fmt"
	"math"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/scenarios"
)

const problemHelp = `PROBLEM is a built-in scenario's name, a file (.dikin, .lp, .mps, .qps, .dat-s, .cbf,
any of them .gz), or - for standard input.`

// runFlags are those that choose a run.
type runFlags struct {
	method, start string
	settings      []string
	tolerance     float64
	relax         bool
}

func scenarioNames() []string {
	var names []string
	for _, entry := range scenarios.Builtin() {
		names = append(names, entry.Name)
	}
	return names
}

func methodNames() []string {
	var names []string
	for _, method := range algorithms.Methods() {
		names = append(names, method.Name)
	}
	return names
}

func oneProblem(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		const advice = `"dikin list scenarios" shows the built-in ones`
		return fmt.Errorf(`a problem is needed, as in "%s pentagon"; %s`, cmd.CommandPath(), advice)
	}
	if len(args) > 1 {
		const advice = "a method follows -m, and a setting --set"
		return fmt.Errorf("one problem is taken at a time, so %q is one argument too many; %s", args[1], advice)
	}
	return nil
}

// attach adds the flags, and the completion of the problem.
func (f *runFlags) attach(cmd *cobra.Command, methodHelp string, tolerance float64) {
	flags := cmd.Flags()
	flags.StringVarP(&f.method, "method", "m", "", methodHelp)
	flags.StringArrayVar(&f.settings, "set", nil, "set a parameter, as in kappa=100; may be repeated")
	flags.StringVar(&f.start, "start", "", "the starting point, as in x=1,y=2")
	flags.Float64Var(&f.tolerance, "tol", tolerance, "the gap at which to stop")
	flags.BoolVar(&f.relax, "relax", false, "drop the integrality of a file's variables")
	complete(cmd, "method", methodNames())
	cmd.Args = oneProblem
	cmd.ValidArgsFunction = namesOrFiles(scenarioNames)
}

const ownMethod = "the method, with any settings as in long-step:kappa=100 (default: the problem's own, else long-step)"

// standardInput is the name of a problem that is piped or typed.
const standardInput = "-"

// readProblem opens a problem by its name, and passes its warnings on.
func (c *console) readProblem(name string, options ...scenarios.Option) (s *scenarios.Scenario, err error) {
	if name == standardInput {
		s, err = scenarios.Read("stdin", c.in, options...)
		c.in = nil
	} else {
		s, err = scenarios.Load(name, options...)
	}
	if err != nil {
		return nil, err
	}
	for _, warning := range s.Warnings {
		c.warn("warning: " + warning)
	}
	return s, nil
}

// load opens a problem and applies the start.
func (c *console) load(name string, f *runFlags) (*scenarios.Scenario, error) {
	if !(f.tolerance > 0) || math.IsInf(f.tolerance, 0) {
		return nil, errors.New("--tol must be a positive number, such as 1e-6")
	}
	var options []scenarios.Option
	if f.relax {
		options = append(options, scenarios.Relax)
	}
	s, err := c.readProblem(name, options...)
	if err != nil || f.start == "" {
		return s, err
	}
	x, err := s.ParseStart(f.start)
	if err != nil {
		return nil, err
	}
	moved, err := s.StartingAt(x)
	if err != nil {
		return nil, fmt.Errorf("%w; move it, or leave out --start to have one found", err)
	}
	return moved, nil
}

// config returns the method that the flags choose, or else the given one.
func (f *runFlags) config(otherwise algorithms.Config) (algorithms.Config, error) {
	if f.method == "" {
		return otherwise.With(f.settings...)
	}
	chosen, err := algorithms.ParseConfig(f.method)
	if err != nil {
		return algorithms.Config{}, err
	}
	return chosen.With(f.settings...)
}

// loadRun returns the problem and the method, for commands that default to the
// problem's own.
func (c *console) loadRun(name string, f *runFlags) (*scenarios.Scenario, algorithms.Config, error) {
	s, err := c.load(name, f)
	if err != nil {
		return nil, algorithms.Config{}, err
	}
	config, err := f.config(s.Method)
	return s, config, err
}

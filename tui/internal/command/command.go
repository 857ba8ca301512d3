// Package command writes the command line that opens a screen again.
package command

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/limits"
)

// Source is a screen that a command line can open.
type Source interface {
	Command() Line
}

// Line is a call of dikin. The zero Line opens the home screen.
type Line struct {
	Verb string
	// Scenario, if not nil, goes between the verb and the arguments.
	Scenario  *scenarios.Scenario
	Arguments []string
}

// WithLook adds the flags that give an appearance.
func (l Line) WithLook(look launch.Look) Line {
	var flags []string
	if look.Present {
		flags = append(flags, "--present")
	} else if look.Theme != "auto" && look.Theme != "" {
		flags = append(flags, "--theme="+look.Theme)
	}
	if look.Graphics != launch.Automatic && look.Graphics != "" {
		flags = append(flags, "--graphics="+look.Graphics)
	}
	if look.ASCII {
		flags = append(flags, "--ascii")
	}
	l.Arguments = slices.Concat(l.Arguments, flags)
	return l
}

// Written returns the line for a POSIX shell. It names the problem if that is as
// it was loaded, and otherwise pipes its text in. Finding out may take long.
func (l Line) Written(allowed limits.Limits) string {
	call := []string{"dikin"}
	if l.Verb != "" {
		call = append(call, l.Verb)
	}
	s := l.Scenario
	if s == nil {
		return quoted(slices.Concat(call, l.Arguments))
	}
	name := cmp.Or(s.Path, s.Name)
	flags, isAsLoaded := reopening(s, name, allowed)
	pipe := ""
	if s.Source != "" && !isAsLoaded {
		lines := strings.Split(strings.TrimSpace(s.Source), "\n")
		pipe = quoted(slices.Concat([]string{"printf", `%s\n`}, lines)) + " | "
		name = "-"
	}
	if name != "" {
		call = append(call, name)
	}
	return pipe + quoted(slices.Concat(call, l.Arguments, flags))
}

// reopening loads a scenario's name afresh. It returns the flags that bring the
// result nearest to the scenario, and whether the two then have the same text.
func reopening(s *scenarios.Scenario, name string, allowed limits.Limits) (flags []string, isSame bool) {
	origin, err := allowed.Load(name)
	isDataFile := s.Source == "" && s.Path != ""
	if err != nil && isDataFile && allowed.Files {
		// A file that is open although it is refused must have had its integers relaxed.
		flags = append(flags, "--relax")
		origin, err = scenarios.Load(name, scenarios.Relax)
	}
	if err != nil {
		return flags, false
	}
	start := s.Problem.Start
	if start != nil && !slices.Equal(origin.Problem.Start, start) {
		flags = append(flags, "--start="+Point(s.Problem.Variables, start))
		origin, err = origin.StartingAt(start)
	}
	return flags, err == nil && origin.Source == s.Source
}

// Point writes the values of variables in full, as in "x=1,y=0.5".
func Point(names []string, x []float64) string {
	parts := make([]string, len(x))
	for i, value := range x {
		parts[i] = names[i] + "=" + exactly(value)
	}
	return strings.Join(parts, ",")
}

func exactly(value float64) string { return strconv.FormatFloat(value, 'g', -1, 64) }

// RunFlags returns the flags that choose methods, and those of the other values that are not the default.
func RunFlags(configs []algorithms.Config, tolerance float64, step int, rank compare.Measure) []string {
	methods := make([]string, len(configs))
	for i, config := range configs {
		methods[i] = config.String()
	}
	flags := []string{"-m", strings.Join(methods, ",")}
	if tolerance != 0 && tolerance != algorithms.DefaultTolerance {
		flags = append(flags, "--tol="+exactly(tolerance))
	}
	if step > 0 {
		flags = append(flags, "--step="+strconv.Itoa(step))
	}
	if rank != "" {
		flags = append(flags, "--rank="+string(rank))
	}
	return flags
}

// harmless holds the characters that a shell takes as they are.
const harmless = "abcdefghijklmnopqrstuvwxyz0123456789-_=:,./+"

// quoted joins arguments for a POSIX shell, without anything that a terminal would act on.
func quoted(arguments []string) string {
	written := slices.Clone(arguments)
	for i, argument := range arguments {
		if argument == "" || strings.Trim(strings.ToLower(argument), harmless) != "" {
			written[i] = "'" + strings.ReplaceAll(argument, "'", `'\''`) + "'"
		}
	}
	return words.Safe(strings.Join(written, " "))
}

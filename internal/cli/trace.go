package cli

import (
	"bufio"
	"cmp"
	"encoding/csv"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/text/words"
)

var traceFormats = []string{"table", "csv", "jsonl"}

// tracedStep is a line of trace --format jsonl.
type tracedStep struct {
	Step           int           `json:"step"`
	Phase          string        `json:"phase"`
	X              namedValues   `json:"x"`
	Objective      *float64      `json:"objective,omitempty"`
	Decrement      *float64      `json:"decrement,omitempty"`
	Before         *float64      `json:"decrement_before,omitempty"`
	T              *float64      `json:"t,omitempty"`
	Length         *float64      `json:"length,omitempty"`
	Gap            *float64      `json:"gap,omitempty"`
	GapEstimate    *float64      `json:"gap_estimate,omitempty"`
	Potential      *float64      `json:"potential,omitempty"`
	NewtonSteps    int32         `json:"newton_steps"`
	Factorisations int32         `json:"factorisations"`
	Updates        int32         `json:"updates,omitempty"`
	Inner          int32         `json:"inner_iterations,omitempty"`
	Operations     float64       `json:"operations,omitempty"`
	Outside        bool          `json:"outside_theorem,omitempty"`
	Checks         []tracedCheck `json:"checks"`
}

type tracedCheck struct {
	Theorem string   `json:"theorem"`
	Claim   string   `json:"claim"`
	LHS     *float64 `json:"lhs"`
	RHS     *float64 `json:"rhs"`
	Verdict string   `json:"verdict"`
	Missing string   `json:"missing,omitempty"`
}

func traced(p *algorithms.Problem, s *algorithms.Step) tracedStep {
	line := tracedStep{
		s.Index, s.Stage.Phase, namedValues{p.Variables, s.X}, optional(s.Objective), optional(s.Decrement), optional(s.Before), optional(s.T),
		optional(s.Length), optional(s.Gap), optional(s.GapEstimate), optional(s.Potential),
		s.Work.Newton, s.Work.Factorisations, s.Work.Updates, s.Work.Inner, math.Round(s.Work.Operations), s.Stage.Outside, []tracedCheck{},
	}
	for _, c := range s.Checks {
		line.Checks = append(line.Checks, tracedCheck{c.Theorem, c.Text, finite(c.LHS), finite(c.RHS), c.Verdict.String(), c.Missing})
	}
	return line
}

func (c *console) trace() *cobra.Command {
	var flags runFlags
	var format string
	cmd := &cobra.Command{
		Use:     "trace PROBLEM",
		Short:   "Print every step, with its checks",
		Long:    "Print every step of a run, with its checks. Step 0 is the start.\n\n" + problemHelp,
		Example: "  dikin trace centre\n  dikin trace pentagon --format csv > steps.csv",
		RunE: func(cmd *cobra.Command, args []string) error {
			onTerminal := isTerminal(c.out)
			defer c.watch(cmd.Context(), args[0])()
			s, config, err := c.open(args[0], &flags)
			if err = cmp.Or(err, oneOf("format", format, traceFormats)); err != nil {
				return err
			}
			buffer := bufio.NewWriter(c.out)
			buffered := &console{out: buffer, look: c.look}
			if onTerminal {
				// A reader sees each step as it comes, and the status line never lands within a row.
				buffered.out = c.out
			}
			c.status.begin(config.String())
			run := &algorithms.Run{Problem: s.Problem, Config: config, Tolerance: flags.tolerance}
			for step := range run.Steps(cmd.Context()) {
				c.status.reach(step)
				if err := buffered.printStep(format, s.Problem, step); err != nil {
					return err
				}
			}
			if err := buffer.Flush(); err != nil {
				return noAnswer{fmt.Errorf("cannot write the result: %w", err)}
			}
			if end := run.Outcome(); end.Status.Definite() && end.Message != "" {
				c.warn(string(end.Status) + ": " + end.Message)
			}
			return verdictOf(run.Outcome())
		},
	}
	flags.attach(cmd, ownMethod, algorithms.DefaultTolerance)
	cmd.Flags().StringVar(&format, "format", "table", words.List(traceFormats, "or"))
	complete(cmd, "format", traceFormats)
	return cmd
}

// tableVariables is how many variables fit in the table.
const tableVariables = 4

// csvColumns come after the variables, and the first six are also those of the table.
var csvColumns = []string{"objective", "decrement", "t", "gap", "potential", "checks", "gap_estimate", "newton_steps", "factorisations", "operations"}

func (c *console) printStep(format string, p *algorithms.Problem, step *algorithms.Step) error {
	if format == "jsonl" {
		return printJSON(c, traced(p, step))
	}
	count, columns, write := len(step.X), csvColumns, func(v float64) string { return strconv.FormatFloat(v, 'g', -1, 64) }
	if format == "table" {
		count, columns, write = min(count, tableVariables), columns[:6], func(v float64) string { return words.Digits(v, 6) }
	}
	cell := func(n algorithms.Number) string {
		if !n.Present() {
			return ""
		}
		return write(n.Float())
	}
	row := []string{strconv.Itoa(step.Index), step.Stage.Phase}
	for _, v := range step.X[:count] {
		row = append(row, write(v))
	}
	row = append(row, cell(step.Objective), cell(step.Decrement), cell(step.T), cell(step.Gap), cell(step.Potential), worstVerdict(step), cell(step.GapEstimate),
		strconv.Itoa(int(step.Work.Newton)), strconv.Itoa(int(step.Work.Factorisations)), strconv.FormatFloat(step.Work.Operations, 'f', 0, 64))
	rows := [][]string{row[:2+count+len(columns)]}
	if step.Index == 0 {
		rows = [][]string{slices.Concat([]string{"step", "phase"}, variableColumns(p.Variables[:count]), columns), rows[0]}
	}
	var text strings.Builder
	if format == "csv" {
		_ = csv.NewWriter(&text).WriteAll(rows) // a Builder cannot fail
		return c.print(text.String())
	}
	for _, row := range rows {
		fmt.Fprintf(&text, "%6s  %-11s", row[0], row[1])
		for _, cell := range row[2 : len(row)-1] {
			fmt.Fprintf(&text, " %11s", cmp.Or(cell, "-"))
		}
		text.WriteString(strings.TrimRight("  "+row[len(row)-1], " ") + "\n")
	}
	return c.print(text.String())
}

// variableColumns writes x.t for a variable t, which would otherwise hide a column.
func variableColumns(names []string) []string {
	columns := make([]string, len(names))
	for i, name := range names {
		if columns[i] = words.Cell(name); name == "step" || name == "phase" || slices.Contains(csvColumns, name) {
			columns[i] = "x." + name
		}
	}
	return columns
}

func worstVerdict(step *algorithms.Step) string {
	if len(step.Checks) == 0 {
		return ""
	}
	return slices.MaxFunc(step.Checks, func(a, b algorithms.Check) int { return cmp.Compare(a.Verdict, b.Verdict) }).Verdict.String()
}

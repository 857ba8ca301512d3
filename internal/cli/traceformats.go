package cli

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/text/words"
)

// traceFormat prints one step of a run, after a heading if it is the first. The detail may be nil.
type traceFormat func(c *console, p *algorithms.Problem, step *algorithms.Step, detail *stepDetail) error

// traceFormatNames has the default first.
var traceFormatNames = []string{"table", "csv", "jsonl"}

var traceFormats = map[string]traceFormat{"table": printTableRow, "csv": printCSVRow, "jsonl": printJSONLine}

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
	tracedDetail
}

type tracedCheck struct {
	Theorem string   `json:"theorem"`
	Claim   string   `json:"claim"`
	LHS     *float64 `json:"lhs"`
	RHS     *float64 `json:"rhs"`
	Verdict string   `json:"verdict"`
	Missing string   `json:"missing,omitempty"`
}

func printJSONLine(c *console, p *algorithms.Problem, s *algorithms.Step, detail *stepDetail) error {
	line := tracedStep{
		Step:           s.Index,
		Phase:          s.Stage.Phase,
		X:              namedValues{p.Variables, s.X},
		Objective:      optional(s.Objective),
		Decrement:      optional(s.Decrement),
		Before:         optional(s.Before),
		T:              optional(s.T),
		Length:         optional(s.Length),
		Gap:            optional(s.Gap),
		GapEstimate:    optional(s.GapEstimate),
		Potential:      optional(s.Potential),
		NewtonSteps:    s.Work.Newton,
		Factorisations: s.Work.Factorisations,
		Updates:        s.Work.Updates,
		Inner:          s.Work.Inner,
		Operations:     math.Round(s.Work.Operations),
		Outside:        s.Stage.Outside,
		Checks:         []tracedCheck{},
	}
	if detail != nil {
		line.tracedDetail = detail.traced()
	}
	for _, check := range s.Checks {
		line.Checks = append(line.Checks, tracedCheck{
			Theorem: check.Theorem,
			Claim:   check.Text,
			LHS:     finite(check.LHS),
			RHS:     finite(check.RHS),
			Verdict: check.Verdict.String(),
			Missing: check.Missing,
		})
	}
	return printJSON(c, line)
}

// A table and a CSV file share the leading columns, then the variables, then the
// measured columns. The file has more after them.
var (
	leadingColumns  = []string{"step", "phase"}
	measuredColumns = []string{"objective", "decrement", "t", "gap", "potential", "checks"}
	csvColumns      = []string{"gap_estimate", "newton_steps", "factorisations", "operations"}
)

// sharedHeading writes x.t for a variable t, which would otherwise hide a column.
func sharedHeading(variables []string, further ...string) []string {
	taken := slices.Concat(leadingColumns, measuredColumns, csvColumns, further)
	heading := slices.Clone(leadingColumns)
	for _, name := range variables {
		if slices.Contains(taken, name) {
			name = "x." + name
		}
		heading = append(heading, words.Cell(name))
	}
	return append(heading, measuredColumns...)
}

// numberFormat writes the numbers of a row.
type numberFormat func(float64) string

// cell is empty for a number that is absent.
func (write numberFormat) cell(n algorithms.Number) string {
	if !n.Present() {
		return ""
	}
	return write(n.Float())
}

// sharedCells has the first so many variables.
func (write numberFormat) sharedCells(step *algorithms.Step, variables int) []string {
	row := []string{strconv.Itoa(step.Index), step.Stage.Phase}
	for _, value := range step.X[:variables] {
		row = append(row, write(value))
	}
	for _, n := range []algorithms.Number{step.Objective, step.Decrement, step.T, step.Gap, step.Potential} {
		row = append(row, write.cell(n))
	}
	return append(row, worstVerdict(step))
}

func worstVerdict(step *algorithms.Step) string {
	if len(step.Checks) == 0 {
		return ""
	}
	worst := slices.MaxFunc(step.Checks, func(a, b algorithms.Check) int { return cmp.Compare(a.Verdict, b.Verdict) })
	return worst.Verdict.String()
}

func printCSVRow(c *console, p *algorithms.Problem, step *algorithms.Step, detail *stepDetail) error {
	var rows [][]string
	further, cells, err := detail.columns(c)
	if err != nil {
		return err
	}
	if step.Index == 0 {
		rows = append(rows, slices.Concat(sharedHeading(p.Variables[:len(step.X)], further...), csvColumns, further))
	}
	inFull := numberFormat(func(v float64) string { return strconv.FormatFloat(v, 'g', -1, 64) })
	row := append(inFull.sharedCells(step, len(step.X)),
		inFull.cell(step.GapEstimate),
		strconv.Itoa(int(step.Work.Newton)),
		strconv.Itoa(int(step.Work.Factorisations)),
		strconv.FormatFloat(step.Work.Operations, 'f', 0, 64))
	var text strings.Builder
	_ = csv.NewWriter(&text).WriteAll(append(rows, append(row, cells...))) // A Builder cannot fail.
	return c.print(text.String())
}

// This many variables fit in the table, with this many digits.
const tableVariables, tableDigits = 4, 6

func printTableRow(c *console, p *algorithms.Problem, step *algorithms.Step, detail *stepDetail) error {
	variables := min(len(step.X), tableVariables)
	heading := ""
	if step.Index == 0 {
		heading = tableLine(sharedHeading(p.Variables[:variables]))
	}
	short := numberFormat(func(v float64) string { return words.Digits(v, tableDigits) })
	return c.print(heading + tableLine(short.sharedCells(step, variables)) + detail.text(short))
}

// tableLine has fixed widths, since the later rows are not yet known.
func tableLine(cells []string) string {
	step, phase := cells[0], cells[1]
	numbers, verdict := cells[2:len(cells)-1], cells[len(cells)-1]
	var line strings.Builder
	fmt.Fprintf(&line, "%6s  %-11s", step, phase)
	for _, number := range numbers {
		fmt.Fprintf(&line, " %11s", cmp.Or(number, "-"))
	}
	if verdict != "" {
		line.WriteString("  " + verdict)
	}
	return line.String() + "\n"
}

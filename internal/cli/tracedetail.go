package cli

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/facts"
	pseudocode "github.com/dikin/dikin/internal/run/listing"
)

// stepDetail is what trace --detail adds to a step.
type stepDetail struct {
	pseudocode.Detail
	// opensStage reports that the step before had other lines, or other symbols in them.
	opensStage bool
}

func newStepDetail(before, step *algorithms.Step) *stepDetail {
	detail := &stepDetail{Detail: pseudocode.DetailOf(before, step), opensStage: before == nil}
	if before != nil {
		last := pseudocode.Outline(before)
		isRestart := step.Stage != before.Stage && step.Stage.Phase == string(facts.Restart)
		detail.opensStage = isRestart || last.Title != detail.Title || !slices.Equal(last.Given, detail.Given)
	}
	return detail
}

// tracedDetail is the part of a JSON line that --detail adds.
type tracedDetail struct {
	Gradient  jsonVector     `json:"gradient,omitempty"`
	Hessian   []jsonVector   `json:"hessian,omitempty"`
	Direction jsonVector     `json:"direction,omitempty"`
	Listing   *tracedListing `json:"listing,omitempty"`
}

// tracedListing has Given and Data only at the first step of a stage, since they can be long.
type tracedListing struct {
	Title string       `json:"title"`
	Given []string     `json:"given,omitempty"`
	Data  tracedValues `json:"data,omitempty"`
	Lines []tracedLine `json:"lines"`
}

type tracedLine struct {
	Code   string       `json:"code"`
	Depth  int          `json:"depth,omitempty"`
	Ran    bool         `json:"ran"`
	Values tracedValues `json:"values,omitempty"`
}

func (d *stepDetail) traced() tracedDetail {
	lines := &tracedListing{Title: d.Title, Lines: []tracedLine{}}
	if d.opensStage {
		lines.Given, lines.Data = d.Given, d.Data
	}
	for _, line := range d.Lines {
		lines.Lines = append(lines.Lines, tracedLine{line.Code, line.Depth, line.Ran, line.Values})
	}
	traced := tracedDetail{Gradient: d.Gradient, Direction: d.Direction, Listing: lines}
	for i := range d.Gradient {
		traced.Hessian = append(traced.Hessian, d.Hessian.RawRowView(i))
	}
	return traced
}

// tracedValues is a JSON object that keeps its order.
type tracedValues []pseudocode.Value

// tracedSummary stands for a matrix that is too large to write out.
type tracedSummary struct {
	Rows     int      `json:"rows"`
	Columns  int      `json:"columns"`
	Nonzeros int      `json:"nonzeros"`
	Norm     *float64 `json:"norm"`
}

// MarshalJSON implements [json.Marshaler].
func (values tracedValues) MarshalJSON() ([]byte, error) {
	var members [][]byte
	for _, v := range values {
		name, err := quoted(v.Name)
		if err != nil {
			return nil, err
		}
		value, err := marshalValue(v)
		if err != nil {
			return nil, err
		}
		members = append(members, slices.Concat(name, []byte(":"), value))
	}
	return slices.Concat([]byte("{"), bytes.Join(members, []byte(",")), []byte("}")), nil
}

func marshalValue(v pseudocode.Value) ([]byte, error) {
	switch m := v.Matrix; {
	case m == nil && v.Vector == nil:
		return appendNumber(nil, v.Number.Float()), nil
	case m == nil:
		return jsonVector(v.Vector).MarshalJSON()
	case m.Entries == nil:
		return marshal(tracedSummary{m.Rows, m.Columns, m.Nonzeros, finite(m.Norm)})
	default:
		return marshal(slices.Collect(slices.Chunk(jsonVector(m.Entries), m.Columns)))
	}
}

// columns returns the names and the cells that a CSV file gains, which hold JSON. A nil detail has none.
func (d *stepDetail) columns(c *console) (names, cells []string, err error) {
	if d == nil {
		return nil, nil, nil
	}
	traced := d.traced()
	gradient, gradientErr := jsonCell(c, traced.Gradient)
	hessian, hessianErr := jsonCell(c, traced.Hessian)
	direction, directionErr := jsonCell(c, traced.Direction)
	lines, linesErr := jsonCell(c, traced.Listing)
	err = cmp.Or(gradientErr, hessianErr, directionErr, linesErr)
	return []string{"gradient", "hessian", "direction", "listing"}, []string{gradient, hessian, direction, lines}, err
}

// jsonCell is empty for a value that is absent.
func jsonCell[T any](c *console, value T) (string, error) {
	text, err := jsonText(c, value)
	text = strings.TrimSpace(text)
	if text == "null" {
		return "", err
	}
	return text, err
}

// text writes the lines that ran, to stand below a row of the table. A nil detail has none.
func (d *stepDetail) text(write numberFormat) string {
	const margin, codeWidth = "        ", 36
	if d == nil {
		return ""
	}
	var rows []string
	if d.opensStage {
		rows = slices.Concat([]string{d.Title + ":"}, d.Given, write.values(d.Data))
	}
	for _, line := range d.Lines {
		if line.Ran {
			code := strings.Repeat("  ", line.Depth) + line.Code
			rows = append(rows, fmt.Sprintf("  %-*s %s", codeWidth, code, strings.Join(write.values(line.Values), "  ")))
		}
	}
	if d.Direction != nil {
		rows = append(rows, "  "+write.values([]pseudocode.Value{{Name: "direction", Vector: d.Direction}})[0])
	}
	var text strings.Builder
	for _, row := range rows {
		text.WriteString(margin + strings.TrimRight(row, " ") + "\n")
	}
	return text.String()
}

// mostShown is the most entries of a vector, and the most rows and columns of a matrix, that a table shows.
const mostShown = 6

// values writes each as "name = value".
func (write numberFormat) values(values []pseudocode.Value) []string {
	var texts []string
	for _, v := range values {
		texts = append(texts, v.Name+" = "+write.value(v))
	}
	return texts
}

func (write numberFormat) value(v pseudocode.Value) string {
	switch m := v.Matrix; {
	case m != nil && max(m.Rows, m.Columns) > mostShown:
		return fmt.Sprintf("%d×%d, norm %s", m.Rows, m.Columns, write(m.Norm))
	case m != nil:
		var rows []string
		for row := range slices.Chunk(m.Entries, m.Columns) {
			rows = append(rows, write.list(row))
		}
		return "[" + strings.Join(rows, "; ") + "]"
	case len(v.Vector) > mostShown:
		return "(" + write.list(v.Vector[:mostShown]) + ", …)"
	case v.Vector != nil:
		return "(" + write.list(v.Vector) + ")"
	case v.Was.Present():
		return write(v.Was.Float()) + " → " + write(v.Number.Float())
	default:
		return write(v.Number.Float())
	}
}

func (write numberFormat) list(numbers []float64) string {
	var texts []string
	for _, v := range numbers {
		texts = append(texts, write(v))
	}
	return strings.Join(texts, ", ")
}

package cli

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"charm.land/lipgloss/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/linalg"
)

// optional is a number that JSON leaves out when it is absent.
func optional(n algorithms.Number) *float64 { return finite(n.Float()) }

func finite(v float64) *float64 {
	if !linalg.Finite(v) {
		return nil
	}
	return &v
}

// namedValues is a JSON object that keeps its order.
type namedValues struct {
	names  []string
	values []float64
}

// IsZero lets omitzero leave out what is absent.
func (n namedValues) IsZero() bool { return n.values == nil }

// MarshalJSON implements [json.Marshaler].
func (n namedValues) MarshalJSON() ([]byte, error) {
	const usualMember = 48
	out := append(make([]byte, 0, usualMember*len(n.values)), '{')
	for i, v := range n.values {
		if i > 0 {
			out = append(out, ',')
		}
		name, err := quoted(n.names[i])
		if err != nil {
			return nil, err
		}
		out = append(append(out, name...), ':')
		if math.IsNaN(v) || math.IsInf(v, 0) {
			out = append(out, "null"...)
		} else {
			out = strconv.AppendFloat(out, v, 'g', -1, 64)
		}
	}
	return append(out, '}'), nil
}

// quoted returns a JSON string. Most names need no escapes, and a large problem has many.
func quoted(name string) ([]byte, error) {
	needsEscape := func(r rune) bool { return r < ' ' || r > '~' || r == '"' || r == '\\' }
	if !strings.ContainsFunc(name, needsEscape) {
		return []byte(`"` + name + `"`), nil
	}
	text, err := marshal(name)
	return bytes.TrimSpace(text), err
}

func marshal[T any](value T) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return nil, noAnswer{fmt.Errorf("cannot write JSON: %w", err)}
	}
	return out.Bytes(), nil
}

// printJSON writes one line. With --ascii it escapes, so that names survive.
func printJSON[T any](c *console, value T) error {
	data, err := marshal(value)
	if err != nil {
		return err
	}
	if c.look.ASCII {
		var escaped []byte
		for _, unit := range utf16.Encode([]rune(string(data))) {
			if unit < 0x80 {
				escaped = append(escaped, byte(unit))
			} else {
				escaped = fmt.Appendf(escaped, `\u%04x`, unit)
			}
		}
		data = escaped
	}
	return c.print(string(data))
}

// table aligns rows in columns, two spaces apart.
func (c *console) table(rows [][]string) string {
	var widths []int
	for _, row := range rows {
		for i := range row {
			if row[i] = c.plain(row[i]); i == len(widths) {
				widths = append(widths, 0)
			}
			if i < len(row)-1 {
				widths[i] = max(widths[i], width(row[i]))
			}
		}
	}
	var out strings.Builder
	for _, row := range rows {
		padding := 0
		for i, cell := range row {
			if cell != "" {
				out.WriteString(strings.Repeat(" ", padding))
				out.WriteString(cell)
				padding = 0
			}
			padding += max(0, widths[i]+2-width(cell))
		}
		out.WriteByte('\n')
	}
	return out.String()
}

func width(text string) int {
	if utf8.RuneCountInString(text) == len(text) {
		return len(text)
	}
	return lipgloss.Width(text)
}

func labels(p *algorithms.Problem) []string {
	names := make([]string, len(p.Constraints))
	for i, constraint := range p.Constraints {
		names[i] = constraint.Label
	}
	return names
}

// verdictOf turns an outcome without an answer into the command's error.
func verdictOf(end algorithms.Outcome) error {
	if end.Status.Definite() {
		return nil
	}
	return noAnswer{fmt.Errorf("%s: %s", end.Status, end.Message)}
}

package cli

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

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
	const usualMember = 48 // This is about the bytes of a name and a number in full.
	out := append(make([]byte, 0, usualMember*len(n.values)), '{')
	for i, v := range n.values {
		if i > 0 {
			out = append(out, ',')
		}
		name, err := quoted(n.names[i])
		if err != nil {
			return nil, err
		}
		out = append(out, name...)
		out = append(out, ':')
		out = appendNumber(out, v)
	}
	return append(out, '}'), nil
}

// appendNumber writes null for a number that JSON does not have.
func appendNumber(out []byte, v float64) []byte {
	if !linalg.Finite(v) {
		return append(out, "null"...)
	}
	return strconv.AppendFloat(out, v, 'g', -1, 64)
}

// jsonVector is an array that may hold such numbers.
type jsonVector []float64

// MarshalJSON implements [json.Marshaler].
func (v jsonVector) MarshalJSON() ([]byte, error) {
	if v == nil {
		return []byte("null"), nil
	}
	out := []byte{'['}
	for i, entry := range v {
		if i > 0 {
			out = append(out, ',')
		}
		out = appendNumber(out, entry)
	}
	return append(out, ']'), nil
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

// printJSON writes one line.
func printJSON[T any](c *console, value T) error {
	text, err := jsonText(c, value)
	if err != nil {
		return err
	}
	return c.print(text)
}

// jsonText returns one line. With --ascii it escapes, so that names survive.
func jsonText[T any](c *console, value T) (string, error) {
	data, err := marshal(value)
	if c.isASCII() {
		return escapedToASCII(string(data)), err
	}
	return string(data), err
}

// escapedToASCII writes all else in a JSON text as \u escapes, which count in UTF-16.
func escapedToASCII(text string) string {
	var escaped []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		if unit < utf8.RuneSelf {
			escaped = append(escaped, byte(unit))
		} else {
			escaped = fmt.Appendf(escaped, `\u%04x`, unit)
		}
	}
	return string(escaped)
}

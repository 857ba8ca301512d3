package algorithms

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms/internal/message"
)

// Config is a method with its settings.
type Config struct {
	Method *Method
	values []string // by parameter; empty for the default
}

// ParseConfig reads a method's name and any settings after it, as in
// "long-step:kappa=100:search=backtracking".
func ParseConfig(text string) (Config, error) {
	parts := strings.Split(text, ":")
	name := strings.ToLower(strings.TrimSpace(parts[0]))
	var names []string
	for _, declaration := range declarations {
		if declaration.Name == name {
			return Config{Method: declaration.offered()}.With(parts[1:]...)
		}
		names = append(names, declaration.Name)
	}
	return Config{}, message.NoSuchMethod(name, names)
}

// declaration returns the method as it was declared, whatever has been done to the copy.
func (c Config) declaration() *Method { return cmp.Or(c.Method.original, c.Method) }

// With returns the config with further settings, each of the form "name=value".
func (c Config) With(settings ...string) (Config, error) {
	method := c.declaration()
	values := make([]string, len(method.Parameters))
	copy(values, c.values)
	for _, setting := range settings {
		name, value, hasValue := strings.Cut(strings.ToLower(setting), "=")
		at, err := method.find(strings.TrimSpace(name))
		if err != nil {
			return c, err
		}
		parameter := method.Parameters[at]
		if !hasValue {
			return c, message.NoValue(setting, parameter.Name, parameter.Default)
		}
		values[at], err = parameter.read(strings.TrimSpace(value))
		if err != nil {
			return c, err
		}
	}
	return Config{c.Method, values}, nil
}

// find returns the place of a parameter.
func (m *Method) find(name string) (int, error) {
	var names []string
	for at, parameter := range m.Parameters {
		if parameter.Name == name {
			return at, nil
		}
		names = append(names, parameter.Name)
	}
	return 0, message.NoSuchParameter(m.Name, name, names)
}

// Value returns the setting of a parameter, or "" if the method has no such parameter.
func (c Config) Value(name string) string {
	for at, parameter := range c.declaration().Parameters {
		if parameter.Name == name {
			return cmp.Or(c.setting(at), parameter.Default)
		}
	}
	return ""
}

// setting returns the value given for the parameter in a place, or "" for its default.
func (c Config) setting(at int) string {
	if at >= len(c.values) {
		return ""
	}
	return c.values[at]
}

// number returns a numeric setting that is never "auto".
func (c Config) number(name string) float64 { return c.numberOr(name, 0) }

// numberOr returns a numeric setting, or otherwise if it is "auto".
func (c Config) numberOr(name string, otherwise float64) float64 {
	v, err := strconv.ParseFloat(c.Value(name), 64)
	if err != nil {
		return otherwise
	}
	return v
}

// String is the text that ParseConfig reads, without the defaults.
func (c Config) String() string {
	method := c.declaration()
	parts := []string{method.Name}
	for at, parameter := range method.Parameters {
		if value := c.setting(at); value != "" {
			parts = append(parts, parameter.Name+"="+value)
		}
	}
	return strings.Join(parts, ":")
}

package uitest

import (
	"reflect"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/compare"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Scenario returns a built-in problem by its name or, given a text with spaces, the problem that this states.
func Scenario(t testing.TB, source string) *scenarios.Scenario {
	t.Helper()
	s, err := scenarios.Load(source, scenarios.BuiltinOnly)
	if strings.Contains(source, " ") {
		s, err = scenarios.Parse("test", source)
	}
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// Configs reads methods with commas between them.
func Configs(t testing.TB, methods string) []algorithms.Config {
	t.Helper()
	configs, err := compare.ParseConfigs(methods)
	if err != nil {
		t.Fatal(err)
	}
	return configs
}

// Explore is the request for a step of a [Scenario], under its own method if none is given.
func Explore(t testing.TB, source, method string, step int) ui.Explore {
	t.Helper()
	s := Scenario(t, source)
	request := ui.Explore{Scenario: s, Config: s.Method, Step: step}
	if method == "" {
		return request
	}
	config, err := algorithms.ParseConfig(method)
	if err != nil {
		t.Fatal(err)
	}
	request.Config = config
	return request
}

// Run computes the whole run of a [Scenario], under its own method if none is given.
func Run(t testing.TB, source, method string) *record.Run {
	t.Helper()
	request := Explore(t, source, method, 0)
	return record.Whole(t.Context(), request.Scenario, request.Config, 0)
}

// Equal requires that two values are deeply equal.
func Equal[T any](t testing.TB, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %#v, want %#v", what, got, want)
	}
}

package course

import (
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"github.com/dikin/dikin/internal/text/words"
)

var (
	yamlLine     = pattern(`line (\d+): (.*)`)
	unknownField = pattern(`^field (.*) not found in type course\.(\w+)`)
	yamlKey      = pattern(`^[\s-]*[A-Za-z]+:( |$)`)
)

// keysByType has the keys of each struct that a lesson's YAML fills, under the name
// by which the decoder's errors know the struct.
var keysByType = sync.OnceValue(func() map[string][]string {
	all := map[string][]string{}
	collectKeys(reflect.TypeFor[frontMatter](), all)
	collectKeys(reflect.TypeFor[show](), all)
	collectKeys(reflect.TypeFor[ask](), all)
	return all
})

// collectKeys adds the keys of a struct, and those of the structs within it.
func collectKeys(t reflect.Type, all map[string][]string) {
	if t.Kind() == reflect.Slice || t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct {
		return
	}
	var keys []string
	for field := range t.Fields() {
		if !field.IsExported() {
			continue
		}
		collectKeys(field.Type, all)
		if field.Tag.Get("yaml") == ",inline" {
			keys = append(keys, all[field.Type.Name()]...)
		} else {
			keys = append(keys, strings.ToLower(field.Name))
		}
	}
	all[t.Name()] = keys
}

// decode reads the lines from first up to end as YAML, with keys in any letter case.
func decode[T frontMatter | show | ask](r *reader, first, end int, into *T) error {
	// Blank lines in front make the decoder count lines as the lesson does.
	var source strings.Builder
	source.WriteString(strings.Repeat("\n", first))
	for _, line := range r.lines[first:end] {
		source.WriteString(yamlKey().ReplaceAllStringFunc(cleanLine(line), lowerIfKey) + "\n")
	}
	decoder := yaml.NewDecoder(strings.NewReader(source.String()))
	decoder.KnownFields(true)
	err := decoder.Decode(into)
	if err == nil || errors.Is(err, io.EOF) {
		return nil
	}
	line := first + 1
	complaint := strings.TrimPrefix(err.Error(), "yaml: ")
	if found := yamlLine().FindStringSubmatch(complaint); found != nil {
		line, _ = strconv.Atoi(found[1])
		complaint = found[2]
	}
	if !errors.Is(err, errNotSingle) {
		complaint = forAuthors(complaint)
	}
	return r.mistake(max(line, first), complaint)
}

// cleanLine spells out tabs, and removes what could steer a terminal.
func cleanLine(line string) string { return words.Safe(strings.ReplaceAll(line, "\t", "    ")) }

// forAuthors rewords a complaint of the decoder for someone who knows no Go.
func forAuthors(complaint string) string {
	if found := unknownField().FindStringSubmatch(complaint); found != nil {
		key, known := found[1], keysByType()[found[2]]
		advice := words.Suggest(key, known, "the keys are "+words.List(known, "and"))
		return fmt.Sprintf("there is no key %q here; %s", key, advice)
	}
	if rest, is := strings.CutPrefix(complaint, "cannot unmarshal "); is {
		_, goType, _ := strings.Cut(rest, " into ")
		return "this is the wrong kind of value; write " + writtenAs(goType)
	}
	return "this is not valid YAML (" + complaint + `); put a text in quotes if it holds ": "`
}

func writtenAs(goType string) string {
	switch {
	case goType == "int":
		return "a whole number alone"
	case strings.HasPrefix(goType, "[]"):
		return `a list, with each item on a line of its own after "  - "`
	default:
		return `lines of the form "key: value"`
	}
}

// lowerIfKey leaves alone what only looks like a key, in a text of several lines.
func lowerIfKey(start string) string {
	name := strings.ToLower(strings.Trim(start, " -:"))
	for _, keys := range keysByType() {
		if slices.Contains(keys, name) {
			return strings.ToLower(start)
		}
	}
	return start
}

package course

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/dikin/dikin/internal/text/words"
)

var (
	yamlLine     = pattern(`line (\d+): (.*)`)
	unknownField = pattern(`^field (.*) not found in type course\.(\w+)`)
	yamlKey      = pattern(`^[\s-]*[A-Za-z]+:( |$)`)
	fieldNames   = map[string]string{
		"frontMatter": "format title goal minutes part", "choice": "text when why", "slip": "value why",
		"ask":  "question choices answer within slips vary goal then hints solution",
		"show": "problem method compare sweep start costs tol step pane chart theorem camera zoom panel layers watch workshop rules probe rank inner check",
	}
)

// decode reads some lines as YAML, with keys in any letter case.
func decode[T frontMatter | show | ask](r *reader, first, end int, into *T) error {
	var source strings.Builder
	source.WriteString(strings.Repeat("\n", first))
	for _, line := range r.lines[first:end] {
		line = words.Safe(strings.ReplaceAll(line, "\t", "    "))
		source.WriteString(yamlKey().ReplaceAllStringFunc(line, lowerIfKey) + "\n")
	}
	decoder := yaml.NewDecoder(strings.NewReader(source.String()))
	decoder.KnownFields(true)
	err := decoder.Decode(into)
	if err == nil || errors.Is(err, io.EOF) {
		return nil
	}
	line, cause := first+1, strings.TrimPrefix(err.Error(), "yaml: ")
	if found := yamlLine().FindStringSubmatch(cause); found != nil {
		line, _ = strconv.Atoi(found[1])
		cause = found[2]
	}
	if found := unknownField().FindStringSubmatch(cause); found != nil {
		known := strings.Fields(fieldNames[found[2]])
		cause = fmt.Sprintf("there is no key %q here; %s", found[1], words.Suggest(found[1], known, "the keys are "+words.List(known, "and")))
	} else if value, is := strings.CutPrefix(cause, "cannot unmarshal "); is {
		_, wanted, _ := strings.Cut(value, " into ")
		cause = "this is the wrong kind of value; write " + writtenAs(wanted)
	} else if !strings.Contains(cause, "quotes") {
		cause = "this is not valid YAML (" + cause + `); put a text in quotes if it holds ": "`
	}
	return r.mistake(max(line, first), cause)
}

func writtenAs(goType string) string {
	if goType == "int" {
		return "a whole number alone"
	} else if strings.HasPrefix(goType, "[]") {
		return `a list, with each item on a line of its own after "  - "`
	}
	return `lines of the form "key: value"`
}

// lowerIfKey leaves alone what only looks like a key, in a text of several lines.
func lowerIfKey(start string) string {
	name := strings.ToLower(strings.Trim(start, " -:"))
	for _, names := range fieldNames {
		if slices.Contains(strings.Fields(names), name) {
			return strings.ToLower(start)
		}
	}
	return start
}

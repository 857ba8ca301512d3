package main

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/doc"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/course"
	"github.com/dikin/dikin/internal/manual"
)

// The record only grows: -update adds what is new, and never drops a line.
func TestNothingPromisedIsLost(t *testing.T) {
	t.Parallel()
	const path = "testdata/promise/surface.list"
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	promised := strings.FieldsFunc(string(file), func(r rune) bool { return r == '\n' || r == '\r' })
	offered := slices.Concat(goNames(t), flags(t), names(t), outputFields(t))
	for _, line := range promised {
		if !slices.Contains(offered, line) {
			t.Errorf("released, and now gone or changed: %s", line)
		}
	}
	for _, line := range offered {
		if !slices.Contains(promised, line) && !*manual.Update {
			t.Errorf("new, and kept for ever once recorded with -update: %s", line)
		}
	}
	if all := slices.Sorted(slices.Values(slices.Concat(promised, offered))); *manual.Update {
		if err := os.WriteFile(path, []byte(strings.Join(slices.Compact(all), "\n")+"\n"), 0o600); err != nil {
			t.Error(err)
		}
	}
}

// goNames leaves out what takes an internal type, because no other program can call it.
func goNames(t *testing.T) (lines []string) {
	t.Helper()
	internal := regexp.MustCompile(`\b(scene|drawing|launch)\.`)
	for _, name := range []string{"algorithms", "barriers", "lessons", "scenarios", "tui"} {
		paths, _ := filepath.Glob(name + "/*.go")
		positions, files := token.NewFileSet(), []*ast.File{}
		for _, path := range paths {
			file, err := parser.ParseFile(positions, path, nil, 0)
			if err != nil {
				t.Fatal(err)
			}
			files = append(files, file)
		}
		exported, err := doc.NewFromFiles(positions, files, name)
		if err != nil {
			t.Fatal(err)
		}
		for _, line := range declarations(exported) {
			if !internal.MatchString(line) || !strings.HasPrefix(line, "func ") {
				lines = append(lines, "go "+name+" "+line)
			}
		}
	}
	return lines
}

func declarations(p *doc.Package) (lines []string) {
	functions, values := p.Funcs, slices.Concat(p.Consts, p.Vars)
	for _, t := range p.Types {
		functions, values = slices.Concat(functions, t.Funcs, t.Methods), slices.Concat(values, t.Consts, t.Vars)
		definition := t.Decl.Specs[0].(*ast.TypeSpec).Type
		record, isStruct := definition.(*ast.StructType)
		if !isStruct {
			lines = append(lines, "type "+t.Name+" "+typeText(definition))
			continue
		}
		lines = append(lines, "type "+t.Name+" struct")
		for _, field := range record.Fields.List {
			if field.Names == nil {
				lines = append(lines, "field "+t.Name+" embeds "+typeText(field.Type))
			}
			for _, name := range field.Names {
				lines = append(lines, "field "+t.Name+"."+name.Name+" "+typeText(field.Type))
			}
		}
	}
	for _, f := range functions {
		lines = append(lines, "func "+strings.TrimPrefix(f.Recv+"."+f.Name, ".")+strings.TrimPrefix(typeText(f.Decl.Type), "func"))
	}
	for _, group := range values {
		for i, spec := range group.Decl.Specs {
			if spec := spec.(*ast.ValueSpec); spec.Values != nil {
				lines = append(lines, "value "+spec.Names[0].Name+" = "+types.ExprString(spec.Values[0]))
			} else {
				lines = append(lines, fmt.Sprintf("value %s in place %d", spec.Names[0].Name, i))
			}
		}
	}
	return lines
}

// typeText blanks the names of parameters, which may change.
func typeText(e ast.Expr) string {
	ast.Inspect(e, func(node ast.Node) bool {
		if f, is := node.(*ast.FuncType); is {
			for _, list := range []*ast.FieldList{f.Params, f.Results} {
				if list == nil {
					continue
				}
				var unnamed []*ast.Field
				for _, field := range list.List {
					unnamed = append(unnamed, slices.Repeat([]*ast.Field{{Type: field.Type}}, max(1, len(field.Names)))...)
				}
				list.List = unnamed
			}
		}
		return true
	})
	return types.ExprString(e)
}

func output(t *testing.T, command string) string {
	t.Helper()
	text, err := exec.CommandContext(t.Context(), "dikin", strings.Fields(command)...).Output()
	if len(text) == 0 {
		t.Fatalf("dikin %s printed nothing: %v", command, err)
	}
	return string(text)
}

func flags(t *testing.T) (lines []string) {
	t.Helper()
	for _, command := range []string{"", "explore", "compare", "learn", "workshop", "solve", "trace", "export", "serve", "list"} {
		for _, flag := range regexp.MustCompile(`(?m)^  (?:(-\w), |    )(--[\w-]+)`).FindAllStringSubmatch(output(t, command+" --help"), -1) {
			for _, spelling := range slices.DeleteFunc(flag[1:], func(s string) bool { return s == "" }) {
				lines = append(lines, strings.TrimSpace("flag dikin "+command)+" "+spelling)
			}
		}
	}
	return lines
}

func names(t *testing.T) (lines []string) {
	t.Helper()
	for _, kind := range []string{"methods", "scenarios", "lessons", "theorems", "barriers"} {
		var listed []struct{ Name string }
		if err := json.Unmarshal([]byte(output(t, "list "+kind+" --json")), &listed); err != nil {
			t.Fatal(err)
		}
		for _, entry := range listed {
			lines = append(lines, "name "+kind+" "+entry.Name)
		}
	}
	for _, m := range algorithms.Methods() {
		for _, p := range m.Parameters {
			lines = append(lines, "setting "+m.Name+":"+p.Name)
			for _, choice := range p.Choices {
				lines = append(lines, "setting "+m.Name+":"+p.Name+"="+choice)
			}
		}
	}
	for _, quantity := range course.Quantities() {
		lines = append(lines, "quantity "+quantity[0])
	}
	return lines
}

func outputFields(t *testing.T) (lines []string) {
	t.Helper()
	for _, command := range []string{
		"solve pentagon --json", "solve empty --json", "solve unbounded --json", "solve flat -m long-step --json",
		"compare lazy -m short-step,rank-one --json", "compare polygon -m long-step --sweep m=4,8,16 --json",
		"trace corner --format jsonl", "trace inner --format jsonl --tol 1", "trace pentagon -m short-step:kappa=2 --format jsonl",
		"list methods --json", "list scenarios --json", "list lessons --json", "list theorems --json", "list barriers --json",
	} {
		// Keys that are the user's own names stand in objects of plain numbers.
		text := regexp.MustCompile(`"(x|multipliers|weights|ray)":\{[^}]*\}`).ReplaceAllString(output(t, command), `"$1":0`)
		for _, key := range regexp.MustCompile(`"(\w+)":`).FindAllStringSubmatch(text, -1) {
			lines = append(lines, "output "+command+": "+key[1])
		}
	}
	for _, command := range []string{"trace pentagon --format csv", "serve --csv --folder testdata/promise/none"} {
		header, _, _ := strings.Cut(output(t, command), "\n")
		for i, column := range strings.Split(header, ",") {
			lines = append(lines, fmt.Sprintf("output %s: column %d is %s", command, i+1, column))
		}
	}
	slices.Sort(lines)
	return slices.Compact(lines)
}

package endtoend

import (
	"fmt"
	"go/ast"
	"go/doc"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// goNames leaves out what takes an internal type, because no other program can call it.
func goNames(t *testing.T) (lines []string) {
	t.Helper()
	internal := regexp.MustCompile(`\b(facts|sketch|launch)\.`)
	for _, name := range []string{"algorithms", "barriers", "lessons", "scenarios", "tui"} {
		paths, _ := filepath.Glob(root + name + "/*.go")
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

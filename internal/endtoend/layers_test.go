package endtoend

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const module = "github.com/dikin/dikin/"

// layers lists the folders from the top down, as docs/architecture.md does. A package may
// import from its own layer and from those below it.
var layers = []string{
	"internal/tools",
	"internal/endtoend",
	"internal/cli",
	"tui",
	"internal/launch",
	"internal/teach",
	"internal/draw",
	"internal/run",
	"lessons",
	"scenarios",
	"algorithms",
	"barriers",
	"internal/math",
	"internal/text",
}

// depthOf returns the place of a folder's layer, or −1 if it is in none.
func depthOf(folder string) int {
	return slices.IndexFunc(layers, func(layer string) bool { return isWithin(folder, layer) })
}

func isWithin(folder, outer string) bool { return strings.HasPrefix(folder+"/", outer+"/") }

// sourceFile is a Go file, with its path from the project's root.
type sourceFile struct {
	path      string
	syntax    *ast.File
	positions *token.FileSet
}

func (f sourceFile) isTest() bool { return strings.HasSuffix(f.path, "_test.go") }

// imports lists the project's own packages that the file imports, by their folders.
func (f sourceFile) imports() []string {
	var folders []string
	for _, spec := range f.syntax.Imports {
		name, _ := strconv.Unquote(spec.Path.Value)
		if folder, isOwn := strings.CutPrefix(name, module); isOwn {
			folders = append(folders, folder)
		}
	}
	return folders
}

func sourceFiles(t *testing.T) []sourceFile {
	t.Helper()
	var files []sourceFile
	positions := token.NewFileSet()
	must(t, filepath.WalkDir(root, func(name string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(name) != ".go" {
			return err
		}
		syntax, err := parser.ParseFile(positions, name, nil, parser.SkipObjectResolution)
		files = append(files, sourceFile{strings.TrimPrefix(filepath.ToSlash(name), root), syntax, positions})
		return err
	}))
	return files
}

// Tests may import upwards, to get real problems and runs.
func TestImportsPointDownwards(t *testing.T) {
	t.Parallel()
	for _, file := range sourceFiles(t) {
		if file.isTest() || file.path == "main.go" {
			continue
		}
		depth := depthOf(path.Dir(file.path))
		if depth < 0 {
			t.Errorf("%s is in no layer", file.path)
		}
		for _, imported := range file.imports() {
			if depthOf(imported) < depth {
				t.Errorf("%s imports %s, which is above it", file.path, imported)
			}
		}
	}
}

func TestTheArchitecturePageListsTheLayersInTheirOrder(t *testing.T) {
	t.Parallel()
	page, err := os.ReadFile(root + "docs/architecture.md")
	must(t, err)
	_, table, _ := strings.Cut(string(page), "| layer |")
	table, _, _ = strings.Cut(table, "\n\n")
	var listed []string
	for _, row := range strings.Split(table, "\n| `")[1:] {
		layer, _, _ := strings.Cut(row, "`")
		listed = append(listed, layer)
	}
	if !slices.Equal(listed, layers) {
		t.Errorf("the page lists %v", listed)
	}
}

// A judge that cannot name the runner sees only the facts that it is handed.
func TestNoJudgeKnowsTheRunner(t *testing.T) {
	t.Parallel()
	judges := 0
	for _, file := range sourceFiles(t) {
		if path.Dir(file.path) != "algorithms" || !strings.HasSuffix(file.path, "_checks.go") {
			continue
		}
		judges++
		for node := range ast.Preorder(file.syntax) {
			if name, is := node.(*ast.Ident); is && (name.Name == "runner" || name.Name == "preparation") {
				t.Errorf("%s names the %s", file.positions.Position(name.Pos()), name.Name)
			}
		}
	}
	if judges == 0 {
		t.Error("no file of checks was found")
	}
}

// A statement before the condition of an if is there to define what the condition tests.
func TestNoEffectHidesInAnIfHeader(t *testing.T) {
	t.Parallel()
	for _, file := range sourceFiles(t) {
		for node := range ast.Preorder(file.syntax) {
			if s, is := node.(*ast.IfStmt); is && s.Init != nil && !definesWhatIsTested(s.Init, s.Cond) {
				t.Errorf("%s: put the statement on a line of its own", file.positions.Position(s.Pos()))
			}
		}
	}
}

func definesWhatIsTested(statement ast.Stmt, condition ast.Expr) bool {
	definition, is := statement.(*ast.AssignStmt)
	if !is || definition.Tok != token.DEFINE {
		return false
	}
	var defined []string
	for _, target := range definition.Lhs {
		defined = append(defined, target.(*ast.Ident).Name)
	}
	for node := range ast.Preorder(condition) {
		if name, is := node.(*ast.Ident); is && slices.Contains(defined, name.Name) {
			return true
		}
	}
	return false
}

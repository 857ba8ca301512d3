package explain

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/math/facts"
)

// Each point and ellipsoid of these tests is one number, which tells where it came from.
const iterate, dikinCentre, downhill = 70, 71, 72

// How the site's own ellipsoid and its best point are listed.
const (
	dikin     = "ellipsoid 71: Dikin r=1, stays inside"
	bestPoint = "mark [72]: ellipse's best point"
)

func at(x float64) []float64 { return []float64{x} }

func through(xs ...float64) [][]float64 {
	var points [][]float64
	for _, x := range xs {
		points = append(points, at(x))
	}
	return points
}

// about returns an ellipsoid whose row repeats its centre, to show that the two stay together.
func about(x float64) facts.Ellipsoid {
	return facts.Ellipsoid{Centre: at(x), Row: func(int) []float64 { return at(x) }}
}

func giving[T any](value T) func() T { return func() T { return value } }

// newtonFor returns a Newton step in which the direction and the function's value are t.
func newtonFor(t float64) facts.Newton {
	return facts.Newton{Direction: at(t), Function: func([]float64) float64 { return t }, ModelRadius: 0.5}
}

// site answers each question with the weight that it was asked about.
type site struct {
	dim int
	// pathless makes every search for a point of the path fail.
	pathless bool
}

func (s site) Dim() int                    { return s.dim }
func (site) Dikin() facts.Ellipsoid        { return about(dikinCentre) }
func (site) Downhill() []float64           { return at(downhill) }
func (site) Newton(t float64) facts.Newton { return newtonFor(t) }

// PathPoint fails for a tolerance that cannot be met, or whose error a picture would show.
func (s site) PathPoint(t, tolerance float64) []float64 {
	if s.pathless || tolerance <= 0 || tolerance > 0.01 {
		return nil
	}
	return at(t)
}

// shownIn lists all that a scene holds beside its sentence.
func shownIn(s Scene) []string {
	var shown []string
	addIf := func(present bool, format string, values ...any) {
		if present {
			shown = append(shown, fmt.Sprintf(format, values...))
		}
	}
	for _, e := range s.Ellipsoids {
		addIf(true, "ellipsoid %v: %s, %s", e.Centre[0], e.Label, e.Promise)
		addIf(!slices.Equal(e.Row(0), e.Centre), "with the row of ellipsoid %v", e.Row(0))
	}
	addIf(s.Direction != nil, "direction %v", s.Direction)
	if s.Function != nil {
		addIf(true, "function %v: %s", s.Function(nil), s.FunctionName)
	}
	addIf(s.ModelRadius != 0, "model radius %v", s.ModelRadius)
	for _, mark := range s.Marks {
		addIf(true, "mark %v: %s", mark.X, mark.Label)
	}
	for _, leg := range s.Legs {
		addIf(true, "leg %v: %s", leg.Points, leg.Label)
	}
	for _, level := range s.Levels {
		addIf(true, "level %v: %s", level.Value, level.Name)
	}
	addIf(s.Multipliers != nil, "multipliers %v", s.Multipliers)
	if s.Ray != nil {
		addIf(true, "ray to %v", s.Ray.Tau)
	}
	if s.Frame != nil {
		addIf(true, "frame of %d corners", len(s.Frame.Corners))
	}
	if s.Drift != nil {
		addIf(true, "drift %v", s.Drift.Drifts)
	}
	return shown
}

// aimedAt is what a scene shows when its next step heads for the weight t.
func aimedAt(t float64, more ...string) []string {
	return append([]string{
		dikin,
		fmt.Sprintf("direction [%v]", t),
		fmt.Sprintf("function %v: t·f + F", t),
		"model radius 0.5",
		fmt.Sprintf("mark [%v]: target x(t)", t),
	}, more...)
}

// example is a move with its explanation.
type example struct {
	name string
	move facts.Move
	// says is the whole text. An ellipsis stands for words, but never hides a number or a full stop.
	says  string
	shows []string
}

func (e example) check(t *testing.T, here facts.Site) {
	t.Helper()
	scene := ofFacts(at(iterate), facts.Step{Move: e.move, Here: here})
	pattern := "^" + strings.ReplaceAll(regexp.QuoteMeta(e.says), "…", "[^.0-9]*") + "$"
	if !regexp.MustCompile(pattern).MatchString(scene.Sentence) {
		t.Errorf("%s says\n%s\nwant\n%s", e.name, scene.Sentence, e.says)
	}
	if got := shownIn(scene); !slices.Equal(got, e.shows) {
		t.Errorf("%s shows\n%q\nwant\n%q", e.name, got, e.shows)
	}
}

func allExamples() []example {
	return slices.Concat(
		setUpExamples, newtonExamples, pathExamples, rayExamples, potentialExamples,
		inscribedExamples, operatorExamples, staleExamples, innerExamples, selfDualExamples,
	)
}

func TestEachMoveSaysItsNumbersAndShowsItsOwnThings(t *testing.T) {
	for _, e := range allExamples() {
		t.Run(e.name, func(t *testing.T) { e.check(t, site{dim: 2}) })
	}
}

// moveNames lists the types of package facts that embed its type move.
func moveNames(t *testing.T) []string {
	t.Helper()
	paths, err := filepath.Glob("../../math/facts/*.go")
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for node := range ast.Preorder(file) {
			if spec, isType := node.(*ast.TypeSpec); isType && embedsMove(spec) {
				names = append(names, spec.Name.Name)
			}
		}
	}
	return names
}

func embedsMove(spec *ast.TypeSpec) bool {
	structure, isStruct := spec.Type.(*ast.StructType)
	return isStruct && slices.ContainsFunc(structure.Fields.List, func(field *ast.Field) bool {
		name, isName := field.Type.(*ast.Ident)
		return isName && field.Names == nil && name.Name == "move"
	})
}

func TestEveryKindOfMoveIsExplained(t *testing.T) {
	explained := map[string]bool{}
	for _, e := range allExamples() {
		if ofFacts(at(iterate), facts.Step{Move: e.move, Here: site{}}).Sentence != "" {
			explained[reflect.TypeOf(e.move).Name()] = true
		}
	}
	declared := moveNames(t)
	for _, name := range declared {
		if !explained[name] {
			t.Errorf("facts.%s needs a sentence, and an example in these tests", name)
		}
	}
	if len(declared) < len(explained) {
		t.Errorf("of %d kinds of move, only these were found in the source: %v", len(explained), declared)
	}
}

func TestAStepWithoutFactsHasAnEmptyScene(t *testing.T) {
	example{name: "no move"}.check(t, nil)
}

func TestAnIterateWithoutABarrierHasNoEllipsoid(t *testing.T) {
	example{"no step", facts.NoStep{}, "The run ends …step.", nil}.check(t, nil)
}

func TestTheMultipliersArePassedOn(t *testing.T) {
	scene := ofFacts(at(iterate), facts.Step{Move: facts.AtRest{}, Multipliers: []float64{2, 3}})
	if !slices.Equal(scene.Multipliers, []float64{2, 3}) {
		t.Errorf("the multipliers are %v", scene.Multipliers)
	}
}

func TestTheTargetIsMarkedOnlyWhereItIsCheapAndIsFound(t *testing.T) {
	for here, want := range map[site]int{
		{dim: facts.CheapDim}:     1,
		{dim: facts.CheapDim + 1}: 0,
		{dim: 2, pathless: true}:  0,
	} {
		scene := ofFacts(at(iterate), facts.Step{Move: facts.ShortStep{T: 6, Kappa: 2}, Here: here})
		if len(scene.Marks) != want || !slices.Equal(scene.Direction, at(12)) {
			t.Errorf("%+v shows %q", here, shownIn(scene))
		}
	}
}

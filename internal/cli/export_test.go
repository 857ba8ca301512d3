package cli

import (
	"math"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/course"
)

func TestTheEndingChoosesWhatIsExported(t *testing.T) {
	inNewFolder(t, map[string]string{"box.dikin": box, "lesson.md": course.Example})
	for _, c := range []struct{ line, path, want string }{
		{"export box.dikin -m newton -o a.SVG", "a.SVG", "<svg"},
		{"export box.dikin -m newton --step 1 --pane theorem -o a.txt", "a.txt", "step 1 of"},
		{"export box.dikin -m newton --step 2 -o a.txt --force", "a.txt", "step 2 of"},
		{"export box.dikin -m newton,mehrotra -o b.txt", "b.txt", "mehrotra"},
		{"export lesson.md --seed ada --answers -o key.md", "key.md", "**Answer.** Choice 1."},
	} {
		dikin(t, "", c.line).endsWith(answered).warns("")
		if got := contentOf(t, c.path); !strings.Contains(got, c.want) {
			t.Errorf("%s: the file lacks %q:\n%s", c.line, c.want, got)
		}
	}
}

func TestASeedThatChangesNothingIsPointedOut(t *testing.T) {
	inNewFolder(t, map[string]string{"lesson.md": strings.Replace(course.Example, "vary:", "#", 1)})
	dikin(t, "", "export lesson.md -o a.md").endsWith(answered).warns("")
	dikin(t, "", "export lesson.md --seed ada -o b.md").endsWith(answered).warns("every seed gives the same sheet")
}

func TestSizesAreCellsForScreensAndCentimetresForFigures(t *testing.T) {
	usual := launch.Size{Width: 120, Height: 36}
	for _, c := range []struct {
		size, ending string
		cells        launch.Size
		points       figure.Size
	}{
		{"", ".txt", usual, figure.Size{}},
		{"40x200", ".txt", launch.Size{Width: 40, Height: 200}, figure.Size{}},
		{"500x12", ".cast", launch.Size{Width: 500, Height: 12}, figure.Size{}},
		{"25.4x5.08cm", ".pdf", usual, figure.Size{Width: 720, Height: 144}},
	} {
		f := exportFlags{size: c.size}
		err := f.readSize(c.ending)
		paperFits := isNear(f.Paper.Width, c.points.Width) && isNear(f.Paper.Height, c.points.Height)
		if err != nil || f.Size != c.cells || !paperFits {
			t.Errorf("%s: got %v and %v, %v", c.size, f.Size, f.Paper, err)
		}
	}
	for ending, sizes := range map[string]string{
		".txt": "39x20 501x20 80x11 80x201 80 80x24x1",
		".svg": "4.9x9cm 61x9cm 9x4.9cm 9x61cm 9x9 9x9cmm nanx9cm",
	} {
		for size := range strings.FieldsSeq(sizes) {
			if (&exportFlags{size: size}).readSize(ending) == nil {
				t.Errorf("%s is taken for %s", size, ending)
			}
		}
	}
}

func TestWithoutAStepTheWholeRunIsExported(t *testing.T) {
	for _, c := range []struct {
		path, given string
		step        int
		camera      string
		standsBack  bool
	}{
		{"a.svg", "", math.MaxInt32, "", true},
		{"a.cast", "", math.MaxInt32, "", false},
		{"a.svg", "camera", math.MaxInt32, "follow", false},
		{"a.svg", "camera", math.MaxInt32, "solid", true},
		{"a.svg", "step", 0, "", false},
	} {
		var f exportFlags
		f.Path, f.camera = c.path, c.camera
		f.defaultToLastStep(func(flag string) bool { return flag == c.given })
		if f.step != c.step || f.standsBack != c.standsBack {
			t.Errorf("%+v: got step %d, and standing back is %v", c, f.step, f.standsBack)
		}
	}
}

func TestSeveralMethodsASweepOrARankMakeAComparison(t *testing.T) {
	for _, c := range []struct {
		method, sweep, rank string
		compared            bool
	}{
		{"long-step", "", "", false},
		{"long-step,mehrotra", "", "", true},
		{"long-step", "kappa=2,3", "", true},
		{"long-step", "", "steps", true},
	} {
		f := exportFlags{compareFlags: compareFlags{usualFlags(), c.sweep, c.rank}}
		f.Path, f.method = "a.svg", c.method
		options, err := (&console{}).exported("lens", &f)
		if err != nil || (options.Compare != nil) != c.compared || (options.Explore != nil) == c.compared {
			t.Errorf("%+v: got %+v, %v", c, options, err)
		}
	}
}

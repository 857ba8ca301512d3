package scenarios_test

import (
	"context"
	"path"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/explain"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/scenarios"
)

// fuzz requires that a text is refused in printable words, or gives a well-formed problem
// that can be stepped through.
func fuzz(f *testing.F, endings ...string) {
	f.Helper()
	for name := range samples {
		if strings.Contains(strings.Join(endings, " "), path.Ext(name)) {
			f.Add(sample(f, name))
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		s, err := scenarios.Read("a"+endings[0], strings.NewReader(text), scenarios.Relax)
		if err != nil {
			if err.Error() != words.Safe(err.Error()) {
				t.Errorf("the message %q holds control characters", err)
			}
			return
		}
		if err := s.Problem.CheckStart(nil); strings.Contains(err.Error(), "malformed") {
			t.Errorf("the reader has let this through: %v", err)
		}
		solver, _ := algorithms.ParseConfig("mehrotra")
		for _, config := range []algorithms.Config{s.Method, solver} {
			if len(s.Problem.Variables)+len(s.Problem.Auxiliaries) > 30 {
				return
			}
			for step := range (&algorithms.Run{Problem: s.Problem, Config: config}).Steps(context.Background()) {
				explain.Of(step)
				if step.Index == 3 {
					break
				}
			}
		}
	})
}

func FuzzMPS(f *testing.F)  { fuzz(f, ".mps", ".qps") }
func FuzzLP(f *testing.F)   { fuzz(f, ".lp") }
func FuzzSDPA(f *testing.F) { fuzz(f, ".dat-s") }
func FuzzCBF(f *testing.F)  { fuzz(f, ".cbf") }

func FuzzLanguage(f *testing.F) {
	for _, entry := range scenarios.Builtin() {
		f.Add(entry.Open().Source)
	}
	fuzz(f, ".dikin")
}

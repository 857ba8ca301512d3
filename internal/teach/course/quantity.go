package course

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/internal/text/words"
)

var (
	runPrefix  = pattern(`^run([1-6])_(.+)`)
	stepPrefix = pattern(`^(next|previous|first|last|at\d{1,7})_(.+)`)
)

// errAbsent is for a name that is known, where the state has no value for it.
var errAbsent = errors.New("has no value here")

// Quantity returns the value of a name, as the author's guide lists them.
func (s *State) Quantity(name string) (float64, error) {
	value, err := s.lookUp(name)
	if errors.Is(err, errAbsent) || err == nil && !linalg.Finite(value) {
		return 0, fmt.Errorf("%s %w", name, errAbsent)
	}
	return value, err
}

func (s *State) lookUp(name string) (float64, error) {
	if s.Bench != nil {
		return s.ofBench(name)
	}
	if value, known := s.ofView(name); known {
		return value, nil
	}
	index := 0
	if found := runPrefix().FindStringSubmatch(name); found != nil {
		number, _ := strconv.Atoi(found[1])
		index, name = number-1, found[2]
	}
	if s.Sweep != nil {
		return s.ofSweep(index, name)
	}
	return s.ofRun(index, name)
}

func (s *State) ofRun(index int, name string) (float64, error) {
	if index >= len(s.Runs) {
		return 0, errAbsent
	}
	run, at := s.Runs[index], s.At[index]
	isVariable := slices.Contains(run.Problem().Variables, name)
	if found := stepPrefix().FindStringSubmatch(name); found != nil && !isVariable {
		at, name = stepAfterPrefix(found[1], at, run.Last()), found[2]
	}
	if at < 0 || at > run.Last() {
		return 0, errAbsent
	}
	return place{run, run.Steps[at]}.lookUp(name)
}

func stepAfterPrefix(prefix string, here, last int) int {
	switch prefix {
	case "next":
		return here + 1
	case "previous":
		return here - 1
	case "first":
		return 0
	case "last":
		return last
	default:
		number, _ := strconv.Atoi(strings.TrimPrefix(prefix, "at"))
		return number
	}
}

func (s *State) ofView(name string) (value float64, known bool) {
	switch name {
	case "inner":
		return float64(s.Inner), true
	case "runs":
		return float64(len(s.Runs)), true
	}
	family, member, _ := strings.Cut(name, "_")
	switch family {
	case "camera":
		return truth(picture.Cameras[s.View.Camera] == member), slices.Contains(picture.Cameras[:], member)
	case "pane":
		pane := picture.Pane(member)
		return truth(s.Pane == pane), slices.Contains(runPanes, pane)
	case "layer":
		layer, known := picture.LayerNamed(member)
		return truth(known && s.Runs != nil && s.View.Shows(layer, s.Runs[0])), known
	default:
		return 0, false
	}
}

func (s *State) ofSweep(method int, name string) (float64, error) {
	if method >= len(s.Sweep.Configs) || s.Sweep.Finished(method) == nil {
		return 0, errAbsent
	}
	trials := s.Sweep.Finished(method)
	first, last, best := trials[0], trials[len(trials)-1], s.Sweep.Best(method)
	fitted, theory := s.Sweep.Exponents(method)
	return among("a sweep", name, map[string]float64{
		"fitted":      fitted,
		"theory":      theory,
		"fewest":      float64(best.Newton),
		"best":        best.Value,
		"first_value": first.Value,
		"last_value":  last.Value,
		"first_steps": float64(first.Newton),
		"last_steps":  float64(last.Newton),
	})
}

func (s *State) ofBench(name string) (float64, error) {
	b, probe := s.Bench, s.Probe
	if variable := slices.Index(b.Variables, name); variable >= 0 {
		return probe.X[variable], nil
	}
	family, member, _ := strings.Cut(name, "_")
	switch family {
	case "centre":
		return entry(b.Centre, slices.Index(b.Variables, member)), nil
	case "gradient":
		return entry(probe.Gradient, slices.Index(b.Variables, member)), nil
	case "pane":
		return truth(s.BenchPane == workshop.Pane(member)), nil
	case "rule":
		return truth(slices.Contains(b.Rules, member)), nil
	}
	axes := probe.HalfAxes()
	return among("the workshop", name, map[string]float64{
		"theta":     b.Theta,
		"ratio":     probe.Concordance,
		"lambda":    math.Sqrt(probe.Slope),
		"value":     probe.Value,
		"conjugate": probe.Conjugate(),
		"major":     axes[0],
		"minor":     axes[len(axes)-1],
		"refuted":   truth(probe.Fault() != ""),
		"candidate": truth(b.IsCandidate()),
	})
}

// among looks a name up in the few that something has, and lists them if it is not there.
func among(owner, name string, known map[string]float64) (float64, error) {
	if value, is := known[name]; is {
		return value, nil
	}
	names := words.List(slices.Sorted(maps.Keys(known)), "and")
	return 0, fmt.Errorf("%s has no quantity %q; it has %s", owner, name, names)
}

// truth is how a lesson's expressions see a yes or a no.
func truth(is bool) float64 {
	if is {
		return 1
	}
	return 0
}

// entry is NaN, which counts as absent, outside the vector.
func entry(v []float64, at int) float64 {
	if at < 0 || at >= len(v) {
		return math.NaN()
	}
	return v[at]
}

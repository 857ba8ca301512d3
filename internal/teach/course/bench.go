package course

import (
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/internal/text/words"
)

var benchPanes = append([]string{"outer", "derivation"}, workshop.Panes...)

// bench stages a page that stands beside the workshop.
func (s *staging) bench(ctx context.Context) {
	b, err := workshop.Open(ctx, s.Workshop.value)
	if !s.note(s.Workshop, err) {
		return
	} else if b, err = b.ApplyAll(s.Rules.value); !s.note(s.Rules, err) {
		return
	}
	x := b.Start
	if s.show.Probe.given() {
		x, err = b.ParsePoint(s.show.Probe.value)
	}
	if s.State.Pane = "levels"; s.note(s.show.Probe, err) {
		s.Bench, s.State.Probe = b, b.Read(x)
	}
	if at := s.choice("pane", s.show.Pane, benchPanes); at > 0 {
		s.State.Pane = benchPanes[at]
	} else {
		s.Outer = at == 0
	}
}

func (s *State) ofBench(name string) (float64, error) {
	b, probe := s.Bench, s.Probe
	kind, rest, _ := strings.Cut(name, "_")
	switch variable := slices.Index(b.Variables, rest); {
	case slices.Contains(b.Variables, name):
		return probe.X[slices.Index(b.Variables, name)], nil
	case kind == "centre":
		return entry(b.Centre, variable), nil
	case kind == "gradient":
		return entry(probe.Gradient, variable), nil
	case kind == "pane":
		return truth(s.Pane == rest), nil
	case kind == "rule":
		return truth(slices.Contains(b.Rules, rest)), nil
	}
	axes := probe.HalfAxes()
	known := map[string]float64{
		"theta": b.Theta, "ratio": probe.Concordance, "lambda": math.Sqrt(probe.Slope), "value": probe.Value, "conjugate": probe.Conjugate(),
		"major": axes[0], "minor": axes[len(axes)-1], "refuted": truth(probe.Fault() != ""), "candidate": truth(b.IsCandidate()),
	}
	if value, is := known[name]; is {
		return value, nil
	}
	return 0, fmt.Errorf("the workshop has no quantity %q; it has %s", name, words.List(slices.Sorted(maps.Keys(known)), "and"))
}

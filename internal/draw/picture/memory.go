package picture

import (
	"slices"
	"sync"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/solid"
)

// memory is what a sheet and its copies have worked out. Nothing in it is changed once it is
// kept, and no lock is held while anything is computed, so nobody waits for another's work.
type memory struct {
	weight weight
	// set may be shared with the sheets of other runs.
	set *setMemory

	home  shelf[homeKey, home]
	start shelf[struct{}, Moment]
	// objective holds samples of the objective, and curves those that a draft may show again.
	objective shelf[sight, samples]
	curves    shelf[curvesKey, [][]point]
	// intervals holds the feasible part of each range of a single variable.
	intervals shelf[span, span]
	// A solid looks the same at each step until the camera moves.
	bodies   shelf[viewpoint, *seenBody]
	sections shelf[sectionsKey, []solid.Stroke]
}

// setMemory is what depends only on the feasible set and the pair of variables.
type setMemory struct {
	outlines shelf[outlineKey, polygon]
	// readings lets an outline that was interrupted go on from where it had got to.
	readings ledger
}

// recall returns the sheet's memory, which the first use makes.
func (s *Sheet) recall() *memory {
	if s.memory == nil {
		s.memory = &memory{weight: weightOf(s.Run.Scenario), set: &setMemory{}}
	}
	return s.memory
}

// KeepOutlines takes over those of a sheet that has the same feasible set, before either is copied again.
func (s *Sheet) KeepOutlines(old *Sheet) {
	if s.Pair == old.Pair {
		s.recall().set = old.recall().set
	}
}

// start returns the first moment of the run.
func (s *Sheet) start() Moment {
	first, isKept := s.recall().start.get(struct{}{})
	if !isKept {
		first = s.firstMoment()
		s.memory.start.put(struct{}{}, first)
	}
	first.Run = s.Run
	return first
}

func (s *Sheet) firstMoment() Moment {
	if s.errand == nil {
		return At(s.Run, 0)
	}
	return Described(s.Run, s.Run.Steps[0])
}

// sight is a window of a figure, with how far a curve in it may stray.
type sight struct {
	lens
	window    figure.Rect
	tolerance float64
}

// shelf keeps the values that were last used. Any goroutine may use it.
type shelf[K comparable, V any] struct {
	mutex   sync.Mutex
	entries []entry[K, V]
}

type entry[K comparable, V any] struct {
	key   K
	value V
}

// shelfLength is enough for the windows of a whole run that the camera follows.
const shelfLength = 48

func (s *shelf[K, V]) get(key K) (value V, found bool) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for i, e := range slices.Backward(s.entries) {
		if e.key == key {
			s.entries = append(slices.Delete(s.entries, i, i+1), e)
			return e.value, true
		}
	}
	return value, false
}

func (s *shelf[K, V]) put(key K, value V) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.entries = slices.DeleteFunc(s.entries, func(e entry[K, V]) bool { return e.key == key })
	if len(s.entries) == shelfLength {
		s.entries = slices.Delete(s.entries, 0, 1)
	}
	s.entries = append(s.entries, entry[K, V]{key, value})
}

func (s *shelf[K, V]) all() []entry[K, V] {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return slices.Clone(s.entries)
}

// ledger keeps readings by their point. Any goroutine may use it.
type ledger struct {
	mutex sync.Mutex
	known map[point]reading
}

func (l *ledger) get(at point) (r reading, found bool) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	r, found = l.known[at]
	return r, found
}

func (l *ledger) put(at point, r reading) {
	// These make dozens of outlines. The finished ones are kept elsewhere, so little is lost by starting afresh.
	const most = 50_000
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.known == nil || len(l.known) == most {
		l.known = map[point]reading{}
	}
	l.known[at] = r
}

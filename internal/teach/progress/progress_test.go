package progress

import (
	"testing"
	"time"
)

func TestTheBestResultIsKeptInEitherOrder(t *testing.T) {
	rising := []Result{"", Tried, Shown, Solved}
	for i, first := range rising {
		for k, second := range rising {
			var s Store
			s.Note("tour", Lesson{Exercises: map[string]Result{"a": first}})
			s.Note("tour", Lesson{Exercises: map[string]Result{"a": second}})
			if got := s.Of("tour").Exercises["a"]; got != rising[max(i, k)] {
				t.Errorf("%q and then %q give %q", first, second, got)
			}
		}
	}
}

func TestThePlaceIsTheLatestAndAFinishIsKept(t *testing.T) {
	early := Lesson{Page: "early", Seen: time.Unix(1, 0), Finished: true}
	late := Lesson{Page: "late", Seen: time.Unix(2, 0)}
	for _, got := range []Lesson{early.merged(late), late.merged(early)} {
		if got.Page != "late" || !got.Seen.Equal(late.Seen) || !got.Finished {
			t.Errorf("got %+v", got)
		}
	}
}

func TestOnlyTheNamedExercisesAreCounted(t *testing.T) {
	l := Lesson{Exercises: map[string]Result{"a": Solved, "b": Solved, "c": Shown, "renamed": Solved}}
	for result, want := range map[Result]int{Solved: 2, Shown: 1, Tried: 0} {
		if got := l.Count(result, []string{"a", "b", "c", "new"}); got != want {
			t.Errorf("%s: got %d, want %d", result, got, want)
		}
	}
}

func TestStatus(t *testing.T) {
	seen := time.Unix(1, 0)
	for want, l := range map[string]Lesson{"new": {}, "begun": {Seen: seen}, "finished": {Seen: seen, Finished: true}} {
		if got := l.Status(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

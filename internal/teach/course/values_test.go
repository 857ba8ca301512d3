package course

import "testing"

func TestConditions(t *testing.T) {
	state := lastPage(t, saying("")).State
	for want, conditions := range map[bool][]string{
		true: {
			"x < y", "y > x", "x <= y", "y <= 1", "y >= 1", "y >= x", "y = 1", "x ≤ y", "y ≤ 1", "y ≥ x", "y ≥ 1",
			"0 < x < y", "0 = 0", "x", "not 0", "not x > y", "1 and 1", "0 or 1", "1 or 0 and 0", "0 and 0 or 1",
			// What is already decided is not evaluated.
			"1 or gap",
		},
		false: {
			"y < x", "y < 1", "y > 1", "x > y", "y <= x", "x >= y", "x = y", "y = x", "y ≤ x", "x ≥ y",
			"0 < y < x", "y < x < 2", "0", "not x", "1 and 0", "0 or 0", "not 0 and 0", "0 and gap",
		},
	} {
		for _, condition := range conditions {
			v := values{lesson: &Lesson{}, state: state, mistakes: new([]error)}
			if got := v.holds(text{value: condition}); got != want || v.failures() > 0 {
				t.Errorf("%s: got %v, %v", condition, got, *v.mistakes)
			}
		}
	}
}

func TestThenAndGivenNeedAnExerciseThatHasThem(t *testing.T) {
	if got := lastPage(t, asking(aTask+" {{step}} {{then_step}}")).Exercise.Solution.Text(); got != "Press twice. 0 2" {
		t.Errorf("got %q", got)
	}
	for _, name := range []string{"then_step", "given"} {
		if mistakesOf(t, saying("{{"+name+"}}")) == "" {
			t.Errorf("%s has a value on a page that asks nothing", name)
		}
	}
}

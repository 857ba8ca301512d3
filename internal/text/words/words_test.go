package words

import "testing"

func TestWording(t *testing.T) {
	low, high := Pair(1.000001, 1.000002)
	methods := []string{"long-step", "short-step", "newton"}
	for _, c := range [][2]string{
		{Number(0.05719), "0.05719"},
		{Number(1234567), "1.235e6"},
		{Number(-3e-9), "-3e-9"},
		{Number(12345.6), "12346"},
		{low + " " + high, "1.000001 1.000002"},
		{Count(1200, "step"), "1,200 steps"},
		{List(methods, "or"), "long-step, short-step or newton"},
		{Nearest("netwon", methods), "newton"},
		{Nearest("Short", methods), "short-step"},
		{Nearest("simplex", methods), ""},
		{Safe("a\x1b[2Jb\u202e\tc"), "a[2Jb c"},
		{ASCII("λ₃ ≤ σλ√ϑ, café"), "lambda3 <= sigma lambda sqrt theta, cafe"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

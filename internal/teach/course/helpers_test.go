package course

import (
	"strings"
	"testing"
)

// squareLesson opens a lesson whose problem is worked out by hand in the tests.
// Its barrier is −ln x − ln(2 − x) − ln y − ln(2 − y). At the start the gradient is
// (−4/3, 0) and the Hessian diag(40/9, 2), so Newton's step is (0.3, 0) and λ = √0.4.
// What follows it begins on line 17.
const squareLesson = `---
title: A square
goal: Know it well.
minutes: 5
---

~~~problem square
maximize 2x + y
x >= 0
x <= 2
y >= 0
y <= 2
start x = 0.5, y = 1
~~~

## First
`

// backticks lets a test write fences as ~~~ inside a raw string.
func backticks(source string) string { return strings.ReplaceAll(source, "~~~", "```") }

// showing is a lesson of one page, whose show block has its first key on line 18.
func showing(keys string) string { return backticks(squareLesson + "~~~show\n" + keys + "\n~~~\n") }

// saying puts a text on line 21, beside Newton's method on the square.
func saying(prose string) string {
	return showing("problem: square\nmethod: newton") + backticks(prose)
}

// asking puts an ask block on line 21, with its first key on line 22.
func asking(keys string) string { return saying("~~~ask\n" + keys + "\n~~~\n") }

func parsed(t *testing.T, source string) *Lesson {
	t.Helper()
	lesson, err := Parse("a.md", source)
	if err != nil {
		t.Fatal(err)
	}
	return lesson
}

// lastPage stages the last page of a lesson.
func lastPage(t *testing.T, source string) *Staged {
	t.Helper()
	pages := parsed(t, source).Pages
	staged, err := pages[len(pages)-1].Stage(t.Context(), "")
	if err != nil {
		t.Fatal(err)
	}
	return staged
}

// mistakesOf reads and replays a lesson, and returns what is wrong with it.
func mistakesOf(t *testing.T, source string) string {
	t.Helper()
	lesson, err := Parse("a.md", source)
	if err == nil {
		err = lesson.Check(t.Context())
	}
	if err == nil {
		return ""
	}
	return err.Error()
}

package classroom

import (
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
)

const (
	secondOfThree = "choices: [{text: a, why: w}, {text: b, why: w, when: 1}, {text: c, why: w}]"
	twoThirds     = "answer: 2/3\nsolution: s"
)

// asked opens a poll on an exercise with these keys.
func asked(t *testing.T, c *Class, keys string) *Poll {
	t.Helper()
	source := "---\ntitle: T\ngoal: G\nminutes: 1\n---\n## P\n```show\nproblem: log\n```\n" +
		"```ask\nquestion: Q\n" + keys + "\n```\n"
	lesson, err := course.Parse("lesson", source)
	if err != nil {
		t.Fatal(err)
	}
	staged, err := lesson.Pages[0].Stage(t.Context(), "")
	if err != nil {
		t.Fatal(err)
	}
	poll := &Poll{Lesson: "lesson", Page: "P", Exercise: staged.Exercise}
	c.Ask(poll)
	return poll
}

func answered(t *testing.T, c *Class, s *Student, poll *Poll, response course.Response) Answer {
	t.Helper()
	answer, err := c.Answer(s, poll, response)
	if err != nil {
		t.Error(err)
	}
	return answer
}

func resultOf(s *Student) progress.Result { return s.Progress.Of("lesson").Exercises["P"] }

func TestOnlyARightAnswerIsGradedAndKeptAsRight(t *testing.T) {
	for _, c := range []struct {
		keys     string
		response course.Response
		want     Answer
		result   progress.Result
	}{
		{secondOfThree, course.Response{Option: 0}, Answer{"1", false}, progress.Tried},
		{secondOfThree, course.Response{Option: 1}, Answer{"2", true}, progress.Solved},
		{twoThirds, course.Response{Typed: "4/6"}, Answer{"0.667", true}, progress.Solved},
		{twoThirds, course.Response{Typed: "3/2"}, Answer{"1.5", false}, progress.Tried},
	} {
		class := opened(t, t.TempDir())
		ada, silent := joined(t, class, "Ada", ""), joined(t, class, "Bo", "")
		got := answered(t, class, ada, asked(t, class, c.keys), c.response)
		if got != c.want || resultOf(ada) != "" {
			t.Errorf("%+v is graded %+v, and kept before the reveal as %q", c.response, got, resultOf(ada))
		}
		class.Reveal()
		if resultOf(ada) != c.result || resultOf(silent) != "" {
			t.Errorf("%+v is kept as %q, and silence as %q", c.response, resultOf(ada), resultOf(silent))
		}
	}
}

func TestNoAnswerIsTakenAfterTheReveal(t *testing.T) {
	c := opened(t, t.TempDir())
	ada, late := joined(t, c, "Ada", ""), joined(t, c, "Bo", "")
	open := asked(t, c, secondOfThree)
	answered(t, c, ada, open, course.Response{Option: 0})
	_, _, changed := c.Watch()
	c.Reveal()
	_, revealed, _ := c.Watch()
	if !isClosed(changed) || !revealed.Revealed || open.Revealed {
		t.Fatal("the students should be told, by a new poll")
	}
	// A student may hold the poll as it was asked, or as it was revealed.
	for _, poll := range []*Poll{open, revealed} {
		answered(t, c, ada, poll, course.Response{Option: 1})
		answered(t, c, late, poll, course.Response{Option: 1})
	}
	c.Reveal()
	if got := c.Tally(); !slices.Equal(got, []Count{{Answer{"1", false}, 1}}) {
		t.Errorf("the tally is %v", got)
	}
	if _, again, _ := c.Watch(); again != revealed || resultOf(ada) != progress.Tried || resultOf(late) != "" {
		t.Errorf("a second reveal leaves the results %q and %q", resultOf(ada), resultOf(late))
	}
}

func TestALaterAnswerReplacesAnEarlierUnlessItCannotBeRead(t *testing.T) {
	c := opened(t, t.TempDir())
	ada := joined(t, c, "Ada", "")
	poll := asked(t, c, twoThirds)
	answered(t, c, ada, poll, course.Response{Typed: "2/3"})
	stirred := c.Stirred()
	answered(t, c, ada, poll, course.Response{Typed: "5"})
	_, err := c.Answer(ada, poll, course.Response{Typed: "(2"})
	if got := c.Tally(); err == nil || !isClosed(stirred) || !slices.Equal(got, []Count{{Answer{"5", false}, 1}}) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestAnAnswerToAnEarlierPollDoesNotCount(t *testing.T) {
	c := opened(t, t.TempDir())
	ada := joined(t, c, "Ada", "")
	earlier := asked(t, c, secondOfThree)
	asked(t, c, secondOfThree)
	answered(t, c, ada, earlier, course.Response{})
	if got := c.Tally(); got != nil {
		t.Errorf("the tally is %v", got)
	}
	_, _, changed := c.Watch()
	c.Ask(nil)
	c.Reveal()
	if _, poll, _ := c.Watch(); poll != nil || c.Tally() != nil || !isClosed(changed) {
		t.Errorf("a closed question leaves %+v", poll)
	}
}

func TestTheTallyOfAClassAnsweringAtOnceIsCommonestFirst(t *testing.T) {
	c := opened(t, t.TempDir())
	poll := asked(t, c, twoThirds)
	var students sync.WaitGroup
	for i, typed := range strings.Fields("9 2/3 1 0.6667 7 7 4/6") {
		s := joined(t, c, strconv.Itoa(i), "")
		students.Go(func() {
			answered(t, c, s, poll, course.Response{Typed: typed})
			c.Tally()
		})
	}
	students.Wait()
	want := []Count{
		{Answer{"0.667", true}, 3}, {Answer{"7", false}, 2}, {Answer{"1", false}, 1}, {Answer{"9", false}, 1},
	}
	if got := c.Tally(); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestChoicesAreTheAnswersThatOptionsGive(t *testing.T) {
	c := opened(t, t.TempDir())
	got := asked(t, c, secondOfThree).Choices()
	if !slices.Equal(got, []Answer{{"1", false}, {"2", true}, {"3", false}}) {
		t.Errorf("got %v", got)
	}
}

package classroom

import (
	"cmp"
	"slices"
	"time"

	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
)

// Poll is an exercise put to the class. Its fields do not change.
type Poll struct {
	// Lesson is an ID and Page a title, as progress keeps them.
	Lesson, Page string
	Prose        course.Prose
	Exercise     *course.Exercise
	Revealed     bool

	answers map[*Student]Answer
}

// Answer is a student's choice, or their number to three digits.
type Answer struct {
	Text  string
	Right bool
}

// Ask opens a question. Nil closes it.
func (c *Class) Ask(poll *Poll) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.poll = poll; poll != nil {
		poll.answers = map[*Student]Answer{}
	}
	c.shown.raise()
}

// Answer takes a student's answer in place of any earlier one, until it is revealed.
func (c *Class) Answer(s *Student, poll *Poll, answer Answer) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.poll == poll && !poll.Revealed {
		poll.answers[s] = answer
		c.stirred.raise()
	}
}

// Reveal ends the answering, and notes the results in the students' progress.
func (c *Class) Reveal() {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.poll == nil || c.poll.Revealed {
		return
	}
	revealed := *c.poll
	revealed.Revealed, c.poll = true, &revealed
	for s, answer := range revealed.answers {
		result := progress.Tried
		if answer.Right {
			result = progress.Solved
		}
		s.Progress.Note(revealed.Lesson, progress.Lesson{Seen: time.Now().UTC(), Exercises: map[string]progress.Result{revealed.Page: result}})
	}
	c.shown.raise()
}

// Count is how many gave one answer.
type Count struct {
	Answer
	Students int
}

// Tally counts the answers to the open question, the commonest first.
func (c *Class) Tally() []Count {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.poll == nil {
		return nil
	}
	var counts []Count
	for _, answer := range c.poll.answers {
		at := slices.IndexFunc(counts, func(count Count) bool { return count.Answer == answer })
		if at < 0 {
			at, counts = len(counts), append(counts, Count{Answer: answer})
		}
		counts[at].Students++
	}
	slices.SortFunc(counts, func(a, b Count) int { return cmp.Or(b.Students-a.Students, cmp.Compare(a.Text, b.Text)) })
	return counts
}

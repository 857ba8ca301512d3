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

// Answer is a student's response in brief, graded.
type Answer struct {
	Text  string
	Right bool
}

func (p *Poll) grade(response course.Response) (Answer, error) {
	verdict, err := p.Exercise.Judge(response)
	return Answer{Text: verdict.Text, Right: verdict.Right}, err
}

// Choices returns the answer that each of the exercise's options amounts to.
func (p *Poll) Choices() []Answer {
	var answers []Answer
	for option := range p.Exercise.Form().Options {
		answer, _ := p.grade(course.Response{Option: option}) // An exercise can read its own options.
		answers = append(answers, answer)
	}
	return answers
}

// Ask opens a question. Nil closes it.
func (c *Class) Ask(poll *Poll) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.poll = poll
	if poll != nil {
		poll.answers = map[*Student]Answer{}
	}
	c.shown.raise()
}

// Answer grades a student's response. While the poll is open and not yet revealed,
// it counts in place of any earlier one. An error means that it cannot be read.
func (c *Class) Answer(s *Student, poll *Poll, response course.Response) (Answer, error) {
	answer, err := poll.grade(response)
	if err != nil {
		return Answer{}, err
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.poll == poll && !poll.Revealed {
		poll.answers[s] = answer
		c.stirred.raise()
	}
	return answer, nil
}

// Reveal ends the answering, and notes the results in the students' progress.
func (c *Class) Reveal() {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.poll == nil || c.poll.Revealed {
		return
	}
	// Students read the open poll without the lock, so it is replaced and not changed.
	revealed := *c.poll
	revealed.Revealed = true
	c.poll = &revealed
	for s, answer := range revealed.answers {
		results := map[string]progress.Result{revealed.Page: course.Verdict{Right: answer.Right}.Result()}
		s.Progress.Note(revealed.Lesson, progress.Lesson{Seen: time.Now().UTC(), Exercises: results})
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
	students := map[Answer]int{}
	for _, answer := range c.poll.answers {
		students[answer]++
	}
	var counts []Count
	for answer, count := range students {
		counts = append(counts, Count{answer, count})
	}
	slices.SortFunc(counts, func(a, b Count) int {
		return cmp.Or(cmp.Compare(b.Students, a.Students), cmp.Compare(a.Text, b.Text))
	})
	return counts
}

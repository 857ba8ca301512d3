package course

import "github.com/dikin/dikin/internal/teach/progress"

// Exercise is a question with its numbers worked out.
type Exercise struct {
	Kind
	Question Prose
	Hints    []Prose
	Solution Prose
	// Then is what to show once it is answered, or nil.
	Then *State
}

// Kind is all that differs between kinds of exercise. [askKinds] lists them.
type Kind interface {
	// Form says how the question is put and answered.
	Form() Form
	// Judge decides on a response. An error means that the response cannot be read.
	Judge(Response) (Verdict, error)
	// Key gives the right answer away.
	Key() Key
	// printedAnswer is the Markdown that a handout gives as the answer.
	printedAnswer(solution Prose) string
}

// Manner is how a learner answers. The screens know the manners, and not the kinds.
type Manner uint8

// The manners.
const (
	// ByChoosing is picking one of the options.
	ByChoosing Manner = iota
	// ByTyping is entering a line of text.
	ByTyping
	// ByActing is working the run beside the page until its state is right.
	ByActing
)

// Form is what a screen or a handout needs in order to put a question.
type Form struct {
	// Heading stands above the question.
	Heading string
	Manner  Manner
	// Options are the texts to choose from, if the manner is [ByChoosing].
	Options []Prose
	// CanBePolled allows a lecturer to put the question to a class.
	CanBePolled bool
	// LooksAhead marks a question about what is to come, which the screen must not give away.
	LooksAhead bool
}

// Response is what a learner offers. Only the field of the exercise's manner counts.
type Response struct {
	// Option is counted from 0.
	Option int
	Typed  string
	State  *State
}

// Verdict is the judgement of a response.
type Verdict struct {
	Right bool
	// Text is the response in brief. A poll counts equal texts together.
	Text string
	// Why explains the verdict, where the author has foreseen the response.
	Why Prose
}

// Result is what the verdict adds to a learner's progress.
func (v Verdict) Result() progress.Result {
	if v.Right {
		return progress.Solved
	}
	return progress.Tried
}

// Key is the right answer.
type Key struct {
	// Option is the one to pick, if the manner is [ByChoosing].
	Option int
	// Text is the answer in brief, where it can be put so.
	Text string
	// Why is said before the exercise's solution.
	Why Prose
}

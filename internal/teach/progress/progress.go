// Package progress remembers what a learner has done.
package progress

import (
	"maps"
	"slices"
	"time"
)

// Result is how far an exercise has got.
type Result string

// The results, from least to most.
const (
	Tried  Result = "tried"
	Shown  Result = "shown"
	Solved Result = "solved"
)

func (r Result) rank() int { return slices.Index([]Result{Tried, Shown, Solved}, r) }

// Lesson is the progress in one lesson.
type Lesson struct {
	// Page is the title of the page that was open last, at the time Seen.
	Page     string    `json:"page,omitempty"`
	Seen     time.Time `json:"seen"`
	Finished bool      `json:"finished,omitempty"`
	// Exercises are keyed by the title of their page.
	Exercises map[string]Result `json:"exercises,omitempty"`
}

// Count returns how many of some exercises have a result.
func (l Lesson) Count(result Result, exercises []string) int {
	count := 0
	for _, title := range exercises {
		if l.Exercises[title] == result {
			count++
		}
	}
	return count
}

// Status is "new", "begun" or "finished".
func (l Lesson) Status() string {
	switch {
	case l.Finished:
		return "finished"
	case l.Seen.IsZero():
		return "new"
	default:
		return "begun"
	}
}

// merged keeps the best of both, so the order in which copies save does not matter.
func (l Lesson) merged(other Lesson) Lesson {
	if !other.Seen.Before(l.Seen) {
		l.Page, l.Seen = other.Page, other.Seen
	}
	// The map is copied, since the store has handed the old one out.
	exercises := map[string]Result{}
	maps.Copy(exercises, l.Exercises)
	for title, result := range other.Exercises {
		if result.rank() > exercises[title].rank() {
			exercises[title] = result
		}
	}
	l.Exercises = exercises
	l.Finished = l.Finished || other.Finished
	return l
}

// Package classroom is what a lecturer and the students share: who is there,
// what is on show, and the answers to a question.
package classroom

import (
	"sync"

	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/teach/course"
)

// Class may be used from any goroutine. Nothing in it ever waits for a student.
type Class struct {
	// Code lets a student in, and Command is what they type to connect.
	Code, Command string
	// Fingerprint is that of the host key, for them to compare.
	Fingerprint string

	folder string
	mutex  sync.Mutex
	roster []*Student
	stage  Stage
	poll   *Poll
	// Students wait on shown, and the lecturer on stirred.
	shown, stirred signal
}

// signal wakes all who wait, by closing a channel.
type signal struct{ channel chan struct{} }

func (s *signal) next() <-chan struct{} {
	if s.channel == nil {
		s.channel = make(chan struct{})
	}
	return s.channel
}

func (s *signal) raise() {
	if s.channel != nil {
		close(s.channel)
		s.channel = nil
	}
}

// Stage is what the lecturer shows. Its runs are finished, so all can read them.
type Stage struct {
	// State is nil while there is nothing to follow.
	State *course.State
	// Shadow spares each student the solves behind it.
	Shadow *picture.Shadow
	// Concealed hides what is still to come.
	Concealed bool
}

// Show tells the students.
func (c *Class) Show(stage Stage) {
	if stage.State != nil {
		for _, run := range stage.State.Runs {
			run.Share()
		}
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.stage = stage
	c.shown.raise()
}

// Watch returns what is on show, the open question if any, and a channel that is
// closed when either changes.
func (c *Class) Watch() (Stage, *Poll, <-chan struct{}) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.stage, c.poll, c.shown.next()
}

// Stirred returns a channel that is closed when a student comes, goes or answers.
func (c *Class) Stirred() <-chan struct{} {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.stirred.next()
}

// Attendee is a student who is connected.
type Attendee struct {
	Name      string
	Following bool
}

// Present lists them in the order in which they first joined.
func (c *Class) Present() []Attendee {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	var present []Attendee
	for _, s := range c.roster {
		if s.connections > 0 {
			present = append(present, Attendee{s.Name, s.following})
		}
	}
	return present
}

// Follow notes whether a student is watching the lecturer.
func (c *Class) Follow(s *Student, following bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if s.following != following {
		s.following = following
		c.stirred.raise()
	}
}

// Leave ends one connection of a student.
func (c *Class) Leave(s *Student) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	s.connections--
	c.stirred.raise()
}

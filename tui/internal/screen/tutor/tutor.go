// Package tutor is the screen that goes through a lesson: a text and its exercise, beside a live exhibit.
package tutor

import (
	"context"
	"slices"
	"strconv"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/teach/classroom"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/tui/internal/command"
	"github.com/dikin/dikin/tui/internal/exhibit"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/journal"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Audience is a class that a question can be put to.
type Audience interface {
	// Ask opens a poll, and calls reveal when its answer is to be shown.
	Ask(poll *classroom.Poll, reveal func() tea.Cmd)
}

// Setting is who a lesson is for.
type Setting struct {
	Journal *journal.Journal
	// Audience is nil except for a lecturer.
	Audience Audience
}

// Tutor shows one page of a lesson at a time.
type Tutor struct {
	ctx     context.Context
	host    ui.Host
	setting Setting
	course  []*course.Lesson
	lesson  *course.Lesson
	seed    string
	// number counts the pages from 1. It is 0 for the cover, and one beyond the last for the summary.
	number int

	// staged is nil while the page is computed, and if that fails.
	staged      *course.Staged
	failure     error
	stopStaging context.CancelFunc
	// exhibit stays that of the last page until this one has been computed.
	exhibit exhibit.Exhibit
	watched []course.Watched
	attempt attempt
	beat    beat

	// offset scrolls the text, and textArea is where that was last drawn.
	offset   int
	textArea grid.Rect
}

// Open puts a lesson on top, at the request's page.
func Open(ctx context.Context, host ui.Host, setting Setting, request ui.Learn) tea.Cmd {
	t := &Tutor{
		ctx: ctx, host: host, setting: setting,
		course: request.Course, lesson: request.Lesson, seed: request.Seed,
		stopStaging: func() {},
	}
	host.Push(t)
	return t.turnTo(request.Page)
}

// Resume puts a lesson on top at the page where it was left, or else at its cover.
func Resume(ctx context.Context, host ui.Host, setting Setting, request ui.Resume) tea.Cmd {
	left := setting.Journal.Of(request.Lesson.ID).Page
	index := slices.IndexFunc(request.Lesson.Pages, func(p *course.Page) bool { return p.Title == left })
	request.Page = index + 1
	return Open(ctx, host, setting, ui.Learn(request))
}

// Lesson returns the one that is open, and the seed of its numbers.
func (t *Tutor) Lesson() (lesson *course.Lesson, seed string) { return t.lesson, t.seed }

// Exhibit implements [exhibit.Holder].
func (t *Tutor) Exhibit() exhibit.Exhibit { return t.exhibit }

// IsPreparing implements [ui.Preparer].
func (t *Tutor) IsPreparing() bool { return t.staged == nil && t.failure == nil }

// Close implements [ui.Closer].
func (t *Tutor) Close() {
	t.stopStaging()
	t.closeExhibit()
}

func (t *Tutor) closeExhibit() {
	if t.exhibit != nil {
		t.exhibit.Close()
	}
}

// page is nil for the cover and the summary.
func (t *Tutor) page() *course.Page {
	if t.number < 1 || t.isAtSummary() {
		return nil
	}
	return t.lesson.Pages[t.number-1]
}

func (t *Tutor) isAtSummary() bool { return t.number > len(t.lesson.Pages) }

// turnTo sets a page up afresh, and computes it in the background.
func (t *Tutor) turnTo(number int) tea.Cmd {
	pages := t.lesson.Pages
	t.number = max(0, min(number, len(pages)+1))
	t.staged, t.failure, t.watched = nil, nil, nil
	t.attempt, t.beat, t.offset = attempt{}, textBeat, 0

	// The cover and the summary borrow the picture of the page beside them.
	nearest := max(1, min(t.number, len(pages)))
	return tea.Batch(t.note(""), t.stage(pages[nearest-1]))
}

func (t *Tutor) stage(page *course.Page) tea.Cmd {
	t.stopStaging()
	ctx, cancel := context.WithCancel(t.ctx)
	t.stopStaging = cancel
	seed := t.seed
	return ui.Background(func() ui.Continuation {
		staged, err := page.Stage(ctx, seed)
		return func() tea.Cmd {
			if ctx.Err() != nil {
				return nil
			}
			if err != nil {
				t.failure = err
				return nil
			}
			t.staged = staged
			return t.show(staged.State)
		}
	})
}

func (t *Tutor) show(state *course.State) tea.Cmd {
	t.closeExhibit()
	shown, cmd := exhibit.New(t.ctx, t.host, state)
	t.exhibit, t.watched = shown, state.Watch
	return cmd
}

// note saves the place, and a result if there is one.
func (t *Tutor) note(result progress.Result) tea.Cmd {
	news := progress.Lesson{Seen: time.Now().UTC(), Finished: t.isAtSummary()}
	if page := t.page(); page != nil {
		news.Page = page.Title
		news.Exercises = map[string]progress.Result{page.Title: result}
	}
	t.setting.Journal.Note(t.lesson.ID, news)
	return t.setting.Journal.Save()
}

// nextLesson is nil after the last of the course.
func (t *Tutor) nextLesson() *course.Lesson {
	next := slices.Index(t.course, t.lesson) + 1
	if next == len(t.course) {
		return nil
	}
	return t.course[next]
}

// goOn leads to the next page, from the summary to the next lesson, and after the last one out.
func (t *Tutor) goOn() tea.Cmd {
	if !t.isAtSummary() {
		return t.turnTo(t.number + 1)
	}
	next := t.nextLesson()
	if next == nil {
		t.host.Back()
		return nil
	}
	t.lesson = next
	return t.turnTo(0)
}

func (t *Tutor) goBack() tea.Cmd { return t.turnTo(t.number - 1) }

func (t *Tutor) reset() tea.Cmd { return t.turnTo(t.number) }

// Command implements [command.Source].
func (t *Tutor) Command() command.Line {
	arguments := []string{t.lesson.Name}
	if t.page() != nil {
		arguments = append(arguments, "--page="+strconv.Itoa(t.number))
	}
	if t.seed != "" {
		arguments = append(arguments, "--seed="+t.seed)
	}
	return command.Line{Verb: "learn", Arguments: arguments}
}

package tui

import (
	"context"
	"slices"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
)

// tutor goes through a lesson. Its Page is 0 for the cover, and one beyond the
// last for the summary.
type tutor struct {
	app *app
	launch.Learn

	// staged is nil while the page is computed, and if that fails.
	staged  *course.Staged
	failure error
	cancel  context.CancelFunc
	exhibit exhibit
	attempt
	offset int
	// beat is how far a presented page has got.
	beat     int
	textArea grid.Rect
}

func (a *app) learn(open launch.Learn) tea.Cmd {
	if open.Lesson == nil {
		return a.push(newContents(a, open))
	}
	t := &tutor{app: a, Learn: open, cancel: func() {}}
	a.push(t)
	return t.turnTo(open.Page)
}

// resume opens a lesson where it was left.
func (a *app) resume(open launch.Learn) tea.Cmd {
	left := a.progress.Of(open.Lesson.ID).Page
	open.Page = 1 + slices.IndexFunc(open.Lesson.Pages, func(p *course.Page) bool { return p.Title == left })
	return a.learn(open)
}

// page is nil for the cover and the summary.
func (t *tutor) page() *course.Page {
	if t.Page < 1 || t.Page > len(t.Lesson.Pages) {
		return nil
	}
	return t.Lesson.Pages[t.Page-1]
}

func (t *tutor) isAtEnd() bool { return t.Page > len(t.Lesson.Pages) }

func (t *tutor) isPreparing() bool { return t.staged == nil && t.failure == nil }

func (t *tutor) exercise() *course.Exercise {
	if t.staged == nil || t.page() == nil {
		return nil
	}
	return t.staged.Exercise
}

func (t *tutor) close() {
	if t.cancel(); t.exhibit != nil {
		t.exhibit.close()
	}
}

func (t *tutor) turnTo(page int) tea.Cmd {
	t.cancel()
	t.beat = textBeat
	t.Page, t.staged, t.failure, t.attempt, t.offset = max(0, min(page, len(t.Lesson.Pages)+1)), nil, nil, attempt{}, 0
	ctx, cancel := context.WithCancel(t.app.ctx)
	t.cancel = cancel
	// The cover and the summary borrow the picture of the page beside them.
	source, seed := t.Lesson.Pages[max(0, min(t.Page, len(t.Lesson.Pages))-1)], t.Seed
	return tea.Batch(t.note(""), background(func() continuation {
		staged, err := source.Stage(ctx, seed)
		return func() tea.Cmd {
			if ctx.Err() != nil {
				return nil
			} else if t.failure = err; err != nil {
				return nil
			}
			t.staged = staged
			return t.show(staged.State)
		}
	}))
}

func (t *tutor) show(state *course.State) (cmd tea.Cmd) {
	if t.exhibit != nil {
		t.exhibit.close()
	}
	t.exhibit, cmd = t.app.exhibit(state)
	t.watch = state.Watch
	return cmd
}

// note saves the place, and a result if there is one.
func (t *tutor) note(result progress.Result) tea.Cmd {
	news := progress.Lesson{Seen: time.Now().UTC(), Finished: t.isAtEnd()}
	if page := t.page(); page != nil {
		news.Page, news.Exercises = page.Title, map[string]progress.Result{page.Title: result}
	}
	a := t.app
	a.progress.Note(t.Lesson.ID, news)
	return background(func() continuation {
		err := a.progress.Sync()
		return func() tea.Cmd { return a.tellOfProgress(err) }
	})
}

// tellOfProgress says once why progress is not saved.
func (a *app) tellOfProgress(news error) tea.Cmd {
	if news == nil || news.Error() == a.progressNews {
		return nil
	}
	if a.progressNews = news.Error(); a.seat != nil {
		// The cause would name the host's files.
		return a.tell(figure.Warning, "Your progress cannot be saved; tell the lecturer.")
	}
	return a.tell(figure.Warning, words.Capital(a.progressNews)+".")
}

// following returns the next lesson of the course, or nil.
func (t *tutor) following() *course.Lesson {
	if next := slices.Index(t.Course, t.Lesson) + 1; next < len(t.Course) {
		return t.Course[next]
	}
	return nil
}

func (t *tutor) onward() tea.Cmd {
	if !t.isAtEnd() {
		return t.turnTo(t.Page + 1)
	} else if t.following() == nil {
		return t.app.back()
	}
	t.Lesson = t.following()
	return t.turnTo(0)
}

func (t *tutor) bindings() []binding {
	all, skip := t.answering(), ""
	if all == nil {
		all = []binding{on("enter", "enter", "go on", "answer, or go on", t.onward)}
	} else {
		skip = "skip"
	}
	if t.app.look.Present {
		all = slices.Insert(all, 0, onPair("pgup pgdown", "PgDn", "next", "the text, its picture, the answer, the next page; PageUp goes back", t.click))
	}
	if form, _ := t.openForm(); t.app.lectern != nil && form.CanBePolled {
		all = slices.Insert(all, 0, on("A", "A", "ask the class", "put this question to the class", t.askClass))
	}
	all = append(all,
		on("n", "n", skip, "the next page, skipping any exercise", t.onward),
		on("b", "b", "back", "the previous page", func() tea.Cmd { return t.turnTo(t.Page - 1) }),
		on("r", "r", "reset", "set this page up afresh", func() tea.Cmd { return t.turnTo(t.Page) }),
		onPair("k j", "k j", "", "scroll the text", func(sign int) tea.Cmd {
			t.offset += sign
			return nil
		}),
		on("G", "G", "", "the glossary of symbols", t.app.openGlossary))
	if t.exhibit == nil {
		return all
	}
	enlarging := "E e"
	if _, types := t.exhibit.(*bench); types {
		enlarging = "E"
	}
	all = append(all, on(enlarging, "E", "explore", "leave the script to explore on the whole screen; esc comes back", t.exhibit.enlarge))
	for _, b := range t.exhibit.bindings() {
		if b = t.withPictureShown(b); b.hint == "step" || b.hint == "probe" && !t.awaits(course.ByChoosing) {
			all = slices.Insert(all, 1, b)
		} else if b.hint = ""; b.shown != "↑↓" || len(t.answering()) == 0 {
			all = append(all, b)
		}
	}
	if t.awaits(course.ByTyping) {
		// These letters win over the picture's.
		all = slices.Insert(all, 0, opening(t.beginEntry))
	}
	scroll := scrolling(&t.offset)[0]
	scroll.hint = ""
	return append(all, scroll)
}

func (t *tutor) pointed(msg tea.MouseMsg) tea.Cmd {
	if mouse := msg.Mouse(); t.textArea.Contains(mouse.X, mouse.Y) {
		t.offset += wheelSign(mouse)
	} else if s, is := t.exhibit.(pointer); is {
		return s.pointed(msg)
	}
	return nil
}

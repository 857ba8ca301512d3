// Package journal keeps a learner's progress for the screens. It saves in the
// background, and says once what goes wrong.
package journal

import (
	"cmp"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Journal is the progress of whoever uses the screens.
type Journal struct {
	// Store is replaced when a student takes a name.
	*progress.Store
	host ui.Host
	// told is the last trouble that the user was told of.
	told string
}

// New returns the journal of a store. With a nil store, progress lives in memory.
func New(host ui.Host, store *progress.Store) *Journal {
	return &Journal{Store: cmp.Or(store, &progress.Store{}), host: host}
}

// Save writes the progress to its file, in the background.
func (j *Journal) Save() tea.Cmd { return j.SaveWith(j.Sync) }

// SaveWith runs some saving of progress in the background, and reports its trouble.
func (j *Journal) SaveWith(save func() error) tea.Cmd {
	return ui.Background(func() ui.Continuation {
		trouble := save()
		return ui.Finally(func() { j.Report(trouble) })
	})
}

// IsNews reports trouble that the user has not just been told of.
func (j *Journal) IsNews(trouble error) bool { return trouble != nil && trouble.Error() != j.told }

// Report says why progress is not saved, unless that is no news.
func (j *Journal) Report(trouble error) {
	if !j.IsNews(trouble) {
		return
	}
	j.told = trouble.Error()
	if !j.host.Limits().Files {
		// The cause would name the host's files.
		j.host.Tell(figure.Warning, "Your progress cannot be saved; tell the lecturer.")
		return
	}
	j.host.Tell(figure.Warning, words.Capital(j.told)+".")
}

// UpNext is the lesson that was open last, or the first unfinished one after it.
func (j *Journal) UpNext(all []*course.Lesson) *course.Lesson {
	latest := 0
	for i, lesson := range all {
		if j.Of(lesson.ID).Seen.After(j.Of(all[latest].ID).Seen) {
			latest = i
		}
	}
	for _, lesson := range slices.Concat(all[latest:], all[:latest]) {
		if !j.Of(lesson.ID).Finished {
			return lesson
		}
	}
	return all[latest]
}

package classroom

import (
	"bytes"
	"encoding/csv"
	"maps"
	"slices"
	"strconv"

	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/internal/text/words"
)

// CSV has a row for each lesson that a student has begun, or one empty row.
func (c *Class) CSV() ([]byte, error) {
	if err := c.Sync(); err != nil {
		return nil, err
	}
	rows := [][]string{{"student", "lesson", "status", "solved", "shown", "tried", "last_seen"}}
	for _, s := range c.everyone() {
		rows = append(rows, s.rows()...)
	}
	var file bytes.Buffer
	err := csv.NewWriter(&file).WriteAll(rows)
	return file.Bytes(), err
}

func (s *Student) rows() [][]string {
	name, begun := words.Cell(s.Name), s.Progress.All()
	if len(begun) == 0 {
		return [][]string{{name, "", "new", "0", "0", "0", ""}}
	}
	var rows [][]string
	for _, id := range slices.Sorted(maps.Keys(begun)) {
		lesson := begun[id]
		exercises := slices.Collect(maps.Keys(lesson.Exercises))
		row := []string{name, words.Cell(id), lesson.Status()}
		for _, result := range []progress.Result{progress.Solved, progress.Shown, progress.Tried} {
			row = append(row, strconv.Itoa(lesson.Count(result, exercises)))
		}
		rows = append(rows, append(row, lesson.Seen.Format("2006-01-02 15:04:05Z")))
	}
	return rows
}

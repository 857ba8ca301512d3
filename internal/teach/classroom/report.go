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
	rows := [][]string{{"student", "lesson", "status", "solved", "shown", "tried", "last_seen"}}
	if err := c.Sync(); err != nil {
		return nil, err
	}
	for _, s := range c.everyone() {
		all := s.Progress.All()
		for _, id := range slices.Sorted(maps.Keys(all)) {
			row, exercises := []string{words.Cell(s.Name), words.Cell(id), all[id].Status()}, slices.Collect(maps.Keys(all[id].Exercises))
			for _, result := range []progress.Result{progress.Solved, progress.Shown, progress.Tried} {
				row = append(row, strconv.Itoa(all[id].Count(result, exercises)))
			}
			rows = append(rows, append(row, all[id].Seen.Format("2006-01-02 15:04:05Z")))
		}
		if len(all) == 0 {
			rows = append(rows, []string{words.Cell(s.Name), "", "new", "0", "0", "0", ""})
		}
	}
	var file bytes.Buffer
	err := csv.NewWriter(&file).WriteAll(rows)
	return file.Bytes(), err
}

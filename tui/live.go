package tui

import (
	"context"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/record"
	"github.com/dikin/dikin/scenarios"
)

// live is a run that is being computed in the background.
type live struct {
	*record.Run
	ctx    context.Context
	cancel context.CancelFunc
}

// startRun computes a run, and calls grown after each batch.
func (a *app) startRun(s *scenarios.Scenario, config algorithms.Config, tolerance float64, grown func() tea.Cmd) (*live, tea.Cmd) {
	l := &live{}
	l.ctx, l.cancel = context.WithCancel(a.ctx)
	var feed *record.Feed
	l.Run, feed = record.Start(l.ctx, s, config, tolerance)
	if a.seat != nil {
		feed.Allowance = &record.Allowance{Bytes: seatRecordBytes, Time: seatTime}
	}
	var pull tea.Cmd
	pull = background(func() continuation {
		batch := feed.Pull(a.batchTime)
		return func() tea.Cmd {
			if l.ctx.Err() != nil {
				return nil
			} else if l.Add(batch); l.Outcome != nil {
				return grown()
			}
			return tea.Batch(grown(), pull)
		}
	})
	return l, pull
}

func (l *live) isRunning() bool { return l != nil && l.Outcome == nil }

// stop ends the computation and keeps what there is.
func (l *live) stop() {
	if l == nil {
		return
	}
	if l.cancel(); l.Outcome == nil {
		l.Outcome = &algorithms.Outcome{Status: algorithms.Cancelled, Message: "the run was stopped before its end", Steps: l.Last()}
	}
}

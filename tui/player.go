package tui

import (
	"time"

	tea "charm.land/bubbletea/v2"
)

// speeds are in steps per second.
var speeds = []int{1, 2, 4, 8, 15, 30, 60, 150, 600, 3000, 15000}

// player advances something by the clock.
type player struct {
	playing bool
	// rank is one more than the index of the chosen speed, or 0 for none.
	rank int
	// round tells the ticks of this play from those of an earlier one.
	round int
}

func (p *player) pause() { p.playing, p.round = false, p.round+1 }

// speed is the chosen one, or else one that takes about a quarter of a minute.
func (p *player) speed(length int) (rank, perSecond int) {
	if rank = p.rank; rank == 0 {
		for rank = 2; rank < len(speeds) && 15*speeds[rank-1] < length; {
			rank++
		}
	}
	return rank, speeds[rank-1]
}

func (p *player) changeSpeed(by, length int) {
	rank, _ := p.speed(length)
	p.rank = max(1, min(rank+by, len(speeds)))
}

// play calls advance on every tick until that reports the end.
func (p *player) play(length func() int, advance func(steps int) (cmd tea.Cmd, more bool)) tea.Cmd {
	p.pause()
	p.playing = true
	round := p.round
	var tick continuation
	tick = func() tea.Cmd {
		if p.round != round {
			return nil
		}
		_, perSecond := p.speed(length())
		cmd, more := advance(max(1, perSecond/30))
		if p.playing = more; !more {
			return cmd
		}
		return tea.Batch(cmd, tea.Tick(time.Second/time.Duration(min(perSecond, 30)), func(time.Time) tea.Msg { return tick }))
	}
	return tick()
}

func (v *viewer) length() int {
	if v.run == nil {
		return 0
	}
	return v.run.Last()
}

func (v *viewer) togglePlay() tea.Cmd {
	if v.playing {
		v.pause()
		return nil
	}
	begun := false
	return v.play(v.length, func(steps int) (tea.Cmd, bool) {
		if !v.hasArrived() || !v.backlog.isEmpty() {
			return nil, true
		}
		from := v.at
		if !begun && v.ended() != nil {
			from = -1
		}
		begun = true
		cmd := v.seek(atStep(min(from+steps, v.length())))
		return cmd, v.ended() == nil
	})
}

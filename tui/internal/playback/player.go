package playback

import (
	"slices"
	"strconv"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/tui/internal/ui"
)

// Track is what a [Player] moves through. Its places count from 0.
type Track interface {
	// Length is the last place that has been computed.
	Length() int
	// At is the present place.
	At() int
	// IsAtEnd reports the last place of a track that is complete.
	IsAtEnd() bool
	// IsSettled reports that no move waits to be made.
	IsSettled() bool
	// GoTo goes to a place, now or when the track gets there.
	GoTo(place int) tea.Cmd
	// StepBy moves from wherever the earlier moves lead.
	StepBy(steps int) tea.Cmd
}

// speeds are in steps per second.
var speeds = []int{1, 2, 4, 8, 15, 30, 60, 150, 600, 3000, 15000}

const (
	// mostTicks is the number of frames a second. A higher speed takes several steps in each.
	mostTicks = 30
	// usualSeconds is about how long a track plays at the speed that is chosen for it.
	usualSeconds = 15
)

// Player advances a track by the clock.
type Player struct {
	track   Track
	playing bool
	// chosenSpeed is one of the speeds, or 0 until the user has chosen one.
	chosenSpeed int
	// round tells the ticks of this play from those of an earlier one.
	round int
}

// NewPlayer returns a player that is paused.
func NewPlayer(track Track) *Player { return &Player{track: track} }

// IsPlaying reports that the clock runs.
func (p *Player) IsPlaying() bool { return p.playing }

// Pause stops the clock.
func (p *Player) Pause() {
	p.playing = false
	p.round++
}

// Speed returns the steps per second: the user's choice, or else one that suits the track's length.
func (p *Player) Speed() int {
	if p.chosenSpeed != 0 {
		return p.chosenSpeed
	}
	length := p.track.Length()
	// The slowest speed is too dull to be taken unasked.
	for _, speed := range speeds[1:] {
		if usualSeconds*speed >= length {
			return speed
		}
	}
	return slices.Max(speeds)
}

func (p *Player) changeSpeed(sign int) {
	next := slices.Index(speeds, p.Speed()) + sign
	p.chosenSpeed = speeds[max(0, min(next, len(speeds)-1))]
}

func (p *Player) toggle() tea.Cmd {
	wasPlaying := p.playing
	p.Pause()
	if wasPlaying {
		return nil
	}
	p.playing = true
	return p.tick(p.round, false)
}

// tick advances the track, unless a move still waits, and sets the clock for the next tick.
func (p *Player) tick(round int, hasMoved bool) tea.Cmd {
	if round != p.round {
		return nil
	}
	speed := p.Speed()
	var moved tea.Cmd
	if p.track.IsSettled() {
		moved = p.advance(max(1, speed/mostTicks), hasMoved)
		hasMoved = true
		p.playing = !p.track.IsAtEnd()
	}
	if !p.playing {
		return moved
	}
	next := ui.Continuation(func() tea.Cmd { return p.tick(round, hasMoved) })
	interval := time.Second / time.Duration(min(speed, mostTicks))
	return tea.Batch(moved, tea.Tick(interval, func(time.Time) tea.Msg { return next }))
}

func (p *Player) advance(steps int, hasMoved bool) tea.Cmd {
	from := p.track.At()
	if !hasMoved && p.track.IsAtEnd() {
		// Playing from the end starts again, from just before the first place.
		from = -1
	}
	return p.track.GoTo(min(from+steps, p.track.Length()))
}

// Bindings returns the keys that step and play.
func (p *Player) Bindings(host ui.Host) []ui.Binding {
	playHint, playRole := "play", ui.Other
	if p.playing {
		playHint, playRole = "pause", ui.Pause
	}
	changeSpeed := func(sign int) {
		p.changeSpeed(sign)
		host.Tell(figure.Accent, "Speed: "+strconv.Itoa(p.Speed())+" a second")
	}
	return []ui.Binding{
		{
			Keys: "left right h l pgup pgdown", Shown: "←→", Hint: "step", Role: ui.Step,
			Help: "one step back or on (also h l, PageUp PageDown)",
			Do:   ui.Signed(p.track.StepBy),
		},
		{
			Keys: "shift+left shift+right H L", Shown: "H L",
			Help: "ten steps back or on (also shift with ←→)",
			Do:   ui.Signed(func(sign int) tea.Cmd { return p.track.StepBy(10 * sign) }),
		},
		{Keys: "space", Hint: playHint, Role: playRole, Help: "play or pause", Do: ui.Command(p.toggle)},
		{Keys: ", . < >", Shown: ", .", Help: "play slower or faster", Do: ui.SignedEffect(changeSpeed)},
	}
}

package playback

import (
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	tea "charm.land/bubbletea/v2"

	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

// tape is a track that notes where it is sent.
type tape struct {
	length, at         int
	isGrowing, isStuck bool
	visited            []int
}

func (t *tape) Length() int              { return t.length }
func (t *tape) At() int                  { return t.at }
func (t *tape) IsAtEnd() bool            { return t.at == t.length && !t.isGrowing }
func (t *tape) IsSettled() bool          { return !t.isStuck }
func (t *tape) StepBy(steps int) tea.Cmd { return t.GoTo(t.at + steps) }

func (t *tape) GoTo(place int) tea.Cmd {
	t.at = place
	t.visited = append(t.visited, place)
	return nil
}

// playing runs a test on a player's keys, under a clock that takes no time.
func playing(t *testing.T, track *tape, test func(*uitest.Host, *Player)) {
	synctest.Test(t, func(t *testing.T) {
		h, p := uitest.NewHost(t), NewPlayer(track)
		h.KeepTime()
		h.Push(&uitest.Stub{Paint: func(grid.View) {}, Keys: func() []ui.Binding { return p.Bindings(h) }})
		test(h, p)
	})
}

func TestKeysStepByOneAndByTen(t *testing.T) {
	track := &tape{length: 100, at: 50}
	playing(t, track, func(h *uitest.Host, _ *Player) { h.Keys("right l pgdown left H shift+right L") })
	uitest.Equal(t, "places", track.visited, []int{51, 52, 53, 52, 42, 52, 62})
}

func TestTheSpeedSuitsTheLengthUntilOneIsChosen(t *testing.T) {
	for length, want := range map[int]int{0: 2, 30: 2, 31: 4, 400: 30, 1e7: 15000} {
		uitest.Equal(t, fmt.Sprint("length ", length), NewPlayer(&tape{length: length}).Speed(), want)
	}
	playing(t, &tape{length: 31}, func(h *uitest.Host, _ *Player) {
		h.Keys(".").Shows("Speed: 8 a second").Keys(", , , , ,").Shows("Speed: 1 a second")
		h.Keys(strings.Repeat("> ", 12)).Shows("Speed: 15000 a second")
	})
}

func TestPlayingStepsByTheClockAndStopsAtTheEnd(t *testing.T) {
	track := &tape{length: 4}
	playing(t, track, func(h *uitest.Host, _ *Player) {
		h.Keys("space").Wait(700 * time.Millisecond).Shows("space pause")
		uitest.Equal(t, "at two a second", track.visited, []int{1, 2})
		h.Wait(time.Minute).Shows("space play")
		h.Keys("space").Wait(time.Minute)
		uitest.Equal(t, "played again", track.visited, []int{1, 2, 3, 4, 0, 1, 2, 3, 4})
	})
}

func TestAHighSpeedTakesSeveralStepsInAFrame(t *testing.T) {
	track := &tape{length: 2000}
	playing(t, track, func(h *uitest.Host, _ *Player) { h.Keys("space").Wait(80 * time.Millisecond) })
	uitest.Equal(t, "at 150 a second", track.visited, []int{5, 10, 15})
}

func TestThePausedClockDoesNotTickIntoTheNextPlay(t *testing.T) {
	track := &tape{length: 20}
	playing(t, track, func(h *uitest.Host, p *Player) {
		h.Keys("space space space").Wait(700 * time.Millisecond)
		p.Pause()
		h.Wait(time.Minute)
	})
	uitest.Equal(t, "places", track.visited, []int{1, 2, 3})
}

func TestPlayingWaitsForMovesAndForGrowth(t *testing.T) {
	track := &tape{length: 1, isGrowing: true, isStuck: true}
	playing(t, track, func(h *uitest.Host, p *Player) {
		h.Keys("space").Wait(1200 * time.Millisecond)
		track.isStuck = false
		h.Wait(time.Second)
		uitest.Equal(t, "playing while it grows", p.IsPlaying(), true)
		track.isGrowing = false
		h.Wait(time.Minute)
		uitest.Equal(t, "playing at its end", p.IsPlaying(), false)
	})
	uitest.Equal(t, "places", track.visited, []int{1, 1, 1})
}

func TestMovesAreMadeInOrderAsTheyBecomeReady(t *testing.T) {
	var b Backlog
	track := &tape{}
	add := func(place int) {
		b.Add(func() bool { return place <= track.length }, func() tea.Cmd { return track.GoTo(place) })
	}
	for _, place := range []int{0, 5, 0, 9} {
		add(place)
	}
	uitest.Equal(t, "at once", track.visited, []int{0})
	track.length = 5
	b.CatchUp()
	uitest.Equal(t, "later", track.visited, []int{0, 5, 0})
	uitest.Equal(t, "empty with a move", b.IsEmpty(), false)
	b.Clear()
	uitest.Equal(t, "empty when cleared", b.IsEmpty(), true)
}

package tutor

import tea "charm.land/bubbletea/v2"

// beat is how far a presented page has got. Text and picture take turns,
// first for the question and then for its answer.
type beat int

const (
	textBeat beat = iota
	pictureBeat
	answerBeat
	outcomeBeat
)

func (b beat) isPicture() bool { return b == pictureBeat || b == outcomeBeat }

// withPicture returns the picture's beat of the same pair.
func (b beat) withPicture() beat {
	if b.isPicture() {
		return b
	}
	return b + 1
}

// lastBeat is the one after which the page turns.
func (t *Tutor) lastBeat() beat {
	x := t.exercise()
	switch {
	case t.page() == nil:
		return textBeat
	case x == nil:
		return pictureBeat
	case x.Then == nil:
		return answerBeat
	}
	return outcomeBeat
}

// isAlternating reports a presentation with no room for text and picture together.
func (t *Tutor) isAlternating() bool {
	const widthForBoth = 140
	display := t.host.Display()
	return display.Presenting && display.Width < widthForBoth
}

func (t *Tutor) hidesExhibit() bool { return t.isAlternating() && !t.beat.isPicture() }

// turnBeat is a presenter's key. Going back from an answer sets the page up afresh, which hides it again.
func (t *Tutor) turnBeat(sign int) tea.Cmd {
	t.beat = t.beatAfter(sign)
	isAnswered := t.attempt.result != ""
	switch {
	case t.beat < textBeat:
		return t.goBack()
	case t.beat > t.lastBeat():
		return t.goOn()
	case t.beat == answerBeat && t.isOpen():
		return t.reveal()
	case t.beat < answerBeat && sign < 0 && isAnswered:
		t.attempt = attempt{}
		return t.show(t.staged.State)
	}
	return nil
}

// beatAfter skips the pictures' beats where they are always on show.
func (t *Tutor) beatAfter(sign int) beat {
	if t.isAlternating() {
		return t.beat + beat(sign)
	}
	text := t.beat
	if text.isPicture() {
		text--
	}
	return text + beat(2*sign)
}

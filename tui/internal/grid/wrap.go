package grid

import "strings"

// Wrap breaks text at spaces to the view's width.
func (v View) Wrap(text Line) []Line { return v.Hang(nil, text) }

// Hang wraps text beside a lead, such as a bullet, that only the first line has.
func (v View) Hang(lead, text Line) []Line {
	// With less room, a wide character would never fit on a line.
	const leastRoom = 2
	indent := v.LineWidth(lead)
	p := paragraph{view: v, indent: indent, room: max(leastRoom, v.W-indent)}
	p.lines = []Line{append(Line{}, lead...)}
	for _, word := range v.split(text) {
		if word == nil {
			p.newLine()
		} else {
			p.addWord(word)
		}
	}
	return p.lines
}

// paragraph is text that is being wrapped.
type paragraph struct {
	view  View
	lines []Line
	// Each line has room for so many cells after its indent, and the last has used some.
	indent, room, used int
}

func (p *paragraph) newLine() {
	p.lines = append(p.lines, Line{{Text: strings.Repeat(" ", p.indent)}})
	p.used = 0
}

func (p *paragraph) add(span Span) {
	last := len(p.lines) - 1
	p.lines[last] = append(p.lines[last], span)
	p.used += p.view.Width(span.Text)
}

func (p *paragraph) addWord(word Line) {
	if p.used > 0 && p.used+1+p.view.LineWidth(word) > p.room {
		p.newLine()
	}
	if p.used > 0 {
		p.add(Span{Text: " "})
	}
	for _, span := range word {
		p.addBreaking(span)
	}
}

// addBreaking adds a span, and breaks it wherever a line is full.
func (p *paragraph) addBreaking(span Span) {
	for {
		head := prefix(span.Text, p.room-p.used)
		p.add(Span{head, span.Style})
		span.Text = span.Text[len(head):]
		if span.Text == "" {
			return
		}
		p.newLine()
	}
}

// split returns the words of a text, with nil for a line break. A word may have several styles.
func (v View) split(text Line) []Line {
	var found []Line
	var word Line
	endWord := func() {
		if word != nil {
			found = append(found, word)
		}
		word = nil
	}
	for _, span := range text {
		rest := v.spelled(span.Text)
		for rest != "" {
			end := strings.IndexAny(rest, " \n")
			if end < 0 {
				word = append(word, Span{rest, span.Style})
				break
			}
			if end > 0 {
				word = append(word, Span{rest[:end], span.Style})
			}
			endWord()
			if rest[end] == '\n' {
				found = append(found, nil)
			}
			rest = rest[end+1:]
		}
	}
	endWord()
	return found
}

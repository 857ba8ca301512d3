package course

import (
	"context"
	"fmt"
	"strconv"
	"strings"
)

// Illustrator saves a picture of a state under a name, and returns the path to link to.
type Illustrator func(name string, state *State) (link string, err error)

// handout is a lesson on its way to Markdown.
type handout struct {
	strings.Builder
	withAnswers bool
	illustrate  Illustrator
}

// Handout writes the lesson as Markdown, with a picture of each page.
func (l *Lesson) Handout(ctx context.Context, seed string, withAnswers bool, illustrate Illustrator) (string, error) {
	h := &handout{withAnswers: withAnswers, illustrate: illustrate}
	fmt.Fprintf(h, "# %s\n", literal(l.Title))
	h.paragraph(literal(l.Goal))
	h.paragraph("Keys and tasks refer to this lesson in dikin, on the page of the same number.")
	if seed != "" {
		h.paragraph("Seed: " + literal(oneLine(seed)))
	}
	for i, page := range l.Pages {
		staged, err := page.Stage(ctx, seed)
		if err != nil {
			return "", err
		}
		if err := h.page(strconv.Itoa(i+1), page.Title, staged); err != nil {
			return "", err
		}
	}
	return h.String(), nil
}

func (h *handout) paragraph(markdown string) { fmt.Fprintf(h, "\n%s\n", markdown) }

func (h *handout) page(number, title string, staged *Staged) error {
	h.paragraph("## " + number + ". " + literal(title))
	if err := h.figure(number, title, staged.State); err != nil {
		return err
	}
	if staged.Prose.Markdown != "" {
		h.paragraph(staged.Prose.Markdown)
	}
	x := staged.Exercise
	if x == nil {
		return nil
	}
	h.question(x)
	if !h.withAnswers {
		return nil
	}
	h.paragraph("**Answer.** " + x.printedAnswer(x.Solution))
	if x.Then == nil {
		return nil
	}
	return h.figure(number+"-answer", title, x.Then)
}

func (h *handout) question(x *Exercise) {
	form := x.Form()
	h.paragraph("**" + form.Heading + ".** " + x.Question.Markdown)
	var items []string
	for i, option := range form.Options {
		items = append(items, fmt.Sprintf("%d. %s", i+1, option.Markdown))
	}
	if items != nil {
		h.paragraph(strings.Join(items, "\n"))
	}
}

func (h *handout) figure(name, title string, state *State) error {
	link, err := h.illustrate(name, state)
	if err != nil {
		return err
	}
	h.paragraph(fmt.Sprintf("![%s](%s)", literal(title), link))
	return nil
}

// literal keeps a title from being read as markup.
func literal(text string) string {
	var out strings.Builder
	for _, r := range text {
		if strings.ContainsRune("\\`*_[]<>&#|", r) {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}

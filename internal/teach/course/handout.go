package course

import (
	"context"
	"fmt"
	"strings"
)

// Handout writes the lesson as Markdown. figure is given each state that is worth
// a picture, and returns the path to link to.
func (l *Lesson) Handout(ctx context.Context, seed string, answers bool, figure func(name string, state *State) (string, error)) (string, error) {
	var out strings.Builder
	fmt.Fprintf(&out, "# %s\n\n%s\n", literal(l.Title), literal(l.Goal))
	fmt.Fprintf(&out, "\nKeys and tasks refer to this lesson in dikin, on the page of the same number.\n")
	if seed != "" {
		fmt.Fprintf(&out, "\nSeed: %s\n", literal(oneLine(seed)))
	}
	illustrate := func(name, title string, state *State) error {
		link, err := figure(name, state)
		fmt.Fprintf(&out, "\n![%s](%s)\n", literal(title), link)
		return err
	}
	for i, page := range l.Pages {
		staged, err := page.Stage(ctx, seed)
		if err != nil {
			return "", err
		}
		fmt.Fprintf(&out, "\n## %d. %s\n", i+1, literal(page.Title))
		if err := illustrate(fmt.Sprint(i+1), page.Title, staged.State); err != nil {
			return "", err
		}
		if staged.Prose.Markdown != "" {
			fmt.Fprintf(&out, "\n%s\n", staged.Prose.Markdown)
		}
		x := staged.Exercise
		if x == nil {
			continue
		}
		fmt.Fprintf(&out, "\n**%s.** %s\n", x.Kind, x.Question.Markdown)
		for k, option := range x.Options {
			if k == 0 {
				out.WriteByte('\n')
			}
			fmt.Fprintf(&out, "%d. %s\n", k+1, option.Text.Markdown)
		}
		if !answers {
			continue
		}
		if fmt.Fprintf(&out, "\n**Answer.** %s\n", x.key()); x.Then != nil {
			if err := illustrate(fmt.Sprint(i+1, "-answer"), page.Title, x.Then); err != nil {
				return "", err
			}
		}
	}
	return out.String(), nil
}

func (x *Exercise) key() string {
	switch x.Kind {
	case Predict:
		return strings.TrimSpace(fmt.Sprintf("Choice %d. %s %s", x.Right+1, x.Options[x.Right].Why.Markdown, x.Solution.Markdown))
	case Compute:
		return fmt.Sprintf("%s (to within %s%%).\n\n%s", Written(x.Answer, 4), Written(100*x.Within, 2), x.Solution.Markdown)
	default:
		return x.Solution.Markdown
	}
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

package cli

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/teach/course"
	"github.com/dikin/dikin/internal/teach/workshop"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/lessons"
	"github.com/dikin/dikin/scenarios"
)

var listKinds = []string{"methods", "scenarios", "lessons", "theorems", "barriers"}

// listed is an element of list --json. Each kind fills the fields that it has.
type listed struct {
	Name        string            `json:"name"`
	Title       string            `json:"title,omitempty"`
	Group       string            `json:"group,omitempty"`
	Book        string            `json:"book,omitempty"`
	Description string            `json:"description,omitempty"`
	Needs       string            `json:"needs,omitempty"`
	Method      string            `json:"method,omitempty"`
	Minutes     int               `json:"minutes,omitempty"`
	Theta       float64           `json:"theta,omitempty"`
	Formula     string            `json:"formula,omitempty"`
	Standing    string            `json:"standing,omitempty"`
	Parameters  []listedParameter `json:"parameters,omitempty"`
}

type listedParameter struct {
	Name    string   `json:"name"`
	Default string   `json:"default"`
	Meaning string   `json:"meaning"`
	Choices []string `json:"choices,omitempty"`
	Legal   string   `json:"legal,omitempty"`
}

// listing is one kind, as JSON and as a table.
type listing struct {
	items []listed
	rows  [][]string
}

func (l *listing) add(item listed, row ...string) {
	l.items = append(l.items, item)
	l.rows = append(l.rows, row)
}

func (c *console) listCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:       "list " + strings.Join(listKinds, "|"),
		Short:     "List what is built in",
		ValidArgs: listKinds,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 {
				return errors.New("list takes one of " + words.List(listKinds, "or"))
			}
			return oneOf("list", args[0], listKinds)
		},
		RunE: func(cmd *cobra.Command, args []string) error { return c.list(cmd.Context(), args[0], asJSON) },
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print a JSON array")
	return cmd
}

func (c *console) list(ctx context.Context, kind string, asJSON bool) error {
	var l listing
	switch kind {
	case "methods":
		l.methods()
	case "scenarios":
		l.scenarios()
	case "lessons":
		l.lessons()
	case "theorems":
		l.theorems()
	case "barriers":
		if err := l.barriers(ctx); err != nil {
			return noAnswer{err}
		}
	}
	if asJSON {
		return printJSON(c, l.items)
	}
	return c.print(c.table(l.rows))
}

func (l *listing) methods() {
	for _, m := range algorithms.Methods() {
		book := cmp.Or(m.Section, "outside the book's theory")
		item := listed{Name: m.Name, Book: book, Description: m.Summary, Needs: m.Needs}
		var indented [][]string
		for _, p := range m.Parameters {
			item.Parameters = append(item.Parameters, listedParameter{p.Name, p.Default, p.Meaning, p.Choices, p.Legal})
			legal := cmp.Or(p.Legal, words.List(p.Choices, "or"))
			setting, meaning := p.Name+"="+p.Default, p.Meaning+" ("+legal+")"
			indented = append(indented, []string{"  " + setting, "  " + meaning})
		}
		l.add(item, m.Name, m.Summary+" ("+book+")")
		l.rows = append(l.rows, indented...)
	}
}

func (l *listing) scenarios() {
	for _, e := range scenarios.Builtin() {
		config := e.Open().Method
		item := listed{Name: e.Name, Title: e.Title, Group: e.Group, Description: e.Description}
		item.Method = config.String()
		l.add(item, e.Name, config.Method.Name, e.Title)
	}
}

func (l *listing) lessons() {
	for _, lesson := range course.Builtin() {
		item := listed{
			Name:        lesson.Name,
			Title:       lesson.Title,
			Group:       lesson.Part,
			Description: lesson.Goal,
			Minutes:     lesson.Minutes,
		}
		l.add(item, lesson.Name, lesson.Title)
	}
}

func (l *listing) theorems() {
	for _, card := range lessons.Cards() {
		item := listed{Name: card.ID, Title: card.Title, Book: card.Book, Description: card.Statement}
		l.add(item, card.ID, card.Title, card.Book)
	}
}

func (l *listing) barriers(ctx context.Context) error {
	for _, p := range workshop.Presets {
		b, err := workshop.Open(ctx, p.Name)
		if err != nil {
			return err
		}
		item := listed{Name: p.Name, Title: p.Title, Group: p.Group, Formula: b.Written()}
		if b.IsCandidate() {
			l.add(item, p.Name, "", p.Title, "not a barrier")
			continue
		}
		item.Theta = b.Theta
		item.Book = sourceOf(b.Derivation)
		item.Standing = b.Standing.String()
		l.add(item, p.Name, "ϑ = "+words.Number(b.Theta), p.Title, item.Book+", "+item.Standing)
	}
	return nil
}

// sourceOf cites the book for a barrier itself, and not for the substitutions that only place it.
func sourceOf(d barriers.Derivation) string {
	for workshop.IsSubstitution(d) {
		d = d.Parts[0]
	}
	return d.Book
}

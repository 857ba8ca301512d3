package cli

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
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
	l.items, l.rows = append(l.items, item), append(l.rows, row)
}

func (c *console) list() *cobra.Command {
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
		RunE: func(cmd *cobra.Command, args []string) error {
			var l listing
			switch args[0] {
			case "methods":
				l.methods()
			case "scenarios":
				l.scenarios()
			case "lessons":
				l.lessons()
			case "barriers":
				if err := l.barriers(cmd.Context()); err != nil {
					return noAnswer{err}
				}
			case "theorems":
				l.theorems()
			}
			if asJSON {
				return printJSON(c, l.items)
			}
			return c.print(c.table(l.rows))
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print a JSON array")
	return cmd
}

func (l *listing) methods() {
	for _, m := range algorithms.Methods() {
		book := cmp.Or(m.Section, "outside the book's theory")
		l.add(listed{Name: m.Name, Book: book, Description: m.Summary, Needs: m.Needs}, m.Name, m.Summary+" ("+book+")")
		item := &l.items[len(l.items)-1]
		for _, p := range m.Parameters {
			item.Parameters = append(item.Parameters, listedParameter{p.Name, p.Default, p.Meaning, p.Choices, p.Legal})
			l.rows = append(l.rows, []string{"  " + p.Name + "=" + p.Default, "  " + p.Meaning + " (" + cmp.Or(p.Legal, words.List(p.Choices, "or")) + ")"})
		}
	}
}

func (l *listing) scenarios() {
	for _, e := range scenarios.Builtin() {
		method := e.Open().Method
		l.add(listed{Name: e.Name, Title: e.Title, Group: e.Group, Description: e.Description, Method: method.String()}, e.Name, method.Method.Name, e.Title)
	}
}

func (l *listing) lessons() {
	for _, lesson := range course.Builtin() {
		l.add(listed{Name: lesson.Name, Title: lesson.Title, Group: lesson.Part, Description: lesson.Goal, Minutes: lesson.Minutes}, lesson.Name, lesson.Title)
	}
}

func (l *listing) theorems() {
	for _, card := range lessons.Cards() {
		l.add(listed{Name: card.ID, Title: card.Title, Book: card.Book, Description: card.Statement}, card.ID, card.Title, card.Book)
	}
}

func (l *listing) barriers(ctx context.Context) error {
	for _, p := range workshop.Presets {
		b, err := workshop.Open(ctx, p.Name)
		if err != nil {
			return err
		}
		item, source := listed{Name: p.Name, Title: p.Title, Group: p.Group, Formula: b.Written()}, b.Derivation
		for source.Rule == "affine substitution" {
			source = source.Parts[0]
		}
		if b.IsCandidate() {
			l.add(item, p.Name, "", p.Title, "not a barrier")
			continue
		}
		item.Theta, item.Book, item.Standing = b.Theta, source.Book, b.Standing.String()
		l.add(item, p.Name, "ϑ = "+words.Number(b.Theta), p.Title, source.Book+", "+item.Standing)
	}
	return nil
}

package cli

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"github.com/spf13/cobra"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/words"
)

const defaultSolver = "mehrotra"

// solution is what solve --json prints.
type solution struct {
	Status      algorithms.Status `json:"status"`
	Message     string            `json:"message,omitempty"`
	Objective   *float64          `json:"objective,omitempty"`
	X           namedValues       `json:"x,omitzero"`
	Gap         *float64          `json:"gap,omitempty"`
	Multipliers namedValues       `json:"multipliers,omitzero"`
	Certificate certificate       `json:"certificate,omitzero"`
	Steps       int               `json:"steps"`
	Method      string            `json:"method"`
	Seconds     float64           `json:"seconds"`
	Warnings    []string          `json:"warnings,omitempty"`
}

type certificate struct {
	Weights namedValues `json:"weights,omitzero"`
	Ray     namedValues `json:"ray,omitzero"`
}

// IsZero lets omitzero leave out what is absent.
func (c certificate) IsZero() bool { return c.Weights.IsZero() && c.Ray.IsZero() }

func (c *console) solve() *cobra.Command {
	var flags runFlags
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "solve PROBLEM",
		Short:   "Print the optimum, or why there is none",
		Long:    "Print the optimum with its multipliers, or a certificate that there is none.\n\n" + problemHelp,
		Example: "  dikin solve diet\n  echo 'min x + y; x^2 + y^2 <= 1' | dikin solve - --json",
		RunE: func(cmd *cobra.Command, args []string) error {
			defer c.watch(cmd.Context(), args[0])()
			s, err := c.load(args[0], &flags)
			if err != nil {
				return err
			}
			if mistake := s.Problem.Objective.Nonconvex; mistake != nil && flags.method == "" && !s.MethodGiven && s.Problem.Objective.Ratios == nil {
				return fmt.Errorf("%w\nonly -m newton takes it as it stands, and finds at best a local optimum", mistake)
			}
			config, _ := algorithms.ParseConfig(defaultSolver)
			if s.Problem.Operator != nil {
				config, _ = algorithms.ParseConfig("operator-path")
				if s.Method.Method == config.Method {
					config = s.Method
				}
			} else if s.Problem.Objective.Nonconvex != nil {
				config = algorithms.Config{Method: s.Method.Method}
			}
			if config, err = flags.config(config); err != nil {
				return err
			}
			began := time.Now()
			end := c.solveWatched(cmd.Context(), &algorithms.Run{Problem: s.Problem, Config: config, Tolerance: flags.tolerance, Unchecked: true})
			result := newSolution(s.Problem, config, end, time.Since(began))
			result.Warnings = s.Warnings
			if asJSON {
				err = printJSON(c, result)
			} else {
				err = c.print(c.report(result, flags.tolerance))
			}
			return cmp.Or(err, verdictOf(end))
		},
	}
	flags.attach(cmd, "the method, with any settings as in long-step:kappa=100 (default "+defaultSolver+")", 1e-8)
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	return cmd
}

func newSolution(p *algorithms.Problem, config algorithms.Config, end algorithms.Outcome, took time.Duration) solution {
	return solution{
		Status: end.Status, Message: end.Message, Objective: optional(end.Objective), X: namedValues{p.Variables, end.X}, Gap: optional(end.Gap),
		Multipliers: namedValues{labels(p), end.Multipliers},
		Certificate: certificate{namedValues{labels(p), end.Weights}, namedValues{p.Variables, end.Ray}},
		Steps:       end.Steps, Method: config.String(), Seconds: took.Seconds(),
	}
}

// roundedTo drops the digits that a small gap leaves open.
func roundedTo(value float64, gap *float64) float64 {
	if gap == nil || !(*gap > 0 && *gap < 1e-5*max(1, math.Abs(value))) {
		return value
	}
	unit := math.Pow(10, math.Ceil(math.Log10(2**gap)))
	return math.Round(value/unit)*unit + 0 // adding zero clears the sign of −0
}

func (c *console) report(s solution, tolerance float64) string {
	rows := [][]string{{"status", string(s.Status)}}
	if s.Message != "" && s.Status.Definite() {
		rows = append(rows, []string{"", s.Message})
	}
	if s.Objective != nil {
		rows = append(rows, []string{"objective", words.Digits(roundedTo(*s.Objective, s.Gap), 9)})
	}
	if s.Gap != nil {
		rows = append(rows, []string{"gap", words.Digits(*s.Gap, 2)})
	}
	text := c.table(append(rows, []string{"method", s.Method + ", " + words.Count(s.Steps, "step")}))
	for _, part := range []struct {
		heading []string
		namedValues
	}{
		{[]string{"variable", "value"}, s.X},
		{[]string{"constraint", "multiplier"}, s.Multipliers},
		{[]string{"constraint", "weight in the contradiction"}, s.Certificate.Weights},
		{[]string{"variable", "direction of the ray"}, s.Certificate.Ray},
	} {
		if rows = append(make([][]string, 0, 1+len(part.values)), part.heading); len(part.values) == 0 {
			continue
		}
		for i, value := range part.values {
			if s.Status == algorithms.Optimal && math.Abs(value) < min(tolerance, 1e-8) {
				value = 0
			}
			rows = append(rows, []string{part.names[i], words.Digits(value, 7)})
		}
		text += "\n" + c.table(rows)
	}
	return text
}

package cli

import (
	"bytes"
	"fmt"
	"time"

	"github.com/dikin/dikin/algorithms"
)

// solution is what solve --json prints.
type solution struct {
	Status       algorithms.Status `json:"status"`
	Message      string            `json:"message,omitempty"`
	Objective    *float64          `json:"objective,omitempty"`
	X            namedValues       `json:"x,omitzero"`
	Gap          *float64          `json:"gap,omitempty"`
	GapKind      string            `json:"gap_kind,omitempty"`
	Multipliers  namedValues       `json:"multipliers,omitzero"`
	NotUnique    []string          `json:"multipliers_not_unique,omitempty"`
	DualMatrices namedMatrices     `json:"dual_matrices,omitempty"`
	Certificate  certificate       `json:"certificate,omitzero"`
	Steps        int               `json:"steps"`
	Method       string            `json:"method"`
	Seconds      float64           `json:"seconds"`
	Warnings     []string          `json:"warnings,omitempty"`

	// outcome has the errors that the report rounds by.
	outcome algorithms.Outcome
}

type certificate struct {
	Weights namedValues `json:"weights,omitzero"`
	Ray     namedValues `json:"ray,omitzero"`
}

// IsZero lets omitzero leave out what is absent.
func (c certificate) IsZero() bool { return c.Weights.IsZero() && c.Ray.IsZero() }

// namedMatrix is the dual matrix of the constraint with that index and label.
type namedMatrix struct {
	constraint int
	label      string
	rows       [][]float64
}

// namedMatrices is a JSON object that keeps its order.
type namedMatrices []namedMatrix

// MarshalJSON implements [json.Marshaler].
func (n namedMatrices) MarshalJSON() ([]byte, error) {
	var members [][]byte
	for _, matrix := range n {
		label, err := marshal(matrix.label)
		if err != nil {
			return nil, err
		}
		rows, err := marshal(matrix.rows)
		if err != nil {
			return nil, err
		}
		members = append(members, append(append(label, ':'), rows...))
	}
	return []byte("{" + string(bytes.Join(members, []byte(","))) + "}"), nil
}

func newSolution(p *algorithms.Problem, config algorithms.Config, end algorithms.Outcome, took time.Duration) solution {
	constraints := labels(p)
	s := solution{
		Status:      end.Status,
		Message:     end.Message,
		Objective:   optional(end.Objective),
		X:           namedValues{p.Variables, end.X},
		Gap:         optional(end.Gap),
		GapKind:     gapKind(end),
		Multipliers: namedValues{constraints, end.Multipliers},
		Certificate: certificate{namedValues{constraints, end.Weights}, namedValues{p.Variables, end.Ray}},
		Steps:       end.Steps,
		Method:      config.String(),
		Seconds:     took.Seconds(),
		outcome:     end,
	}
	for i, free := range end.NotUnique {
		if free {
			s.NotUnique = append(s.NotUnique, constraints[i])
		}
	}
	for i, rows := range end.DualMatrices {
		if rows != nil {
			s.DualMatrices = append(s.DualMatrices, namedMatrix{i, constraints[i], rows})
		}
	}
	return s
}

func gapKind(end algorithms.Outcome) string {
	switch {
	case !end.Gap.Present():
		return ""
	case end.Proved:
		return "proved"
	}
	return "estimated"
}

func labels(p *algorithms.Problem) []string {
	names := make([]string, len(p.Constraints))
	for i, constraint := range p.Constraints {
		names[i] = constraint.Label
	}
	return names
}

// verdictOf turns an outcome without an answer into the command's error.
func verdictOf(end algorithms.Outcome) error {
	if end.Status.Definite() {
		return nil
	}
	return noAnswer{fmt.Errorf("%s: %s", end.Status, end.Message)}
}

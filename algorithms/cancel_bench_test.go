package algorithms_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/dikin/dikin/algorithms"
)

// bulk writes problems of any size, in which the origin is strictly feasible.
type bulk struct {
	variables, rows, order int
}

var atTheLimits = bulk{variables: 2000, rows: 5000, order: 200}

// linear is a sum of so many terms, which begins with the given variable.
func (b bulk) linear(random *rand.Rand, first, terms int) string {
	text := fmt.Sprintf("%.3f*x%d", 0.5+random.Float64(), first%b.variables)
	for range terms - 1 {
		text += fmt.Sprintf(" %+.3f*x%d", random.NormFloat64(), random.IntN(b.variables))
	}
	return text
}

// each joins a text for each variable, from a format that is given its number and the next one.
func (b bulk) each(format, separator string) string {
	parts := make([]string, b.variables)
	for j := range parts {
		parts[j] = fmt.Sprintf(format, j, (j+1)%b.variables)
	}
	return strings.Join(parts, separator)
}

// polytope has so many equalities among its rows.
func (b bulk) polytope(equalities int) string {
	random := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	for i := range b.rows - equalities {
		side := []string{"<= 1", ">= -1"}[i/b.variables%2]
		fmt.Fprintf(&text, "\n%s %s", b.linear(random, i, 12), side)
	}
	for i := range equalities {
		fmt.Fprintf(&text, "\n%s = 0", b.linear(random, i, 12))
	}
	return text.String()
}

// matrix has a unit diagonal, and one of so many variables in each other entry.
func (b bulk) matrix(variables int) string {
	random := rand.New(rand.NewPCG(3, 4))
	entries := make([][]string, b.order)
	rows := make([]string, b.order)
	for i := range entries {
		entries[i] = make([]string, b.order)
		entries[i][i] = "1"
		for j := range i {
			entries[i][j] = fmt.Sprintf("%.3f*x%d", random.NormFloat64(), random.IntN(variables))
			entries[j][i] = entries[i][j]
		}
	}
	for i := range rows {
		rows[i] = "[" + strings.Join(entries[i], ", ") + "]"
	}
	return "[" + strings.Join(rows, ",\n") + "]"
}

// ratio is least at the origin, where it is 1: the largest eigenvalue is at least the mean of the diagonal.
func (b bulk) ratio() string {
	return fmt.Sprintf("min lambda_ratio(%s, eye(%d))\n-1 <= x0 <= 2\n-2 <= x1 <= 1", b.matrix(2), b.order)
}

// problems lists names with their texts.
func (b bulk) problems() [][2]string {
	cost, start := "min "+b.each("x%[1]d", " + "), "\nstart "+b.each("x%[1]d = 0", ", ")
	// Those that stand for functions count as variables too.
	fewer := bulk{variables: b.variables / 4}
	return [][2]string{
		{"polytope", cost + b.polytope(0)},
		{"started", cost + b.polytope(0) + start},
		{"equalities", cost + b.polytope(b.variables/2)},
		{"quadratic", "min " + b.each("(x%[1]d - 1)^2", " + ") + b.polytope(0) + start},
		{"open", cost + "\n" + b.each("x%[1]d >= -1", "\n")},
		{"cone", cost + "\nnorm(" + b.each("x%[1]d + 0.3x%[2]d", ", ") + ") <= 1"},
		{"products", "min " + b.each("x%[1]d^2 - 0.5*x%[1]d*x%[2]d + x%[1]d", " + ") + "\nx0 >= -1"},
		{"matrix", "min x0 + x1\n" + b.matrix(2) + " >> 0"},
		{"ratio", b.ratio()},
		{"full-matrix", cost + "\n" + b.matrix(b.variables) + " >> 0" + start},
		{"logs", "max " + sumOf(b.variables*3/4, logarithm) + inBox},
		{"typed", "min " + fewer.each("(x%[1]d - x%[2]d)^4 + exp(x%[1]d) - 2x%[1]d", " + ")},
		{"operator", "operator " + b.each("x%[1]d: 2x%[1]d + x%[2]d - 1", ", ") + b.polytope(0) + start},
	}
}

// BenchmarkCancel ends the context at several moments, and reports the longest wait for the run to end.
func BenchmarkCancel(b *testing.B) {
	moments := []time.Duration{time.Second / 10, time.Second / 2, 2 * time.Second, 8 * time.Second, 30 * time.Second}
	for _, named := range atTheLimits.problems() {
		for _, method := range algorithms.Methods() {
			b.Run(named[0]+"/"+method.Name, func(b *testing.B) {
				run := newRun(b, problem(b, named[1]), method.Name)
				var longest time.Duration
				for b.Loop() {
					for _, moment := range moments {
						longest = max(longest, waitAfter(b.Context(), run, moment))
					}
				}
				b.ReportMetric(float64(longest.Milliseconds()), "ms-longest-wait")
			})
		}
	}
}

// waitAfter is negative for a run that ends before the moment.
func waitAfter(ctx context.Context, run *algorithms.Run, moment time.Duration) time.Duration {
	deadline := time.Now().Add(moment)
	ctx, cancel := context.WithDeadline(ctx, deadline)
	defer cancel()
	run.Solve(ctx)
	return time.Since(deadline)
}

package tui

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/dikin/dikin/scenarios"
)

// limitCase is a file with a method for it.
type limitCase struct {
	name, file, method string
	text               func() string
}

var limitCases = []limitCase{
	{"order200/n=1", "a.dat-s", "long-step", func() string { return matrixInequality(1, 200) }},
	{"order200/n=2", "a.dat-s", "long-step", func() string { return matrixInequality(2, 200) }},
	{"order200/n=3", "a.dat-s", "long-step", func() string { return matrixInequality(3, 200) }},
	{"rows4990/n=1", "a.dikin", "long-step", func() string { return tangentRows(1, 4990) }},
	{"rows4990/n=2", "a.dikin", "long-step", func() string { return tangentRows(2, 4990) }},
	{"rows4990/n=3", "a.dikin", "long-step", func() string { return tangentRows(3, 4990) }},
	{"norms500", "a.dikin", "long-step", func() string { return sumOf(500, " + norm(x - %f, y - %f)") }},
	{"logs500", "a.dikin", "newton", func() string { return sumOf(500, " - log(2 + %f*x + %f*y)") }},
	{"variables2000", "a.lp", "long-step", func() string { return bandedRows(2000) }},
	{"variables25000", "a.lp", "mehrotra", func() string { return bandedRows(25_000) }},
}

// matrixInequality is I + Σ xᵢAᵢ ⪰ 0 with random Aᵢ, in the format of SDPA.
func matrixInequality(variables, order int) string {
	random := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	fmt.Fprintf(&text, "%d\n1\n%d\n%s\n", variables, order, strings.Repeat("1 ", variables))
	for i := 1; i <= order; i++ {
		fmt.Fprintf(&text, "0 1 %d %d -1\n", i, i)
		for j := i; j <= order; j++ {
			for k := 1; k <= variables; k++ {
				fmt.Fprintf(&text, "%d 1 %d %d %.4f\n", k, i, j, random.NormFloat64()/math.Sqrt(float64(order)))
			}
		}
	}
	return text.String()
}

// tangentRows has rows that all touch the unit ball.
func tangentRows(variables, rows int) string {
	random := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	text.WriteString("maximize x0\n")
	for range rows {
		length := 0.0
		for k := range variables {
			coefficient := random.NormFloat64()
			length = math.Hypot(length, coefficient)
			fmt.Fprintf(&text, "%+.9f*x%d ", coefficient, k)
		}
		fmt.Fprintf(&text, "<= %.9f\n", length)
	}
	return strings.ReplaceAll(text.String(), "\n+", "\n0+")
}

// sumOf minimises a sum of terms, each with a random point of the unit circle in it.
func sumOf(terms int, format string) string {
	random := rand.New(rand.NewPCG(1, 2))
	text := "minimize 0"
	for range terms {
		sin, cos := math.Sincos(2 * math.Pi * random.Float64())
		text += fmt.Sprintf(format, cos, sin)
	}
	return text + "\nstart x = 0.5, y = 1\n"
}

// bandedRows is a sparse linear program, with one equality among each ten rows, in the format of CPLEX.
func bandedRows(variables int) string {
	var text strings.Builder
	text.WriteString("Maximize\n obj:")
	for k := range variables {
		fmt.Fprintf(&text, " + %d x%d\n", 1+k%7, k)
	}
	text.WriteString("Subject To\n")
	for k := range variables - 2 {
		relation := "<= 9"
		if k%10 == 0 {
			relation = "= 4"
		}
		fmt.Fprintf(&text, " r%d: x%d + 2 x%d + x%d %s\n", k, k, k+1, k+2, relation)
	}
	return text.String() + "End\n"
}

func (c limitCase) path(b *testing.B) string {
	path := filepath.Join(b.TempDir(), c.file)
	err := os.WriteFile(path, []byte(c.text()), 0o600)
	if err != nil {
		b.Fatal(err)
	}
	return path
}

func (c limitCase) scenario(b *testing.B) *scenarios.Scenario {
	s, err := scenarios.Load(c.path(b))
	if err != nil {
		b.Fatal(err)
	}
	return s
}

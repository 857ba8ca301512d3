package scenarios

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/scenarios/internal/language"
	"github.com/dikin/dikin/scenarios/internal/limit"
)

// family writes problems of any size. Each starts at its analytic centre, so
// that a count of steps is about the method and not about the start.
type family struct {
	settings []string
	write    func(member) (string, error)
}

// member holds a family's settings. Zero stands for the default.
type member struct{ m, n, seed int }

func (chosen *member) set(key string, value int) {
	switch key {
	case "m":
		chosen.m = value
	case "n":
		chosen.n = value
	case "seed":
		chosen.seed = value
	}
}

var families = map[string]family{
	"polygon": {[]string{"m"}, polygon},
	"random":  {[]string{"m", "n", "seed"}, randomLP},
}

// generate opens a name such as "random:m=100:n=50". A later setting wins.
func (f family) generate(name string) (*Scenario, error) {
	parts := strings.Split(name, ":")
	var chosen member
	for _, setting := range parts[1:] {
		key, text, _ := strings.Cut(setting, "=")
		if !slices.Contains(f.settings, key) {
			return nil, fmt.Errorf("%s has no setting %q; it has %s", parts[0], key, words.List(f.settings, "and"))
		}
		value, err := strconv.Atoi(text)
		if err != nil || value < 1 {
			return nil, fmt.Errorf("%s must be a whole number from 1 up, not %q", key, text)
		}
		chosen.set(key, value)
	}
	text, err := f.write(chosen)
	if err != nil {
		return nil, err
	}
	return Parse(name, text)
}

func polygon(chosen member) (string, error) {
	m := cmp.Or(chosen.m, 32)
	if m < 3 || m > limit.Rows {
		return "", fmt.Errorf("a polygon has from 3 to %s sides, not %d", words.Grouped(limit.Rows), m)
	}
	var text strings.Builder
	fmt.Fprintf(&text, "# A regular polygon with %d sides\nmaximize x + 0.3y\n", m)
	for i := range m {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(m))
		// Twelve decimals write cos 90° as 0.
		normal := []float64{rounded(cos, 12), rounded(sin, 12)}
		fmt.Fprintf(&text, "s%d: %s <= 1\n", i+1, language.Linear([]string{"x", "y"}, normal))
	}
	return text.String() + "start x = 0, y = 0\nmethod short-step\n", nil
}

func rounded(v float64, decimals int) float64 {
	unit := math.Pow10(decimals)
	return math.Round(v*unit) / unit
}

// mostRandomEntries keeps the text of a random problem within the language's limit on operations.
const mostRandomEntries = 130_000

func checkRandomSize(m, n int) error {
	var rule string
	switch {
	case m > limit.Rows || n > limit.Rows:
		rule = "may have " + words.Count(limit.Rows, "row") + ", and fewer variables"
	case n < 1 || m <= n:
		rule = "needs a variable, and more rows m than variables n"
	case m*n > mostRandomEntries:
		rule = "may have m·n up to " + words.Grouped(mostRandomEntries)
	default:
		return nil
	}
	return fmt.Errorf("a random problem %s; this has m = %d and n = %d", rule, m, n)
}

// randomLP has rows aᵢᵀx ≤ 1 with Σaᵢ = 0, which makes the set bounded.
func randomLP(chosen member) (string, error) {
	m := cmp.Or(chosen.m, 2*chosen.n, 100)
	n := cmp.Or(chosen.n, m/2)
	seed := cmp.Or(chosen.seed, 1)
	if err := checkRandomSize(m, n); err != nil {
		return "", err
	}
	names := make([]string, n)
	start := make([]string, n)
	for j := range names {
		names[j] = "x" + strconv.Itoa(j+1)
		start[j] = names[j] + " = 0"
	}
	rows, costs := randomRows(m, n, seed)
	var text strings.Builder
	fmt.Fprintf(&text, "# A random linear program: %d rows, %d variables, seed %d\n", m, n, seed)
	fmt.Fprintf(&text, "minimize %s\n", language.Linear(names, costs))
	for i, row := range slices.Backward(rows) {
		fmt.Fprintf(&text, "r%d: %s <= 1\n", m-i, language.Linear(names, row))
	}
	return text.String() + "start " + strings.Join(start, ", ") + "\nmethod long-step:search=backtracking\n", nil
}

// randomRows draws m rows and the costs, each with a length of its own, and takes the rows' mean from them all.
func randomRows(m, n, seed int) (rows [][]float64, costs []float64) {
	const stream = 1994
	random := rand.New(rand.NewPCG(uint64(seed), stream))
	drawn := make([][]float64, m+1)
	for i := range drawn {
		drawn[i] = make([]float64, n)
		scale := 1 / (0.2 + random.Float64())
		for j := range n {
			drawn[i][j] = scale * random.NormFloat64()
		}
	}
	rows, costs = drawn[:m], drawn[m]
	for j := range n {
		sum := 0.0
		for _, row := range rows {
			sum += row[j]
		}
		for _, row := range drawn {
			row[j] = rounded(row[j]-sum/float64(m), 4)
		}
	}
	return rows, costs
}

package workshop

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// Rule is a way to make a barrier from the one on the bench.
type Rule struct {
	Name, About string
	apply       func(b *Bench) (*Bench, error)
}

// Rules lists one use of each rule, and the other barriers of a polygon.
var Rules = []Rule{
	{"scale", "multiply by 4: ϑ is multiplied too", func(b *Bench) (*Bench, error) { return b.with(barriers.Scale(b.f, 4), b.Start) }},
	{"shear", "an affine substitution: ϑ stays", shear},
	{"cut", "intersect with a half-plane: ϑ gains 1", cut},
	{"repeat", "intersect with itself: ϑ doubles", func(b *Bench) (*Bench, error) { return b.with(barriers.Sum(b.f, b.f), b.Start) }},
	{"hull", "the cone over the set: ϑ times 800", hull},
	{"tilt", "a projective image: ϑ times 800", tilt},
	{"shadow", "minimise over the last variable: ϑ stays", shadow},
	{"round", "the Minkowski sum with a ball: ϑ gains 1", round},
	{"bend", "lower y by x², a concave map: ϑ stays", bend},
	{"fraction", "lower y by 1/x, for x > 0: ϑ gains 1", fraction},
	{"universal", "the polygon's universal barrier: ϑ = 2", universal},
	{"volumetric", "the polytope's volumetric barrier: ϑ = 2n", volumetric},
}

// Apply returns the bench after a rule of that name.
func (b *Bench) Apply(name string) (*Bench, error) {
	var names []string
	for _, rule := range Rules {
		if names = append(names, rule.Name); rule.Name != name {
			continue
		} else if b.IsCandidate() {
			return nil, errors.New("the rules apply to barriers, and this function is only a candidate")
		} else if len(b.Rules) == 6 {
			return nil, errors.New("six rules are the most; take one back first")
		}
		next, err := rule.apply(b)
		if err == nil {
			next.Rules, next.Text = append(slices.Clip(b.Rules), name), ""
			if name != "universal" && name != "volumetric" {
				next.sides = nil
			}
		}
		return next, err
	}
	return nil, fmt.Errorf("there is no rule %q; %s", name, words.Suggest(name, names, "the rules are "+words.List(names, "and")))
}

var errOneVariable = errors.New("this rule needs two variables or more")

func shear(b *Bench) (*Bench, error) {
	n := len(b.Start)
	if n < 2 {
		return nil, errOneVariable
	}
	a, start := linalg.Identity(n), slices.Clone(b.Start)
	a.Set(0, 1, -1)
	start[0] += start[1]
	return b.with(barriers.Substitute(b.f, a, make([]float64, n)), start)
}

func cut(b *Bench) (*Bench, error) {
	n := len(b.Start)
	across := linalg.Basis(n, 0)
	edge := b.Start[0] + b.reach(b.Start, across, b.home.Extent().X/2, 20)/2
	side := barriers.Labelled(barriers.HalfSpaces(linalg.FromRows(across), []float64{edge}), b.Variables[0]+" <= "+words.Number(edge))
	return b.with(barriers.Sum(b.f, side), b.Start)
}

var errLine = errors.New("this rule needs a set that holds no whole line")

func hull(b *Bench) (*Bench, error) {
	if b.flat != nil {
		return nil, errLine
	}
	cone, name := *b, "t"
	for slices.Contains(b.Variables, name) {
		name += "t"
	}
	cone.Variables = append(slices.Clip(b.Variables), name)
	return cone.with(barriers.ConicHull(b.f), append(slices.Clip(b.Start), 1))
}

// tilt divides by 1 + k·(x − start), which keeps the start where it is.
func tilt(b *Bench) (*Bench, error) {
	if b.flat != nil {
		return nil, errLine
	}
	n, k := len(b.Start), 0.7/b.home.Extent().X
	a, shift := linalg.Stack(linalg.Identity(n), mat.NewDense(1, n, nil)), linalg.Basis(n+1, n)
	for i, v := range append(slices.Clip(b.Start), 1) {
		a.Set(i, 0, a.At(i, 0)+k*v)
		shift[i] -= k * v * b.Start[0]
	}
	return b.with(barriers.ProjectiveImage(b.f, a, shift), b.Start)
}

// recedes reports whether the set seems to go on for ever along a variable.
func (b *Bench) recedes(variable int, sign float64) bool {
	return b.reach(b.Start, linalg.Scaled(sign, linalg.Basis(len(b.Start), variable)), 1e12, 0) == 1e12
}

func shadow(b *Bench) (*Bench, error) {
	last := len(b.Start) - 1
	if last == 0 {
		return nil, errOneVariable
	} else if b.recedes(last, 1) || b.recedes(last, -1) {
		return nil, errors.New("this rule needs " + b.Variables[last] + " to be bounded once the other variables are fixed")
	}
	flat := *b
	flat.Variables = b.Variables[:last]
	return flat.with(barriers.Project(b.f, last, b.Start), b.Start[:last])
}

func round(b *Bench) (*Bench, error) {
	n := len(b.Start)
	if b.Centre == nil {
		return nil, errors.New("this rule needs a bounded set")
	} else if slices.Contains(b.Rules, "round") {
		return nil, errors.New("the set has been rounded already")
	}
	ball := barriers.Substitute(barriers.Ball(n), linalg.ScaledMatrix(1/words.Round(b.home.Extent().Length()/10), linalg.Identity(n)), make([]float64, n))
	return b.with(barriers.MinkowskiSum(b.f, barriers.Labelled(ball, "a ball"), b.Centre, make([]float64, n)), b.Start)
}

// needsRoomAbove is the hypothesis of the rules that lower the second variable.
func (b *Bench) needsRoomAbove() error {
	if len(b.Start) < 2 {
		return errOneVariable
	} else if !b.recedes(1, 1) {
		return errors.New("the map is concave only for a set that goes on for ever upwards, such as y >= exp(x)")
	}
	return nil
}

func bend(b *Bench) (*Bench, error) {
	if err := b.needsRoomAbove(); err != nil {
		return nil, err
	}
	n, start := len(b.Start), slices.Clone(b.Start)
	start[1] += start[0] * start[0]
	return b.with(barriers.Preimage(b.f, barriers.Map{
		Dim: n,
		Along: func(x, h []float64) [4][]float64 {
			down := linalg.Scaled(-1, linalg.Basis(n, 1))
			return [4][]float64{linalg.Along(x, x[0]*x[0], down), linalg.Along(h, 2*x[0]*h[0], down), linalg.Scaled(2*h[0]*h[0], down), make([]float64, n)}
		},
		Text: func(x []string) []string {
			return slices.Concat([]string{x[0], x[1] + " − " + words.Bracketed(x[0]) + "²"}, x[2:])
		},
	}), start)
}

func fraction(b *Bench) (*Bench, error) {
	if err := b.needsRoomAbove(); err != nil {
		return nil, err
	}
	n, start := len(b.Start), slices.Clone(b.Start)
	if start[0] <= 0 {
		return nil, errors.New("this rule needs a start with " + b.Variables[0] + " > 0")
	}
	q := slices.Repeat([]*mat.Dense{mat.NewDense(1, 1, nil)}, n)
	q[1], start[1] = linalg.Identity(1), start[1]+1/start[0]
	f := barriers.QuadraticFractional(b.f, barriers.Orthant(1), q, []*mat.Dense{q[0], q[1]})
	return b.with(barriers.Substitute(f, linalg.Stack(linalg.Identity(n), mat.NewDense(1, n, nil), linalg.FromRows(linalg.Basis(n, 0))),
		linalg.Basis(n+2, n)), start)
}

func (b *Bench) needsPolytope(name string) error {
	if b.sides == nil || b.flat != nil {
		return errors.New("the " + name + " barrier is computed for linear constraints that no other rule has changed")
	}
	return nil
}

func universal(b *Bench) (*Bench, error) {
	if err := b.needsPolytope("universal"); err != nil {
		return nil, err
	}
	f, err := barriers.Universal(b.sides, b.room, b.Start)
	if err != nil {
		return nil, err
	}
	return b.with(f, b.Start)
}

func volumetric(b *Bench) (*Bench, error) {
	if err := b.needsPolytope("volumetric"); err != nil {
		return nil, err
	}
	return b.with(barriers.Volumetric(barriers.Orthant(len(b.room)), linalg.ScaledMatrix(-1, b.sides), b.room), b.Start)
}

// ApplyAll applies rules that have commas between them.
func (b *Bench) ApplyAll(rules string) (*Bench, error) {
	var err error
	for name := range strings.FieldsSeq(strings.ReplaceAll(rules, ",", " ")) {
		if err == nil {
			b, err = b.Apply(strings.ToLower(name))
		}
	}
	return b, err
}

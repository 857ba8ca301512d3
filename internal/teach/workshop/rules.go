package workshop

import (
	"context"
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
	{"scale", "multiply by 4: ϑ is multiplied too", scale},
	{"shear", "an affine substitution: ϑ stays", shear},
	{"cut", "intersect with a half-plane: ϑ gains 1", cut},
	{"repeat", "intersect with itself: ϑ doubles", repeat},
	{"hull", "the cone over the set: ϑ times 800", hull},
	{"tilt", "a projective image: ϑ times 800", tilt},
	{"shadow", "minimise over the last variable: ϑ stays", project},
	{"round", "the Minkowski sum with a ball: ϑ gains 1", round},
	{"bend", "lower y by x², a concave map: ϑ stays", bend},
	{"fraction", "lower y by 1/x, for x > 0: ϑ gains 1", fraction},
	{"universal", "the polygon's universal barrier: ϑ = 2", universal},
	{"volumetric", "the polytope's volumetric barrier: ϑ = 2n", volumetric},
}

// mostRules bounds the work of a reading, which each rule may multiply.
const mostRules = 6

func ruleNamed(name string) (Rule, error) {
	var names []string
	for _, rule := range Rules {
		if rule.Name == name {
			return rule, nil
		}
		names = append(names, rule.Name)
	}
	advice := words.Suggest(name, names, "the rules are "+words.List(names, "and"))
	return Rule{}, fmt.Errorf("there is no rule %q; %s", name, advice)
}

// Apply returns the bench after a rule of that name.
func (b *Bench) Apply(ctx context.Context, name string) (*Bench, error) {
	rule, err := ruleNamed(name)
	switch {
	case err != nil:
		return nil, err
	case b.IsCandidate():
		return nil, errors.New("the rules apply to barriers, and this function is only a candidate")
	case len(b.Rules) == mostRules:
		return nil, errors.New("six rules are the most; take one back first")
	}
	next, err := rule.apply(b)
	if err != nil {
		return nil, err
	}
	next.Rules = append(slices.Clip(b.Rules), name)
	next.Text = ""
	return next.framed(ctx)
}

// ApplyAll applies rules that have commas between them.
func (b *Bench) ApplyAll(rules string) (*Bench, error) {
	for name := range strings.FieldsSeq(strings.ReplaceAll(rules, ",", " ")) {
		next, err := b.Apply(context.Background(), strings.ToLower(name))
		if err != nil {
			return nil, err
		}
		b = next
	}
	return b, nil
}

// derived is [Bench.with] for a barrier that a rule has made from this one, and which
// is therefore no longer that of the polyhedron as it was typed.
func (b Bench) derived(f barriers.Barrier, start []float64) (*Bench, error) {
	b.sides, b.room = nil, nil
	return b.with(f, start)
}

func scale(b *Bench) (*Bench, error) { return b.derived(barriers.Scale(b.f, 4), b.Start) }

func repeat(b *Bench) (*Bench, error) { return b.derived(barriers.Sum(b.f, b.f), b.Start) }

var errOneVariable = errors.New("this rule needs two variables or more")

// shear substitutes x − y for x.
func shear(b *Bench) (*Bench, error) {
	n := len(b.Start)
	if n < 2 {
		return nil, errOneVariable
	}
	a := linalg.Identity(n)
	a.Set(0, 1, -1)
	start := slices.Clone(b.Start)
	start[0] += start[1]
	return b.derived(barriers.Substitute(b.f, a, make([]float64, n)), start)
}

// cut bounds x half-way from the start to the boundary, or to the edge of the window.
func cut(b *Bench) (*Bench, error) {
	const bisections = 20 // They give the edge to more digits than its label shows.
	across := linalg.Basis(len(b.Start), 0)
	edge := b.Start[0] + b.reach(b.Start, across, b.home.Extent().X/2, bisections)/2
	side := barriers.HalfSpaces(linalg.FromRows(across), []float64{edge})
	label := b.Variables[0] + " <= " + words.Number(edge)
	return b.derived(barriers.Sum(b.f, barriers.Labelled(side, label)), b.Start)
}

var errLine = errors.New("this rule needs a set that holds no whole line")

// hull adds a variable t, and takes the cone whose slice at t = 1 is the set.
func hull(b *Bench) (*Bench, error) {
	if b.flat != nil {
		return nil, errLine
	}
	name := "t"
	for slices.Contains(b.Variables, name) {
		name += "t"
	}
	cone := *b
	cone.Variables = append(slices.Clip(b.Variables), name)
	return cone.derived(barriers.ConicHull(b.f), append(slices.Clip(b.Start), 1))
}

// tiltStrength is how much the divisor changes across the window: plain to see, and short of a pole.
const tiltStrength = 0.7

// tilt divides the distance from the start by 1 + k·(x − start), which keeps the start where it is.
func tilt(b *Bench) (*Bench, error) {
	if b.flat != nil {
		return nil, errLine
	}
	n := len(b.Start)
	k := tiltStrength / b.home.Extent().X
	a := linalg.Stack(linalg.Identity(n), mat.NewDense(1, n, nil))
	shift := linalg.Basis(n+1, n)
	for i, v := range append(slices.Clip(b.Start), 1) {
		a.Set(i, 0, a.At(i, 0)+k*v)
		shift[i] -= k * v * b.Start[0]
	}
	return b.derived(barriers.ProjectiveImage(b.f, a, shift), b.Start)
}

// recedes reports whether the set seems to go on for ever along a variable.
func (b *Bench) recedes(variable int, sign float64) bool {
	const forEver = 1e12
	move := linalg.Scaled(sign, linalg.Basis(len(b.Start), variable))
	return b.reach(b.Start, move, forEver, 0) == forEver
}

// project minimises over the last variable.
func project(b *Bench) (*Bench, error) {
	last := len(b.Start) - 1
	if last == 0 {
		return nil, errOneVariable
	}
	if b.recedes(last, 1) || b.recedes(last, -1) {
		return nil, fmt.Errorf("this rule needs %s to be bounded once the other variables are fixed", b.Variables[last])
	}
	image := *b
	image.Variables = b.Variables[:last]
	return image.derived(barriers.Project(b.f, last, b.Start), b.Start[:last])
}

// round adds a ball whose radius is about a tenth of the window's diagonal.
func round(b *Bench) (*Bench, error) {
	if b.Centre == nil {
		return nil, errors.New("this rule needs a bounded set")
	}
	if slices.Contains(b.Rules, "round") {
		return nil, errors.New("the set has been rounded already")
	}
	n := len(b.Start)
	radius := words.Round(b.home.Extent().Length() / 10)
	shrink := linalg.ScaledMatrix(1/radius, linalg.Identity(n))
	ball := barriers.Labelled(barriers.Substitute(barriers.Ball(n), shrink, make([]float64, n)), "a ball")
	return b.derived(barriers.MinkowskiSum(b.f, ball, b.Centre, make([]float64, n)), b.Start)
}

// needsRoomAbove is the hypothesis of the rules that lower the second variable.
func (b *Bench) needsRoomAbove() error {
	if len(b.Start) < 2 {
		return errOneVariable
	}
	if !b.recedes(1, 1) {
		return errors.New("the map is concave only for a set that goes on for ever upwards, such as y >= exp(x)")
	}
	return nil
}

// bend substitutes y − x² for y.
func bend(b *Bench) (*Bench, error) {
	if err := b.needsRoomAbove(); err != nil {
		return nil, err
	}
	start := slices.Clone(b.Start)
	start[1] += start[0] * start[0]
	lowered := barriers.Map{Dim: len(start), Along: bentAlong, Text: bentText}
	return b.derived(barriers.Preimage(b.f, lowered), start)
}

// bentAlong returns bend's map at x, and its three derivatives along h.
func bentAlong(x, h []float64) [4][]float64 {
	down := linalg.Scaled(-1, linalg.Basis(len(x), 1))
	return [4][]float64{
		linalg.Along(x, x[0]*x[0], down),
		linalg.Along(h, 2*x[0]*h[0], down),
		linalg.Scaled(2*h[0]*h[0], down),
		make([]float64, len(x)),
	}
}

func bentText(x []string) []string {
	return slices.Concat([]string{x[0], x[1] + " − " + words.Bracketed(x[0]) + "²"}, x[2:])
}

// fraction substitutes y − 1/x for y. The general rule subtracts u²/s, in two more
// variables, which are then fixed at u = 1 and s = x.
func fraction(b *Bench) (*Bench, error) {
	if err := b.needsRoomAbove(); err != nil {
		return nil, err
	}
	if b.Start[0] <= 0 {
		return nil, errors.New("this rule needs a start with " + b.Variables[0] + " > 0")
	}
	n := len(b.Start)
	start := slices.Clone(b.Start)
	start[1] += 1 / start[0]

	zero, one := scalar(0), scalar(1)
	numerators := slices.Repeat([]*mat.Dense{zero}, n)
	numerators[1] = one
	general := barriers.QuadraticFractional(b.f, barriers.Orthant(1), numerators, []*mat.Dense{zero, one})
	fix := linalg.Stack(linalg.Identity(n), mat.NewDense(1, n, nil), linalg.FromRows(linalg.Basis(n, 0)))
	return b.derived(barriers.Substitute(general, fix, linalg.Basis(n+2, n)), start)
}

func (b *Bench) needsPolytope(name string) error {
	if b.sides == nil || b.flat != nil {
		return fmt.Errorf("the %s barrier is computed for linear constraints that no other rule has changed", name)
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
	slacks := linalg.ScaledMatrix(-1, b.sides)
	return b.with(barriers.Volumetric(barriers.Orthant(len(b.room)), slacks, b.room), b.Start)
}

package listing_test

import (
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/run/listing"
)

// A student follows a listing with a calculator. Each formula here is written from the text of a
// line, and is given only the numbers that the listing has shown by then.

// board holds the latest value of each name. The coordinates are x and a gradient is g, whatever the
// listing calls them.
type board map[string][]float64

func newBoard(l listing.Listing) board {
	b := board{}
	for _, v := range l.Data {
		b[v.Name] = numbersOf(v)
	}
	return b
}

func (b board) read(l listing.Line) {
	for _, v := range l.Values {
		name := asX(v.Name)
		if strings.HasPrefix(name, "∇Ψ(") {
			name = "g"
		}
		b[name] = numbersOf(v)
	}
}

var letterU = regexp.MustCompile(`(^|[^a-z])u($|[^a-z])`)

func asX(text string) string {
	// A second pass finds what overlapped a match of the first.
	return letterU.ReplaceAllString(letterU.ReplaceAllString(text, "${1}x$2"), "${1}x$2")
}

func (b board) number(name string) float64 { return b[name][0] }

func (b board) joined(names ...string) []float64 {
	var all []float64
	for _, name := range names {
		all = append(all, b[name]...)
	}
	return all
}

// times multiplies the named matrix by a vector.
func (b board) times(name string, v []float64) []float64 {
	return linalg.Times(mat.NewDense(len(b[name])/len(v), len(v), b[name]), v)
}

// combination adds up the rows of the named matrix.
func (b board) combination(name string, weights []float64) []float64 {
	return linalg.TransposeTimes(mat.NewDense(len(weights), len(b[name])/len(weights), b[name]), weights)
}

// solved returns the named matrix's inverse times v.
func (b board) solved(name string, v []float64) []float64 {
	var x mat.VecDense
	_ = x.SolveVec(mat.NewDense(len(v), len(v), b[name]), mat.NewVecDense(len(v), v)) // A bad condition is no error here.
	return x.RawVector().Data
}

// squares returns Σ weights[i]·rowᵢ·rowᵢᵀ.
func (b board) squares(name string, weights []float64) []float64 {
	n := len(b[name]) / len(weights)
	sum := make([]float64, n*n)
	for i, weight := range weights {
		sum = linalg.Along(sum, weight, outer(b[name][i*n:(i+1)*n]))
	}
	return sum
}

func outer(v []float64) []float64 {
	return linalg.Product(linalg.Column(v), linalg.Column(v).T()).RawMatrix().Data
}

func powers(v []float64, exponent float64) []float64 {
	raised := make([]float64, len(v))
	for i, entry := range v {
		raised[i] = math.Pow(entry, exponent)
	}
	return raised
}

func product(a, b []float64) []float64 { return floats.MulTo(make([]float64, len(a)), a, b) }

func sumOfLogarithms(v []float64) float64 {
	sum := 0.0
	for _, entry := range v {
		sum += math.Log(entry)
	}
	return sum
}

func (b board) push() []float64      { return b.combination("A", powers(b["s"], -1)) }
func (b board) curvature() []float64 { return b.squares("A", powers(b["s"], -2)) }
func (b board) slope() []float64     { return linalg.Along(b["c"], 1, b.times("P", b["x"])) }

// steepest is H⁻¹c/√(cᵀH⁻¹c) if solved is set, and else c over the same root.
func (b board) steepest(solved bool) []float64 {
	v := b.solved("H", b["c"])
	size := math.Sqrt(linalg.Dot(b["c"], v))
	if solved {
		return linalg.Scaled(1/size, v)
	}
	return linalg.Scaled(1/size, b["c"])
}

func one(v float64) []float64 { return []float64{v} }

// formula gives the value that a line must show under a name. The board has the line's other
// values, and what this one was before. Any earlier value is also there as "old" and its name.
type formula struct {
	code, name string
	of         func(b board) []float64
}

func moveBy(point, length, direction string) func(board) []float64 {
	return func(b board) []float64 {
		if length == "" {
			return linalg.Along(b[point], 1, b[direction])
		}
		return linalg.Along(b[point], b.number(length), b[direction])
	}
}

func scaleBy(name, factor string, exponent float64) func(board) []float64 {
	return func(b board) []float64 { return linalg.Scaled(math.Pow(b.number(factor), exponent), b[name]) }
}

func damped(name string) func(board) []float64 {
	return func(b board) []float64 { return one(1 / (1 + b.number(name))) }
}

func transition(name string) func(board) []float64 {
	return func(b board) []float64 { l := b.number(name); return one((1 - l) / (3*l - l*l)) }
}

func pulled(by string) func(board) []float64 {
	return func(b board) []float64 { return linalg.Along(b.push(), b.number("t"), b[by]) }
}

func weighted(weights string) func(board) []float64 {
	return func(b board) []float64 { return linalg.Scaled(b.number("t"), b.squares("A", b[weights])) }
}

var formulas = []formula{
	{"s ← b − A·x", "s", func(b board) []float64 { return linalg.Sub(b["b"], b.times("A", b["x"])) }},
	{"t ← κ·t", "t", scaleBy("t", "κ", 1)},
	{"t ← t/κ₁", "t", scaleBy("t", "κ₁", -1)},
	{"g ← Σ aᵢ/sᵢ", "g", board.push},
	{"p ← Σ aᵢ/sᵢ", "p", board.push},
	{"g ← t·c + Σ aᵢ/sᵢ", "g", pulled("c")},
	{"g ← t·p + Σ aᵢ/sᵢ", "g", pulled("p")},
	{"g ← t·S(x) + Σ aᵢ/sᵢ", "g", pulled("S(x)")},
	{"g ← t·(c + P·x) + Σ aᵢ/sᵢ", "g", func(b board) []float64 {
		return linalg.Along(b.push(), b.number("t"), b.slope())
	}},
	{"H ← Σ aᵢaᵢᵀ/sᵢ²", "H", board.curvature},
	{"H ← t·P + Σ aᵢaᵢᵀ/sᵢ²", "H", func(b board) []float64 { return linalg.Along(b.curvature(), b.number("t"), b["P"]) }},
	{"λ ← √(−gᵀd)", "λ", func(b board) []float64 { return one(math.Sqrt(math.Abs(linalg.Dot(b["g"], b["d"])))) }},
	{"α ← 1/(1 + λ)", "α", damped("λ")},
	{"if λ > λ′: α ← 1/(1 + λ)", "α", damped("λ")},
	{"else if λ ≥ λ*: α ← (1−λ)/(3λ−λ²)", "α", transition("λ")},
	{"if ν > λ*: α ← (1−ν)/(3ν−ν²)", "α", transition("ν")},
	{"x ← x + d", "x", moveBy("x", "", "d")},
	{"x ← x + e", "x", moveBy("x", "", "e")},
	{"x ← x + α·d", "x", moveBy("x", "α", "d")},

	{"g ← z·c/δ + Σ aᵢ/sᵢ", "g", func(b board) []float64 {
		return linalg.Along(b.push(), b.number("z")/b.number("δ"), b["c"])
	}},
	{"H ← z·c·cᵀ/δ² + Σ aᵢaᵢᵀ/sᵢ²", "H", func(b board) []float64 {
		return linalg.Along(b.curvature(), b.number("z")/math.Pow(b.number("δ"), 2), outer(b["c"]))
	}},
	{"H ← z·(vvᵀ/δ + P)/δ + Σ aᵢaᵢᵀ/sᵢ²", "H", func(b board) []float64 {
		level := linalg.Along(b["P"], 1/b.number("δ"), outer(b.slope()))
		return linalg.Along(b.curvature(), b.number("z")/b.number("δ"), level)
	}},
	{"δ ← δ − cᵀd", "δ", func(b board) []float64 { return one(b.number("δ") - linalg.Dot(b["c"], b["d"])) }},
	{"δ ← δ − vᵀd − ½dᵀP·d", "δ", func(b board) []float64 {
		return one(b.number("δ") - linalg.Dot(linalg.Along(b.slope(), 0.5, b.times("P", b["d"])), b["d"]))
	}},
	{"g ← c/√(cᵀH⁻¹c)", "g", func(b board) []float64 { return b.steepest(false) }},
	{"g ← ρ·c/√(cᵀH⁻¹c)", "g", func(b board) []float64 { return linalg.Scaled(b.number("ρ"), b.steepest(false)) }},
	{"e ← −λ₂·H⁻¹c/√(cᵀH⁻¹c)", "e", func(b board) []float64 { return linalg.Scaled(-b.number("λ₂"), b.steepest(true)) }},
	{"ρ ← the root < 1 of ρ = λ₁(1−ρ)²", "ρ", func(b board) []float64 {
		return one(b.number("λ₁") * math.Pow(1-b.number("ρ"), 2))
	}},
	{"α ← γ·min sᵢ/aᵢᵀd over aᵢᵀd > 0", "α", func(b board) []float64 {
		return one(b.number("γ") / slices.Max(product(b.times("A", b["d"]), powers(b["s"], -1))))
	}},
	{"t ← −cᵀH⁻¹p/cᵀH⁻¹c", "t", func(b board) []float64 {
		v := b.solved("H", b["c"])
		return one(-linalg.Dot(v, b["p"]) / linalg.Dot(v, b["c"]))
	}},
	{"g ← t·c + p", "g", func(b board) []float64 { return linalg.Along(b["p"], b.number("t"), b["c"]) }},
	{"p ← M·(X − o)", "p", func(b board) []float64 { return b.times("M", linalg.Sub(b["X"], b["o"])) }},
	{"g ← p − r·(rᵀH⁻¹p)/(rᵀH⁻¹r)", "g", func(b board) []float64 {
		v := b.solved("H", b["r"])
		return linalg.Along(b["p"], -linalg.Dot(v, b["p"])/linalg.Dot(v, b["r"]), b["r"])
	}},
	{"φ ← k·(φ + d)", "φ", func(b board) []float64 {
		return linalg.Scaled(b.number("k"), linalg.Along(b["φ"], 1, b["d"]))
	}},

	{"g ← N·c/Δ + p", "g", func(b board) []float64 { return linalg.Along(b["p"], b.number("N")/b.number("Δ"), b["c"]) }},
	{"H ← Σ aᵢaᵢᵀ/sᵢ² − p·pᵀ/N", "H", func(b board) []float64 {
		return linalg.Along(b.curvature(), -1/b.number("N"), outer(b["p"]))
	}},
	{"if λ < θ: lower Δ until λ = θ", "λ", func(b board) []float64 { return b["θ"] }},
	{"if λ < θ: lower Δ until λ = θ", "g", func(b board) []float64 {
		return linalg.Along(b["p"], b.number("N")/b.number("Δ"), b["c"])
	}},
	{"h ← α·d/(1 + α·pᵀd/N)", "h", func(b board) []float64 {
		return linalg.Scaled(b.number("α")/(1+b.number("α")*linalg.Dot(b["p"], b["d"])/b.number("N")), b["d"])
	}},
	{"x ← x + h,  Δ ← Δ + cᵀh", "x", moveBy("x", "", "h")},
	{"x ← x + h,  Δ ← Δ + cᵀh", "Δ", func(b board) []float64 { return one(b.number("Δ") + linalg.Dot(b["c"], b["h"])) }},
	{"g ← −R(L)ᵀw", "g", func(b board) []float64 { return linalg.Scaled(-1, b.combination("R(L)", b["w"])) }},
	{"ρ ← ‖R(L)·v − y‖", "R(L)·v", func(b board) []float64 { return b.times("R(L)", b["v"]) }},
	{"x ← the x of v = (τ·x, τ)", "x", func(b board) []float64 {
		n := len(b["v"]) - 1
		return linalg.Scaled(1/b["v"][n], b["v"][:n])
	}},
	{"w ← w − α·ζ with α = 1/(1 + ρ)", "w", func(b board) []float64 {
		return linalg.Along(b["w"], -1/(1+b.number("ρ")), b["ζ"])
	}},
	{"t ← N/sᵀz", "t", func(b board) []float64 { return one(b.number("N") / linalg.Dot(b["s"], b["z"])) }},
	{"if λ > δ: x ← x + α·d", "x", func(b board) []float64 { return linalg.Along(b["x"], 1/(1+b.number("λ")), b["d"]) }},
	{"else: zᵢ ← (1 + aᵢᵀd/sᵢ)/(t·sᵢ)", "z", func(b board) []float64 {
		z := linalg.Along(powers(b["s"], -1), 1, product(b.times("A", b["d"]), powers(b["s"], -2)))
		return linalg.Scaled(1/b.number("t"), z)
	}},

	{"Λ ← Λ·(I + E),  x ← x + v", "x", moveBy("x", "", "v")},
	{"Λ ← Λ·(I + E),  x ← x + v", "Λ", func(b board) []float64 {
		n := len(b["x"])
		change := linalg.Product(mat.NewDense(n, n, b["Λ"]), mat.NewDense(n, n, b["E"]))
		return linalg.Along(b["Λ"], 1, change.RawMatrix().Data)
	}},
	{"C ← C + d/(1 + λ)", "C", func(b board) []float64 {
		return linalg.Along(b["C"], 1/(1+b.number("λ")), linalg.Unpack(b["d"]).RawMatrix().Data)
	}},

	{"H ← t·Σ ωᵢaᵢaᵢᵀ", "H", weighted("ω")},
	{"M ← t·Σ ωᵢaᵢaᵢᵀ", "M", weighted("ω")},
	{"H ← t·Σ wᵢaᵢaᵢᵀ", "H", weighted("w")},
	{"y ← m + d/R", "y", func(b board) []float64 { return linalg.Along(b["m"], 1/b.number("R"), b["d"]) }},
	{"γ ← a/R + (1 − a)·γ", "γ", func(b board) []float64 {
		return one(b.number("a")/b.number("R") + (1-b.number("a"))*b.number("γ"))
	}},
	{"v ← v + a·(d + (m − v)/R)/γ", "v", func(b board) []float64 {
		return linalg.Along(b["x"], b.number("a")/b.number("γ"), b["d"])
	}},
	{"d ← 0,  r ← −g,  e ← M⁻¹r", "e", func(b board) []float64 { return b.solved("M", linalg.Scaled(-1, b["g"])) }},

	{"while rᵀM⁻¹r > ε:", "rᵀM⁻¹r", func(b board) []float64 { return one(-linalg.Dot(b["g"], b["e"])) }},
	{"α ← rᵀM⁻¹r/eᵀH·e", "α", func(b board) []float64 {
		return one(b.number("rᵀM⁻¹r") / linalg.Dot(b["e"], b.times("H", b["e"])))
	}},
	{"d ← d + α·e,  r ← r − α·H·e", "r", func(b board) []float64 {
		return linalg.Along(linalg.Scaled(-1, b["g"]), -b.number("α"), b.times("H", b["e"]))
	}},

	{"r₁ ← Aᵀz + c·τ", "r₁", func(b board) []float64 {
		return linalg.Along(b.combination("A", b["z"]), b.number("τ"), b["c"])
	}},
	{"r₂ ← A·x + s − b·τ", "r₂", func(b board) []float64 {
		return linalg.Along(linalg.Along(b.times("A", b["x"]), 1, b["s"]), -b.number("τ"), b["b"])
	}},
	{"r₃ ← cᵀx + bᵀz + κ", "r₃", func(b board) []float64 {
		return one(linalg.Dot(b["c"], b["x"]) + linalg.Dot(b["b"], b["z"]) + b.number("κ"))
	}},
	{"μ ← (sᵀz + τ·κ)/(ϑ + 1)", "μ", func(b board) []float64 {
		return one((linalg.Dot(b["s"], b["z"]) + b.number("τ")*b.number("κ")) / (b.number("ϑ") + 1))
	}},
	{"solve K·d = −(r, s∘z, τκ)", "g", func(b board) []float64 {
		return slices.Concat(b.joined("r₁", "r₂", "r₃"), product(b.joined("s", "τ"), b.joined("z", "κ")))
	}},
	{"solve K·d = −((1−σ)·r, e − σ·μ)", "g", func(b board) []float64 {
		e := product(b.joined("s", "τ"), b.joined("z", "κ"))
		floats.Add(e, product(b.joined("old Δs", "old Δτ"), b.joined("old Δz", "old Δκ")))
		for i, slack := range b.joined("s", "τ") {
			// An equality has no product.
			if slack != 0 {
				e[i] -= b.number("σ") * b.number("μ")
			}
		}
		return slices.Concat(linalg.Scaled(1-b.number("σ"), b.joined("r₁", "r₂", "r₃")), e)
	}},
	{"σ ← (1 − min(1, reach of d))³", "σ", func(b board) []float64 { return one(math.Pow(1-b.number("reach"), 3)) }},
	{"(x, s, z, τ, κ) += α·d", "x", moveBy("x", "α", "Δx")},
	{"(x, s, z, τ, κ) += α·d", "z", moveBy("z", "α", "Δz")},
	{"(x, s, z, τ, κ) += α·d", "τ", moveBy("τ", "α", "Δτ")},
}

// linearFormulas hold where the constraints and the objective are linear.
var linearFormulas = []formula{
	{"if λ < θ: lower Δ until λ = θ", "z", func(b board) []float64 {
		n, inverse := b.number("N"), powers(b["s"], -1)
		z := linalg.Scaled(1-linalg.Dot(b["p"], b["d"])/n, inverse)
		return linalg.Scaled(b.number("Δ")/n, linalg.Along(z, 1, product(b.times("A", b["d"]), powers(inverse, 2))))
	}},
	{"H ← R(L)ᵀ∇²Φ(y)·R(L)", "R(L)", func(b board) []float64 {
		if b["c"] == nil {
			// A ratio's data are shown only as this matrix.
			return b["R(L)"]
		}
		n := len(b["c"])
		rows := slices.Concat(linalg.Scaled(-1, b["c"]), b["L"], linalg.Basis(n+1, n))
		for i, bound := range b["b"] {
			rows = slices.Concat(rows, linalg.Scaled(-1, b["A"][i*n:(i+1)*n]), one(bound))
		}
		return rows
	}},
	{"V ← F(x) + N·ln Δ", "V", func(b board) []float64 {
		return one(b.number("N")*math.Log(b.number("Δ")) - sumOfLogarithms(linalg.Sub(b["b"], b.times("A", b["x"]))))
	}},
	{"V ← F(x) + F⁺(z) + N·ln sᵀz", "V", func(b board) []float64 {
		s := linalg.Sub(b["b"], b.times("A", b["x"]))
		return one(b.number("N")*math.Log(linalg.Dot(s, b["z"])) - sumOfLogarithms(product(s, b["z"])) - float64(len(s)))
	}},
	{"y ← the point with −∇Φ(y) = w", "y", func(b board) []float64 { return powers(b["w"], -1) }},
	{"H ← R(L)ᵀ∇²Φ(y)·R(L)", "H", func(b board) []float64 { return b.squares("R(L)", powers(b["y"], -2)) }},
	{"ρ ← ‖R(L)·v − y‖", "ρ", func(b board) []float64 {
		return one(linalg.Norm(product(linalg.Sub(b["R(L)·v"], b["y"]), b["w"])))
	}},
	{"w ← w − α·ζ with α = 1/(1 + ρ)", "Φ⁺", func(b board) []float64 {
		return one(-sumOfLogarithms(b["w"]) - float64(len(b["w"])))
	}},
	{"X ← argmax φᵀM·x − F(x)", "φ", func(b board) []float64 {
		// At the maximiser the barrier's gradient is Mᵀφ.
		b["s"] = linalg.Sub(b["b"], b.times("A", b["X"]))
		b["MMᵀ"] = linalg.Product(b.rows("M", len(b["φ"])), b.rows("M", len(b["φ"])).T()).RawMatrix().Data
		return b.solved("MMᵀ", b.times("M", b.push()))
	}},
}

func (b board) rows(name string, count int) *mat.Dense {
	return mat.NewDense(count, len(b[name])/count, b[name])
}

// linesHold follows the lines that ran, and then expects the point that they leave to be the step's own.
func (w worked) linesHold() error {
	if !w.ran() {
		return nil
	}
	known := formulas
	if strings.Contains(asX(strings.Join(w.Given, "\n")), "its barrier is F(x) = −Σ ln sᵢ") {
		known = slices.Concat(formulas, linearFormulas)
	}
	now := newBoard(w.Listing)
	for _, l := range w.Lines {
		old := maps.Clone(now)
		now.read(l)
		code := asX(l.Code)
		for _, f := range known {
			if !l.Ran || f.code != code {
				continue
			}
			w.seen.followed[f.code+f.name] = true
			if err := f.holds(l, old, now); err != nil {
				return err
			}
		}
	}
	return w.endsAtTheStep(now)
}

func (f formula) holds(l listing.Line, old, now board) error {
	given := maps.Clone(now)
	for name, was := range old {
		given["old "+name] = was
	}
	if was, known := old[f.name]; known {
		given[f.name] = was
	}
	for _, v := range l.Values {
		if v.Name == f.name && v.Was.Present() {
			given[f.name] = one(v.Was.Float())
		}
	}
	if want := f.of(given); !isNear(now[f.name], want, 1e-6, 1e-8) {
		return fmt.Errorf("%q shows %s = %v, and the student gets %v", l.Code, f.name, now[f.name], want)
	}
	return nil
}

// endsAtTheStep turns the last x into the user's variables, in the way that the listing gives.
func (w worked) endsAtTheStep(b board) error {
	x := b["x"]
	if _, isEmbedded := b["Δτ"]; isEmbedded {
		x = linalg.Scaled(1/b.number("τ"), x)
	}
	switch {
	case x == nil, slices.Contains(w.Given, "τ is how far your objective's variable has gained since the start"):
		return nil
	case b["Z"] != nil:
		x = linalg.Along(b["x₀"], 1, b.times("Z", x))
	case b["D"] != nil:
		x = linalg.Along(b["x₀"], 1, product(b["D"], x))
	}
	x = x[:len(w.step.X)]
	if !isNear(x, w.step.X, 1e-9, 1e-12) {
		return fmt.Errorf("the lines end at %v, and the step at %v", x, w.step.X)
	}
	return nil
}

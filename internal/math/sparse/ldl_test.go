package sparse

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// quasiDefinite returns [E Aᵀ; A −F], where E has one dense block, with its pattern.
func quasiDefinite(random *rand.Rand, n, positive int, density float64) (*mat.SymDense, *Pattern) {
	k, pattern := mat.NewSymDense(n, nil), NewPattern(n)
	block := random.Perm(positive)[:positive/5]
	pattern.JoinAll(block)
	for _, i := range block {
		for _, j := range block {
			k.SetSym(i, j, 0.5)
		}
	}
	for i := range positive {
		k.SetSym(i, i, 1+random.Float64())
		if !slices.Contains(block, i) && random.IntN(2) == 0 {
			pattern.PivotEarly(i)
		}
	}
	for i := positive; i < n; i++ {
		k.SetSym(i, i, -1-random.Float64())
		for j := range positive {
			if random.Float64() < density {
				k.SetSym(i, j, random.NormFloat64())
				pattern.Join(i, j)
			}
		}
	}
	return k, pattern
}

func fill(ldl *LDL, k *mat.SymDense) {
	for i := range k.SymmetricDim() {
		for j := range i + 1 {
			if k.At(i, j) != 0 {
				ldl.Value[ldl.Place(i, j)] = k.At(i, j)
			}
		}
	}
}

func factorised(t *testing.T, k *mat.SymDense, pattern *Pattern, positive int) (*LDL, bool) {
	t.Helper()
	structure, err := Analyse(t.Context(), pattern)
	if err != nil {
		t.Fatal(err)
	}
	ldl := NewLDL(structure, positive)
	ldl.Stiffening = 1e-16
	fill(ldl, k)
	return ldl, ldl.Factorize(t.Context())
}

func TestLDLSolvesQuasiDefiniteSystems(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	// The largest is shared between cores.
	for _, n := range []int{2, 7, 30, 90, 200, 700} {
		for _, density := range []float64{0.005, 0.02, 0.2, 1} {
			k, pattern := quasiDefinite(random, n, n*5/9, density)
			ldl, proper := factorised(t, k, pattern, n*5/9)
			want := make([]float64, n)
			for i := range want {
				want[i] = random.NormFloat64()
			}
			var b mat.VecDense
			b.MulVec(k, mat.NewVecDense(n, want))
			ldl.Solve(b.RawVector().Data, make([]float64, len(b.RawVector().Data)))
			if !proper || !floats.EqualApprox(b.RawVector().Data, want, 1e-9) {
				t.Errorf("order %d, density %g: wrong solution", n, density)
			}
		}
	}
}

func TestAPivotWithoutADiagonalWaits(t *testing.T) {
	// Row 2 has the fewest neighbours, and would otherwise go first.
	k := mat.NewSymDense(3, []float64{2, 1, 1, 1, 2, 0, 1, 0, 0})
	pattern := NewPattern(3)
	pattern.Join(0, 1)
	pattern.Join(0, 2)
	pattern.PivotAfterNeighbour(2)
	ldl, _ := factorised(t, k, pattern, 2)
	b := []float64{7, 5, 1}
	ldl.Solve(b, make([]float64, len(b)))
	if !floats.EqualApprox(b, []float64{1, 2, 3}, 1e-14) {
		t.Errorf("got %v", b)
	}
}

func gridPattern(side int) *Pattern {
	pattern := NewPattern(side * side)
	for i := range side {
		for j := range side - 1 {
			pattern.Join(i*side+j, i*side+j+1)
			pattern.Join(j*side+i, (j+1)*side+i)
		}
	}
	return pattern
}

func TestTheOrderKeepsAGridSparse(t *testing.T) {
	// Row by row, a grid of side k needs k⁴/2 multiplications, and by nested dissection about 10k³.
	const side = 100
	structure, err := Analyse(t.Context(), gridPattern(side))
	if err != nil || structure.Work() > 10*side*side*side {
		t.Errorf("work %g, error %v", structure.Work(), err)
	}
}

func TestAnalysisCanEndEarly(t *testing.T) {
	dense := NewPattern(10_000)
	dense.JoinAll(rand.New(rand.NewPCG(1, 1)).Perm(10_000))
	if _, err := Analyse(t.Context(), dense); !errors.Is(err, ErrTooDense) {
		t.Errorf("a factor with 50 million entries gave %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Analyse(ctx, gridPattern(10)); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled analysis gave %v", err)
	}
}

func TestPivotsAreStiffenedByTheirTermsAndKeepTheirSign(t *testing.T) {
	for _, c := range []struct {
		name               string
		corner, stiffening float64
		positive           int
		// pivot is the last one, of the matrix [2 4; 4 corner].
		pivot    float64
		isProper bool
	}{
		{"definite", 11, 0, 2, 3, true},
		{"indefinite", 5, 0, 2, 3, false},
		{"quasi-definite", -1, 0, 1, -9, true},
		// The first pivot becomes 4, so the second is 11 − 4 with terms of size 11 + 4.
		{"stiffened", 11, 1, 2, 22, true},
	} {
		pattern := NewPattern(2)
		pattern.Join(0, 1)
		pattern.PivotEarly(0)
		structure, err := Analyse(t.Context(), pattern)
		if err != nil {
			t.Fatal(err)
		}
		ldl := NewLDL(structure, c.positive)
		ldl.Stiffening = c.stiffening
		ldl.Value[ldl.Place(0, 0)], ldl.Value[ldl.Place(1, 0)], ldl.Value[ldl.Place(1, 1)] = 2, 4, c.corner
		isProper := ldl.Factorize(t.Context())
		// The last entry of the solution for (0, 1) is the reciprocal of the last pivot.
		b := []float64{0, 1}
		ldl.Solve(b, make([]float64, 2))
		if isProper != c.isProper || b[1] != 1/c.pivot {
			t.Errorf("%s: the last pivot is %v, and proper: %v", c.name, 1/b[1], isProper)
		}
	}
}

// Whatever its panels, a stiffened factorisation has the pivots of the plain recurrence.
func TestStiffeningCountsEveryTermOfAPivot(t *testing.T) {
	const n, positive, stiffening = 120, 70, 0.01
	k, pattern := quasiDefinite(rand.New(rand.NewPCG(5, 6)), n, positive, 0.1)
	structure, err := Analyse(t.Context(), pattern)
	if err != nil {
		t.Fatal(err)
	}
	ldl := NewLDL(structure, positive)
	ldl.Stiffening = stiffening
	fill(ldl, k)
	ldl.Factorize(t.Context())

	l, pivots := mat.NewDense(n, n, nil), make([]float64, n)
	for i := range n {
		for j := range i + 1 {
			entry := k.At(int(ldl.order[i]), int(ldl.order[j]))
			size := math.Abs(entry)
			for c := range j {
				term := l.At(i, c) * pivots[c] * l.At(j, c)
				entry -= term
				size += math.Abs(term)
			}
			if j < i {
				l.Set(i, j, entry/pivots[j])
			} else {
				pivots[i] = entry + math.Copysign(stiffening*size, entry)
			}
		}
	}
	if !floats.EqualApprox(ldl.pivots, pivots, 1e-10) {
		t.Errorf("the pivots are %v, want %v", ldl.pivots, pivots)
	}
}

// A column with k entries below its pivot takes k(k + 1)/2 multiplications.
func TestPatternsThatNeedNoFillGetNone(t *testing.T) {
	const n = 500
	random := rand.New(rand.NewPCG(7, 8))
	shuffled := random.Perm(n)
	star, tree, band, blocks := NewPattern(n), NewPattern(n), NewPattern(n), NewPattern(n)
	for i := 1; i < n; i++ {
		star.Join(0, i)
		tree.Join(shuffled[i], shuffled[random.IntN(i)])
		band.Join(shuffled[i], shuffled[i-1])
		band.Join(shuffled[i], shuffled[max(0, i-2)])
	}
	for block := range slices.Chunk(shuffled, 4) {
		blocks.JoinAll(block)
	}
	for pattern, want := range map[*Pattern]float64{star: n - 1, tree: n - 1, band: 3*(n-2) + 1, blocks: n / 4 * (6 + 3 + 1)} {
		structure, err := Analyse(t.Context(), pattern)
		if err != nil || structure.Work() != want {
			t.Errorf("the work is %v, want %v; %v", structure.Work(), want, err)
		}
	}
}

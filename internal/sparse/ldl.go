package sparse

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// LDL factorises symmetric matrices [E Aᵀ; A −F] with E and F positive
// semidefinite. Such a matrix needs no pivoting, so the pattern is analysed
// once and each factorisation allocates nothing.
type LDL struct {
	// Value holds the matrix before Factorize, at the places given by Place,
	// and its factors afterwards.
	Value []float64

	positive    int
	order, rank []int
	// Column k has its pivot at start[k], then the entries below it.
	start, row []int
	// updates[k] lists the earlier columns that have an entry in row k.
	updates [][]entry
	work    []float64
}

type entry struct{ column, place int32 }

// NewLDL analyses a pattern whose first rows, positive in number, belong to E.
// weak marks the rows whose diagonal entry is zero.
func NewLDL(pattern *Pattern, positive int, weak []bool) *LDL {
	n := pattern.n
	order, neighbours := pattern.eliminate(weak)
	f := &LDL{positive: positive, order: order, rank: make([]int, n), updates: make([][]entry, n), work: make([]float64, n)}
	for k, i := range order {
		f.rank[i] = k
	}
	counts, total := make([]int, n), n
	for _, below := range neighbours {
		for at, i := range below {
			below[at] = f.rank[i]
			counts[below[at]]++
		}
		slices.Sort(below)
		total += len(below)
	}
	entries := make([]entry, total)
	f.start, f.row = make([]int, 0, n+1), make([]int, 0, total)
	for k, count := range counts {
		f.updates[k], entries = entries[:0:count], entries[count:]
	}
	for k, below := range neighbours {
		f.start, f.row = append(f.start, len(f.row)), append(f.row, k)
		for _, i := range below {
			f.updates[i] = append(f.updates[i], entry{int32(k), int32(len(f.row))})
			f.row = append(f.row, i)
		}
	}
	f.start = append(f.start, total)
	f.Value = make([]float64, total)
	return f
}

// Place returns the index in Value of entry (i, j), which is also (j, i).
func (f *LDL) Place(i, j int) int {
	column, row := min(f.rank[i], f.rank[j]), max(f.rank[i], f.rank[j])
	at, _ := slices.BinarySearch(f.row[f.start[column]:f.start[column+1]], row)
	return f.start[column] + at
}

// Factorize overwrites Value with the factors. A pivot that cancellation has
// wiped out is raised to the size of its rounding error; iterative refinement
// by the caller makes up for that.
func (f *LDL) Factorize() {
	w := f.work
	clear(w)
	for k, original := range f.order {
		rows, values := f.row[f.start[k]:f.start[k+1]], f.Value[f.start[k]:f.start[k+1]]
		for at, i := range rows {
			w[i] = values[at]
		}
		magnitude := math.Abs(values[0])
		for _, update := range f.updates[k] {
			end := f.start[update.column+1]
			from, below := f.Value[update.place:end], f.row[update.place:end]
			weight := from[0] * f.Value[f.start[update.column]]
			magnitude += math.Abs(weight * from[0])
			if len(below) > 8 && below[len(below)-1]-k == len(below)-1 {
				floats.AddScaled(w[k:k+len(below)], -weight, from)
				continue
			}
			for at, i := range below {
				w[i] -= weight * from[at]
			}
		}
		sign := 1.0
		if original >= f.positive {
			sign = -1
		}
		pivot := w[k]
		if sign*pivot <= 0x1p-52*magnitude {
			pivot = sign * 0x1p-44 * magnitude
		}
		for at, i := range rows {
			values[at], w[i] = w[i]/pivot, 0
		}
		values[0] = pivot
	}
}

// Solve overwrites b with the solution.
func (f *LDL) Solve(b []float64) {
	w := f.work
	for k, i := range f.order {
		w[k] = b[i]
	}
	for k := range w {
		first, end := f.start[k], f.start[k+1]
		values, wk := f.Value[first+1:end], w[k]
		for at, i := range f.row[first+1 : end] {
			w[i] -= values[at] * wk
		}
		w[k] = wk / f.Value[first]
	}
	for k := len(w) - 1; k >= 0; k-- {
		first, end := f.start[k]+1, f.start[k+1]
		values, wk := f.Value[first:end], w[k]
		for at, i := range f.row[first:end] {
			wk -= values[at] * w[i]
		}
		w[k], b[f.order[k]] = wk, wk
	}
}

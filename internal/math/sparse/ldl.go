package sparse

import (
	"context"
	"math"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/dikin/dikin/internal/math/linalg"
)

// worthSharing is the work from which a factorisation takes several cores, and
// mostWorkers how many it can keep busy.
const (
	worthSharing = 3e6
	mostWorkers  = 4
)

// LDL factorises symmetric matrices [E Aᵀ; A −F] with E and F positive
// semidefinite. Such a matrix needs no pivoting, so one [Structure] serves for all
// values.
type LDL struct {
	*Structure
	// Value holds the matrix before Factorize, at the places given by Place,
	// and its factors afterwards.
	Value []float64
	// Stiffening raises each pivot by this share of the terms that were added up
	// to make it. Cancellation may have wiped the pivot out; refinement by the
	// caller then makes up for the difference.
	Stiffening float64

	positive int32
	pivots   []float64
	workers  []*worker
	// finished is set for each panel, where there are several workers.
	finished []atomic.Bool
	// mended counts the pivots that had the wrong sign.
	mended atomic.Int32
}

// NewLDL makes room for matrices whose first rows, positive in number, belong to E.
func NewLDL(s *Structure, positive int) *LDL {
	n := len(s.order)
	f := &LDL{
		Structure: s,
		Value:     make([]float64, s.entries),
		positive:  int32(positive),
		pivots:    make([]float64, n),
	}
	count := 1
	if s.work > worthSharing {
		count = min(runtime.GOMAXPROCS(0), mostWorkers)
	}
	if count > 1 {
		f.finished = make([]atomic.Bool, len(s.panels))
	}
	for range count {
		f.workers = append(f.workers, &worker{LDL: f, position: make([]int32, n)})
	}
	return f
}

// Factorize overwrites Value with the factors, and reports whether every pivot
// had its proper sign. The result does not depend on the number of cores. If the
// context ends first, the factors mean nothing.
func (f *LDL) Factorize(ctx context.Context) bool {
	f.mended.Store(0)
	for at := range f.finished {
		f.finished[at].Store(false)
	}
	var next atomic.Int32
	var others sync.WaitGroup
	for _, w := range f.workers[1:] {
		others.Go(func() { w.run(ctx, &next) })
	}
	f.workers[0].run(ctx, &next)
	others.Wait()
	return f.mended.Load() == 0
}

// worker factorises one panel at a time.
type worker struct {
	*LDL
	// position is where each row lies in the present panel.
	position []int32
	// magnitude sums the sizes of the terms in each of its pivots.
	magnitude       [widestPanel]float64
	scaled, product []float64
}

// run takes panels in order, so that whatever it waits for is in other hands.
// Narrow panels are taken many at a time, since each is quickly done.
func (w *worker) run(ctx context.Context, next *atomic.Int32) {
	for ctx.Err() == nil {
		first := next.Load()
		if int(first) == len(w.panels) {
			return
		}
		end := w.batchEnd(first)
		isClaimed := next.CompareAndSwap(first, end)
		if !isClaimed {
			continue
		}
		for at := first; at < end; at++ {
			w.factorize(&w.panels[at])
			if w.finished != nil {
				w.finished[at].Store(true)
			}
		}
	}
}

// batchEnd returns the panel after the last that a worker takes along with the first.
func (s *Structure) batchEnd(first int32) int32 {
	// This many entries take far longer to work through than to claim.
	const batchEntries = 2000
	end := first + 1
	for int(end) < len(s.panels) && s.panels[end].offset-s.panels[first].offset < batchEntries {
		end++
	}
	return end
}

func (f *LDL) valuesOf(p *panel) []float64 {
	return f.Value[p.offset : p.offset+len(p.rows)*int(p.width)]
}

func (w *worker) factorize(p *panel) {
	values, width := w.valuesOf(p), int(p.width)
	for c := range width {
		w.magnitude[c] = math.Abs(values[c*width+c])
	}
	if len(p.updates) > 0 {
		for at, i := range p.rows {
			w.position[i] = int32(at) * p.width
		}
	}
	for _, u := range p.updates {
		for w.finished != nil && !w.finished[u.panel].Load() {
			runtime.Gosched()
		}
		if source := &w.panels[u.panel]; source.width == 1 {
			w.subtractColumn(p, values, source, u)
		} else {
			w.subtractPanel(p, values, source, u)
		}
	}
	w.divide(p, values)
}

// subtractColumn subtracts l·d·lᵀ for a single column l. What lands above the diagonal
// is never read.
func (w *worker) subtractColumn(p *panel, values []float64, source *panel, u update) {
	rows := source.rows[u.from:]
	column := w.Value[source.offset+int(u.from):][:len(rows)]
	pivot, position := w.pivots[source.first], w.position
	count := int(u.to - u.from)
	for at := range count {
		w.magnitude[rows[at]-p.first] += math.Abs(column[at] * pivot * column[at])
	}
	// Two columns of the target at a time share the look-up of each row.
	at := 0
	for ; at+1 < count; at += 2 {
		left, leftWeight := rows[at]-p.first, column[at]*pivot
		right, rightWeight := rows[at+1]-p.first, column[at+1]*pivot
		rest := column[at:]
		for r, i := range rows[at:] {
			start := position[i]
			values[start+left] -= leftWeight * rest[r]
			values[start+right] -= rightWeight * rest[r]
		}
	}
	if at < count {
		last, weight, rest := rows[at]-p.first, column[at]*pivot, column[at:]
		for r, i := range rows[at:] {
			values[position[i]+last] -= weight * rest[r]
		}
	}
}

// subtractPanel subtracts L·D·Lᵀ.
func (w *worker) subtractPanel(p *panel, values []float64, source *panel, u update) {
	depth, count := int(source.width), int(u.to-u.from)
	rows := source.rows[u.from:]
	block := w.valuesOf(source)[int(u.from)*depth:]
	pivots := w.pivots[source.first:][:depth]
	w.scaled = resized(w.scaled, count*depth)
	for at := range count {
		row, scaled := block[at*depth:][:depth], w.scaled[at*depth:][:depth]
		size := 0.0
		for k, pivot := range pivots {
			scaled[k] = row[k] * pivot
			size += math.Abs(scaled[k] * row[k])
		}
		w.magnitude[rows[at]-p.first] += size
	}
	w.product = resized(w.product, len(rows)*count)
	linalg.RowProducts(w.product, block, w.scaled, depth)
	columns := rows[:count]
	for r, i := range rows {
		start := w.position[i] - p.first
		for at, v := range w.product[r*count:][:count] {
			values[start+columns[at]] -= v
		}
	}
}

func resized(buffer []float64, length int) []float64 {
	if cap(buffer) < length {
		return make([]float64, length, 2*length)
	}
	return buffer[:length]
}

// divide factorises a panel that has had all its updates.
func (w *worker) divide(p *panel, values []float64) {
	width := int(p.width)
	pivots := w.pivots[p.first:][:width]
	for r := range width {
		row := values[r*width:][:r+1]
		substitute(row[:r], values, width)
		for c, undivided := range row[:r] {
			row[c] = undivided / pivots[c]
			row[r] -= undivided * row[c]
			w.magnitude[r] += math.Abs(undivided * row[c])
		}
		sign := w.signOf(int(p.first) + r)
		if !(sign*row[r] > 0) {
			w.mended.Add(1)
		}
		pivots[r] = w.stiffened(row[r], w.magnitude[r], sign)
	}
	below := values[width*width:]
	if width > 1 {
		substituteRows(below, values, width)
	}
	for c, pivot := range pivots {
		reciprocal := 1 / pivot
		for at := c; at < len(below); at += width {
			below[at] *= reciprocal
		}
	}
}

// signOf returns the sign that the k-th pivot should have.
func (f *LDL) signOf(k int) float64 {
	if f.order[k] < f.positive {
		return 1
	}
	return -1
}

// stiffened gives a pivot its proper sign, and keeps it above its rounding error.
func (f *LDL) stiffened(pivot, magnitude, sign float64) float64 {
	if magnitude == 0 {
		return sign
	}
	return sign * (math.Abs(pivot) + f.Stiffening*magnitude)
}

// substitute solves Lv = row in place, for the unit triangle that heads a panel.
func substitute(row, triangle []float64, width int) {
	for c := 1; c < len(row); c++ {
		sum := row[c]
		for k, l := range triangle[c*width:][:c] {
			sum -= l * row[k]
		}
		row[c] = sum
	}
}

// substituteRows does that for many rows, four at a time so that their sums overlap.
func substituteRows(rows, triangle []float64, width int) {
	for ; len(rows) >= 4*width; rows = rows[4*width:] {
		for c := 1; c < width; c++ {
			r0, r1, r2, r3 := rows[:c+1], rows[width:][:c+1], rows[2*width:][:c+1], rows[3*width:][:c+1]
			s0, s1, s2, s3 := r0[c], r1[c], r2[c], r3[c]
			for k, l := range triangle[c*width:][:c] {
				s0 -= l * r0[k]
				s1 -= l * r1[k]
				s2 -= l * r2[k]
				s3 -= l * r3[k]
			}
			r0[c], r1[c], r2[c], r3[c] = s0, s1, s2, s3
		}
	}
	for ; len(rows) > 0; rows = rows[width:] {
		substitute(rows[:width], triangle, width)
	}
}

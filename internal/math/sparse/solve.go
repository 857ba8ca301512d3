package sparse

// Solve overwrites b with the solution. It needs a work vector of the same length, and
// can run beside other solves.
func (f *LDL) Solve(b, w []float64) {
	for k, i := range f.order {
		w[k] = b[i]
	}
	f.forwards(w)
	for k, pivot := range f.pivots {
		w[k] /= pivot
	}
	f.backwards(w)
	for k, i := range f.order {
		b[i] = w[k]
	}
}

// forwards solves with L.
func (f *LDL) forwards(w []float64) {
	for at := range f.panels {
		p := &f.panels[at]
		if p.width == 1 {
			rows, own := p.rows[1:], w[p.first]
			column := f.Value[p.offset+1:][:len(rows)]
			for r, i := range rows {
				w[i] -= column[r] * own
			}
			continue
		}
		width, values := int(p.width), f.valuesOf(p)
		own := w[p.first:][:width]
		substitute(own, values, width)
		rows, values := p.rows[width:], values[width*width:]
		for ; len(rows) >= 2; rows, values = rows[2:], values[2*width:] {
			upper, lower := values[:len(own)], values[width:][:len(own)]
			var first, second float64
			for c, v := range own {
				first += upper[c] * v
				second += lower[c] * v
			}
			w[rows[0]] -= first
			w[rows[1]] -= second
		}
		for _, i := range rows {
			for c, v := range own {
				w[i] -= values[c] * v
			}
		}
	}
}

// backwards solves with Lᵀ.
func (f *LDL) backwards(w []float64) {
	for at := len(f.panels) - 1; at >= 0; at-- {
		p := &f.panels[at]
		if p.width == 1 {
			rows, own := p.rows[1:], w[p.first]
			column := f.Value[p.offset+1:][:len(rows)]
			for r, i := range rows {
				own -= column[r] * w[i]
			}
			w[p.first] = own
			continue
		}
		width, values := int(p.width), f.valuesOf(p)
		own := w[p.first:][:width]
		r := len(p.rows) - 1
		for ; r > width; r -= 2 {
			upper, lower := values[(r-1)*width:][:len(own)], values[r*width:][:len(own)]
			first, second := w[p.rows[r-1]], w[p.rows[r]]
			for c := range own {
				own[c] -= upper[c]*first + lower[c]*second
			}
		}
		for ; r > 0; r-- {
			known := w[p.rows[r]]
			for c, l := range values[r*width:][:min(r, width)] {
				own[c] -= l * known
			}
		}
	}
}

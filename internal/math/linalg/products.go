package linalg

import "gonum.org/v1/gonum/floats"

// RowProducts sets C = ABᵀ, for A and B whose rows have the given length. All
// three are stored row by row. It is where large factorisations spend their time,
// so it has a kernel for processors with wide registers, which gonum lacks.
func RowProducts(c, a, b []float64, length int) {
	rows, columns := len(a)/length, len(b)/length
	if !hasKernel || rows < 4 || columns < 2 {
		plainRowProducts(c, a, b, length)
		return
	}
	_ = c[rows*columns-1] // The kernel checks no bounds.
	// A last tile that would not fit overlaps the one before it.
	for i := 0; i < rows; i += 4 {
		top := min(i, rows-4)
		fourRows(&c[top*columns], &a[top*length], &b[0], columns, columns/2, length)
		if columns%2 == 1 {
			fourRows(&c[(top+1)*columns-2], &a[top*length], &b[(columns-2)*length], columns, 1, length)
		}
	}
}

func plainRowProducts(c, a, b []float64, length int) {
	at := 0
	for ; len(a) > 0; a = a[length:] {
		for rest := b; len(rest) > 0; rest = rest[length:] {
			c[at] = floats.Dot(a[:length], rest[:length])
			at++
		}
	}
}

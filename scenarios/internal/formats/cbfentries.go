package formats

import "github.com/dikin/dikin/internal/math/linalg"

// readCoordinates reads a section of coefficients. Each line names a row, unless that is
// the objective; then a variable, unless it gives a constant; then the value.
func (r *cbf) readCoordinates(name string) {
	switch name {
	case "OBJBCOORD":
		r.addEntry(cbfObjectiveRow, constantColumn, 1, r.record(1)[0])
	case "OBJACOORD":
		r.records(2, func(f []word) {
			r.addEntry(cbfObjectiveRow, r.scalarColumn(f[0]), 1, f[1])
		})
	case "OBJFCOORD":
		r.records(4, func(f []word) {
			column, factor := r.matrixColumn(f[0], f[1], f[2])
			r.addEntry(cbfObjectiveRow, column, factor, f[3])
		})
	case "ACOORD":
		r.records(3, func(f []word) {
			r.addEntry(r.constraintRow(f[0]), r.scalarColumn(f[1]), 1, f[2])
		})
	case "FCOORD":
		r.records(5, func(f []word) {
			row := r.constraintRow(f[0])
			column, factor := r.matrixColumn(f[1], f[2], f[3])
			r.addEntry(row, column, factor, f[4])
		})
	case "BCOORD":
		r.records(2, func(f []word) {
			r.addEntry(r.constraintRow(f[0]), constantColumn, 1, f[1])
		})
	case "HCOORD":
		r.records(5, func(f []word) {
			row, factor := r.inequalityRow(f[0], f[2], f[3])
			r.addEntry(row, r.scalarColumn(f[1]), factor, f[4])
		})
	case "DCOORD":
		r.records(4, func(f []word) {
			row, factor := r.inequalityRow(f[0], f[1], f[2])
			r.addEntry(row, constantColumn, factor, f[3])
		})
	}
}

func (r *cbf) addEntry(row, column int, factor float64, number word) {
	r.entries = append(roomForOne(r.entries), newEntry(row, column, factor*r.number(number), number))
}

func (r *cbf) scalarColumn(w word) int {
	return r.scalars.first + r.index(w, "variable", r.scalars.length)
}

func (r *cbf) constraintRow(w word) int {
	return r.constraints.first + r.index(w, "row", r.constraints.length)
}

// matrixColumn returns the variable of a matrix's entry, and how often it counts in an inner product.
func (r *cbf) matrixColumn(number, row, column word) (int, float64) {
	matrix := r.matrixVariables[r.index(number, "matrix variable", len(r.matrixVariables))]
	i := r.index(row, "row", matrix.order)
	j := r.index(column, "column", matrix.order)
	place, _ := linalg.PackedIndex(i, j)
	if i == j {
		return matrix.first + place, 1
	}
	return matrix.first + place, 2
}

// inequalityRow returns the row of a matrix inequality's entry, and its factor when packed.
func (r *cbf) inequalityRow(number, row, column word) (int, float64) {
	matrix := r.inequalities[r.index(number, "matrix inequality", len(r.inequalities))]
	i := r.index(row, "row", matrix.order)
	j := r.index(column, "column", matrix.order)
	place, factor := linalg.PackedIndex(i, j)
	return matrix.first + place, factor
}

func (r *cbf) refuseRepeat(_, later entry) {
	r.fail(r.numberOf(later), "this entry is given twice",
		"readers differ on whether the two add up; keep one, and list one triangle of a matrix")
}

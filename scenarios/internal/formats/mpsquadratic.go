package formats

import "math"

// mpsQuadratic is the matrix Q of one row. QCMATRIX gives the terms xᵀQx, and the other sections ½xᵀQx.
type mpsQuadratic struct {
	header   word
	products []entry
}

// unnamedRow stands for the objective in a section that names no row.
const unnamedRow = -1

func (q *mpsQuadratic) listsOneTriangle() bool {
	return q.header.text == "QUADOBJ" || q.header.text == "QSECTION"
}

// beginQuadratic takes the fields after a header, and returns those that it has no use for.
func (r *mps) beginQuadratic(fields []word) []word {
	target := unnamedRow
	namesRow := r.header.text == "QCMATRIX" || r.header.text == "QSECTION"
	switch {
	case namesRow && len(fields) > 0:
		target, fields = r.namedRow(fields)
	case r.header.text == "QCMATRIX":
		r.fail(r.header, "QCMATRIX lacks the name of its row", "write it on this line; the objective's section is QMATRIX")
	}
	r.quadratic = r.quadratics[target]
	if r.quadratic == nil {
		r.quadratic = &mpsQuadratic{header: r.header}
		r.quadratics[target] = r.quadratic
	}
	if r.quadratic.header.text != r.header.text {
		r.refuseSecondMatrix(r.quadratic.header, r.header)
	}
	return fields
}

// namedRow reads a row's name, which may hold blanks, from the start of some fields.
func (r *mps) namedRow(fields []word) (index int, rest []word) {
	if index, listed := r.rowIndices[r.joined(fields).text]; listed {
		return index, nil
	}
	return r.rowIndex(fields[0]), fields[1:]
}

func (r *mps) refuseSecondMatrix(first, second word) {
	r.fail(second, first.text+" and "+second.text+" both give quadratic terms for one row", "keep one")
}

func (r *mps) readProducts(fields []word) {
	name, pairs := r.splitPairs(fields)
	r.beginColumn(name)
	q := r.quadratic
	for ; len(pairs) > 0; pairs = pairs[2:] {
		other := r.columnIndex(pairs[0])
		value := r.number(pairs[1])
		if q.listsOneTriangle() && other != r.column {
			value *= 2
		}
		if q.header.text != "QCMATRIX" {
			value /= 2
		}
		q.products = append(roomForOne(q.products), newProduct(r.column, other, value, pairs[1]))
	}
}

// objectiveProducts takes the objective's row, or −1. Its matrix may come with that row's name or without.
func (r *mps) objectiveProducts(goal int) []entry {
	unnamed := r.quadratics[unnamedRow]
	named := r.quadratics[goal]
	if named == nil || named == unnamed {
		return r.checkedProducts(unnamed)
	}
	if unnamed != nil {
		r.refuseSecondMatrix(unnamed.header, named.header)
	}
	if named.header.text == "QCMATRIX" {
		r.warn(named.header, "QCMATRIX names the objective, whose terms are then read without the usual factor 1/2")
	}
	return r.checkedProducts(named)
}

// checkedProducts returns the products of a matrix, if there is one. It must list each entry
// once, and either one triangle or two that agree, as its section demands.
func (r *mps) checkedProducts(q *mpsQuadratic) []entry {
	if q == nil {
		return nil
	}
	order := byPlace(q.products, len(r.variables))
	for len(order) > 0 {
		first := q.products[order[0]]
		count := 1
		for count < len(order) && first.sharesPlaceWith(q.products[order[count]]) {
			count++
		}
		r.checkPlace(q, first, q.products[order[count-1]], count)
		order = order[count:]
	}
	return q.products
}

// mirrorTolerance is how far the two triangles may differ, relatively, if they were computed apart.
const mirrorTolerance = 1e-9

// checkPlace takes the first and the last of the entries for one pair of variables.
func (r *mps) checkPlace(q *mpsQuadratic, first, last entry, count int) {
	const advice = "QUADOBJ and QSECTION list one triangle, and QMATRIX and QCMATRIX both"
	needsMirror := !q.listsOneTriangle() && first.row != first.column
	isMirrored := needsMirror && count == 2 && first.isUpper != last.isUpper
	switch {
	case count > 1 && !isMirrored:
		r.fail(r.numberOf(last), "this entry of "+q.header.text+" is given twice", advice)
	case needsMirror && !isMirrored && first.value != 0:
		r.fail(r.numberOf(first), "this entry of "+q.header.text+" lacks its mirror image in the other triangle", advice)
	case math.Abs(first.value-last.value) > mirrorTolerance*math.Abs(first.value):
		r.fail(r.numberOf(last), "this entry of "+q.header.text+" differs from its mirror image",
			"the matrix must be symmetric")
	}
}

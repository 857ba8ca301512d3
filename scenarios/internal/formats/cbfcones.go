package formats

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/scenarios/internal/limit"
)

type cbfCone struct {
	kind word
	size int
}

// linearLimits returns the range of each row of a cone that is linear.
func (c cbfCone) linearLimits() (low, high float64, isLinear bool) {
	switch kind := strings.ToUpper(c.kind.text); {
	case kind == "F":
		return -infinity, infinity, true
	case kind == "L+" || kind == "Q" && c.size == 1:
		return 0, infinity, true
	case kind == "L-":
		return -infinity, 0, true
	case kind == "L=":
		return 0, 0, true
	}
	return 0, 0, false
}

// readCones reads the list of VAR or CON, and has its total size counted against the limits.
func (r *cbf) readCones(count func(at word, more int)) (cones []cbfCone, total int) {
	f := r.record(2)
	heading := r.line
	total = r.whole(f[0], "a size", 0, noCeiling)
	coneCount := r.whole(f[1], "a count", 0, noCeiling)
	count(f[0], total)
	left := total
	for len(cones) < coneCount && left > 0 {
		f := r.record(2)
		cone := cbfCone{kind: f[0], size: r.whole(f[1], "this cone's size", 1, left)}
		if _, _, isLinear := cone.linearLimits(); !isLinear {
			r.noteCone(cone.kind)
		}
		cones = append(cones, cone)
		left -= cone.size
	}
	if left != 0 || len(cones) != coneCount {
		r.fail(heading, "the sizes of the cones do not add up to this total", "")
	}
	return cones, total
}

// leastPowerWeight keeps a power cone's barrier within what float64 can resolve.
const leastPowerWeight = 1e-6

// readPowerCones returns the first weight of each cone, as a share of both.
func (r *cbf) readPowerCones() []float64 {
	f := r.record(2)
	count := r.whole(f[0], "a count", 0, limit.Rows)
	totalAt := f[1]
	var shares []float64
	for range count {
		length := r.record(1)[0]
		weightCount := r.whole(length, "a count", 0, noCeiling)
		if weightCount != 2 {
			r.fail(length, "only power cones with two weights are read", "split this one into several")
		}
		first := r.number(r.record(1)[0])
		second := r.number(r.record(1)[0])
		if min(first, second) <= max(0, leastPowerWeight*(first+second)) {
			r.fail(r.line, "the weights of a power cone must be positive, and not too unequal for float64", "")
		}
		shares = append(shares, first/(first+second))
	}
	total := r.whole(totalAt, "a count", 0, noCeiling)
	if total != 2*count {
		r.warn(totalAt, "the cones of this section have %d weights in all, not %s", 2*count, totalAt.quoted())
	}
	return shares
}

func (r *cbf) addConstraints() {
	rows := gatherRows(r.entries, r.rowCount, r.refuseRepeat)
	r.objective.body = rows[cbfObjectiveRow]
	r.addCones("row ", r.constraintCones, rows[r.constraints.first:])
	scalars := make([]affine, r.scalars.length)
	for j := range scalars {
		scalars[j] = multipleOf(r.scalars.first+j, 1)
	}
	r.addCones("cone of x", r.variableCones, scalars)
	for k, matrix := range r.inequalities {
		packed := rows[matrix.first:][:linalg.PackedLength(matrix.order)]
		r.addSemidefinite("matrix "+strconv.Itoa(k), slices.Clip(packed))
	}
	for k, matrix := range r.matrixVariables {
		r.addSemidefinite("X"+strconv.Itoa(k)+" >= 0", packedVariables(matrix))
	}
}

func packedVariables(matrix cbfMatrix) []affine {
	packed := make([]affine, linalg.PackedLength(matrix.order))
	for i := range matrix.order {
		for j := range i + 1 {
			place, factor := linalg.PackedIndex(i, j)
			packed[place] = multipleOf(matrix.first+place, factor)
		}
	}
	return packed
}

// addCones shares out rows among cones. Each is labelled with the number of its first row.
func (r *cbf) addCones(prefix string, cones []cbfCone, all []affine) {
	first := 0
	for _, cone := range cones {
		rows := slices.Clip(all[first:][:cone.size])
		low, high, isLinear := cone.linearLimits()
		if isLinear {
			for i, row := range rows {
				r.addLinear(prefix+strconv.Itoa(first+i), row, low, high)
			}
		} else {
			r.cones = append(r.cones, r.curvedCone(prefix+strconv.Itoa(first), cone, rows))
		}
		first += cone.size
	}
}

func (r *cbf) curvedCone(label string, cone cbfCone, rows []affine) algorithms.Constraint {
	kind := strings.ToUpper(cone.kind.text)
	reference, family, _ := strings.Cut(kind, ":")
	switch {
	case kind == "Q":
		return secondOrder(label, rows)
	case kind == "QR" && cone.size >= 2:
		return rotated(label, rows)
	case kind == "EXP" && cone.size == 3:
		return exponential(label, rows[2], rows[1], rows[0])
	case kind == "EXP*" && cone.size == 3:
		return exponential(label, combined(1, rows[2], -1, rows[1]), times(-1, rows[2], 0), rows[0])
	case family == "POW" && cone.size >= 3:
		return power(label, r.powerShare(cone, reference, r.powers, "POWCONES"), rows)
	case family == "POW*" && cone.size >= 3:
		// The dual cone is (x/α)^α·(y/(1 − α))^(1−α) ≥ ‖the rest‖.
		alpha := r.powerShare(cone, reference, r.dualPowers, "POW*CONES")
		scale(&rows[0], 1/alpha)
		scale(&rows[1], 1/(1-alpha))
		return power(label, alpha, rows)
	}
	r.fail(cone.kind, "no cone "+cone.kind.quoted()+" of size "+strconv.Itoa(cone.size)+" is read",
		"the cones are F, L+, L-, L=, Q, QR, EXP, EXP*, @k:POW and @k:POW*")
	return algorithms.Constraint{}
}

// powerShare looks up a reference such as "@0" among the cones of a section.
func (r *cbf) powerShare(cone cbfCone, reference string, shares []float64, section string) float64 {
	number, isReference := strings.CutPrefix(reference, "@")
	index, err := strconv.Atoi(number)
	if !isReference || err != nil || index < 0 || index >= len(shares) {
		r.fail(cone.kind, section+" lists no cone for "+cone.kind.quoted(), "its first is @0")
	}
	return shares[index]
}

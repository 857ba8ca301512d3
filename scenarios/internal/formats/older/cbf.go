package older

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/expr"
	"github.com/dikin/dikin/internal/linalg"
	"github.com/dikin/dikin/internal/words"
	"github.com/dikin/dikin/scenarios/internal/limit"
)

// cbf reads the Conic Benchmark Format, whose constraints are Ax + b in a cone.
type cbf struct {
	*model
	keyword word
	seen    []string
	// scalars are the variables of VAR, and matrices those of PSDVAR.
	scalars                   affineRange
	matrices                  []affineRange
	variableCones, constraint []cbfCone
	linear                    []affine
	inequalities              [][]affine
	powers                    []float64
}

// affineRange is some consecutive variables. For a matrix, size is its order.
type affineRange struct{ first, size int }

type cbfCone struct {
	kind word
	size int
}

var cbfKeywords = strings.Fields("VER OBJSENSE POWCONES PSDVAR VAR INT PSDCON CON OBJFCOORD OBJACOORD OBJBCOORD FCOORD ACOORD BCOORD HCOORD DCOORD CHANGE")

func readCBF(source expr.Source, relax bool) File {
	r := &cbf{model: newModel(source, relax)}
	for r.nextData() {
		r.keyword = r.fields[0]
		name := strings.ToUpper(r.keyword.text)
		switch {
		case r.seen == nil && name != "VER":
			r.Fail(r.line.span(), "a CBF file starts with VER", "")
		case !slices.Contains(cbfKeywords, name) || len(r.fields) > 1:
			r.Fail(r.line.span(), r.quote(r.line)+" stands where a keyword that dikin reads should",
				words.Suggest(name, cbfKeywords, "check the count of the section above"))
		case slices.Contains(r.seen, name):
			r.Fail(r.keyword.span(), "the section "+name+" is given twice", "")
		case name == "CHANGE":
			r.warn(r.keyword, "only the first problem of this sequence is read")
			r.next = len(r.Text)
			continue
		}
		if r.seen = append(r.seen, name); strings.HasSuffix(name, "COORD") {
			r.coordinates(name)
		} else {
			r.structure(name)
		}
	}
	if !slices.Contains(r.seen, "OBJSENSE") {
		r.cutShort("OBJSENSE")
	}
	return r.assemble()
}

func (r *cbf) nextData() bool {
	for r.nextLine("#") {
		if r.line.text, _, _ = strings.Cut(r.line.text, "#"); len(r.split("")) > 0 {
			return true
		}
	}
	return false
}

// record reads a line of so many fields.
func (r *cbf) record(count int) []word {
	if !r.nextData() {
		r.cutShort("the end of " + r.keyword.text)
	} else if len(r.fields) != count {
		r.Fail(r.line.span(), "this line of "+r.keyword.text+" should have "+words.Count(count, "field"), "check the section's count too")
	}
	return r.fields
}

// records reads a count, and then that many lines.
func (r *cbf) records(fields int, each func(f []word)) {
	for range r.whole(r.record(1)[0], "a count", 0, huge) {
		each(r.record(fields))
	}
}

func (r *cbf) structure(name string) {
	switch name {
	case "VER":
		r.whole(r.record(1)[0], "the version", 1, 4)
	case "OBJSENSE":
		sense := r.record(1)[0]
		if r.maximize = strings.EqualFold(sense.text, "MAX"); !r.maximize && !strings.EqualFold(sense.text, "MIN") {
			r.Fail(sense.span(), "the sense is MAX or MIN, not "+r.quote(sense), "")
		}
	case "POWCONES":
		r.powerCones()
	case "INT":
		r.records(1, func(f []word) { r.integer(f[0], "x"+strconv.Itoa(r.index(f[0], "variable", r.scalars.size))) })
	case "VAR":
		r.scalars.first = len(r.variables)
		r.variableCones, r.scalars.size = r.coneList(r.needVariables)
		for j := range r.scalars.size {
			r.addFree("x" + strconv.Itoa(j))
		}
	case "CON":
		var size int
		r.constraint, size = r.coneList(r.countRows)
		r.linear = make([]affine, size)
	case "PSDVAR":
		r.records(1, r.matrixVariable)
	case "PSDCON":
		r.records(1, func(f []word) {
			order := r.whole(f[0], "an order", 1, huge)
			r.checkOrder(f[0], order)
			r.countRows(f[0], order)
			r.inequalities = append(r.inequalities, make([]affine, linalg.PackedLength(order)))
		})
	}
}

func (r *cbf) powerCones() {
	for range r.whole(r.record(2)[0], "a count", 0, limit.Rows) {
		if count := r.record(1)[0]; count.text != "2" {
			r.Fail(count.span(), "only power cones with two weights are read", "split this one into several")
		}
		first := r.number(r.record(1)[0])
		alpha := first / (first + r.number(r.record(1)[0]))
		if r.powers = append(r.powers, alpha); !(alpha > 1e-6 && alpha < 1-1e-6) {
			r.Fail(r.line.span(), "the weights of a power cone must be positive, and not too unequal for float64", "")
		}
	}
}

func (r *cbf) matrixVariable(f []word) {
	order := r.whole(f[0], "an order", 1, huge)
	r.checkOrder(f[0], order)
	r.needVariables(f[0], linalg.PackedLength(order))
	r.matrices = append(r.matrices, affineRange{len(r.variables), order})
	for i := range order {
		for j := range i + 1 {
			r.addFree(fmt.Sprintf("X%d[%d,%d]", len(r.matrices)-1, i, j))
		}
	}
}

func (r *cbf) coneList(reserve func(word, int)) (cones []cbfCone, total int) {
	f := r.record(2)
	heading, total, count := r.line, r.whole(f[0], "a size", 0, huge), r.whole(f[1], "a count", 0, huge)
	reserve(f[0], total)
	left := total
	for range count {
		f := r.record(2)
		cones = append(cones, cbfCone{f[0], r.whole(f[1], "this cone's size", 1, max(left, 1))})
		if left -= cones[len(cones)-1].size; left < 0 {
			break
		}
	}
	if left != 0 {
		r.Fail(heading.span(), "the sizes of the cones do not add up to this total", "")
	}
	return cones, total
}

func (r *cbf) index(w word, what string, count int) int {
	if count == 0 {
		r.Fail(w.span(), "no "+what+" has been declared above this", "")
	}
	return r.whole(w, "the "+what+", which counts from 0,", 0, count-1)
}

// packed reads the row and column of an entry, and returns its place and its value
// with the factor that it has there.
func (r *cbf) packed(f []word, order int) (place int, value float64) {
	place, factor := linalg.PackedIndex(r.index(f[0], "row", order), r.index(f[1], "column", order))
	return place, factor * r.number(f[2])
}

func (r *cbf) coordinates(name string) {
	scalar := func(into *affine, f []word) {
		addTerm(into, r.scalars.first+r.index(f[0], "variable", r.scalars.size), r.number(f[1]))
	}
	matrix := func(into *affine, f []word) {
		variables := r.matrices[r.index(f[0], "matrix variable", len(r.matrices))]
		place, factor := linalg.PackedIndex(r.index(f[1], "row", variables.size), r.index(f[2], "column", variables.size))
		addTerm(into, variables.first+place, math.Round(factor*factor)*r.number(f[3]))
	}
	constant := func(into *affine, value float64) {
		if into.Constant != 0 {
			r.Fail(r.line.span(), "this entry is given twice", "keep one")
		}
		into.Constant = value
	}
	row := func(w word) *affine { return &r.linear[r.index(w, "row", len(r.linear))] }
	entry := func(w word, f []word) (*affine, float64) {
		rows := r.inequalities[r.index(w, "matrix inequality", len(r.inequalities))]
		place, value := r.packed(f, linalg.PackedOrder(len(rows)))
		return &rows[place], value
	}
	switch name {
	case "OBJBCOORD":
		r.objective.body.Constant = r.number(r.record(1)[0])
	case "OBJACOORD":
		r.records(2, func(f []word) { scalar(&r.objective.body, f) })
	case "OBJFCOORD":
		r.records(4, func(f []word) { matrix(&r.objective.body, f) })
	case "ACOORD":
		r.records(3, func(f []word) { scalar(row(f[0]), f[1:]) })
	case "FCOORD":
		r.records(5, func(f []word) { matrix(row(f[0]), f[1:]) })
	case "BCOORD":
		r.records(2, func(f []word) { constant(row(f[0]), r.number(f[1])) })
	case "DCOORD":
		r.records(4, func(f []word) { constant(entry(f[0], f[1:])) })
	case "HCOORD":
		r.records(5, func(f []word) {
			into, value := entry(f[0], f[2:])
			addTerm(into, r.scalars.first+r.index(f[1], "variable", r.scalars.size), value)
		})
	}
}

func (r *cbf) assemble() File {
	r.once(&r.objective.body, r.line, "the objective")
	for i := range r.linear {
		r.once(&r.linear[i], r.line, "row "+strconv.Itoa(i))
	}
	own := make([]affine, len(r.variables))
	for j := range own {
		addTerm(&own[j], j, 1)
	}
	r.addCones("row ", r.constraint, r.linear)
	r.addCones("cone of x", r.variableCones, own[r.scalars.first:])
	for k, rows := range r.inequalities {
		label := "matrix " + strconv.Itoa(k)
		for place := range rows {
			r.once(&rows[place], r.line, "an entry of "+label)
		}
		r.addSemidefinite(label, rows)
	}
	for k, matrix := range r.matrices {
		rows := own[matrix.first:][:linalg.PackedLength(matrix.size)]
		for i := range matrix.size {
			for j := range i {
				place, factor := linalg.PackedIndex(i, j)
				rows[place].Terms[0].Coefficient = factor
			}
		}
		r.addSemidefinite("X"+strconv.Itoa(k)+" >= 0", rows)
	}
	return r.finish()
}

func (r *cbf) addCones(prefix string, cones []cbfCone, all []affine) {
	first := 0
	for _, cone := range cones {
		rows, label := all[first:first+cone.size], prefix+strconv.Itoa(first)
		kind := strings.ToUpper(cone.kind.text)
		power, err := strconv.Atoi(strings.TrimSuffix(strings.TrimPrefix(kind, "@"), ":POW"))
		switch limits, linear := map[string][2]float64{"F": {-infinity, infinity}, "L+": {0, infinity}, "L-": {-infinity, 0}, "L=": {}}[kind]; {
		case linear:
			for i, row := range rows {
				r.addLinear(prefix+strconv.Itoa(first+i), row, limits[0], limits[1])
			}
		case kind == "Q":
			r.addSecondOrder(label, rows)
		case kind == "QR" && cone.size >= 2:
			rows[0], rows[1] = combined(1/math.Sqrt2, rows[0], 1/math.Sqrt2, rows[1]), combined(1/math.Sqrt2, rows[0], -1/math.Sqrt2, rows[1])
			r.addSecondOrder(label, rows)
		case kind == "EXP" && cone.size == 3:
			r.addExponential(label, rows[2], rows[1], rows[0])
		case kind == "EXP*" && cone.size == 3:
			r.addExponential(label, combined(1, rows[2], -1, rows[1]), *times(-1, rows[2], 0), rows[0])
		case err == nil && kind[0] == '@' && power >= 0 && power < len(r.powers) && cone.size >= 3:
			r.addPower(label, r.powers[power], rows)
		default:
			r.Fail(cone.kind.span(), "no cone "+r.quote(cone.kind)+" of size "+strconv.Itoa(cone.size)+" is read",
				"the cones are F, L+, L-, L=, Q, QR, EXP, EXP* and @k:POW")
		}
		first += cone.size
	}
}

// huge stands for no upper limit on a count.
const huge = 1<<31 - 1

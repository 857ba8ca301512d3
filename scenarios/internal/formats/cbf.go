package formats

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

// cbf reads the Conic Benchmark Format, whose constraints are Ax + b in a cone.
type cbf struct {
	*model
	keyword word
	seen    []string

	// scalars are the variables of VAR, and matrixVariables those of PSDVAR.
	scalars         indexRange
	matrixVariables []cbfMatrix
	// The rows of the entries are the objective, those of CON, and those of PSDCON.
	entries      []entry
	rowCount     int
	constraints  indexRange
	inequalities []cbfMatrix

	variableCones, constraintCones []cbfCone
	// powers and dualPowers hold the first weight of each power cone, as a share of both.
	powers, dualPowers []float64
}

const cbfObjectiveRow = 0

// indexRange is some consecutive variables or rows.
type indexRange struct{ first, length int }

// cbfMatrix is a symmetric matrix, whose lower triangle is consecutive variables or rows.
type cbfMatrix struct{ first, order int }

var cbfKeywords = []string{
	"VER", "OBJSENSE", "POWCONES", "POW*CONES", "PSDVAR", "VAR", "INT", "PSDCON", "CON",
	"OBJFCOORD", "OBJACOORD", "OBJBCOORD", "FCOORD", "ACOORD", "BCOORD", "HCOORD", "DCOORD", "CHANGE",
}

func readCBF(source expr.Source, relax bool) *model {
	r := &cbf{model: newModel(source, relax), rowCount: cbfObjectiveRow + 1}
	for r.nextData() {
		name := r.readKeyword()
		if name == "CHANGE" {
			r.warn(r.keyword, "only the first problem of this sequence is read")
			break
		}
		r.readSection(name)
	}
	r.checkComplete()
	r.addConstraints()
	return r.model
}

// nextData splits the next line that has more than a comment.
func (r *cbf) nextData() bool {
	for r.nextLine("#") {
		r.line.text, _, _ = strings.Cut(r.line.text, "#")
		fields := r.split(blanks)
		if len(fields) > 0 {
			return true
		}
	}
	return false
}

func (r *cbf) readKeyword() string {
	r.keyword = r.fields[0]
	name := strings.ToUpper(r.keyword.text)
	isKeyword := slices.Contains(cbfKeywords, name)
	switch {
	case r.seen == nil && name != "VER":
		r.fail(r.line, "a CBF file starts with VER", "")
	case !isKeyword:
		r.fail(r.line, r.line.quoted()+" stands where a keyword that dikin reads should",
			words.Suggest(name, cbfKeywords, "check the count of the section above"))
	case len(r.fields) > 1:
		r.fail(r.fields[1], name+" stands alone on its line", "move what follows it to the next")
	case r.hasSeen(name):
		r.fail(r.keyword, "the section "+name+" is given twice", "")
	}
	r.seen = append(r.seen, name)
	return name
}

func (r *cbf) hasSeen(keyword string) bool { return slices.Contains(r.seen, keyword) }

// record reads a line of so many fields.
func (r *cbf) record(count int) []word {
	hasData := r.nextData()
	if !hasData {
		r.cutShort("the end of " + r.keyword.text)
	}
	if len(r.fields) != count {
		r.fail(r.line, "this line of "+r.keyword.text+" should have "+words.Count(count, "field"),
			"check the section's count too")
	}
	return r.fields
}

// records reads a count, and then that many lines.
func (r *cbf) records(fields int, each func(f []word)) {
	count := r.whole(r.record(1)[0], "a count", 0, noCeiling)
	for range count {
		each(r.record(fields))
	}
}

func (r *cbf) readSection(name string) {
	switch name {
	case "VER":
		r.whole(r.record(1)[0], "the version", 1, 4)
	case "OBJSENSE":
		r.readSense()
	case "POWCONES":
		r.powers = r.readPowerCones()
	case "POW*CONES":
		r.dualPowers = r.readPowerCones()
	case "INT":
		r.records(1, r.readInteger)
	case "VAR":
		r.readScalars()
	case "CON":
		r.constraintCones, r.constraints.length = r.readCones(r.countRows)
		r.constraints.first = r.addRows(r.constraints.length)
	case "PSDVAR":
		r.records(1, r.readMatrixVariable)
	case "PSDCON":
		r.records(1, r.readInequality)
	default:
		r.readCoordinates(name)
	}
}

func (r *cbf) readSense() {
	sense := r.record(1)[0]
	r.maximize = strings.EqualFold(sense.text, "MAX")
	if !r.maximize && !strings.EqualFold(sense.text, "MIN") {
		r.fail(sense, "the sense is MAX or MIN, not "+sense.quoted(), "")
	}
}

func (r *cbf) readInteger(f []word) {
	index := r.index(f[0], "variable", r.scalars.length)
	r.integer(f[0], "x"+strconv.Itoa(index))
}

func (r *cbf) readScalars() {
	r.scalars.first = len(r.variables)
	r.variableCones, r.scalars.length = r.readCones(r.countVariables)
	for j := range r.scalars.length {
		r.addFree("x" + strconv.Itoa(j))
	}
}

func (r *cbf) readOrder(w word) int {
	order := r.whole(w, "an order", 1, noCeiling)
	r.noteMatrix(w, order)
	return order
}

func (r *cbf) readMatrixVariable(f []word) {
	order := r.readOrder(f[0])
	r.countVariables(f[0], linalg.PackedLength(order))
	number := len(r.matrixVariables)
	r.matrixVariables = append(r.matrixVariables, cbfMatrix{first: len(r.variables), order: order})
	for i := range order {
		for j := range i + 1 {
			r.addFree(fmt.Sprintf("X%d[%d,%d]", number, i, j))
		}
	}
}

func (r *cbf) readInequality(f []word) {
	order := r.readOrder(f[0])
	r.countRows(f[0], order)
	first := r.addRows(linalg.PackedLength(order))
	r.inequalities = append(r.inequalities, cbfMatrix{first: first, order: order})
}

// addRows returns the first of so many new rows for entries.
func (r *cbf) addRows(count int) int {
	first := r.rowCount
	r.rowCount += count
	return first
}

// index reads a number from 0 to below count.
func (r *cbf) index(w word, what string, count int) int {
	if count == 0 {
		r.fail(w, "no "+what+" has been declared above this", "")
	}
	index, err := strconv.Atoi(w.text)
	if err == nil && index >= 0 && index < count {
		return index
	}
	return r.whole(w, "the "+what+", which counts from 0,", 0, count-1)
}

// checkComplete looks for signs of a file that was cut short, since the format has no end marker.
func (r *cbf) checkComplete() {
	if !r.hasSeen("OBJSENSE") {
		r.cutShort("OBJSENSE")
	}
	const warning = "%s has no coefficients in %s, so the file may be cut short"
	if r.constraints.length > 0 && !r.hasSeen("ACOORD") && !r.hasSeen("FCOORD") {
		r.warn(r.line, warning, "CON", "ACOORD or FCOORD")
	}
	if r.inequalities != nil && !r.hasSeen("HCOORD") {
		r.warn(r.line, warning, "PSDCON", "HCOORD")
	}
}

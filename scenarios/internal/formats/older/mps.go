package older

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/expr"
	"github.com/dikin/dikin/internal/words"
)

// mps reads one way, by columns or by blanks.
type mps struct {
	*model
	fixed   bool
	section string
	named   map[string]*mpsRow
	order   []*mpsRow
	// goal is the objective's row, and goalName what OBJNAME has asked for.
	goal     *mpsRow
	goalName string
	// current is the last column named, and set the first set of this section.
	current int
	set     *string
	// quadratic is the row that takes products.
	quadratic *row
	pairs     map[[2]int32]bool
}

type mpsRow struct {
	row
	kind              byte
	side, spread      float64
	hasSide, isRanged bool
}

// card holds the six fields of a line. Those that are absent are empty.
type card [6]word

// readMPS prefers the fixed format if every line keeps to its columns, because
// only there may a name hold blanks. Of two mistakes, the later one is reported.
func readMPS(source expr.Source, relax bool) (file File) {
	var worst *expr.Error
	for _, fixed := range []bool{true, false} {
		if fixed && !keepsToColumns(source) {
			continue
		}
		r := &mps{model: newModel(source, relax), fixed: fixed, named: map[string]*mpsRow{}, current: -1}
		mistake, failed := errors.AsType[*expr.Error](expr.Catch(func() { file = r.read() }))
		if !failed {
			return file
		} else if worst == nil || mistake.Line >= worst.Line && !strings.Contains(worst.Cause, "may have") {
			worst = mistake
		}
		if r.section == "ENDATA" {
			break
		}
	}
	panic(worst)
}

var fixedFields = [6][2]int{{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}}

func withoutComment(line string) string {
	for _, at := range []int{14, 39} {
		if len(line) > at && line[at] == '$' {
			return line[:at]
		}
	}
	return line
}

func keepsToColumns(source expr.Source) bool {
	for s := (scanner{Source: source}); s.nextLine("*"); {
		line := withoutComment(s.line.text)
		if strings.IndexByte(line, '\t') >= 0 {
			return false
		} else if line[0] != ' ' || strings.Contains(line, "'") {
			continue
		}
		for _, at := range [...]int{3, 12, 13, 22, 23, 36, 37, 38, 47, 48, 61} {
			if at < len(line) && line[at] != ' ' {
				return false
			}
		}
	}
	return true
}

var (
	mpsSections = strings.Fields("NAME OBJSENSE OBJSENS OBJNAME ROWS COLUMNS RHS RANGES BOUNDS QUADOBJ QMATRIX QSECTION QCMATRIX ENDATA")
	unsupported = strings.Fields("SOS SETS INDICATORS CSECTION GENCONS PWLOBJ USERCUTS LAZYCONS")
)

func (r *mps) read() File {
	for r.section != "ENDATA" {
		if !r.nextLine("*") {
			r.cutShort("ENDATA")
		}
		if fields := r.split(""); !r.header(fields) {
			r.data(fields)
		}
	}
	if r.goal != nil {
		r.once(&r.goal.body, r.goal.name, "the objective")
		r.objective.name, r.objective.body = r.goal.name, affine{Terms: r.goal.body.Terms, Constant: -r.goal.side}
	} else if r.goalName != "" {
		r.Fail(r.line.span(), "OBJNAME names no row of type N", "")
	}
	for _, row := range r.order {
		r.once(&row.body, row.name, "this row")
		if row.setRange(); row.kind != 'N' {
			r.rows = append(r.rows, &row.row)
		}
	}
	for i, v := range r.variables {
		if v.high < 0 && !v.lowGiven {
			r.variables[i].low = -infinity
			r.warn(v.name, r.quote(v.name)+" has a negative upper bound and no lower one, which is taken as -infinity; some readers keep 0")
		}
	}
	return r.finish()
}

func (r *mpsRow) setRange() {
	width := infinity
	if r.low, r.high = r.side, r.side; r.isRanged {
		width = math.Abs(r.spread)
	}
	switch {
	case math.IsInf(r.side, 0) && r.kind != 'E' && (r.side > 0) == (r.kind == 'L'):
		r.low, r.high = -infinity, infinity
	case r.kind == 'G' || r.kind == 'E' && r.spread > 0:
		r.high += width
	case r.kind == 'L' || r.kind == 'E' && r.spread < 0:
		r.low -= width
	}
}

// header reports whether the line begins a section. Some writers start data in
// column 1 too, which shows by its number of fields.
func (r *mps) header(fields []word) bool {
	name := strings.ToUpper(fields[0].text)
	indented := fields[0].at > r.line.at
	if indented && (len(fields) > 1 && r.section != "" || r.section == "OBJNAME" && r.goalName == "") || name == r.section && len(fields) > 2 {
		return false
	} else if slices.Contains(unsupported, name) && len(fields) < 5 && !indented && (len(fields) < 3 || name == "CSECTION") {
		r.Fail(fields[0].span(), "the section "+name+" is an extension of MPS that is not read",
			"only linear and convex quadratic problems are; cones can be given in CBF")
	} else if !slices.Contains(mpsSections, name) || len(fields) > 2 && name != "NAME" && r.section == "COLUMNS" && r.named[fields[1].text] != nil {
		if r.section == "" || len(fields) == 1 && !strings.HasPrefix(r.section, "OBJ") {
			r.Fail(fields[0].span(), "MPS has no section "+r.quote(fields[0]), words.Suggest(name, mpsSections, "a file has NAME, ROWS, COLUMNS, RHS and ENDATA"))
		}
		return false
	}
	r.section, r.set, r.quadratic, r.pairs = name, nil, &r.objective, nil
	switch {
	case len(fields) == 1:
	case name == "NAME":
		r.Title = printable(strings.TrimSpace(r.line.text[fields[1].at-r.line.at:]))
	case strings.HasPrefix(name, "OBJ"):
		r.data(fields[1:])
	case name == "QCMATRIX" || name == "QSECTION":
		if target := r.row(fields[1]); target != r.goal {
			r.quadratic = &target.row
		}
	}
	return true
}

func (r *mps) data(fields []word) {
	switch r.section {
	case "NAME":
		r.Fail(r.line.span(), "this line is in no section", "ROWS should come first")
	case "OBJSENSE", "OBJSENS":
		sense := strings.ToUpper(fields[0].text)
		if r.maximize = strings.HasPrefix(sense, "MAX"); !r.maximize && !strings.HasPrefix(sense, "MIN") {
			r.Fail(fields[0].span(), "the sense is MAX or MIN, not "+r.quote(fields[0]), "")
		}
	case "OBJNAME":
		r.goalName = fields[0].text
	case "ROWS":
		r.addRow(r.card(fields))
	case "BOUNDS":
		r.bound(r.card(fields))
	default:
		if at := slices.IndexFunc(fields, func(w word) bool { return w.text[0] == '\'' && strings.EqualFold(w.text, "'MARKER'") }); at < 0 {
			r.entries(r.card(fields))
		} else if last := fields[len(fields)-1]; strings.EqualFold(last.text, "'INTORG'") {
			r.integer(last, "the variables after this marker")
		} else if !strings.EqualFold(last.text, "'INTEND'") {
			r.Fail(last.span(), "only the markers 'INTORG' and 'INTEND' are read", "")
		}
	}
}

// card puts the line's fields in their places.
func (r *mps) card(fields []word) (c card) {
	if r.fixed && fields[0].at > r.line.at {
		line := withoutComment(r.line.text)
		for i, columns := range fixedFields {
			piece := line[min(columns[0], len(line)):min(columns[1], len(line))]
			text := strings.TrimLeft(piece, " ")
			c[i] = word{strings.TrimRight(text, " "), r.line.at + min(columns[1], len(line)) - len(text)}
		}
		return c
	}
	if at := slices.IndexFunc(fields[1:], func(w word) bool { return w.text[0] == '$' && r.named[w.text] == nil }); at >= 1 && r.section != "BOUNDS" {
		fields = fields[:1+at]
	}
	first := 2 - len(fields)%2
	switch kind := strings.ToUpper(fields[0].text); {
	case r.section == "BOUNDS":
		// The set's name may be missing, and so may a value that means nothing.
		_, numeric := parseNumber(fields[len(fields)-1].text)
		_, named := r.indices[fields[len(fields)-1].text]
		if c[0], fields, first = fields[0], fields[1:], 1; len(fields) == 1 || len(fields) == 2 && (takesValue(kind) || numeric && !named) {
			first = 2
		}
	case r.section == "ROWS":
		first = 0
	}
	if first+len(fields) > len(c) {
		r.Fail(r.line.span(), "this line has too many fields", "in the free format a name cannot hold blanks")
	}
	copy(c[first:], fields)
	return c
}

func (r *mps) addRow(c card) {
	kind := strings.ToUpper(c[0].text)
	switch {
	case !slices.Contains([]string{"N", "L", "G", "E"}, kind) || c[1].text == "" || c[2].text != "":
		r.Fail(r.line.span(), "a row is given by its type, N, L, G or E, and one name", "")
	case r.named[c[1].text] != nil:
		r.Fail(c[1].span(), "the row "+r.quote(c[1])+" is listed twice", "")
	}
	row := &mpsRow{row: row{name: c[1]}, kind: kind[0]}
	if r.named[c[1].text] = row; kind == "N" && r.goal == nil && (r.goalName == "" || r.goalName == c[1].text) {
		r.goal = row
		return
	}
	r.countRows(c[1], 1)
	r.order = append(r.order, row)
}

func (r *mps) row(name word) *mpsRow {
	row := r.named[name.text]
	if row == nil {
		r.Fail(name.span(), "ROWS lists no row "+r.quote(name), "names are case-sensitive, and each value follows its row")
	}
	return row
}

func (r *mps) known(name word) int {
	index, known := r.indices[name.text]
	if !known {
		r.Fail(r.line.span(), "COLUMNS has no column "+r.quote(name), "names are case-sensitive")
	}
	return index
}

// inFirstSet tells whether a line counts. A blank name continues the set above.
func (r *mps) inFirstSet(name word) bool {
	if r.set == nil {
		r.set = &name.text
	} else if name.text != "" && name.text != *r.set {
		r.warn(name, "only the first set of "+r.section+" is used, so this line is ignored")
		return false
	}
	return true
}

func (r *mps) entries(c card) {
	isSides := r.section == "RHS" || r.section == "RANGES"
	switch {
	case c[0].text != "" || c[2].text == "" || !isSides && c[1].text == "" && r.current < 0:
		r.Fail(r.line.span(), "a line of "+r.section+" has a name, and one or two more names with their values", "")
	case isSides && !r.inFirstSet(c[1]):
		return
	case r.section == "COLUMNS" && c[1].text != "":
		r.current = r.column(c[1])
	case !isSides && c[1].text != "":
		r.current = r.known(c[1])
	}
	for i := 2; i < len(c) && (c[i].text != "" || c[i+1].text != ""); i += 2 {
		switch r.section {
		case "COLUMNS":
			addTerm(&r.row(c[i]).body, r.current, r.number(c[i+1]))
		case "RHS":
			row := r.row(c[i])
			r.setOnce(&row.side, &row.hasSide, c[i], c[i+1])
		case "RANGES":
			row := r.row(c[i])
			r.setOnce(&row.spread, &row.isRanged, c[i], c[i+1])
		default:
			r.product(r.known(c[i]), r.number(c[i+1]))
		}
	}
}

func (r *mps) setOnce(value *float64, given *bool, name, number word) {
	if *given {
		r.Fail(name.span(), r.section+" gives "+r.quote(name)+" twice", "keep one")
	}
	*value, *given = r.limitValue(number), true
}

// product adds an entry of Q. The objective is ½xᵀQx and a constraint xᵀQx. QUADOBJ
// and QSECTION list one triangle, and the others both.
func (r *mps) product(other int, value float64) {
	pair := [2]int32{int32(r.current), int32(other)}
	if r.section == "QUADOBJ" || r.section == "QSECTION" {
		if pair = [2]int32{min(pair[0], pair[1]), max(pair[0], pair[1])}; other != r.current {
			value *= 2
		}
	}
	if r.section != "QCMATRIX" {
		value /= 2
	}
	if r.pairs[pair] {
		r.Fail(r.line.span(), "this entry of "+r.section+" is given twice", "QUADOBJ lists one triangle, and QMATRIX both")
	} else if r.pairs == nil {
		r.pairs = map[[2]int32]bool{}
	}
	r.pairs[pair], r.quadratic.products = true, append(r.quadratic.products, algorithms.Product{I: r.current, J: other, Coefficient: value})
}

func takesValue(kind string) bool {
	return kind != "FR" && kind != "MI" && kind != "PL" && kind != "BV"
}

func (r *mps) bound(c card) {
	if !r.inFirstSet(c[1]) {
		return
	} else if c[4].text != "" {
		r.Fail(r.line.span(), "this line has too many fields", "")
	}
	kind, v, value := strings.ToUpper(c[0].text), &r.variables[r.known(c[2])], 0.0
	if kind == "BV" || kind == "LI" || kind == "UI" {
		r.integer(c[0], r.quote(c[2]))
	}
	if takesValue(kind) {
		value = r.limitValue(c[3])
	}
	switch kind {
	case "UP", "UI":
		v.high = value
	case "PL":
		v.high = infinity
	case "LO", "LI":
		v.low, v.lowGiven = value, true
	case "MI":
		v.low, v.lowGiven = -infinity, true
	case "FX":
		v.low, v.high, v.lowGiven = value, value, true
	case "FR":
		v.low, v.high, v.lowGiven = -infinity, infinity, true
	case "BV":
		v.low, v.high = 0, 1
	case "SC":
		r.Fail(c[0].span(), "a semi-continuous variable makes the set not convex", "give it an upper bound, UP, instead")
	default:
		r.Fail(r.line.span(), "there is no bound of type "+r.quote(c[0]), "the types are UP, LO, FX, FR, MI and PL")
	}
}

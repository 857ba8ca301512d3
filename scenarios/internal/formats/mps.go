package formats

import (
	"strings"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/text/words"
)

// mps is one reading of an MPS file: by blanks, or by columns where a line keeps to them.
type mps struct {
	*model
	layout

	section mpsSection
	header  word
	// dataLines counts those of this section, and wasIndented describes the last of any section.
	dataLines   int
	wasIndented bool
	hasName     bool

	// sense and goalName are the values of OBJSENSE and OBJNAME, and senseComment is PuLP's stand-in.
	sense, goalName, senseComment word
	// isFromGLPK reports the comment with which GLPK heads its files.
	isFromGLPK bool

	declared   []mpsRow
	rowIndices map[string]int
	hasFreeRow bool
	entries    []entry
	// column is the one that the last line of this section named, or −1.
	column  int
	columns []mpsColumn
	// inMarkers reports that new columns are integer.
	inMarkers bool

	sides, ranges, bounds mpsSets
	// quadratics holds the terms of each row that has some, and quadratic those of this section.
	quadratics map[int]*mpsQuadratic
	quadratic  *mpsQuadratic
}

type mpsSection uint8

const (
	noSection mpsSection = iota
	nameSection
	senseSection
	goalSection
	rowsSection
	columnsSection
	sidesSection
	rangesSection
	boundsSection
	quadraticSection
	endSection
)

var mpsSections = map[string]mpsSection{
	"NAME":     nameSection,
	"OBJSENSE": senseSection,
	"OBJSENS":  senseSection,
	"OBJNAME":  goalSection,
	"ROWS":     rowsSection,
	"LAZYCONS": rowsSection,
	"USERCUTS": rowsSection,
	"COLUMNS":  columnsSection,
	"RHS":      sidesSection,
	"RANGES":   rangesSection,
	"BOUNDS":   boundsSection,
	"QUADOBJ":  quadraticSection,
	"QMATRIX":  quadraticSection,
	"QSECTION": quadraticSection,
	"QCMATRIX": quadraticSection,
	"ENDATA":   endSection,
}

const specialOrderedSets = "special ordered sets make the set not convex"

// unreadSections gives the reason why each is refused.
var unreadSections = map[string]string{
	"SOS":        specialOrderedSets,
	"SETS":       specialOrderedSets,
	"INDICATORS": "indicator constraints make the set not convex",
	"GENCONS":    "general constraints are an extension that need not be convex",
	"PWLOBJ":     "a piecewise linear objective is an extension that need not be convex",
	"CSECTION":   "cones are read from QCMATRIX, or from CBF",
}

// holdsPairs reports whether a section's lines have a name, and then names with their values.
func (s mpsSection) holdsPairs() bool {
	return s == columnsSection || s == sidesSection || s == rangesSection || s == quadraticSection
}

func newMPS(source expr.Source, relax, byColumns bool) *mps {
	return &mps{
		model:      newModel(source, relax),
		layout:     layout{byColumns: byColumns, isASCII: isASCII(source.Text)},
		rowIndices: map[string]int{},
		quadratics: map[int]*mpsQuadratic{},
	}
}

func (r *mps) read() {
	r.readSections()
	for r.resumesAfterEnd() {
		r.readSections()
	}
	r.settleSense()
	r.settleRows()
	r.settleColumns()
	r.dropHugeLimits()
}

// readSections reads up to the next ENDATA.
func (r *mps) readSections() {
	for r.section != endSection {
		r.expectData("ENDATA")
		if r.isHeader(r.fields) {
			r.beginSection(r.fields)
		} else {
			r.readData(r.fields)
		}
	}
}

// nextData splits the next line that is not a comment.
func (r *mps) nextData() bool {
	last := r.line
	for r.nextLine("") {
		if r.line.text[0] != '*' {
			r.split(blanks)
			return true
		}
		r.readComment()
	}
	r.line = last
	return false
}

// expectData is nextData where the file must go on, since it still lacks something.
func (r *mps) expectData(missing string) {
	hasData := r.nextData()
	if !hasData {
		r.cutShort(missing)
	}
}

// readComment notes the comments that bear on what a file means.
func (r *mps) readComment() {
	compact := strings.ToUpper(strings.ReplaceAll(r.line.text, " ", ""))
	switch {
	case strings.HasPrefix(compact, "*SENSE:MAX") && r.section != endSection:
		r.senseComment = r.line
	case compact == "*FORMAT:FIXEDMPS", compact == "*FORMAT:FREEMPS":
		r.isFromGLPK = true
	}
}

// resumesAfterEnd begins a quadratic section that follows ENDATA, where early writers
// of quadratic programs put it. Anything else there is reported, and left.
func (r *mps) resumesAfterEnd() bool {
	hasData := r.nextData()
	if !hasData {
		return false
	}
	first := r.line
	if strings.EqualFold(r.fields[0].text, "NAME") {
		r.nextData()
	}
	if mpsSections[strings.ToUpper(r.fields[0].text)] != quadraticSection {
		r.warn(first, "what follows ENDATA is ignored")
		return false
	}
	r.warn(r.line, "the quadratic terms after ENDATA are read as part of the problem; some readers stop before them")
	r.beginSection(r.fields)
	return true
}

func (r *mps) isIndented() bool { return blanks[r.line.text[0]] }

// isHeader reports whether a line begins a section. As a rule that is any line that starts
// in column 1, but some writers start data there too, and some people indent headers.
func (r *mps) isHeader(fields []word) bool {
	hasBegun := r.section != noSection && r.section != nameSection
	awaitsName := r.section == goalSection && r.goalName.text == ""
	if r.isIndented() && (hasBegun && len(fields) > 1 || awaitsName) {
		return false
	}
	name := strings.ToUpper(fields[0].text)
	section, isKnown := mpsSections[name]
	if len(fields) > 2 && (r.looksLikePairs(fields) || isKnown && section == r.section) {
		if isKnown && r.wasIndented {
			r.warn(fields[0], "%s is read as a name here, and not as the start of a section", fields[0].quoted())
		}
		return false
	}
	if reason, isUnread := unreadSections[name]; isUnread {
		r.fail(fields[0], "the section "+name+" is not read", reason)
	}
	mayBeValue := r.section == senseSection && (r.sense.text == "" || r.isIndented()) || awaitsName
	if !isKnown && (r.section == noSection || len(fields) == 1 && !mayBeValue) {
		usual := []string{"NAME", "OBJSENSE", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "QUADOBJ", "QMATRIX", "ENDATA"}
		r.fail(fields[0], "MPS has no section "+fields[0].quoted(),
			words.Suggest(name, usual, "a file has NAME, ROWS, COLUMNS, RHS and ENDATA"))
	}
	return isKnown
}

func (r *mps) looksLikePairs(fields []word) bool {
	return r.section.holdsPairs() && r.isKnownName(fields[1]) && isNumber(fields[2])
}

func (r *mps) beginSection(fields []word) {
	if (r.section == senseSection || r.section == goalSection) && r.dataLines == 0 {
		r.warn(r.header, "%s has no value, and is ignored", r.header.text)
	}
	name := strings.ToUpper(fields[0].text)
	r.section = mpsSections[name]
	r.header = word{name, fields[0].at}
	r.column = -1
	r.dataLines = 0
	rest := fields[1:]
	if r.section == nameSection {
		r.readTitle(rest)
		return
	}
	switch {
	case name == "USERCUTS":
		r.warn(r.header, userCutsWarning)
	case r.section == quadraticSection:
		rest = r.beginQuadratic(rest)
	case (r.section == senseSection || r.section == goalSection) && len(rest) > 0:
		r.readData(rest)
		return
	}
	r.ignore(rest)
}

const userCutsWarning = "user cuts are read as ordinary constraints; some readers leave them out"

// ignore reports fields that have no place on their line, unless they are a comment.
func (r *mps) ignore(fields []word) {
	if len(fields) > 0 && !r.startsComment(fields[0]) {
		r.warn(fields[0], "%s at the end of this line is ignored", r.joined(fields).quoted())
	}
}

func (r *mps) readTitle(fields []word) {
	if r.hasName && r.declared != nil {
		r.fail(r.header, "a second NAME begins another problem before this one has ended", "ENDATA should come first")
	}
	r.hasName = true
	if len(fields) > 0 {
		r.title = printable(r.joined(fields).text)
	}
}

func (r *mps) readData(fields []word) {
	r.dataLines++
	r.wasIndented = r.isIndented()
	switch r.section {
	case senseSection:
		r.readSense(fields)
	case goalSection:
		r.readGoalName(r.joined(fields))
	case rowsSection:
		r.readRow(r.arrange(fields))
	case columnsSection:
		r.readColumnOrMarker(fields)
	case sidesSection, rangesSection:
		r.readSides(r.arrange(fields))
	case boundsSection:
		r.readBound(r.arrange(fields))
	case quadraticSection:
		r.readProducts(r.arrange(fields))
	default:
		r.fail(r.line, "this line is in no section", "ROWS should come first")
	}
}

func (r *mps) readSense(fields []word) {
	sense := strings.ToUpper(fields[0].text)
	maximize := strings.HasPrefix(sense, "MAX")
	if !maximize && !strings.HasPrefix(sense, "MIN") {
		r.fail(fields[0], "the sense is MAX or MIN, not "+fields[0].quoted(), "")
	}
	if r.sense.text != "" && maximize != r.maximize {
		r.fail(fields[0], "the sense is given as both MAX and MIN", "keep one")
	}
	r.sense, r.maximize = fields[0], maximize
	r.ignore(fields[1:])
}

func (r *mps) readGoalName(name word) {
	if r.goalName.text != "" && r.goalName.text != name.text {
		r.fail(name, "OBJNAME names two objectives", "keep one")
	}
	r.goalName = name
}

// settleSense follows the comment in which PuLP writes the sense, unless OBJSENSE gives one.
func (r *mps) settleSense() {
	switch {
	case r.senseComment.text == "" || r.maximize:
	case r.sense.text == "":
		r.maximize = true
		r.warn(r.senseComment, "the objective is maximized, as this comment says; other readers minimize it")
	default:
		r.warn(r.senseComment, "the objective is minimized, as OBJSENSE says, despite this comment")
	}
}

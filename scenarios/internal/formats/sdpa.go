package formats

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/linalg"
	"github.com/dikin/dikin/internal/text/words"
)

const (
	sdpaComments = `"*`
	// An entry is a matrix, a block, a row, a column and a value.
	sdpaEntryFields = 5
)

var sdpaSeparators = setOf(" \t{}(),=")

// sdpa reads: minimise cᵀx subject to Σ xᵢFᵢ − F₀ ⪰ 0.
type sdpa struct {
	*model
	blocks []sdpaBlock
	// The rows of the entries run through all blocks, and there are placeCount of them.
	entries    []entry
	placeCount int
}

type sdpaBlock struct {
	order      int
	isDiagonal bool
	// first and length give its places among the rows of the entries.
	first, length int
	hasEntries    bool
}

func readSDPA(source expr.Source, relax bool) *model {
	r := &sdpa{model: newModel(source, relax)}
	variablesAt, variableCount := r.count("the count of variables")
	blocksAt, blockCount := r.count("the count of blocks")
	r.readBlockSizes(blocksAt, blockCount)
	r.countVariables(variablesAt, variableCount)
	r.readCosts(variableCount)
	r.entries = make([]entry, 0, min(r.linesLeft(), len(source.Text)/(2*sdpaEntryFields)))
	for r.nextData() {
		r.readEntry()
	}
	r.checkComplete()
	r.addBlocks()
	return r.model
}

// nextData splits the next line that is not a comment.
func (r *sdpa) nextData() bool {
	for r.nextLine("") {
		fields := r.split(sdpaSeparators)
		if len(fields) == 0 {
			continue
		}
		if !startsSDPAComment(fields[0]) {
			return true
		}
		r.checkExtension(r.joined(fields))
	}
	if r.size.rows == 0 && startsSDPAComment(r.line) {
		r.line = word{}
	}
	return false
}

func startsSDPAComment(w word) bool {
	return w.text != "" && strings.IndexByte(sdpaComments, w.text[0]) >= 0
}

// checkExtension looks for the sections that SCIP-SDP hides in comments.
func (r *sdpa) checkExtension(comment word) {
	name := strings.ToUpper(strings.TrimRight(comment.text, "*"))
	switch {
	case name == "*INTEGER", strings.HasPrefix(comment.text, "*INTEGER"):
		r.integer(comment, "the variables listed here")
	case name == "*RANK1":
		r.fail(comment, "a matrix that must have rank 1 makes the set not convex", "remove this section to relax that")
	}
}

// count reads one of the first two lines, where any text may follow the number.
func (r *sdpa) count(what string) (word, int) {
	field := r.numbers(1, what)[0]
	if end := strings.IndexAny(field.text, sdpaComments); end > 0 {
		field.text = field.text[:end]
	}
	return field, r.whole(field, what, 1, noCeiling)
}

// numbers takes so many fields, over as many lines as it takes.
func (r *sdpa) numbers(count int, what string) []word {
	var found []word
	for len(found) < count {
		hasData := r.nextData()
		if !hasData {
			r.cutShort(what)
		}
		fields := r.fields
		if end := slices.IndexFunc(fields, startsSDPAComment); end >= 0 {
			fields = fields[:end]
		}
		taken := min(len(fields), count-len(found))
		found = append(found, fields[:taken]...)
		if taken < len(fields) {
			r.checkRemark(fields[taken:], count, what)
		}
	}
	return found
}

// checkRemark looks at what follows the numbers of a heading, which may be words such as "= mDIM".
func (r *sdpa) checkRemark(remark []word, count int, what string) {
	if isNumber(remark[0]) {
		r.fail(remark[0], what+" should be "+words.Count(count, "number")+", and here is one more", r.commaHint())
	}
	mayHoldData := count > 1 && slices.ContainsFunc(remark, isNumber)
	if mayHoldData || isDigit(remark[0].text[0]) {
		r.warn(remark[0], "%s follows %s, and is ignored", r.joined(remark).quoted(), what)
	}
}

func (r *sdpa) commaHint() string {
	if strings.Contains(r.line.text, ",") {
		return "a comma separates numbers here; " + commaAdvice
	}
	return ""
}

func (r *sdpa) readBlockSizes(countAt word, count int) {
	// Each block has a row at least, so too many are refused before they are read.
	r.countRows(countAt, count)
	for _, field := range r.numbers(count, "the sizes of the blocks") {
		size := r.whole(field, "a block's size", -noCeiling, noCeiling)
		if size == 0 {
			r.fail(field, "a block cannot have size 0", "")
		}
		block := sdpaBlock{order: max(size, -size), isDiagonal: size < 0, first: r.placeCount}
		block.length = block.order
		if !block.isDiagonal {
			r.noteMatrix(field, block.order)
			block.length = linalg.PackedLength(block.order)
		}
		r.countRows(field, block.order-1)
		r.blocks = append(r.blocks, block)
		r.placeCount += block.length
	}
}

func (r *sdpa) readCosts(count int) {
	costs := r.numbers(count, "the costs")
	for i, field := range costs {
		r.addFree("x" + strconv.Itoa(i+1))
		addTerm(&r.objective.body, i, r.number(field))
	}
	// Costs may run over lines, so if five are missing the first entry takes their place.
	if count > sdpaEntryFields && len(r.fields) == sdpaEntryFields && r.looksLikeEntry(r.fields) {
		r.warn(r.line, "this line is read as the last five costs; if it is an entry, five costs are missing")
	}
}

func (r *sdpa) looksLikeEntry(fields []word) bool {
	var indices [sdpaEntryFields - 1]int
	for k := range indices {
		index, err := strconv.Atoi(fields[k].text)
		if err != nil {
			return false
		}
		indices[k] = index
	}
	matrix, block, i, j := indices[0], indices[1], indices[2], indices[3]
	if matrix < 0 || matrix > len(r.variables) || block < 1 || block > len(r.blocks) {
		return false
	}
	return min(i, j) >= 1 && max(i, j) <= r.blocks[block-1].order
}

func (r *sdpa) readEntry() {
	fields := r.fields
	if len(fields) > sdpaEntryFields && startsSDPAComment(fields[sdpaEntryFields]) {
		fields = fields[:sdpaEntryFields]
	}
	if len(fields) != sdpaEntryFields {
		r.fail(r.line, "an entry has five numbers: matrix, block, row, column and value", r.commaHint())
	}
	matrix := r.whole(fields[0], "the matrix", 0, len(r.variables))
	block := &r.blocks[r.whole(fields[1], "the block", 1, len(r.blocks))-1]
	i := r.whole(fields[2], "the row", 1, block.order) - 1
	j := r.whole(fields[3], "the column", 1, block.order) - 1
	place, factor := linalg.PackedIndex(i, j)
	if block.isDiagonal {
		if i != j {
			r.fail(r.line, "this entry is off the diagonal of a diagonal block", "")
		}
		place = i
	}
	column := matrix - 1
	if matrix == 0 {
		column, factor = constantColumn, -factor
	}
	e := newEntry(block.first+place, column, factor*r.number(fields[4]), fields[4])
	e.isUpper = i < j
	r.entries = append(r.entries, e)
	block.hasEntries = true
}

// checkComplete looks for signs of a file that was cut short, since the format has no end marker.
func (r *sdpa) checkComplete() {
	if len(r.entries) == 0 {
		r.cutShort("the entries of the matrices")
	}
	last := len(r.variables)
	if !slices.ContainsFunc(r.entries, func(e entry) bool { return int(e.column) == last-1 }) {
		r.warn(r.line, "the last matrix, number %d, has no entries, so the file may be cut short", last)
	}
	if !r.blocks[len(r.blocks)-1].hasEntries {
		r.warn(r.line, "the last block, number %d, has no entries, so the file may be cut short", len(r.blocks))
	}
}

func (r *sdpa) addBlocks() {
	places := gatherRows(r.entries, r.placeCount, r.checkRepeat)
	for k, block := range r.blocks {
		label := "block " + strconv.Itoa(k+1)
		rows := slices.Clip(places[block.first:][:block.length])
		if !block.isDiagonal {
			r.addSemidefinite(label, rows)
			continue
		}
		for i, row := range rows {
			r.addLinear(label+"."+strconv.Itoa(i+1), row, 0, infinity)
		}
	}
}

// checkRepeat lets both triangles of a matrix be given, if they agree.
func (r *sdpa) checkRepeat(earlier, later entry) {
	if earlier.value != later.value {
		r.fail(r.numberOf(later), "this entry has two different values", "list one triangle, and each entry once")
	}
	if earlier.isUpper == later.isUpper {
		r.warn(r.numberOf(later), "this entry is given twice and counts once; some readers add the two up")
	}
}

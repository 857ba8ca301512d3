package older

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/expr"
	"github.com/dikin/dikin/internal/linalg"
	"github.com/dikin/dikin/internal/words"
	"github.com/dikin/dikin/scenarios/internal/limit"
)

const (
	sdpaComments   = `"*`
	sdpaSeparators = "{}(),="
	// huge stands for no upper limit on a count, which is then held against the real ones.
	huge = math.MaxInt32
)

// sdpa reads: minimise cᵀx subject to Σ xᵢFᵢ − F₀ ⪰ 0.
type sdpa struct {
	*model
	// A negative size is that of a diagonal block.
	sizes  []int
	blocks [][]affine
}

// numbers reads so many, over as many lines as it takes. Words may follow the last.
func (r *sdpa) numbers(count int, what string) []word {
	var found []word
	for len(found) < count {
		if !r.nextLine(sdpaComments) {
			r.cutShort(what)
		}
		for _, field := range r.split(sdpaSeparators) {
			if _, numeric := parseNumber(field.text); len(found) < count {
				found = append(found, field)
			} else if numeric {
				r.Fail(field.span(), what+" should be "+words.Count(count, "number")+", and here is one more", r.commaHint())
			} else {
				break
			}
		}
	}
	return found
}

func (r *sdpa) commaHint() string {
	if strings.Contains(r.line.text, ",") {
		return "a comma separates numbers here; " + commaAdvice
	}
	return ""
}

func readSDPA(source expr.Source, relax bool) File {
	r := &sdpa{model: newModel(source, relax)}
	if at := strings.Index(source.Text, "\n*INTEGER"); at >= 0 {
		r.integer(word{"*INTEGER", at + 1}, "the variables listed here")
	}
	first := r.numbers(1, "the count of variables")[0]
	count := r.whole(first, "the count of variables", 1, huge)
	r.needVariables(first, count)
	second := r.numbers(1, "the count of blocks")[0]
	blocks := r.whole(second, "the count of blocks", 1, huge)
	if blocks > limit.Rows {
		r.countRows(second, blocks)
	}
	for _, field := range r.numbers(blocks, "the sizes of the blocks") {
		size := r.whole(field, "a block's size", -huge, huge)
		if r.checkOrder(field, size); size == 0 {
			r.Fail(field.span(), "a block cannot have size 0", "")
		}
		r.countRows(field, max(size, -size))
		r.sizes = append(r.sizes, size)
	}
	for i, field := range r.numbers(count, "the costs") {
		r.addFree("x" + strconv.Itoa(i+1))
		addTerm(&r.objective.body, i, r.number(field))
	}
	for _, size := range r.sizes {
		r.blocks = append(r.blocks, make([]affine, max(-size, linalg.PackedLength(max(size, 0)))))
	}
	entries := 0
	for ; r.nextLine(sdpaComments); entries++ {
		r.entry(r.split(sdpaSeparators))
	}
	if entries == 0 {
		r.cutShort("the entries of the matrices")
	}
	r.addBlocks()
	return r.finish()
}

// entry keeps F₀ as the variable −1 for now, so that its repeats show too.
func (r *sdpa) entry(fields []word) {
	if len(fields) > 5 && strings.IndexAny(fields[5].text, sdpaComments) == 0 {
		fields = fields[:5]
	} else if len(fields) != 5 {
		r.Fail(r.line.span(), "an entry has five numbers: matrix, block, row, column and value", r.commaHint())
	}
	matrix, block := r.whole(fields[0], "the matrix", 0, len(r.variables)), r.whole(fields[1], "the block", 1, len(r.sizes))-1
	size := r.sizes[block]
	i, j := r.whole(fields[2], "the row", 1, max(size, -size))-1, r.whole(fields[3], "the column", 1, max(size, -size))-1
	place, factor := linalg.PackedIndex(i, j)
	if size < 0 && i != j {
		r.Fail(r.line.span(), "this entry is off the diagonal of a diagonal block", "")
	} else if size < 0 {
		place = i
	}
	addTerm(&r.blocks[block][place], matrix-1, factor*r.number(fields[4]))
}

func (r *sdpa) addBlocks() {
	for k, rows := range r.blocks {
		label := "block " + strconv.Itoa(k+1)
		for place := range rows {
			r.settle(&rows[place], label)
		}
		if r.sizes[k] > 0 {
			r.addSemidefinite(label, rows)
			continue
		}
		for i, row := range rows {
			r.addLinear(label+"."+strconv.Itoa(i+1), row, 0, infinity)
		}
	}
}

// settle takes an entry that both triangles give once, and F₀ as the constant.
func (r *sdpa) settle(a *affine, label string) {
	slices.SortFunc(a.Terms, func(s, t algorithms.Term) int { return s.Index - t.Index })
	if a.Terms = slices.Compact(a.Terms); tidy(a) >= 0 || len(a.Terms) > 1 && a.Terms[1].Index < 0 {
		r.Fail(r.line.span(), label+" gives one entry two different values", "list one triangle, and each entry once")
	} else if len(a.Terms) > 0 && a.Terms[0].Index < 0 {
		a.Constant, a.Terms = -a.Terms[0].Coefficient, a.Terms[1:]
	}
}

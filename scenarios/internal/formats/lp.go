package formats

import (
	"strings"

	"github.com/dikin/dikin/internal/math/expr"
)

// lp reads the CPLEX LP format.
type lp struct {
	*model
	// token is the next to be taken, and last the one before it.
	token, last lpToken
	section     lpSection

	// isUsed tells for each variable whether the objective or a constraint has it.
	isUsed   []bool
	binaries []int
	// keywords and constants are kept until all names are known, since they may have been meant as names.
	keywords  []lpToken
	constants []word
	// body is the storage in which each constraint's terms are gathered.
	body affine
}

func readLP(source expr.Source, relax bool) *model {
	r := &lp{model: newModel(source, relax)}
	r.take()
	if r.token.kind == lpEndOfText {
		r.cutShort("its objective")
	}
	if r.token.kind != lpKeyword {
		r.unexpected("Minimize or Maximize")
	}
	for r.token.kind != lpEndOfText && r.section != lpEnd {
		r.readStatement()
	}
	r.line = r.last.word
	r.checkEnd()
	r.checkNames()
	r.checkConstantInComment()
	r.settleBounds()
	r.dropHugeLimits()
	return r.model
}

func (r *lp) take() lpToken {
	r.last = r.token
	r.token = r.tokenAt(r.token.next)
	return r.last
}

// accept takes the token if it is of a kind.
func (r *lp) accept(kind lpKind) bool {
	if r.token.kind != kind {
		return false
	}
	r.take()
	return true
}

func (r *lp) unexpected(wanted string) {
	if r.token.kind == lpEndOfText {
		r.fail(r.last.word, "the file ends where "+wanted+" should follow", "it may have been cut short")
	}
	r.fail(r.token.word, r.token.quoted()+" stands where "+wanted+" should", "")
}

func (r *lp) readStatement() {
	if r.token.kind == lpKeyword {
		r.beginSection()
		return
	}
	switch r.section {
	case lpRows, lpLazyRows, lpUserCuts:
		r.readConstraint()
	case lpBounds:
		r.readBound()
	case lpIntegers, lpBinaries:
		r.readInteger()
	case lpNotConvex:
		r.fail(r.token.word, "semi-continuous variables and special ordered sets make the set not convex",
			"remove this section")
	case lpExtension:
		r.fail(r.last.word, "the section "+r.last.quoted()+" is an extension that is not read",
			"write what it says as linear constraints, if it is convex")
	default:
		r.unexpected("+, - or Subject To")
	}
}

func (r *lp) beginSection() {
	// What counts as a keyword depends on the section, so that is set before the next token is read.
	r.section = r.token.section
	keyword := r.take()
	switch {
	case r.section.isObjective():
		r.readObjective(keyword)
	case r.section == lpUserCuts:
		r.warn(keyword.word, userCutsWarning)
	case r.section != lpEnd:
		r.keywords = append(r.keywords, keyword)
	}
}

func (r *lp) readObjective(keyword lpToken) {
	r.maximize = keyword.section == lpMaximize
	r.objective.name = word{at: keyword.at}
	if r.token.kind == lpLabel {
		r.objective.name = r.take().word
	}
	r.readExpression(&r.objective, false)
}

func (r *lp) readInteger() {
	name := r.token.word
	index := r.readVariable()
	r.integer(name, name.quoted())
	if r.section == lpBinaries {
		r.binaries = append(r.binaries, index)
	}
}

func (r *lp) checkEnd() {
	switch {
	case r.section != lpEnd:
		r.warn(r.last.word, "there is no End, so the file may be cut short; it is read as CPLEX LP, "+
			"where variables are nonnegative unless Bounds says otherwise")
	case r.token.kind != lpEndOfText:
		r.warn(r.token.word, "what follows End is ignored")
	}
}

// checkConstantInComment looks for the objective's constant, which GLPK writes only as a comment.
func (r *lp) checkConstantInComment() {
	if at := strings.Index(r.source.Text, `\* constant term = `); at >= 0 {
		r.warn(word{at: at}, "the constant in this comment is not added to the objective")
	}
}

func (r *lp) settleBounds() {
	for _, index := range r.binaries {
		v := &r.variables[index]
		v.low, v.high = max(v.low, 0), min(v.high, 1)
	}
	for _, v := range r.variables {
		if v.high < 0 && !v.lowGiven {
			r.warn(word{at: v.boundAt}, "%s has a negative upper bound, and keeps its default lower bound of 0; "+
				"write -inf <= before it to lift that", v.name.quoted())
		}
	}
}

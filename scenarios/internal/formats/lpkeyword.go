package formats

import "strings"

type lpSection uint8

const (
	lpNoSection lpSection = iota
	lpMinimize
	lpMaximize
	lpRows
	lpLazyRows
	lpUserCuts
	lpBounds
	lpIntegers
	lpBinaries
	// lpNotConvex is for semi-continuous variables and special ordered sets.
	lpNotConvex
	// lpExtension is for Gurobi's general constraints and piecewise linear objectives.
	lpExtension
	lpEnd
)

func (s lpSection) isObjective() bool { return s == lpMinimize || s == lpMaximize }

func sectionOf(keyword string) lpSection {
	switch strings.ToLower(keyword) {
	case "min", "minimize", "minimise", "minimum":
		return lpMinimize
	case "max", "maximize", "maximise", "maximum":
		return lpMaximize
	case "st", "st.", "s.t.", "s.t", "subject to", "such that":
		return lpRows
	case "lazy constraints":
		return lpLazyRows
	case "user cuts":
		return lpUserCuts
	case "bound", "bounds":
		return lpBounds
	case "gen", "general", "generals", "int", "integer", "integers":
		return lpIntegers
	case "bin", "binary", "binaries":
		return lpBinaries
	case "semi", "semis", "semi-continuous", "sos":
		return lpNotConvex
	case "general constraints", "general constraint", "gencons", "pwlobj":
		return lpExtension
	case "end":
		return lpEnd
	}
	return lpNoSection
}

// keywordAt returns the section that a line begins, if any, and the length of its keyword.
// The line is the start of text, and first is its first name.
func (r *lp) keywordAt(text, first string) (lpSection, int) {
	section, length := longestKeyword(text, first)
	// Only a file's first keyword is the sense, so a variable may be called max.
	if section == lpNoSection || section.isObjective() != (r.section == lpNoSection) {
		return lpNoSection, 0
	}
	after := skipBlanks(text[length:])
	if rest, hasColon := strings.CutPrefix(after, ":"); hasColon && endsLine(rest) {
		return section, len(text) - len(rest)
	}
	if !section.isObjective() && r.isUsedAsName(section, length > len(first), after) {
		return lpNoSection, 0
	}
	return section, length
}

func longestKeyword(text, first string) (lpSection, int) {
	const hyphenated = "semi-continuous"
	if len(text) >= len(hyphenated) && strings.EqualFold(text[:len(hyphenated)], hyphenated) {
		return lpNotConvex, len(hyphenated)
	}
	after := skipBlanks(text[len(first):])
	if kind, length := classify(after, false); kind == lpName && length > 0 {
		if section := sectionOf(first + " " + after[:length]); section != lpNoSection {
			return section, len(text) - len(after) + length
		}
	}
	return sectionOf(first), len(first)
}

func endsLine(text string) bool {
	text = skipBlanks(text)
	return text == "" || text[0] == '\n' || text[0] == '\\'
}

// isUsedAsName judges a word that could be a keyword by what follows it on its line.
func (r *lp) isUsedAsName(section lpSection, hasTwoWords bool, after string) bool {
	kind, length := classify(after, false)
	switch {
	case endsLine(after):
		return false
	case kind.isSign():
		// The first constraint may follow its keyword, and start with a sign.
		return !hasTwoWords && (section != lpRows || !r.section.isObjective())
	case kind == lpName:
		return r.section == lpBounds && strings.EqualFold(after[:length], "free")
	}
	return kind != lpNumber && kind != lpOpen
}

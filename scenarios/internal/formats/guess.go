package formats

import (
	"path/filepath"
	"regexp"
	"strings"
)

var endings = map[string]Format{
	".dikin": Own,
	".mps":   MPS,
	".qps":   MPS,
	".sif":   MPS,
	".lp":    LP,
	".dat-s": SDPA,
	".sdpa":  SDPA,
	".cbf":   CBF,
}

// ByEnding returns the format that a file's name promises, or "".
func ByEnding(name string) Format {
	return endings[filepath.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz"))]
}

// ends keeps the guesses quick: what gives a format away is near its start or its end.
func ends(text string) string {
	const reach = 1 << 14
	if len(text) <= 2*reach {
		return text
	}
	return text[:reach] + "\n" + text[len(text)-reach:]
}

// has compiles its pattern only when asked, which most runs never do.
func has(pattern, text string) bool { return regexp.MustCompile(pattern).MatchString(text) }

const (
	// A count of SDPA may be followed by any remark. One with a relation is a typed constraint instead.
	sdpaCount    = `(\s*["*].*\n)*[\s{(]*\+?\d+([^\d.<>≤≥\n][^<>≤≥\n]*)?\n`
	senseAtStart = `(?i)^(\s*\\.*\n)*\s*(min|max)`
	senseOnLine  = `(?im)^[ \t]*(min|max)`
	lpOnlyLine   = `(?im)^[ \t]*(\\|(end|bounds?|generals?|binar(y|ies))[ \t]*(\\.*)?$)`
)

// ByContent guesses the format of a text.
func ByContent(text string) Format {
	text = ends(text)
	switch {
	case !has(senseAtStart, text) && has(`(?im)^\s*ROWS(\s*$|[ \t]+[\d$])`, text):
		return MPS
	case has(`(?i)^(\s*#.*\n)*\s*VER\s*(#.*)?\n`, text):
		return CBF
	case has(`^`+sdpaCount+sdpaCount+`(\s*["*].*\n)*[\s{(]*[-+−]?\d`, text) && !has(senseOnLine, text):
		return SDPA
	case has(lpOnlyLine, text) && has(senseOnLine, text):
		return LP
	}
	return Own
}

// dialects are the neighbouring formats that are not read.
var dialects = []struct{ pattern, description string }{
	{`\x1b\[[\d;]*m`, "a terminal's output, with colour codes in it; save it without them"},
	{
		`(?m)^\s*(var|param|set)\s+\w+.*;`,
		"an AMPL or GNU MathProg model; have it written out, as by glpsol --math MODEL --check --wlp FILE.lp",
	},
	{`(?im)^\s*(positive\s+)?variables?\b[\s\S]*=[lge]=`, "a GAMS model; have GAMS convert it to MPS or CPLEX LP"},
	{`(?im)^\s*(max|min)[a-z]*\s*=.*;`, "a LINGO model; export it as MPS"},
	{
		`(?im)^\s*(/\*|//|(max|min)[a-z]*\s*:[^\n]*;\s*$)`,
		"lp_solve's LP format, which is not CPLEX's; convert it, as by lp_solve FILE -parse -wfmps FILE.mps",
	},
	{
		`(?im)^\s*(max|min)\b[\s\S]*^\s*(\w+\)|!)`,
		"LINDO's format; write labels as name: and comments after \\, which makes it CPLEX LP",
	},
	{`^[gb]\d+ .*\n\s*\d+ \d+ \d+`, "AMPL's NL format; export the model as MPS"},
	{`^\s*<`, "XML or HTML; export the problem as MPS, or download the raw file"},
	{`^\s*[\[{]\s*["{]`, "JSON; export the problem as MPS or CBF"},
	{`^MATLAB`, "a MATLAB file; export the problem as sparse SDPA or CBF"},
	{
		`(?m)^p (lp|mip|min|max) `,
		"a GLPK or DIMACS file; convert it, as by glpsol --glp FILE --check --wlp FILE.lp",
	},
	{`^NAME.*\n\s*(\d+\s+){7}\d+\s*\n`, "Netlib's compressed MPS; expand it with Netlib's emps"},
	{`^version https://git-lfs`, "a Git LFS pointer, not the file itself; fetch it with git lfs pull"},
	{`^(\s*["*].*\n)*\s*\d+.*\n\s*\d+.*\n[\s\S]*\{\s*\{`, "dense SDPA; only the sparse form, .dat-s, is read"},
}

// Dialect says what a text that could not be read looks like, and what to do, or
// returns "".
func Dialect(text string) string {
	text = ends(text)
	for _, dialect := range dialects {
		if has(dialect.pattern, text) {
			return dialect.description
		}
	}
	return ""
}

// Package formats reads the standard file formats: MPS, CPLEX LP, SDPA and CBF.
package formats

import (
	"path/filepath"
	"regexp"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/expr"
)

// Format is a way of writing a problem.
type Format string

// The formats. Own is dikin's language, which is not read here.
const (
	Own  Format = "dikin's language"
	MPS  Format = "MPS"
	LP   Format = "CPLEX LP"
	SDPA Format = "sparse SDPA"
	CBF  Format = "CBF"
)

// File is what a reader has found.
type File struct {
	Problem  *algorithms.Problem
	Title    string
	Warnings []string
}

// Read reads a text in any format but Own. Integer variables are a mistake unless
// relax is set. Its errors are of type [*expr.Error].
func Read(format Format, source expr.Source, relax bool) (file File, err error) {
	read := map[Format]func(expr.Source, bool) File{MPS: readMPS, LP: readLP, SDPA: readSDPA, CBF: readCBF}[format]
	err = expr.Catch(func() { file = read(source, relax) })
	return file, err
}

// ByEnding returns the format that a file's name promises, or "".
func ByEnding(name string) Format {
	ending := filepath.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz"))
	return map[string]Format{".dikin": Own, ".mps": MPS, ".qps": MPS, ".sif": MPS, ".lp": LP, ".dat-s": SDPA, ".sdpa": SDPA, ".cbf": CBF}[ending]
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

// ByContent guesses the format of a text.
func ByContent(text string) Format {
	switch text = ends(text); {
	case has(`(?im)^\s*ROWS\s*$`, text):
		return MPS
	case has(`(?i)^(\s*#.*\n)*\s*VER\s*\n`, text):
		return CBF
	case has(`^(\s*["*].*\n)*\s*\+?\d+[ \t]*(=?[ \t]*[A-Za-z].*)?\n\s*\+?\d+\b`, text):
		return SDPA
	case has(`(?im)^[ \t]*(\\|(end|bounds?|generals?|binar(y|ies))[ \t]*$)`, text) && has(`(?im)^[ \t]*(min|max)`, text):
		return LP
	}
	return Own
}

var dialects = [][2]string{
	{`(?m)^\s*(var|param|set)\s+\w+.*;`, "an AMPL or GNU MathProg model; have it written out, as by glpsol --math MODEL --check --wlp FILE.lp"},
	{`(?im)^\s*(positive\s+)?variables?\b[\s\S]*=[lge]=`, "a GAMS model; have GAMS convert it to MPS or CPLEX LP"},
	{`(?im)^\s*(max|min)[a-z]*\s*=.*;`, "a LINGO model; export it as MPS"},
	{`(?im)^\s*(/\*|//|(max|min)[a-z]*\s*:[^\n]*;\s*$)`, "lp_solve's LP format, which is not CPLEX's; convert it, as by lp_solve FILE -parse -wfmps FILE.mps"},
	{`(?im)^\s*(max|min)\b[\s\S]*^\s*(\w+\)|!)`, "LINDO's format; write labels as name: and comments after \\, which makes it CPLEX LP"},
	{`^[gb]\d+ .*\n\s*\d+ \d+ \d+`, "AMPL's NL format; export the model as MPS"},
	{`^\s*<`, "XML or HTML; export the problem as MPS, or download the raw file"},
	{`^\s*[\[{]\s*["{]`, "JSON; export the problem as MPS or CBF"},
	{`^MATLAB`, "a MATLAB file; export the problem as sparse SDPA or CBF"},
	{`(?m)^p (lp|mip|min|max) `, "a GLPK or DIMACS file; convert it, as by glpsol --glp FILE --check --wlp FILE.lp"},
	{`^NAME.*\n\s*(\d+\s+){7}\d+\s*\n`, "Netlib's compressed MPS; expand it with Netlib's emps"},
	{`^version https://git-lfs`, "a Git LFS pointer, not the file itself; fetch it with git lfs pull"},
	{`^(\s*["*].*\n)*\s*\d+.*\n\s*\d+.*\n[\s\S]*\{\s*\{`, "dense SDPA; only the sparse form, .dat-s, is read"},
}

// Dialect says what a text that could not be read looks like, and what to do, or
// returns "".
func Dialect(text string) string {
	for _, dialect := range dialects {
		if has(dialect[0], ends(text)) {
			return dialect[1]
		}
	}
	return ""
}

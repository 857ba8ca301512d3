package words

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Safe removes the control and formatting characters with which text from a
// file could steer a terminal. Tabs become spaces and newlines stay.
func Safe(s string) string {
	if isPlain(s) {
		return s
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n':
			return r
		case r == '\t':
			return ' '
		case unicode.IsControl(r) || r >= utf8.RuneSelf && unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, s)
}

// isPlain reports whether a text is printable ASCII in lines, as long results are.
func isPlain(s string) bool {
	for i := range len(s) {
		if s[i] > '~' || s[i] < ' ' && s[i] != '\n' {
			return false
		}
	}
	return true
}

// Cell keeps a spreadsheet from reading a text as a formula.
func Cell(s string) string {
	if s = Safe(s); strings.IndexAny(strings.TrimSpace(s), "=+-@") == 0 {
		return "'" + s
	}
	return s
}

// Capital returns s as a sentence starts, leaving symbols such as λ alone.
func Capital(s string) string {
	if s == "" || s[0] >= utf8.RuneSelf {
		return s
	}
	return strings.ToUpper(s[:1]) + s[1:]
}

var spelled = map[rune]string{
	'α': "alpha", 'β': "beta", 'γ': "gamma", 'δ': "delta", 'ε': "eps", 'ζ': "zeta", 'η': "eta", 'θ': "th",
	'ϑ': "theta", 'κ': "kappa", 'λ': "lambda", 'μ': "mu", 'ν': "nu", 'ξ': "xi", 'π': "pi", 'ρ': "rho", 'σ': "sigma",
	'τ': "tau", 'φ': "phi", 'χ': "chi", 'ψ': "psi", 'ω': "omega", 'Γ': "Gamma", 'Δ': "Delta", 'Θ': "Theta",
	'Λ': "Lambda", 'Ξ': "Xi", 'Π': "Pi", 'Σ': "Sum", 'Φ': "Phi", 'Ψ': "Psi", 'Ω': "Omega", 'ℓ': "l",
	'≤': "<=", '≥': ">=", '≠': "!=", '≈': "~", '≡': "=", '⪰': ">=", '⪯': "<=", '≻': ">", '∈': "in", '−': "-", '–': "-", '—': "-",
	'·': "*", '×': "x", '±': "+-", '√': "sqrt", '∞': "inf", '‖': "||", '′': "'", '″': "''", '‴': "'''", '∇': "grad ", '∘': "o",
	'→': "->", '←': "<-", '↑': "^", '↓': "v", '↦': "->", '⇧': "shift+", '…': "...", '½': "1/2", '¼': "1/4", '¾': "3/4", '⅓': "1/3", '§': "s.", '°': " deg",
	'\u0304': "bar", '\u0303': "~", '²': "^2", '³': "^3", '⁴': "^4", '¹': "1", '⁻': "^-", '⁺': "+",
	'ᵀ': "'", 'ⁿ': "^n", 'ˣ': "^x", 'ᵖ': "^p", 'ᵏ': "^k", 'ⁱ': "^i", '₊': "+", '₋': "-",
	'ₓ': "_x", 'ₜ': "_t", 'ᵢ': "_i", 'ⱼ': "_j", 'ₖ': "_k", '⟨': "<", '⟩': ">", '⌊': "[", '⌋': "]", '⌈': "[", '⌉': "]",
	'“': `"`, '”': `"`, '‘': "'", '’': "'", '‹': "<", '›': ">", '†': "(h)", '•': "*",
	'✓': "+", '✗': "X", '∅': "0", '●': "@", '○': "o", '◯': "O", '★': "*", '◆': "#", '◇': "%", '■': "$", '□': "H", '▲': "A", '△': "A",
	'▼': "V", '▶': ">", '▸': ">", '◀': "<", '◐': "~", '⊕': "&", '↗': "/", '↘': "\\", '↙': "/", '↖': "\\",
	'─': "-", '━': "=", '│': "|", '┃': "|", '╭': "+", '╮': "+", '╰': "+", '╯': "+", '├': "+", '┤': "+", '┬': "+", '┴': "+",
	'┼': "+", '└': "+", '┘': "+", '┌': "+", '┐': "+", '╴': "-", '╶': "-", '┄': ".", '╌': "~", '┊': ":", '╎': ":", '╋': "+",
	'█': "#", '▓': "#", '▒': "+", '░': ".", '▌': "|",
}

// inPhrases is for signs that would read as arithmetic there.
var inPhrases = strings.NewReplacer(" · ", " | ", " ✓", " ok", " ↗", "", " ↘", "", " ↙", "", " ↖", "")

// ASCIIRune returns one plain character for r, where there is room for no more.
func ASCIIRune(r rune) rune {
	if r < utf8.RuneSelf {
		return r
	}
	if plain := ASCII(string(r)); plain != "" {
		return rune(plain[0])
	}
	return ' '
}

// ASCII spells out symbols and drops accents.
func ASCII(s string) string {
	var out strings.Builder
	afterName := false
	if s == "·" {
		return "."
	}
	for _, r := range inPhrases.Replace(s) {
		name, known := spelled[r]
		isName := known && len(name) > 1 && unicode.IsLetter(rune(name[0])) && unicode.IsLetter(rune(name[len(name)-1]))
		if afterName && r != '\u0304' && (isName || r < utf8.RuneSelf && unicode.IsLetter(r)) {
			out.WriteByte(' ')
		}
		afterName = isName
		switch {
		case r < utf8.RuneSelf:
			out.WriteRune(r)
		case known:
			out.WriteString(name)
		case unicode.Is(unicode.Mn, r):
		default:
			if base := norm.NFKD.String(string(r))[0]; base < utf8.RuneSelf {
				out.WriteByte(base)
			} else {
				out.WriteByte('?')
			}
		}
	}
	return out.String()
}

package words

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// spelled gives the ASCII for each symbol that dikin itself uses.
var spelled = map[rune]string{
	// Letters.
	'α': "alpha", 'β': "beta", 'γ': "gamma", 'δ': "delta", 'ε': "eps", 'ζ': "zeta", 'η': "eta", 'θ': "th",
	'ϑ': "theta", 'κ': "kappa", 'λ': "lambda", 'μ': "mu", 'ν': "nu", 'ξ': "xi", 'π': "pi", 'ρ': "rho",
	'σ': "sigma", 'τ': "tau", 'φ': "phi", 'χ': "chi", 'ψ': "psi", 'ω': "omega", 'Γ': "Gamma", 'Δ': "Delta",
	'Θ': "Theta", 'Λ': "Lambda", 'Ξ': "Xi", 'Π': "Pi", 'Σ': "Sum", 'Φ': "Phi", 'Ψ': "Psi", 'Ω': "Omega",
	'ℓ': "l",
	// Mathematical signs.
	'≤': "<=", '≥': ">=", '≠': "!=", '≈': "~", '≡': "=", '⪰': ">=", '⪯': "<=", '≻': ">", '∈': "in",
	'−': "-", '–': "-", '—': "-", '·': "*", '×': "x", '±': "+-", '√': "sqrt", '∞': "inf", '‖': "||",
	'′': "'", '″': "''", '‴': "'''", '∇': "grad ", '∘': "o", '→': "->", '←': "<-", '↑': "^", '↓': "v",
	'↦': "->", '⇧': "shift+", '…': "...", '½': "1/2", '¼': "1/4", '¾': "3/4", '⅓': "1/3", '§': "s.",
	'°': " deg",
	// Accents, superscripts and subscripts.
	'\u0304': "bar", '\u0303': "~", '²': "^2", '³': "^3", '⁴': "^4", '¹': "1", '⁻': "^-", '⁺': "+",
	'ᵀ': "'", 'ⁿ': "^n", 'ˣ': "^x", 'ᵖ': "^p", 'ᵏ': "^k", 'ⁱ': "^i", '₊': "+", '₋': "-", 'ₓ': "_x",
	'ₜ': "_t", 'ᵢ': "_i", 'ⱼ': "_j", 'ₖ': "_k",
	// Brackets and punctuation.
	'⟨': "<", '⟩': ">", '⌊': "[", '⌋': "]", '⌈': "[", '⌉': "]", '“': `"`, '”': `"`, '‘': "'", '’': "'",
	'‹': "<", '›': ">", '†': "(h)", '•': "*",
	// Markers.
	'✓': "+", '✗': "X", '∅': "0", '●': "@", '○': "o", '◯': "O", '★': "*", '◆': "#", '◇': "%", '■': "$",
	'□': "H", '▲': "A", '△': "A", '▼': "V", '▶': ">", '▸': ">", '◀': "<", '◐': "~", '⊕': "&", '↗': "/",
	'↘': "\\", '↙': "/", '↖': "\\",
	// Lines and blocks.
	'─': "-", '━': "=", '│': "|", '┃': "|", '╭': "+", '╮': "+", '╰': "+", '╯': "+", '├': "+", '┤': "+",
	'┬': "+", '┴': "+", '┼': "+", '└': "+", '┘': "+", '┌': "+", '┐': "+", '╴': "-", '╶': "-", '┄': ".",
	'╌': "~", '┊': ":", '╎': ":", '╋': "+", '█': "#", '▓': "#", '▒': "+", '░': ".", '▌': "|",
}

// inPhrases rewrites the signs that stand between words, where their usual
// spelling would read as arithmetic.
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
	// On its own this is a dot of a picture, and not a product.
	if s == "·" {
		return "."
	}
	var out strings.Builder
	afterWord := false
	for _, r := range inPhrases.Replace(s) {
		if r < utf8.RuneSelf {
			if afterWord && unicode.IsLetter(r) {
				out.WriteByte(' ')
			}
			out.WriteRune(r)
			afterWord = false
			continue
		}
		// Two words are kept apart, except that a bar joins its letter, as in "lambdabar".
		const bar = '\u0304'
		isWord := isSpelledAsWord(r)
		if afterWord && isWord && r != bar {
			out.WriteByte(' ')
		}
		out.WriteString(spelling(r))
		afterWord = isWord
	}
	return out.String()
}

// isSpelledAsWord reports whether a symbol becomes a word, as λ becomes "lambda".
func isSpelledAsWord(r rune) bool {
	name := spelled[r]
	return len(name) > 1 && unicode.IsLetter(rune(name[0])) && unicode.IsLetter(rune(name[len(name)-1]))
}

// spelling returns the ASCII for one character that is not ASCII itself.
func spelling(r rune) string {
	if name, known := spelled[r]; known {
		return name
	}
	if unicode.Is(unicode.Mn, r) {
		return ""
	}
	decomposed := norm.NFKD.String(string(r))
	if decomposed[0] < utf8.RuneSelf {
		return decomposed[:1]
	}
	return "?"
}

package export

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgtex"

	"github.com/dikin/dikin/internal/text/words"
)

// tex is a PGF picture whose text is escaped.
type tex struct{ *vgtex.Canvas }

func newTeX(width, height vg.Length) tex { return tex{vgtex.New(width, height)} }

// FillString keeps a text in the box that was measured for it.
func (t tex) FillString(face font.Face, at vg.Point, text string) {
	width := face.Width(text)
	boxed := fmt.Sprintf(`\makebox[%.1fpt][l]{\sffamily %s}`, width, escaped(text))
	// The canvas centres a text by the width of its source, which the markup has widened.
	at.X += (width - face.Width(boxed)) / 2
	t.Canvas.FillString(face, at, boxed)
}

// preamble begins a document unless pgf is loaded already. It takes the size of the paper.
const preamble = `%% Compile this file, or \input it after \usepackage{pgf}. It shrinks to the width of the line.
\ifdefined\pgfpicture\def\dikinbegin{}\def\dikinend{}\else
\def\dikinbegin{\documentclass{article}\usepackage{pgf}\usepackage[papersize={%.0fpt,%.0fpt},margin=1pt]{geometry}%%
\pagestyle{empty}\begin{document}\noindent}\def\dikinend{\end{document}}\fi
\dikinbegin
\noindent\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%%
`

// WriteTo writes a file that compiles alone, and can also be input where pgf is loaded.
func (t tex) WriteTo(w io.Writer) (int64, error) {
	// The paper must hold the picture and a margin of a point, with a little to spare.
	const spare = 4
	var file strings.Builder
	width, height := t.Size()
	fmt.Fprintf(&file, preamble, width+spare, height+spare)
	if _, err := t.Canvas.WriteTo(&file); err != nil {
		return 0, err
	}
	return strings.NewReader(strings.TrimSpace(file.String()) + "}\\dikinend\n").WriteTo(w)
}

// mathematics gives the plain LaTeX for the symbols of the screens, in its mathematical mode.
var mathematics = map[rune]string{
	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'ζ': `\zeta`,
	'η': `\eta`, 'θ': `\theta`, 'ϑ': `\vartheta`, 'ι': `\iota`, 'κ': `\kappa`, 'λ': `\lambda`, 'μ': `\mu`,
	'ν': `\nu`, 'ξ': `\xi`, 'π': `\pi`, 'ρ': `\rho`, 'σ': `\sigma`, 'τ': `\tau`, 'υ': `\upsilon`,
	'φ': `\varphi`, 'χ': `\chi`, 'ψ': `\psi`, 'ω': `\omega`,
	'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Λ': `\Lambda`, 'Ξ': `\Xi`, 'Π': `\Pi`, 'Σ': `\Sigma`,
	'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`, 'ℓ': `\ell`, 'Ŝ': `\hat{S}`,
	'≤': `\le`, '≥': `\ge`, '≠': `\ne`, '≈': `\approx`, '⪰': `\succeq`, '·': `\cdot`, '×': `\times`,
	'÷': `\div`, '±': `\pm`, '√': `\surd`, '∞': `\infty`, '‖': `\|`, '′': `{}'`, '″': `{}''`, '−': `-`,
	'…': `\ldots`,
	'→': `\rightarrow`, '←': `\leftarrow`, '↑': `\uparrow`, '↓': `\downarrow`, '↗': `\nearrow`,
	'↘': `\searrow`, '↙': `\swarrow`, '↖': `\nwarrow`,
	'●': `\bullet`, '○': `\circ`, '★': `\star`, '◆': `\diamond`, '▲': `\triangle`,
	'ᵀ': `{}^\top`, '⁺': `{}^+`, '⁻': `{}^-`, 'ₜ': `{}_t`, 'ᵢ': `{}_i`,
	'⁰': `{}^0`, '¹': `{}^1`, '²': `{}^2`, '³': `{}^3`, '⁴': `{}^4`, '⁵': `{}^5`, '⁶': `{}^6`, '⁷': `{}^7`,
	'⁸': `{}^8`, '⁹': `{}^9`,
	'₀': `{}_0`, '₁': `{}_1`, '₂': `{}_2`, '₃': `{}_3`, '₄': `{}_4`,
	'<': `<`, '>': `>`, '|': `|`, '\\': `\backslash`, '^': `\wedge`, '~': `\sim`,
}

// escaped returns the LaTeX that prints a text. What LaTeX lacks is spelled in ASCII.
func escaped(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case strings.ContainsRune("#$%&_{}", r):
			out.WriteString(`\` + string(r))
		case mathematics[r] != "":
			out.WriteString("${" + mathematics[r] + "}$")
		case isTypeset(r):
			out.WriteRune(r)
		default:
			out.WriteString(escaped(words.ASCII(string(r))))
		}
	}
	return out.String()
}

// isTypeset reports whether LaTeX's default fonts print a character as it stands. They have
// ASCII and the small letters of Latin-1, apart from eth and thorn.
func isTypeset(r rune) bool {
	if r <= unicode.MaxASCII {
		return true
	}
	return r <= unicode.MaxLatin1 && unicode.IsLower(r) && r != 'ð' && r != 'þ'
}

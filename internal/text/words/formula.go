package words

import (
	"math"
	"strings"
)

// Bracketed puts a formula in brackets unless it is one name or number.
func Bracketed(formula string) string {
	isNumber := strings.Trim(formula, "0123456789.") == ""
	if !isNumber && (strings.ContainsAny(formula, " −/·²") || strings.ContainsAny(formula[:1], "0123456789")) {
		return "(" + formula + ")"
	}
	return formula
}

// Affine writes constant + Σ coefficient·name, to four digits, without its zeros.
func Affine(names []string, coefficients []float64, constant float64) string {
	var terms []string
	size := math.Abs(constant)
	for _, c := range coefficients {
		size = max(size, math.Abs(c))
	}
	add := func(c float64, name string) {
		number := Number(math.Abs(c))
		if math.Abs(c) <= 1e-13*size {
			return
		} else if name != "" && number == "1" {
			number = ""
		}
		if name != "" && (number != "" || c < 0) {
			name = Bracketed(name)
		}
		if c < 0 {
			terms = append(terms, "− "+number+name)
		} else if len(terms) > 0 && terms[0][0] != '+' {
			terms = append([]string{"+ " + number + name}, terms...)
		} else {
			terms = append(terms, "+ "+number+name)
		}
	}
	if constant > 0 {
		add(constant, "")
	}
	for i, c := range coefficients {
		add(c, names[i])
	}
	if add(min(constant, 0), ""); terms == nil {
		return "0"
	}
	text := strings.TrimPrefix(strings.Join(terms, " "), "+ ")
	if rest, negative := strings.CutPrefix(text, "− "); negative {
		return "−" + rest
	}
	return text
}

var compact = strings.NewReplacer(" ", "", "<=", "≤", ">=", "≥", "^2", "²")

// Compact shortens a constraint's text for a picture.
func Compact(label string) string {
	if !strings.ContainsAny(label, "<=>") {
		return label
	}
	return compact.Replace(label)
}

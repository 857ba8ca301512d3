package words

import (
	"math"
	"slices"
	"strings"
)

// Bracketed puts a formula in brackets unless it is one name or number.
func Bracketed(formula string) string {
	isNumber := strings.Trim(formula, "0123456789.") == ""
	if isNumber {
		return formula
	}
	hasOperator := strings.ContainsAny(formula, " −/·²")
	hasCoefficient := strings.ContainsAny(formula[:1], "0123456789")
	if hasOperator || hasCoefficient {
		return "(" + formula + ")"
	}
	return formula
}

// Affine writes constant + Σ coefficient·name, to four digits, without its zeros.
// It starts with a positive term if there is one, as in "y − x".
func Affine(names []string, coefficients []float64, constant float64) string {
	// A term that is this much smaller than the largest is taken for rounding.
	const negligible = 1e-13
	largest := math.Abs(constant)
	for _, c := range coefficients {
		largest = max(largest, math.Abs(c))
	}
	var terms []string
	add := func(c float64, name string) {
		if math.Abs(c) <= negligible*largest {
			return
		}
		terms = append(terms, signedTerm(c, name))
	}
	if constant > 0 {
		add(constant, "")
	}
	for i, c := range coefficients {
		add(c, names[i])
	}
	add(min(constant, 0), "")
	return joinTerms(terms)
}

// signedTerm writes "+ 2x" or "− x". Without a name it writes the number alone.
func signedTerm(coefficient float64, name string) string {
	sign, number := "+ ", Number(math.Abs(coefficient))
	if coefficient < 0 {
		sign = "− "
	}
	switch {
	case name == "":
		return sign + number
	case number != "1":
		return sign + number + Bracketed(name)
	case coefficient < 0:
		return sign + Bracketed(name)
	}
	return sign + name
}

// joinTerms writes a sum of signed terms, with the first positive one in front.
func joinTerms(terms []string) string {
	if len(terms) == 0 {
		return "0"
	}
	lead := slices.IndexFunc(terms, func(term string) bool { return term[0] == '+' })
	if lead < 0 {
		return "−" + strings.TrimPrefix(strings.Join(terms, " "), "− ")
	}
	ordered := slices.Concat(terms[lead:lead+1], terms[:lead], terms[lead+1:])
	return strings.TrimPrefix(strings.Join(ordered, " "), "+ ")
}

var compact = strings.NewReplacer(" ", "", "<=", "≤", ">=", "≥", "^2", "²")

// Compact shortens a constraint's text for a picture.
func Compact(label string) string {
	if !strings.ContainsAny(label, "<=>") {
		return label
	}
	return compact.Replace(label)
}

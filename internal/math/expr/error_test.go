package expr

import (
	"errors"
	"strings"
	"testing"
)

// marked returns the line of a mistake, with « and » round the part at fault.
func marked(e *Error) string {
	line := []rune(e.Text)
	start, end := e.Column-1, e.Column-1+e.Length
	return string(line[:start]) + "«" + string(line[start:end]) + "»" + string(line[end:])
}

// refused requires each text, without its « and », to fail at them and to say something.
func refused(t *testing.T, cases map[string]string) {
	t.Helper()
	unmark := strings.NewReplacer("«", "", "»", "")
	for text, says := range cases {
		_, err := parse(unmark.Replace(text))
		e, failed := errors.AsType[*Error](err)
		if !failed {
			t.Errorf("%q is accepted", text)
		} else if marked(e) != strings.Split(text, "\n")[e.Line-1] || !strings.Contains(e.Summary(), says) {
			t.Errorf("%q fails on line %d at %q with %q, want %q", text, e.Line, marked(e), e.Summary(), says)
		}
	}
}

func TestSlipsOfSyntaxAreNamedAndPlaced(t *testing.T) {
	refused(t, map[string]string{
		"x +«»":                    "the line ends where a number, a name or a bracket should follow",
		"λ + «*» y":                `"*" stands where a number, a name or a bracket should`,
		"«,» 2":                    `"," stands where`,
		"x +\ny + «?»":             `"?" stands where`,
		"x «2»":                    "an operator is missing before 2",
		"x«)»":                     `this ")" closes nothing`,
		"x«]»":                     `this "]" closes nothing`,
		"(x + «)»":                 `")" stands where`,
		"[x + «]»":                 `"]" stands where`,
		"(x«?»":                    `"?" stands where ")" should`,
		"2«(»x + y":                `this "(" is never closed; add ")"`,
		"«[»x <= 1":                `this "[" is never closed; add "]"`,
		"«(»x\nname: y":            "never closed",
		"«|»x subject to y":        "never closed",
		"[1, 2«;» 3, 4]":           "does not separate rows",
		"«1,5» x":                  "1,5 looks like a number with a comma",
		"x + («1,5»)":              "looks like a number with a comma",
		"x«,»5":                    `"," stands where`,
		"1«,»x":                    `"," stands where`,
		"«€»5":                     "a sign such as € is not read",
		"«£»x":                     "a sign such as £ is not read",
		"«$»5":                     "a sign such as $ is not read",
		"«$»5 \\le x$":             "looks like TeX",
		"«$»x$":                    "looks like TeX",
		"x «\\»le 1":               "looks like TeX",
		"x^«{»2}":                  "looks like TeX",
		"x«\x01»":                  "control character",
		"x + «\"»y\n\"":            "quotation mark is never closed",
		"«1.2.3»":                  "1.2.3 is not a number",
		"x«⁻»":                     "⁻ is not a number",
		"«1e999»":                  "too large for float64",
		"x <= 6  «(2)»":            "(2) looks like a remark",
		"x <= 6 «[hours of work]»": "looks like a remark",
		"x <= 1 +«»\ny <= 2":       "the line ends",
		"x +«»\nsubject to":        "the line ends",
		"x *«»\nStart x":           "the line ends",
		"x +«»\nst y":              "the line ends",
		"x +«»\n s.t. y":           "the line ends",
	})
}

func TestMisusedNamesAreNamedAndPlaced(t *testing.T) {
	refused(t, map[string]string{
		"«ln» x":      "ln needs brackets; write it like ln(x)",
		"«sqrt» 2":    "sqrt needs brackets",
		"«sqtr»(x)":   `there is no function sqtr; did you mean "sqrt"?`,
		"«daig»(x)":   `did you mean "diag"?`,
		"«price»(x)":  "for a product, write price*(…)",
		"x + «Inf»":   "not a number that can be used",
		"«infinity»":  "not a number that can be used",
		"«nan»":       "not a number that can be used",
		"1 + «x/0»":   "x/0 divides by zero",
		"x «log(-1)»": "log(-1) has no finite value",
	})
	evaluates(t, map[string]float64{"price (y + 1)": 8, "eye + diag + max": 6, "x*0": 0})
}

func TestMisshapenMatricesAreNamedAndPlaced(t *testing.T) {
	refused(t, map[string]string{
		"«[x, y] + 1»":                         "a matrix and a single number",
		"«eye(2) <= 1»":                        "a matrix and a single number",
		"«eye(2) <= x»":                        "a matrix and a single number",
		"«[x, y] + [[x], [y]]»":                "differ in size",
		"«[x, y] + eye(2)»":                    "differ in size",
		"«[x, y]*[x, y]»":                      "can only be added",
		"«1/[x, y]»":                           "can only be added",
		"«[x, y]^2»":                           "can only be added",
		"[1, «[2, 3]»]":                        "a single number is needed here",
		"[[1, 2], «[3]»]":                      "not a row of 2 numbers",
		"[[1], «x»]":                           "not a row of 1 number,",
		"[[1, 2, 3, 4], «eye(2)»]":             "not a row of 4 numbers",
		"«eye(0)»":                             "eye takes the order",
		"«eye(2.5)»":                           "eye takes the order",
		"«eye(x)»":                             "eye takes the order",
		"«eye(2, 2)»":                          "eye takes the order",
		"«eye(201)»":                           "may have order 200, and this one has 201",
		"«eye(1e30)»":                          "may have order 200",
		"norm(«eye(2)»)":                       "its norm is sigma_max",
		"«log(x, y)»":                          "log cannot take these arguments; write it like log(x)",
		"«log([x, y])»":                        "cannot take",
		"«pnorm(3)»":                           "cannot take",
		"«pnorm(x, y)»":                        "cannot take",
		"«pnorm(0.5, y)»":                      "cannot take",
		"«sigma_max(x)»":                       "cannot take",
		"«sigma_max(x, eye(2))»":               "cannot take",
		"«logdet([x, y])»":                     "cannot take",
		"«logdet(x)»":                          "cannot take",
		"«logdet(eye(2), eye(2))»":             "cannot take",
		"«lambda_ratio(eye(2))»":               "cannot take",
		"«lambda_ratio([x, y], eye(2))»":       "cannot take",
		"«lambda_ratio([x, y, 1, 1], eye(2))»": "cannot take",
		"«matrix_frac([x], eye(2))»":           "cannot take",
		"«matrix_frac(eye(2), eye(4))»":        "cannot take",
		"«matrix_frac([x, y], [x, y])»":        "cannot take",
	})
}

func TestATextMayBeOnlySoDeepAndSoLarge(t *testing.T) {
	nested := func(depth int) string { return strings.Repeat("(", depth) + "x" + strings.Repeat(")", depth) }
	evaluates(t, map[string]float64{nested(200): 2, "x" + strings.Repeat("*1", 800): 2})
	for text, says := range map[string]string{
		nested(201):                               "nested 200 deep",
		"x" + strings.Repeat("*1", 900):           "nested 200 deep",
		"[x" + strings.Repeat(", x", 200) + "]":   "",
		"[[x" + strings.Repeat(", x", 200) + "]]": "order 200",
		strings.Repeat("eye(200) + ", 16) + "x":   "may have 600,000 operations",
	} {
		_, err := parse(text)
		if (err == nil) != (says == "") || err != nil && !strings.Contains(err.Error(), says) {
			t.Errorf("%.20q: %v, want %q", text, err, says)
		}
	}
}

func TestASharedNodeCountsEachTimeThatItIsUsed(t *testing.T) {
	shared := &Node{Kind: Variable}
	doublings := 0
	err := Catch(func() {
		for ; doublings < 30; doublings++ {
			shared = NewParser(Source{Text: "a + a"}, func(Token) *Node { return shared }).Expression()
		}
	})
	// After k doublings there are 2^(k+1) − 1 operations, and 2¹⁹ < 600,000 < 2²⁰.
	if err == nil || doublings != 18 {
		t.Errorf("after %d doublings: %v", doublings, err)
	}
}

func TestAnErrorPointsAtItsPlace(t *testing.T) {
	a, b := strings.Repeat("a", 50), strings.Repeat("b", 50)
	for _, c := range []struct {
		err  Error
		want string
	}{
		{Error{"f", 3, 3, "漢 abc d", 3, "bad", "mend it"}, "f:3:3: bad; mend it\n    漢 abc d\n       ^~~"},
		{Error{"f\x1b", 1, 3, "\x1bx", 0, "bad\a", ""}, "f:1:3: bad\n    x\n     ^"},
		{
			Error{"f", 1, 61, "0123456789" + a + b + "0123456789", 60, "bad", ""},
			"f:1:61: bad\n    …" + a + b + "…\n    " + strings.Repeat(" ", 51) + "^" + strings.Repeat("~", 49),
		},
	} {
		if got := c.err.Error(); got != c.want {
			t.Errorf("got\n%s\nwant\n%s", got, c.want)
		}
	}
}

func TestAQuotationIsOneShortLine(t *testing.T) {
	for text, want := range map[string]string{
		"x +\n\t y":              "x + y",
		strings.Repeat("λ", 60):  strings.Repeat("λ", 60),
		strings.Repeat("λ", 900): strings.Repeat("λ", 59) + "…",
	} {
		if got := (Source{Text: "ab" + text + "c"}).Quote(Span{2, 2 + len(text)}); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAMistakeOverSeveralLinesIsMarkedOnItsFirst(t *testing.T) {
	e := Source{Text: "a\nbcd\nef"}.ErrorAt(Span{3, 7}, "bad", "")
	if e.Line != 2 || marked(e) != "b«cd»" {
		t.Errorf("line %d, %s", e.Line, marked(e))
	}
}

func TestCatchLetsOtherPanicsThrough(t *testing.T) {
	defer func() {
		if got := recover(); got != "a bug" {
			t.Errorf("recovered %v", got)
		}
	}()
	_ = Catch(func() { panic("a bug") })
}

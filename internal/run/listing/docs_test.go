package listing_test

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/run/listing"
	"github.com/dikin/dikin/internal/text/manual"
	"github.com/dikin/dikin/internal/text/words"
)

// The manual shows these variants beside each method's defaults, because their lines differ.
var documented = map[string][]string{
	"newton":              {"t=1", "rule=damped"},
	"long-step":           {"search=backtracking"},
	"karmarkar":           {"steps=large", "variant=gap"},
	"projective":          {"steps=large"},
	"primal-dual":         {"steps=large"},
	"inscribed-ellipsoid": {"shape=book"},
	"multistep":           {"inner=optimal", "inner=fixed-point"},
}

// onEveryPage are the symbols that the manual defines once, ahead of the listings.
var onEveryPage = []string{
	"minimize f(x) = cᵀx", "the set is aᵢᵀx ≤ bᵢ", "its barrier is F(x)", "‖v‖* = √(vᵀ∇²F(x)⁻¹v)",
	"the run ends once it has proved a gap", "ϑ = ", "x stands for", "x/τ stands for",
}

// stagesOf returns the outline of the last step of each stage. Chapter 8 takes the same steps to the
// centre as along the path, so only those are kept.
func stagesOf(t *testing.T, problem, variant string) []listing.Listing {
	t.Helper()
	var stages []listing.Listing
	for _, step := range stepsOf(t, problem, variant, 1) {
		outline := listing.Outline(step)
		if last := len(stages) - 1; last >= 0 && stages[last].Title == outline.Title {
			stages = stages[:last]
		}
		stages = append(stages, outline)
	}
	return slices.DeleteFunc(stages, func(l listing.Listing) bool { return strings.HasSuffix(l.Title, ", to the centre") })
}

// rowsOf writes the lines and the symbols that another listing does not have.
func rowsOf(l, other listing.Listing) []string {
	var rows []string
	for i, line := range l.Lines {
		if !hasLine(other, line) {
			rows = append(rows, fmt.Sprintf("%2d  %s%s", i+1, strings.Repeat("  ", line.Depth), line.Code))
		}
	}
	for _, phrase := range l.Given {
		isCommon := slices.ContainsFunc(onEveryPage, func(start string) bool { return strings.HasPrefix(phrase, start) })
		if !isCommon && !slices.Contains(other.Given, phrase) {
			rows = append(rows, "    # "+phrase)
		}
	}
	return rows
}

func hasLine(l listing.Listing, line listing.Line) bool {
	return slices.ContainsFunc(l.Lines, func(own listing.Line) bool { return own.Code == line.Code })
}

// changesOf says which lines of a listing a variant does without.
func changesOf(plain, variant listing.Listing) string {
	var dropped []string
	for i, line := range plain.Lines {
		if !hasLine(variant, line) {
			dropped = append(dropped, strconv.Itoa(i+1))
		}
	}
	switch len(dropped) {
	case 0:
		return "these are added"
	case 1:
		return "line " + dropped[0] + " gives way to these"
	}
	return "lines " + words.List(dropped, "and") + " give way to these"
}

// manualPage writes each stage once, and of a variant only what is new.
type manualPage struct {
	strings.Builder
	written map[string]listing.Listing
}

func (m *manualPage) add(l listing.Listing, setting string) {
	plain, isKnown := m.written[l.Title]
	rows, caption := rowsOf(l, plain), l.Title
	switch {
	case !isKnown:
		m.written[l.Title] = l
	case setting == "":
		fmt.Fprintf(m, "%s, as above.\n\n", l.Title)
		return
	default:
		caption = changesOf(plain, l)
	}
	if setting != "" {
		caption = "With `" + setting + "`, " + strings.ToLower(caption[:1]) + caption[1:]
	}
	if len(rows) > 0 {
		fmt.Fprintf(m, "%s:\n\n```text\n%s\n```\n\n", caption, strings.Join(rows, "\n"))
	}
}

func TestTheManualListsEveryMethod(t *testing.T) {
	// The methods take more steps than are looked at, unless they are hurried.
	hurry := map[string]string{"operator-path": ":lambda=0.25", "inscribed-ellipsoid": ":speed=20"}
	page := manualPage{written: map[string]listing.Listing{}}
	page.WriteString("### Without a start\n\n")
	page.add(stagesOf(t, "diet", "short-step")[0], "")
	for _, method := range algorithms.Methods() {
		page.WriteString("### " + method.Name + "\n\n")
		problem, plain := cmp.Or(problemOf[method.Name], "pentagon"), method.Name+hurry[method.Name]
		for _, stage := range stagesOf(t, problem, plain) {
			page.add(stage, "")
		}
		for _, setting := range documented[method.Name] {
			for _, stage := range stagesOf(t, problem, plain+":"+setting) {
				page.add(stage, setting)
			}
		}
	}
	manual.Section(t, "../../../docs/methods.md", "listings", page.String())
}

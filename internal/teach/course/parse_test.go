package course

import (
	"slices"
	"strings"
	"testing"
)

func TestFrontMatterAndPagesAreRead(t *testing.T) {
	source := "\n" + strings.Replace(asking(aTask), "minutes: 5", "MINUTES: 7\npart: >\n  Two\n  lines", 1) +
		"\nSecond\tpage\n------\n\n### Not a page\n\n## Third\n"
	lesson := parsed(t, strings.Replace(source, "## First", "# A title that is skipped\n\n## First", 1))
	head := lesson.Title + "|" + lesson.Goal + "|" + lesson.Part
	if head != "A square|Know it well.|Two lines" || lesson.Minutes != 7 {
		t.Errorf("the lesson is %+v", lesson)
	}
	var titles []string
	for _, page := range lesson.Pages {
		titles = append(titles, page.Title)
	}
	if !slices.Equal(titles, []string{"First", "Second page", "Third"}) {
		t.Errorf("the pages are %q", titles)
	}
	if got := lesson.Exercises(); !slices.Equal(got, []string{"First"}) {
		t.Errorf("the exercises are %q", got)
	}
}

func TestMistakesInTheShapeOfALesson(t *testing.T) {
	const (
		head    = "---\ntitle: T\ngoal: G\nminutes: 1\n---\n"
		page    = head + "## P\n~~~show\nproblem: centre\n~~~\n"
		noHead  = "a.md:1: a lesson starts with its title, goal and minutes between two lines of ---"
		lacking = "a.md:1: the front matter needs a title, a goal, and minutes above 0"
	)
	for _, c := range []struct{ source, want string }{
		{"", noHead},
		{"title: T\n---\n---\n", noHead},
		{"---\ntitle: T\n", noHead},
		{page + strings.Repeat("x", 256*1024), "a.md:1: a lesson may be 256 kB"},
		{"---\nformat: 2\nunheard: of\n---\n", "a.md:1: the lesson has format 2, and this dikin reads up to 1"},
		{"---\ngoal: G\nminutes: 1\n---\n", lacking},
		{"---\ntitle: T\nminutes: 1\n---\n", lacking},
		{"\n\n---\ntitle: T\ngoal: G\nminutes: 0\n---\n", strings.Replace(lacking, ":1", ":3", 1)},
		{"---\nzzzzzz: 1\n---\n",
			`a.md:2: there is no key "zzzzzz" here; the keys are format, title, goal, minutes and part`},
		{"---\nminutes: ten\n---\n", "a.md:2: this is the wrong kind of value; write a whole number alone"},
		{"---\ntitle: [T]\n---\n", "a.md:2: a single value is needed here; put it in quotes"},
		{"---\ngoal: G\ntitle: a: b\n---\n", "a.md:3: this is not valid YAML (mapping values"},
		{head, "a.md:5: the lesson has no page"},
		{head + "\nStray.\n## P\n", "a.md:7: this text belongs to no page"},
		{head + "~~~show\nproblem: centre\n~~~\n", "a.md:6: this block belongs to no page"},
		{head + "\n## P\n", "a.md:7: the first page needs a show block that names a problem"},
		{page + "## P\n", "a.md:10: another page has this title"},
		{page + "~~~show\nstep: 1\n~~~\n", "a.md:10: a page has one show block"},
		{page + "~~~ask\n" + aTask + "\n~~~\n~~~ask\n~~~\n", "a.md:16: a page has one ask block"},
		{page + "~~~ask\nhints: one\n~~~\n", "a.md:11: this is the wrong kind of value; write a list"},
		{page + "~~~ask\nthen: 3\n~~~\n",
			`a.md:11: this is the wrong kind of value; write lines of the form "key: value"`},
		{page + "~~~aks\n~~~\n", `a.md:10: there is no block "aks"; did you mean "ask"?`},
		{page + "~~~ask\nquestion: Q", "a.md:10: this block is never closed"},
		{page + "~~~ask\n~~~show\n~~~\n", "a.md:10: this block is never closed"},
		{page + "~~~problem\nmin x\n~~~\n", "a.md:10: a problem needs a name of its own"},
		{page + strings.Repeat("~~~problem p\nmin x\n~~~\n", 2), "a.md:13: a problem needs a name of its own"},
		{page + "\na | b\n--- | ---\n", "a.md:12: tables and TeX cannot be shown"},
		{page + "Let $\\lambda$ fall.\n## Q\n", "a.md:10: tables and TeX cannot be shown"},
	} {
		if got := mistakesOf(t, backticks(c.source)); !strings.HasPrefix(got, c.want) {
			t.Errorf("%.200q\n got %q\nwant %q", c.source, got, c.want)
		}
	}
}

func TestOtherFencesAndPricesAreProse(t *testing.T) {
	staged := lastPage(t, saying("From $1 to $2.\n\n~~~sh\nls\n~~~\n\n~~~python\npass\n~~~\n"))
	if got := staged.Prose.Text(); got != "From $1 to $2. ls pass" {
		t.Errorf("got %q", got)
	}
}

func TestUpToTenBlocksAreReportedAtOnce(t *testing.T) {
	source := saying("")
	for _, title := range "abcdefghijkl" {
		source += backticks("## " + string(title) + "\n~~~ask\n~~~\n")
	}
	lines := strings.Split(mistakesOf(t, source), "\n")
	if len(lines) != 10 || lines[1] != "a.md:25: an ask block needs a question" {
		t.Errorf("got %q", lines)
	}
	// After a block whose end is unknown, the rest cannot be trusted.
	if got := mistakesOf(t, saying("~~~aks\n~~~\n~~~aks\n~~~\n")); strings.Count(got, "a.md:") != 1 {
		t.Errorf("got %q", got)
	}
}

func TestATextOfSeveralLinesKeepsItsCaseAndItsLines(t *testing.T) {
	const keys = "question: |\n  Note: this.\n  {{%s}}\nanswer: 1\nsolution: S"
	got := lastPage(t, asking(strings.Replace(keys, "%s", "y", 1))).Exercise.Question.Text()
	if got != "Note: this. 1" {
		t.Errorf("got %q", got)
	}
	if got := mistakesOf(t, asking(strings.Replace(keys, "%s", "gap", 1))); !strings.HasPrefix(got, "a.md:24: ") {
		t.Errorf("got %q", got)
	}
}

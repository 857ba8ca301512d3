package pane

import (
	"math"
	"slices"
	"strconv"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui/internal/grid"
	"github.com/dikin/dikin/tui/internal/layout"
)

const (
	balancesTitle = "Slack × multiplier"
	// barDecades is the span of a bar, which is logarithmic.
	barDecades = 9
	// numberWidth is the room for one of the three numbers of a row.
	numberWidth = 10
	// balancesFrame counts the pane's borders and its line of headings.
	balancesFrame = 3
)

// BalancesHeight is the height at which [Balances] shows every constraint of a problem.
func BalancesHeight(problem *algorithms.Problem) int { return len(problem.Constraints) + balancesFrame }

// Balances shows each inequality's slack and multiplier, and their product. With a nil offset it does not scroll.
func Balances(area grid.View, moment picture.Moment, offset *int) {
	if !picture.HasBalances(moment) {
		layout.Computing(area.Box(balancesTitle, ""))
		return
	}
	drawBalances(area, picture.Balances(moment, area.H-balancesFrame), offset)
}

func drawBalances(area grid.View, rows []picture.Balance, offset *int) {
	note := "log scale"
	if len(rows) > area.H-balancesFrame {
		note = "tightest first, of " + strconv.Itoa(len(rows))
	}
	inside := area.Box(balancesTitle, note).Inset(1, 0)
	if rows == nil {
		inside.Print(0, 0, "The problem has no inequalities.", grid.In(figure.Quiet))
		return
	}
	table := newBalanceTable(inside, rows)
	lines := make([]grid.Line, 1+len(rows))
	lines[0] = table.headings()
	// There may be thousands of rows, so only those about the visible ones are written.
	top := 0
	if offset != nil {
		top = max(0, min(*offset, len(rows)))
	}
	for i := max(0, top-inside.H); i < min(len(rows), top+inside.H); i++ {
		lines[1+i] = table.line(rows[i])
	}
	if offset == nil {
		inside.PrintLines(lines)
		return
	}
	inside.Scroll(lines, offset)
}

// balanceTable holds what the rows share.
type balanceTable struct {
	view                 grid.View
	labelWidth, barWidth int
	// fullBar is the value that fills a bar.
	fullBar float64
}

func newBalanceTable(v grid.View, rows []picture.Balance) balanceTable {
	labelWidth, largest := min(10, v.W/10), 1.0
	for _, row := range rows {
		// No text is wider than its bytes, and thousands of labels would take long to measure.
		if min(len(row.Label)+1, v.W/4) > labelWidth {
			labelWidth = max(labelWidth, min(v.Width(row.Label)+1, v.W/4))
		}
		for _, value := range []float64{row.Slack, row.Multiplier} {
			// Unlike max, the comparison passes over a NaN.
			if value > largest {
				largest = value
			}
		}
	}
	forBars := v.W - labelWidth - 3*numberWidth - 1
	return balanceTable{view: v, labelWidth: labelWidth, barWidth: max(0, forBars/2), fullBar: words.Round(largest)}
}

func (t balanceTable) headings() grid.Line {
	cellWidth := t.barWidth + 1 + numberWidth
	label := layout.Pad(t.view, "", t.labelWidth)
	slack := layout.Pad(t.view, "slack", cellWidth)
	multiplier := layout.Pad(t.view, "multiplier", cellWidth+1)
	return grid.Say(figure.Quiet, label+slack+multiplier+"product")
}

func (t balanceTable) line(row picture.Balance) grid.Line {
	return slices.Concat(
		grid.Say(figure.Plain, layout.Pad(t.view, row.Label, t.labelWidth)),
		t.cell(row.Slack, t.barWidth, figure.Ellipse),
		t.cell(row.Multiplier, t.barWidth, figure.Bound),
		t.cell(row.Slack*row.Multiplier, 0, figure.Plain),
	)
}

// cell is a bar and its number, or a dash for a value that does not exist.
func (t balanceTable) cell(value float64, barWidth int, ink figure.Ink) grid.Line {
	if math.IsNaN(value) {
		return grid.Say(figure.Faint, layout.Pad(t.view, "–", barWidth+1+numberWidth))
	}
	share := 1 + math.Log10(value/t.fullBar)/barDecades
	number := " " + layout.Pad(t.view, words.Digits(value, 3), numberWidth)
	return append(grid.Bar(share, barWidth, ink), grid.Span{Text: number})
}

package picture

import (
	"cmp"
	"math"
	"slices"

	"github.com/dikin/dikin/internal/text/words"
)

// Balance is one inequality's slack and multiplier. At the optimum one of the
// two is zero; on the central path their product is the same for every half-space.
type Balance struct {
	Label string
	// Multiplier is NaN where the method has no dual point.
	Slack, Multiplier float64
}

// HasBalances is false for a moment of a large problem, unless it comes from [Described].
func HasBalances(m Moment) bool { return m.balances != nil || !m.Run.IsLarge() }

// Balances lists the inequalities in their order. If there are more than room
// allows, those nearest to binding come first. The list must not be changed.
func Balances(m Moment, room int) []Balance {
	both := m.balances
	if both == nil {
		both = newBalanceSheet(m)
	}
	if len(both.inOrder) > room {
		return both.tightestFirst
	}
	return both.inOrder
}

// balanceSheet has the balances of a moment in both orders.
type balanceSheet struct{ inOrder, tightestFirst []Balance }

func newBalanceSheet(m Moment) *balanceSheet {
	var rows []Balance
	for i, c := range m.Run.Problem().Constraints {
		if c.Equality {
			continue
		}
		row := Balance{Label: words.Compact(c.Label), Slack: c.SlackAt(m.Step.X), Multiplier: math.NaN()}
		if m.Scene.Multipliers != nil {
			row.Multiplier = m.Scene.Multipliers[i]
		}
		rows = append(rows, row)
	}
	bySlack := func(a, b Balance) int { return cmp.Compare(a.Slack, b.Slack) }
	return &balanceSheet{rows, slices.SortedStableFunc(slices.Values(rows), bySlack)}
}

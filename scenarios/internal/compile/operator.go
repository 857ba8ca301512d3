package compile

import (
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/math/expr"
	"github.com/dikin/dikin/internal/math/jet"
)

// operator takes any smooth components. The methods test them for monotonicity.
func (c *compiler) operator(components []*expr.Node) *algorithms.Operator {
	operator := &algorithms.Operator{Affine: true}
	texts := make([]string, len(components))
	for i, node := range components {
		if kink := node.Kink(); kink != nil {
			c.Fail(kink.Span, "an operator must be smooth, and "+c.Quote(kink.Span)+" is not", "")
		}
		if operator.Affine {
			_, operator.Affine = c.affineOf(node)
		}
		texts[i] = c.Quote(node.Span)
	}
	operator.Text = "(" + strings.Join(texts, ", ") + ")"
	operator.Along = func(x, h []float64) (value, rate []float64) {
		line := jet.Line(x, h)
		value, rate = make([]float64, len(x)), make([]float64, len(x))
		for i, node := range components {
			d := node.Jet(line)
			value[i], rate[i] = d.V, d.D1
		}
		return value, rate
	}
	return operator
}

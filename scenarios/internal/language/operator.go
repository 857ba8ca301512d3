package language

import "github.com/dikin/dikin/internal/math/expr"

// operator reads components such as "x: 7y - 2, y: 3 - 7x".
func (r *reader) operator() {
	keyword := r.Next()
	if r.components == nil {
		r.components, r.operatorAt = map[int]*expr.Node{}, keyword.Span
	}
	for {
		name := r.Next()
		if name.Class != expr.Word || !r.Accept(":") || r.defined[name.Text] != nil {
			r.Fail(name.Span, "each component of an operator follows its variable", "write it like operator x: 7y - 2, y: 3 - 7x")
		}
		index := r.resolve(name).Index
		if r.components[index] != nil {
			r.Fail(name.Span, "the operator gives "+name.Text+" twice", "remove one")
		}
		r.components[index] = r.Scalar()
		if r.RefuseDecimalComma(); !r.Accept(",") {
			return
		}
		r.SkipLines()
	}
}

func (r *reader) finishOperator() {
	if r.components != nil && r.program.Objective != nil {
		r.Fail(r.operatorAt, "a problem has an objective or an operator, not both", "add the objective's gradient to the operator")
	}
	for i := 0; r.components != nil && i < len(r.program.Variables); i++ {
		if name := r.program.Variables[i]; r.components[i] == nil {
			r.Fail(r.operatorAt, "the operator has no component for "+name, `add one, such as "operator `+name+`: 0"`)
		}
		r.program.Operator = append(r.program.Operator, r.components[i])
	}
}

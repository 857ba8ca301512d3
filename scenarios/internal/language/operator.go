package language

import "github.com/dikin/dikin/internal/math/expr"

// operator reads components such as "x: 7y - 2, y: 3 - 7x".
func (r *reader) operator() {
	keyword := r.Next()
	if r.components == nil {
		r.components = map[int]*expr.Node{}
		r.operatorAt = keyword.Span
	}
	r.commaSeparated(r.component)
}

func (r *reader) component() {
	name := r.Next()
	isLabelled := name.Class == expr.Word && r.Accept(":")
	if !isLabelled || r.defined[name.Text] != nil {
		r.Fail(name.Span, "each component of an operator follows its variable",
			"write it like operator x: 7y - 2, y: 3 - 7x")
	}
	index := r.resolve(name).Index
	if r.components[index] != nil {
		r.Fail(name.Span, "the operator gives "+name.Text+" twice", "remove one")
	}
	r.components[index] = r.Scalar()
}

// finishOperator puts the components in the order of the variables, each of which must have one.
func (r *reader) finishOperator() {
	if r.components == nil {
		return
	}
	if r.program.Objective != nil {
		r.Fail(r.operatorAt, "a problem has an objective or an operator, not both",
			"add the objective's gradient to the operator")
	}
	for i, name := range r.program.Variables {
		if r.components[i] == nil {
			r.Fail(r.operatorAt, "the operator has no component for "+name, `add one, such as "operator `+name+`: 0"`)
		}
		r.program.Operator = append(r.program.Operator, r.components[i])
	}
}

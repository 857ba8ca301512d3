package algorithms

import (
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/message"
)

var operatorNewtonMethod = &Method{
	Name:    "operator-newton",
	Section: "§7.2",
	Summary: "solves t·S(x) + F′(x) = 0 by Newton steps, damped without any function to lower",
	Needs:   "a monotone operator, and a start with decrement below 1",
	Parameters: []Parameter{
		{
			Name: "t", Default: "1", Legal: "0 or more", accepted: halfOpen(0, heaviestWeight),
			Meaning: "the weight of the operator against the barrier",
		},
		betaParameter,
	},
	run: operatorNewton,
}

// operatorNewton is Newton's method of §7.2 on S_t = B²(tS + F′):
//
//	ν = the length of S_t in the symmetric part of S_t′
//	x ← x − σ(ν)·(S_t′)⁻¹S_t
func operatorNewton(r *runner) *Outcome {
	start, exam, end := setUpOperator(r)
	if end != nil {
		return end
	}
	t, f := r.config.number("t"), start.field.Form
	judge := newOperatorNewtonJudge(exam, start, t)
	x := start.first
	newton := x.Newton(t)
	if end := r.publish(judge.start(newton)); end != nil {
		return end
	}

	for isUnsolved(newton) {
		nu := start.scale * newton.Lambda
		if nu >= 1 {
			return &Outcome{Status: Stalled, Message: message.TooFarFromRoot(nu), Alternative: operatorSolver}
		}
		length, _ := estimate.BestDamping(nu)
		next := start.field.At(x.Point.Along(length, newton.E))
		move := operatorMove{x, next, newton, length, t}
		if next == nil {
			return r.leave(judge.overshoot(move), message.BetaTooSmall)
		}
		after := next.Newton(t)
		if end := r.emit(judge.step(move, after), 1); end != nil {
			return end
		}
		x, newton = next, after
	}
	if newton.E == nil {
		return start.breakdown(r, x)
	}
	return ending(Centered, message.Root(t, f.Ball != nil))
}

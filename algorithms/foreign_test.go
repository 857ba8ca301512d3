package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/embedding"
	"github.com/dikin/dikin/algorithms/internal/estimate"
	"github.com/dikin/dikin/algorithms/internal/inscribed"
	"github.com/dikin/dikin/algorithms/internal/oracle"
	"github.com/dikin/dikin/algorithms/internal/potential"
	"github.com/dikin/dikin/algorithms/internal/selfdual"
	"github.com/dikin/dikin/algorithms/internal/stale"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

// A foreignLoop is a method's iteration written apart from the method, as a student's might
// be. Each call takes one more step, of the given share of the right length, and returns
// what the method's own judge makes of it.
type foreignLoop func(share float64) *Step

var foreignLoops = map[string]func(*runner) foreignLoop{
	"newton":              foreignNewton,
	"short-step":          foreignShortStep,
	"long-step":           foreignLongStep,
	"centers":             foreignCenters,
	"dual-trajectories":   foreignDualTrajectories,
	"primal-trajectories": foreignPrimalTrajectories,
	"karmarkar":           foreignKarmarkar,
	"projective":          foreignProjective,
	"primal-dual":         foreignPrimalDual,
	"inscribed-ellipsoid": foreignInscribed,
	"operator-newton":     foreignOperatorNewton,
	"operator-path":       foreignOperatorPath,
	"rank-one":            foreignRankOne,
	"multistep":           foreignMultistep,
	"conjugate-gradient":  foreignConjugateGradient,
	"affine-scaling":      foreignAffineScaling,
	"mehrotra":            foreignMehrotra,
}

// ForeignLoop returns that of a run's method, or nil if none has been written.
func ForeignLoop(run *Run) func(share float64) *Step {
	begin := foreignLoops[run.Config.Method.Name]
	if begin == nil {
		return nil
	}
	return begin(quietRunner(run))
}

// partWay returns the point that share of the way from one to another.
func partWay(from, to []float64, share float64) []float64 {
	return linalg.Along(from, share, linalg.Sub(to, from))
}

func foreignNewton(r *runner) foreignLoop {
	start, _ := newNewtonStart(r)
	rule := lengthRule{threeStages, 0.5}
	judge, x := newNewtonJudge(r.ctx, start, rule), start.point
	return func(share float64) *Step {
		from := x
		phase, length := rule.choose(x.Newton.Lambda)
		x = start.function.At(x.Along(share * length))
		return judge.step(landscapeMove{from, x, phase, length})
	}
}

// atCentre sets a run up, and returns the exact centre.
func atCentre(r *runner) (*dense.Point, examiner) {
	p, exam, _ := r.setUp(requirements{})
	return p.Centred(0, 0), exam
}

func foreignShortStep(r *runner) foreignLoop {
	x, exam := atCentre(r)
	plan := newShortStepPlan(r.config, x.Form.Theta)
	t := x.FirstWeight(plan.lambda)
	judge := newShortStepJudge(exam, plan, t)
	return func(share float64) *Step {
		move := newtonMove{from: x, newton: x.Newton(t), length: 1, t: t}
		move.to = x.Moved(share, move.newton.E)
		x, t = move.to, t*plan.kappa
		return judge.step(move)
	}
}

func foreignLongStep(r *runner) foreignLoop {
	x, exam := atCentre(r)
	plan := newLongStepPlan(r.config, x.Form.Theta)
	t := x.FirstWeight(plan.lambda)
	judge := newLongStepJudge(exam, plan, x, t)
	return func(share float64) *Step {
		for x.Newton(t).Lambda <= plan.lambda+1e-9 {
			t *= plan.kappa
		}
		from, newton := x, x.Newton(t)
		length := 1 / (1 + newton.Lambda)
		x = x.Moved(share*length, newton.E)
		return judge.step(newtonMove{from, x, newton, length, t}, x.Newton(t))
	}
}

func foreignCenters(r *runner) foreignLoop {
	x, exam := atCentre(r)
	plan := newCentersPlan(r.config, x.Form.Theta)
	room := plan.weight / x.FirstWeight(plan.lambda)
	judge := newCentersJudge(exam, plan, x, room)
	return func(share float64) *Step {
		from, newton := x, x.NewtonBelowLevel(plan.weight, room)
		x = x.Moved(share, newton.E)
		move := centersMove{from, x, newton, room, room - x.Form.Rise(from.U, x.U)}
		room = plan.shrink * move.room
		return judge.step(move)
	}
}

func foreignDualTrajectories(r *runner) foreignLoop {
	start, exam, _ := r.setUp(requirements{linear: true})
	problem, _ := rayProblem(r, exam, start)
	origin := problem.Transform(make([]float64, len(problem.B)), problem.Centre)
	plan := newDualTrajectoriesPlan(r.config, problem, origin)
	judge, now := newDualTrajectoriesJudge(exam, plan), problem.Transform(plan.firstPhi, origin.At)
	return func(share float64) *Step {
		from, corrected := now, linalg.Along(now.Phi, 1, now.Newton.E)
		now = problem.Transform(partWay(corrected, linalg.Scaled(plan.stretch, corrected), share), now.At)
		return judge.step(stretchMove{from, corrected, now})
	}
}

func foreignPrimalTrajectories(r *runner) foreignLoop {
	const lambda, stride = 0.266, 0.096
	centre, exam := atCentre(r)
	judge := newPrimalTrajectoriesJudge(exam, centre, lambda, stride)
	x := centre.Form.At(centre.Downhill(estimate.FirstRadius(lambda)))
	judge.firstPredictor(x)
	return func(share float64) *Step {
		from := x
		corrector, _ := x.NewtonOnLevel()
		corrected := x.Moved(share, corrector.E)
		x = x.Form.At(corrected.Downhill(share * stride))
		return judge.step(correctorPredictor{from, corrected, x, corrector})
	}
}

func foreignKarmarkar(r *runner) foreignLoop {
	plan, exam, _ := newKarmarkarPlan(r)
	judge, now := newKarmarkarJudge(exam, plan), plan.first.Aim()
	return func(share float64) *Step {
		from, aim := now, now.WithRaisedBound(plan.threshold)
		length := 1 / (1 + aim.Lambda)
		moved, _ := aim.Step(share * length)
		now = moved.Aim()
		return judge.step(karmarkarMove{from, aim, now, length})
	}
}

func foreignProjective(r *runner) foreignLoop {
	plan, exam, _ := newProjectivePlan(r)
	judge := newProjectiveJudge(exam, plan)
	judge.start()
	x, w, level := plan.first, plan.firstDual, plan.firstLevel
	return func(share float64) *Step {
		move := projectiveMove{oldLevel: level, from: w, onto: plan.pencil.Projector(w, level, x.U)}
		move.near, _ = plan.lowered(move.onto, move.onto.At(level))
		move.x, move.length = pointOfProjection(x, move.near), 1/(1+move.near.Rho)
		move.to = linalg.Along(w, -share*move.length, move.onto.Pull(move.near))
		x, w, level = move.x, move.to, move.near.Level
		return judge.step(move)
	}
}

func foreignPrimalDual(r *runner) foreignLoop {
	x, exam, _ := r.setUp(needsDualPoint)
	dual, _ := r.preparation().findDualPoint(x)
	plan, now := newPrimalDualPlan(r.config, exam), potential.Pair{X: x, Z: dual.Z}
	judge := newPrimalDualJudge(exam, plan, now)
	return func(share float64) *Step {
		from, t := now, plan.order/now.Gap()
		newton := now.X.Newton(t)
		if newton.Lambda > plan.delta {
			now.X = now.X.Moved(share/(1+newton.Lambda), newton.E)
		} else {
			now.Z = partWay(now.Z, now.X.Dual(t, newton), share)
		}
		return judge.step(primalDualMove{from, now, newton})
	}
}

func foreignInscribed(r *runner) foreignLoop {
	start, _ := polytopeStart(r)
	plan := newInscribedPlan(r.config, start)
	judge := newInscribedJudge(r.newExaminer(start.Form), plan)
	var e inscribed.Ellipsoid
	e, _ = plan.fitShape(r, judge)
	e, _ = plan.slideToCentre(r, judge, e)
	t := 1.0
	return func(share float64) *Step {
		here := e.Expansion(t + 1)
		move := newtonMove{from: here, newton: here.Newton(0), length: 1, t: t}
		move.to = here.Moved(share, move.newton.E)
		before := e
		e, t = e.Moved(move.to.U), t*math.Exp(plan.growthRate)
		return judge.inflate(inscribedMove{move, before, e, nil})
	}
}

func foreignOperatorNewton(r *runner) foreignLoop {
	start, exam, _ := setUpOperator(r)
	t := r.config.number("t")
	judge, x := newOperatorNewtonJudge(exam, start, t), start.first
	return func(share float64) *Step {
		from, newton := x, x.Newton(t)
		length, _ := estimate.BestDamping(newton.Lambda)
		x = start.field.At(x.Point.Along(share*length, newton.E))
		return judge.step(operatorMove{from, x, newton, length, t}, x.Newton(t))
	}
}

func foreignOperatorPath(r *runner) foreignLoop {
	start, exam, _ := setUpOperator(r)
	plan := newOperatorPathPlan(r.config, start)
	judge, x := newOperatorPathJudge(exam, plan), start.field.Sample(start.first.Point.Centred(0, 0))
	t := 1.0
	x = start.field.Root(x, t)
	judge.beginMain(t)
	return func(share float64) *Step {
		t *= plan.growth
		from, newton := x, x.Newton(t)
		x = start.field.At(x.Point.Along(share, newton.E))
		return judge.step(operatorMove{from, x, newton, 1, t})
	}
}

// foreignStale jumps to the exact point of the path, with a fresh inverse, as t rises by
// the factor κ. That is at least as good as any step of chapter 8.
func foreignStale(r *runner, kappa float64, judged func(*staleJudge, staleMove) staleRecord) foreignLoop {
	_, l := secondLegOf(r)
	judge, x, t := newStaleJudge(l, r.spent), l.start, l.firstT
	return func(share float64) *Step {
		from := x
		t *= kappa
		x = partWay(x, l.form.At(x).Centred(t, 0).U, share)
		inverse := r.pathOf(l).Unbuilt().Rebuilt(t, from)
		return judged(judge, staleMove{from, x, t, inverse, r.spent}).step
	}
}

func foreignRankOne(r *runner) foreignLoop { return foreignStale(r, 1.02, (*staleJudge).rankOne) }

func foreignMultistep(r *runner) foreignLoop {
	return foreignStale(r, 1.1, func(j *staleJudge, m staleMove) staleRecord {
		plan := newDescentPlan(r.config, j.leg)
		soft := stale.Soft{T: m.t, Q: plan.q, Centre: j.form.Slack(m.from)}
		return j.descents(m, plan, descent{soft: soft, inverse: m.inverse, inverseT: m.t})
	})
}

func foreignConjugateGradient(r *runner) foreignLoop {
	return foreignStale(r, 1.04, func(j *staleJudge, m staleMove) staleRecord { return j.krylov(m, nil, 1) })
}

func foreignAffineScaling(r *runner) foreignLoop {
	const fraction = 0.5
	x, exam := atCentre(r)
	judge := newAffineJudge(exam, fraction)
	return func(share float64) *Step {
		from, direction := x, linalg.Sub(x.Downhill(1), x.U)
		length := fraction * x.DistanceToBoundary(direction)
		x = x.Moved(share*length, direction)
		return judge.step(from, x, length)
	}
}

// foreignMehrotra has only the two numbers that a step must shrink, each by 1 − α(1 − σ).
func foreignMehrotra(r *runner) foreignLoop {
	judge := newMehrotraJudge(r.ctx, examiner{checked: true}, embedding.New(r.model), r.witness)
	now := selfDualIterate{x: r.problem.Start, mu: 1, residual: 3, symmetric: true, snapshot: new(selfdual.Snapshot)}
	judge.attempt(now, oracle.First, facts.SelfDual{})
	move := selfdual.Move{Alpha: 0.8, Sigma: 0.25, Aim: now.x}
	return func(share float64) *Step {
		now.mu *= 1 - share*0.6
		now.residual *= 1 - share*0.6
		return judge.step(now, move)
	}
}

package explain

import "github.com/dikin/dikin/internal/math/facts"

const (
	trueEllipsoid  = "ellipsoid 4: true, from the Hessian"
	staleEllipsoid = "ellipsoid 5: stale, from the stored weights"
	innerTarget    = "mark [8]: target x(t)"
	drift          = "drift [0.5]"
)

var (
	stale       = giving(facts.Staleness{Ellipsoid: new(about(5)), Drift: facts.Drift{Drifts: at(0.5)}})
	staleThings = []string{trueEllipsoid, staleEllipsoid, drift}
)

func upkeepAt(costShare float64, rows int) facts.Upkeep {
	return facts.Upkeep{Updates: 3, CostShare: costShare, Rows: rows, Staleness: stale, True: giving(about(4))}
}

var staleExamples = []example{
	{
		"a rank-one step that saves", facts.RankOne{T: 6, Upkeep: upkeepAt(0.8, 5)},
		"t is 6. …stale matrix …. Rank-one updates: 3. …cost 0.8 times ….", staleThings,
	},
	{
		"a rank-one step that breaks even", facts.RankOne{T: 6, Upkeep: upkeepAt(1, 5)},
		"t is 6. …. Rank-one updates: 3. …cost 1 times ….", staleThings,
	},
	{
		"a costly step with few rows", facts.RankOne{T: 6, Upkeep: upkeepAt(2, 29)},
		"t is 6. …. Rank-one updates: 3. …cost 2 times …. The saving begins at a few dozen rows.", staleThings,
	},
	{
		"a costly step with many rows", facts.RankOne{T: 6, Upkeep: upkeepAt(2, 30)},
		"t is 6. …. Rank-one updates: 3. …cost 2 times ….", staleThings,
	},
	{
		"a rebuilt inverse with singular weights",
		facts.RankOne{T: 6, Upkeep: facts.Upkeep{
			Rebuilt: true, CostShare: 0.8, True: giving(about(4)),
			Staleness: giving(facts.Staleness{Drift: facts.Drift{Drifts: at(0.5)}}),
		}},
		"t is 6. …. Q was rebuilt. Rank-one updates: 0. …cost 0.8 times ….", []string{trueEllipsoid, drift},
	},
	{
		"a multistep", facts.Multistep{OldT: 5, T: 6, Iterations: 7, Arrival: near, Upkeep: upkeepAt(0.8, 5)},
		"t went 5 → 6, and 7 inner iterations returned …. Rank-one updates: 3. …cost 0.8 times ….", staleThings,
	},
	{
		"a multistep that falls short", facts.Multistep{OldT: 5, T: 6, Iterations: 1, Arrival: far, Upkeep: upkeepAt(0.8, 5)},
		"t went 5 → 6, and 1 inner iteration headed …" + leftFar + " Rank-one updates: 3. …cost 0.8 times ….", staleThings,
	},
	{
		"a multistep that stays", facts.Multistep{OldT: 5, T: 6, Upkeep: upkeepAt(0.8, 5)},
		"t went 5 → 6, …need no inner iteration. Rank-one updates: 3. …cost 0.8 times ….", staleThings,
	},
	{
		"a step by conjugate gradients",
		facts.ConjugateGradient{T: 6, Iterations: 7, Allowed: 9, Upkeep: upkeepAt(0.8, 5)},
		"t is 6. …took 7 of the 9 iterations allowed. Rank-one updates: 3. …cost 0.8 times ….", staleThings,
	},
}

var inner = facts.Inner{Target: giving(at(8)), Staleness: stale}

func innerWithBox(corners [][]float64) facts.Inner {
	boxed := inner
	boxed.Box = giving(corners)
	return boxed
}

var innerExamples = []example{
	{
		"a descent", facts.InnerDescent{Inner: inner, Number: 7, Before: 3, After: 2},
		"Inner iteration 7: …G went 3 → 2.", []string{dikin, staleEllipsoid, innerTarget, drift},
	},
	{
		"a descent with a companion and a box",
		facts.InnerDescent{Inner: innerWithBox(through(1, 2, 3)), Number: 7, Before: 3, After: 2, Companion: at(6)},
		"Inner iteration 7: …G went 3 → 2.",
		[]string{dikin, staleEllipsoid, "mark [6]: companion v", innerTarget, "leg [[1] [2] [3] [1]]: slack box", drift},
	},
	{
		"an accepted trial", facts.InnerTrial{Inner: inner, T: 6, Iterates: through(3, 4, 5), Accepted: true},
		"A trial of t = 6: after 2 iterations the point is inside the box, so it is accepted.",
		[]string{dikin, staleEllipsoid, innerTarget, "leg [[3] [4] [5]]: iterations", drift},
	},
	{
		"a first trial outside the box", facts.InnerTrial{Inner: inner, T: 6, Iterates: through(3, 4), First: true},
		"A trial of t = 6: after 1 iteration the point is outside the box, but …kept.",
		[]string{dikin, staleEllipsoid, innerTarget, "leg [[3] [4]]: iterations", drift},
	},
	{
		"a rejected trial with an empty box", facts.InnerTrial{Inner: innerWithBox(nil), T: 6, Iterates: through(3, 4, 5)},
		"A trial of t = 6: after 2 iterations the point is outside the box, so it is rejected.",
		[]string{dikin, staleEllipsoid, innerTarget, "leg [[3] [4] [5]]: iterations", "leg []: slack box", drift},
	},
	{
		"a conjugate-gradient iteration without a target",
		facts.InnerKrylov{
			Inner:  facts.Inner{Target: giving[[]float64](nil), Staleness: stale},
			Number: 7, Error: 0.01, Lambda: 0.2,
		},
		"…iteration 7 is within 0.01 of the true Newton step, whose length is 0.2.",
		[]string{dikin, staleEllipsoid, drift},
	},
}

package algorithms

import (
	"math"

	"github.com/dikin/dikin/algorithms/internal/dense"
	"github.com/dikin/dikin/algorithms/internal/shown"
	"github.com/dikin/dikin/internal/math/facts"
	"github.com/dikin/dikin/internal/math/linalg"
)

var claimAffineGain = claim("affine-scaling", "fraction·‖c‖* ≤ fall in the objective").derived()

// affineJudge checks the little that is known of a step of affine scaling, and looks for
// a dual point that bounds its error.
type affineJudge struct {
	examiner
	stage    *Stage
	bound    dense.LowerBound
	fraction float64
}

func newAffineJudge(exam examiner, fraction float64) *affineJudge {
	stage := exam.newStage(facts.Main, "affine-scaling")
	stage.recipe = facts.AffineScaling{}
	return &affineJudge{examiner: exam, stage: stage, fraction: fraction}
}

func (j *affineJudge) start(p *dense.Point) *Step {
	step := recordOf(j.stage.as(facts.Start), p)
	step.move = facts.AffineStart{Opening: j.opening}
	j.addGap(step, p)
	return step
}

// step judges a move of the given local length.
func (j *affineJudge) step(from, to *dense.Point, length float64) *Step {
	step := recordOf(j.stage, to)
	step.Length = some(length)
	step.move = facts.AffineStep{Fraction: j.fraction, Length: length, Work: shown.DownhillLater(j.form, from.U, 1)}
	steepness := from.Steepness()
	l := step.ledger(from.ObjectiveNoise() + steepness*(from.Noise+to.Noise))
	l.check(claimAffineGain, j.fraction*steepness, j.form.Rise(to.U, from.U))
	j.addGap(step, to)
	return step
}

// addGap gives a step the best gap so far, and its own dual point if it has one.
func (j *affineJudge) addGap(step *Step, p *dense.Point) {
	gap := math.Inf(1)
	if t := p.CertifyingWeight(); t > 0 {
		z := p.Dual(t, p.Newton(t))
		step.dual = dense.Pair{Form: j.form, U: p.U, Z: z}
		if j.form.InDualCone(z) {
			gap = linalg.Dot(p.S, z)*(1+p.Noise) + p.ObjectiveNoise()
		}
	}
	j.certify(step, p, j.bound.Offer(p, gap))
}

// atRest bounds the error of a point by the separate solve. It returns nil if that fails.
func (j *affineJudge) atRest(p *dense.Point) *Step {
	known := j.reference()
	if known.Optimum == nil {
		return nil
	}
	step := recordOf(j.stage, p)
	step.Gap = some(max(0, known.Error(p.U)) + known.Gap + p.ObjectiveNoise() + j.form.Resolution)
	step.move = facts.AtRest{}
	return step
}

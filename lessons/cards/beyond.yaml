- id: affine-scaling
  title: Dikin's method
  book: outside the book's theory
  short: >-
    Head for the best point of the Dikin ellipsoid, and go a fixed share of the way to the boundary. No polynomial
    bound is known.
  statement: >-
    The direction is −F″⁻¹c. The boundary is at least one local unit away, so a step of the given fraction of the way
    lowers the objective by at least fraction·‖c‖*. Nothing keeps the iterate central, so ‖c‖* may be tiny far from
    the optimum.
  symbols:
    - "‖c‖*: the dual local norm of the costs: what the objective gains across the Dikin ellipsoid"
  why: >-
    It dates from 1967, is the simplest of these methods, and shows what the others add: a pull towards the centre.
  proof: The Dikin ellipsoid lies inside the set (Theorem 2.1.1).
  scenario: pentagon
  method: affine-scaling

- id: mehrotra
  title: Predictor and corrector
  book: outside the book's theory
  short: >-
    One step shrinks the residuals and μ by the same factor, 1 − α(1 − σ). No theorem bounds the number of steps.
  statement: >-
    The primal and dual problems are embedded in one that is its own dual and always has a solution. A predictor aims at
    μ = 0; how far it gets sets σ; the corrector aims at σμ and goes the share α of its way. If τ stays positive, x/τ is
    optimal. If τ vanishes beside κ, the iterate proves that there is no optimum.
  symbols:
    - "μ: the average product of slack and multiplier"
    - "σ: in the corrector, the share of μ that it aims at"
    - "α: the share of the step that is taken"
    - "τ, κ: in the embedding, the scale of the solution and the weight of the proof that there is none"
  why: This is what solvers run. It needs no start, and seldom takes more than a few dozen steps.
  proof: >-
    The equations are linear, and their matrix is skew-symmetric, so the primal and dual parts of a step are
    orthogonal.
  scenario: pentagon
  method: mehrotra

- id: nonsymmetric
  title: Cones without symmetry
  book: outside the book's theory
  short: >-
    Exponential and power cones have no Nesterov-Todd scaling, so steps are shortened to stay near the path. No theorem
    bounds their number.
  statement: >-
    For a cone that is not symmetric, the step uses the Hessian of the primal barrier in place of a scaling of both
    points. It is shortened until the pair is near the central path, and replaced by a pure centring step if little is
    left. The residuals still shrink by 1 − α(1 − σ).
  symbols:
    - "α: the share of the step that is taken"
  why: It brings exponentials, logarithms and powers within reach of the same solver.
  proof: Only the shrinking of the residuals is proved, by linearity. That the method converges is observed.
  scenario: exponential
  method: mehrotra

- id: sec-8.1
  title: Karmarkar's speed-up
  book: §8.1
  short: >-
    If no stored weight is off by more than ρ, neither is the matrix. So mend Q only for the weights that drift that
    far.
  statement: >-
    If every stored weight is within the factor ρ of the true one, then so is Q⁻¹ of the true matrix, in every
    direction. Each update needs a drift of ln ρ, so the updates number at most the total drift over ln ρ. The bound
    on λ after a step with Q is not in the book.
  symbols:
    - "dᵢ: the weight 1/(t·sᵢ²) of a constraint with slack sᵢ"
    - "Q: the inverse of Σ dᵢaᵢaᵢᵀ, at stored weights that lag behind"
    - "ρ: the factor by which a stored weight may be off"
    - "λ̄: how far from the path the method may be"
  why: >-
    A rank-one update costs about 3n² operations, and a new factorisation mn². On average only about √m weights need
    one in a step.
  proof: >-
    Both matrices are sums of the same rank-one terms, with weights within ρ of each other. Lemma 8.2.1 limits the
    total drift.
  scenario: lazy
  method: rank-one

- id: lemma-8.2.1
  title: The main inequality
  book: Lemma 8.2.1 and Corollary 8.2.1
  short: Between two points of the path, the changes of the weights add up to θ², whatever the data.
  statement: >-
    For the path points at t₁ and t₂, Z = θ². For points with decrements of at most l ≤ 0.1, Z is at most a constant
    times θ² + ω(l)²B. The value 3.2 of that constant is not in the book.
  symbols:
    - "dᵢ: the weight 1/(t·sᵢ²) of a constraint with slack sᵢ"
    - "Z: Σ (vᵢ − 1)²/vᵢ, where vᵢ² is the ratio of the two weights, plus a term for a quadratic objective"
    - "θ²: m(√t₁ − √t₂)²/√(t₁t₂)"
    - "B: (√t₁ + √t₂)²/√(t₁t₂)"
    - "ω: 1 − (1 − 3l)^(1/3)"
  why: >-
    The data decide which constraints share the bar, never its length. So few weights can change much at once.
  proof: >-
    Divide the optimality condition at each point by its t, subtract the two, and multiply by the difference of the
    points.
  scenario: lazy
  method: rank-one

- id: thm-8.3.1
  title: Inner gradient descent
  book: Theorem 8.3.1
  short: >-
    The next path point lies in a box where the stale metric is good. There, gradient steps converge at a fixed
    rate.
  statement: >-
    Let ρ ≤ 2, η < 2 and λ̄ ≤ 0.1. The next path point lies in the box, and minimises p. In the stale metric the
    curvature of p is between r and R, so steps of length 1/R shrink the squared distance by 1 − r/R each. They end with
    a decrement of at most λ̄. The book leaves the size of the box open: the default q and the early exit are not in it,
    and the constant in the q of preset=book was only checked numerically.
  symbols:
    - "p: t·f + F, with each logarithm continued by a parabola outside a box q ≤ slack ratio ≤ 1/q"
    - "η: the factor by which t moves"
    - "ρ: the factor by which a stored weight may be off"
    - "r, R: 1/R and ρη/q², the bounds on the curvature of p in the stale metric"
    - "G: the length of the gradient of p in the stale metric"
    - "λ̄: how far from the path the method may be"
  why: >-
    A gradient costs about 4mn operations, and a Hessian mn². For large n, many of the first are cheaper than one of
    the second.
  proof: >-
    Lemma 8.2.1 bounds each slack ratio, which gives the box. Inside and outside it, the curvature of p is that of
    some point of the box.
  scenario: inner
  method: multistep

- id: thm-8.3.2
  title: The optimal inner method
  book: Theorem 8.3.2
  short: Momentum in the inner iterations improves their rate from r/R to √(r/R).
  statement: >-
    With the settings of Theorem 8.3.1 and the accelerated gradient method inside, the height of p above its minimum is
    at most Π(1 − a) times its first height plus R/2 times the squared first distance. Each a is at least half of
    √(r/R). This bound on the height is not in the book. The iterations end with a decrement of at most λ̄.
  symbols:
    - "p: t·f + F, with each logarithm continued by a parabola outside a box q ≤ slack ratio ≤ 1/q"
    - "r, R: 1/R and ρη/q², the bounds on the curvature of p in the stale metric"
    - "a: the share of the companion point v in an iteration"
    - "λ̄: how far from the path the method may be"
  why: It halves the inner iterations here, but each takes two gradients. The gain shows only when R/r is large.
  proof: >-
    A quadratic model with its minimum at v stays above the best value so far, and approaches a lower bound on p by
    the factor 1 − a each time.
  scenario: inner
  method: multistep:inner=optimal

- id: thm-8.3.3
  title: Fixed-point trials
  book: Theorem 8.3.3
  short: >-
    In a small box, stale Newton steps contract by 1/4. Bisection finds how far t can go without leaving the box.
  statement: >-
    For a linear program with ρ(1 + α)² ≤ 1.25, and α well above λ̄ by a margin that is not in the book, each move of a
    trial is at most a quarter of the one before, in the stale metric. The first trial stays within the box of α/2, and
    an accepted trial has a decrement of at most λ̄. The condition λ̄/8 ≥ α of the text cannot be met, and is dropped.
  symbols:
    - "α: the box allows slack ratios up to 1 + α"
    - "Q: the inverse of Σ dᵢaᵢaᵢᵀ, at stored weights that lag behind"
    - "ρ: the factor by which a stored weight may be off"
    - "λ̄: how far from the path the method may be"
  why: The step in t adapts to the problem, so it is long whenever few slacks change.
  proof: >-
    In the box the true and the stale matrix differ by at most a quarter, so the iteration is a contraction. Its
    fixed point is the path point if that is in the box.
  scenario: inner
  method: multistep:inner=fixed-point

- id: lemma-8.4.1
  title: Conjugate gradients
  book: Lemma 8.4.1
  short: With Q off by ρ, about ρ iterations of conjugate gradients give a Newton step that is good enough.
  statement: >-
    If the stale matrix is within the factor ρ of the Hessian, each iterate has local length at most λ, and after j
    iterations its error is at most 2λ·exp(−2j/ρ). The decrement there is at most (λ/(1 − λ))² + error/(1 − λ). So λ
    ≤ λ̄ before each step, and λ ≤ λ′ after it.
  symbols:
    - "Q: the inverse of Σ dᵢaᵢaᵢᵀ, at stored weights that lag behind"
    - "ρ: the factor by which a stored weight may be off"
    - "λ̄: how far from the path the method may be"
    - "λ′: the decrement after a step, here 0.08"
    - "r: the residual of the Newton system"
  why: ρ may be 10 or more, so that Q hardly ever needs mending.
  proof: Conjugate gradients do at least as well as the Chebyshev polynomial for the interval from 1/ρ to ρ.
  scenario: zones
  method: conjugate-gradient:preset=zones

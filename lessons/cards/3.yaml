- id: thm-3.1.1
  title: How far the parameter may move
  book: Theorem 3.1.1
  short: A move in t that is small, in the family's own measure, keeps the decrement below a chosen level.
  statement: >-
    Let Fₜ be a self-concordant family and λ < λ₃ < 2 − √3 the decrement of Fₜ at x. If the size of the move from
    t to t′ is at most 1 − λ/λ₃, the decrement for t′ at x is at most λ₃. For t·f + F with a linear or quadratic
    f, that size is (1 + √ϑ/λ₃)·|ln(t′/t)|.
  symbols:
    - "t: the weight of the objective against the barrier"
    - "Fₜ: t·f + F, the objective f with weight t plus the barrier F"
    - "λ₃: the largest decrement allowed before a step of the main stage"
  why: "All the path-following methods are this one cycle: move t as far as the theorem allows, then take one Newton step."
  proof: >-
    Differentiate the decrement with respect to t. The family's two bounds, on how the gradient and the Hessian
    change, give a differential inequality; integrate it.
  scenario: pentagon
  method: short-step

- id: prop-3.2.2
  title: Where √ϑ comes from
  book: Proposition 3.2.2
  short: The functions t·f + F form a self-concordant family, whose gradient changes with ln t at a rate of about √ϑ.
  statement: >-
    Let F be a ϑ-barrier and f linear or convex quadratic. Then every Fₜ is strongly self-concordant, and the
    gradient of F has length at most √ϑ in the dual norm that the Hessian of Fₜ defines.
  symbols:
    - "f: the objective, as a function to minimise"
    - "Fₜ: t·f + F, the objective f with weight t plus the barrier F"
  why: >-
    On the path, t·f′ = −F′. Raising t by 1% therefore adds a gradient of length at most 1% of √ϑ, which is why t
    may rise by about 1/√ϑ of itself.
  proof: f adds nothing to the third derivative and can only add to the second, so both bounds for F carry over.
  scenario: pentagon
  method: short-step

- id: sec-3.2.2
  title: The path leads to the optimum
  book: §3.2.2
  short: The point of the central path for t is within ϑ/t of the optimal value.
  statement: Let F be a ϑ-barrier, f convex, and x(t) the minimiser of t·f + F. Then f(x(t)) − f* ≤ ϑ/t.
  symbols:
    - "x(t): the point of the central path for the weight t"
    - "f*: the optimal value"
    - "error: f(x) − f*, known only in hindsight"
  why: Each tenfold rise in t gains one digit, so the only question is how fast t can rise.
  proof: A barrier has F′(x)ᵀ(y − x) ≤ ϑ for every y in the set. On the path F′ = −t·f′. Take y to be the optimum.
  scenario: pentagon
  method: long-step

- id: prop-3.2.3
  title: Walking to the centre
  book: Proposition 3.2.3
  short: Tilt F so that the start is its minimiser, then remove the tilt slowly. One Newton step keeps up with each change.
  statement: >-
    Let the set be bounded and w inside it. Follow the minimiser of F − t·F′(w)ᵀx, dividing t by κ₁ at each step.
    Then λ ≤ λ₁ before each step and λ ≤ λ₁′ after it. Once λ(F, x) ≤ λ₂, the point is within local distance 1/3
    of the centre. That takes at most 1 + ln(31ϑ/((λ₂ − λ₁′)(1 − π)))/ln κ₁ steps.
  symbols:
    - "λ₁: the largest decrement allowed before a preliminary step"
    - "λ₁′: (λ₁/(1 − λ₁))², the largest after it"
    - "λ₂: the barrier's own decrement at which the preliminary stage ends"
    - "κ₁: exp((λ₁ − λ₁′)/(λ₁ + √ϑ)), the factor by which the tilt shrinks"
    - "π: how far the start is on the way from the centre to the boundary, from 0 to 1"
  why: The central path begins at the centre, and the user's start may be anywhere. A bad start costs only a logarithm.
  proof: >-
    The tilted barriers are a self-concordant family, so Theorem 3.1.1 and a full Newton step alternate. The tilt
    F′(w), measured at the centre, is at most ϑ/(1 − π), which gives the count.
  scenario: pentagon
  method: short-step

- id: prop-3.2.4
  title: Staying near the path
  book: Proposition 3.2.4
  short: If λ ≤ λ₃′ at t, raising t by the factor κ leaves λ ≤ λ₃, and one full Newton step brings it back under λ₃′.
  statement: >-
    Let λ₃ < 2 − √3 and κ ≤ exp((λ₃ − λ₃′)/(λ₃ + √ϑ)). Start near the centre with the weight t₀, and alternate
    t ← κt with one full Newton step on t·f + F. Then λ ≤ λ₃ before every step, λ ≤ λ₃′ after it, and the error is
    at most (2ϑ + τ)/t. For a linear objective, t₀ ≥ (λ₃ − λ₂)/9V.
  symbols:
    - "λ₃: the largest decrement allowed before a step of the main stage"
    - "λ₃′: (λ₃/(1 − λ₃))², the largest after it"
    - "κ: the factor by which t rises"
    - "τ: half of ζ at the tolerated decrement, a small allowance for being off the path"
    - "V: here, the most that the objective varies over the Dikin ellipsoid at the centre, from its value there"
  why: "This is the book's main result at work: about √ϑ steps gain a fixed share of a digit, on any convex set with a barrier."
  proof: >-
    Induction. Theorem 3.1.1 gives the bound before the step, and the third stage of Theorem 2.2.3 the bound after
    it. Theorem 2.2.2 then carries the error bound from the path to the iterate.
  scenario: pentagon
  method: short-step

- id: lemma-3.2.1
  title: The cost of a jump in t
  book: Lemma 3.2.1
  short: After t is multiplied by κ, the old path point is at most ϑ(κ − 1 − ln κ) above the new minimum.
  statement: For a linear objective and T = κt, the function T·f + F is at most ϑ(κ − 1 − ln κ) higher at x(t) than at x(T).
  symbols:
    - "κ: the factor by which t rises"
    - "x(t): the point of the central path for the weight t"
  why: The bound does not depend on t, so late rounds cost no more than early ones.
  proof: Along the path the objective falls at a rate of at most ϑ/t². Integrate that twice, from t to T.
  scenario: pentagon
  method: long-step

- id: prop-3.2.5
  title: Long steps
  book: Proposition 3.2.5
  short: After t jumps by any factor κ, damped Newton steps return to the path in a number that depends only on κ, ϑ and λ̄.
  statement: >-
    For a linear objective, multiply t by κ at a point with λ ≤ λ̄. Then Fₜ is at most R above its minimum, so at
    most R/(λ̄ − ln(1 + λ̄)) damped steps restore λ ≤ λ̄. The book leaves its constant open. This R, which needs
    λ̄ < 7/24, is not in the book: it comes from following the proof with the constants of Theorem 2.2.2.
  symbols:
    - "λ̄: the decrement that counts as back on the path"
    - "R: ζ(λ̄)/2 + (κ − 1)√ϑ·ω/(1 − ω) + ϑ(κ − 1 − ln κ), with ω = ω(λ̄)"
    - "Fₜ: t·f + F, the objective f with weight t plus the barrier F"
  why: >-
    The bound grows like ϑ, worse than the √ϑ of short steps. Yet a handful of steps is the rule, and this is the
    method that people use.
  proof: >-
    Lemma 3.2.1 bounds the height of the exact path point, and Theorem 2.2.2 the extra for being off the path. Each
    damped step removes at least λ̄ − ln(1 + λ̄) of it.
  scenario: pentagon
  method: long-step

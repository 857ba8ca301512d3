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
    Let the set be bounded and w inside it, with λ₁ < 2 − √3 and λ₁′ < λ₂ ≤ 0.19. Follow the minimiser of F − t·F′(w)ᵀx,
    dividing t by κ₁ at each step. Then λ ≤ λ₁ before each step and λ ≤ λ₁′ after it. Once λ(F, x) ≤ λ₂, the point is
    within local distance 1/3 of the centre. That takes at most 1 + ln(31ϑ/((λ₂ − λ₁′)(1 − π)))/ln κ₁ steps.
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
    Let the set be bounded, f linear or convex quadratic, λ₃ < 2 − √3 and κ ≤ exp((λ₃ − λ₃′)/(λ₃ + √ϑ)). Start near the
    centre with the weight t₀, and alternate t ← κt with one full Newton step on t·f + F. Then λ ≤ λ₃ before every step,
    λ ≤ λ₃′ after it, and the error is at most (2ϑ + τ)/t. For a linear objective, t₀ ≥ (λ₃ − λ₂)/9V.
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
  short: After t jumps by any factor κ, damped Newton steps return to the path in a number that depends only on κ, ϑ and λ₀.
  statement: >-
    For a linear objective, multiply t by κ at a point with λ ≤ λ₀. Then Fₜ is at most R above its minimum, so at
    most R/(λ₀ − ln(1 + λ₀)) damped steps restore λ ≤ λ₀. The book leaves its constant open. This R, which needs
    λ₀ < 7/24, is not in the book: it comes from following the proof with the constants of Theorem 2.2.2.
  symbols:
    - "λ₀: the decrement that counts as back on the path"
    - "R: ζ(λ₀)/2 + (κ − 1)√ϑ·ω/(1 − ω) + ϑ(κ − 1 − ln κ), with ω = ω(λ₀)"
    - "Fₜ: t·f + F, the objective f with weight t plus the barrier F"
  why: >-
    The bound grows like ϑ, worse than the √ϑ of short steps. Yet a handful of steps is the rule, and this is the
    method that people use.
  proof: >-
    Lemma 3.2.1 bounds the height of the exact path point, and Theorem 2.2.2 the extra for being off the path. Each
    damped step removes at least λ₀ − ln(1 + λ₀) of it.
  scenario: pentagon
  method: long-step

- id: thm-3.3.1
  title: The level closes in
  book: Theorem 3.3.1
  short: >-
    Lowering the level by a share of its distance from f(x) keeps λ ≤ λ₀, and one Newton step finds the new centre.
  statement: >-
    Let f be linear or convex quadratic, z ≥ 1, λ₀ < 2 − √3 and λ₀′ = (λ₀/(1 − λ₀))². Let x have decrement at most λ₀′
    for F − z·ln(t − f). Move the level t towards f(x), keeping the share exp(−η) of their distance. Then, by Lemma
    3.3.2, the decrement is at most λ₀, one full Newton step brings it back to λ₀′, and the error is at most (Ω − 1)(t −
    f(x)).
  symbols:
    - "level: t, a value of the objective that the iterate beats"
    - "δ: here an allowance for being off the centre, from (3.3.2)"
    - "z: in the method of centers, how many constraints the level counts as"
    - "Ω: here 1 + (δ + ϑ)/z, how far the optimum can lie below the level, in units of t − f(x)"
    - "η: (λ₀ − λ₀′)/(Ω(√z + λ₀)), the pace of the level"
  why: >-
    The centre of what is left below the level lies on the central path, so this walks the same curve with another
    clock.
  proof: >-
    A weight z makes the centre keep away from the level, so f(x) is a fixed share of the way down to the optimum.
    Theorem 3.1.1 then says how far the level may move.
  scenario: pentagon
  method: centers

- id: lemma-3.3.2
  title: The rate of the level
  book: Lemma 3.3.2
  short: Each step shrinks the distance from the level to the optimal value by the factor exp(−ν).
  statement: >-
    With ν = ln(Ω/(Ω − 1 + exp(−η))), the next level satisfies t₊ − f* ≤ (t − f*)·exp(−ν). So after i steps the error
    is at most (t₀ − f*)·exp(−ν·i).
  symbols:
    - "ν: the sure rate of the method of centers, of the order 1/√ϑ"
    - "f*: the optimal value"
  why: It gives the √ϑ law again, though with a sure rate some eight times lower than that of short steps.
  proof: The level gives up a fixed share of t − f(x), and t − f(x) is at least 1/Ω of t − f*.
  scenario: pentagon
  method: centers

- id: lemma-3.4.1
  title: A feasible point from φ
  book: Lemma 3.4.1
  short: >-
    Near the dual path, a step inside the Dikin ellipsoid of X reaches the ray, and gives a feasible point within
    ϑ/bᵀφ of the best.
  statement: >-
    Let X maximise φᵀAx − F(x), and let φ have a small restricted decrement. Among the points of the Dikin ellipsoid
    at X with Ax = τb, take the one with the largest τ. It is feasible, and τ* − τ ≤ ϑ/bᵀφ.
  symbols:
    - "φ: a price for each equation Ax = τb"
    - "X: the point of the set that answers the prices φ best, against the barrier"
    - "τ: in dual trajectories, how far along the ray b the image Ax lies"
  why: >-
    The method moves only φ, which has as few coordinates as there are equations. The lemma turns it into an answer.
  proof: >-
    The image of the ellipsoid is an ellipsoid about AX whose matrix is the Hessian of F⁺. A small decrement says that
    the ray passes through it.
  scenario: ray
  method: dual-trajectories

- id: prop-3.4.2
  title: Stretch, then correct
  book: Proposition 3.4.2
  short: Stretching φ by the factor k leaves λ ≤ λ₀, and a Newton step that keeps bᵀφ restores it.
  statement: >-
    Let F⁺(φ) = F*(Aᵀφ), with decrements taken along the plane bᵀφ = constant. If λ₀ < 0.207 and k = exp((λ₀ − λ₀′)/((1
    + λ₀)√ϑ)), with λ₀′ = (λ₀/(1 − λ₀))², then every stretch leaves λ ≤ λ₀ and every Newton step λ ≤ λ₀′. The bound on
    the relative error falls by the factor k each step, which is (3.4.23).
  symbols:
    - "F*: the Legendre transform of F, the largest value of sᵀx − F(x)"
    - "k: the factor by which φ is stretched each step"
  why: Under the Legendre transform the central path is almost a straight ray, so stretching is a good guess.
  proof: >-
    F* is self-concordant, and φ has local length at most √ϑ (Theorem 2.4.2). So Theorem 3.1.1 allows a stretch of
    about 1 + 1/√ϑ.
  scenario: ray
  method: dual-trajectories

- id: prop-3.5.1
  title: Predict, then correct
  book: Proposition 3.5.1
  short: >-
    A short step uphill within the ellipsoid, then a Newton step along the level line, raises the slope by the factor
    1 + Ω/√ϑ.
  statement: >-
    Let λ₁ < 2 − √3 and (λ₁/(1 − λ₁))² + λ₂/(1 − λ₂) ≤ λ₁(1 − λ₂). Start at the centre. The predictor goes the local
    length λ₂ in the best direction of the Dikin ellipsoid; the corrector is a Newton step for F that keeps the
    objective. The decrement along the level stays below λ₁, the error is at most ϑ/slope, and the slope grows by at
    least 1 + Ω/√ϑ each step. The Ω and γ used here are smaller than those of the scanned text, which fail on a square.
  symbols:
    - "slope: how fast the least value of F on a level rises with the level; it plays the part of t"
    - "γ: here the same integral at the first radius, a sure head start for the slope"
    - "Ω: here (1 − (1 − 3r)^(5/3))/5 with r a little below λ₂, the sure growth of the slope"
  why: The method needs no parameter t at all, and its predictor is the affine-scaling step.
  proof: >-
    The least value of F on a level is a self-concordant function of the level, so a step of fixed local length raises
    its derivative by a fixed local amount.
  scenario: pentagon
  method: primal-trajectories

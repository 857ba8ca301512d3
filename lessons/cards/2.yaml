- id: def-2.1.1
  title: Self-concordance
  book: Definition 2.1.1
  short: The third derivative of F is bounded by its second, so its curvature cannot change fast.
  statement: >-
    A smooth convex function F is self-concordant if |D³F(x)[h,h,h]| ≤ 2‖h‖ₓ³ at every point x and in every
    direction h. It is strongly so if, in addition, it tends to +∞ at the boundary of its domain.
  symbols:
    - "F: the function being minimised, often a barrier"
    - "D³F[h,h,h]: the third derivative of F along the direction h"
    - "‖h‖ₓ: the local norm √(hᵀF″(x)h), a length measured by the curvature at x"
  why: >-
    Classical estimates for Newton's method need bounds on the Hessian that change with the coordinates, although
    the method does not. This condition is the same in all coordinates, and everything else rests on it.
  proof: >-
    It is a definition. For F = −ln x, F″ = 1/x² and F‴ = −2/x³, so it holds with equality. It survives sums and
    affine changes of variable, which gives the barrier of any polytope.
  scenario: centre
  method: newton

- id: thm-2.1.1
  title: The Dikin ellipsoid
  book: Theorem 2.1.1
  short: Within local distance r < 1 of x, F is defined, and the local norm changes by at most a factor 1 − r.
  statement: >-
    Let F be strongly self-concordant and r = ‖y − x‖ₓ < 1. Then y is in the domain of F, and for every h,
    (1 − r)‖h‖ₓ ≤ ‖h‖ at y ≤ ‖h‖ₓ/(1 − r).
  symbols:
    - "‖h‖ₓ: the local norm √(hᵀF″(x)h), a length measured by the curvature at x"
    - "r: the local length of a step"
    - "stretch: the factor by which a local length changes from one point to the next"
  why: >-
    The ellipsoid r < 1 is a region that a method can trust without looking at the constraints: any step inside it
    is feasible, and the quadratic model is good there.
  proof: >-
    Along a line, self-concordance says that 1/‖h‖ changes at a rate of at most 1. So the norm stays finite up to
    local distance 1. At the boundary it would be infinite, so the boundary is not reached.
  scenario: centre
  method: newton

- id: thm-2.2.1
  title: One Newton step
  book: Theorem 2.2.1
  short: A step of local length r < 1 has a known effect on F and on λ. A full step is safe only while λ < 1.
  statement: >-
    Let F be strongly self-concordant. Take the share σ ≤ 1 of the Newton step, so that r = σλ < 1. Then F falls
    by at least r(1 + λ) + ln(1 − r), and λ₊ ≤ λ(1 − σ − r + 2σr)/(1 − r)². For σ = 1/(1 + λ) this gives λ₊ ≤ 2λ².
  symbols:
    - "λ: the Newton decrement, the local length of the full Newton step"
    - "λ₊: the decrement after the step"
    - "σ: the share of the Newton step that is taken"
    - "r: the local length of a step"
  why: Every rule for the step length in chapter 2 comes from choosing σ to make one of these two bounds best.
  proof: >-
    Theorem 2.1.1 bounds the Hessian all along the step. Integrate once to bound the new gradient, and twice to
    bound the new value.
  scenario: centre
  method: newton:rule=damped

- id: thm-2.2.2
  title: A small decrement locates the minimum
  book: Theorem 2.2.2
  short: If λ < 1 there is a minimiser, and if λ < 1/3 both its distance and its value are known closely.
  statement: >-
    Let F be strongly self-concordant. If λ < 1 at any point, F has a minimiser x*. If λ < 1/3, the height is at
    most ζ(λ)/2, and the distance to x* is at most ω(λ) measured at x, and ω/(1 − ω) measured at x*. Conversely, if
    δ = √(2·height) < 2/3 then λ ≤ 24δ/((3 + Q)(Q − 1)²), where Q = √(9 − 12δ).
  symbols:
    - "height: F(x) − F(x*), how far F still has to fall"
    - "ω(λ): 1 − (1 − 3λ)^(1/3), about λ when that is small"
    - "ζ(λ): ω²(1 + ω)/(1 − ω), about λ² when that is small"
  why: λ can be computed and the distance to x* cannot. This is what makes λ a test for stopping, and for being near a path.
  proof: >-
    Follow the curve on which the gradient shrinks in proportion, from x to x*. Theorem 2.1.1 limits how fast the
    metric changes along it, which bounds its length.
  scenario: centre
  method: newton

- id: prop-2.2.2
  title: The damped step always gains
  book: Proposition 2.2.2
  short: The step 1/(1+λ) times Newton's stays inside, and lowers F by at least λ − ln(1+λ).
  statement: >-
    Let F be strongly self-concordant and x any point of its domain. The point reached by the share 1/(1 + λ) of
    the Newton step is in the domain, and F is lower there by at least λ − ln(1 + λ).
  symbols:
    - "λ: the Newton decrement, the local length of the full Newton step"
    - "V: a potential, which is bounded above by a self-concordant function that agrees with it at x"
    - "Fₜ: t·f + F, the objective f with weight t plus the barrier F"
  why: >-
    The gain depends on λ alone, with no line search and no unknown constant. While λ stays above any fixed
    level, the number of steps is at most the total fall divided by a fixed number.
  proof: The step has local length λ/(1 + λ) < 1. That σ is the one which maximises the fall promised by Theorem 2.2.1.
  scenario: centre
  method: newton:rule=damped

- id: thm-2.2.3
  title: Newton's method in three stages
  book: Theorem 2.2.3
  short: Far away, each step lowers F by a fixed amount. Nearer, 1 − λ grows steadily. Below 2 − √3, λ is about squared.
  statement: >-
    Let F be strongly self-concordant and 2 − √3 ≤ λ′ < 1. While λ > λ′, the step σ = 1/(1 + λ) lowers F by at
    least λ − ln(1 + λ). Down to λ* = 2 − √3, the step σ = (1 − λ)/(λ(3 − λ)) gives λ₊ ≤ (6λ − λ² − 1)/4. Below
    λ*, the full step gives λ₊ ≤ (λ/(1 − λ))² ≤ λ/2.
  symbols:
    - "λ′: the decrement at which the first stage ends"
    - "λ*: 2 − √3, below which full Newton steps converge quadratically"
    - "λ₊: the decrement after the step"
    - "height: F(x) − F(x*), how far F still has to fall"
  why: >-
    Only the length of the first stage depends on the problem, and only through the height of the start. A
    path-following method arranges never to leave the third stage.
  proof: Put each σ into Theorem 2.2.1. The first makes the fall in F largest, and the second makes λ₊ smallest.
  scenario: centre
  method: newton

- id: prop-2.2.3
  title: Below a level, nothing is extreme
  book: Proposition 2.2.3 and §2.2.4
  short: F rises above its tangent at a known rate, so the height of a point bounds its distance, decrement and Hessian.
  statement: >-
    For a strongly self-concordant F, F(y) exceeds the tangent at x by at least χ(‖y − x‖ₓ). Hence at a point of
    height b, χ(distance to x*) ≤ b and λ − ln(1 + λ) ≤ b, and the Hessian is within a factor of that at x* which
    depends on b alone. If λ < 1, then b ≤ 0.215 + 16(1 − log₂(1 − λ)).
  symbols:
    - "χ(r): r²/2 − r³/3 + r⁴/12 up to r = 1, and 1/4 + (r − 1)/3 beyond"
    - "height: F(x) − F(x*), how far F still has to fall"
  why: Height, distance and decrement are three measures of being near the minimum, and each controls the others.
  proof: >-
    Theorem 2.1.1 bounds the curvature from below up to local distance 1; integrate twice. Beyond that, convexity
    keeps the slope that has been gained.
  scenario: centre
  method: newton

- id: def-2.3.1
  title: A barrier and its parameter
  book: Definition 2.3.1
  short: A barrier is a self-concordant function whose squared decrement never exceeds ϑ.
  statement: >-
    A ϑ-self-concordant barrier for a convex set is a strongly self-concordant function on its interior with
    λ(F, x)² ≤ ϑ at every point. Parameters add when barriers are added.
  symbols:
    - "ϑ: the barrier's parameter; for a polytope, the number of constraints"
    - "λ(F, x): the Newton decrement of the barrier alone"
  why: ϑ is the only thing about a set that enters the number of steps. Its size and shape, and even its dimension, do not.
  proof: >-
    It is a definition. For −ln x the decrement is 1 everywhere. For a sum, the Cauchy-Schwarz inequality adds the
    squares.
  scenario: pentagon
  method: short-step

- id: prop-2.3.2
  title: The centre sees the whole set
  book: Proposition 2.3.2
  short: At the centre, the Dikin ellipsoid is inside the set, and enlarged 1 + 3ϑ times it contains the set.
  statement: >-
    Let F be a ϑ-barrier for a bounded set. Then F has one minimiser, the analytic centre, and every point of the
    set is within distance 1 + 3ϑ of it in the local norm there.
  symbols:
    - "centre: the minimiser of the barrier"
    - "ϑ: the barrier's parameter; for a polytope, the number of constraints"
  why: In the centre's own frame every set is roughly round, however long and thin it was.
  proof: >-
    Along a ray from the centre the slope of F has grown to a fixed size within local distance 1. A barrier with
    a positive slope must reach infinity within ϑ divided by that slope.
  scenario: pentagon
  method: short-step

- id: prop-2.4.1
  title: The excess is never negative
  book: §2.4.3, inequality (2.4.8)
  short: F(s) + F⁺(z) + ϑ ln sᵀz is at least ϑ ln ϑ − ϑ, with equality exactly on the central path.
  statement: >-
    Let F be a barrier for a cone with F(ts) = F(s) − ϑ ln t. For s inside the cone and z inside its dual,
    F(s) + F⁺(z) + ϑ ln sᵀz ≥ ϑ ln ϑ − ϑ. Equality holds when z is a positive multiple of −F′(s).
  symbols:
    - "s: the slack b − Ax, which must lie in the cone"
    - "z: the dual point, a price for each constraint"
    - "F⁺: the Legendre transform of F at −z, a barrier for the dual cone"
    - "excess: the left side minus the right, a distance from the central path"
  why: It measures the distance of a primal-dual pair from the path without knowing where the path is.
  proof: By the definition of F⁺, F(ts) + F⁺(z) ≥ −t·sᵀz for every t > 0. Use homogeneity, and choose t = ϑ/sᵀz.
  scenario: corner
  method: primal-dual

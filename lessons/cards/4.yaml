- id: lemma-4.2.1
  title: The duality gap
  book: Lemma 4.2.1
  short: For a feasible pair, the two objectives differ by sᵀz ≥ 0, and the optimal value lies between them.
  statement: >-
    If s = b − Ax is in the cone, z is in the dual cone and Aᵀz + c = 0, then cᵀx − (−bᵀz) = sᵀz ≥ 0. So the
    error of x is at most sᵀz. Where a barrier is not that of a cone, the gap shown is instead
    (ϑ + (λ + √ϑ)λ/(1 − λ))/t, a bound from later literature that is not in the book.
  symbols:
    - "s: the slack b − Ax, which must lie in the cone"
    - "z: the dual point, a price for each constraint"
    - "gap: a bound on the error that the method itself can prove"
    - "error: f(x) − f*, known only in hindsight"
  why: It lets a method stop with a proof, without knowing the answer.
  proof: Substitute c = −Aᵀz. The dual cone is by definition the set of z whose product with every s in the cone is at least 0.
  scenario: corner
  method: primal-dual

- id: prop-4.3.1
  title: Karmarkar's potential bounds the error
  book: Proposition 4.3.1
  short: Whenever V has fallen by ϑ, the bound on Δ has shrunk by the factor e.
  statement: >-
    On a bounded set, with V = F + ϑ ln Δ, every interior point has ln(Δ/Δ₀) ≤ (R − (V₀ − V))/ϑ. The scanned text has
    R itself as a factor where exp(R/ϑ) is needed. On an unbounded set a bound from the first dual point takes its
    place, which is not in the book.
  symbols:
    - "Δ: the objective minus the optimal value, or minus a lower bound on it"
    - "R: here how far F at the start is above its least value"
  why: V cannot fall for ever by way of F, so a steady fall must come from the objective.
  proof: Subtract the two values of V, and use that F is at least its value at the centre.
  scenario: infinity
  method: karmarkar:optimum=6

- id: thm-4.3.1
  title: Karmarkar's step always gains
  book: Theorem 4.3.1
  short: The decrement is never below 1/4, so each damped step lowers V by at least 0.0269.
  statement: >-
    Let the set be bounded and the optimal value known. In homogeneous coordinates, replace ln Δ by its tangent, and
    take the damped Newton step for V along the plane that touches the level set of F. Its decrement is at least 1/4, so
    V falls by at least 1/4 − ln(5/4), and ln(Δ/Δ₀) ≤ (R − 0.0269·i)/ϑ after i steps. The scanned text omits the
    division by ϑ.
  symbols:
    - "V: here F + ϑ ln Δ, Karmarkar's potential"
  why: It was the first interior-point method with a polynomial bound, and it follows no path.
  proof: >-
    On that plane x is the centre of the set, so its Dikin ellipsoid, enlarged 1 + 3ϑ times, reaches the optimum. The
    tangent of ϑ ln Δ falls by ϑ on the way there, so λ ≥ ϑ/(1 + 3ϑ) ≥ 1/4.
  scenario: infinity
  method: karmarkar:optimum=6

- id: sec-4.3.4
  title: The optimum at infinity
  book: §4.3.4
  short: >-
    After the map x ↦ (x − x₀)/Δ, Karmarkar's method moves in Newton's direction for a barrier without a minimum, whose
    decrement is at least 1.
  statement: >-
    The map x ↦ (x − x₀)/Δ(x) keeps lines straight and sends the optimum to infinity. Up to a constant, V becomes a
    self-concordant barrier for the image, which is unbounded. Its decrement λ·√(N/(N + λ²)) is therefore at least 1.
    That formula, and N = ϑ + 1, are not in the book.
  symbols:
    - "N: the order of the potential: ϑ, or ϑ + 1 on an unbounded set"
  why: >-
    It explains the method in one line: run downhill on a barrier that falls for ever in the direction of the optimum.
  proof: A decrement below 1 proves that a minimiser exists (Theorem 2.2.2), and there is none.
  scenario: infinity
  method: karmarkar:optimum=6

- id: sec-4.3.5
  title: Finding a first interior point
  book: §4.3.5
  short: Relax the constraints until a guess is inside, then minimise the relaxation r. It ends when the ellipsoid reaches r = 0.
  statement: >-
    For any guess, shift the slack by r·d, with d chosen so that the guess is central at r = 1. Minimise r by
    Karmarkar's method. If the Dikin ellipsoid meets the plane r = 0, that point is strictly feasible. If the lower
    bound on r becomes positive, no point is feasible; that test is not in the book.
  symbols:
    - "r: here, the share of the relaxation that is left"
    - "V: a potential, which is bounded above by a self-concordant function that agrees with it at x"
  why: The book's methods start from an interior point, and finding one is a problem of the same kind.
  proof: The Dikin ellipsoid lies inside the relaxed set (Theorem 2.1.1), whose slice at r = 0 is the feasible set.
  scenario: diet
  method: long-step

- id: sec-4.3.6
  title: The sliding objective
  book: §4.3.6
  short: >-
    A small decrement proves that the guess of the optimal value is too low, so the guess may be raised until λ is 1/4
    again.
  statement: >-
    Use a lower bound in place of the optimal value. If the decrement is below the threshold, raise the bound until it
    equals the threshold. The new bound is still at most the optimal value, and V has only fallen. The dual point that
    certifies each raise, and thresholds above 1/4, are not in the book.
  symbols:
    - "threshold: the decrement below which the sliding bound is raised"
  why: It frees the method from knowing the answer, and makes Δ a certified gap.
  proof: >-
    If the bound were at or above the optimal value, the image would be unbounded and the decrement at least 1.
  scenario: pentagon
  method: karmarkar

- id: lemma-4.4.1
  title: The projective step always gains
  book: Lemma 4.4.1
  short: While ρ is small the level can be lowered. Once ρ ≥ 0.99, a damped step lowers the dual barrier by 0.3.
  statement: >-
    From the dual point w form y = −F⁺′(w), and project it, in its own norm, on the subspace of the level ℓ. If the
    projection is inside the cone it gives a feasible x below ℓ, and ℓ is lowered until the distance ρ is at least 0.99.
    The step from w against the residual ζ then lowers F⁺ by at least ρ − ln(1 + ρ), which is (4.4.65).
  symbols:
    - "w: the dual point that the projective method moves"
    - "ℓ: the level, a value of the objective that has been beaten"
    - "ρ: the local distance from y to the subspace of the level"
    - "ζ: the residual of the projection, and the direction of the step"
  why: The method needs no feasible start, and takes ratios as easily as linear objectives.
  proof: >-
    A distance below 1 puts the projection inside the Dikin ellipsoid, so it is feasible. Otherwise ρ is the decrement
    of F⁺ along the subspace, and Proposition 2.2.2 applies.
  scenario: ratio
  method: projective

- id: thm-4.4.1
  title: The rate of the projective method
  book: Theorem 4.4.1
  short: Each fall of N in the dual barrier shrinks the bound on the level by the factor e.
  statement: >-
    For a linear objective, let Γ = L·exp(−(total fall in F⁺)/N), where L depends on the start and the solution. Once Γ
    < 1/(1 + γ₂), the level is within γ₂Γ/(1 − Γ) of the optimal value. The two invariants of w that are checked with it
    are not in the book.
  symbols:
    - "Γ: the measure of progress of the projective method"
    - "γ₂: 1 + the error of an interior reference point"
  why: >-
    With one more constant, it is a polynomial bound for generalised linear-fractional problems, which no change of
    variables makes convex.
  proof: >-
    The product of w with any point that beats the level never rises. As F⁺ falls, w grows, so such points must lie
    ever nearer to the boundary of the cone.
  scenario: corner
  method: projective

- id: prop-4.5.1
  title: The potential bounds the gap
  book: Proposition 4.5.1
  short: Whenever the potential V has fallen by γ√ϑ, the bound on the gap has shrunk by the factor e.
  statement: >-
    For strictly feasible pairs, ln(gap/gap₀) ≤ (excess₀ − (V₀ − V))/(γ√ϑ), where the index 0 marks the start.
  symbols:
    - "V: here F(s) + F⁺(z) + (ϑ + γ√ϑ) ln sᵀz, the primal-dual potential"
    - "γ: the weight of the gap against staying central"
    - "excess: how far F(s) + F⁺(z) + ϑ ln sᵀz is above its least value, a distance from the central path"
  why: Any move that lowers V is progress, however far it goes from the path. That is what allows line searches.
  proof: V is the excess plus γ√ϑ ln(gap) plus a constant, and the excess is never negative.
  scenario: corner
  method: primal-dual

- id: prop-4.5.2
  title: Primal step or dual step
  book: Proposition 4.5.2
  short: If λ > δ, a damped step in x lowers V. If not, the same Newton step yields a better z. Either way V falls by Θ.
  statement: >-
    Let Ω > 0, and take the Newton step of t·cᵀx + F for t = (ϑ + γ√ϑ)/sᵀz. If λ > δ, the damped step lowers V by
    at least λ − ln(1 + λ). Otherwise z = (−F′ + F″AΔx)/t is strictly dual feasible, and lowers V by at least Ω.
  symbols:
    - "δ: the decrement below which the dual point moves"
    - "Ω: γ(γ(1 − δ) − δ)/(1 + γ) − δ²/(2(1 − δ)²), the sure gain of a dual step"
    - "Θ: the smaller of Ω and δ − ln(1 + δ), the sure gain of any step"
    - "V: here F(s) + F⁺(z) + (ϑ + γ√ϑ) ln sᵀz, the primal-dual potential"
  why: "There is no bad case: when x cannot be improved much it is near the path, and there a good dual point is at hand."
  proof: >-
    The logarithm lies below its tangent, so V is bounded by t·cᵀx + F and Proposition 2.2.2 applies. For small λ
    the new z is within λ of a multiple of −F′(s), so the excess is small, while the gap has shrunk to about ϑ/t.
  scenario: corner
  method: primal-dual

- id: thm-4.5.1
  title: The rate of potential reduction
  book: Theorem 4.5.1
  short: The gap shrinks by the factor e every γ√ϑ/Θ steps at worst.
  statement: If Ω > 0, then after i steps ln(gap/gap₀) ≤ (excess₀ − Θ·i)/(γ√ϑ).
  symbols:
    - "Θ: the smaller of Ω and δ − ln(1 + δ), the sure gain of any step"
    - "γ: the weight of the gap against staying central"
  why: It is the √ϑ rate of short steps again, for a method that is free to take long ones.
  proof: Add up the falls of Proposition 4.5.2 and put them into Proposition 4.5.1.
  scenario: corner
  method: primal-dual

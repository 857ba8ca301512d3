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

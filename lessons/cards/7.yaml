- id: prop-7.2.1
  title: The Jacobian changes slowly
  book: Proposition 7.2.1
  short: >-
    Within local distance r < 1, the norm changes by at most the factor 1/(1 − r), and the Jacobian by 1/(1 − r)² −
    1.
  statement: >-
    For a strongly self-concordant operator and a step of local length r < 1, the end is in the domain. Lengths
    there are between 1 − r and 1/(1 − r) times those here, and the Jacobian differs by at most 1/(1 − r)² − 1 in
    the local norm.
  symbols:
    - "S: a monotone operator: (S(x) − S(y))ᵀ(x − y) ≥ 0"
    - "Ŝ: the symmetric part of the Jacobian J of S"
    - "r: the length of the step in the symmetric part of the Jacobian"
  why: >-
    It is Theorem 2.1.1 without a function: only the symmetric part makes a norm, yet it controls the whole
    Jacobian.
  proof: >-
    Along the step, the derivative of the Jacobian is bounded by twice the local length. Integrate that inequality.
  scenario: root
  method: operator-newton

- id: thm-7.2.1
  title: Newton for operators
  book: Theorem 7.2.1
  short: If ν < 1, a suitably damped Newton step lowers ν to w*(ν), which is about ν² for small ν.
  statement: >-
    For a strongly self-concordant operator, the Newton step has local length at most ν. If ν < 1, the best step length
    leaves a decrement of at most w*(ν). If ν ≤ 0.1, a root lies within the local distance 5ν. The closed form of w*,
    and the levels 0.1 and 0.02 that follow from it, are not in the book.
  symbols:
    - "S: a monotone operator: (S(x) − S(y))ᵀ(x − y) ≥ 0"
    - "Ŝ: the symmetric part of the Jacobian J of S"
    - "ν: the decrement, the length of B²(tS + F′) in the norm of B²(tŜ + F″)"
    - "w*: (ν/(1 − ν))² up to ν = 2 − √3, and then ν − (1 − ν)²/4"
  why: There is no function to lower, so nothing helps when ν ≥ 1. That is why operators need a path.
  proof: >-
    The skew part of J drops out of eᵀJe, which bounds the step. Proposition 7.2.1 bounds what the linear model
    misses.
  scenario: root
  method: operator-newton

- id: prop-7.3.3
  title: The path nears the solution
  book: Proposition 7.3.3
  short: At the root of tS + F′, no feasible move gains more than ϑ/t against S.
  statement: >-
    If tS(x) + F′(x) = 0, then the weak error of x is at most ε⁺, and ε⁺ ≤ ϑ/t. The certified gap extends this to
    points near the path, and is not in the book.
  symbols:
    - "S: a monotone operator: (S(x) − S(y))ᵀ(x − y) ≥ 0"
    - "ε⁺: the largest S(x)ᵀ(x − y) over feasible y"
    - "weak error: the largest S(y)ᵀ(x − y) over feasible y"
  why: >-
    For a matrix game ε⁺ is the duality gap: what the two players could gain together by changing their minds.
  proof: >-
    On the path S = −F′/t, and F′(x)ᵀ(y − x) ≤ ϑ for every feasible y. Monotonicity gives the first inequality.
  scenario: game
  method: operator-path

- id: prop-7.3.4
  title: Following the roots
  book: Proposition 7.3.4
  short: If ν ≤ λ, a small change in t leaves ν ≤ 5λ, and one full Newton step brings it back under λ.
  statement: >-
    Let S be β-compatible with F, and λ ≤ 0.02. If ν ≤ λ and t changes by at most the share 1.5λ/(λ + B√ϑ), then ν ≤
    5λ, and after a Newton step ν ≤ λ. The walk to the centre is the same, with a constant for S and the tolerance
    λ/3B.
  symbols:
    - "S: a monotone operator: (S(x) − S(y))ᵀ(x − y) ≥ 0"
    - "Ŝ: the symmetric part of the Jacobian J of S"
    - "ν: the decrement, the length of B²(tS + F′) in the norm of B²(tŜ + F″)"
    - "B: 1 + β, where β measures how far S is from affine"
  why: Games and equilibria get the √ϑ law of §3.2, although nothing is being minimised.
  proof: >-
    Changing t adds a multiple of F′, whose length is at most √ϑ. Then Theorem 7.2.1 applies, with 2·(5λ)² ≤ λ.
  scenario: game
  method: operator-path

- id: prop-7.3.5
  title: The weak error near the path
  book: Proposition 7.3.5
  short: Near the path, the weak error is at most 5ν‖S‖ + ϑ/t.
  statement: If S is β-compatible with F, ‖S‖ is finite and ν ≤ 0.1, then the weak error of x is at most 5ν‖S‖ + ϑ/t.
  symbols:
    - "S: a monotone operator: (S(x) − S(y))ᵀ(x − y) ≥ 0"
    - "ν: the decrement, the length of B²(tS + F′) in the norm of B²(tŜ + F″)"
    - "weak error: the largest S(y)ᵀ(x − y) over feasible y"
    - "‖S‖: the largest S(x)ᵀ(y − x) over feasible x and y"
  why: The first term does not shrink as t grows, which is why the book turns to ε*.
  proof: >-
    The path point is within the local distance 5ν. So x mixes it with some feasible point in that proportion, and
    the weak error is convex.
  scenario: game
  method: operator-path

- id: prop-7.3.6
  title: From ε* to ε⁺
  book: Proposition 7.3.6
  short: For a Lipschitz operator, a small ε* forces a small ε⁺.
  statement: If S is monotone and Lipschitz on a bounded set, then ε⁺ ≤ max(2ε*, √(2Ωε*)).
  symbols:
    - "ε⁺: the largest S(x)ᵀ(x − y) over feasible y"
    - "ε*: the same, less ½(y − x)ᵀŜ(y − x)"
    - "Ŝ: the symmetric part of the Jacobian J of S"
    - "Ω: the Lipschitz constant times the squared diameter"
  why: It turns the measure that the method controls into one that has a plain meaning.
  proof: >-
    Go only part of the way to the point that attains ε⁺. The gain is linear in that share and the quadratic term is
    not, so choose the best share.
  scenario: duopoly
  method: operator-path

- id: prop-7.3.7
  title: Accuracy near the path
  book: Proposition 7.3.7
  short: If ν ≤ 0.02, then ε* ≤ 2ϑ/t.
  statement: If S is β-compatible with F on a bounded set and ν ≤ 0.02, then ε* ≤ 2ϑ/t.
  symbols:
    - "S: a monotone operator: (S(x) − S(y))ᵀ(x − y) ≥ 0"
    - "ν: the decrement, the length of B²(tS + F′) in the norm of B²(tŜ + F″)"
    - "ε⁺: the largest S(x)ᵀ(x − y) over feasible y"
    - "ε*: the same, less ½(y − x)ᵀŜ(y − x)"
    - "Ŝ: the symmetric part of the Jacobian J of S"
  why: "This is the rule for stopping: the error falls as fast as t rises."
  proof: >-
    ε* is the error of x for a convex quadratic, whose gradient at x is S. The point x is as near to the path of
    that quadratic.
  scenario: duopoly
  method: operator-path

- id: thm-7.3.1
  title: The cost of an inequality
  book: Theorem 7.3.1
  short: The two stages take about B√ϑ·ln(1/ε) steps.
  statement: >-
    For a Lipschitz, β-compatible operator on a bounded set, the two stages reach the accuracy ε, as ε* measures it, in O(B√ϑ) steps for each factor
    e. The first weight t₀ is at least λ/(2B·max S(x)ᵀ(y − x)), by Remark 7.3.1.
  symbols:
    - "S: a monotone operator: (S(x) − S(y))ᵀ(x − y) ≥ 0"
    - "B: 1 + β, where β measures how far S is from affine"
    - "t₀: the first weight of the main stage"
  why: The bound on t₀ ties the count of steps to how much the operator varies over the set.
  proof: >-
    The Dikin ellipsoid lies in the set, so the dual norm of S is at most its largest product with a feasible move.
    Then add up the steps of Proposition 7.3.4.
  scenario: game
  method: operator-path

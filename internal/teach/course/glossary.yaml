- symbol: "F"
  name: barrier, or function to minimise
  meaning: "A self-concordant function. For a set it is the barrier, which rises to infinity at the boundary: for linear constraints, −Σ ln(slack)."
  lesson: barriers
- symbol: "f"
  name: objective
  meaning: "The function to minimise. For a problem that maximises, it is minus the typed one."
  lesson: central-path
- symbol: "●"
  name: iterate
  meaning: "The method's present point."
  lesson: tour
- symbol: "★"
  name: optimum
  meaning: "The best point, found by a separate accurate solve that the method never sees."
  lesson: tour
- symbol: "s"
  name: slack
  meaning: "The room that a constraint has left; together, s = b − Ax. A point is interior if every slack is strictly inside its cone."
  lesson: tour
- symbol: "F′, F″"
  name: gradient and Hessian
  meaning: "The vector of first derivatives, and the matrix of second derivatives."
  lesson: dikin-ellipsoid
- symbol: "Δx"
  name: Newton step
  meaning: "The move −(F″)⁻¹F′ to the bottom of the quadratic model."
  lesson: newton-fails
- symbol: "‖h‖ₓ"
  name: local length
  meaning: "The length √(hᵀF″(x)h) of a move h, measured by the curvature at x."
  lesson: self-concordance
- symbol: "F‴"
  name: self-concordance
  meaning: "Along every line, the size of the third derivative is at most twice the second to the power 3/2."
  lesson: self-concordance
- symbol: "r"
  name: Dikin ellipsoid
  meaning: "The points within local distance r of x. For r < 1 they are all inside the set."
  lesson: dikin-ellipsoid
- symbol: "λ"
  name: Newton decrement
  meaning: "The local length of the Newton step. It is zero at the minimum, and below 1 the full step is safe."
  lesson: decrement
- symbol: "σ"
  name: step length
  meaning: "The share of the Newton step that is taken: 1/(1 + λ) for a damped step. In Mehrotra's method, the share of μ that it aims at."
  lesson: decrement
- symbol: "λ*"
  name: start of quadratic convergence
  meaning: "The number 2 − √3. Below it, a full step at least halves λ, and about squares it."
  lesson: decrement
- symbol: "λ′"
  name: end of the damped stage
  meaning: "Above this decrement, Newton's method takes damped steps."
  lesson: decrement
- symbol: "λ₊"
  name: next decrement
  meaning: "The decrement after a step."
  lesson: decrement
- symbol: "ϑ"
  name: barrier parameter
  meaning: "A bound on λ² for the barrier alone, at every point. It is 1 for each linear or convex quadratic constraint."
  lesson: barriers
- symbol: "+"
  name: analytic centre
  meaning: "The minimiser of the barrier, where the central path begins."
  lesson: barriers
- symbol: "t"
  name: weight
  meaning: "How much the objective counts against the barrier. In centers and projective, the level that the objective must beat."
  lesson: central-path
- symbol: "Fₜ"
  name: weighted function
  meaning: "The sum t·f + F, which the path-following methods minimise."
  lesson: central-path
- symbol: "x(t), ◇"
  name: central path
  meaning: "The minimiser of Fₜ. Its error is at most ϑ/t."
  lesson: central-path
- symbol: "f*"
  name: optimal value
  meaning: "The least value of f on the set. The error of a point is its f minus f*."
  lesson: central-path
- symbol: "κ"
  name: rate of t
  meaning: "The factor by which t rises."
  lesson: short-steps
- symbol: "λ₃, λ₃′"
  name: levels of the main stage
  meaning: "The decrement is at most λ₃ after t rises, and at most λ₃′ after the Newton step."
  lesson: short-steps
- symbol: "λ₁, λ₂, κ₁"
  name: constants of the preliminary stage
  meaning: "The decrement allowed on the way, the one at which the stage ends, and the factor by which its t falls."
  lesson: getting-started
- symbol: "λ₀"
  name: near the path
  meaning: "The decrement that counts as back on the path."
  lesson: long-steps
- symbol: "R"
  name: height
  meaning: "A bound on how far a function is above its minimum."
  lesson: long-steps
- symbol: "φ"
  name: dual trajectory point
  meaning: "The multipliers of the equations, in dual parallel trajectories."
  lesson: trajectories
- symbol: "z"
  name: dual point, multipliers
  meaning: "One weight for each slack, which adds the constraints up to a bound on the objective. In centers, the weight of the level."
  lesson: duality
- symbol: "sᵀz"
  name: duality gap
  meaning: "The distance between the objective and the bound that z proves. The true error is never larger."
  lesson: duality
- symbol: "F⁺"
  name: dual barrier
  meaning: "The Legendre transform of F at −z, which is a barrier for the dual cone with the same ϑ."
  lesson: duality
- symbol: "V"
  name: potential
  meaning: "A function whose fall forces the gap to close."
  lesson: karmarkar
- symbol: "Δ"
  name: distance from the bound
  meaning: "In Karmarkar's method, how far the objective is from the optimal value or its present bound."
  lesson: karmarkar
- symbol: "N"
  name: order of the potential
  meaning: "The weight of the logarithm of the gap in V."
  lesson: potential-reduction
- symbol: "w, ρ"
  name: projective dual point and distance
  meaning: "The state of the projective method, and the local distance to the nearest point that beats the level."
  lesson: projective
- symbol: "γ"
  name: pressure
  meaning: "How strongly the primal-dual potential rewards a smaller gap: N = ϑ + γ√ϑ."
  lesson: potential-reduction
- symbol: "δ"
  name: dual threshold
  meaning: "The decrement below which the dual point moves instead of x."
  lesson: potential-reduction
- symbol: "Θ, Ω"
  name: sure gains
  meaning: "The least fall of the potential in any step, and in a dual step."
  lesson: potential-reduction
- symbol: "μ"
  name: mean product
  meaning: "The mean of slack times multiplier, which is 1/t on the central path."
  lesson: solvers
- symbol: "†"
  name: in hindsight
  meaning: "Marks a check that needs the solution, which the method itself does not know."
  lesson: central-path
- symbol: "≈"
  name: rounding
  meaning: "Marks a check whose two sides are closer than float64 can tell apart."
  lesson: decrement
- symbol: "D³F"
  name: third derivative
  meaning: "How fast the curvature of F changes along a direction h."
  lesson: calculus
- symbol: "Ψ"
  name: volumetric barrier
  meaning: "The logarithm of the determinant of the Hessian of the logarithmic barrier."
  lesson: volumetric
- symbol: "F*"
  name: Legendre transform
  meaning: "The largest value of sᵀx − F(x), as a function of s. Its gradient undoes that of F."
  lesson: duality
- symbol: "S"
  name: monotone operator
  meaning: "A field of vectors with (S(a) − S(b))ᵀ(a − b) ≥ 0. The gradient of a convex function is one."
  lesson: operators
- symbol: "ν"
  name: decrement of an operator
  meaning: "1 + β times the length of tS + F′, in the dual norm of the symmetric part of its Jacobian. The charts call it λ."
  lesson: operators
- symbol: "ε⁺"
  name: strong error
  meaning: "The most that a feasible move gains against S. It is the gap of a variational inequality."
  lesson: equilibria
- symbol: "β"
  name: compatibility constant
  meaning: "How far an operator is from affine, measured against the barrier. The steps grow like 1 + β."
  lesson: equilibria
- symbol: "dᵢ"
  name: weight
  meaning: "1/(t·sᵢ²), the share of a linear constraint with slack sᵢ in the Hessian."
  lesson: lazy-weights
- symbol: "Q"
  name: stale inverse
  meaning: "The inverse Hessian, up to t, at stored weights that may be off by the factor ρ."
  lesson: lazy-weights

- id: prop-6.5.1
  title: A first shape
  book: Propositions 6.5.1 and 6.5.2
  short: Fit the shape about a fixed centre. What is then left of the gradient is a tilt in the centre alone.
  statement: >-
    If the shape has decrement at most 0.01 for its own barrier, then that of 2V + Φ in the shape alone is at most 0.07.
    The tilt φ that cancels the rest of the gradient involves only the centre, and its length is at most 0.07 + √(2n +
    2m). The book gives only the order of that length.
  symbols:
    - "Λ: the frame; the ellipsoid is the image of the unit ball under Λ, about its centre u"
    - "V: −ln det B, which falls as the ellipsoid grows"
    - "Φ: the barrier of the ellipsoids that fit, −Σ ln((bᵢ − aᵢᵀu)² − ‖BΛᵀaᵢ‖²)"
    - "φ: the tilt"
    - "n, m: the dimension, and the number of sides"
  why: A tilt in the centre alone means the same in every frame, so the frame may change at every step.
  proof: >-
    With C = B², and the centre fixed, each side is a linear constraint on C. Near their minimisers the two barriers
    agree up to second order.
  scenario: steiner
  method: inscribed-ellipsoid

- id: prop-6.5.3
  title: Sliding to the middle
  book: Proposition 6.5.3
  short: Remove the tilt slowly. One Newton step, taken in the frame of the ellipsoid, keeps up.
  statement: >-
    Let t fall from 1 by the factor exp(−μ) a step, with μ = 0.05/(1 + √(2n + 2m)). The decrement of t·φᵀu + 2V + Φ
    is at most 0.1 before each Newton step, 0.013 after it, and 0.07 at the next t.
  symbols:
    - "Λ: the frame; the ellipsoid is the image of the unit ball under Λ, about its centre u"
    - "V: −ln det B, which falls as the ellipsoid grows"
    - "Φ: the barrier of the ellipsoids that fit, −Σ ln((bᵢ − aᵢᵀu)² − ‖BΛᵀaᵢ‖²)"
    - "φ: the tilt, a linear function of the centre"
  why: >-
    In its own frame the ellipsoid is the unit ball, so all derivatives are taken at B = I, where they are cheap.
  proof: >-
    This is the preliminary stage of §3.2. A change of frame is not affine, but for a small step it moves the
    decrement only a little.
  scenario: steiner
  method: inscribed-ellipsoid

- id: prop-6.5.4
  title: Inflating the ellipsoid
  book: Proposition 6.5.4
  short: >-
    Raise the weight of the volume slowly. One Newton step keeps up, and the volume nears its maximum like 1/t.
  statement: >-
    Let t rise from 1 by the factor exp(μ) a step, with μ = 0.05/(1 + 2√ϑ) and ϑ = n + 2m. The decrement of (t + 1)V
    + Φ is at most 0.1 before each Newton step and 0.013 after it. The logarithm of the volume is within O(m/t) of
    its maximum; the constant in 2ϑ/t is not in the book.
  symbols:
    - "Λ: the frame; the ellipsoid is the image of the unit ball under Λ, about its centre u"
    - "V: −ln det B, which falls as the ellipsoid grows"
    - "Φ: the barrier of the ellipsoids that fit, −Σ ln((bᵢ − aᵢᵀu)² − ‖BΛᵀaᵢ‖²)"
    - "n, m: the dimension, and the number of sides"
  why: The largest inscribed ellipsoid takes about √m·ln(1/ε) steps (Theorem 6.5.1), as a linear program would.
  proof: V is compatible with the barrier V + Φ, so the argument of Proposition 3.2.4 applies in each frame.
  scenario: steiner
  method: inscribed-ellipsoid

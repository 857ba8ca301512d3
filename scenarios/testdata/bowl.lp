\ The problem of bowl.qps.
Minimize
 cost: - 4 x + [ 2 x^2 + 2 x * y
   + 4 y ^ 2 ] / 2
Subject To
 cap: x + y <= 1.0
Bounds
 y free
End

// Package algorithms runs the interior-point methods of Nesterov and
// Nemirovskii's Interior-Point Polynomial Algorithms in Convex Programming
// (SIAM, 1994) one step at a time.
//
// A [Run] of a [Method] on a [Problem] is a lazy sequence of immutable [Step]
// records that ends in an [Outcome]. Each step carries [Check]s: the
// inequalities that the book promises, with that step's numbers on both sides.
//
// Section, theorem and equation numbers in this package are the book's. The
// code writes every problem as
//
//	minimise f(u) = cᵀu + ½‖Lu‖²   subject to   s = b − Au in the set of a barrier F,
//
// with g and H for the gradient and Hessian of u ↦ F(b − Au), and F_t for t·f + F.
//
// A method's own file holds its declaration and its loop. The file beside it that ends in
// _checks holds its judge, which turns the plain facts of a step into a checked record,
// and has no way to reach the loop or the runner.
package algorithms

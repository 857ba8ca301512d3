package selfdual

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/dikin/dikin/barriers"
	"github.com/dikin/dikin/internal/linalg"
)

// Point is the iterate divided by τ, in the units of the original problem, and
// how near it is to each kind of answer.
type Point struct {
	X, Z      []float64
	Objective float64
	// Gap is the largest of sᵀz, the difference of the two objectives, and what
	// the primal residual and the cones' rounding are worth at the prices z.
	Gap float64
	// Violation is the worst residual of a primal or dual equation, relative
	// to the terms of that equation.
	Violation float64
	// Infeasibility is ‖Aᵀz‖/(−bᵀz): when it vanishes, Z proves that no point
	// is feasible. Unboundedness is the same for X as an improving ray.
	Infeasibility, Unboundedness float64
	// Receding reports that a run is still moving off to infinity, as it does
	// near its end only with curved cones and no attained optimum.
	Receding bool
	// Steps is how many steps of a run led here.
	Steps int32
}

// Feasible reports whether both sets of equations hold to within tolerance.
func (p Point) Feasible() bool { return p.Violation <= feasible }

// judge measures an iterate on the original data.
type judge struct {
	// A residual counts against the floor where all its terms are small.
	rowFloor, columnFloor []float64
	s, rz, rowSize        []float64
	px, rx, columnSize    []float64
}

func newJudge(p *Problem) judge {
	n, m := len(p.C), len(p.B)
	j := judge{
		rowFloor: make([]float64, m), s: make([]float64, m), rz: make([]float64, m), rowSize: make([]float64, m),
		columnFloor: make([]float64, n), px: make([]float64, n), rx: make([]float64, n), columnSize: make([]float64, n),
	}
	p.largestEntries(j.rowFloor, j.columnFloor)
	for _, floors := range [][]float64{j.rowFloor, j.columnFloor} {
		for i, floor := range floors {
			if floor == 0 || floor > 1 {
				floors[i] = 1
			}
		}
	}
	if size := max(linalg.MaxAbs(p.C), linalg.MaxAbs(p.P.Value)); size > 0 && size < 1 {
		floats.Scale(size, j.columnFloor)
	}
	return j
}

// Point measures the present iterate.
func (s *Solver) Point() Point {
	p, j, u, v := s.original, s.judge, s.units, s.now
	x, z := linalg.Scaled(u.primal/v.tau, v.x), linalg.Scaled(u.dual/v.tau, v.z)
	floats.Mul(x, u.column)
	floats.Mul(z, u.row)
	floats.Div(floats.ScaleTo(j.s, u.primal/v.tau, v.s), u.row)

	clear(j.px)
	p.P.AddTimes(j.px, 1, x)
	floats.AddTo(j.rx, j.px, p.C)
	p.A.AddTransposeTimes(j.rx, 1, z)
	floats.SubTo(j.rz, j.s, p.B)
	p.A.AddTimes(j.rz, 1, x)
	for i := range j.rowSize {
		j.rowSize[i] = j.rowFloor[i] + math.Abs(p.B[i])
	}
	for i := range j.columnSize {
		j.columnSize[i] = j.columnFloor[i] + math.Abs(p.C[i]) + math.Abs(j.px[i])
	}
	p.A.AddMagnitudes(j.rowSize, x, j.columnSize, z)
	violation := max(worstRatio(j.rx, j.columnSize), worstRatio(j.rz[:p.linearRows()], j.rowSize))
	p.eachCone(func(_ barriers.Cone, first, end int) {
		violation = max(violation, linalg.MaxAbs(j.rz[first:end])/linalg.MaxAbs(j.rowSize[first:end]))
	})

	rounding := 0.0
	for i := p.linearRows(); i < len(z); i++ {
		rounding += linalg.Epsilon / 4 * math.Abs(z[i]) * (j.rowSize[i] - j.rowFloor[i])
	}
	cx, xPx := linalg.Dot(p.C, x), linalg.Dot(x, j.px)
	point := Point{
		X: x, Z: z, Objective: p.Offset + cx + xPx/2, Violation: violation,
		Gap: max(linalg.Dot(j.s, z), math.Abs(cx+xPx+linalg.Dot(p.B, z)), math.Abs(linalg.Dot(j.rz, z))+rounding),
	}
	point.Infeasibility, point.Unboundedness = s.certificates()
	return point
}

func worstRatio(residuals, sizes []float64) float64 {
	worst := 0.0
	for i, r := range residuals {
		worst = max(worst, math.Abs(r)/sizes[i])
	}
	return worst
}

// certificates works in the solver's own units, where b and c have size near 1.
func (s *Solver) certificates() (infeasibility, unboundedness float64) {
	v, j := s.now, s.judge
	infeasibility, unboundedness = math.Inf(1), math.Inf(1)
	// Along a curved boundary a gain of ε costs only ε², so a faint one proves nothing.
	faint := 0.0
	if s.Cones != nil {
		faint = 1e-6
	}
	if v.tau > v.kappa {
		return infeasibility, unboundedness
	}
	if gain := -linalg.Dot(s.B, v.z); gain > faint*linalg.MaxAbs(v.z) {
		clear(j.rx)
		s.A.AddTransposeTimes(j.rx, 1, v.z)
		infeasibility = linalg.MaxAbs(j.rx) / gain
	}
	if gain := -linalg.Dot(s.C, v.x); gain > faint*linalg.MaxAbs(v.x) {
		copy(j.rz, v.s)
		s.A.AddTimes(j.rz, 1, v.x)
		unboundedness = max(linalg.MaxAbs(j.rz), linalg.MaxAbs(s.px)) / gain
	}
	return infeasibility, unboundedness
}

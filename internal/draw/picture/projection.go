package picture

import "github.com/dikin/dikin/algorithms"

// projection is a linear map from the variables to a plane: that of a pair of them, or the one a solid is seen on.
type projection func(x []float64) point

func (project projection) all(xs [][]float64) []point {
	points := make([]point, len(xs))
	for i, x := range xs {
		points[i] = project(x)
	}
	return points
}

func (project projection) positions(steps []*algorithms.Step) []point {
	points := make([]point, len(steps))
	for i, step := range steps {
		points[i] = project(step.X)
	}
	return points
}

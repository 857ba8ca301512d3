package barriers

// named is a barrier that is built from others by the rules, but that the book treats in
// its own right, often with a lower ϑ than the rules would give.
type named struct {
	Barrier
	name  constructionName
	theta float64
	// parts are the barriers that its derivation rests on, where it lists them itself.
	parts []Barrier
}

type constructionName int

const (
	conicHull constructionName = iota
	projectiveImage
	conjugateEpigraph
	minkowskiSum
	nonlinearPreimage
	quadraticFractional
	fractions
	matrixFraction
	matrixNorm
	squaredMatrixNorm
	underLogDet
	safeVolumetric
	hybridVolumetric
)

// withName keeps the ϑ of the construction.
func withName(name constructionName, f Barrier, parts ...Barrier) Barrier {
	return named{Barrier: f, name: name, theta: f.Theta(), parts: parts}
}

// withTheta is for a construction whose ϑ is proved in another way.
func withTheta(name constructionName, f Barrier, theta int) Barrier {
	return named{Barrier: f, name: name, theta: float64(theta)}
}

func (n named) Theta() float64 { return n.theta }

func (n named) near(x []float64) Barrier {
	n.Barrier = Near(n.Barrier, x)
	return n
}

package scout_test

import (
	"testing"

	"github.com/dikin/dikin/algorithms/internal/model"
	"github.com/dikin/dikin/algorithms/internal/numtest"
	"github.com/dikin/dikin/algorithms/internal/plane"
	"github.com/dikin/dikin/algorithms/internal/scout"
	"github.com/dikin/dikin/internal/math/linalg"
)

func look(t *testing.T, p *model.Problem, start ...float64) scout.Sighting {
	return scout.Look(t.Context(), plane.New(p), model.Cones, start, 1e-6)
}

func TestTheScoutSeesAnOptimumNearOrFar(t *testing.T) {
	far := numtest.Problem([]float64{-1}, numtest.Row(-1, 1e9))
	bowl := numtest.WithSquares(numtest.Problem([]float64{-600, 4}), 1, 1)
	numtest.Vector(t, "pentagon", look(t, numtest.Pentagon(), 1, 1).X, 2, 2)
	numtest.Within(t, "disc", 1e-6, look(t, numtest.Disc(3, 4), 0, 0).X, -0.6, -0.8)
	numtest.Vector(t, "far end of a half-line", look(t, far, 0).X, 1e9)
	numtest.Within(t, "bowl", 1e-6, look(t, bowl, 0, 0).X, 300, -2)
	numtest.Within(t, "constant objective", 0.1, look(t, numtest.Cube(0), 0.1).X, 0)
}

func TestFaintSlopesAreFollowed(t *testing.T) {
	numtest.Within(t, "beside a steep one", 0.01, look(t, numtest.Cube(1e5, 1e-6), 0, 0).X, -1, -1)
	numtest.Within(t, "by itself", 1e-9, look(t, numtest.Cube(1e-20), 0).X, -1)
}

func TestTheScoutSeesNothingWhereItCannotLook(t *testing.T) {
	for name, found := range map[string]scout.Sighting{
		"unbounded":     look(t, numtest.Problem([]float64{-1}, numtest.Row(1, 0)), 1),
		"free fall":     look(t, numtest.Problem([]float64{1}), 0),
		"start outside": look(t, numtest.Cube(1), 2),
		"too large":     look(t, numtest.Cube(make([]float64, 201)...), make([]float64, 201)...),
	} {
		if found.X != nil {
			t.Errorf("%s: saw %v", name, found.X)
		}
	}
}

// At an optimum the constraints pull as hard as the objective, which doubles its terms.
func TestResolutionCountsTheObjectiveAndThePullOfEachConstraint(t *testing.T) {
	inEpsilon := func(found scout.Sighting) []float64 { return []float64{found.Resolution / linalg.Epsilon} }
	numtest.Within(t, "pentagon", 0.1, inEpsilon(look(t, numtest.Pentagon(), 1, 1)), 2*(2+4))
	numtest.Within(t, "disc", 0.1, inEpsilon(look(t, numtest.Disc(3, 4), 0, 0)), 2*(1.8+3.2))
	// The sides y ≥ ±(x − 50) pull against each other with the multiplier 1/2 each.
	wedge := numtest.Problem([]float64{0, 1}, numtest.Row(-1, 1, 50), numtest.Row(1, 1, -50))
	numtest.Within(t, "wedge", 0.1, inEpsilon(look(t, wedge, 50, 1)), 50)
}

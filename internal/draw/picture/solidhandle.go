package picture

import (
	"errors"
	"math"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/internal/draw/solid"
)

// Handle moves the start and turns the objective as a picture shows them. A [Sheet] is that of its plane.
type Handle interface {
	// Placed returns the start moved to a point that [Picture.Locate] gave.
	Placed(p *algorithms.Problem, at point) []float64
	// Nudged returns the start moved a little.
	Nudged(p *algorithms.Problem, way point) []float64
	// Facing returns the costs, in the user's sense, that improve towards a direction.
	Facing(p *algorithms.Problem, direction point) ([]float64, error)
	// Turned returns the costs turned anticlockwise, to the nearest multiple of the angle.
	Turned(p *algorithms.Problem, angle float64) ([]float64, error)
}

// Handle returns that of the picture in a view.
func (s *Sheet) Handle(view View) Handle {
	if !s.Solid {
		return s
	}
	return &solidHandle{sheet: s, axes: s.axes(), eye: s.wholeLens(view.Turn), size: 2 * s.wholeBall().Radius}
}

// StartInSolid returns what [Picture.Locate] gives at the run's first iterate.
func (s *Sheet) StartInSolid(turn solid.Turn) point {
	eye := s.wholeLens(turn)
	return eye.Image(s.axes().vec(s.Run.Steps[0].X))
}

// solidHandle works parallel to the screen, and changes nothing along the line of sight.
// Turning the solid first lets it reach any start and any objective.
type solidHandle struct {
	sheet *Sheet
	axes  axisOrder
	eye   solid.Lens
	// size is the width of the whole picture.
	size float64
}

func (h *solidHandle) start(p *algorithms.Problem) solid.Vec { return h.axes.vec(h.sheet.startOf(p)) }

func (h *solidHandle) Placed(p *algorithms.Problem, at point) []float64 {
	from := h.start(p)
	to := from.Plus(h.eye.Across(at.Minus(h.eye.Image(from))))
	for axis, factor := range h.eye.Stretch.Factors {
		to[axis] = rounded(to[axis], h.size/factor)
	}
	return p.Project(h.axes.values(to))
}

func (h *solidHandle) Nudged(p *algorithms.Problem, way point) []float64 {
	// It takes so many nudges to cross the whole picture. They are shorter near the boundary.
	const nudgesAcross, mostHalvings = 50, 3
	from, length := h.eye.Image(h.start(p)), h.size/nudgesAcross
	for halvings := 0; ; halvings++ {
		x := h.Placed(p, from.Plus(way.Times(length)))
		if halvings == mostHalvings || p.CheckStart(x) == nil {
			return x
		}
		length /= 2
	}
}

func (h *solidHandle) Facing(p *algorithms.Problem, direction point) ([]float64, error) {
	// A slope below this share of the costs cannot be seen to turn.
	const unseen = 1e-3
	if err := checkTurnable(p); err != nil {
		return nil, err
	}
	if !(direction.Length() > 0) {
		return nil, errors.New("drag away from the middle of the picture to turn the objective")
	}
	costs := h.axes.vec(denseCosts(p))
	steepness, length := h.eye.Slope(costs).Length(), h.eye.Stretch.Inverse().Of(costs).Length()
	if length == 0 {
		steepness, length = 1, 1
	}
	if steepness < unseen*length {
		return nil, errors.New("the objective points along the line of sight; turn the solid first")
	}
	costs = h.eye.WithSlope(costs, direction.Times(-steepness/direction.Length()))
	if p.Objective.Maximize {
		costs = costs.Times(-1)
	}
	for axis, factor := range h.eye.Stretch.Factors {
		costs[axis] = rounded(costs[axis], length*factor)
	}
	return h.axes.values(costs), nil
}

func (h *solidHandle) Turned(p *algorithms.Problem, angle float64) ([]float64, error) {
	if err := checkTurnable(p); err != nil {
		return nil, err
	}
	uphill := h.eye.Slope(h.axes.vec(denseCosts(p)))
	multiple := math.Round(math.Atan2(-uphill.Y, -uphill.X) / angle)
	sin, cos := math.Sincos(angle * (multiple + 1))
	return h.Facing(p, point{X: cos, Y: sin})
}

package picture

import (
	"math"

	"github.com/dikin/dikin/internal/draw/figure"
)

type point = figure.Point

// nowhere stands for a point that does not exist. No window contains it.
var nowhere = point{X: math.NaN()}

// square is the shape to which a rectangle is fitted to make it a square.
var square = figure.Size{Width: 1, Height: 1}

// inner returns the inner product of two vectors.
func inner(a, b point) float64 { return a.X*b.X + a.Y*b.Y }

// halfPlane is the set normal·p + constant ≥ 0.
type halfPlane struct {
	normal   point
	constant float64
}

// halfPlaneThrough returns the half-plane whose edge passes through a point.
func halfPlaneThrough(p, normal point) halfPlane { return halfPlane{normal, -inner(normal, p)} }

func (h halfPlane) at(p point) float64 { return inner(h.normal, p) + h.constant }

func (h halfPlane) opposite() halfPlane { return halfPlane{h.normal.Times(-1), -h.constant} }

// foot returns the point of the edge that is nearest to the origin.
func (h halfPlane) foot() point { return h.normal.Times(-h.constant / inner(h.normal, h.normal)) }

// chord returns the part of the edge that is inside a window, or nil.
func (h halfPlane) chord(window figure.Rect) []point {
	const owner = 0
	part := polygonOf(window.Corners(), unowned).cut(h, owner)
	for i, c := range part {
		if c.owner == owner {
			return part.edge(i)
		}
	}
	return nil
}

// compass returns the arrow that is nearest to a direction.
func compass(way point) string {
	arrows := [...]string{"→", "↗", "↑", "↖", "←", "↙", "↓", "↘"}
	eighths := math.Round(math.Atan2(way.Y, way.X) / (math.Pi / 4))
	return arrows[int(eighths+8)%8]
}

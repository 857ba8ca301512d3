package solid

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// The usual turn, in degrees. It shows three faces of a cube, and no two of its edges in line.
const usualYaw, usualPitch = -70, 15

// Turn is the side from which a solid is seen. The zero Turn is the usual one.
//
// With a yaw and a pitch of 0 the first axis points right, the second away and the third up. The yaw
// turns the solid about the third axis, anticlockwise from above. The pitch tips its top towards the eye.
type Turn struct {
	// These count hundredths of a degree from the usual turn, so that turning back is exact.
	yaw, pitch int
}

const perDegree = 100

// TurnOf returns the turn with two angles in degrees. The pitch stops at the view from above or below.
func TurnOf(yaw, pitch float64) Turn {
	yaw = math.Remainder(yaw-usualYaw, 360)
	pitch = max(-90, min(pitch, 90)) - usualPitch
	return Turn{int(math.Round(yaw * perDegree)), int(math.Round(pitch * perDegree))}
}

// ParseTurn reads a yaw and a pitch in degrees, as in "30,20".
func ParseTurn(text string) (Turn, error) {
	first, second, _ := strings.Cut(text, ",")
	yaw, isYaw := parseAngle(first)
	pitch, isPitch := parseAngle(second)
	if !isYaw || !isPitch {
		return Turn{}, fmt.Errorf("a turn is a yaw and a pitch in degrees, such as 30,20, not %q", text)
	}
	if math.Abs(pitch) > 90 {
		return Turn{}, fmt.Errorf("the pitch of a turn goes from -90 to 90 degrees, not to %v", pitch)
	}
	return TurnOf(yaw, pitch), nil
}

func parseAngle(text string) (degrees float64, isAngle bool) {
	degrees, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	return degrees, err == nil && math.Abs(degrees) <= math.MaxFloat64
}

// Angles returns the yaw, from −180 to 180, and the pitch, in degrees.
func (t Turn) Angles() (yaw, pitch float64) {
	hundredths := math.Remainder(float64(t.yaw+usualYaw*perDegree), 360*perDegree)
	// Adding 0 turns −0 into 0.
	return hundredths/perDegree + 0, float64(t.pitch+usualPitch*perDegree) / perDegree
}

// String is what [ParseTurn] reads.
func (t Turn) String() string {
	yaw, pitch := t.Angles()
	return fmt.Sprintf("%v,%v", yaw, pitch)
}

// By turns further. The front of the solid moves right with the yaw, and down with the pitch.
func (t Turn) By(yaw, pitch float64) Turn {
	oldYaw, oldPitch := t.Angles()
	return TurnOf(oldYaw+yaw, oldPitch+pitch)
}

// directions returns the unit vectors that point right, up and at the eye, which are right-handed.
func (t Turn) directions() (right, up, eye Vec) {
	yaw, pitch := t.Angles()
	sinYaw, cosYaw := math.Sincos(yaw * math.Pi / 180)
	sinPitch, cosPitch := math.Sincos(pitch * math.Pi / 180)
	right = Vec{cosYaw, -sinYaw, 0}
	up = Vec{sinPitch * sinYaw, sinPitch * cosYaw, cosPitch}
	return right, up, right.Cross(up)
}

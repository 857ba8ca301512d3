package viewer

import (
	"github.com/dikin/dikin/internal/draw/figure"
	"github.com/dikin/dikin/internal/draw/picture"
	"github.com/dikin/dikin/tui/internal/ui"
)

// ZoomKeys binds the keys that magnify a view.
func ZoomKeys(view *picture.View) ui.Binding {
	return ui.Binding{
		Keys: "- + _ =", Shown: "+ -", Hint: "zoom", Help: "zoom in or out",
		Do: ui.SignedEffect(func(sign int) { zoom(view, sign) }),
	}
}

func zoom(view *picture.View, sign int) {
	view.Zoom = max(picture.LeastZoom, min(view.Zoom+sign, picture.MostZoom))
}

// TurnKeys binds the keys that turn a solid.
func TurnKeys(view *picture.View) []ui.Binding {
	const degrees = 10
	return []ui.Binding{
		{
			Keys: "{ } ctrl+left ctrl+right", Shown: "{ }", Hint: "rotate",
			Help: "turn the solid left or right (also ctrl with ←→, or drag it)",
			Do:   ui.SignedEffect(func(sign int) { view.Turn = view.Turn.By(float64(sign*degrees), 0) }),
		},
		{
			Keys: "( ) ctrl+up ctrl+down", Shown: "( )", Hint: "tilt",
			Help: "tilt the solid up or down (also ctrl with ↑↓)",
			Do:   ui.SignedEffect(func(sign int) { view.Turn = view.Turn.By(0, float64(sign*degrees)) }),
		},
	}
}

var cameraMeanings = [...]string{
	picture.Follow:     "follows the run",
	picture.Whole:      "the whole set",
	picture.Frame:      "the iterate's own frame, where its ellipse is a circle",
	picture.Projective: "projective, with the optimum sent to infinity",
	picture.Solid:      "follows the run",
}

// TellCamera says what a camera shows.
func TellCamera(host ui.Host, camera picture.Camera) {
	host.Tell(figure.Accent, "Camera: "+cameraMeanings[camera])
}

var cameraAfter = [...]picture.Camera{
	picture.Follow:     picture.Whole,
	picture.Solid:      picture.Whole,
	picture.Whole:      picture.Frame,
	picture.Frame:      picture.Projective,
	picture.Projective: picture.Follow,
}

// nextCamera first undoes any zoom, and only then moves on.
func (v *Viewer) nextCamera() {
	if v.view.Zoom == 0 {
		v.view.Camera = cameraAfter[v.view.Camera]
	}
	v.view.Zoom = 0
	hasHorizon := v.sheet != nil && v.sheet.HasHorizon()
	if v.view.Camera == picture.Projective && !hasHorizon {
		v.view.Camera = picture.Follow
	}
	TellCamera(v.host, v.view.Camera)
}

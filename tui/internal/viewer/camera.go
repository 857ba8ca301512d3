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

var cameraMeanings = [...]string{
	picture.Follow:     "follows the run",
	picture.Whole:      "the whole set",
	picture.Frame:      "the iterate's own frame, where its ellipse is a circle",
	picture.Projective: "projective, with the optimum sent to infinity",
}

// TellCamera says what a camera shows.
func TellCamera(host ui.Host, camera picture.Camera) {
	host.Tell(figure.Accent, "Camera: "+cameraMeanings[camera])
}

// nextCamera first undoes any zoom, and only then moves on.
func (v *Viewer) nextCamera() {
	if v.view.Zoom == 0 {
		v.view.Camera = picture.Camera(ui.Cycle(int(v.view.Camera), 1, len(picture.Cameras)))
	}
	v.view.Zoom = 0
	hasHorizon := v.sheet != nil && v.sheet.HasHorizon()
	if v.view.Camera == picture.Projective && !hasHorizon {
		v.view.Camera = picture.Follow
	}
	TellCamera(v.host, v.view.Camera)
}

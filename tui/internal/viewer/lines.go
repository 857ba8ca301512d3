package viewer

import "github.com/dikin/dikin/internal/draw/picture"

// lines is the viewer's place in the algorithm.
type lines struct{}

// pictured is the moment that the pictures show.
func (v *Viewer) pictured() picture.Moment { return v.moment }

// forgetLines leaves the step that is being worked through.
func (v *Viewer) forgetLines() {}

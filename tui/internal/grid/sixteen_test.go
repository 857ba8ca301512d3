package grid

import (
	"testing"

	"github.com/charmbracelet/colorprofile"

	"github.com/dikin/dikin/internal/draw/figure"
)

func TestInksThatStandSideBySideStayApartInFewColours(t *testing.T) {
	const run = figure.FirstRun
	groups := map[string][]figure.Ink{
		"text": {figure.Plain, figure.Quiet, figure.Faint, figure.Accent, figure.Good, figure.Warning, figure.Bad},
		"a picture": {
			figure.Faint, figure.Boundary, figure.Level, figure.Path, figure.Trail,
			figure.Ellipse, figure.Direction, figure.Bound, figure.Optimum,
		},
		"a comparison": {figure.Faint, figure.Level, figure.Path, run, run + 1, run + 2, run + 3, run + 4, run + 5},
	}
	for name, palette := range map[string]*figure.Palette{"dark": &figure.Dark, "light": &figure.Light, "projector": &figure.Projector} {
		for _, profile := range []colorprofile.Profile{colorprofile.ANSI, colorprofile.ANSI256} {
			theme := Theme{Palette: palette, Profile: profile, Opaque: true}
			for group, inks := range groups {
				owners := map[string]figure.Ink{theme.escape(In(figure.Paper)): figure.Paper}
				for _, ink := range inks {
					code := theme.escape(In(ink))
					if other, isTaken := owners[code]; isTaken {
						t.Errorf("%s, %v, in %s: inks %d and %d are both %q", name, profile, group, other, ink, code)
					}
					owners[code] = ink
				}
			}
		}
	}
}

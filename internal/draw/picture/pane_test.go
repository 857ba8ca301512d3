package picture

import (
	"strings"
	"testing"
)

func TestPanesHaveTheNamesThatUsersType(t *testing.T) {
	names := PaneNames([]Pane{OverviewPane, PicturePane, TheoremPane, ChartsPane, DualPane, PanelsPane})
	expectText(t, strings.Join(names, " "), "overview picture theorem charts dual panels")
}

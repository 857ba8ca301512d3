package help

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dikin/dikin/tui/internal/ui"
	"github.com/dikin/dikin/tui/internal/uitest"
)

func TestOnlyTheFirstBindingWithHelpIsListedUnderALabel(t *testing.T) {
	h := uitest.NewHost(t)
	Open(h, []ui.Binding{
		{Keys: "a"}, {Keys: "a", Help: "first"}, {Keys: "b", Shown: "a", Help: "second"}, {Keys: "enter", Help: "third"},
	})
	h.Hides("second").Frame().ShowsAt("a      first", 2, 1).ShowsAt("enter  third", 2, 2)
	h.Keys("?").Shows(uitest.Nothing)
}

func TestASecondColumnIsUsedOnlyWhereItSparesScrolling(t *testing.T) {
	var bindings []ui.Binding
	for i := range 21 {
		bindings = append(bindings, ui.Binding{Keys: fmt.Sprint(10 + i), Help: "does it"})
	}
	h := uitest.NewHost(t)
	Open(h, bindings)
	h.Resize(116, 24).Frame().ShowsAt("30  does", 2, 21)
	h.Resize(116, 14).Frame().ShowsAt("20  does", 2, 11).ShowsAt("21  does", 58, 1)
	h.Resize(116, 13).Shows("12 more lines").Resize(115, 14).Shows("11 more lines").Keys("down").Hides("10  does")
}

func TestALongHelpWrapsShortOfTheNextColumn(t *testing.T) {
	h := uitest.NewHost(t)
	Open(h, []ui.Binding{{Keys: "a", Help: strings.Repeat("x", 49) + " end"}})
	h.Resize(116, 24).Frame().ShowsAt("end", 5, 2)
}

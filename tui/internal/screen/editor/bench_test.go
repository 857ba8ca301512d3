package editor

import (
	"fmt"
	"strings"
	"testing"

	"github.com/dikin/dikin/tui/internal/uitest"
	"github.com/dikin/dikin/tui/internal/viewer"
)

// BenchmarkTypingInTheLongestText times a key up to the finished frame. The compilation is left to wait.
func BenchmarkTypingInTheLongestText(b *testing.B) {
	var text strings.Builder
	text.WriteString("max x + y\n")
	for i := range 4990 {
		fmt.Fprintf(&text, "%.9f x + %.9f y <= 1\n", float64(i)/4990, 1-float64(i)/4990)
	}
	h := uitest.NewHost(b).Slowly()
	s := uitest.Scenario(b, text.String())
	v := viewer.New(b.Context(), h, viewer.Options{})
	h.Run(v.Start(s, s.Method, viewer.AtStep(0)))
	Open(h, v, NewDraft(s))
	for b.Loop() {
		h.Keys("#")
	}
}

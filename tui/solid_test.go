package tui

import (
	"strings"
	"testing"
)

// turns go round at three pitches, which makes more views than a sheet remembers.
var turns = strings.Fields(strings.Repeat(strings.Repeat("} ", 36)+") ", 3) + "( ( (")

func BenchmarkSolid(b *testing.B) {
	for _, name := range []string{"klee-minty", "ice-cream", "elliptope"} {
		p := exploring(b, name, "", 30).sized(120, 36)
		b.Run(name+"/turn", func(b *testing.B) { alternate(b, p, turns...) })
		b.Run(name+"/step", func(b *testing.B) { alternate(b, p, "right", "left") })
	}
	b.Run("six runs/turn", func(b *testing.B) {
		alternate(b, comparing(b, "elliptope", sixMethods).sized(120, 36).after("L tab"), turns...)
	})
}

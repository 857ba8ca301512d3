package grid

import (
	"github.com/charmbracelet/x/ansi"

	"github.com/dikin/dikin/internal/draw/figure"
)

// sixteen gives each ink up to the paper one of a terminal's basic colours. They are chosen by hand, because the
// nearest would be the same for inks that stand side by side.
type sixteen [figure.Paper + 1]ansi.BasicColor

var onDark = sixteen{
	figure.Plain:   ansi.BrightWhite,
	figure.Quiet:   ansi.White,
	figure.Faint:   ansi.BrightBlack,
	figure.Accent:  ansi.BrightCyan,
	figure.Good:    ansi.BrightGreen,
	figure.Warning: ansi.BrightYellow,
	figure.Bad:     ansi.BrightRed,

	figure.Boundary:  ansi.White,
	figure.Level:     ansi.Blue,
	figure.Path:      ansi.Magenta,
	figure.Trail:     ansi.Yellow,
	figure.Iterate:   ansi.BrightYellow,
	figure.Ellipse:   ansi.BrightCyan,
	figure.Direction: ansi.BrightRed,
	figure.Bound:     ansi.BrightGreen,
	figure.Optimum:   ansi.BrightWhite,
	figure.Target:    ansi.Magenta,

	figure.FirstRun: ansi.BrightYellow, ansi.BrightCyan, ansi.BrightMagenta,
	ansi.BrightGreen, ansi.BrightBlue, ansi.BrightRed,

	figure.Paper: ansi.Black,
}

var onLight = sixteen{
	figure.Plain:   ansi.Black,
	figure.Quiet:   ansi.BrightBlack,
	figure.Faint:   ansi.White,
	figure.Accent:  ansi.Blue,
	figure.Good:    ansi.Green,
	figure.Warning: ansi.Yellow,
	figure.Bad:     ansi.Red,

	figure.Boundary:  ansi.Black,
	figure.Level:     ansi.BrightBlue,
	figure.Path:      ansi.BrightMagenta,
	figure.Trail:     ansi.Red,
	figure.Iterate:   ansi.BrightRed,
	figure.Ellipse:   ansi.Cyan,
	figure.Direction: ansi.Blue,
	figure.Bound:     ansi.Green,
	figure.Optimum:   ansi.Yellow,
	figure.Target:    ansi.BrightMagenta,

	figure.FirstRun: ansi.Red, ansi.Cyan, ansi.Magenta,
	ansi.Green, ansi.Blue, ansi.Yellow,

	figure.Paper: ansi.BrightWhite,
}

func sixteenFor(palette *figure.Palette) *sixteen {
	const midGrey = 0x80
	if _, green, _ := palette.RGB(figure.Paper); green < midGrey {
		return &onDark
	}
	return &onLight
}

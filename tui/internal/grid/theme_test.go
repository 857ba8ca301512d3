package grid

import (
	"strings"
	"testing"

	"github.com/charmbracelet/colorprofile"

	"github.com/dikin/dikin/internal/draw/figure"
)

var testPalette = figure.Palette{
	figure.Plain: 0x010203, figure.Bad: 0xff0000, figure.Good: 0x00ff00,
	figure.Paper: 0x040506, figure.Region: 0x1b2333, figure.Heat: 0x00005f,
}

// rendered returns a frame of one row with its escape sequences, in which "<" stands for ESC [.
func rendered(theme Theme, width int, line Line) string {
	theme.Palette = &testPalette
	g := New(width, 1, &theme)
	g.View().PrintLine(0, 0, line)
	return strings.ReplaceAll(g.String(), "\x1b[", "<")
}

// The expected codes are those of ECMA-48 and xterm: 38 sets the ink and 48 the paper,
// followed by 2 and red, green and blue, or by 5 and an index.
func TestAStyleBecomesTheCodesThatTheTerminalKnows(t *testing.T) {
	full := Theme{Profile: colorprofile.TrueColor}
	opaque := Theme{Profile: colorprofile.TrueColor, Opaque: true}
	indexed := Theme{Profile: colorprofile.ANSI256}
	tinted := Style{Ink: figure.Bad, Paper: figure.Region}
	for name, c := range map[string]struct {
		theme Theme
		style Style
		want  string
	}{
		"the terminal's own colours": {full, Style{}, "0"},
		"an ink":                     {full, In(figure.Bad), "0;38;2;255;0;0"},
		"a tint":                     {full, tinted, "0;38;2;255;0;0;48;2;27;35;51"},
		"bold":                       {full, Strong(figure.Plain), "0;1"},
		"italic":                     {full, Style{Italic: true}, "0;3"},
		"underlined":                 {full, Style{Line: true}, "0;4"},
		"reversed":                   {full, Style{Reverse: true}, "0;7"},
		"opaque":                     {opaque, Style{}, "0;38;2;1;2;3;48;2;4;5;6"},
		"opaque and tinted":          {opaque, tinted, "0;38;2;255;0;0;48;2;27;35;51"},
		// Colour 235 is the grey 0x262626, and 17 is 0x00005f.
		"a faint tint stays faint": {indexed, tinted, ";38;5;196;48;5;235"},
		"heat keeps its hue":       {indexed, Style{Paper: figure.Heat}, ";48;5;17"},
		"sixteen colours, no tint": {Theme{Profile: colorprofile.ANSI}, tinted, ";91"},
		"no colours":               {Theme{Profile: colorprofile.ASCII}, Strong(figure.Bad), ";1"},
	} {
		if got, want := rendered(c.theme, 1, Line{{"a", c.style}}), "<"+c.want+"ma<m"; got != want {
			t.Errorf("%s: %q, want %q", name, got, want)
		}
	}
}

func TestCodesAreWrittenOnlyWhereTheLookChanges(t *testing.T) {
	const red, green, tint = "<0;38;2;255;0;0m", "<0;38;2;0;255;0m", "<0;48;2;27;35;51m"
	bad, good, space := Span{"a", In(figure.Bad)}, Span{"b", In(figure.Good)}, Span{Text: " "}
	shaded := Span{" ", Style{Paper: figure.Region}}
	for name, c := range map[string]struct {
		line Line
		want string
	}{
		"nothing":                   {nil, ""},
		"two inks":                  {Line{bad, bad, good, bad}, red + "aa" + green + "b" + red + "a<m"},
		"a space has no ink":        {Line{bad, space, bad, space}, red + "a a<m"},
		"a tinted space":            {Line{bad, shaded}, red + "a" + tint + " <m"},
		"a space ends an underline": {Line{{"a", Style{Line: true}}, space, bad}, "<0;4ma<0m " + red + "a<m"},
		"a space ends a reversal":   {Line{{"a", Style{Reverse: true}}, space, bad}, "<0;7ma<0m " + red + "a<m"},
		"a reversed space":          {Line{bad, {" ", Style{Reverse: true}}}, red + "a<0;7m <m"},
		"an underlined space":       {Line{bad, {" ", Style{Line: true}}}, red + "a<0;4m <m"},
	} {
		if got := rendered(Theme{Profile: colorprofile.TrueColor}, 6, c.line); got != c.want {
			t.Errorf("%s: %q, want %q", name, got, c.want)
		}
	}
}

func TestAnOpaqueRowIsPaintedToItsEnd(t *testing.T) {
	theme := Theme{Profile: colorprofile.TrueColor, Opaque: true}
	if got := rendered(theme, 3, Say(figure.Plain, "a")); !strings.HasSuffix(got, "ma \u00a0<m") {
		t.Errorf("got %q", got)
	}
	theme.ASCII = true
	if got := rendered(theme, 3, Say(figure.Plain, "a")); !strings.HasSuffix(got, "ma  <m") {
		t.Errorf("in ASCII: %q", got)
	}
}

func TestPlainTextHasNoCodesAndNoTrailingBlanks(t *testing.T) {
	g := New(4, 2, &Theme{Palette: &testPalette, Profile: colorprofile.TrueColor, Opaque: true})
	g.View().Tint(figure.Region)
	g.View().Print(1, 1, "a ", Strong(figure.Bad))
	shows(t, g, "", " a")
}

package figure

import (
	"math"
	"testing"
)

var palettes = map[string]*Palette{"dark": &Dark, "light": &Light, "projector": &Projector}

func channels(colour uint32) (red, green, blue float64) {
	return float64(colour>>16) / 255, float64(colour>>8&255) / 255, float64(colour&255) / 255
}

// luminance and contrast are those of the Web Content Accessibility Guidelines.
func luminance(colour uint32) float64 {
	linear := func(v float64) float64 {
		if v <= 0.04045 {
			return v / 12.92
		}
		return math.Pow((v+0.055)/1.055, 2.4)
	}
	red, green, blue := channels(colour)
	return 0.2126*linear(red) + 0.7152*linear(green) + 0.0722*linear(blue)
}

func contrast(a, b uint32) float64 {
	return (max(luminance(a), luminance(b)) + 0.05) / (min(luminance(a), luminance(b)) + 0.05)
}

func TestInksStandOutFromThePaperAndTheTints(t *testing.T) {
	for name, palette := range palettes {
		for ink := range Paper {
			least := 3.0
			if ink == Faint || ink == Level {
				least = 1.5
			}
			for background := Paper; background < Heat; background++ {
				if got := contrast(palette[ink], palette[background]); got < least {
					t.Errorf("%s: ink %d on %d has contrast %.2f", name, ink, background, got)
				}
			}
		}
	}
}

func TestPlainTextIsReadableOnEveryBackground(t *testing.T) {
	for name, palette := range palettes {
		for background := Paper; background < InkCount; background++ {
			if got := contrast(palette[Plain], palette[background]); got < 4.5 {
				t.Errorf("%s: contrast %.2f on %d", name, got, background)
			}
		}
	}
}

func TestOnlyTheDarkPaletteHasDarkPaper(t *testing.T) {
	for name, palette := range palettes {
		if isDark := luminance(palette[Paper]) < 0.1; isDark != (name == "dark") {
			t.Errorf("%s has paper %06x", name, palette[Paper])
		}
	}
}

func TestGoodIsGreenAndAlarmsAreRed(t *testing.T) {
	for name, palette := range palettes {
		if red, green, blue := channels(palette[Good]); green <= max(red, blue) {
			t.Errorf("%s: good is %06x", name, palette[Good])
		}
		for _, alarm := range []Ink{Bad, InkCount - 3, InkCount - 2, InkCount - 1} {
			if red, green, blue := channels(palette[alarm]); red <= max(green, blue) {
				t.Errorf("%s: ink %d is %06x", name, alarm, palette[alarm])
			}
		}
	}
}

func TestEachRunHasItsOwnColourAndMark(t *testing.T) {
	for name, palette := range palettes {
		colours, marks := map[uint32]bool{}, map[string]bool{}
		for i, mark := range RunMarks {
			colours[palette[FirstRun+Ink(i)]] = true
			marks[mark] = true
		}
		if runs := int(Paper - FirstRun); len(colours) != runs || len(marks) != runs {
			t.Errorf("%s: %d colours and %d marks for %d runs", name, len(colours), len(marks), runs)
		}
	}
}

func TestAColourFallsIntoRedGreenAndBlue(t *testing.T) {
	palette := Palette{Good: 0x123456}
	if red, green, blue := palette.RGB(Good); red != 0x12 || green != 0x34 || blue != 0x56 {
		t.Errorf("got %x %x %x", red, green, blue)
	}
}

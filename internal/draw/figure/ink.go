package figure

// Ink is what something stands for. A Palette gives it a colour.
type Ink uint8

// The inks. Those from Paper on are backgrounds.
const (
	Plain Ink = iota
	Quiet
	Faint
	Accent
	Good
	Warning
	Bad

	Boundary
	Level
	Path
	Trail
	Iterate
	Ellipse
	Direction
	Bound
	Optimum
	Target

	// FirstRun is followed by the inks of five more runs.
	FirstRun
	_
	_
	_
	_
	_

	Paper
	Region
	Band
	Chosen
	// Heat is followed by six warmer backgrounds, the last three of them alarms.
	Heat
	_
	_
	_
	_
	_
	_

	InkCount
)

// RunMarks tells up to six runs apart without colour.
var RunMarks = []string{"●", "◆", "▲", "■", "▼", "○"}

// Palette holds a colour, as 0xRRGGBB, for each ink.
type Palette [InkCount]uint32

// RGB returns the red, green and blue of an ink.
func (p *Palette) RGB(ink Ink) (red, green, blue uint8) {
	colour := p[ink]
	return uint8(colour >> 16), uint8(colour >> 8), uint8(colour)
}

// The palettes.
var (
	Dark = Palette{
		Plain: 0xd8dee9, Quiet: 0x8f99ad, Faint: 0x4c566a, Accent: 0x7cc4ff,
		Good: 0x7ddc8f, Warning: 0xf2c261, Bad: 0xff7b86,
		Boundary: 0xaab6cc, Level: 0x46587a, Path: 0xc3a0ff, Trail: 0xff9f5a,
		Iterate: 0xffb86b, Ellipse: 0x4fd6e8, Direction: 0xff8fc8, Bound: 0x7ddc8f, Optimum: 0xffe066, Target: 0xc3a0ff,
		FirstRun: 0xffa657, 0x4fd6e8, 0xff8fc8, 0x8ee06f, 0x9aa8ff, 0xf0e68c,
		Paper: 0x14161c, Region: 0x1b2333, Band: 0x1b3030, Chosen: 0x28344d,
		Heat: 0x1a2440, 0x1f3a5f, 0x1f5560, 0x34693f, 0x54352a, 0x782a2e, 0xa8232f,
	}
	Light = Palette{
		Plain: 0x1f2530, Quiet: 0x5b6578, Faint: 0xb0b8c6, Accent: 0x0b5fc0,
		Good: 0x14772f, Warning: 0x946200, Bad: 0xc01c30,
		Boundary: 0x2f3b52, Level: 0x8fabd6, Path: 0x7a3fd0, Trail: 0xd2560a,
		Iterate: 0xd2450a, Ellipse: 0x007a99, Direction: 0xc2257f, Bound: 0x14772f, Optimum: 0xa87400, Target: 0x7a3fd0,
		FirstRun: 0xd2560a, 0x007a99, 0xc2257f, 0x2f7d14, 0x4448d0, 0x7d6a00,
		Paper: 0xffffff, Region: 0xeaf1fb, Band: 0xdff3e4, Chosen: 0xdbe7fb,
		Heat: 0xeef2fc, 0xcfe0f7, 0xb5e2e2, 0xbfe3a8, 0xffe0c8, 0xffb8ac, 0xff8585,
	}
	// Projector has the strongest contrast, for a washed-out image in a lit room.
	Projector = Palette{
		Plain: 0x000000, Quiet: 0x303030, Faint: 0x858585, Accent: 0x0030b0,
		Good: 0x005c14, Warning: 0x7a4a00, Bad: 0xb00010,
		Boundary: 0x000000, Level: 0x7088b8, Path: 0x6010c0, Trail: 0xd03800,
		Iterate: 0xd00000, Ellipse: 0x0048e0, Direction: 0xb00070, Bound: 0x006c18, Optimum: 0x8a5800, Target: 0x6010c0,
		FirstRun: 0xd03000, 0x0048e0, 0xb00090, 0x006c18, 0x000000, 0x7a5800,
		Paper: 0xffffff, Region: 0xe2ecfc, Band: 0xd2f0d8, Chosen: 0xffe9a0,
		Heat: 0xeef2fc, 0xbcd4f7, 0x96dcdc, 0xaade88, 0xffd8b0, 0xffac9c, 0xff7070,
	}
)

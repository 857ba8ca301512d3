package pixels

import (
	"fmt"
	"image"
	"math"
	"strconv"
)

// sixelBand is the number of rows of pixels that Sixel draws at once.
const sixelBand = 6

// sixelOf returns the data of a Sixel image, in which colour 0 is left clear. The library's encoder looks for
// a palette first, which takes far longer than all the rest. A last band that is not whole is left out, since it
// would reach into the text below.
func sixelOf(picture *image.Paletted) []byte {
	size := picture.Rect.Size()
	size.Y -= size.Y % sixelBand
	data := fmt.Appendf(nil, `"1;1;%d;%d`, size.X, size.Y)
	for number := 1; number < len(picture.Palette); number++ {
		red, green, blue, _ := picture.Palette[number].RGBA()
		data = fmt.Appendf(data, "#%d;2;%d;%d;%d", number, percent(red), percent(green), percent(blue))
	}
	layers := make([]layer, len(picture.Palette))
	for top := 0; top < size.Y; top += sixelBand {
		if top > 0 {
			data = append(data, '-')
		}
		for row := range sixelBand {
			separate(picture.Pix[(top+row)*picture.Stride:][:size.X], row, layers)
		}
		for number := range layers {
			data = layers[number].moveTo(data, number)
		}
	}
	return data
}

func percent(channel uint32) uint32 { return (100*channel + math.MaxUint16/2) / math.MaxUint16 }

// layer is the pixels of one colour in a band.
type layer struct {
	// columns have a bit for each row. Those from end on are empty.
	columns []byte
	end     int
}

// separate adds one row of a band to the layers of its colours.
func separate(pixels []byte, row int, layers []layer) {
	for x, number := range pixels {
		if number == 0 {
			continue
		}
		l := &layers[number]
		if l.columns == nil {
			l.columns = make([]byte, len(pixels))
		}
		l.columns[x] |= 1 << row
		l.end = max(l.end, x+1)
	}
}

// moveTo appends the layer to Sixel data, ending back at the left, and empties it.
func (l *layer) moveTo(data []byte, number int) []byte {
	if l.end == 0 {
		return data
	}
	data = strconv.AppendInt(append(data, '#'), int64(number), 10)
	for rest := l.columns[:l.end]; len(rest) > 0; {
		count := 1
		for count < len(rest) && rest[count] == rest[0] {
			count++
		}
		data = appendRun(data, rest[0], count)
		rest = rest[count:]
	}
	clear(l.columns[:l.end])
	l.end = 0
	return append(data, '$')
}

// appendRun writes equal columns, with a count where that is shorter.
func appendRun(data []byte, column byte, count int) []byte {
	const empty, longestSpelledOut = '?', 3
	if count > longestSpelledOut {
		data = strconv.AppendInt(append(data, '!'), int64(count), 10)
		return append(data, empty+column)
	}
	for range count {
		data = append(data, empty+column)
	}
	return data
}

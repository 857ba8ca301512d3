package export

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/dikin/dikin/internal/draw/figure"
)

const hostile = `</text><script>& \input{x} 100% $_#^~ λ`

func rendered(t *testing.T, ending string) []byte {
	t.Helper()
	data, err := Render(Sheet{Heading: hostile + "\x1b[2J"}, ending, &figure.Light)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestATitleStaysTextInSVG(t *testing.T) {
	var text strings.Builder
	for decoder := xml.NewDecoder(bytes.NewReader(rendered(t, ".svg"))); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		} else if characters, is := token.(xml.CharData); is {
			text.Write(characters)
		}
	}
	if !strings.Contains(text.String(), hostile) {
		t.Errorf("the text is %q", text.String())
	}
}

func TestATitleStaysTextInLaTeX(t *testing.T) {
	file := string(rendered(t, ".tex"))
	for _, part := range []string{`\backslash`, `input\{x\}`, `100\%`, `\$\_\#`, `\lambda`} {
		if !strings.Contains(file, part) || strings.Contains(file, `\input{`) || strings.Contains(file, "\x1b") {
			t.Errorf("%s is not escaped in:\n%s", part, file)
		}
	}
}

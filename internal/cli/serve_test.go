package cli

import (
	"context"
	"regexp"
	"strings"
	"testing"
)

func TestTheClassIsPrintedFromItsFolder(t *testing.T) {
	inNewFolder(t, map[string]string{
		"class/roster.json":   `{"format":1,"students":[{"name":"Ada","code":"A"}]}`,
		"damaged/roster.json": "{",
	})
	dikin(t, "", "serve --csv --folder class").endsWith(answered).prints("last_seen\nAda,,new,0,0,0,\n")
	dikin(t, "", "serve --csv").endsWith(answered).prints("last_seen\n").omits("Ada")
	dikin(t, "", "serve --csv --folder damaged").endsWith(badInput).warns("is damaged")
}

// interrupter ends a context as soon as something is printed.
type interrupter struct {
	printed   strings.Builder
	interrupt context.CancelFunc
}

func (w *interrupter) Write(text []byte) (int, error) {
	w.interrupt()
	return w.printed.Write(text)
}

func TestWithoutATerminalServeSaysHowToJoinAndServesUntilInterrupted(t *testing.T) {
	inNewFolder(t, nil)
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	out := &interrupter{interrupt: interrupt}
	c := &console{out: out, err: out}
	code := c.run(ctx, strings.Fields("serve --listen 127.0.0.1:0 --code sesame --lesson tour"))
	want := regexp.MustCompile(`^join +ssh -p \d+ NAME@127.0.0.1\ncode +sesame\nhost key +SHA256:\S+\n$`)
	if code != answered || !want.MatchString(out.printed.String()) {
		t.Errorf("the exit code is %d, after\n%s", code, out.printed.String())
	}
}

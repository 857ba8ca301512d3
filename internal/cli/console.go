package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/term"

	"github.com/dikin/dikin/internal/launch"
	"github.com/dikin/dikin/internal/teach/progress"
	"github.com/dikin/dikin/internal/text/words"
	"github.com/dikin/dikin/tui"
)

// console is where a command reads and writes, and how that should look.
type console struct {
	// in is nil once a problem has been read from it.
	in       io.Reader
	out, err io.Writer
	look     launch.Look
	// reasonForASCII is empty unless the terminal seems unable to show anything else.
	reasonForASCII string
	// status is nil unless the command has called watch.
	status *statusLine
}

// fitTerminal looks for a reason to keep to ASCII, unless the flags have settled that. Pipes and files get the
// same text everywhere.
func (c *console) fitTerminal(isASCIIChosen bool) {
	needsUnicode := c.look.Graphics == launch.Dots || c.look.Graphics == launch.Pixels
	if isTerminal(c.out) && !isASCIIChosen && !needsUnicode {
		c.reasonForASCII = launch.ReasonForASCII(os.Getenv)
	}
}

func (c *console) isASCII() bool { return c.look.ASCII || c.reasonForASCII != "" }

// plain makes a text safe for a terminal, and ASCII if that is asked for.
func (c *console) plain(text string) string {
	safe := words.Safe(text)
	if c.isASCII() {
		return words.ASCII(safe)
	}
	return safe
}

func (c *console) warn(message string) { fmt.Fprintln(c.err, "dikin: "+c.plain(message)) }

func (c *console) print(text string) error {
	_, err := io.WriteString(c.out, c.plain(text))
	return writeFailure(err)
}

// writeFailure is the command's error for output that could not be written, or nil.
func writeFailure(err error) error {
	if err == nil {
		return nil
	}
	return noAnswer{fmt.Errorf("cannot write the result: %w", err)}
}

// isTerminal takes a reader or a writer.
func isTerminal(stream any) bool {
	file, is := stream.(*os.File)
	return is && term.IsTerminal(file.Fd())
}

// canSteer reports a terminal that understands more than plain text.
func canSteer(stream io.Writer) bool { return isTerminal(stream) && os.Getenv("TERM") != "dumb" }

// show opens the screens. Keys come from the controlling terminal if the
// problem came through standard input.
func (c *console) show(ctx context.Context, options launch.Options) error {
	hasKeys := c.in == nil || isTerminal(c.in)
	if !canSteer(c.out) || !hasKeys {
		return errors.New("the screens need a terminal; " +
			`for plain text use "dikin solve PROBLEM", "dikin trace PROBLEM" or "dikin list scenarios"`)
	}
	options.Look, options.ReasonForASCII = c.look, c.reasonForASCII
	options.Progress, options.ProgressNews = progress.Own()
	options.LightTerminal = hasLightBackground(os.Getenv("COLORFGBG"))
	if err := tui.Run(ctx, options, c.err); err != nil {
		return noAnswer{err}
	}
	return nil
}

// hasLightBackground reads COLORFGBG, for terminals that answer no query. It ends
// in the number of the background's colour.
func hasLightBackground(colours string) bool {
	const white, darkGrey = 7, 8 // The bright colours follow these.
	background, err := strconv.Atoi(colours[strings.LastIndexByte(colours, ';')+1:])
	return err == nil && (background == white || background > darkGrey)
}

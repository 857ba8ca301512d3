// Dikin is an interactive explorer and tutor for interior-point methods.
package main

import (
	"os"

	"github.com/dikin/dikin/internal/cli"
)

func main() { os.Exit(cli.Main()) }

package course

import _ "embed" // for the example

// Example is a short lesson that uses every kind of block.
//
//go:embed example.md
var Example string

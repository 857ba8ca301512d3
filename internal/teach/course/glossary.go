package course

import (
	_ "embed" // for the glossary
	"fmt"

	"go.yaml.in/yaml/v3"
)

//go:embed glossary.yaml
var glossaryFile []byte

// Term is a symbol or word of the screens and the course.
type Term struct {
	Symbol, Name, Meaning string
	// Lesson names the lesson that introduces it.
	Lesson string
}

// Glossary lists the terms in the order in which the course meets them.
func Glossary() []Term {
	var terms []Term
	if err := yaml.Unmarshal(glossaryFile, &terms); err != nil {
		panic(fmt.Sprintf("the built-in glossary is broken: %v", err))
	}
	return terms
}

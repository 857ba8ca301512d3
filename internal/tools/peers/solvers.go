package main

import (
	"encoding/json"
	"math"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// status is how a solver's run ended. Those of dikin are taken as it prints them.
type status string

const (
	optimal    status = "optimal"
	infeasible status = "infeasible"
	unbounded  status = "unbounded"
	// noOptimum is from a solver that does not tell infeasible from unbounded.
	noOptimum status = "no optimum"
	noAnswer  status = "no answer"
	timedOut  status = "timed out"
)

// answer is what a solver has printed.
type answer struct {
	status    status
	objective float64
}

func (a answer) isDefinite() bool {
	return a.status == optimal || a.status == infeasible || a.status == unbounded || a.status == noOptimum
}

// agreement is loose, since it only has to tell a rough answer from a wrong one.
const agreement = 1e-4

// agreesWith compares two definite answers.
func (a answer) agreesWith(b answer) bool {
	if a.status != optimal || b.status != optimal {
		return a.status != optimal && b.status != optimal
	}
	return math.Abs(a.objective-b.objective) <= agreement*max(1, math.Abs(b.objective))
}

// solver is a program, and how to read what it prints. Exit codes are of no
// use, since glpsol and clp give 0 whatever happens.
type solver struct {
	name    string
	command func(file string) []string
	read    func(output string) answer
}

func dikinAt(path string) solver {
	return solver{"dikin", func(file string) []string { return []string{path, "solve", file, "--json"} }, readDikin}
}

var (
	glpsol = solver{"glpsol", glpsolCommand, readGlpsol}
	clp    = solver{"clp", func(file string) []string { return []string{"clp", file, "-barrier"} }, readClp}
	csdp   = solver{"csdp", func(file string) []string { return []string{"csdp", file} }, readCsdp}
)

func glpsolCommand(file string) []string { return []string{"glpsol", "--interior", "--mps", file} }

// peersFor returns nil for a file that is not a problem.
func peersFor(path string) []solver {
	switch strings.ToLower(filepath.Ext(unpackedName(path))) {
	case ".mps":
		return []solver{glpsol, clp}
	case ".qps":
		return []solver{clp}
	case ".dat-s":
		return []solver{csdp}
	}
	return nil
}

func readDikin(output string) answer {
	var printed struct {
		Status    status
		Objective float64
	}
	if err := json.Unmarshal([]byte(output), &printed); err != nil || printed.Status == "" {
		return answer{status: noAnswer}
	}
	return answer{printed.Status, printed.Objective}
}

func readGlpsol(output string) answer {
	switch {
	case strings.Contains(output, "OPTIMAL SOLUTION FOUND"):
		return optimalAt(`obj = +(\S+);`, output)
	case strings.Contains(output, "PROBLEM HAS NO"):
		return answer{status: noOptimum}
	}
	return answer{status: noAnswer}
}

func readClp(output string) answer {
	switch {
	case strings.Contains(output, "PrimalInfeasible objective"):
		return answer{status: infeasible}
	case strings.Contains(output, "DualInfeasible objective"):
		return answer{status: unbounded}
	}
	return optimalAt(`Optimal objective +(\S+)`, output)
}

// readCsdp also takes a "Partial Success", which is an optimum of reduced accuracy.
func readCsdp(output string) answer {
	switch {
	case strings.Contains(output, "Success: SDP solved"):
		return optimalAt(`Primal objective value: +(\S+)`, output)
	case strings.Contains(output, "Success: SDP is"):
		return answer{status: noOptimum}
	}
	return answer{status: noAnswer}
}

// optimalAt takes the objective from the last match of a pattern.
func optimalAt(pattern, output string) answer {
	matches := regexp.MustCompile(pattern).FindAllStringSubmatch(output, -1)
	if matches == nil {
		return answer{status: noAnswer}
	}
	objective, err := strconv.ParseFloat(matches[len(matches)-1][1], 64)
	if err != nil {
		return answer{status: noAnswer}
	}
	return answer{optimal, objective}
}

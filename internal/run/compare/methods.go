// Package compare sets runs of one problem against each other.
package compare

import (
	"fmt"
	"strings"

	"github.com/dikin/dikin/algorithms"
	"github.com/dikin/dikin/scenarios"
)

// MostRuns is how many runs can be told apart.
const MostRuns = 6

// Rivals returns a config, and then the usual methods to hold it against.
func Rivals(s *scenarios.Scenario, first algorithms.Config) []algorithms.Config {
	configs := []algorithms.Config{first}
	for _, name := range rivalNames(s.Problem, first) {
		if name == first.String() {
			continue
		}
		config, _ := algorithms.ParseConfig(name) // The names are dikin's own.
		configs = append(configs, config)
	}
	return configs
}

func rivalNames(p *algorithms.Problem, first algorithms.Config) []string {
	switch {
	case p.Objective.Ratios != nil:
		return []string{"projective", "projective:steps=large"}
	case p.Operator != nil:
		return []string{looserPath(first, "lambda=0.25"), looserPath(first, "lambda=1")}
	case first.Method.Rivals != nil:
		return first.Method.Rivals
	default:
		return []string{"short-step", "long-step", "primal-dual", "mehrotra"}
	}
}

// looserPath names a method for operators with a setting, keeping the first one's others if it can.
func looserPath(first algorithms.Config, setting string) string {
	looser, err := first.With(setting)
	if err != nil {
		return "operator-path:" + setting
	}
	return looser.String()
}

// ParseConfigs reads methods with commas between them.
func ParseConfigs(text string) ([]algorithms.Config, error) {
	var configs []algorithms.Config
	for part := range strings.SplitSeq(text, ",") {
		config, err := algorithms.ParseConfig(part)
		if err != nil {
			return nil, err
		}
		if len(configs) == MostRuns {
			return nil, fmt.Errorf("a comparison holds up to %d runs", MostRuns)
		}
		configs = append(configs, config)
	}
	return configs, nil
}

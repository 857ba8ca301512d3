// Peers times dikin against established solvers on a folder of problems:
//
//	go run ./internal/peers ./dikin FOLDER
//
// Each subfolder is a family. LPs go to glpsol, QPs to clp and SDPs to csdp.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"text/tabwriter"
	"time"

	"gonum.org/v1/gonum/stat"
)

const repeats = 15

func peerOf(file string) []string {
	switch strings.ToLower(filepath.Ext(file)) {
	case ".mps":
		return []string{"glpsol", "--interior", "--mps", file}
	case ".qps":
		return []string{"clp", file, "-barrier"}
	case ".dat-s":
		return []string{"csdp", file}
	}
	return nil
}

// race returns the median milliseconds of each command. They take turns, so that
// a busy moment slows them all.
func race(commands ...[]string) ([]float64, error) {
	times := make([][]float64, len(commands))
	for range repeats {
		for i, command := range commands {
			began := time.Now()
			err := exec.CommandContext(context.Background(), command[0], command[1:]...).Run() //nolint:gosec // the user names the programs
			if _, ended := errors.AsType[*exec.ExitError](err); err != nil && !ended {
				return nil, fmt.Errorf("cannot run %s: %w", command[0], err)
			}
			times[i] = append(times[i], time.Since(began).Seconds()*1000)
		}
	}
	medians := make([]float64, len(times))
	for i := range times {
		medians[i] = median(times[i])
	}
	return medians, nil
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[len(sorted)/2] + sorted[(len(sorted)-1)/2]) / 2
}

// family holds one entry for each of its files.
type family struct {
	name, peer                   string
	ours, theirs, startUp, steps []float64
}

func (f *family) measure(dikin, file string, peer []string) error {
	var result struct{ Steps float64 }
	output, err := exec.CommandContext(context.Background(), dikin, "solve", file, "--json").Output() //nolint:gosec // as above
	if json.Unmarshal(output, &result) != nil {
		return fmt.Errorf("%s gave no result for %s: %w", dikin, file, err)
	}
	times, err := race([]string{dikin, "solve", file}, peer, []string{dikin, "--version"})
	if err == nil {
		f.ours, f.theirs, f.startUp, f.steps = append(f.ours, times[0]), append(f.theirs, times[1]), append(f.startUp, times[2]), append(f.steps, result.Steps)
	}
	return err
}

func compare(dikin, folder string) error {
	var families []*family
	err := filepath.WalkDir(folder, func(file string, _ fs.DirEntry, err error) error {
		peer, name := peerOf(file), filepath.Base(filepath.Dir(file))
		if err != nil || peer == nil {
			return err
		}
		at := slices.IndexFunc(families, func(f *family) bool { return f.name == name && f.peer == peer[0] })
		if at < 0 {
			at, families = len(families), append(families, &family{name: name, peer: peer[0]})
		}
		return families[at].measure(dikin, file, peer)
	})
	if err != nil || families == nil {
		return errors.Join(err, errors.New("there is nothing to report for "+folder))
	}
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "family\tfiles\tmedian steps\tdikin, ms\tof which start-up\tpeer\tpeer, ms\tratio")
	for _, f := range families {
		ours, theirs := stat.GeometricMean(f.ours, nil), stat.GeometricMean(f.theirs, nil)
		fmt.Fprintf(table, "%s\t%d\t%g\t%.1f\t%.1f\t%s\t%.1f\t%.2f\n", f.name, len(f.ours), median(f.steps), ours, median(f.startUp), f.peer, theirs, ours/theirs)
	}
	return errors.Join(table.Flush())
}

func main() {
	err := errors.New("usage: peers DIKIN FOLDER")
	if len(os.Args) == 3 {
		err = compare(os.Args[1], os.Args[2])
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "peers:", err)
		os.Exit(2)
	}
}

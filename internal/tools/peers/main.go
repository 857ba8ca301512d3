// Peers times dikin against established solvers on folders of problems:
//
//	go run ./internal/tools/peers [-timeout 2m] [-least 50ms] ./dikin FOLDER...
//
// Each folder or subfolder is a family, and its files may be packed with gzip.
// LPs go to the faster of glpsol and clp, QPs to clp, and SDPs to csdp. A time
// is the wall time of the whole process, on the unpacked file.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"time"
)

// settings are what the command line chooses.
type settings struct {
	dikin   string
	folders []string
	timeout time.Duration
	// least is the time that a peer must need for a file to count in the mean.
	least time.Duration
}

func main() {
	var s settings
	flag.DurationVar(&s.timeout, "timeout", 2*time.Minute, "stop a solver after this time")
	flag.DurationVar(&s.least, "least", 50*time.Millisecond, "leave a file out of the mean if the peer needs less")
	flag.Parse()
	if flag.NArg() < 2 || s.timeout <= 0 {
		fmt.Fprintln(os.Stderr, "usage: peers [-timeout TIME] [-least TIME] DIKIN FOLDER...")
		os.Exit(2)
	}
	s.dikin, s.folders = flag.Arg(0), flag.Args()[1:]

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := compare(ctx, s, os.Stdout)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "peers:", err)
		os.Exit(2)
	}
}

// compare prints each file's row as soon as it is known, since a family can take minutes.
func compare(ctx context.Context, s settings, out io.Writer) error {
	families, err := findFamilies(s.folders)
	if err != nil {
		return err
	}
	if len(families) == 0 {
		return errors.New("there is no .mps, .qps or .dat-s file in these folders")
	}
	for _, f := range families {
		printHeading(out, f.folder)
		var results []result
		for _, path := range f.files {
			r, err := measure(ctx, s, path)
			if err != nil {
				return err
			}
			printRow(out, r)
			results = append(results, r)
		}
		printSummary(out, results, s)
	}
	return nil
}

// measure races dikin and the peers on one file.
func measure(ctx context.Context, s settings, path string) (result, error) {
	scratch, err := os.MkdirTemp("", "peers")
	if err != nil {
		return result{}, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	file, err := unpack(path, scratch)
	if err != nil {
		return result{}, err
	}
	solvers := append([]solver{dikinAt(s.dikin)}, peersFor(path)...)
	timings, err := race(ctx, solvers, file, s.timeout)
	if err != nil {
		return result{}, err
	}
	return result{name: problemName(path), ours: timings[0], peers: timings[1:]}, nil
}

package main

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"time"
)

// result holds the timings of one file.
type result struct {
	name  string
	ours  timing
	peers []timing
}

// hasFailed reports a peer that ended without an answer, or with another than
// dikin's. A claim alone is not enough, since clp calls some wrong points optimal.
func (r result) hasFailed(peer timing) bool {
	if !peer.isDefinite() {
		return peer.status != timedOut
	}
	return r.ours.isDefinite() && !peer.agreesWith(r.ours.answer)
}

// rival is the fastest peer that has not failed, or else the fastest of all.
func (r result) rival() timing {
	candidates := slices.DeleteFunc(slices.Clone(r.peers), r.hasFailed)
	if len(candidates) == 0 {
		candidates = r.peers
	}
	return slices.MinFunc(candidates, func(a, b timing) int { return cmp.Compare(a.median(), b.median()) })
}

func (r result) ratio() float64 { return r.ours.median().Seconds() / r.rival().median().Seconds() }

// remarks says what went wrong, for each solver.
func (r result) remarks() []string {
	var remarks []string
	if !r.ours.isDefinite() {
		remarks = append(remarks, "dikin: "+string(r.ours.status))
	}
	for _, peer := range r.peers {
		switch {
		case !peer.isDefinite():
			remarks = append(remarks, peer.solver+": "+string(peer.status))
		case r.hasFailed(peer):
			remarks = append(remarks, peer.solver+": "+describe(peer.answer)+", but dikin: "+describe(r.ours.answer))
		}
	}
	return remarks
}

func describe(a answer) string {
	if a.status == optimal {
		return fmt.Sprintf("%.7g", a.objective)
	}
	return string(a.status)
}

func printColumns(out io.Writer, cells ...any) {
	row := fmt.Sprintf("%-12s %10s %8s  %-7s %10s %7s  %s", cells...)
	fmt.Fprintln(out, strings.TrimRight(row, " "))
}

func printHeading(out io.Writer, folder string) {
	fmt.Fprintln(out, folder)
	printColumns(out, "file", "dikin, ms", "peak, MB", "peer", "peer, ms", "ratio", "")
}

func printRow(out io.Writer, r result) {
	ratio := "-"
	if r.ours.isDefinite() {
		ratio = fmt.Sprintf("%.2f", r.ratio())
	}
	rival := r.rival()
	printColumns(out, r.name, milliseconds(r.ours.median()), megabytes(r.ours.peakBytes),
		rival.solver, milliseconds(rival.median()), ratio, strings.Join(r.remarks(), "; "))
}

func milliseconds(d time.Duration) string { return fmt.Sprintf("%.1f", 1000*d.Seconds()) }

func megabytes(bytes int64) string {
	if bytes == 0 {
		return "-"
	}
	return fmt.Sprintf("%.0f", float64(bytes)/1e6)
}

// printSummary gives the mean, and accounts for every file that is not in it.
func printSummary(out io.Writer, results []result, s settings) {
	var counted, unsolved, quick, failed, stopped []result
	for _, r := range results {
		rival := r.rival()
		switch {
		case !r.ours.isDefinite():
			unsolved = append(unsolved, r)
		case rival.median() < s.least:
			quick = append(quick, r)
		case r.hasFailed(rival):
			failed = append(failed, r)
		default:
			counted = append(counted, r)
			if rival.status == timedOut {
				stopped = append(stopped, r)
			}
		}
	}
	mean := meanRatio(counted)
	fmt.Fprintf(out, "geometric mean of the ratios: %s, over %d of %d files\n", mean, len(counted), len(results))
	printNames(out, fmt.Sprintf("counted with the time-out of %v as the peer's time", s.timeout), stopped)
	printNames(out, "left out, NOT SOLVED BY DIKIN", unsolved)
	printNames(out, fmt.Sprintf("left out, the peer ends in less than %v", s.least), quick)
	printNames(out, "left out, no peer has dikin's answer", failed)
	if failed != nil {
		withFailed := meanRatio(slices.Concat(counted, failed))
		fmt.Fprintf(out, "  with those, at the time that the peer took to fail, the mean is %s\n", withFailed)
	}
	largest := slices.MaxFunc(results, func(a, b result) int { return cmp.Compare(a.ours.peakBytes, b.ours.peakBytes) })
	fmt.Fprintf(out, "dikin's largest peak: %s MB, on %s\n\n", megabytes(largest.ours.peakBytes), largest.name)
}

func printNames(out io.Writer, heading string, results []result) {
	if len(results) == 0 {
		return
	}
	names := make([]string, len(results))
	for i, r := range results {
		names[i] = r.name
	}
	fmt.Fprintf(out, "  %s (%d): %s\n", heading, len(names), strings.Join(names, " "))
}

func meanRatio(results []result) string {
	if len(results) == 0 {
		return "none"
	}
	sum := 0.0
	for _, r := range results {
		sum += math.Log(r.ratio())
	}
	return fmt.Sprintf("%.2f", math.Exp(sum/float64(len(results))))
}

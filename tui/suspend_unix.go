//go:build unix

package tui

import "golang.org/x/sys/unix"

// hasJobControl reports that a shell has made the program a job, and so can bring it back. Without one the
// system drops the signal to stop, and Bubble Tea would wait for ever to be continued.
func hasJobControl() bool {
	session, err := unix.Getsid(0)
	if err != nil {
		return false
	}
	group, err := unix.Getpgid(0)
	return err == nil && group != session
}

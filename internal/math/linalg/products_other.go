//go:build !amd64

package linalg

const hasKernel = false

func fourRows(_, _, _ *float64, _, _, _ int) { panic("linalg: this processor has no kernel") }

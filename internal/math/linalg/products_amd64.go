package linalg

import "golang.org/x/sys/cpu"

var hasKernel = cpu.X86.HasAVX2 && cpu.X86.HasFMA

// fourRows multiplies four rows of A by so many pairs of rows of B. The rows of C
// lie stride apart.
//
//go:noescape
func fourRows(c, a, b *float64, stride, pairs, length int)

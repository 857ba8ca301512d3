package linalg

import "math"

// Sum adds numbers and products as if in twice the precision of float64 (Ogita,
// Rump and Oishi, 2005). For n terms its error is at most ε|Value| + (nε)²·Size.
type Sum struct {
	high, low float64
	// Size is the sum of the terms' magnitudes.
	Size float64
}

// Add adds v.
func (s *Sum) Add(v float64) {
	total := s.high + v
	kept := total - s.high
	s.low += (s.high - (total - kept)) + (v - kept)
	s.high = total
	s.Size += math.Abs(v)
}

// AddProduct adds a·b.
func (s *Sum) AddProduct(a, b float64) {
	product := float64(a * b) // The conversion forbids fusing this with the addition.
	s.low += math.FMA(a, b, -product)
	s.Add(product)
}

// AddTriple adds a·b·c.
func (s *Sum) AddTriple(a, b, c float64) {
	product := float64(a * b)
	s.low += math.FMA(a, b, -product) * c
	s.AddProduct(product, c)
}

// Value returns the sum, rounded once.
func (s *Sum) Value() float64 {
	if math.IsInf(s.high, 0) {
		return s.high
	}
	return s.high + s.low
}

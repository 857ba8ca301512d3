package algorithms

// Tamper makes a run land each step where spoil says.
func Tamper(r *Run, spoil func(from, to []float64) []float64) { r.tamper = spoil }

package algorithms

import "context"

// Claims lists everything that any method checks.
func Claims() []*Claim { return allClaims }

// Tamper makes a run land each step where spoil says.
func Tamper(r *Run, spoil func(from, to []float64) []float64) { r.tamper = spoil }

// Yardstick counts damped Newton steps until λ ≤ 0.1, for t = 1, 10, 100 and so on
// until ϑ/t ≤ 1e-6.
func Yardstick(problem *Problem) (steps int, theta float64) {
	x, _ := problem.lifted(problem.Start)
	f, _ := newPlane(problem).reduce(context.Background(), x, problem.pieces(false), &problem.Objective)
	for p, t := f.at(f.home()), 1.0; f.theta/t > 1e-7; t *= 10 {
		for n := p.newton(t); n.lambda > 0.1; n = p.newton(t) {
			p, steps = f.at(p.damped(n)), steps+1
		}
	}
	return steps, f.theta
}

// TenDoublings runs a method of chapter 8 from the path point for t = 1 until t ≥ 1024.
func TenDoublings(run *Run) (Work, float64) {
	r := &runner{Run: *run, ctx: context.Background(), yield: func(*Step) bool { return true }, last: &Step{}}
	p, _ := r.setUp(needs{conic: true})
	design := map[*Method]func(Config) lazyDesign{
		rankOneMethod: rankOneDesign, multistepMethod: multistepDesign, conjugateGradientMethod: conjugateGradientDesign,
	}[run.Config.Method](run.Config)
	w := &follower{form: p.form, r: r, sign: 1, t: 1, u: p.centred(1, 0).u}
	for log := newLazyLog(w, p.form, design, design.lambda); w.t < 1024 && log.follow() == nil; {
	}
	return r.work, w.t
}

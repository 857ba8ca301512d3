package course

// task asks the learner to bring the run to a state in which a condition holds.
// The ask block's then is one way of doing so.
type task struct {
	Goal text

	lesson *Lesson
}

func (t task) mark() (key string, given bool) { return "goal", t.Goal.given() }

func (task) fault(a *ask) string {
	if !a.Solution.given() {
		return lacksSolution
	}
	if a.Then == nil {
		return "a task needs a then, which says how its goal is met"
	}
	return ""
}

func (task) strayFault() string { return "" }

func (t task) workOut(_ *ask, v values) Kind {
	t.lesson = v.lesson
	solved := v
	solved.state = v.then
	if solved.isRefuted(t.Goal) {
		v.fail(t.Goal.line, "the goal is not met by its solution, which is the then")
	} else if t.isMetBy(v.state) {
		v.fail(t.Goal.line, "the goal is already met as the page is set up")
	}
	return t
}

// isMetBy is false where the goal names something that the state lacks.
func (t task) isMetBy(state *State) bool {
	v := values{lesson: t.lesson, state: state, mistakes: new([]error)}
	return v.holds(t.Goal) && v.failures() == 0
}

func (task) Form() Form { return Form{Heading: "Do it", Manner: ByActing} }

// Judge takes a nil state, that of a run which is still being computed, as not there yet.
func (t task) Judge(r Response) (Verdict, error) {
	return Verdict{Right: r.State != nil && t.isMetBy(r.State)}, nil
}

func (task) Key() Key { return Key{} }

func (task) printedAnswer(solution Prose) string { return solution.Markdown }

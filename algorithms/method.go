package algorithms

import (
	"reflect"
	"slices"
	"sync"
)

// Method declares an algorithm. Flags, editors and tables are all made from
// these declarations.
type Method struct {
	Name string
	// Section is where the book has it, and empty for a method outside its theory.
	Section string
	Summary string
	Needs   string
	// Growth is the power of ϑ in the theorem's bound on the steps, or 0 if there is none.
	Growth     float64
	Parameters []Parameter
	// Faster, if not empty, is a setting that takes far fewer steps, as a rule
	// outside the theorem.
	Faster string
	// Rivals, if not nil, names the configs that are worth comparing it with, in
	// place of the general methods.
	Rivals []string

	// A declaration has run, which is its loop, and sparse if it takes large problems.
	run    func(*runner) *Outcome
	sparse bool
	// The copy that callers get has no run, but original, which is the declaration.
	original *Method
}

// declarations lists every method, in the order of the book. No caller gets hold of them.
var declarations = []*Method{
	newtonMethod,
	shortStepMethod,
	longStepMethod,
	centersMethod,
	dualTrajectoriesMethod,
	primalTrajectoriesMethod,
	karmarkarMethod,
	projectiveMethod,
	primalDualMethod,
	inscribedEllipsoidMethod,
	operatorNewtonMethod,
	operatorPathMethod,
	rankOneMethod,
	multistepMethod,
	conjugateGradientMethod,
	affineScalingMethod,
	mehrotraMethod,
}

// The methods that are named where another cannot take a problem.
const (
	generalSolver  = "mehrotra"
	barrierSolver  = "long-step"
	smoothSolver   = "newton"
	ratioSolver    = "projective"
	operatorSolver = "operator-path"
)

// Methods lists every method, in the order of the book. A method is the same pointer in
// every call, and in every [Config] from [ParseConfig]. Changing one has no effect on any
// run, and later calls return a sound one in its place.
func Methods() []*Method {
	methods := make([]*Method, len(declarations))
	for i, declaration := range declarations {
		methods[i] = declaration.offered()
	}
	return methods
}

// offers holds the copy that callers get of each declaration.
var offers = struct {
	sync.Mutex
	of map[*Method]*Method
}{of: map[*Method]*Method{}}

// offered returns the callers' copy of a declaration, after replacing it if it was changed.
func (m *Method) offered() *Method {
	sound := m.copy()
	offers.Lock()
	defer offers.Unlock()
	if !reflect.DeepEqual(offers.of[m], sound) {
		offers.of[m] = sound
	}
	return offers.of[m]
}

// copy shares no memory with the declaration that a caller could reach.
func (m *Method) copy() *Method {
	other := *m
	other.run, other.original = nil, m
	other.Rivals = slices.Clone(m.Rivals)
	other.Parameters = slices.Clone(m.Parameters)
	for i, parameter := range m.Parameters {
		other.Parameters[i].Choices = slices.Clone(parameter.Choices)
	}
	return &other
}

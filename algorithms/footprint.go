package algorithms

import (
	"reflect"
	"slices"
	"unsafe"

	"github.com/dikin/dikin/internal/math/facts"
)

const (
	numberBytes = 8
	// closureBytes allows for a function with what it has captured, which cannot be looked into.
	closureBytes = 96
	// listedBytes is a step's place in a list that grows by copying.
	listedBytes = 16
	// The allocator rounds a size up by one part in this many at most.
	roundingParts = 8
)

// footprint estimates the memory that the records of a run take. Each method has its own types for
// their parts, so those are read by reflection, and a new field counts without being listed anywhere.
type footprint struct {
	// recent holds the last vectors that were counted, since neighbouring parts and steps share them.
	recent [8]unsafe.Pointer
	oldest int
}

// ofStep is what keeping one more record takes, with its inner iterations.
func (f *footprint) ofStep(s *Step) int {
	size := int(unsafe.Sizeof(*s)) + listedBytes + cap(s.Checks)*int(unsafe.Sizeof(Check{}))
	for _, check := range s.Checks {
		if check.Missing != "" {
			size += int(unsafe.Sizeof(*check.Claim))
		}
	}
	size += f.ofNumbers(reflect.ValueOf(s.X)) + f.ofNumbers(reflect.ValueOf(s.u))
	size += f.ofBoxed(reflect.ValueOf(s.move)) + f.ofBoxed(reflect.ValueOf(s.dual))
	if form := s.Stage.form; s.Inner != nil && form != nil && form.Dim() == 2 {
		// In the plane, inner iterations keep the slacks that their box is drawn from.
		size += len(form.B) * numberBytes
	}
	size += size / roundingParts
	for _, inner := range s.Inner {
		size += f.ofStep(inner)
	}
	return size
}

// factsPackage has the types that a record owns. Any other pointer leads to what the whole run shares.
var factsPackage = reflect.TypeFor[facts.Step]().PkgPath()

// ofBoxed is the size of a value on the heap, with all that it holds.
func (f *footprint) ofBoxed(v reflect.Value) int {
	if !v.IsValid() {
		return 0
	}
	return int(v.Type().Size()) + f.behind(v)
}

// behind is the size of what a value points to.
func (f *footprint) behind(v reflect.Value) int {
	size := 0
	switch kind := v.Kind(); {
	case kind == reflect.Struct:
		size = capturedBy(v)
		for i := range v.NumField() {
			size += f.behind(v.Field(i))
		}
	case kind == reflect.Slice && v.Type().Elem().Kind() == reflect.Float64:
		size = f.ofNumbers(v)
	case kind == reflect.Slice:
		for i := range v.Len() {
			size += f.ofBoxed(v.Index(i))
		}
	case kind == reflect.Func && !v.IsNil():
		size = closureBytes
	case kind == reflect.Interface, kind == reflect.Pointer && v.Type().Elem().PkgPath() == factsPackage:
		size = f.ofBoxed(v.Elem())
	}
	return size
}

// capturedBy is the size of the vectors that a struct's functions keep. Only the upkeep of
// a stale inverse has any: its weights, which are new whenever it was changed.
func capturedBy(v reflect.Value) int {
	if v.Type() != reflect.TypeFor[facts.Upkeep]() {
		return 0
	}
	upkeep, _ := reflect.TypeAssert[facts.Upkeep](v)
	if !upkeep.Rebuilt && upkeep.Updates == 0 {
		return 0
	}
	return upkeep.Rows * numberBytes
}

// ofNumbers is the size of a vector, or 0 if it has been counted.
func (f *footprint) ofNumbers(v reflect.Value) int {
	start := v.UnsafePointer()
	if start == nil || slices.Contains(f.recent[:], start) {
		return 0
	}
	f.recent[f.oldest] = start
	f.oldest = (f.oldest + 1) % len(f.recent)
	return v.Cap() * numberBytes
}

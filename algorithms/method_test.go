package algorithms_test

import (
	"slices"
	"testing"

	"github.com/dikin/dikin/algorithms"
)

func methodNamed(name string) *algorithms.Method {
	methods := algorithms.Methods()
	return methods[slices.IndexFunc(methods, func(m *algorithms.Method) bool { return m.Name == name })]
}

func TestAMethodIsTheSamePointerEverywhere(t *testing.T) {
	for _, method := range algorithms.Methods() {
		equal(t, method.Name+" from ParseConfig", newRun(t, nil, method.Name).Config.Method, method)
		equal(t, method.Name+" from another call", methodNamed(method.Name), method)
	}
}

func TestChangingAMethodHarmsNoRunAndNoLaterCaller(t *testing.T) {
	earlier := newRun(t, problem(t, "pentagon"), "long-step:search=backtracking")
	want := record(earlier).Steps

	changed := methodNamed("long-step")
	changed.Name = "renamed"
	changed.Parameters[0].Default = "2"
	changed.Parameters[2].Choices[1] = "spoiled"
	changed.Parameters[3].Choices[0] = "spoiled"
	changed.Parameters = changed.Parameters[:1]
	methodNamed("rank-one").Rivals[0] = "spoiled"

	equal(t, "the earlier config", earlier.Config.String(), "long-step:search=backtracking")
	equal(t, "steps of the earlier config", record(earlier).Steps, want)
	equal(t, "steps of a later one", run(t, "pentagon", "long-step:search=backtracking").Steps, want)
	equal(t, "kappa", methodNamed("long-step").Parameters[0].Default, "10")
	equal(t, "a parameter that methods share", methodNamed("centers").Parameters[2].Choices[0], "log")
	equal(t, "rivals", methodNamed("rank-one").Rivals[0], "short-step")
	equal(t, "rivals that methods share", methodNamed("multistep").Rivals[0], "short-step")
}

func TestChangingACheckHarmsNoOtherRun(t *testing.T) {
	eachCheck := func(visit func(algorithms.Check)) {
		for _, step := range run(t, "inner", "multistep").steps {
			for _, part := range append(slices.Clip(step.Inner), step) {
				for _, check := range part.Checks {
					visit(check)
				}
			}
		}
	}
	eachCheck(func(c algorithms.Check) { c.Theorem = "spoiled" })
	sound, spoiled := 0, 0
	eachCheck(func(c algorithms.Check) {
		if c.Theorem == "spoiled" {
			spoiled++
		} else {
			sound++
		}
	})
	if spoiled > 0 || sound == 0 {
		t.Errorf("%d checks of a later run are spoiled, and %d are not", spoiled, sound)
	}
}

package tui

import (
	"os"
	"testing"
)

func TestPresentingHoldsTheEndBack(t *testing.T) {
	d := exploring(t, "pentagon", "", 111).shows("of 400", "to come")
	d.keys("P pgdown").shows("step 112").hides("of 400").hides("to come").hides("Staying near")
	d.keys("tab").shows("Staying near").keys("R").shows("of 400")
}

func TestAClickerGivesAQuestionThenItsAnswer(t *testing.T) {
	d := learning(t, "central-path", 4).keys("P")
	d.shows("A tenth of it").hides("0.002")
	d.keys("pgdown").shows("iterate").hides("A tenth of it")
	d.keys("pgdown").shows("It is 0.002")
	d.keys("pgup pgup").shows("A tenth of it").hides("0.002")
	d.keys("pgdown pgdown pgdown pgdown").shows("page 5 of")
}

func TestAKeyOfThePictureBringsItUp(t *testing.T) {
	learning(t, "central-path", 1).keys("P").hides("iterate").keys("tab").shows("iterate").keys("pgdown").shows("page 2 of")
	learning(t, "central-path", 4).resize(160, 48).keys("P").shows("A tenth of it", "iterate").keys("pgdown").shows("It is 0.002").keys("pgup").hides("0.002")
}

func TestTheExportKeyAsksBeforeItReplaces(t *testing.T) {
	t.Chdir(t.TempDir())
	d := exploring(t, "pentagon", "", 111).keys("x enter").shows("Wrote figure.pdf")
	if err := os.WriteFile("figure.pdf", []byte("mine"), 0o600); err != nil {
		t.Fatal(err)
	}
	d.keys("x enter").shows("already exists")
	if kept, _ := os.ReadFile("figure.pdf"); string(kept) != "mine" {
		t.Error("the file was replaced unasked")
	}
	d.keys("enter").shows("Wrote figure.pdf")
	d.keys("esc x ctrl+u").write("home.svg").keys("enter").shows("no figure")
}

func TestAClickerReachesTheTransformWithItsLevels(t *testing.T) {
	atBench(t, "x^2 + y^2 <= 1").resize(120, 36).keys("P pgdown pgdown pgdown").shows("levels of F*")
}

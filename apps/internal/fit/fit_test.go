package main

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/apps/internal/mp1"
)

// smallEvidence is the published timings of the two smallest sizes, and the stated ratios.
func smallEvidence(t *testing.T) evidence {
	e := evidence{cells: slices.DeleteFunc(mp1.Cells(), func(c mp1.Cell) bool { return c.Edges > 1<<16 })}
	var err error
	e.runs, err = mp1.Rerun(e.cells, 4, seed, func(mp1.Cell) error { return nil })
	if err != nil {
		t.Fatal(err)
	}
	e.ratios, err = statedRatios()
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func TestCalibration(t *testing.T) {
	e := smallEvidence(t)
	t.Run("the built-in constants meet the targets", func(t *testing.T) {
		a := mp1.Compare(e.cells, e.runs)
		if a.MedianFactor > 1.35 || a.WorstFactor > 2 || a.Close < a.Counted || a.Upsets != nil {
			t.Errorf("got %+v", a)
		}
		for _, r := range e.ratios {
			if got := builtIn().modelled(r); mp1.Factor(got, r.stated) > 1.1 {
				t.Errorf("%s is %.0f, and the paper's is %.0f", r.name, got, r.stated)
			}
		}
	})
	t.Run("the fit recovers known constants", func(t *testing.T) {
		want := builtIn()
		for i, term := range e.runs[0].Terms {
			if estimate, known := estimates[term.Name]; known {
				want[i] = estimate
			} else {
				want[i] *= 1 + float64(i)/4
			}
		}
		made := evidence{slices.Clone(e.cells), e.runs, slices.Clone(e.ratios)}
		for i := range made.cells {
			made.cells[i].Seconds = want.price(e.runs[i]).Seconds()
		}
		for i, r := range made.ratios {
			made.ratios[i].stated = want.modelled(r)
		}
		got, err := made.fit()
		if err != nil || !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a/b-1) < 0.01 }) {
			t.Errorf("got %v (%v), want %v", got, err, want)
		}
	})
	t.Run("a cell that is left out cannot sway its own price", func(t *testing.T) {
		skewed := evidence{slices.Clone(e.cells), e.runs, e.ratios}
		skewed.cells[0].Seconds *= 100
		byClass := func(c mp1.Cell) string { return c.Class.Name }
		before, _ := e.crossValidate(byClass)
		after, _ := skewed.crossValidate(byClass)
		last := len(e.cells) - 1
		if before[0].Seconds() != after[0].Seconds() || before[last].Seconds() == after[last].Seconds() {
			t.Error("a fold saw the wrong cells")
		}
	})
	t.Run("the report has every row", func(t *testing.T) {
		var out strings.Builder
		if err := report(&out, e); err != nil || !strings.Contains(out.String(), "| Random mate: sparse | ") {
			t.Errorf("got %v:\n%s", err, &out)
		}
	})
}

func TestIterationsOnTheOtherClasses(t *testing.T) {
	for _, class := range mp1.OtherClasses {
		graphs, err := mp1.Graphs(class.Family, class.Values, 4, seed)
		if err != nil {
			t.Fatal(err)
		}
		run, err := mp1.Best.Run(graphs, seed)
		if err != nil {
			t.Fatal(err)
		}
		if !(mp1.Cell{Iterations: class.Iterations}).CloseTo(run) {
			t.Errorf("%s: got %.1f iterations, want about %.1f", class.Name, run.Iterations, class.Iterations)
		}
	}
}

package experiment

import (
	"context"
	"encoding/csv"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/internal/testgraph"
	"github.com/netpad-go/netpad/internal/testkit"
	"github.com/netpad-go/netpad/maspar"
)

func TestMain(m *testing.M) { testkit.Main(m) }

func TestCountedBaselinesPassTheCheckers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := testgraph.Multigraph(t, 40).Simplified("")
		weights := make([]int32, g.NumEdges())
		keys := make([]int64, g.NumEdges())
		for e, w := range testgraph.Weights(t, g.NumEdges()) {
			weights[e] = int32(4 * w)
			keys[e] = int64(4 * w)
		}
		marked := func(a array) (marks []bool) {
			for _, x := range a.cells.BlockOut() {
				marks = append(marks, x == 1)
			}
			return marks
		}
		_, err := maspar.Run(maspar.Config{}, func(m *maspar.Machine) {
			s := loadSequential(m, g)
			component := s.components().cells.BlockOut()
			cut := marked(s.cutEdges())
			reversed := marked(s.orientation())
			for e := range cut {
				reversed[e] = reversed[e] && !cut[e]
			}
			connected := !slices.ContainsFunc(component, func(c int32) bool { return c != 0 })
			strong := connected && !slices.Contains(cut, true)
			err := errors.Join(
				check.ConnectedComponents(g, component),
				check.CutEdges(g, cut),
				check.StrongOrientation(g, reversed, cut, strong),
				check.EarDecomposition(g, s.ears().cells.BlockOut()),
				check.MinimumSpanningForest(g, keys, marked(s.kruskal(weights))),
			)
			if err != nil {
				m.Stop(err)
			}
		})
		if err != nil {
			t.Fatal(err)
		}
	})
}

// quickColumn runs an experiment quickly, checks its files, and returns a numeric column of its main table.
func quickColumn(t *testing.T, e Experiment, name string) (values []float64) {
	dir := t.TempDir()
	outcome, err := e.Run(t.Context(), dir, Options{Quick: true, Seed: 1})
	if err != nil || len(outcome.Findings) == 0 || len(outcome.Charts) == 0 {
		t.Fatalf("got %+v, %v", outcome, err)
	}
	if files, _ := os.ReadDir(dir); len(files) != len(outcome.Tables)+2*len(outcome.Charts) {
		t.Errorf("it wrote %d files for %+v", len(files), outcome)
	}
	f, err := os.Open(filepath.Join(dir, outcome.Tables[0]))
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	rows, err := csv.NewReader(f).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows[1:] {
		x, err := strconv.ParseFloat(row[slices.Index(rows[0], name)], 64)
		if err != nil {
			t.Fatal(err)
		}
		values = append(values, x)
	}
	return values
}

func TestTuningStaysWithinTwiceThePublishedSeconds(t *testing.T) {
	if ratios := quickColumn(t, tuning, "ratio"); slices.Min(ratios) < 0.5 || slices.Max(ratios) > 2 {
		t.Errorf("the ratios are %v", ratios)
	}
}

// The constant is about the number of instructions that the program spends on an edge.
func TestHanWagnerStepsStayWithinAConstantOfTheBounds(t *testing.T) {
	if ratios := quickColumn(t, hanWagner, "ratio"); slices.Max(ratios) > 200 {
		t.Errorf("the steps over the bounds are %v", ratios)
	}
}

func TestSpeedupGrowsWithTheMachine(t *testing.T) {
	for curve := range slices.Chunk(quickColumn(t, speedup, "speedup"), 3) {
		if !slices.IsSorted(curve) {
			t.Errorf("the speed-ups are %v", curve)
		}
	}
}

func TestCancelledExperimentWritesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	dir := t.TempDir()
	_, err := listRanking.Run(ctx, dir, Options{Progress: func(float64, string) { cancel() }})
	if files, _ := os.ReadDir(dir); !errors.Is(err, context.Canceled) || len(files) > 0 {
		t.Errorf("got %v and %d files", err, len(files))
	}
}

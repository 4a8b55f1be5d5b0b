package check_test

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/graph"
)

// kite is a square 0-1-2-3 with the diagonal 0-2, the tail 3-4, and the isolated vertex 5.
func kite() *graph.Graph {
	return graph.New(6, []int32{0, 1, 2, 3, 0, 3}, []int32{1, 2, 3, 0, 2, 4})
}

func marks(pattern string) (marked []bool) {
	for _, c := range pattern {
		marked = append(marked, c == 'x')
	}
	return marked
}

type ints = []int32

func TestCheckersAcceptRightAndRejectWrong(t *testing.T) {
	g := kite()
	weights := []float64{1, 1, -2, 5, 1, 9}
	path := graph.New(4, ints{0, 1}, ints{1, 2})
	parent := ints{0, 0, 1, 2, 3, 5}
	bushy := ints{0, 0, 0, 0, 3, 5}
	tour := func(change func(*check.Tour)) error {
		t := check.Tour{
			Parent:   slices.Clone(bushy),
			Preorder: ints{1, 2, 3, 4, 5, 6},
			Depth:    ints{0, 1, 1, 1, 2, 0},
			Size:     ints{5, 1, 1, 2, 1, 1},
			Down:     ints{1, 0, 0, 5, 3, 6},
			Up:       ints{2, 0, 0, 8, 4, 7},
		}
		change(&t)
		return check.EulerTour(g, t)
	}
	values := []int64{5, 4, 9, 7, 6, 1}
	expectVerdicts(t, []verdict{
		{check.ConnectedComponents(g, ints{0, 0, 0, 0, 0, 5}), ""},
		{check.ConnectedComponents(g, ints{0, 0, 0, 0, 0, 0}), "vertex 6"},
		{check.ConnectedComponents(g, ints{1, 1, 1, 1, 1, 5}), "least vertex"},
		{check.ConnectedComponents(g, nil), "want 6"},

		{check.SpanningForest(g, marks("xxx..x")), ""},
		{check.SpanningForest(g, marks("xxxx.x")), "cycle"},
		{check.SpanningForest(g, marks("xxx...")), "edge 6"},
		{check.SpanningForest(graph.New(1, ints{0}, ints{0}), marks("x")), "cycle"},

		{check.MinimumSpanningForest(g, weights, marks("xxx..x")), ""},
		{check.MinimumSpanningForest(g, weights, marks("xx.x.x")), "edge 3 (weight -2) should replace forest edge 4"},
		{check.MinimumSpanningForest(g, weights, marks("x.x.xx")), "edge 2 (weight 1) should replace forest edge 5"},

		{check.CutEdges(g, marks(".....x")), ""},
		{check.CutEdges(g, marks("......")), "no cycle"},
		{check.CutEdges(graph.New(2, ints{0, 0}, ints{1, 1}), marks("x.")), "lies on a cycle"},

		{check.EarDecomposition(g, ints{1, 1, 1, 1, 2, 0}), ""},
		{check.EarDecomposition(g, ints{1, 1, 2, 2, 1, 0}), ""},
		{check.EarDecomposition(g, ints{2, 2, 2, 2, 1, 0}), "ear 1 ends"},
		{check.EarDecomposition(g, ints{1, 1, 1, 1, 1, 0}), "branches"},
		{check.EarDecomposition(g, ints{1, 1, 2, 3, 1, 0}), "has 2 ears"},
		{check.EarDecomposition(g, ints{1, 1, 1, 1, 0, 0}), "in no ear"},
		{check.EarDecomposition(g, ints{1, 1, 1, 1, 2, 2}), "cut edge 6"},
		{check.EarDecomposition(graph.New(2, ints{0, 1}, ints{0, 1}), ints{1, 1}), "not one path"},
		{check.EarDecomposition(graph.New(2, ints{0, 0, 0, 0}, ints{1, 1, 1, 1}), ints{1, 1, 2, 2}), "not one path"},

		{check.StrongOrientation(g, marks("......"), marks(".....x"), false), ""},
		{check.StrongOrientation(g, marks("x....."), marks(".....x"), false), "from vertex 1 to vertex 2"},
		{check.StrongOrientation(g, marks(".x...."), marks(".....x"), false), "from vertex 2 to vertex 1"},
		{check.StrongOrientation(g, marks("......"), marks(".....x"), true), "3 pieces"},

		{check.ListRank(path, ints{2, 1, 0, 0}, true), ""},
		{check.ListRank(path, ints{0, 1, 2, 0}, false), ""},
		{check.ListRank(path, ints{0, 1, 2, 0}, true), "drop"},
		{check.ListRank(path, ints{1, 0, 1, 0}, false), "turn back"},
		{check.ListRank(path, ints{3, 2, 1, 0}, false), "tail"},

		{tour(func(*check.Tour) {}), ""},
		{tour(func(t *check.Tour) { t.Preorder[1], t.Preorder[2] = 3, 2 }), "preorder"},
		{tour(func(t *check.Tour) { t.Depth[4] = 1 }), "depth"},
		{tour(func(t *check.Tour) { t.Size[3] = 1 }), "size"},
		{tour(func(t *check.Tour) { t.Up[3] = 9 }), "breaks off"},
		{tour(func(t *check.Tour) { t.Parent[2] = 1 }), "parent"},
		{tour(func(t *check.Tour) { t.Parent[5] = 0 }), "reach 5"},

		{check.SubtreeMin(g, parent, values, []int64{4, 4, 6, 6, 6, 1}), ""},
		{check.SubtreeMin(g, parent, values, []int64{4, 4, 7, 6, 6, 1}), "vertex 3"},
		{check.SubtreeMin(g, ints{0, 0, 1, 2, 0, 5}, values, values), "along edges"},

		{check.LowestCommonAncestor(g, bushy, ints{1, 4, 0}, ints{4, 3, 5}, ints{0, 3, -1}), ""},
		{check.LowestCommonAncestor(g, bushy, ints{4}, ints{3}, ints{0}), "want 4"},
		{check.LowestCommonAncestor(g, bushy, ints{0}, ints{5}, ints{0}), "want 0"},
	})
}

// verdict is a checker's error, and words that it must hold. They are empty for a right answer.
type verdict struct {
	err  error
	says string
}

func expectVerdicts(t *testing.T, verdicts []verdict) {
	t.Helper()
	for i, v := range verdicts {
		if (v.err == nil) != (v.says == "") || v.err != nil && !strings.Contains(v.err.Error(), v.says) {
			t.Errorf("case %d: got %v, want %q", i, v.err, v.says)
		}
	}
}

func TestCheckersCallNothingInPackageSerial(t *testing.T) {
	files, err := filepath.Glob("*.go")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range files {
		source, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		call := regexp.MustCompile(`\bserial\.\w+\(`).Find(source)
		if call != nil && !strings.HasSuffix(name, "_test.go") {
			t.Errorf("%s calls %s…), so it is not independent", name, call)
		}
	}
}

func TestOtherTiesAreToldFromAHeavierForest(t *testing.T) {
	g := graph.New(3, ints{0, 0, 1, 1}, ints{1, 1, 2, 2})
	weights := []int64{5, 5, 1, 2}
	if err := check.MinimumSpanningForest(g, weights, marks(".xx.")); !errors.Is(err, check.ErrOtherTies) {
		t.Errorf("a minimum forest gives %v", err)
	}
	if err := check.MinimumSpanningForest(g, weights, marks(".x.x")); err == nil || errors.Is(err, check.ErrOtherTies) {
		t.Errorf("a heavier forest gives %v", err)
	}
}

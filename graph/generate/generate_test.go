package generate

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// from makes the graph that a line such as "grid rows=3" describes.
func from(line string, seed uint64) (*graph.Graph, error) {
	fields := strings.Fields(line)
	values := param.Values{}
	for _, field := range fields[1:] {
		name, value, _ := strings.Cut(field, "=")
		values[name] = value
	}
	family, _ := Find(fields[0])
	return family.Make(values, seed)
}

// connectedWithout reports whether the graph is connected once an edge is taken away.
func connectedWithout(g *graph.Graph, skipped int32) bool {
	adjacency := g.Adjacency()
	reached := []int32{0}
	for at := 0; at < len(reached); at++ {
		neighbours, edges := adjacency.At(int(reached[at]))
		for i, w := range neighbours {
			if edges[i] != skipped && !slices.Contains(reached, w) {
				reached = append(reached, w)
			}
		}
	}
	return len(reached) == g.NumVertices()
}

func simple(g *graph.Graph) bool { return g.Simplified("").NumEdges() == g.NumEdges() }

func TestSizesDegreesAndDrawings(t *testing.T) {
	for _, c := range []struct {
		line             string
		n, m, mostDegree int
	}{
		{"path vertices=25", 25, 24, 2},
		{"path vertices=1", 1, 0, 0},
		{"cycle", 8, 8, 2},
		{"star", 9, 8, 8},
		{"wheel", 9, 16, 8},
		{"complete vertices=7", 7, 21, 6},
		{"bipartite vertices=7 left=2", 7, 10, 5},
		{"tree vertices=14 children=3", 14, 13, 4},
		{"grid rows=3 columns=4", 12, 17, 4},
		{"grid vertices=13", 13, 18, 4},
		{"torus vertices=20", 20, 40, 4},
		{"torus rows=10 keep=0.6", 100, 120, 4},
		{"torus-3d vertices=64", 64, 192, 6},
		{"hypercube vertices=64", 64, 192, 6},
		{"hypercube dimension=3", 8, 12, 3},
		{"petersen", 10, 15, 3},
		{"small-world rewire=0", 24, 48, 4},
	} {
		g, err := from(c.line, 1)
		if err != nil {
			t.Fatal(err)
		}
		x, y, drawn := g.Positions()
		adjacency := g.Adjacency()
		mostDegree := 0
		places := map[[2]float64]bool{}
		for v := range x {
			mostDegree = max(mostDegree, adjacency.Degree(v))
			places[[2]float64{x[v], y[v]}] = true
		}
		sized := g.NumVertices() == c.n && g.NumEdges() == c.m && mostDegree == c.mostDegree
		if !sized || !simple(g) || !drawn || len(places) != c.n {
			t.Errorf("%s: %d vertices in %d places, %d edges, degrees up to %d",
				c.line, g.NumVertices(), len(places), g.NumEdges(), mostDegree)
		}
	}
}

func TestRandomFamiliesKeepTheirPromises(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(3, 14).Draw(t, "n")
		m := rapid.IntRange(n, n*(n-1)/2).Draw(t, "m")
		seed := rapid.Uint64().Draw(t, "seed")
		for name, m := range map[string]int{"random": m - n, "connected": m - 1, "two-edge-connected": m} {
			g, err := from(fmt.Sprintf("%s vertices=%d edges=%d", name, n, m), seed)
			if err != nil || g.NumVertices() != n || g.NumEdges() != m || !simple(g) {
				t.Fatalf("%s: %v", name, err)
			}
			for e, weight := range g.Edges.Column("weight").Floats() {
				if weight < 0 || weight > 999 || name == "two-edge-connected" && !connectedWithout(g, int32(e)) {
					t.Fatalf("%s: edge %d is cut, or has a bad weight of %g", name, e, weight)
				}
			}
			if name == "connected" && !connectedWithout(g, -1) {
				t.Fatal("connected is not")
			}
		}
		edges := map[string]int{
			"tertiary":                     3 * n,
			"scale-free":                   2 * (n - 2),
			"small-world reach=1 rewire=1": n,
			"bipartite edges=2":            2,
		}
		for line, m := range edges {
			g, err := from(fmt.Sprint(line, " vertices=", n), seed)
			if err != nil || g.NumEdges() != m || line != "tertiary" && !simple(g) {
				t.Fatalf("%s: %v", line, err)
			}
		}
	})
}

func TestTheSeedDecides(t *testing.T) {
	for _, line := range []string{
		"random", "connected", "two-edge-connected", "tertiary", "small-world", "scale-free", "torus keep=0.5",
	} {
		edges := func(seed uint64) string {
			g, _ := from(line, seed)
			return fmt.Sprint(g.Ends())
		}
		if first, again, other := edges(1), edges(1), edges(2); first != again || first == other {
			t.Errorf("%s does not follow its seed", line)
		}
	}
}

func TestImpossibleSizesAreExplained(t *testing.T) {
	for line, want := range map[string]string{
		"random vertices=4 edges=7":     "from 0 to 6 edges",
		"connected vertices=9 edges=3":  "from 8 to 36 edges",
		"two-edge-connected vertices=2": "at least 3",
		"complete vertices=1000000":     "over the limit",
		"grid rows=60000000":            "over the limit",
		"torus vertices=97":             "try 100",
		"torus-3d vertices=100":         "cube number",
		"hypercube vertices=12":         "power of two",
		"hypercube dimension=26":        "over the limit",
		"petersen vertices=11":          "even number",
		"grid rows=5 vertices=12":       "do not make",
		"path vertices=-1":              "at least 1",
		"path edges=3":                  "no parameter",
		"bipartite left=8":              "leaves none",
		"small-world vertices=4":        "at least 5",
		"scale-free vertices=2":         "at least 3",
	} {
		if _, err := from(line, 1); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", line, err)
		}
	}
}

func BenchmarkMillionVertices(b *testing.B) {
	for _, name := range []string{"random", "connected", "two-edge-connected"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := from(name+" vertices=1048576 edges=4194304", 1); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

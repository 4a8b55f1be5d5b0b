package netpadfmt

import (
	"bytes"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/testkit"
)

func TestMain(m *testing.M) { testkit.Main(m) }

// connectivity counts components, cut edges and cut vertices by depth-first search.
func connectivity(g *graph.Graph) (components, bridges, articulations int) {
	adjacency, order, clock := g.Adjacency(), make([]int, g.NumVertices()), 0
	var visit func(v int, entered int32) (low int)
	visit = func(v int, entered int32) int {
		clock++
		order[v] = clock
		low, pieces := clock, 0
		neighbours, edges := adjacency.At(v)
		for i, w := range neighbours {
			if order[w] == 0 {
				below := visit(int(w), edges[i])
				low = min(low, below)
				if below >= order[v] {
					pieces++
				}
				if below > order[v] {
					bridges++
				}
			} else if edges[i] != entered {
				low = min(low, order[w])
			}
		}
		if pieces > 1 || pieces == 1 && entered >= 0 {
			articulations++
		}
		return low
	}
	for v := range order {
		if order[v] == 0 {
			components++
			visit(v, -1)
		}
	}
	return components, bridges, articulations
}

func TestRealFilesMatchTheirCounts(t *testing.T)    { checkCounts(t, testkit.Expected(t)) }
func TestRealNetworksMatchTheirCounts(t *testing.T) { checkCounts(t, testkit.ExpectedNetworks(t)) }

func checkCounts(t *testing.T, files []map[string]string) {
	for _, want := range files {
		t.Run(want["file"], func(t *testing.T) {
			path := testkit.SharedGraph(t, want["file"])
			f, details, err := ReadFile(path, ReadOptions{})
			if err != nil {
				t.Fatal(err)
			}
			g := f.Graph
			components, bridges, articulations := connectivity(g)
			for key, got := range map[string]int{
				"vertices": g.NumVertices(), "edges": g.NumEdges(),
				"components": components, "bridges": bridges, "articulation_points": articulations,
			} {
				if strconv.Itoa(got) != want[key] {
					t.Errorf("%s: got %d, want %s", key, got, want[key])
				}
			}
			mixed := g.NumArcs() > 0 && g.NumArcs() < g.NumEdges()
			if d := want["directed"]; d != "unspecified" && (g.Directed != (d != "false") || mixed != (d == "mixed")) {
				t.Errorf("directed: got %t, mixed %t, want %s", g.Directed, mixed, d)
			}

			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			_, unnamed, err := Read(bytes.NewReader(data), "-", ReadOptions{})
			if err != nil || unnamed.Format != details.Format {
				t.Errorf("without its name it is read as %q, not %q (%v)", unnamed.Format, details.Format, err)
			}
		})
	}
}

func TestDoubledGridIsReportedAndSimplified(t *testing.T) {
	path := testkit.SharedGraph(t, "pajek/USpowerGrid.net")
	_, details, err := ReadFile(path, ReadOptions{})
	if err != nil || !details.Doubled || !strings.Contains(strings.Join(details.Warnings, ""), "--simplify") {
		t.Fatalf("got %+v, %v", details, err)
	}
	f, details, err := ReadFile(path, ReadOptions{Simplify: true})
	if err != nil || details.Doubled {
		t.Fatalf("simplified: got %+v, %v", details, err)
	}
	if _, bridges, _ := connectivity(f.Graph); bridges != 1611 {
		t.Errorf("got %d cut edges, want 1,611", bridges)
	}
}

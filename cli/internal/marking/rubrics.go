package marking

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/cli/internal/lockstep"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// rubric says on which graphs, and how, a script is held against one program.
type rubric struct {
	family   family
	criteria []criterion
	results  []string // the keys that have only one right value
}

// criterion judges one of the program's columns.
type criterion struct {
	of     netpadfmt.Part
	column string
	judge  func(cells) error
}

func onVertices(column string, judge func(cells) error) criterion {
	return criterion{netpadfmt.Vertices, column, judge}
}

func onEdges(column string, judge func(cells) error) criterion {
	return criterion{netpadfmt.Edges, column, judge}
}

func judged(f family, criteria ...criterion) rubric { return rubric{family: f, criteria: criteria} }

func (r rubric) withResults(keys ...string) rubric {
	r.results = keys
	return r
}

var rubrics = map[string]rubric{
	"connected-components": judged(multigraphs, onVertices("component", samePartition)).
		withResults("components", "largest"),
	"strongly-connected-components": judged(digraphs, onVertices("strong_component", samePartition)).
		withResults("components", "largest"),
	"three-edge-connected-components": judged(multigraphs, onVertices("three_edge_component", samePartition)).
		withResults("components", "largest"),
	"biconnected-components": judged(simpleGraphs, onEdges("block", samePartition), onVertices("articulation", equal)),
	"spanning-forest":        judged(multigraphs, onEdges("forest", isSpanningForest)).withResults("forest_edges"),
	"minimum-spanning-forest": judged(weightedGraphs, onEdges("msf", isMinimumForest)).
		withResults("forest_edges", "weight"),
	"cut-edges":           judged(multigraphs, onEdges("cut", equal)).withResults("cut_edges"),
	"ear-decomposition":   judged(multigraphs, onEdges("ear", areEars)).withResults("ears"),
	"list-ranking":        judged(lists, onVertices("rank", equal)).withResults("lists"),
	"euler-tour":          judged(trees, onVertices("subtree_size", equal), onVertices("depth", equal)),
	"breadth-first-order": judged(connectedGraphs, onVertices("depth", equal)).withResults("reached"),
	"topological-order":   judged(acyclicDigraphs, onVertices("order", isTopological)),
	"colouring":           judged(simpleGraphs, onVertices("colour", isColouring)),
	"k-cores":             judged(simpleGraphs, onVertices("core", equal)),
}

// pair is a script's column with the criterion for it.
type pair struct {
	criterion
	got *graph.Column
}

// match pairs columns by name. If no name matches, the script's only column on the right part stands for the first.
func (r rubric) match(columns []lockstep.Column) (pairs []pair) {
	var candidates []pair
	for _, c := range columns {
		named := func(k criterion) bool { return k.of == c.Of && k.column == c.Name() }
		if i := slices.IndexFunc(r.criteria, named); i >= 0 {
			pairs = append(pairs, pair{r.criteria[i], c.Column})
		} else if c.Of == r.criteria[0].of {
			candidates = append(candidates, pair{r.criteria[0], c.Column})
		}
	}
	if len(pairs) == 0 && len(candidates) == 1 {
		return candidates
	}
	return pairs
}

// cells is a column of the script's beside the program's.
type cells struct {
	g         *graph.Graph
	of        netpadfmt.Part
	name      string
	got, want []int64
}

func (c cells) member(row int) string {
	if c.of == netpadfmt.Vertices {
		return "vertex " + c.g.ID(row)
	}
	source, target := c.g.Ends()
	return "edge " + c.g.ID(int(source[row])) + "–" + c.g.ID(int(target[row]))
}

func equal(c cells) error {
	for row, x := range c.got {
		if x != c.want[row] {
			return fmt.Errorf("%s has %s %d, but should have %d", c.member(row), c.name, x, c.want[row])
		}
	}
	return nil
}

// samePartition accepts any labels that group the rows as the program's do.
func samePartition(c cells) error {
	for row := range c.got {
		for earlier := range row {
			together := c.got[row] == c.got[earlier]
			if together == (c.want[row] == c.want[earlier]) {
				continue
			}
			both := c.member(earlier) + " and " + c.member(row)
			if together {
				return fmt.Errorf("%s have the same %s, but belong apart", both, c.name)
			}
			return fmt.Errorf("%s differ in %s, but belong together", both, c.name)
		}
	}
	return nil
}

func (c cells) marks() []bool {
	marks := make([]bool, len(c.got))
	for row, x := range c.got {
		marks[row] = x != 0
	}
	return marks
}

func isSpanningForest(c cells) error { return check.SpanningForest(c.g, c.marks()) }

// isMinimumForest lets ties fall either way, which the program's own checker does not.
func isMinimumForest(c cells) error {
	if err := isSpanningForest(c); err != nil {
		return err
	}
	var total, least int64
	for e, weight := range c.g.Edges.Column(weightColumn).Ints() {
		if c.got[e] != 0 {
			total += weight
		}
		least += weight * c.want[e]
	}
	if total != least {
		return fmt.Errorf("the edges with %s weigh %d, but a spanning forest can weigh %d", c.name, total, least)
	}
	return nil
}

func areEars(c cells) error {
	ears := make([]int32, len(c.got))
	for e, x := range c.got {
		if x < 0 || x > int64(len(ears)) {
			return fmt.Errorf("%s has %s %d, but ears count from 1, with 0 for a cut edge", c.member(e), c.name, x)
		}
		ears[e] = int32(x)
	}
	return check.EarDecomposition(c.g, ears)
}

// isColouring accepts any number of colours, since the program's is not the least either.
func isColouring(c cells) error {
	source, target := c.g.Ends()
	for e, u := range source {
		if v := target[e]; c.got[u] == c.got[v] {
			return fmt.Errorf("%s and %s are neighbours, but both have %s %d",
				c.member(int(u)), c.member(int(v)), c.name, c.got[u])
		}
	}
	return nil
}

// isTopological accepts any numbers that rise along every edge, such as levels.
func isTopological(c cells) error {
	source, target := c.g.Ends()
	for e, u := range source {
		if v := target[e]; c.got[u] >= c.got[v] {
			return fmt.Errorf("an edge leads from %s to %s, but %s goes from %d to %d",
				c.member(int(u)), c.member(int(v)), c.name, c.got[u], c.got[v])
		}
	}
	return nil
}

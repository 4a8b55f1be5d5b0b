package editor

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// maxDerivedEdges bounds the complement and the line graph, which grow as the square of the input.
const maxDerivedEdges = 5_000_000

// Complement returns f with an edge between exactly those different vertices that f does not join.
// In a mixed graph, two vertices that are joined neither way get one undirected edge.
func Complement(f *netpadfmt.File) (*netpadfmt.File, error) {
	g := f.Graph
	n := g.NumVertices()
	pairs := int64(n) * int64(n-1)
	if !g.Directed {
		pairs /= 2
	}
	if pairs-int64(g.NumEdges()) > maxDerivedEdges {
		return nil, tooLarge("complement", pairs-int64(g.NumEdges()))
	}
	complement := g.Subgraph(span(0, n), nil)
	adjacency := g.Adjacency()
	source, _ := g.Ends()
	directions := g.Directions()
	mixed := g.Mixed()
	leadsTo, comesFrom := slices.Repeat([]int{-1}, n), slices.Repeat([]int{-1}, n) // u, if an edge does
	var isArc []bool
	for u := range n {
		neighbours, edges := adjacency.At(u)
		for i, v := range neighbours {
			twoWay, leaves := !directions.IsArc(int(edges[i])), int(source[edges[i]]) == u
			if twoWay || leaves {
				leadsTo[v] = u
			}
			if twoWay || !leaves {
				comesFrom[v] = u
			}
		}
		for v := range n {
			oneWay := g.Directed && (!mixed || comesFrom[v] == u)
			if leadsTo[v] != u && (v > u || oneWay && v < u) {
				complement.AddEdge(u, v)
				isArc = append(isArc, oneWay)
			}
		}
	}
	if mixed {
		complement.SetDirections(isArc)
	}
	return derived(f, complement), nil
}

// LineGraph returns the graph with a vertex in the middle of each edge of f, carrying its attributes,
// and an edge wherever two edges of f meet. It is an arc, from head to tail, unless both of them are undirected.
func LineGraph(f *netpadfmt.File) (*netpadfmt.File, error) {
	g := f.Graph
	adjacency := g.Adjacency()
	var pairs int64
	for v := range g.NumVertices() {
		pairs += int64(adjacency.Degree(v)) * int64(adjacency.Degree(v)-1) / 2
	}
	if pairs > maxDerivedEdges {
		return nil, tooLarge("line graph", pairs)
	}
	source, target := g.Ends()
	line := graph.New(g.NumEdges(), nil, nil)
	line.Directed = g.Directed
	directions := g.Directions()
	var isArc []bool
	for v := range int32(g.NumVertices()) {
		_, edges := adjacency.At(int(v))
		edges = slices.Compact(slices.Clone(edges)) // a loop is listed twice
		for _, e := range edges {
			arrives := target[e] == v || !directions.IsArc(int(e))
			for _, next := range edges {
				leaves := source[next] == v || !directions.IsArc(int(next))
				oneWay := directions.IsArc(int(e)) || directions.IsArc(int(next))
				metEarlier := source[e]+target[e] == source[next]+target[next] && source[e]+target[e]-v < v
				if arrives && leaves && (oneWay || e < next && !metEarlier) {
					line.AddEdge(int(e), int(next))
					isArc = append(isArc, oneWay)
				}
			}
		}
	}
	if g.Directed && slices.Contains(isArc, false) {
		line.SetDirections(isArc)
	}
	scene := draw.NewScene(&netpadfmt.File{Graph: g}, draw.Light) // with no group collapsed
	x, y := make([]float64, len(source)), make([]float64, len(source))
	labels := make([]string, len(source))
	for e := range source {
		middle := scene.Anchor(edge(e))
		x[e], y[e] = middle.X, middle.Y
		labels[e] = g.ID(int(source[e])) + "–" + g.ID(int(target[e]))
	}
	line.Vertices.Put(graph.TextColumn(drawn.Label.Name, labels))
	for _, c := range g.Edges.Columns() {
		drawsOnlyEdges := drawn.Edges.OnlyDrawn(c.Name()) && !drawn.Vertices.OnlyDrawn(c.Name())
		if !drawsOnlyEdges && c != directions.Column() {
			line.Vertices.Put(c.Clone())
		}
	}
	line.SetPositions(x, y)
	result := derived(f, line)
	result.Style = nil
	result.Drawing.Groups = nil
	result.Computed = netpadfmt.ColumnNames{Vertices: f.Computed.Edges}
	return result, nil
}

func tooLarge(what string, edges int64) error {
	return fmt.Errorf("the %s would have about %s, and the limit is %s; take a part of the graph to a new tab first",
		what, words.Count(edges, "edge"), words.Number(maxDerivedEdges))
}

// derived returns a file that keeps f's title and style for another graph, to which f's last run does not apply.
func derived(f *netpadfmt.File, g *graph.Graph) *netpadfmt.File {
	file := f.WithGraph(g)
	file.Run = nil
	return file
}

// SelectedPart returns a copy of the selected vertices and edges, with the ends of those edges.
// If no edge is selected, the edges among the vertices come along. So do the selected notes, and the backdrop.
func (d *Document) SelectedPart() *netpadfmt.File {
	part, _ := d.selectedPart()
	return withoutEmptyGroups(part)
}

// selectedPart keeps every group, and also says which of the document's vertices it has.
func (d *Document) selectedPart() (part *netpadfmt.File, vertices []int32) {
	g, s := d.Graph(), d.selection
	vertices, edges := withEnds(g, s.Vertices, s.Edges), s.Edges
	if len(edges) == 0 {
		edges = inducedEdges(g, vertices)
	}
	part = derived(d.file, g.Subgraph(vertices, edges))
	part.Drawing.Notes = picked(part.Drawing.Notes, s.notes)
	return part, vertices
}

// LargestComponent returns a copy of the connected component of f that has the most vertices.
func LargestComponent(f *netpadfmt.File) *netpadfmt.File {
	g := f.Graph
	adjacency := g.Adjacency()
	seen := make([]bool, g.NumVertices())
	var largest []int32
	for v := range int32(g.NumVertices()) {
		if component := reach(adjacency, seen, []int32{v}); len(component) > len(largest) {
			largest = component
		}
	}
	slices.Sort(largest)
	return withoutEmptyGroups(derived(f, g.Subgraph(largest, inducedEdges(g, largest))))
}

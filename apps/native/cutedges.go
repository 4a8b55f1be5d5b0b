package native

import (
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// CutEdges marks the edges that lie on no cycle, also called bridges. Removing one splits its component.
// Neither a self-loop nor an edge with a parallel one is ever marked.
//
// It roots a spanning forest, and takes the tree edges whose subtree no other edge leaves. In a dense graph it
// first contracts edges outside a spanning forest, which are no cut edges and change no other's answer.
//
// Cost: that of [ConnectedComponents], up to three times, and O(n + m) more work; about 70 bytes a vertex
// and one an edge.
// Reference: R. E. Tarjan, "A Note on Finding the Bridges of a Graph", 1974.
func CutEdges(g *graph.Graph) []bool {
	if isSmall(g) {
		return serial.CutEdges(g)
	}
	all := edgesOf(g)
	if len(all.source) <= 2*all.vertices {
		return cutEdges(all)
	}
	inForest := hugepage.Make[bool](len(all.source))
	connect(all, nil, forest{inForest: inForest})

	// The earliest edges are mostly in the forest, so they are not worth a look.
	from := min(all.vertices, len(all.source)-2*all.vertices)
	later := edgeList{all.vertices, all.source[from:], all.target[from:]}
	rest, original := all.contracted(connect(later, inForest[from:], forest{}).flatten())
	cut := inForest
	clear(cut)
	for e, isCut := range cutEdges(rest) {
		cut[original[e]] = isCut
	}
	return cut
}

func cutEdges(g edgeList) []bool {
	f := rootedForest(g)
	f.spreadLowHigh(f.chords(0, len(g.source), nil))
	cut := f.inForest
	cores.Chunks(len(f.nodes), grain, func(lo, hi int) {
		for i := lo; i < hi; i++ {
			if x := f.nodes[i]; x.parent != none {
				cut[f.edge[i]] = x.hangsByCutEdge(int32(i))
			}
		}
	})
	return cut
}

// contracted returns the graph with a vertex for each of the flat sets, which it uses up, and without loops.
// original gives each of its edges' index in g.
func (g edgeList) contracted(s sets) (rest edgeList, original []int32) {
	largest := s.findGiant()
	between := make([][]pair, chunks(len(g.source)))
	inBatches(0, len(g.source), func(buffer *[batch]pair, lo, hi int) {
		between[lo/grain] = append(between[lo/grain], s.apart(buffer, g, lo, hi, largest)...)
	})
	for v, root := range s { // a root comes before its set, and is replaced by its number
		s[v] = s[root]
		if int(root) == v {
			s[v] = int32(rest.vertices)
			rest.vertices++
		}
	}
	for _, pairs := range between {
		for _, p := range pairs {
			rest.source = append(rest.source, s[p.u])
			rest.target = append(rest.target, s[p.v])
			original = append(original, p.edge)
		}
	}
	return rest, original
}

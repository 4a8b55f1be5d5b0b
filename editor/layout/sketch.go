package layout

import (
	"context"
	"math"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// sketchRows is the number of vertices and edges from which force keeps a user waiting.
const sketchRows = 50_000

// WorthSketching reports whether [Ensure] would lay the whole of a file out by force, and take long over it.
func WorthSketching(f *netpadfmt.File) bool {
	g := f.Graph
	for _, column := range []drawn.Column{drawn.X, drawn.Y, drawn.Pinned} {
		if g.Vertices.Column(column.Name) != nil {
			return false
		}
	}
	if drawn.BendPoints.In(&g.Edges) != nil {
		return false
	}
	first, _ := suited(f)
	return first.Name == layouts[0].Name && g.NumVertices() > smallPiece && g.NumVertices()+g.NumEdges() >= sketchRows
}

// Sketch gives g a rough likeness of its force layout, in a small part of the time. It knows nothing of boxes,
// groups or pins. On an error, g is unchanged.
func Sketch(ctx context.Context, g *graph.Graph) error {
	rough := Layout{Name: layouts[0].Name, draw: func(t *task) error {
		for v, at := range sketch(&job{ctx: ctx, graph: g}) {
			t.places[v] = at.Times(t.scale)
		}
		return nil
	}}
	return rough.apply(ctx, g, Options{})
}

// sketch draws each large piece by pivot MDS, and each small one as a disc.
//
// Cost: O(k (n + m)) for k pivots.
func sketch(j *job) []point {
	const pivotCount = 12
	pieces := split(j.graph)
	cores.Each(len(pieces), func(i int) {
		p := &pieces[i]
		if p.size() <= smallPiece {
			p.sunflower()
			return
		}
		if pv := p.choosePivots(j.ctx, pivotCount, j.seed); pv != nil {
			p.startFrom(pv, j.seed)
			p.scale(p.handyScale())
		}
	})
	return j.pack(pieces)
}

// sunflower spreads the vertices evenly over a disc, by Vogel's spiral.
func (p *piece) sunflower() {
	goldenAngle := math.Pi * (3 - math.Sqrt(5))
	for v := range p.places {
		p.places[v] = plane.Polar(0.6*math.Sqrt(float64(v)), goldenAngle*float64(v))
	}
}

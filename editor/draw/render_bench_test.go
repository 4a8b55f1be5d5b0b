package draw

import (
	"fmt"
	"image"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// large returns a mesh, or a random graph scattered so that its edges are as long as they can be.
func large(t testing.TB, kind string, edges int) *netpadfmt.File {
	if kind == "mesh" {
		return generated(t, "grid", param.Values{"vertices": fmt.Sprint(edges/2 + 1)})
	}
	f := generated(t, "random", param.Values{"vertices": fmt.Sprint(edges / 4), "edges": fmt.Sprint(edges)})
	random := rand.New(rand.NewPCG(1, 2))
	x, y := make([]float64, edges/4), make([]float64, edges/4)
	for v := range x {
		x[v], y[v] = 1600*random.Float64(), 1000*random.Float64()
	}
	f.Graph.SetPositions(x, y)
	return f
}

// boxedMesh returns a directed mesh of labelled boxes and ellipses, whose edges have two bends each.
func boxedMesh(t testing.TB, edges int) *netpadfmt.File {
	f := large(t, "mesh", edges)
	g := f.Graph
	g.Directed = true
	n := g.NumVertices()
	x, y, _ := g.Positions()
	g.Vertices.Put(graph.FloatColumn("box_width", slices.Repeat([]float64{50}, n)))
	g.Vertices.Put(graph.FloatColumn("box_height", slices.Repeat([]float64{26}, n)))
	g.Vertices.Put(graph.TextColumn("shape", slices.Repeat([]string{"rounded", "ellipse"}, n)[:n]))
	source, target := g.Ends()
	bends := make([]string, len(source))
	for e, u := range source {
		from, to := pt(x[u], y[u]), pt(x[target[e]], y[target[e]])
		aside := to.Sub(from).Right().Times(0.1)
		first, second := from.Towards(to, 0.4).Add(aside), from.Towards(to, 0.6).Sub(aside)
		bends[e] = drawn.FormatPoints([]drawn.Point{drawn.Point(first), drawn.Point(second)})
	}
	g.Edges.Put(graph.TextColumn("bend_points", bends))
	g.Edges.Put(graph.TextColumn("line_style", slices.Repeat([]string{"straight", "curved"}, edges)[:len(source)]))
	return f
}

// BenchmarkDrawing is what 100,000 edges with boxes and bends cost to show, to drag and to read anew.
func BenchmarkDrawing(b *testing.B) {
	dst := image.NewRGBA(image.Rect(0, 0, 1280, 800))
	f := boxedMesh(b, 100_000)
	s := NewScene(f, Light)
	s.buildIndex()
	for _, zoom := range []float64{1, 3, 12, 60} {
		b.Run(fmt.Sprint("zoom-", zoom), func(b *testing.B) {
			view := zoomed(s.Fit(1280, 800), zoom)
			var pace Pace
			for b.Loop() {
				s.Render(b.Context(), dst, view, Overlay{}, &pace)
			}
		})
	}
	b.Run("drag", func(b *testing.B) {
		view := zoomed(s.Fit(1280, 800), 30)
		var pace Pace
		for b.Loop() {
			s.Reshaped(f, nil, []int32{7}).Render(b.Context(), dst, view, Overlay{}, &pace)
		}
	})
	b.Run("edit", func(b *testing.B) {
		for b.Loop() {
			NewScene(f, Light).Bounds()
		}
	})
}

func BenchmarkFrame(b *testing.B) {
	dst := image.NewRGBA(image.Rect(0, 0, 1280, 800))
	for _, edges := range []int{100_000, 1_000_000} {
		for _, kind := range []string{"mesh", "random"} {
			s := NewScene(large(b, kind, edges), Light)
			s.buildIndex()
			for _, zoom := range []float64{1, 3, 12, 60} {
				for _, quality := range []string{"coarse", "sharp"} {
					b.Run(fmt.Sprintf("%s-%d/zoom-%g/%s", kind, edges, zoom, quality), func(b *testing.B) {
						view := zoomed(s.Fit(1280, 800), zoom)
						pace := map[string]*Pace{"coarse": {}}[quality]
						s.Render(b.Context(), dst, view, Overlay{}, pace) // fills the pools
						for b.Loop() {
							s.Render(b.Context(), dst, view, Overlay{}, pace)
						}
					})
				}
			}
		}
	}
}

// BenchmarkEdit is what an edit of a million-edge graph costs before the next frame can be painted.
func BenchmarkEdit(b *testing.B) {
	f := large(b, "random", 1_000_000)
	f.Run = &netpadfmt.Report{Style: []netpadfmt.Mapping{{
		Of:     netpadfmt.Edges,
		Show:   netpadfmt.Color,
		Column: "weight",
	}}}
	for b.Loop() {
		NewScene(f, Light).Bounds()
	}
}

func BenchmarkHit(b *testing.B) {
	for _, kind := range []string{"mesh", "random"} {
		b.Run(kind, func(b *testing.B) {
			s := NewScene(large(b, kind, 1_000_000), Light)
			s.buildIndex()
			view := zoomed(s.Fit(1280, 800), 60)
			for i := 0; b.Loop(); i++ {
				s.Hit(view, pt(float64(i*37%1280), 300))
			}
		})
	}
}

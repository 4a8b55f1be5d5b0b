package planar

import (
	"context"
	"math"

	"github.com/netpad-go/netpad/graph"
)

// lattice is the number of steps into which Draw divides a unit of length.
const lattice = 400

// verticesPerSweep bounds the graphs that a number of sweeps can make much better.
const verticesPerSweep = 10

// Draw places the vertices of a connected graph so that no straight edges cross, in O(n + m) time, or reports
// that the graph is not planar. It then spends so many linear sweeps on spreading the vertices, and as many
// on making edges about 1 long. Every coordinate is a multiple of 1/400, so that the drawing survives being
// scaled and rounded.
func Draw(ctx context.Context, g *graph.Graph, sweeps int) (x, y []float64, isPlanar bool) {
	b := newEmbedder(g)
	if b.embed() != none {
		return nil, nil, false
	}
	x = make([]float64, b.n)
	y = make([]float64, b.n)
	if len(b.edge) == 0 {
		return x, y, true
	}
	m := b.mesh()
	outside := m.frame()
	m.triangulate()
	at := m.orderCanonically(outside).shift()
	if int(b.n) <= verticesPerSweep*sweeps {
		at = m.tidy(ctx, at, sweeps)
	}
	for v, vertex := range b.vertex {
		x[vertex] = at[v].x
		y[vertex] = at[v].y
	}
	return x, y, true
}

func (p point) plus(q point) point    { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point   { return point{p.x - q.x, p.y - q.y} }
func (p point) times(k float64) point { return point{p.x * k, p.y * k} }
func (p point) dot(q point) float64   { return p.x*q.x + p.y*q.y }
func (p point) cross(q point) float64 { return p.x*q.y - p.y*q.x }
func (p point) length() float64       { return math.Sqrt(p.dot(p)) }

// area is twice the area of a triangle, and positive for the inner faces of a sound drawing.
func area(a, b, c point) float64 { return b.minus(a).cross(c.minus(a)) }

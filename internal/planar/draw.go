package planar

import (
	"context"
	"math"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// lattice is the number of steps into which Draw divides a unit of length.
const lattice = 400

// verticesPerSweep bounds the graphs whose drawing on the grid a number of sweeps can make much better.
const verticesPerSweep = 10

// Graphs with more than fewVertices start from a disc, up to the size at which solving for that takes too long.
const fewVertices, manyVertices = 600, 100_000

// Draw places the vertices of a connected graph so that no straight edges cross, or reports that the graph is not
// planar. It starts from a grid, in O(n + m) time, or for a large graph from an even drawing, in about O(n^1.5).
// It then spends up to so many linear sweeps on making edges about 1 long. Every coordinate is a multiple of 1/400,
// so that the drawing survives being scaled and rounded. With no sweeps it stays on the grid.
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
	var at []point
	if sweeps > 0 && b.n > fewVertices && b.n <= manyVertices {
		at = m.drawEvenly(ctx, sweeps)
	}
	if at == nil {
		at = m.drawOnGrid(ctx, sweeps)
	}
	for v, vertex := range b.vertex {
		x[vertex] = at[v].x
		y[vertex] = at[v].y
	}
	return x, y, true
}

// grid triangulates the mesh within a frame, and draws it by the shift method.
func (m *mesh) grid() []point {
	outside := m.frame()
	m.triangulate(int32(len(m.out)))
	return m.orderCanonically(outside).shift()
}

func (m *mesh) drawOnGrid(ctx context.Context, sweeps int) []point {
	n := len(m.out)
	grid := m.grid()
	if n > verticesPerSweep*sweeps {
		return grid
	}
	t := &tidier{mesh: m, at: slices.Clone(grid), n: int32(n)}
	t.evenOut(ctx, sweeps)
	if at := t.tidy(ctx, sweeps); at != nil {
		return at
	}
	return grid
}

// drawEvenly fills a disc or else a triangle, and leaves the mesh as it is. It returns nil if the lattice is
// too coarse.
func (m *mesh) drawEvenly(ctx context.Context, sweeps int) []point {
	const mostRounds, fewestRounds, vertexRounds = 40, 10, 180_000
	n := int32(len(m.out))
	rounds := min(max(vertexRounds/int(n), fewestRounds), mostRounds)
	disc := m.clone()
	disc.ring()
	disc.triangulate(n)
	t := disc.spread(ctx, n, rounds)
	if t == nil {
		t = &tidier{mesh: m.clone(), n: n, confined: true}
		t.at = t.grid()
		// The grid's frame is a half square of side 2n, which becomes an equilateral triangle.
		shrink := math.Sqrt(areaPerVertex / math.Sqrt(3) / float64(n))
		for v, p := range t.at {
			t.at[v] = point{p.x * shrink, p.y * shrink * math.Sqrt(3)}
		}
		rounds *= 10
	}
	t.inflate(ctx, rounds/2)
	return t.tidy(ctx, sweeps/3)
}

func (p point) plus(q point) point    { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point   { return point{p.x - q.x, p.y - q.y} }
func (p point) times(k float64) point { return point{p.x * k, p.y * k} }
func (p point) dot(q point) float64   { return p.x*q.x + p.y*q.y }
func (p point) cross(q point) float64 { return p.x*q.y - p.y*q.x }
func (p point) length() float64       { return math.Sqrt(p.dot(p)) }

// area is twice the area of a triangle, and positive for the inner faces of a sound drawing.
func area(a, b, c point) float64 { return b.minus(a).cross(c.minus(a)) }

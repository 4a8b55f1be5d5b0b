package layout

import (
	"errors"
	"sync/atomic"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/planar"
)

// crossingFree draws each component with straight edges that do not cross.
func crossingFree(j *job) ([]point, error) {
	const mostSweeps, sweepsPerVertex, vertexMoves = 1000, 8, 1_500_000
	sweeps := min(mostSweeps, vertexMoves/j.graph.NumVertices())
	var failed atomic.Bool
	places, err := j.eachPiece(func(p *piece) {
		source := make([]int32, 0, len(p.adjacent)/2)
		target := make([]int32, 0, len(p.adjacent)/2)
		for v := range int32(p.size()) {
			for _, w := range p.neighbours(v) {
				if v < w {
					source = append(source, v)
					target = append(target, w)
				}
			}
		}
		x, y, isPlanar := planar.Draw(j.ctx, graph.New(p.size(), source, target), min(sweeps, sweepsPerVertex*p.size()))
		if !isPlanar {
			failed.Store(true)
		}
		copy(p.places, points(x, y))
	})
	if failed.Load() {
		return nil, errors.New("the graph is not planar, so some edges must cross; the planarity program shows why")
	}
	return places, err
}

package layout

import (
	"errors"
	"slices"
	"sync/atomic"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/planar"
)

var planarStyleParam = param.Spec{
	Name: "style", Title: "Style", Help: "Spread evenly, or quickly placed on a grid",
	Type: param.Choice, Choices: []string{"even", "grid"}, Default: "even",
}

// drawPlanar puts having no crossings before keeping groups together, and pins before both.
func drawPlanar(t *task) error {
	even := t.params[planarStyleParam.Name] == "even"
	p := placer{place: func(j *job) ([]point, error) { return crossingFree(j, even) }, mirrors: true}
	sub, _ := t.subgraph()
	drawing, err := p.drawing(t, false)
	if err != nil || t.ctx.Err() != nil {
		return err
	}
	if t.plain() {
		t.set(drawing, t.anchor(drawing))
		return nil
	}
	unit := t.scale / edgeLength
	whole := t.diagram(t.graph, unit)
	attempt := func(drawing []point, d *plane.Diagram) (crossingFree bool) {
		if len(t.pinned) > 1 {
			t.turnToPins(drawing, true)
		}
		t.set(drawing, t.anchor(drawing))
		t.warnings = nil
		t.clearOverlaps(d, boxGap*unit)
		x, y := t.rounded()
		for i, v := range t.chosen {
			drawing[i] = plane.Pt(x[v], y[v])
		}
		source, target := sub.Ends()
		return keepsClear(drawing, source, target, 0)
	}
	if whole.Groups != nil {
		grouped, err := p.drawing(t, true) // with its groups as single vertices, the graph may not be planar
		if err == nil && attempt(grouped, whole) || attempt(slices.Clone(drawing), whole) {
			return nil
		}
	}
	loose := *whole
	loose.Groups, loose.GroupOf = nil, nil
	if !attempt(drawing, &loose) {
		t.warn("some edges cross, because of the vertices that may not move")
	}
	if whole.Groups != nil {
		t.warn("the groups' boxes may overlap, since no drawing was found that keeps them apart with no crossing")
	}
	return nil
}

// crossingFree draws each component with straight edges that do not cross.
func crossingFree(j *job, even bool) ([]point, error) {
	const mostSweeps, sweepsPerVertex, vertexMoves = 1000, 8, 1_500_000
	sweeps := 0
	if even {
		sweeps = min(mostSweeps, vertexMoves/j.graph.NumVertices())
	}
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
		if even && j.unfolds(p, source, target) {
			return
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

// unfolds tries stress on a large piece with the given edges, and reports whether that drew it with no crossing,
// and not as a thread. It does for most meshes, and no drawing shows them better.
func (j *job) unfolds(p *piece, source, target []int32) bool {
	const clearance, thinnest = 0.05, 12
	if p.size() <= smallPiece || len(source) > 3*p.size() {
		return false
	}
	p.sparseStress(j.ctx, j.seed, func(float64) {})
	if j.ctx.Err() != nil {
		return false
	}
	p.scale(p.handyScale())
	p.straighten()
	size := plane.Bounds(p.places...).Size()
	return max(size.X, size.Y) < thinnest*min(size.X, size.Y) && keepsClear(p.places, source, target, clearance)
}

// keepsClear reports whether no straight edge crosses another, or comes within clearance of another's end.
func keepsClear(places []point, source, target []int32, clearance float64) bool {
	index := plane.NewIndex(plane.Bounds(places...), len(source))
	near := func(v, a, b int32) bool {
		return v != a && v != b && places[v].DistanceTo(places[a], places[b]) <= clearance
	}
	for e, a := range source {
		b := target[e]
		for f := range index.Along(places[a], places[b], clearance) {
			c, d := source[f], target[f]
			crosses := plane.Crosses(places[a], places[b], places[c], places[d])
			if crosses || near(a, c, d) || near(b, c, d) || near(c, a, b) || near(d, a, b) {
				return false
			}
		}
		index.AddSegment(int32(e), places[a], places[b])
	}
	return true
}

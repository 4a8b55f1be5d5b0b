package legibility

import (
	"gonum.org/v1/gonum/spatial/r2"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
)

// Of returns what a graph's positions, bend points and line styles draw, given the size of each vertex.
func Of(g *graph.Graph, size func(v int) (width, height float64)) Drawing {
	var d Drawing
	x, y, _ := g.Positions()
	for v := range x {
		width, height := size(v)
		d.Boxes = append(d.Boxes, r2.NewBox(x[v]-width/2, y[v]-height/2, x[v]+width/2, y[v]+height/2))
	}
	bends, styles := drawn.BendPoints.In(&g.Edges), drawn.LineStyle.In(&g.Edges)
	source, target := g.Ends()
	for e, u := range source {
		v := target[e]
		through := []drawn.Point{{X: x[u], Y: y[u]}}
		if bends != nil {
			between, _ := drawn.ParsePoints(bends.At(e).String())
			through = append(through, between...)
		}
		through = append(through, drawn.Point{X: x[v], Y: y[v]})
		edge := Edge{Source: u, Target: v}
		if styles != nil && styles.At(e).String() == "curved" {
			edge.Points = Flatten(drawn.Spline(through))
		} else {
			for _, p := range through {
				edge.Points = append(edge.Points, r2.Vec(p))
			}
		}
		d.Edges = append(d.Edges, edge)
	}
	return d
}

// Flatten returns a polyline that follows some curves, each of which starts where the last ended.
func Flatten(curves []drawn.Cubic) []r2.Vec {
	const steps = 8
	points := []r2.Vec{r2.Vec(curves[0][0])}
	for _, c := range curves {
		for step := 1.0; step <= steps; step++ {
			points = append(points, r2.Vec(c.At(step/steps)))
		}
	}
	return points
}

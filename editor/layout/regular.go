package layout

import (
	"math"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
)

// circle orders the vertices by depth-first search, so that paths and cycles run along the rim.
func circle(j *job) ([]point, error) {
	n := j.graph.NumVertices()
	places := make([]point, n)
	if n == 1 {
		return places, nil
	}
	// Long rims are drawn tighter, which keeps the chords to a sensible length.
	spacing := max(0.5, 1-float64(n)/80)
	share := func(v int32) float64 { return max(j.room(v).Length()/spacing, 1) } // of the rim
	shares := 0.0
	for v := range int32(n) {
		shares += share(v)
	}
	radius := spacing / 2 / math.Sin(math.Pi/shares)
	placed := -share(0) / 2
	for _, p := range split(j.graph) {
		seen := make([]bool, p.size())
		for stack := []int32{0}; len(stack) > 0; {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if seen[v] {
				continue
			}
			seen[v] = true
			own := share(p.vertices[v])
			places[p.vertices[v]] = plane.Polar(radius, 2*math.Pi*(placed+own/2)/shares-math.Pi/2)
			placed += own
			neighbours := p.neighbours(v)
			for i := len(neighbours) - 1; i >= 0; i-- {
				stack = append(stack, neighbours[i])
			}
		}
	}
	return places, nil
}

// grid makes each column as wide, and each row as tall, as its largest box needs.
func grid(j *job) ([]point, error) {
	places := make([]point, j.graph.NumVertices())
	columns := int(math.Ceil(math.Sqrt(float64(len(places)))))
	widths, heights := make([]float64, columns), make([]float64, columns)
	for v := range places {
		room := j.room(int32(v))
		widths[v%columns] = max(widths[v%columns], room.X, 1)
		heights[v/columns] = max(heights[v/columns], room.Y, 1)
	}
	for v := 1; v < len(places); v++ {
		if column, row := v%columns, v/columns; column > 0 {
			places[v] = places[v-1].Add(plane.Pt((widths[column-1]+widths[column])/2, 0))
		} else {
			places[v].Y = places[v-1].Y + (heights[row-1]+heights[row])/2
		}
	}
	return places, nil
}

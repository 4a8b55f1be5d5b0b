package layout

import "math"

// circle orders the vertices by depth-first search, so that paths and cycles run along the rim.
func circle(j *job) ([]point, error) {
	n := j.graph.NumVertices()
	places := make([]point, n)
	if n == 1 {
		return places, nil
	}
	// Long rims are drawn tighter, which keeps the chords to a sensible length.
	spacing := max(0.5, 1-float64(n)/80)
	radius := spacing / 2 / math.Sin(math.Pi/float64(n))
	placed := 0
	for _, p := range split(j.graph) {
		seen := make([]bool, p.size())
		for stack := []int32{0}; len(stack) > 0; {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if seen[v] {
				continue
			}
			seen[v] = true
			places[p.vertices[v]] = polar(radius, 2*math.Pi*float64(placed)/float64(n)-math.Pi/2)
			placed++
			neighbours := p.neighbours(v)
			for i := len(neighbours) - 1; i >= 0; i-- {
				stack = append(stack, neighbours[i])
			}
		}
	}
	return places, nil
}

func grid(j *job) ([]point, error) {
	places := make([]point, j.graph.NumVertices())
	columns := int(math.Ceil(math.Sqrt(float64(len(places)))))
	for v := range places {
		places[v] = point{float64(v % columns), float64(v / columns)}
	}
	return places, nil
}

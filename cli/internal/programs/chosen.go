package programs

import (
	"fmt"

	"github.com/netpad-go/netpad/internal/catalogue"
)

// chosenVertices returns the vertices that the named parameters give by id. The selected vertices,
// in file order, stand in for unset parameters; the answer is short if they run out.
func (j *Job) chosenVertices(params ...string) ([]int, error) {
	g := j.graph()
	named := map[string]int{}
	taken := map[int]bool{}
	for _, name := range params {
		if id := j.Params[name]; id != "" {
			v, found := g.Index(id)
			if !found {
				return nil, fmt.Errorf("%s is %q, but no vertex has that id", name, id)
			}
			named[name] = v
			taken[v] = true
		}
	}
	selected := g.Vertices.Column(catalogue.SelectedColumn)
	next := 0
	var chosen []int
	for _, name := range params {
		v, found := named[name]
		for ; !found && selected != nil && next < g.NumVertices(); next++ {
			v = next
			found = selected.At(next).Bool() && !taken[next]
		}
		if !found {
			break
		}
		chosen = append(chosen, v)
	}
	return chosen, nil
}

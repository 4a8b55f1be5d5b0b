package mincut

import (
	"math/rand/v2"
	"slices"
)

// flows sends flow through a minor from one node at a time. A search costs only what it visits.
type flows struct {
	*minor
	opposite []int32 // of each arc
	room     []float64
	isSink   []bool
	via      []int32 // the arc by which the latest search reached each node
	visited  []int32
}

// cutBelow returns the nodes on one side of a minimum cut, or nil if that is no less than the bound.
// In any order of the nodes, some node is the first on its side of that cut, and so can send no more than the cut's
// capacity to those before it. In a random order they are near.
func (m *minor) cutBelow(bound float64, tick func(done float64) error) (side []int32, err error) {
	n := len(m.degree)
	f := newFlows(m)
	for i, v := range rand.New(rand.NewPCG(1994, 0)).Perm(n) {
		if err := tick(float64(i) / float64(n)); err != nil {
			return nil, err
		}
		if i > 0 && !f.canSend(int32(v), bound) {
			if capacity := f.roundVisited(); capacity < bound {
				bound = capacity
				side = slices.Clone(f.visited)
			}
		}
		f.isSink[v] = true
	}
	return side, nil
}

func newFlows(m *minor) *flows {
	n := len(m.degree)
	f := &flows{
		minor:    m,
		opposite: make([]int32, len(m.arcs)),
		room:     make([]float64, len(m.arcs)),
		isSink:   make([]bool, n),
		via:      slices.Repeat([]int32{none}, n),
	}
	arriving := make([][][2]int32, n) // the tails and numbers of the arcs from lesser nodes
	arcTo := make([]int32, n)
	for v := range int32(n) {
		for a := m.start[v]; a < m.start[v+1]; a++ {
			head := m.arcs[a].head
			f.room[a] = m.arcs[a].capacity
			arcTo[head] = a
			if head > v {
				arriving[head] = append(arriving[head], [2]int32{v, a})
			}
		}
		for _, in := range arriving[v] {
			f.opposite[in[1]] = arcTo[in[0]]
			f.opposite[arcTo[in[0]]] = in[1]
		}
	}
	return f
}

// canSend reports whether a node can send so much to the sinks, and then takes the flow back.
func (f *flows) canSend(from int32, wanted float64) bool {
	var used []int32
	for wanted > 0 {
		sink := f.search(from)
		if sink == none {
			break
		}
		first := len(used)
		amount := wanted
		for v := sink; v != from; v = f.arcs[f.opposite[f.via[v]]].head {
			used = append(used, f.via[v])
			amount = min(amount, f.room[f.via[v]])
		}
		for _, a := range used[first:] {
			f.room[a] -= amount
			f.room[f.opposite[a]] += amount
		}
		wanted -= amount
	}
	for _, a := range used {
		f.room[a] = f.arcs[a].capacity
		f.room[f.opposite[a]] = f.arcs[f.opposite[a]].capacity
	}
	return wanted <= 0
}

// search goes breadth first along arcs that have room, and returns the first sink that it meets, or none.
func (f *flows) search(from int32) int32 {
	for _, v := range f.visited {
		f.via[v] = none
	}
	f.visited = append(f.visited[:0], from)
	f.via[from] = 0
	for i := 0; i < len(f.visited); i++ {
		u := f.visited[i]
		for a := f.start[u]; a < f.start[u+1]; a++ {
			if v := f.arcs[a].head; f.room[a] > 0 && f.via[v] == none {
				f.via[v] = a
				f.visited = append(f.visited, v)
				if f.isSink[v] {
					return v
				}
			}
		}
	}
	return none
}

// roundVisited is the capacity of the cut round the nodes of the latest search.
func (f *flows) roundVisited() (capacity float64) {
	for _, v := range f.visited {
		for _, a := range f.from(v) {
			if f.via[a.head] == none {
				capacity += a.capacity
			}
		}
	}
	return capacity
}

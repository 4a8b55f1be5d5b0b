package menger

import (
	"math/rand/v2"
	"slices"
)

// fans finds paths that share only their first vertex. A search costs only what it visits.
type fans struct {
	network
	neighbours [][]int32
	isGoal     []bool  // of each vertex
	via        []int32 // the arc by which the latest search reached each node
	visited    []int32
}

// Separator returns a smallest set of vertices whose loss splits a simple graph that is not complete.
// It stops looking at a set of size atLeast, which the caller knows that none is smaller than.
//
// Put the vertices in any order. The first that lies beyond a separator, seen from the first that is not in it,
// has few disjoint paths to those before it. In a random order those paths are short.
//
// Cost: O((δ² + n) δm) time at worst, for the least degree δ.
//
// Reference: S. Even, "An Algorithm for Determining Whether the Connectivity of a Graph is at Least k", 1975.
func Separator(neighbours [][]int32, atLeast int, tick func(done float64) error) ([]int32, error) {
	best := slices.Clone(slices.MinFunc(neighbours, func(a, b []int32) int { return len(a) - len(b) }))
	if len(best) <= atLeast {
		return best, nil
	}
	f := newFans(neighbours)
	order := rand.New(rand.NewPCG(1975, 0)).Perm(len(neighbours))
	few := len(best)
	searches := float64(few*(few-1)/2 + len(order) - few)
	searched := 0.0
	search := func(from int) error {
		if cut, found := f.cutBelow(int32(from), len(best)); found {
			best = cut
		}
		searched++
		return tick(searched / searches)
	}

	// The first vertices are too few to end a fan, so they are tried in pairs.
	for i, u := range order[:few] {
		f.setGoals(true, neighbours[u]...)
		for _, v := range order[:i] {
			if f.isGoal[v] {
				continue
			}
			if err := search(v); err != nil {
				return nil, err
			}
		}
		f.setGoals(false, neighbours[u]...)
	}
	for i, v := range order {
		if i >= few && len(best) > atLeast {
			if err := search(v); err != nil {
				return nil, err
			}
		}
		f.isGoal[v] = true
	}
	return best, nil
}

func newFans(neighbours [][]int32) *fans {
	n := len(neighbours)
	f := &fans{
		network:    newNetwork(2 * n),
		neighbours: neighbours,
		isGoal:     make([]bool, n),
		via:        slices.Repeat([]int32{none}, 2*n),
	}
	for v := range int32(n) {
		f.addArc(entrance(v), exit(v)) // so this arc has the number of its tail
	}
	for v, around := range neighbours {
		for _, w := range around {
			f.addArc(exit(int32(v)), entrance(w))
		}
	}
	return f
}

func (f *fans) setGoals(isGoal bool, vertices ...int32) {
	for _, v := range vertices {
		f.isGoal[v] = isGoal
	}
}

// cutBelow returns fewer than limit vertices that meet every path from a vertex to the goals, if there are such.
func (f *fans) cutBelow(from int32, limit int) (cut []int32, found bool) {
	var used []int32
	defer func() {
		for _, a := range used {
			f.send(a | 1)
		}
	}()
	paths := 0
	for a := f.first[exit(from)]; a != none; a = f.next[a] {
		if w := f.head[a] / 2; f.open[a] && f.isGoal[w] { // one edge is a path, and needs no search
			f.send(a)
			f.send(entrance(w))
			used = append(used, a, entrance(w))
			paths++
		}
	}
	for ; paths < limit; paths++ {
		end := f.search(exit(from))
		if end == none {
			return f.frontier(from), true
		}
		for node := end; node != exit(from); node = f.tail(f.via[node]) {
			f.send(f.via[node])
			used = append(used, f.via[node])
		}
	}
	return nil, false
}

// search goes breadth first to the exit of a goal that no path ends at yet, and returns it or none.
func (f *fans) search(start int32) int32 {
	for _, node := range f.visited {
		f.via[node] = none
	}
	f.visited = append(f.visited[:0], start)
	f.via[start] = 0
	for i := 0; i < len(f.visited); i++ {
		for a := f.first[f.visited[i]]; a != none; a = f.next[a] {
			node := f.head[a]
			if !f.open[a] || f.via[node] != none {
				continue
			}
			f.via[node] = a
			f.visited = append(f.visited, node)
			if v := node / 2; f.isGoal[v] && f.open[entrance(v)] {
				f.via[exit(v)] = entrance(v)
				f.visited = append(f.visited, exit(v))
				return exit(v)
			}
		}
	}
	return none
}

// frontier returns the vertices at which a failed search was stopped.
func (f *fans) frontier(from int32) (cut []int32) {
	for _, node := range f.visited {
		if v := node / 2; f.via[exit(v)] == none {
			cut = append(cut, v)
		}
	}
	for _, w := range f.neighbours[from] {
		if f.via[entrance(w)] == none && f.via[exit(w)] == none {
			cut = append(cut, w)
		}
	}
	return cut
}

package layered

import (
	"slices"

	"github.com/netpad-go/netpad/editor/layout/internal/queue"
)

// orientations returns the ways worth trying to point the edges without a cycle. Each gives every vertex a
// turn, and edges point from earlier turns to later.
func (p *part) orientations(directed bool) (turns [][]int32) {
	n := len(p.vertices)
	successors, predecessors := make([][]int32, n), make([][]int32, n)
	for e, u := range p.Source {
		if v := p.Target[e]; u != v {
			successors[u] = append(successors[u], v)
			predecessors[v] = append(predecessors[v], u)
		}
	}
	turns = append(turns, inverse(depthFirst(successors, predecessors)))
	if !directed {
		neighbours := make([][]int32, n)
		for v := range neighbours {
			neighbours[v] = slices.Concat(successors[v], predecessors[v])
		}
		centre, rim := centreAndRim(neighbours)
		fromCentre, _ := breadthFirst(neighbours, centre)
		fromRim, _ := breadthFirst(neighbours, rim)
		return [][]int32{inverse(fromCentre), inverse(fromRim), turns[0]}
	}
	if p.reversed(turns[0]) > 0 {
		// Only edges on cycles may be reversed, so each order is sorted by strongly connected component.
		finished := inverse(turns[0])
		component := strongComponents(predecessors, finished)
		outwards, _ := breadthFirst(successors, 0)
		for _, order := range [][]int32{outwards, greedyOrder(successors, predecessors, component, turns[0])} {
			slices.SortStableFunc(order, func(u, v int32) int { return int(component[u] - component[v]) })
			turns = append(turns, inverse(order))
		}
	}
	return turns
}

// reversed counts the edges that point to an earlier turn.
func (p *part) reversed(turn []int32) (count int) {
	for e, u := range p.Source {
		if turn[u] > turn[p.Target[e]] {
			count++
		}
	}
	return count
}

func inverse(order []int32) []int32 {
	place := make([]int32, len(order))
	for i, v := range order {
		place[v] = int32(i)
	}
	return place
}

// depthFirst returns the reverse of a depth-first finishing order, in which only edges that close a cycle
// point backwards. It starts from the sources, so that an automaton's start comes first.
func depthFirst(successors, predecessors [][]int32) (order []int32) {
	seen := make([]bool, len(successors))
	tried := make([]int, len(successors))
	for _, sourcesOnly := range []bool{true, false} {
		for root := range int32(len(successors)) {
			if seen[root] || sourcesOnly && len(predecessors[root]) > 0 {
				continue
			}
			seen[root] = true
			for stack := []int32{root}; len(stack) > 0; {
				v := stack[len(stack)-1]
				if tried[v] == len(successors[v]) {
					order = append(order, v)
					stack = stack[:len(stack)-1]
					continue
				}
				w := successors[v][tried[v]]
				tried[v]++
				if !seen[w] {
					seen[w] = true
					stack = append(stack, w)
				}
			}
		}
	}
	slices.Reverse(order)
	return order
}

// greedyOrder reverses few edges. Within the strongly connected components it takes
// sinks last and sources first, and otherwise the vertex with the most edges out over edges in.
// It breaks ties by turn.
//
// Reference: Eades, Lin and Smyth, "A Fast and Effective Heuristic for the Feedback Arc Set Problem", 1993.
func greedyOrder(successors, predecessors [][]int32, component, turn []int32) []int32 {
	n := len(successors)
	in, out := make([]int, n), make([]int, n)
	for u := range successors {
		for _, v := range successors[u] {
			if component[u] == component[v] {
				out[u]++
				in[v]++
			}
		}
	}
	key := func(v int32) float64 {
		if in[v] == 0 || out[v] == 0 {
			return -1e9
		}
		return float64(in[v]-out[v]) + float64(turn[v])/float64(n)
	}
	var open queue.Queue
	for v := range int32(n) {
		open.Push(v, key(v))
	}
	order := make([]int32, n)
	taken := make([]bool, n)
	for first, last := 0, n-1; first <= last; {
		v, then := open.Pop()
		if taken[v] || then != key(v) {
			continue
		}
		taken[v] = true
		if out[v] == 0 {
			order[last] = v
			last--
		} else {
			order[first] = v
			first++
		}
		forget := func(neighbours []int32, degree []int) {
			for _, w := range neighbours {
				if !taken[w] && component[w] == component[v] {
					degree[w]--
					open.Push(w, key(w))
				}
			}
		}
		forget(successors[v], in)
		forget(predecessors[v], out)
	}
	return order
}

// strongComponents is the second pass of Kosaraju's algorithm. It numbers the components, with gaps, so that
// edges between them point to higher numbers.
func strongComponents(predecessors [][]int32, order []int32) []int32 {
	component := slices.Repeat([]int32{none}, len(order))
	for i, root := range order {
		if component[root] != none {
			continue
		}
		component[root] = int32(i)
		for found := []int32{root}; len(found) > 0; found = found[1:] {
			for _, u := range predecessors[found[0]] {
				if component[u] == none {
					component[u] = int32(i)
					found = append(found, u)
				}
			}
		}
	}
	return component
}

// breadthFirst lists the vertices from root, and then those that it does not reach. A root is its own parent.
func breadthFirst(neighbours [][]int32, root int32) (order, parent []int32) {
	parent = slices.Repeat([]int32{none}, len(neighbours))
	for at, unseen := 0, int32(0); at < len(neighbours); at++ {
		if at == len(order) {
			for parent[root] != none {
				root = unseen
				unseen++
			}
			parent[root] = root
			order = append(order, root)
		}
		for _, w := range neighbours[order[at]] {
			if parent[w] == none {
				parent[w] = order[at]
				order = append(order, w)
			}
		}
	}
	return order, parent
}

// centreAndRim returns the middle and one end of a long shortest path.
func centreAndRim(neighbours [][]int32) (centre, rim int32) {
	order, _ := breadthFirst(neighbours, 0)
	order, parent := breadthFirst(neighbours, order[len(order)-1])
	path := []int32{order[len(order)-1]}
	for v := path[0]; parent[v] != v; v = parent[v] {
		path = append(path, parent[v])
	}
	return min(path[len(path)/2], path[(len(path)-1)/2]), path[0]
}

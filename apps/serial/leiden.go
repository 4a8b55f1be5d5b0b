package serial

import (
	"math/rand/v2"
	"runtime"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
)

// level is a graph whose nodes are sets of vertices. Its weights are shares of all the weight.
type level struct {
	start, end []int32 // of each node's links, between which there may be gaps
	links      []weightedArc
	own        []strength
}

func (l *level) from(u int32) []weightedArc { return l.links[l.start[u]:l.end[u]] }

// leiden holds what the iterations of the Leiden method share. Unlike the paper's, its refinement takes the best
// merger and not a random one, and does not ask that the two sides be well connected to the rest.
type leiden struct {
	vertices   *level
	resolution float64
	random     *rand.Rand
	tick       func(done float64) error

	tallies []tally          // for each group
	near    []int32          // the groups next to one node
	spare   [2][]weightedArc // the links of the odd levels and the even ones
}

// tally keeps together what a move needs to know of a group.
type tally struct {
	whole strength // the paper's Σtot
	pull  float64  // its k_i,in: the weight between the group and the node in hand, and otherwise 0
}

func newLeiden(g *graph.Graph, weights []float64, random *rand.Rand) *leiden {
	n := g.NumVertices()
	total := floats.Sum(weights)
	a := newAdjacency(g, bothWays, func(head, edge int32) weightedArc {
		return weightedArc{arc{head, edge}, weights[edge] / total}
	})
	return &leiden{
		vertices: &level{a.start[:n], a.start[1:], a.all, strengths(g, weights, verticesFrom(g, 0))},
		random:   random,
		tallies:  hugepage.Make[tally](n),
		near:     make([]int32, n+1),
	}
}

// improve is one iteration. It moves nodes between the groups, splits each group into connected parts, and goes on
// with the parts as nodes, until each group is one node and none will move. It uses up group.
func (l *leiden) improve(group []int32) ([]int32, error) {
	nodes := l.vertices
	nodeOf := identity(len(group))
	for depth := 0; ; {
		n := len(group)
		order := l.shuffled(n)
		wereAlone := renumber(group) == n
		moved, err := l.move(nodes, group, order, 1-1/float64(depth+1))
		if err != nil {
			return nil, err
		}
		if wereAlone && !moved {
			return nodeOf, nil
		}
		part := l.refine(nodes, group, order)
		parts := renumber(part)
		if parts == n { // no two nodes of a group attract each other, so they are as well apart
			group = part
			continue
		}
		renumber(group)
		groupOfPart := make([]int32, parts)
		for u, p := range part {
			groupOfPart[p] = group[u]
		}
		for v, u := range nodeOf {
			nodeOf[v] = part[u]
		}
		group = groupOfPart
		nodes = nodes.contract(part, parts, &l.spare[depth%2])
		depth++
	}
}

// shuffled orders n nodes at random, but keeps each block of them together, as their links are in memory.
func (l *leiden) shuffled(n int) []int32 {
	const block = 64
	order := make([]int32, 0, n)
	for _, b := range l.random.Perm((n + block - 1) / block) {
		first := len(order)
		for u := b * block; u < min(n, (b+1)*block); u++ {
			order = append(order, int32(u))
			other := first + l.random.IntN(len(order)-first)
			order[len(order)-1], order[other] = order[other], int32(u)
		}
	}
	return order
}

// move puts each node in the group that suits it best, and looks again at the neighbours that it leaves behind.
func (l *leiden) move(nodes *level, group, order []int32, done float64) (moved bool, err error) {
	const leastGain = 1e-13 // more than rounding, so that the moves come to an end
	n := len(group)
	tallies, near := l.tallies[:n], l.near
	clear(tallies)
	size := make([]int32, n)
	for u, c := range group {
		tallies[c].whole = tallies[c].whole.plus(nodes.own[u])
		size[c]++
	}
	var empty []int32
	for c, members := range size {
		if members == 0 {
			empty = append(empty, int32(c))
		}
	}
	due := slices.Repeat([]uint8{1}, n)
	for again := true; again; moved = moved || again {
		if err := l.tick(done); err != nil {
			return false, err
		}
		again = false
		for _, u := range order {
			if due[u] == 0 {
				continue
			}
			due[u] = 0
			own, old, links := nodes.own[u], group[u], nodes.from(u)
			found := 0
			for _, a := range links {
				c := group[a.head]
				near[found] = c
				found += oneIf(tallies[c].pull == 0) & oneIf(a.weight > 0)
				tallies[c].pull += a.weight
			}
			rest := tallies[old].whole.minus(own)
			stay := tallies[old].pull - l.resolution*own.chance(rest) + leastGain
			tallies[old].pull = 0
			best, gain := l.bestOf(near[:found], own, old, max(stay, 0))
			if gain == 0 && stay < 0 && size[old] > 1 {
				best = empty[len(empty)-1]
				empty = empty[:len(empty)-1]
			}
			if best == old {
				continue
			}
			again = true
			group[u] = best
			size[old]--
			size[best]++
			tallies[old].whole = rest
			tallies[best].whole = tallies[best].whole.plus(own)
			if size[old] == 0 {
				tallies[old].whole = strength{}
				empty = append(empty, old)
			}
			for _, a := range links {
				due[a.head] |= uint8(oneIf(group[a.head] != best))
			}
		}
	}
	return moved, nil
}

// bestOf returns the group that a node would gain most by joining, or best if none beats most. It clears their pulls.
func (l *leiden) bestOf(groups []int32, own strength, best int32, most float64) (int32, float64) {
	own = strength{l.resolution * own.out, l.resolution * own.in}
	for _, c := range groups {
		t := &l.tallies[c]
		if gain := t.pull - own.chance(t.whole); gain > most {
			best, most = c, gain
		}
		t.pull = 0
	}
	return best, most
}

// refine starts with each node as a part, and lets each that is still alone join the best part next to it in its group.
func (l *leiden) refine(nodes *level, group, order []int32) (part []int32) {
	part = identity(len(group))
	joined := make([]bool, len(group))
	tallies, near := l.tallies, l.near
	for u, own := range nodes.own {
		tallies[u] = tally{whole: own}
	}
	for _, u := range order {
		if joined[u] {
			continue
		}
		found := 0
		for _, a := range nodes.from(u) {
			if group[a.head] == group[u] {
				p := part[a.head]
				near[found] = p
				found += oneIf(tallies[p].pull == 0) & oneIf(a.weight > 0)
				tallies[p].pull += a.weight
			}
		}
		if best, _ := l.bestOf(near[:found], nodes.own[u], u, 0); best != u {
			part[u] = best
			joined[best] = true
			tallies[best].whole = tallies[best].whole.plus(nodes.own[u])
		}
	}
	return part
}

// contract makes a node of each part, on all cores. It keeps the links in room, which it enlarges if need be.
func (l *level) contract(part []int32, parts int, room *[]weightedArc) *level {
	start := make([]int32, parts+1)
	own := make([]strength, parts)
	firstMember := slices.Repeat([]int32{none}, parts)
	nextMember := make([]int32, len(part))
	for u, p := range slices.Backward(part) {
		start[p+1] += l.end[u] - l.start[u]
		own[p] = own[p].plus(l.own[u])
		nextMember[u] = firstMember[p]
		firstMember[p] = int32(u)
	}
	for p := range parts {
		start[p+1] += start[p]
	}
	if len(*room) < int(start[parts]) {
		*room = hugepage.Make[weightedArc](int(start[parts]))
	}
	next := &level{start: start[:parts], end: make([]int32, parts), links: *room, own: own}

	const leastShare, partsPerTurn = 1 << 14, 64
	workers := max(1, min(runtime.GOMAXPROCS(0), int(start[parts])/leastShare))
	cores.Each(workers, func(worker int) {
		pull := make([]float64, parts)
		near := make([]int32, parts+1)
		for first := worker * partsPerTurn; first < parts; first += workers * partsPerTurn {
			for p := first; p < min(parts, first+partsPerTurn); p++ {
				found := 0
				for u := firstMember[p]; u != none; u = nextMember[u] {
					for _, a := range l.from(u) {
						q := part[a.head]
						near[found] = q
						found += oneIf(pull[q] == 0) & oneIf(a.weight > 0)
						pull[q] += a.weight
					}
				}
				end := start[p]
				for _, q := range near[:found] {
					if int(q) != p {
						next.links[end] = weightedArc{arc{head: q}, pull[q]}
						end++
					}
					pull[q] = 0
				}
				next.end[p] = end
			}
		}
	})
	return next
}

func identity(n int) []int32 {
	numbers := make([]int32, n)
	for i := range numbers {
		numbers[i] = int32(i)
	}
	return numbers
}

// renumber numbers groups from 0 in the order of their first members, and counts them. No number may reach len(group).
func renumber(group []int32) (groups int) {
	number := make([]int32, len(group))
	for u, c := range group {
		if number[c] == 0 {
			groups++
			number[c] = int32(groups)
		}
		group[u] = number[c] - 1
	}
	return groups
}

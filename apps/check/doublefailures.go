package check

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
)

// DoubleFailures checks the count of cut pairs, what each edge and each listed pair cuts off, and that no pair left
// out is worse than one listed. Two edges are a cut exactly when their random cycle sums are equal, as in
// [ThreeEdgeConnectedComponents].
func DoubleFailures(g *graph.Graph, listed int, pairs serial.CutPairs) error {
	if err := haveLength("counts", pairs.ByEdge, g.NumEdges()); err != nil {
		return err
	}
	t := newSizedForest(g)
	sums := cycleSums(g, t.breadthForest)
	threshold := int32(0)
	if len(pairs.Worst) > 0 {
		threshold = pairs.Worst[len(pairs.Worst)-1].CutOff
	}
	place := make([]int32, len(sums))
	worst := make([]int32, len(sums))
	var count, worse int64
	for _, class := range equalSums(sums) {
		total := t.componentSize(class[0])
		t.placeRound(class, place)
		places := make([]int32, len(class))
		for i, e := range class {
			places[i] = place[e]
		}
		slices.Sort(places)
		below := func(limit int32) int {
			i, _ := slices.BinarySearch(places, limit)
			return i
		}
		for i, e := range class {
			count += int64(i)
			worse += int64(max(0, below(place[e]+total-threshold)-below(place[e]+threshold+1)))
			opposite := below((place[e] + total/2) % total)
			for _, j := range []int{opposite + len(class) - 1, opposite, opposite + 1} {
				worst[e] = max(worst[e], apart(place[e], places[j%len(class)], total))
			}
		}
	}
	if count != pairs.Count || int64(len(pairs.Worst)) != min(count, int64(max(listed, 0))) {
		return fmt.Errorf("%d pairs are counted and %d listed, but there are %d", pairs.Count, len(pairs.Worst), count)
	}
	for e, want := range worst {
		if pairs.ByEdge[e] != want {
			return fmt.Errorf("edge %d cuts off %d vertices with its worst partner, not %d", e+1, want, pairs.ByEdge[e])
		}
	}

	seen := map[[2]int32]bool{}
	for i, pair := range pairs.Worst {
		e, f := pair.Edges[0], pair.Edges[1]
		err := cmp.Or(inRange("edge", 0, len(sums), e, f), inRange("vertex", 0, g.NumVertices(), pair.Some...))
		switch {
		case err != nil:
			return err
		case e >= f || seen[pair.Edges] || sums[e] != sums[f] || sums[e] == cycleSum{}:
			return fmt.Errorf("edges %d and %d are no further cut pair", e+1, f+1)
		case pair.CutOff != apart(place[e], place[f], t.componentSize(e)) || !t.isOneSide(pair):
			return fmt.Errorf("edges %d and %d do not cut off the %d vertices that are given", e+1, f+1, pair.CutOff)
		case i > 0 && pair.CutOff > pairs.Worst[i-1].CutOff:
			return fmt.Errorf("pair %d is worse than the one before it", i+1)
		case pair.CutOff > threshold:
			worse--
		}
		seen[pair.Edges] = true
	}
	if worse > 0 && len(pairs.Worst) > 0 {
		return fmt.Errorf("%d pairs that cut off more than %d vertices are not listed", worse, threshold)
	}
	return nil
}

// equalSums returns the classes of two or more edges that have one sum, other than the zero of the cut edges.
func equalSums(sums []cycleSum) (classes [][]int32) {
	edges := make([]int32, len(sums))
	for e := range edges {
		edges[e] = int32(e)
	}
	slices.SortFunc(edges, func(e, f int32) int { return slices.Compare(sums[e][:], sums[f][:]) })
	first := 0
	for i, e := range edges {
		if i+1 == len(edges) || sums[edges[i+1]] != sums[e] {
			if i > first && sums[e] != (cycleSum{}) {
				classes = append(classes, edges[first:i+1])
			}
			first = i + 1
		}
	}
	return classes
}

// apart is the shorter way between two places on a circle.
func apart(a, b, circle int32) int32 {
	way := max(a-b, b-a)
	return min(way, circle-way)
}

// sizedForest is a breadth-first forest in which each subtree has the numbers from first to first + size − 1.
type sizedForest struct {
	breadthForest
	source, target []int32
	first, size    []int32
}

func newSizedForest(g *graph.Graph) sizedForest {
	n := g.NumVertices()
	t := sizedForest{breadthForest: breadthFirst(g, anyEdge), first: make([]int32, n), size: make([]int32, n)}
	t.source, t.target = g.Ends()
	order := make([]int32, n)
	for v := range order {
		order[v] = int32(v)
	}
	slices.SortFunc(order, func(u, v int32) int { return cmp.Compare(t.depth[v], t.depth[u]) })
	for _, v := range order {
		t.size[v]++
		if parent := t.parent[v]; parent != none {
			t.first[v] = t.size[parent] + 1
			t.size[parent] += t.size[v]
		}
	}
	for _, v := range slices.Backward(order) {
		if parent := t.parent[v]; parent != none {
			t.first[v] += t.first[parent]
		}
	}
	return t
}

func (t sizedForest) componentSize(e int32) int32 { return t.size[t.root[t.source[e]]] }

// lowerEnd is none for an edge that is not in the forest.
func (t sizedForest) lowerEnd(e int32) int32 {
	for _, v := range [...]int32{t.source[e], t.target[e]} {
		if t.parentEdge[v] == e {
			return v
		}
	}
	return none
}

// isUnder reports whether v, of the same tree, is in the subtree of top.
func (t sizedForest) isUnder(v, top int32) bool {
	return top != none && t.first[top] <= t.first[v] && t.first[v] < t.first[top]+t.size[top]
}

// placeRound puts a class on a circle, so that any two of its edges cut off what lies between them.
// Its tree edges lie on two paths down the tree, and at most one other joins those.
func (t sizedForest) placeRound(class, place []int32) {
	first := int32(none)
	for _, e := range class {
		v := t.lowerEnd(e)
		if v == none {
			continue
		}
		if first == none {
			first = v
		}
		place[e] = t.size[v]
		if !t.isUnder(v, first) && !t.isUnder(first, v) {
			place[e] = t.componentSize(e) - t.size[v]
		}
	}
}

// isOneSide reports whether the vertices that a pair names all lie on a side of the size that it gives.
func (t sizedForest) isOneSide(pair serial.CutPair) bool {
	a, b := t.lowerEnd(pair.Edges[0]), t.lowerEnd(pair.Edges[1])
	if a == none || b != none && t.size[b] > t.size[a] {
		a, b = b, a
	}
	away := t.size[a] // the side that the root is not on
	if b != none && t.isUnder(b, a) {
		away -= t.size[b]
	} else if b != none {
		away += t.size[b]
	}
	isAway := func(v int32) bool { return t.isUnder(v, a) != t.isUnder(v, b) }
	for _, v := range pair.Some {
		side := away
		if !isAway(v) {
			side = t.size[t.root[a]] - away
		}
		if t.root[v] != t.root[a] || side != pair.CutOff || isAway(v) != isAway(pair.Some[0]) {
			return false
		}
	}
	return true
}

package augment

import "slices"

// shorten lets two of the edges from first onwards trade ends, wherever that makes them shorter and leaves a right
// answer. Taking the nearest pairs first leaves a few long edges until last, which this mends. Its work is bounded.
func (a *augmenter) shorten(first int, isRight func() bool) {
	source, target := a.Ends()
	work := 20_000_000
	for traded := true; traded; {
		traded = false
		for e := len(source) - 1; e >= first && work > 0; e-- {
			for f := first; f < e && work > 0; f++ {
				for range 2 {
					now := a.distance(source[e], target[e]) + a.distance(source[f], target[f])
					target[e], target[f] = target[f], target[e]
					shorter := a.distance(source[e], target[e])+a.distance(source[f], target[f]) < now*(1-1e-9)
					work -= 4
					if shorter {
						work -= 3 * (len(source) + a.NumVertices())
					}
					if shorter && a.isSingle(e) && a.isSingle(f) && isRight() {
						traded = true
					} else {
						target[e], target[f] = target[f], target[e]
					}
					source[f], target[f] = target[f], source[f]
				}
			}
		}
	}
}

// isSingle reports whether an edge is no self-loop, and has no other beside it.
func (a *augmenter) isSingle(e int) bool {
	source, target := a.Ends()
	for f, u := range source {
		if v := target[f]; f != e && min(u, v) == min(source[e], target[e]) && max(u, v) == max(source[e], target[e]) {
			return false
		}
	}
	return source[e] != target[e]
}

// isTwoEdgeConnected reports whether the graph is connected with no cut edge.
func (a *augmenter) isTwoEdgeConnected() bool {
	f := a.forest()
	return f.trees == 1 && slices.Max(f.degree) == 0
}

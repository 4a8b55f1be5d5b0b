package layout

import (
	"cmp"
	"context"
	"slices"
)

// layered breaks cycles, assigns layers, orders each layer to avoid crossings, and then spaces it.
// An undirected piece points away from its centre.
//
// Cost: O((n + m) log n) for each sweep.
// Reference: Sugiyama, Tagawa and Toda, "Methods for Visual Understanding of Hierarchical System Structures", 1981.
func layered(j *job) ([]point, error) {
	g := j.graph
	adjacency := g.Adjacency()
	local := make([]int32, g.NumVertices())
	source, _ := g.Ends()
	return j.eachPiece(func(p *piece) {
		for v, original := range p.vertices {
			local[original] = int32(v)
		}
		var order []int32
		if g.Directed {
			successors := make([][]int32, p.size())
			for v, original := range p.vertices {
				neighbours, edges := adjacency.At(int(original))
				for i, w := range neighbours {
					if source[edges[i]] == original {
						successors[v] = append(successors[v], local[w])
					}
				}
			}
			order = topological(successors)
		} else {
			order = p.spanningTree(nil).order
		}
		h := p.assignLayers(order)
		h.reduceCrossings(j.ctx)
		h.assignCoordinates(j.ctx)
		for v := range p.places {
			p.places[v] = point{h.x[v], float64(h.layer[v])}
		}
		p.spreadLevels()
	})
}

// topological returns the reverse of a depth-first finishing order, in which only edges that close a
// cycle point backwards.
func topological(successors [][]int32) (order []int32) {
	seen := make([]bool, len(successors))
	for root := range int32(len(successors)) {
		if seen[root] {
			continue
		}
		seen[root] = true
		for stack := []int32{root}; len(stack) > 0; {
			v := stack[len(stack)-1]
			if len(successors[v]) == 0 {
				order = append(order, v)
				stack = stack[:len(stack)-1]
				continue
			}
			w := successors[v][0]
			successors[v] = successors[v][1:]
			if !seen[w] {
				seen[w] = true
				stack = append(stack, w)
			}
		}
	}
	slices.Reverse(order)
	return order
}

// hierarchy is a piece in layers. Nodes beyond its vertices are dummies, which keep a lane for long edges.
type hierarchy struct {
	vertices     int
	layer        []int32
	above, below [][]int32
	rows         [][]int32
	x            []float64
}

// assignLayers puts each vertex below all its neighbours that come earlier in order.
func (p *piece) assignLayers(order []int32) *hierarchy {
	n := p.size()
	rank := make([]int, n)
	layer := make([]int32, n)
	for i, v := range order {
		rank[v] = i
	}
	for _, v := range order {
		for _, w := range p.neighbours(v) {
			if rank[w] > rank[v] {
				layer[w] = max(layer[w], layer[v]+1)
			}
		}
	}
	// A vertex with more edges down than up sinks as far as it can, which shortens them in sum.
	for _, v := range slices.Backward(order) {
		balance := 0
		floor := int32(n)
		for _, w := range p.neighbours(v) {
			balance--
			if rank[w] > rank[v] {
				balance += 2
				floor = min(floor, layer[w]-1)
			}
		}
		if balance > 0 {
			layer[v] = floor
		}
	}

	h := &hierarchy{vertices: n, layer: layer, above: make([][]int32, n), below: make([][]int32, n)}
	link := func(u, v int32) {
		h.below[u] = append(h.below[u], v)
		h.above[v] = append(h.above[v], u)
	}
	const nodeLimit = 50_000
	for _, v := range order {
		for _, w := range p.neighbours(v) {
			if rank[w] < rank[v] {
				continue
			}
			from := v
			for level := layer[v] + 1; level < layer[w] && len(h.layer) < nodeLimit; level++ {
				h.layer = append(h.layer, level)
				h.above = append(h.above, nil)
				h.below = append(h.below, nil)
				link(from, int32(len(h.layer)-1))
				from = int32(len(h.layer) - 1)
			}
			link(from, w)
		}
	}
	h.rows = make([][]int32, slices.Max(layer)+1)
	h.x = make([]float64, len(h.layer))
	for v, level := range h.layer {
		h.rows[level] = append(h.rows[level], int32(v))
	}
	h.number()
	return h
}

// number sets x to each node's place in its row, with the rows centred.
func (h *hierarchy) number() {
	for _, row := range h.rows {
		h.numberRow(row)
	}
}

func (h *hierarchy) numberRow(row []int32) {
	for i, v := range row {
		h.x[v] = float64(i) - float64(len(row))/2
	}
}

// barycentre returns the mean x of some lists of nodes, or v's own if they are empty.
func (h *hierarchy) barycentre(v int32, lists ...[]int32) float64 {
	sum, count := 0.0, 0
	for _, list := range lists {
		for _, w := range list {
			sum += h.x[w]
			count++
		}
	}
	if count == 0 {
		return h.x[v]
	}
	return sum / float64(count)
}

// reduceCrossings sorts each row by the barycentres of the row before, down and up in turn, and keeps the
// order with the fewest crossings.
func (h *hierarchy) reduceCrossings(ctx context.Context) {
	key := make([]float64, len(h.x))
	best := slices.Clone(h.x)
	fewest := h.crossings()
	for sweep := 0; sweep < min(max(2_000_000/len(h.x), 4), 24) && fewest > 0 && ctx.Err() == nil; sweep++ {
		for i := range h.rows {
			row := h.rows[i]
			fixed := h.above
			if sweep%2 == 1 {
				row = h.rows[len(h.rows)-1-i]
				fixed = h.below
			}
			for _, v := range row {
				key[v] = h.barycentre(v, fixed[v])
			}
			slices.SortStableFunc(row, func(u, v int32) int { return cmp.Compare(key[u], key[v]) })
			h.numberRow(row)
		}
		if crossings := h.crossings(); crossings < fewest {
			fewest = crossings
			copy(best, h.x)
		}
	}
	for _, row := range h.rows {
		slices.SortFunc(row, func(u, v int32) int { return cmp.Compare(best[u], best[v]) })
	}
	h.number()
}

// crossings counts the inversions between neighbouring rows with a Fenwick tree.
func (h *hierarchy) crossings() (total int) {
	for level := 1; level < len(h.rows); level++ {
		width := len(h.rows[level])
		counts := make([]int, width+1)
		fromRight := func(w int32) int { return width - int(h.x[w]+float64(width)/2) }
		for _, v := range h.rows[level-1] {
			for _, w := range h.below[v] {
				for i := fromRight(w) - 1; int(h.layer[w]) == level && i > 0; i &= i - 1 {
					total += counts[i]
				}
			}
			for _, w := range h.below[v] {
				for i := fromRight(w); int(h.layer[w]) == level && i <= width; i += i & -i {
					counts[i]++
				}
			}
		}
	}
	return total
}

// assignCoordinates moves each row as near to its neighbours as its order and gaps allow. That is isotonic
// regression, solved by pooling adjacent violators.
func (h *hierarchy) assignCoordinates(ctx context.Context) {
	type pool struct{ sum, count float64 }
	var pools []pool
	var packed []float64 // the row's x if it had no slack
	halfWidth := func(v int32) float64 {
		if int(v) >= h.vertices {
			return 0.1
		}
		return 0.42
	}
	for sweep := 0; sweep < min(max(2_000_000/len(h.x), 4), 40) && ctx.Err() == nil; sweep++ {
		for i := range h.rows {
			row := h.rows[i]
			if sweep%2 == 1 {
				row = h.rows[len(h.rows)-1-i]
			}
			pools, packed = pools[:0], packed[:0]
			at := 0.0
			for _, v := range row {
				packed = append(packed, at+halfWidth(v))
				at += 2 * halfWidth(v)
				top := pool{h.barycentre(v, h.above[v], h.below[v]) - packed[len(packed)-1], 1}
				for k := len(pools) - 1; k >= 0 && pools[k].sum/pools[k].count > top.sum/top.count; k-- {
					top = pool{top.sum + pools[k].sum, top.count + pools[k].count}
					pools = pools[:k]
				}
				pools = append(pools, top)
			}
			k := 0
			for _, p := range pools {
				for range int(p.count) {
					h.x[row[k]] = packed[k] + p.sum/p.count
					k++
				}
			}
		}
	}
}

package layout

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/netpad-go/netpad/editor/layout/internal/plane"
	"github.com/netpad-go/netpad/internal/cores"
)

// chunk is how many vertices a core takes at a time.
const chunk = 512

const fewestPivots, mostPivots = 24, 96

// pivots are a few well-spread vertices that stand for all the others.
type pivots struct {
	vertices []int32
	hops     [][]int32   // from each pivot to every vertex
	weight   [][]float64 // of each pivot's term, by hops
	lengths  [][]float32 // of the shortest paths from each pivot, if edges have lengths
}

// choosePivots draws each pivot with a chance in proportion to its distance from the earlier ones.
// They come in batches, so that several searches can run at once.
func (p *piece) choosePivots(ctx context.Context, count int, seed uint64) *pivots {
	const batch = 4
	n := p.size()
	count -= count % batch
	pv := &pivots{make([]int32, count), make([][]int32, count), make([][]float64, count), nil}
	if p.lengths != nil {
		pv.lengths = make([][]float32, count)
	}
	// A few pivots would each dent the drawing, so they are given less say.
	trust := math.Pow(float64(count)/mostPivots, 3)
	nearest := slices.Repeat([]int32{1}, n)
	queues := make([]int32, batch*n)
	for first := 0; first < count; first += batch {
		if ctx.Err() != nil {
			return nil
		}
		for i := first; i < first+batch; i++ {
			pv.vertices[i] = drawWeighted(nearest, hash(seed, i))
			nearest[pv.vertices[i]] = 0
		}
		cores.Each(batch, func(k int) {
			i := first + k
			pv.hops[i] = make([]int32, n)
			last := p.search(pv.vertices[i], pv.hops[i], queues[k*n:(k+1)*n])[n-1]
			pv.weight[i] = termWeights(pv.hops[i], pv.hops[i][last], float64(n)/float64(count), trust)
			if p.lengths != nil {
				pv.lengths[i] = make([]float32, n)
				p.shortestPaths(pv.vertices[i], pv.lengths[i])
			}
		})
		if first == 0 {
			copy(nearest, pv.hops[0])
		}
		for _, hops := range pv.hops[first : first+batch] {
			for v, d := range hops {
				nearest[v] = min(nearest[v], d)
			}
		}
	}
	return pv
}

// distance returns how far vertex v is from the i-th pivot.
func (pv *pivots) distance(i, v int) float64 {
	if pv.lengths != nil {
		return float64(pv.lengths[i][v])
	}
	return float64(pv.hops[i][v])
}

// termWeights lets a pivot stand for its share of the vertices when seen from afar, and from d hops for
// no more than a quarter of those that are nearer to it. Its neighbours have terms of their own.
// Ortmann, Klimenta and Brandes count its region within d/2 instead, which is nearly empty in a small world.
func termWeights(hops []int32, farthest int32, share, trust float64) []float64 {
	weight := make([]float64, farthest+1)
	for _, d := range hops {
		weight[d]++
	}
	nearer := 0.0
	for d, count := range weight {
		weight[d] = 0
		if d > 1 {
			weight[d] = trust * min(share, nearer/4) / (float64(d) * float64(d))
		}
		nearer += count
	}
	return weight
}

func drawWeighted(weights []int32, random uint64) int32 {
	total := uint64(0)
	for _, w := range weights {
		total += uint64(w)
	}
	v := 0
	for left := random % total; left >= uint64(weights[v]); v++ {
		left -= uint64(weights[v])
	}
	return int32(v)
}

// pivotMDS gives a first drawing by classical scaling of the distances to the pivots.
//
// Cost: O(k n) for k pivots, since the axes are found from a sample of the vertices.
// Reference: Brandes and Pich, "Eigensolver Methods for Progressive Multidimensional Scaling of Large Data", 2006.
//
//nolint:misspell // an author's name
func (pv *pivots) pivotMDS(places []point) {
	k := min(len(pv.vertices), 50)
	n := len(places)
	squared := func(i, v int) float64 { return pv.distance(i, v) * pv.distance(i, v) }
	stride := n/2000 + 1
	rows := (n + stride - 1) / stride
	sample := mat.NewDense(rows, k, nil)
	means := make([]float64, k)
	for i := range k {
		for row := range rows {
			means[i] += squared(i, row*stride) / float64(rows)
		}
	}
	for row := range rows {
		cells := sample.RawRowView(row)
		mean := 0.0
		for i := range cells {
			cells[i] = squared(i, row*stride) - means[i]
			mean += cells[i] / float64(k)
		}
		for i := range cells {
			cells[i] -= mean
		}
	}
	var product mat.SymDense
	product.SymOuterK(1, sample.T())
	var eigen mat.EigenSym
	if !eigen.Factorize(&product, true) {
		return // the jitter that follows is then the start
	}
	var axes mat.Dense
	eigen.VectorsTo(&axes)
	values := eigen.Values(nil)
	if !(values[k-1] > 0) {
		return // the pivots cannot tell the sample apart, as with the leaves of a large star
	}
	// Projections grow as the square of the extent along each axis, which the fourth root undoes.
	stretch := min(math.Pow(values[k-1]/max(values[k-2], 1e-12*values[k-1]), 0.25), 10)
	cores.Chunks(n, 8*chunk, func(lo, hi int) {
		for i := range k {
			axis := plane.Pt(axes.At(i, k-1), axes.At(i, k-2)*stretch)
			for v := lo; v < hi; v++ {
				places[v] = places[v].Add(axis.Times(squared(i, v) - means[i]))
			}
		}
	})

	pv.scaleToDistances(places, stride)
}

// scaleToDistances scales a drawing to fit the distances from the pivots to every stride-th vertex, by least squares.
func (pv *pivots) scaleToDistances(places []point, stride int) {
	n := len(places)
	var linear, quadratic float64
	for i, pivot := range pv.vertices {
		for v := 0; v < n; v += stride {
			if d := pv.distance(i, v); d > 0 {
				ratio := places[v].Sub(places[pivot]).Length() / d
				linear += ratio
				quadratic += ratio * ratio
			}
		}
	}
	for v := range places {
		places[v] = places[v].Times(linear / max(quadratic, 1e-300))
	}
}

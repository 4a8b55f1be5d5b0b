package planar

import (
	"context"
	"math"
)

// inflate evens out a sound drawing as if each triangle held the same amount of gas, and each edge were a weak
// spring. It minimises stiffness · Σ length² − Σ log area. No area can reach zero, so no edges ever cross.
//
// While all vertices move along one direction, areas are linear in the moves and that sum is convex. So each
// round is one step of Newton's method, in a new direction.
func (t *tidier) inflate(ctx context.Context, rounds int) {
	const springShare = 0.2 // of the gas's energy
	weights := make([]float64, len(t.head)/2)
	forces, moves := make([]point, len(t.at)), make([]point, len(t.at))
	for round := 0; round < rounds && ctx.Err() == nil; round++ {
		t.flipScaffolding(nil)
		sin, cos := math.Sincos((math.Pi/2 + 0.3) * float64(round))
		way := point{cos, sin}
		stiffness := springShare * float64(len(t.head)) / 3 / t.squaredLengths()
		clear(weights)
		clear(forces)
		for a := range int32(len(t.head)) {
			u, v, w := t.tail(a), t.head[a], t.head[t.next[a]]
			weights[a/2] += stiffness
			forces[u].x += 2 * stiffness * t.at[v].minus(t.at[u]).dot(way)
			if min(u, v, w) < t.n {
				// The slopes of the triangle's log area, as u and as v moves.
				size := area(t.at[u], t.at[v], t.at[w])
				atU, atV := way.cross(t.at[v].minus(t.at[w]))/size, way.cross(t.at[w].minus(t.at[u]))/size
				weights[a/2] -= atU * atV
				forces[u].x += atU
			}
		}
		t.balance(moves, t.n, weights, forces)
		step := t.bestStep(moves, way, stiffness)
		for v := range t.n {
			t.at[v] = t.at[v].plus(way.times(step * moves[v].x))
		}
	}
}

func (t *tidier) squaredLengths() (sum float64) {
	for a := int32(0); int(a) < len(t.head); a += 2 {
		edge := t.at[t.head[a]].minus(t.at[t.tail(a)])
		sum += edge.dot(edge)
	}
	return sum
}

// bestStep returns the multiple of some moves along a way that lowers the energy most, by bisection.
func (t *tidier) bestStep(moves []point, way point, stiffness float64) float64 {
	const longest, keep, halvings = 4, 0.2, 12
	var growths []float64 // of each triangle's area, as a fraction, in a whole step
	var linear, quadratic float64
	low, high := 0.0, float64(longest)
	for a := range int32(len(t.head)) {
		u, v, w := t.tail(a), t.head[a], t.head[t.next[a]]
		stretch := moves[v].x - moves[u].x
		linear += stiffness * stretch * t.at[v].minus(t.at[u]).dot(way)
		quadratic += stiffness * stretch * stretch
		if u < min(v, w, t.n) {
			p, q, r := t.at[u], t.at[v], t.at[w]
			sweep := r.minus(p).times(stretch).minus(q.minus(p).times(moves[w].x - moves[u].x))
			growth := way.cross(sweep) / area(p, q, r)
			growths = append(growths, growth)
			if growth < 0 {
				high = min(high, (keep-1)/growth)
			}
		}
	}
	for range halvings {
		step := (low + high) / 2
		slope := linear + step*quadratic
		for _, growth := range growths {
			slope -= growth / (1 + step*growth)
		}
		if slope < 0 {
			low = step
		} else {
			high = step
		}
	}
	return low
}

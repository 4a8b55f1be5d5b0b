package layout

import "github.com/netpad-go/netpad/editor/layout/internal/plane"

type point = plane.Point

func points(x, y []float64) []point {
	places := make([]point, len(x))
	for v := range places {
		places[v] = plane.Pt(x[v], y[v])
	}
	return places
}

// bounds returns the corners of the box round some places, of which there must be at least one.
func bounds(places []point) (low, high point) {
	b := plane.Bounds(places...)
	return b.Min, b.Max
}

// hash gives random bits that depend on nothing but its arguments, so threads need share no generator.
func hash(seed uint64, i int) uint64 {
	h := (seed ^ seed>>31 + uint64(i)) * 0x9e3779b97f4a7c15
	h = (h ^ h>>32) * 0xd6e8feb86659fd93
	return h ^ h>>32
}

// jitter returns a random offset within ±½ each way.
func jitter(seed uint64, i int) point {
	h := hash(seed, i)
	return plane.Pt(float64(uint32(h))/(1<<32)-0.5, float64(h>>32)/(1<<32)-0.5)
}

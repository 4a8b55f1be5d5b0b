package layout

import "math"

type point struct{ x, y float64 }

func (p point) add(q point) point     { return point{p.x + q.x, p.y + q.y} }
func (p point) sub(q point) point     { return point{p.x - q.x, p.y - q.y} }
func (p point) times(k float64) point { return point{p.x * k, p.y * k} }
func (p point) square() float64       { return p.x*p.x + p.y*p.y }
func (p point) length() float64       { return math.Sqrt(p.square()) }

// turned multiplies p and q as complex numbers.
func (p point) turned(q point) point { return point{p.x*q.x - p.y*q.y, p.x*q.y + p.y*q.x} }

// polar measures its angle clockwise from the x axis.
func polar(radius, angle float64) point {
	sin, cos := math.Sincos(angle)
	return point{radius * cos, radius * sin}
}

// sunflower returns the i-th point of a spiral that fills the plane evenly, about 1 apart.
func sunflower(i int) point { return polar(0.6*math.Sqrt(float64(i)), 2.399963*float64(i)) }

func points(x, y []float64) []point {
	places := make([]point, len(x))
	for v := range places {
		places[v] = point{x[v], y[v]}
	}
	return places
}

func centroid(places []point) (c point) {
	for _, p := range places {
		c = c.add(p)
	}
	return c.times(1 / float64(max(len(places), 1)))
}

// bounds returns the corners of the box round some places, of which there must be at least one.
func bounds(places []point) (low, high point) {
	low, high = places[0], places[0]
	for _, p := range places {
		low = point{min(low.x, p.x), min(low.y, p.y)}
		high = point{max(high.x, p.x), max(high.y, p.y)}
	}
	return low, high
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
	return point{float64(uint32(h))/(1<<32) - 0.5, float64(h>>32)/(1<<32) - 0.5}
}

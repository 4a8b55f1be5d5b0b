package generate

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/internal/param"
)

// Watts and Strogatz, "Collective dynamics of 'small-world' networks", 1998.
var smallWorldFamily = Family{
	Name: "small-world", Title: "Small world", Help: "A ring of near neighbours with some edges rewired at random.",
	Params: []param.Spec{
		vertices(3, 24),
		count("reach", "Reach", "How many neighbours a vertex has on each side.", 1, 2),
		fraction("rewire", "Rewire", "The chance that an edge is moved.", "0.1"),
		weights(false),
	},
	build: func(b *builder, p param.Values) error {
		n, reach := p.Int("vertices"), p.Int("reach")
		if 2*reach >= n {
			return fmt.Errorf("a reach of %d needs at least %d vertices; add vertices or lower reach", reach, 2*reach+1)
		}
		if err := b.reserve(n, n*reach); err != nil {
			return err
		}
		b.ring(0, n, 0.7*ringRadius(n))
		b.rewiredRing(reach, p.Float("rewire"))
		return nil
	},
}

func (b *builder) rewiredRing(reach int, chance float64) {
	n := b.n
	for e := range n * reach {
		b.join(e/reach, (e/reach+1+e%reach)%n)
	}
	joined := b.pairs(2 * n * reach)
	for e := range n * reach {
		// A few draws suffice unless the vertex is joined to nearly all, and then the edge stays.
		if b.random.Float64() < chance {
			for range 32 {
				v := b.random.IntN(n)
				isNew := joined.add(e/reach, v)
				if isNew {
					b.target[e] = int32(v)
					break
				}
			}
		}
	}
	// Chords between near neighbours bow inwards, or they would graze the vertices between.
	b.bends = map[int]float64{}
	for e, u := range b.source {
		if step := int(b.target[e]-u+int32(n)) % n; step > 1 && step <= reach && n >= 6*reach && n <= 1000 {
			b.bends[e] = 14 * float64(step)
			if b.target[e] < u {
				b.bends[e] *= -1
			}
		}
	}
	if len(b.bends) == 0 {
		b.bends = nil
	}
}

// Barabási and Albert, "Emergence of scaling in random networks", 1999.
var scaleFreeFamily = Family{
	Name: "scale-free", Title: "Scale-free", Help: "Each new vertex prefers to join vertices that have many edges.",
	Params: []param.Spec{
		vertices(2, 60),
		count("attach", "Attach", "How many earlier vertices each new one joins.", 1, 2),
		weights(false),
	},
	build: func(b *builder, p param.Values) error {
		n, attach := p.Int("vertices"), p.Int("attach")
		if attach >= n {
			return fmt.Errorf("attaching to %d needs at least %d vertices; add vertices or lower attach",
				attach, attach+1)
		}
		if err := b.reserve(n, (n-attach)*attach); err != nil {
			return err
		}
		for v := range attach {
			b.join(attach, v)
		}
		chosenBy := slices.Repeat([]int{-1}, n)
		for v := attach + 1; v < n; v++ {
			// A random end of a random edge is a vertex picked in proportion to its degree.
			for earlier := len(b.source); len(b.source) < earlier+attach; {
				ends := [2][]int32{b.source, b.target}[b.random.IntN(2)]
				if u := ends[b.random.IntN(earlier)]; chosenBy[u] != v {
					chosenBy[u] = v
					b.join(v, int(u))
				}
			}
		}
		return nil
	},
}

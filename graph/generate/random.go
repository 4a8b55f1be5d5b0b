package generate

import (
	"fmt"

	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/unionfind"
	"github.com/netpad-go/netpad/internal/words"
)

// The first three families follow §5.2 of Hsu, Ramachandran and Dean, "Implementation of Parallel
// Graph Algorithms on the MasPar", 1994. They have no self-loops or parallel edges.

var edgesParam = count("edges", "Edges", "The number of edges; 1.5 for each vertex if left out.", 0, 0)

var randomFamily = Family{
	Name: "random", Title: "Random", Help: "Edges chosen uniformly from all pairs of vertices.",
	Params: []param.Spec{vertices(0, 30), edgesParam, weights(true)},
	build: func(b *builder, p param.Values) error {
		return b.randomGraph(p, 0, func(int) {})
	},
}

var connectedFamily = Family{
	Name: "connected", Title: "Random connected", Help: "A random spanning tree, then random edges.",
	Params: []param.Spec{vertices(1, 30), edgesParam, weights(true)},
	build: func(b *builder, p param.Values) error {
		return b.randomGraph(p, p.Int("vertices")-1, func(int) { b.spanningTree() })
	},
}

var twoEdgeConnectedFamily = Family{
	Name: "two-edge-connected", Title: "Random 2-edge-connected",
	Help:   "A random cycle and random ears, then random edges. It has no cut edge.",
	Params: []param.Spec{vertices(3, 30), edgesParam, weights(true)},
	build: func(b *builder, p param.Values) error {
		return b.randomGraph(p, p.Int("vertices"), func(m int) { b.ears(m - b.n + 1) })
	},
}

var tertiaryFamily = Family{
	Name: "tertiary", Title: "Tertiary",
	Help:   "Each vertex picks three neighbours at random, so parallel edges can occur.",
	Params: []param.Spec{vertices(2, 30), weights(true)},
	build: func(b *builder, p param.Values) error {
		n := p.Int("vertices")
		if err := b.reserve(n, 3*n); err != nil {
			return err
		}
		for e := range 3 * n {
			b.join(e/3, b.otherThan(e/3, n))
		}
		return nil
	},
}

// otherThan picks a number below n that is not v.
func (b *builder) otherThan(v, n int) int { return (v + 1 + b.random.IntN(n-1)) % n }

// randomGraph lays a skeleton, which needs at least fewest edges, and fills it up to the m asked for.
func (b *builder) randomGraph(p param.Values, fewest int, skeleton func(m int)) error {
	n := p.Int("vertices")
	most := n * (n - 1) / 2
	m := min(3*n/2, most)
	if p.Has("edges") {
		m = p.Int("edges")
	}
	if m < fewest || m > most {
		return fmt.Errorf("with %s it has from %s to %s, not %s; change edges or vertices",
			words.Count(n, "vertex"), words.Number(fewest), words.Count(most, "edge"), words.Number(m))
	}
	if err := b.reserve(n, m); err != nil {
		return err
	}
	skeleton(m)
	b.fill(m)
	return nil
}

// fill adds uniformly random new edges until there are m. Even for a complete graph, the rejected
// draws cost only a factor of log m.
func (b *builder) fill(m int) {
	joined := b.pairs(m)
	for len(b.source) < m {
		b.joinIfNew(joined, b.random.IntN(b.n), b.random.IntN(b.n))
	}
}

// spanningTree adds edges chosen uniformly from those that join two components.
func (b *builder) spanningTree() {
	trees := unionfind.New(b.n)
	for len(b.source) < b.n-1 {
		u, v := b.random.IntN(b.n), b.random.IntN(b.n)
		merged := trees.Join(int32(u), int32(v))
		if merged {
			b.join(u, v)
		}
	}
}

// ears covers the vertices with a cycle and then paths of random lengths. Each ear costs one edge more
// than its vertices, so the last one that the budget allows takes all that remain.
func (b *builder) ears(budget int) {
	order := b.random.Perm(b.n)
	for done := 0; done < b.n; budget-- {
		shortest := 1
		if done == 0 {
			shortest = 3
		}
		end := b.n
		if budget > 1 {
			end = done + shortest + b.random.IntN(b.n-done-shortest+1)
		}
		for i := done + 1; i < end; i++ {
			b.join(order[i-1], order[i])
		}
		if done == 0 {
			b.join(order[end-1], order[0])
		} else {
			from := b.random.IntN(done)
			b.join(order[from], order[done])
			b.join(order[end-1], order[b.otherThan(from, done)])
		}
		done = end
	}
}

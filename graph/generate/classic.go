package generate

import (
	"fmt"
	"math"
	"math/bits"

	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

// sized returns a family whose one size is its number of vertices.
func sized(name, title, help string, size param.Spec, edges func(n int) int, build func(b *builder, n int)) Family {
	return Family{
		Name: name, Title: title, Help: help, Params: []param.Spec{size, weights(false)},
		build: func(b *builder, p param.Values) error {
			n := p.Int("vertices")
			if err := b.reserve(n, edges(n)); err != nil {
				return err
			}
			build(b, n)
			return nil
		},
	}
}

var pathFamily = sized("path", "Path", "Vertices in a line, folded into rows when it is long.", vertices(1, 8),
	func(n int) int { return n - 1 },
	func(b *builder, n int) {
		width := max(10, int(math.Ceil(math.Sqrt(1.5*float64(n)))))
		for v := range n {
			row, column := v/width, v%width
			if row%2 == 1 {
				column = width - 1 - column
			}
			b.place(v, spacing*float64(column), spacing*float64(row))
			if v > 0 {
				b.join(v-1, v)
			}
		}
	})

var cycleFamily = sized("cycle", "Cycle", "Vertices in a ring.", vertices(3, 8),
	func(n int) int { return n },
	func(b *builder, n int) {
		b.ring(0, n, ringRadius(n))
		b.cycle(0, n, 1)
	})

var starFamily = sized("star", "Star", "One hub joined to every other vertex.", vertices(1, 9),
	func(n int) int { return n - 1 }, (*builder).spokes)

var wheelFamily = sized("wheel", "Wheel", "A hub joined to every vertex of a ring.", vertices(4, 9),
	func(n int) int { return 2 * (n - 1) },
	func(b *builder, n int) {
		b.spokes(n)
		b.cycle(1, n-1, 1)
	})

var completeFamily = sized("complete", "Complete", "Every pair of vertices joined.", vertices(1, 6),
	func(n int) int { return n * (n - 1) / 2 },
	func(b *builder, n int) {
		b.ring(0, n, 1.2*ringRadius(n))
		for u := range n {
			for v := u + 1; v < n; v++ {
				b.join(u, v)
			}
		}
	})

// cycle joins each of k vertices, from first on, to the one step further round.
func (b *builder) cycle(first, k, step int) {
	for i := range k {
		b.join(first+i, first+(i+step)%k)
	}
}

func (b *builder) spokes(n int) {
	b.place(0, 0, 0)
	b.ring(1, n-1, max(1.2*spacing, 0.6*ringRadius(n-1)))
	for v := 1; v < n; v++ {
		b.join(0, v)
	}
}

var bipartiteFamily = Family{
	Name: "bipartite", Title: "Bipartite", Help: "Two sides, with every edge between them or a random choice.",
	Params: []param.Spec{
		vertices(2, 8),
		count("left", "Left side", "How many of the vertices are on the left; half if left out.", 1, 0),
		count("edges", "Edges", "The number of edges; all possible if left out.", 0, 0),
		weights(false),
	},
	build: func(b *builder, p param.Values) error {
		n := p.Int("vertices")
		left := p.Int("vertices") / 2
		if p.Has("left") {
			left = p.Int("left")
		}
		if left >= n {
			return fmt.Errorf("%d on the left leaves none of the %d vertices for the right; add vertices", left, n)
		}
		right := n - left
		m := left * right
		if p.Has("edges") {
			m = p.Int("edges")
		}
		if m > left*right {
			return fmt.Errorf("sides of %d and %d have at most %s; lower edges",
				left, right, words.Count(left*right, "edge"))
		}
		if err := b.reserve(n, m); err != nil {
			return err
		}
		b.bipartite(left, right, m)
		return nil
	},
}

func (b *builder) bipartite(left, right, m int) {
	const gap = 0.8 * spacing
	for i := range left {
		b.place(i, 0, gap*(float64(i)-float64(left-1)/2))
	}
	for i := range right {
		b.place(left+i, gap*max(3, 0.6*float64(max(left, right))), gap*(float64(i)-float64(right-1)/2))
	}
	if m < left*right/2 {
		for joined := newPairSet(m); len(b.source) < m; {
			b.joinIfNew(joined, b.random.IntN(left), left+b.random.IntN(right))
		}
		return
	}
	take := b.sampler(m, left*right)
	for pair := range left * right {
		if take() {
			b.join(pair/right, left+pair%right)
		}
	}
}

var treeFamily = Family{
	Name: "tree", Title: "Tree", Help: "A balanced tree, filled level by level.",
	Params: []param.Spec{
		vertices(1, 15),
		count("children", "Children", "The children of each vertex.", 1, 2),
		weights(false),
	},
	build: func(b *builder, p param.Values) error {
		n, k := p.Int("vertices"), p.Int("children")
		if err := b.reserve(n, n-1); err != nil {
			return err
		}
		depth, leaves := make([]int32, n), make([]int32, n)
		for v := 1; v < n; v++ {
			b.join((v-1)/k, v)
			depth[v] = depth[(v-1)/k] + 1
		}
		for v := n - 1; v >= 0; v-- {
			leaves[v] = max(leaves[v], 1)
			if v > 0 {
				leaves[(v-1)/k] += leaves[v]
			}
		}
		// Each vertex stands over the middle of its leaves, and wide trees get taller levels.
		const gap = 0.7 * spacing
		level := max(0.9*spacing, gap*float64(leaves[0])/3/float64(depth[n-1]+1))
		start := make([]int32, n)
		for v := range n {
			if v > 0 && (v-1)%k == 0 {
				start[v] = start[(v-1)/k]
			} else if v > 0 {
				start[v] = start[v-1] + leaves[v-1]
			}
			b.place(v, gap*(float64(start[v])+float64(leaves[v]-1)/2), level*float64(depth[v]))
		}
		return nil
	},
}

var hypercubeFamily = Family{
	Name: "hypercube", Title: "Hypercube", Help: "Binary numbers, joined where they differ in one bit.",
	Params: []param.Spec{
		{
			Name:  "dimension",
			Title: "Dimension",
			Help:  "The number of bits; 4 if left out.",
			Type:  param.Int,
			Min:   new(0.0),
			Max:   new(26.0),
		},
		count("vertices", "Vertices", "A power of two, in place of the dimension.", 1, 0),
		weights(false),
	},
	build: func(b *builder, p param.Values) error {
		d := 4
		n := p.Int("vertices")
		if p.Has("dimension") {
			d = p.Int("dimension")
		} else if p.Has("vertices") {
			d = bits.Len(uint(n)) - 1
		}
		if p.Has("vertices") && n != 1<<d {
			return fmt.Errorf("dimension %d has %d vertices, not %d; give the dimension alone, or a power of two",
				d, 1<<d, n)
		}
		if err := b.reserve(1<<d, d<<d/2); err != nil {
			return err
		}
		b.hypercube(d)
		return nil
	},
}

// hypercube draws each bit as a step in its own direction. Unequal steps keep vertices from coinciding.
func (b *builder) hypercube(d int) {
	var steps [][2]float64
	for bit := range d {
		sin, cos := math.Sincos(math.Pi * float64(bit) / float64(d))
		length := 1.5 * spacing
		if d > 4 {
			length *= math.Pow(1.13, float64(bit)) * float64(d) / 5
		}
		steps = append(steps, [2]float64{length * cos, length * sin})
	}
	if d == 3 {
		steps = [][2]float64{{160, 0}, {0, 160}, {70, -55}}
	}
	for v := range b.n {
		var x, y float64
		for bit, step := range steps {
			if v>>bit&1 == 1 {
				x, y = x+step[0], y+step[1]
			} else {
				b.join(v, v|1<<bit)
			}
		}
		b.place(v, x, y)
	}
}

var petersenFamily = Family{
	Name: "petersen", Title: "Petersen", Help: "The Petersen graph, or at other sizes its generalisation.",
	Params: []param.Spec{
		vertices(6, 10),
		count("step", "Step", "How far the inner edges skip.", 1, 2),
		weights(false),
	},
	build: func(b *builder, p param.Values) error {
		n, step := p.Int("vertices"), p.Int("step")
		k := n / 2
		if n%2 == 1 || 2*step >= k {
			return fmt.Errorf("a step of %d needs an even number of vertices, at least %d; change vertices or step",
				step, 4*step+2)
		}
		if err := b.reserve(n, 3*k); err != nil {
			return err
		}
		inner := max(0.85*spacing, 0.7*ringRadius(k))
		b.ring(0, k, inner+0.9*spacing)
		b.ring(k, k, inner)
		b.cycle(0, k, 1)
		for v := range k {
			b.join(v, k+v)
		}
		b.cycle(k, k, step)
		return nil
	},
}

package generate

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/internal/param"
)

// These families, with the tertiary one, are the test inputs in §4.2 of Hsu, Ramachandran and Dean,
// "Parallel Implementation of Algorithms for Finding Connected Components in Graphs", 1996.
var (
	denseFamily = density("random-dense", "Random, dense", "n²/4", 12,
		func(n float64) float64 { return n * n / 4 })
	intermediateFamily = density("random-intermediate", "Random, intermediate", "n^1.5", 16,
		func(n float64) float64 { return n * math.Sqrt(n) })
	sparseFamily = density("random-sparse", "Random, sparse", "3n/2", 30,
		func(n float64) float64 { return 3 * n / 2 })
	twoPercentFamily = density("random-two-percent", "Random, 2%", "0.02 n(n − 1)/2", 100,
		func(n float64) float64 { return n * (n - 1) / 100 })

	sparseTorusFamily = thinned(torusFamily, "sparse-torus", "Sparse torus",
		"A torus with 30% of its edges, or 60% with keep=0.6.", "0.3")
	sparseTorus3DFamily = thinned(torus3DFamily, "sparse-torus-3d", "Sparse torus in 3D",
		"A torus in 3D with 20% of its edges, or 40% with keep=0.4.", "0.2")
)

// density is the random family with the edges tied to the vertices by a rising function. Either may be given.
func density(name, title, formula string, usual int, edgesOn func(n float64) float64) Family {
	verticesHelp := fmt.Sprintf("The number of vertices; %d if the edges are left out too.", usual)
	return Family{
		Name: name, Title: title, Help: "A random graph with " + formula + " edges on n vertices.",
		Params: []param.Spec{
			count("vertices", "Vertices", verticesHelp, 0, 0),
			count("edges", "Edges", "The number of edges, in place of the vertices.", 0, 0),
			weights(false),
		},
		build: func(b *builder, p param.Values) error {
			n := usual
			m := p.Int("edges")
			switch {
			case p.Has("vertices") && p.Has("edges"):
				return fmt.Errorf("the edges are %s, so give vertices or edges, not both", formula)
			case p.Has("edges"):
				for n = 0; edgesOn(float64(n)+0.5) < float64(m) || n*(n-1)/2 < m; {
					n++
				}
			default:
				if p.Has("vertices") {
					n = p.Int("vertices")
				}
				m = min(int(math.Round(edgesOn(float64(n)))), n*(n-1)/2)
			}
			size := param.Values{"vertices": strconv.Itoa(n), "edges": strconv.Itoa(m)}
			return b.randomGraph(size, 0, func(int) {})
		},
	}
}

// thinned is a lattice family that keeps only a fraction of its edges unless told otherwise.
func thinned(f Family, name, title, help, keep string) Family {
	f.Name = name
	f.Title = title
	f.Help = help
	f.Params = slices.Clone(f.Params)
	isKeep := func(s param.Spec) bool { return s.Name == keepParam.Name }
	f.Params[slices.IndexFunc(f.Params, isKeep)].Default = keep
	return f
}

// Package mp1 holds what was measured on a real MP-1, and reruns each measurement on the simulator.
// The cost model's fit and the experiments share it.
package mp1

import (
	"math"
	"slices"

	"github.com/netpad-go/netpad/apps/hooking"
	"github.com/netpad-go/netpad/internal/param"
)

// Class is a density of random graph.
type Class struct{ Name, Family string }

// Classes are the three densities of both papers.
var Classes = []Class{{"dense", "random-dense"}, {"intermediate", "random-intermediate"}, {"sparse", "random-sparse"}}

// OtherClass is one of the further inputs of the 1996 paper (§4.2), at the size of its Table 4.
// The fit has no timing for these.
type OtherClass struct {
	Name, Family string
	Values       param.Values
	Iterations   float64 // of the revised Code E
}

// OtherClasses are the rows of Table 4. The tori keep slightly more than their named share, to have its edges.
var OtherClasses = []OtherClass{
	{"2D, 30%", "sparse-torus", param.Values{"rows": "511", "keep": "0.301173"}, 12.5},
	{"2D, 60%", "sparse-torus", param.Values{"rows": "467", "keep": "0.600998"}, 20},
	{"3D, 20%", "sparse-torus-3d", param.Values{"side": "63", "keep": "0.209674"}, 16.5},
	{"3D, 40%", "sparse-torus-3d", param.Values{"side": "60", "keep": "0.40454"}, 17},
	{"Tertiary", "tertiary", param.Values{"vertices": "87380"}, 11.5},
	{"Random, 2%", "random-two-percent", param.Values{"vertices": "5119"}, 7},
}

// Code is a program that the 1996 paper timed.
type Code struct {
	Name string
	hooking.Code
}

// Cell is one published timing.
type Cell struct {
	Table      int
	Code       Code
	Class      Class
	Edges      int
	Seconds    float64
	Iterations float64 // NaN where the paper gives none
}

func preset(name, preset string) Code {
	code, _ := hooking.Preset(preset)
	return Code{name, code}
}

func (c Code) priority() Code {
	c.Name, c.Writes = c.Name+", priority", hooking.Priority
	return c
}

func (c Code) revised() Code {
	c.Name, c.RemoveDuplicates, c.HybridReads = c.Name+", revised", true, true
	return c
}

// The paper's best deterministic code, and its randomised one.
var (
	Best       = preset("E, revised", "code-e-revised")
	Randomised = preset("Random mate", "random-mate")
)

// Cells returns Tables 1 to 3 of Hsu, Ramachandran and Dean, "Parallel Implementation of Algorithms for
// Finding Connected Components in Graphs", 1996. A timing that Table 2 repeats from Table 1 is listed once.
func Cells() (cells []Cell) {
	a := preset("A", "code-a")
	b := preset("B", "code-b")
	c := preset("C", "code-c")
	d := preset("D", "code-d")
	e := preset("E", "code-e")
	untuned := Code{"Untuned", hooking.Code{Algorithm: hooking.AwerbuchShiloach, Writes: hooking.Priority}}
	dense, intermediate, sparse := Classes[0], Classes[1], Classes[2]
	unknown := math.NaN()

	// Figures come in pairs: seconds, then iterations.
	byClass := func(code Code, figures ...float64) {
		for i, class := range Classes {
			cells = append(cells, Cell{1, code, class, 262142, figures[2*i], figures[2*i+1]})
		}
	}
	byClass(a, 3.6, 5.0, 2.9, 6.0, 50.3, 8.5)
	byClass(a.priority(), 5.2, 3.5, 4.2, 4.2, 52.8, 7.0)
	byClass(b, 3.6, 5.0, 2.9, 6.0, 46.1, 7.2)
	byClass(b.priority(), 5.2, 3.5, 4.2, 4.2, 47.3, 6.2)
	byClass(c, 5.0, 6.0, 6.7, 8.0, 103.3, 11.5)
	byClass(c.priority(), 2.2, 3.0, 4.0, 5.0, 72.5, 7.0)
	byClass(d, 13.7, 6.0, 21.5, 7.8, 105.3, 10.8)
	byClass(d.priority(), 12.0, 3.0, 17.8, 5.0, 84.0, 7.0)
	byClass(e, 33.4, 14.5, 33.7, 17.0, 17.4, 19.5)
	byClass(e.priority(), 8.9, 5.0, 18.8, 9.0, 22.0, 19.5)

	bySize := func(table int, class Class, code Code, figures ...float64) {
		edges := 1 << 15
		for pair := range slices.Chunk(figures, 2) {
			cells, edges = append(cells, Cell{table, code, class, edges - 2, pair[0], pair[1]}), 2*edges
		}
	}
	bySize(2, dense, untuned, 0.6, unknown, 1.6, unknown, 2.4, unknown, 5.3, unknown)
	bySize(2, dense, c.priority(), 0.3, 3.0, 0.7, 3.0, 1.1, 3.0)
	bySize(2, dense, c.priority().revised(), 0.4, 3.0, 0.8, 3.0, 1.3, 3.0, 2.6, 3.0)
	bySize(2, dense, e.priority(), 1.1, 5.0, 2.0, 5.0, 4.3, 5.0)
	bySize(2, dense, Best, 0.2, 3.5, 0.5, 4.0, 0.8, 4.0, 1.6, 4.0)
	bySize(2, intermediate, untuned, 0.9, unknown, 1.9, unknown, 3.4, unknown, 7.2, unknown)
	bySize(2, intermediate, a, 0.6, 6.0, 0.9, 5.8, 1.7, 6.0)
	bySize(2, intermediate, a.revised(), 0.8, 5.8, 1.2, 5.5, 2.5, 6.0, 4.5, 6.0)
	bySize(2, intermediate, e.priority(), 2.3, 9.0, 4.6, 9.0, 9.1, 9.0)
	bySize(2, intermediate, Best, 0.3, 6.0, 0.6, 7.0, 1.1, 7.0, 2.2, 7.0)
	bySize(2, sparse, untuned, 7.4, unknown, 15.6, unknown, 33.4, unknown, 49.1, unknown)
	bySize(2, sparse, b.priority(), 5.7, 6.0, 11.2, 6.0, 21.7, 6.0)
	bySize(2, sparse, b.priority().revised(), 5.0, 6.0, 11.7, 6.5, 25.2, 6.8, 54.6, 7.0)
	bySize(2, sparse, e, 1.4, 15.5, 3.4, 18.0, 8.2, 20.0)
	bySize(2, sparse, Best, 0.8, 14.0, 1.5, 14.5, 3.2, 16.0, 6.3, 15.0)

	bySize(3, dense, Randomised, 1.2, 3.0, 2.0, 3.1, 3.5, 4.1, 6.6, 4.0, 13.4, 4.5)
	bySize(3, intermediate, Randomised, 1.2, 3.3, 1.9, 4.0, 3.7, 4.9, 6.4, 4.7, 13.0, 5.2)
	bySize(3, sparse, Randomised, 1.9, 6.0, 3.2, 7.6, 5.6, 7.7, 11.6, 8.5, 25.4, 9.8)
	return cells
}

package narrate

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/internal/unionfind"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// Kruskal tells how the algorithm came to its forest. keys are what it sorted, and weights what they stand for.
func Kruskal(keys []int64, weights []float64, answer []bool) Story {
	return func(t *teller) {
		const on = "sorted edges"
		n, m := t.g.NumVertices(), t.g.NumEdges()
		source, target := t.g.Ends()
		sorted := make([]int64, m)
		for e := range sorted {
			sorted[e] = int64(e)
		}
		slices.SortStableFunc(sorted, func(a, b int64) int { return cmp.Compare(keys[a], keys[b]) })
		scale := decimalsFor(weights)
		weight := scale.of(variable("weight", on, trace.Plain, make([]int64, m)))
		for place, e := range sorted {
			weight.Cells[place] = scale.cell(weights[e])
		}
		taken := variable("taken", on, trace.Highlight, blank(m))
		inForest, useful := only(m), slices.Repeat([]int64{1}, m)
		trees := unionfind.New(n)
		show := func(says string, ends ...int32) scene {
			rows := []trace.Variable{weight, taken}
			return scene{says: says, rows: rows, forest: "union-find", variables: []trace.Variable{
				variable("edge", on, trace.Edge, sorted),
				variable("union-find", trace.Vertices, trace.Plain, widen(trees)),
				variable("needed", trace.Edges, trace.Live, useful),
				variable("in forest", trace.Edges, trace.Highlight, inForest),
				variable("end of the edge", trace.Vertices, trace.Highlight, only(n, ends...)),
			}}
		}
		t.outside("sort the edges by weight; each vertex is a tree", func() scene {
			return show("The algorithm will take " + words.Count(m, "edge") + " in turn, the lightest first.")
		})

		t.loop = "for each edge, the lightest first"
		size := 0
		for place, e := range sorted {
			t.round++
			u, v := source[e], target[e]
			line, outcome := "otherwise leave it out", "would close a cycle"
			trees.Join(u, v)
			taken.Cells[place], useful[e] = 0, 0
			if answer[e] {
				line, outcome = "if its ends are in two trees, take it and join them", "joins two trees"
				taken.Cells[place], useful[e], inForest[e] = 1, 1, 1
				size++
			}
			t.step(line, func() scene {
				says := fmt.Sprintf("%s–%s, of weight %s, %s.", t.name(u), t.name(v), amount(weights[e]), outcome)
				s := show(says, u, v)
				s.flows = []trace.Flow{{From: weight.ID, Sources: []int64{int64(place)}}}
				return s
			})
		}
		t.outside("the edges taken are the forest", func() scene {
			return show("The lightest spanning forest has " + words.Count(size, "edge") + ".")
		})
	}
}

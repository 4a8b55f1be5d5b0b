package programs

import (
	"slices"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/maspar"
)

// ancestors answers a question for each edge, and then one for the chosen pair of vertices, if there is one.
type ancestors struct {
	rootedForest
	a, b, ancestor []int32
}

var lowestCommonAncestor = program[ancestors]{
	name:  "lowest-common-ancestor",
	title: "Lowest common ancestor",
	menu:  "Building blocks",
	help: "In a spanning forest, finds where the paths to the root meet from the ends of each other edge, " +
		"and from two selected vertices.",
	params: []param.Spec{
		{Name: "a", Title: "First vertex", Type: param.Vertex, Help: "The default is the first selected vertex."},
		{Name: "b", Title: "Second vertex", Type: param.Vertex, Help: "The default is the next selected vertex."},
	},
	methods: []method[ancestors]{onMachine("range-minimum", "Range minima in preorder", findAncestors)},
	check:   checkAncestors,
	present: presentAncestors,
}

func findAncestors(job *Job, g apps.Graph) ancestors {
	chosen, err := job.chosenVertices("a", "b")
	if err != nil {
		g.Vertices.Machine().Stop(err)
	}
	source, target := job.graph().Ends()
	r := ancestors{a: source, b: target}
	var extra [][2]int32
	if len(chosen) == 2 {
		a, b := int32(chosen[0]), int32(chosen[1])
		extra = append(extra, [2]int32{a, b})
		r.a = append(slices.Clip(source), a)
		r.b = append(slices.Clip(target), b)
	} else if len(chosen) == 1 || job.Params["b"] != "" {
		job.warn("only one vertex is chosen; select two, or set both a and b, to mark their ancestor")
	}
	f, ancestor := apps.LowestCommonAncestors(g, job.graph(), extra...)
	r.rootedForest = copyForest(f)
	r.ancestor = ancestor.BlockOut()
	return r
}

func presentAncestors(job *Job, r ancestors) {
	g := job.graph()
	m := job.graph().NumEdges()
	r.present(job)
	ofEdges := slices.Clone(r.ancestor[:m])
	for e, inForest := range r.inForest {
		if inForest {
			ofEdges[e] = maspar.None
		}
	}
	g.Edges.Put(idColumn("lca", g, ofEdges))
	others := countOf(r.inForest, false)
	job.count("non_tree_edges", others)
	job.show(edgeLabels("lca", ""))
	job.summarise("Each edge outside the forest shows the lowest common ancestor of its ends; the graph has %s.",
		words.Count(others, "such edge"))
	job.addSentence("Select two vertices to see theirs.")
	marks := make([]bool, g.NumVertices())
	g.Vertices.Put(graph.BoolColumn("ancestor", marks))
	if len(r.ancestor) == m {
		return
	}
	a := g.ID(int(r.a[m]))
	b := g.ID(int(r.b[m]))
	ancestor := int(r.ancestor[m])
	if ancestor < 0 {
		job.summarise("%s and %s are in different trees, so they have no common ancestor.", a, b)
		return
	}
	marks[ancestor] = true
	job.Report.Result["ancestor"] = graph.TextValue(g.ID(ancestor))
	job.show(vertexHighlights("ancestor", "Lowest common ancestor"))
	job.summarise("The lowest common ancestor of %s and %s is %s.", a, b, g.ID(ancestor))
}

func checkAncestors(a *audit, _ ancestors) {
	g := a.graph()
	forest := a.rootedForest()
	source, target := g.Ends()
	var first, second, ancestor []int32
	ask := func(u, v, answer int32) {
		first = append(first, u)
		second = append(second, v)
		ancestor = append(ancestor, answer)
	}
	for e, answer := range a.edges.ids("lca") {
		if !forest.inForest[e] {
			ask(source[e], target[e], answer)
		} else if answer >= 0 {
			a.failf("edge %d is in the forest, but is given an ancestor", e+1)
		}
	}
	a.expectCount("non_tree_edges", len(ancestor))

	chosen, err := a.chosenVertices("a", "b")
	a.passes(err)
	marks := a.vertices.marks("ancestor")
	marked := slices.Index(marks, true)
	if countOf(marks, true) > len(chosen)/2 {
		a.failf("too many vertices are marked as the ancestor")
	}
	if len(chosen) == 2 {
		ask(int32(chosen[0]), int32(chosen[1]), int32(marked))
	}
	if marked >= 0 {
		a.expectVertex("ancestor", marked)
	}
	a.passes(check.LowestCommonAncestor(g, forest.parent, first, second, ancestor))
}

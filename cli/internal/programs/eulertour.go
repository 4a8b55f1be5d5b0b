package programs

import (
	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
)

type tour struct {
	rootedForest
	check.Tour
}

var eulerTour = program[tour]{
	name:  "euler-tour",
	title: "Euler tour",
	menu:  "Building blocks",
	help:  "Walks round a spanning forest to find each vertex's parent, preorder number, depth and subtree size.",
	methods: []method[tour]{onMachine("tarjan-vishkin", "Tarjan-Vishkin", func(_ *Job, g apps.Graph) tour {
		f := apps.RootedForest(g)
		down, up := f.TourPositions()
		forest := copyForest(f)
		return tour{forest, check.Tour{
			Parent:   forest.parent,
			Preorder: f.Preorder.BlockOut(),
			Depth:    f.Depth.BlockOut(),
			Size:     f.Size.BlockOut(),
			Down:     down.BlockOut(),
			Up:       up.BlockOut(),
		}}
	})},
	check:   checkTour,
	present: presentTour,
}

func presentTour(job *Job, t tour) {
	g := job.graph()
	trees := t.present(job)
	g.Vertices.Put(numberColumn("preorder", t.Preorder, 0))
	g.Vertices.Put(numberColumn("depth", t.Depth, 0))
	g.Vertices.Put(numberColumn("subtree_size", t.Size, 0))
	down := numberColumn("tour_down", t.Down, 0)
	up := numberColumn("tour_up", t.Up, 0)
	for e, inForest := range t.inForest {
		if !inForest {
			down.Set(e, graph.Value{})
			up.Set(e, graph.Value{})
		}
	}
	g.Edges.Put(down)
	g.Edges.Put(up)
	job.show(vertexGradient("depth", "Depth"), vertexLabels("preorder", ""))
	job.summarise("The tour walks round %s in %s. Each vertex shows its preorder number.",
		words.Count(trees, "tree"), words.Count(2*(g.NumVertices()-trees), "step"))
}

func checkTour(a *audit, _ tour) {
	forest := a.rootedForest()
	places := func(name string) []int32 {
		column := a.edges.column(name, graph.Int)
		cells := make([]int32, column.Len())
		for e, inForest := range forest.inForest {
			place := column.At(e).Int()
			cells[e] = int32(place)
			if column.Has(e) != inForest || inForest && (place < 1 || place != int64(cells[e])) {
				a.failf("edge %d cannot have the %s %q", e+1, name, column.At(e))
				break
			}
		}
		return cells
	}
	a.passes(check.EulerTour(a.graph(), check.Tour{
		Parent:   forest.parent,
		Preorder: a.vertices.numbers("preorder", 0),
		Depth:    a.vertices.numbers("depth", 0),
		Size:     a.vertices.numbers("subtree_size", 0),
		Down:     places("tour_down"),
		Up:       places("tour_up"),
	}))
}

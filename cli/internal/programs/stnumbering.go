package programs

import (
	"errors"
	"fmt"

	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

type stOrder struct {
	s, t   int
	number []int32
}

var stNumbering = program[stOrder]{
	name:  "st-numbering",
	title: "st-numbering",
	menu:  "Connectivity",
	help:  "Numbers the vertices from s to t so that each of the others has a lower and a higher neighbour.",
	params: []param.Spec{
		{Name: "s", Title: "First vertex", Type: param.Vertex, Help: "The vertex that gets the number 1."},
		{Name: "t", Title: "Last vertex", Type: param.Vertex, Help: "The vertex that gets the highest number."},
	},
	methods: []method[stOrder]{
		onMachine("maon-schieber-vishkin", "Maon-Schieber-Vishkin", func(job *Job, g apps.Graph) stOrder {
			order, err := numberFromSToT(job, func(s, t int) ([]int32, *apps.Obstacle) {
				number, obstacle := apps.STNumbering(g, s, t)
				if obstacle != nil {
					return nil, obstacle
				}
				return number.BlockOut(), nil
			})
			if err != nil {
				g.Vertices.Machine().Stop(err)
			}
			return order
		}),
		onSerial("depth-first", "Depth-first search", func(job *Job) (stOrder, error) {
			return numberFromSToT(job, func(s, t int) ([]int32, *apps.Obstacle) {
				return serial.STNumbering(job.graph(), s, t)
			})
		}),
	},
	check:   checkSTOrder,
	present: presentSTOrder,

	ignoresParallelEdges: true,
}

// numberFromSToT settles s and t, runs an algorithm, and puts its obstacle into words.
func numberFromSToT(job *Job, algorithm func(s, t int) ([]int32, *apps.Obstacle)) (stOrder, error) {
	g := job.graph()
	ends, err := job.chosenVertices("s", "t")
	switch {
	case err != nil:
		return stOrder{}, err
	case g.NumVertices() < 2:
		return stOrder{number: []int32{1}[:g.NumVertices()]}, nil
	case len(ends) == 0 && !job.Params.Has("t"):
		ends = endsOfFirstEdge(g)
		job.warnf("no vertices were chosen, so s is %s and t is %s", vertexName(g, ends[0]), vertexName(g, ends[1]))
	case len(ends) < 2 || ends[0] == ends[1]:
		const remedy = "select two, or give --param s=ID --param t=ID"
		return stOrder{}, errors.New("s and t must be two different vertices; " + remedy)
	}
	s, t := ends[0], ends[1]
	number, obstacle := algorithm(s, t)
	if obstacle == nil {
		return stOrder{s, t, number}, nil
	}
	if job.Verify {
		if err := check.NoSTNumbering(g, s, t, obstacle.Stranded, obstacle.InTheWay); err != nil {
			return stOrder{}, fmt.Errorf("the answer failed its check: %w", err)
		}
	}
	return stOrder{}, errors.New("there is no st-numbering, because " + describeObstacle(g, s, t, obstacle))
}

// describeObstacle names what is in the way, and says what to do about it.
func describeObstacle(g *graph.Graph, s, t int, obstacle *apps.Obstacle) string {
	stranded := vertexName(g, obstacle.Stranded)
	route := fmt.Sprintf("from vertex %s to %s or %s", stranded, vertexName(g, s), vertexName(g, t))
	if obstacle.InTheWay < 0 {
		return fmt.Sprintf("no path leads %s; connect the graph first", route)
	}
	const remedy = "add an edge round it, or choose other ends"
	inTheWay := vertexName(g, obstacle.InTheWay)
	return fmt.Sprintf("vertex %s is in the way: every path %s passes through it; %s", inTheWay, route, remedy)
}

// endsOfFirstEdge skips self-loops, and falls back on the first two vertices.
func endsOfFirstEdge(g *graph.Graph) []int {
	source, target := g.Ends()
	for e, u := range source {
		if u != target[e] {
			return []int{int(u), int(target[e])}
		}
	}
	return []int{0, 1}
}

func presentSTOrder(job *Job, o stOrder) {
	g := job.graph()
	g.Vertices.Put(numberColumn("st", o.number, 0))
	job.show(vertexGradient("st", "st-number"), vertexLabels("st", ""))
	if g.NumVertices() < 2 {
		job.Report.Summary = "The graph has fewer than two vertices, so there is nothing to put in order."
		return
	}
	job.Report.Result["s"] = graph.TextValue(g.ID(o.s))
	job.Report.Result["t"] = graph.TextValue(g.ID(o.t))
	job.summarise("The numbers rise from 1 at vertex %s to %s at vertex %s.",
		vertexName(g, o.s), words.Number(g.NumVertices()), vertexName(g, o.t))
	job.addSentence("Every other vertex has a lower and a higher neighbour.")
}

func checkSTOrder(a *audit, _ stOrder) {
	g := a.graph()
	number := a.vertices.numbers("st", 0)
	s, t := 0, 0
	if g.NumVertices() >= 2 {
		ends, err := a.chosenVertices("s", "t")
		a.passes(err)
		if len(ends) < 2 {
			ends = endsOfFirstEdge(g)
		}
		s, t = ends[0], ends[1]
		a.expectVertex("s", s)
		a.expectVertex("t", t)
	}
	a.passes(check.STNumbering(g, s, t, number))
}

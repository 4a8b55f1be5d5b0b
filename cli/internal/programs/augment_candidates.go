package programs

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// purchase is a choice among candidates.
type purchase struct {
	request serial.RepairRequest
	serial.Repair
}

func buyCandidates(job *Job) (m mending, err error) {
	p := &purchase{}
	p.request, err = job.readCandidates(job.Params["candidates"])
	if err != nil {
		return m, fmt.Errorf("the candidates: %w", err)
	}
	options := serial.Options{Progress: job.progressOf("Choosing among the candidates")}
	p.Repair, err = serial.CheapRepair(job.Context, job.graph(), p.request, options)
	if err != nil {
		return m, err
	}
	for _, c := range p.Chosen {
		m.Ends = append(m.Ends, p.request.Ends[c])
	}
	m.purchase = p
	return m, nil
}

// readCandidates reads a graph file whose edges are the candidates.
func (j *Job) readCandidates(path string) (r serial.RepairRequest, err error) {
	file, details, err := netpadfmt.ReadFile(path, netpadfmt.ReadOptions{})
	if err != nil {
		return r, err
	}
	for _, warning := range details.Warnings {
		j.warn("the candidates: " + warning)
	}
	offer := file.Graph
	r.SurviveVertex = j.survivesVertex()
	r.Costs, err = j.costsOf(offer)
	if err != nil {
		return r, err
	}
	vertexNamed := j.verticesByName()
	source, target := offer.Ends()
	r.Ends = make([][2]int32, len(source))
	for c := range source {
		for i, end := range [...]int32{source[c], target[c]} {
			name := offer.ID(int(end))
			v, found := vertexNamed[name]
			if !found {
				return r, fmt.Errorf("candidate %d ends at %q, but no vertex has that id or label", c+1, name)
			}
			if v == ambiguous {
				return r, fmt.Errorf("candidate %d ends at %q, the label of several vertices; give an id", c+1, name)
			}
			r.Ends[c][i] = v
		}
	}
	return r, nil
}

const ambiguous = -1

// verticesByName finds a vertex by its id or, where no vertex has that id, by its label.
func (j *Job) verticesByName() map[string]int32 {
	g := j.graph()
	named := map[string]int32{}
	if labels := g.Vertices.Column(drawn.Label.Name); labels != nil {
		for v := range g.NumVertices() {
			label := labels.At(v).String()
			_, taken := named[label]
			named[label] = int32(v)
			if taken {
				named[label] = ambiguous
			}
		}
	}
	for v := range g.NumVertices() {
		named[g.ID(v)] = int32(v)
	}
	return named
}

func (j *Job) costsOf(offer *graph.Graph) ([]float64, error) {
	columns := offer.Edges.Columns()
	var column *graph.Column
	for _, name := range []string{"cost", drawn.Weight.Name} {
		i := slices.IndexFunc(columns, func(c *graph.Column) bool { return strings.EqualFold(c.Name(), name) })
		if column == nil && i >= 0 {
			column = columns[i]
		}
	}
	switch {
	case offer.NumEdges() == 0:
		return nil, nil
	case column == nil:
		j.warn("the candidates have no column named cost, so each costs 1")
		return slices.Repeat([]float64{1}, offer.NumEdges()), nil
	}
	for c := range column.Len() {
		if !column.Has(c) {
			return nil, fmt.Errorf("candidate %d has no cost; give it one, or leave it out", c+1)
		}
	}
	return column.Floats(), requireNumbers(column, "costs")
}

// present completes the rows of the new edges, and adds what no candidate can mend.
func (p *purchase) present(job *Job, rows []listing.Row, failure string) {
	g := job.graph()
	costs := graph.NewColumn("added_cost", graph.Float, g.NumEdges())
	for i, c := range p.Chosen {
		cost := graph.FloatValue(p.request.Costs[c])
		costs.Set(int(rows[i].Edges[0]), cost)
		rows[i].Cells = []graph.Value{cost, {}}
	}
	g.Edges.Put(costs)
	job.show(edgeLabels(costs.Name(), "Cost"))
	unmended, vertices, edges := newRemains(g).list(job)
	job.markIn(strandedColour, netpadfmt.Edges, "unmended", "Cut edge that is left", edges)
	job.markIn(strandedColour, netpadfmt.Vertices, "unmended", "Weak or cut-off vertex", vertices)
	job.list(append(rows, unmended...),
		listing.Column{Name: "cost", Kind: graph.Float},
		listing.Column{Name: "cut_off", Kind: graph.Int})
	job.Report.Result["cost"] = graph.FloatValue(p.Cost)
	job.Report.Result["lower_bound"] = graph.FloatValue(p.LowerBound)
	job.count("unmended", len(unmended))

	if len(rows) > 0 {
		outcome := "the graph is connected and the loss of any one " + failure + " splits nothing"
		if len(unmended) > 0 {
			outcome = "all is mended that the candidates can mend"
		}
		job.summarise("With %s at a cost of %s, %s.", words.Count(len(rows), "new edge"), words.Amount(p.Cost), outcome)
		if words.Amount(p.LowerBound) == words.Amount(p.Cost) && p.LowerBound >= p.Cost*(1-1e-9) {
			job.addSentence("No choice is cheaper.")
		} else {
			job.addSentence("No choice can cost less than %s.", words.Amount(p.LowerBound))
		}
	} else if len(unmended) > 0 {
		job.summarise("None of the candidates would help.")
	}
	if len(unmended) > 0 {
		all := indicesWhere(len(unmended), func(int32) bool { return true })
		job.addSentence("No candidate can mend %s.", someOf(all, len(all), func(i int32) string {
			return "the " + unmended[i].Kind + " " + unmended[i].Name
		}))
	}
}

// remains holds the components and the weak points of a mended graph.
type remains struct{ component, byVertex, byEdge []int32 }

func newRemains(g *graph.Graph) (r remains) {
	r.component = serial.ConnectedComponents(g)
	r.byVertex, r.byEdge = serial.WeakPoints(g)
	return r
}

// list returns a row for each thing that is not mended, the worst first, and the vertices and edges to mark.
func (r remains) list(job *Job) (rows []listing.Row, vertices, edges []int32) {
	cutOff := func(count int32) []graph.Value { return []graph.Value{{}, graph.IntValue(int64(count))} }
	size := groupSizes(r.component)
	vertices = outsideLargest(r.component, nil)
	for _, v := range vertices {
		if size[v] > 0 {
			rows = append(rows, job.vertexRow("island", v, cutOff(size[v])...))
		}
	}
	for _, v := range indicesWhere(len(size), func(v int32) bool { return job.survivesVertex() && r.byVertex[v] > 0 }) {
		rows = append(rows, job.vertexRow("articulation point", v, cutOff(r.byVertex[v])...))
		vertices = append(vertices, v)
	}
	edges = indicesWhere(len(r.byEdge), func(e int32) bool { return r.byEdge[e] > 0 })
	for _, e := range edges {
		rows = append(rows, job.edgeRow("cut edge", e, cutOff(r.byEdge[e])...))
	}
	slices.SortStableFunc(rows, func(a, b listing.Row) int { return cmp.Compare(b.Cells[1].Int(), a.Cells[1].Int()) })
	return rows, vertices, edges
}

// check audits the new edges, given their ends and their rows as yet without cells.
func (p *purchase) check(a *audit, added [][2]int32, rows []listing.Row) {
	repair := p.Repair
	repair.Cost = a.figure("cost", graph.Float).Float()
	repair.LowerBound = a.figure("lower_bound", graph.Float).Float()
	if !a.passes(check.CheapRepair(a.graph(), p.request, repair)) {
		return
	}
	if !slices.EqualFunc(added, p.Chosen, func(ends [2]int32, c int32) bool { return ends == p.request.Ends[c] }) {
		a.failf("the new edges are not the chosen candidates")
		return
	}
	costs := make([]graph.Value, a.graph().NumEdges())
	for i, c := range p.Chosen {
		costs = append(costs, graph.FloatValue(p.request.Costs[c]))
		rows[i].Cells = []graph.Value{graph.FloatValue(p.request.Costs[c]), {}}
	}
	a.edges.expect("added_cost", graph.Float, func(e int) graph.Value { return costs[e] })

	left := newRemains(a.output)
	a.passes(check.ConnectedComponents(a.output, left.component))
	a.passes(check.WeakPoints(a.output, left.byVertex, left.byEdge))
	mended := *a.Job
	mended.File = &netpadfmt.File{Graph: a.output}
	unmended, vertices, edges := left.list(&mended)
	a.vertices.expectMarked("unmended", vertices)
	a.edges.expectMarked("unmended", edges)
	a.expectCount("unmended", len(unmended))
	a.expectRows(a.rows(2), append(rows, unmended...))
}

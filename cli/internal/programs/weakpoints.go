package programs

import (
	"slices"

	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/native"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/hugepage"
	"github.com/netpad-go/netpad/internal/listing"
	"github.com/netpad-go/netpad/internal/outage"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// losses holds what each failure would cut off.
type losses struct {
	supply serial.Supply
	serial.Losses
}

// isPlain says that the losses count vertices, cut off from the largest part by single failures.
func (l losses) isPlain() bool {
	return l.supply.Sources == nil && l.supply.Loads == nil && l.supply.Risks == nil
}

var weakPoints = program[losses]{
	name:   "weak-points",
	title:  "Weak points",
	menu:   networkMenu,
	key:    7,
	help:   "Ranks the cut edges and articulation points by how many vertices, or how much load, each would cut off.",
	params: []param.Spec{outage.Sources, outage.Load, outage.Risk},
	methods: []method[losses]{
		onSerial("depth-first", "Depth-first search", findWeakPoints),
		onNative("fast-bcc", "FAST-BCC", findWeakPointsOnAllCores),
	},
	check:   checkWeakPoints,
	present: presentWeakPoints,
}

func findWeakPoints(job *Job) (l losses, err error) {
	l.supply, err = job.supply()
	if err != nil {
		return l, err
	}
	options := serial.Options{Progress: job.progressOf("Failing the shared risks")}
	l.Losses, err = serial.LoadAtRisk(job.Context, job.graph(), l.supply, options)
	return l, err
}

// findWeakPointsOnAllCores leaves a supply to the serial engine, since sums of loads would depend on the timing.
func findWeakPointsOnAllCores(job *Job) (l losses, err error) {
	isGiven := func(s param.Spec) bool { return job.Params[s.Name] != "" }
	if slices.ContainsFunc([]param.Spec{outage.Sources, outage.Load, outage.Risk}, isGiven) {
		job.warn("the native engine takes no sources, loads or risks, so the serial engine did the work")
		return findWeakPoints(job)
	}
	const small = 16 << 10 // package native would ask the serial engine too, and the losses be converted twice
	g := job.graph()
	if g.NumVertices()+g.NumEdges() <= small {
		return findWeakPoints(job)
	}
	byVertex, byEdge := native.WeakPoints(g)
	l.Losses = serial.Losses{ByVertex: asLoads(byVertex), ByEdge: asLoads(byEdge)}
	return l, nil
}

func asLoads(counts []int32) []float64 {
	loads := hugepage.Make[float64](len(counts))
	cores.Chunks(len(counts), 1<<18, func(lo, hi int) {
		for i := lo; i < hi; i++ {
			loads[i] = float64(counts[i])
		}
	})
	return loads
}

func wholeNumbers(numbers []float64) []int32 {
	whole := make([]int32, len(numbers))
	for i, x := range numbers {
		whole[i] = int32(x)
	}
	return whole
}

func (l losses) column(name string, cells []float64) *graph.Column {
	if l.supply.Loads == nil {
		return numberColumn(name, wholeNumbers(cells), 0)
	}
	return graph.FloatColumn(name, cells)
}

// most is the greatest loss, as a cell of its column.
func (l losses) most() graph.Value {
	most := 0.0
	for _, cells := range [][]float64{l.ByVertex, l.ByEdge} {
		for _, loss := range cells {
			most = max(most, loss)
		}
	}
	return l.column("", []float64{most}).At(0)
}

func (l losses) describe(loss graph.Value) string {
	if l.supply.Loads == nil {
		return words.Count(loss.Int(), "vertex")
	}
	return "a load of " + words.Amount(loss.Float())
}

func presentWeakPoints(job *Job, l losses) {
	const column = "cut_off"
	g := job.graph()
	byVertex, byEdge := l.column(column, l.ByVertex), l.column(column, l.ByEdge)
	rows := job.weakRows(l, byVertex, byEdge)
	g.Vertices.Put(byVertex)
	g.Edges.Put(byEdge)
	job.Report.Ranking = column
	most := l.most()
	job.Report.Result["most_cut_off"] = most
	if l.isPlain() {
		job.showPlainWeakPoints(l, column)
	} else {
		job.showLoadAtRisk(l, column, rows)
	}
	if len(rows) == 0 {
		job.Report.Summary = "There are no weak points: the loss of any one vertex or edge cuts nothing off."
		if l.supply.Risks != nil {
			job.addSentence("Nor does any shared risk.")
		}
		return
	}
	job.addSentence("The weakest is the %s %s, whose loss would cut off %s.",
		rows[0].Kind, rows[0].Name, l.describe(most))
}

func (j *Job) showPlainWeakPoints(l losses, column string) {
	j.show(edgeHighlights(column, "Cut edge"),
		vertexHighlights(column, "Articulation point"),
		except("0", vertexSizes(column, "Vertices cut off")),
		except("0", edgeLabels(column, "Vertices that an edge cuts off")))
	points := len(l.ByVertex) - countOf(l.ByVertex, 0)
	cuts := len(l.ByEdge) - countOf(l.ByEdge, 0)
	j.count("articulation_points", points)
	j.count("cut_edges", cuts)
	j.summarise("The graph has %s and %s.", words.Count(points, "articulation point"), words.Count(cuts, "cut edge"))
}

func (j *Job) showLoadAtRisk(l losses, column string, rows []listing.Row) {
	g := j.graph()
	counted := "Vertices"
	if l.supply.Loads != nil {
		counted = "Load"
	}
	j.show(edgeHighlights(column, "Weak edge"),
		vertexHighlights(column, "Weak vertex"),
		except("0", vertexSizes(column, counted+" cut off")),
		except("0", edgeLabels(column, counted+" that an edge cuts off")))
	from := ""
	if l.supply.Sources != nil {
		g.Vertices.Put(graph.BoolColumn("is_source", l.supply.Sources))
		j.show(netpadfmt.Mapping{Of: netpadfmt.Vertices, Show: netpadfmt.Shape, Column: "is_source", Legend: "Source"})
		from = " from every source"
	}
	_, isPoint := serial.BiconnectedComponents(g)
	j.count("articulation_points", countOf(isPoint, true))
	j.count("cut_edges", countOf(serial.CutEdges(g), true))
	j.count("weak_points", len(rows))
	j.list(rows, listing.Column{Name: column, Kind: g.Edges.Column(column).Kind()})
	j.summarise("%s would cut something off%s.", words.Count(len(rows), "single failure"), from)
}

// weakRows ranks the failures that cut something off, with a row for each shared risk in place of its edges.
// Of a plain run, which the ranking lists, it returns only the worst.
func (j *Job) weakRows(l losses, byVertex, byEdge *graph.Column) (rows []listing.Row) {
	worst := 0.0
	isListed := func(loss float64) bool {
		if l.isPlain() && loss > worst {
			worst = loss
			rows = rows[:0]
			return true
		}
		return !l.isPlain() && loss > 0
	}
	for v, loss := range l.ByVertex {
		if isListed(loss) {
			rows = append(rows, j.vertexRow("vertex", int32(v), byVertex.At(v)))
		}
	}
	rowOfRisk := map[int32]int{}
	for e, loss := range l.ByEdge {
		if !isListed(loss) {
			continue
		}
		if l.supply.Risks == nil || l.supply.Risks[e] < 0 {
			rows = append(rows, j.edgeRow("edge", int32(e), byEdge.At(e)))
			continue
		}
		risk := l.supply.Risks[e]
		if _, listed := rowOfRisk[risk]; !listed {
			rowOfRisk[risk] = len(rows)
			name := j.graph().Edges.Column(j.Params["risk"]).At(e).String()
			rows = append(rows, listing.Row{Kind: "risk", Name: name, Cells: []graph.Value{byEdge.At(e)}})
		}
		row := &rows[rowOfRisk[risk]]
		row.Edges = append(row.Edges, int32(e))
	}
	slices.SortStableFunc(rows, worstFirst)
	return rows
}

func checkWeakPoints(a *audit, _ losses) {
	const column = "cut_off"
	g := a.graph()
	supply, err := a.supply()
	if !a.passes(err) {
		return
	}
	l := losses{supply: supply}
	if l.isPlain() {
		byVertex, byEdge := a.vertices.numbers(column, 0), a.edges.numbers(column, 0)
		a.passes(check.WeakPoints(g, byVertex, byEdge))
		a.expectCount("articulation_points", len(byVertex)-countOf(byVertex, 0))
		a.expectCount("cut_edges", len(byEdge)-countOf(byEdge, 0))
		a.expectCount("most_cut_off", greatest(slices.Concat(byVertex, byEdge)))
		return
	}
	kind := l.most().Kind()
	read := func(t *writtenTable) []float64 {
		return fullColumn(t, column, kind, func(v graph.Value) (float64, bool) { return v.Float(), true })
	}
	l.Losses = serial.Losses{ByVertex: read(&a.vertices), ByEdge: read(&a.edges)}
	a.passes(check.LoadAtRisk(g, supply, l.Losses))
	if supply.Sources != nil {
		a.vertices.expectMarks("is_source", func(v int) bool { return supply.Sources[v] })
	}
	block, isPoint := serial.BiconnectedComponents(g)
	a.passes(check.BiconnectedComponents(g, block, isPoint))
	a.expectCount("articulation_points", countOf(isPoint, true))
	a.expectCutEdges()
	a.expect("most_cut_off", l.most())
	rows := a.rows(1)
	a.expectCount("weak_points", len(rows))
	a.expectWorstFirst(rows)
	a.expectRows(rows, a.weakRows(l, l.column(column, l.ByVertex), l.column(column, l.ByEdge)))
}

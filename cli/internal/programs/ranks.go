package programs

import (
	"errors"
	"slices"

	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// MPI is the engine whose ranks all call Solve, which leaves the answer in shares and makes the report, or else
// SolveWhole. Once the first rank has the graph and all of the answer, it may call Run as on any engine.
const MPI = "mpi"

// Part is what one rank has read of a graph.
type Part struct {
	*cluster.Share
	Directed bool
	Weights  *graph.Column // or nil
}

// Found is a rank's part of an answer, or all of it once it is collected.
type Found struct {
	Labels []int32 // of vertices
	Marks  []bool  // of edges
	Report *cluster.Report

	// present is the program's own, for a graph that no rank holds. All ranks call it.
	present func()
}

// rankMethod is the work of a method on the MPI engine, and the column that holds its answer.
type rankMethod struct {
	of     netpadfmt.Part
	column string

	// solve is called by all ranks. keys compare as the share's weights do, if the program is weighted.
	solve func(job *Job, w *cluster.World, share *cluster.Share, keys []int64) Found
}

var ranksParam = param.Spec{
	Name:  "ranks",
	Title: "Ranks",
	Type:  param.Int,
	Min:   new(1.0),
	Max:   new(256.0),
	Help:  "Processes to start; one a core if left out.",
}

// onMPI is a method on the ranks. collected returns the cells that they found, and how many the graph needs.
func onMPI[C int32 | bool](algorithm, title string, onRanks rankMethod, collected func(*Job) ([]C, int)) method[[]C] {
	return method[[]C]{
		engine:    MPI,
		algorithm: algorithm,
		title:     title,
		params:    []param.Spec{ranksParam},
		onRanks:   onRanks,
		compute: func(job *Job) ([]C, error) {
			cells, rows := collected(job)
			if len(cells) != rows {
				return nil, errors.New("the input changed during the run; run it again")
			}
			job.reportTraffic()
			return cells, nil
		},
	}
}

type markingAlgorithm = func(w *cluster.World, share *cluster.Share, keys []int64) cluster.Marks

// marksOnMPI is a method on the ranks that marks edges.
func marksOnMPI(algorithm, title, column string, mark markingAlgorithm, report func(*Job, edgeSet)) method[[]bool] {
	solve := func(job *Job, w *cluster.World, share *cluster.Share, keys []int64) Found {
		marks := mark(w, share, keys)
		present := func() { report(job, edgeSet{column, marks.Marked, marks.Count, w}) }
		return Found{Marks: marks.Marked, Report: marks.Report, present: present}
	}
	marks := func(job *Job) ([]bool, int) { return job.Found.Marks, job.graph().NumEdges() }
	return onMPI(algorithm, title, rankMethod{netpadfmt.Edges, column, solve}, marks)
}

// edgeSet is an answer that marks edges, whether one process holds them all or each rank has its own.
type edgeSet struct {
	column string
	marks  []bool // of the edges in the job's graph
	count  int    // on all ranks
	world  *cluster.World
}

// putMarks writes a whole graph's marks.
func (j *Job) putMarks(column string, marks []bool) edgeSet {
	j.graph().Edges.Put(graph.BoolColumn(column, marks))
	return edgeSet{column, marks, countOf(marks, true), cluster.Alone()}
}

// sum adds up the marked edges' weights. The ranks take turns, so that it is rounded as on any other engine.
func (s edgeSet) sum(weights []float64) (total float64) {
	for turn := range s.world.Ranks {
		for e := 0; turn == s.world.Rank && e < len(s.marks); e++ {
			if s.marks[e] {
				total += weights[e]
			}
		}
		total = cluster.Gather(s.world, total)[turn]
	}
	return total
}

// distributed is a program of the table.
type distributed interface {
	rankMethod(*Job) rankMethod
	startRankReport(*Job)
}

func (p program[A]) rankMethod(job *Job) rankMethod {
	m, _ := p.methodFor(job) // Prepare has found it
	return m.onRanks
}

func (p program[A]) startRankReport(job *Job) {
	p.startReport(job, method[A]{engine: MPI, algorithm: job.Algorithm})
}

func (j *Job) distributed() distributed {
	p, _ := Find(j.Program.Name)
	return p.(distributed)
}

// AnswerColumn names the column that a prepared MPI job fills.
func (j *Job) AnswerColumn() (of netpadfmt.Part, name string) {
	m := j.distributed().rankMethod(j)
	return m.of, m.column
}

// Solve does this rank's part of a prepared job. It leaves the job a File with the report and no vertices.
func (j *Job) Solve(w *cluster.World, part Part) error {
	p := j.distributed()
	m := p.rankMethod(j)
	own := graph.New(part.Vertices, nil, nil) // without edges, so that the algorithm can let go of them
	if j.Program.Weighted {
		own = graph.New(part.Vertices, part.Source, part.Target)
		if part.Weights != nil {
			own.Edges.Put(part.Weights)
		}
	}
	own.Directed = part.Directed
	j.File = &netpadfmt.File{Graph: own}
	p.startRankReport(j)
	if part.Directed && j.Params.Has(mergeOppositeParam.Name) && mostlyOpposite(w, part.Share) {
		j.warnOfOpposites()
	}
	keys, err := j.keysIfWeighted()
	if err := w.Agree(err); err != nil {
		return err
	}
	j.shareWarnings(w)

	j.Found = m.solve(j, w, part.Share, keys)
	j.reportTraffic()
	j.Found.present()
	j.File = &netpadfmt.File{Graph: &graph.Graph{Directed: part.Directed}, Run: j.Report}
	if m.of == netpadfmt.Vertices {
		j.File.Computed.Vertices = []string{m.column}
	} else {
		j.File.Computed.Edges = []string{m.column}
	}
	return nil
}

// SolveWhole deals out the graph of the first rank's File, and collects the answer there.
func (j *Job) SolveWhole(w *cluster.World) (err error) {
	whole := &cluster.Share{}
	var keys []int64
	if w.Rank == 0 {
		scratch := *j // since Run merges and warns for itself
		scratch.File = &netpadfmt.File{Graph: j.graph()}
		scratch.Report = &netpadfmt.Report{}
		scratch.mergeOpposites()
		whole.Vertices = scratch.graph().NumVertices()
		whole.Source, whole.Target = scratch.graph().Ends()
		keys, err = scratch.keysIfWeighted()
	}
	if err := w.Agree(err); err != nil {
		return err
	}
	share := &cluster.Share{Source: cluster.Spread(w, whole.Source), Target: cluster.Spread(w, whole.Target)}
	share.Vertices, _ = w.Sum(whole.Vertices)
	if j.Program.Weighted {
		keys = cluster.Spread(w, keys)
	}
	j.Found = j.distributed().rankMethod(j).solve(j, w, share, keys)
	j.CollectFound(w)
	return nil
}

// CollectFound brings all of the answer to the first rank.
func (j *Job) CollectFound(w *cluster.World) {
	j.Found.Labels = cluster.Collect(w, j.Found.Labels)
	j.Found.Marks = cluster.Collect(w, j.Found.Marks)
}

func (j *Job) keysIfWeighted() ([]int64, error) {
	if !j.Program.Weighted {
		return nil, nil
	}
	return j.weightKeys()
}

// shareWarnings gives all ranks the warnings of any, such as that of the one rank whose edges lack some weights.
func (j *Job) shareWarnings(w *cluster.World) {
	mine := j.Report.Warnings
	j.Report.Warnings = nil
	for {
		untold := ""
		for _, warning := range mine {
			if untold == "" && !slices.Contains(j.Report.Warnings, warning) {
				untold = warning
			}
		}
		untold = w.FirstText(untold)
		if untold == "" {
			return
		}
		j.warn(untold)
	}
}

// mostlyOpposite is links.MostlyOpposite for a directed graph in shares.
func mostlyOpposite(w *cluster.World, share *cluster.Share) bool {
	edges, _ := w.Sum(len(share.Source))
	sample := links.SampleOf(edges)
	bundled := w.Bundle(share, sample.Has)
	g := graph.New(bundled.Vertices, bundled.Source, bundled.Target)
	g.Directed = true
	tally := sample.Tally(g)
	tally.Arcs, _ = w.Sum(tally.Arcs)
	tally.Paired, _ = w.Sum(tally.Paired)
	return tally.Mostly()
}

func (j *Job) reportTraffic() {
	r := j.Found.Report
	j.Report.Traffic = &netpadfmt.Traffic{Phases: r.Phases, Messages: r.Messages, Bytes: r.Bytes}
	for _, load := range r.Load {
		j.Report.Traffic.Edges = append(j.Report.Traffic.Edges, load.Edges)
	}
}

package programs

import (
	"errors"

	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// MPI is the engine whose ranks all call Solve. The first then calls Run or ReportFound.
const MPI = "mpi"

var onRanks = map[string]cluster.Algorithm{"hybrid": cluster.Hybrid, "ghs": cluster.GHS, "bfs": cluster.BFS}

func onMPI(algorithm, title string) method[[]int32] {
	return method[[]int32]{
		engine:    MPI,
		algorithm: algorithm,
		title:     title,
		seeded:    true, // the vertices are placed at random
		params: []param.Spec{
			{
				Name:  "ranks",
				Title: "Ranks",
				Type:  param.Int,
				Min:   new(1.0),
				Max:   new(256.0),
				Help:  "Processes to start; one a core if left out.",
			},
		},
		compute: func(job *Job) ([]int32, error) {
			if len(job.Found.Labels) != job.graph().NumVertices() {
				return nil, errors.New("the input changed during the run; run it again")
			}
			job.reportTraffic()
			return job.Found.Labels, nil
		},
	}
}

// Solve runs this rank's part of the job's algorithm, and keeps the answer in Found.
func (j *Job) Solve(w *cluster.World, share *cluster.Share) {
	j.Found = onRanks[j.Algorithm](w, share, j.Seed)
}

// ReportFound is Run for a graph that no rank holds. It leaves the job a File with the report and no vertices.
func (j *Job) ReportFound(directed bool) {
	j.File = &netpadfmt.File{Graph: &graph.Graph{Directed: directed}}
	connectedComponents.startReport(j, method[[]int32]{engine: MPI, algorithm: j.Algorithm})
	j.reportTraffic()
	j.reportGroups("component", "Component", "components", j.Found.Components, j.Found.Largest)
	summariseComponents(j, j.Found.Components, j.Found.Largest)
	j.File.Run = j.Report
	j.File.Computed.Vertices = []string{"component"}
}

func (j *Job) reportTraffic() {
	r := j.Found.Report
	j.Report.Traffic = &netpadfmt.Traffic{Phases: r.Phases, Messages: r.Messages, Bytes: r.Bytes}
	for _, load := range r.Load {
		j.Report.Traffic.Edges = append(j.Report.Traffic.Edges, load.Edges)
	}
}

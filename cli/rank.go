package cli

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/cli/internal/mpi"
	"github.com/netpad-go/netpad/cli/internal/programs"
	"github.com/netpad-go/netpad/cli/internal/shares"
	"github.com/netpad-go/netpad/internal/atomicfile"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/memory"
	"github.com/netpad-go/netpad/internal/words"
)

// rank is one process of an MPI job.
type rank struct {
	*runFlags
	cmd  *cobra.Command
	job  *programs.Job
	path string // of the input

	world    *cluster.World
	report   runReport
	warnings []string
	seconds  float64 // of computing
	whole    bool    // the first rank holds the graph and all of the answer, and has yet to write them
}

func (r *rank) run(execute executor) error {
	comm, finish, err := mpi.Start()
	if err != nil {
		return err
	}
	// The heap is a few flat arrays, so collecting costs little, and memory is what limits a job.
	// The ballast is never touched, so it takes none; it spares a small heap from constant collections.
	debug.SetGCPercent(10)
	ballast := make([]byte, 64<<20)
	defer runtime.KeepAlive(ballast)
	r.world = cluster.Join(comm)
	if r.world.Rank > 0 {
		r.job.Progress = func(float64, string) {}
	}
	err = r.workTogether()
	finish() // not deferred: after a panic it would wait for ranks that are waiting for this one
	if r.world.Rank > 0 {
		return nil
	}
	warn(r.cmd, r.warnings)
	if err != nil {
		return err
	}
	if r.whole {
		if err := execute(r.job); err != nil {
			return err
		}
		if err := r.writeResult(r.cmd, r.job); err != nil {
			return err
		}
	}
	warn(r.cmd, r.job.Report.Warnings)
	r.job.ComputeSeconds = r.seconds
	r.report.fill(r.job, r.warnings)
	return r.printReport(r.cmd, r.report)
}

// workTogether is the part of the job in which every rank takes the same steps.
func (r *rank) workTogether() error {
	w := r.world
	job := r.job
	if job.Params.Has("ranks") && job.Params.Int("ranks") != w.Ranks {
		started := words.Count(w.Ranks, "rank")
		return usagef("mpirun started %s, not %d; leave out --param ranks", started, job.Params.Int("ranks"))
	}
	draft := cmp.Or(os.Getenv(draftVariable), atomicfile.Draft(r.output.path))
	draft = w.FirstText(draft)
	out := shares.Output{Path: r.output.path, Format: r.output.format, Draft: draft}
	go endWithJob(out.Draft)

	job.Progress(0, "Reading the graph")
	start := time.Now()
	in, obstacle, err := shares.Open(w, r.path, r.input.options)
	if err != nil {
		return err
	}
	if in != nil {
		defer in.Close()
		obstacle = r.obstacleToSolving(in)
	}
	if in == nil || obstacle != "" {
		r.warnOfWhole(obstacle)
		return r.solveWhole(start)
	}
	if err := r.solveInShares(in, start); err != nil {
		return err
	}

	answer := shares.Answer{Labels: job.Found.Labels, Marks: job.Found.Marks}
	answer.Of, answer.Column = job.AnswerColumn()
	if out.Path != "" {
		obstacle = in.Obstacle(out, answer.Of)
	}
	if obstacle != "" || job.Verify {
		r.warnOfWhole(obstacle)
		job.CollectFound(w)
		err = r.readWhole()
	} else {
		r.warnings = in.Warnings
		if out.Path != "" {
			err = in.Write(out, job.File, answer)
		}
	}
	w.NoteMemory(job.Found.Report)
	return err
}

// obstacleToSolving says why the job needs more of the file than the ranks read in shares, or is empty.
func (r *rank) obstacleToSolving(in *shares.Input) string {
	switch {
	case r.job.Program.Weighted && !in.CanWeigh(r.job.Weight):
		return "the weights are not simply the third number of each line"
	case in.Directed && r.job.Params.Bool(catalogue.MergeOpposite):
		return "it pairs the opposite arcs"
	}
	return ""
}

func (r *rank) solveInShares(in *shares.Input, start time.Time) (err error) {
	w := r.world
	if err := w.Agree(requireShare(0, in.Edges, w.Ranks)); err != nil {
		return err
	}
	part := programs.Part{Directed: in.Directed}
	part.Share, err = in.Read()
	if err == nil && r.job.Program.Weighted {
		part.Weights, err = in.Weights()
	}
	if err != nil {
		return err
	}
	return r.solve(part.Vertices, in.Edges, start, func() error { return r.job.Solve(w, part) })
}

// requireShare refuses a job if a rank has no room even for the labels and the ends of its even share.
func requireShare(vertices, edges, ranks int) error {
	need := memory.Footprint{PerVertex: 8, PerEdge: 8}.Of(vertices, edges) / int64(ranks)
	if shortage := memory.Check(need, func() string { return "each rank" }); shortage != nil {
		return fmt.Errorf("%w; allow more memory, or spread the job over more hosts", shortage)
	}
	return nil
}

func (r *rank) warnOfWhole(obstacle string) {
	if obstacle != "" && r.world.Ranks > 1 {
		r.warnings = append(r.warnings, "rank 0 holds the whole graph, because "+obstacle)
	}
}

// readWhole reads the graph on the first rank.
func (r *rank) readWhole() error {
	if r.world.Rank > 0 {
		return r.world.Agree(nil)
	}
	file, details, err := r.input.read(r.cmd, r.path)
	r.job.File = file
	r.whole = true
	r.warnings = append(r.warnings, details.Warnings...)
	return r.world.Agree(err)
}

// solveWhole has the first rank read the graph, deal it out and collect the answer.
func (r *rank) solveWhole(start time.Time) error {
	w := r.world
	if err := r.readWhole(); err != nil {
		return err
	}
	var vertices, edges int
	if w.Rank == 0 {
		vertices = r.job.File.Graph.NumVertices()
		edges = r.job.File.Graph.NumEdges()
	}
	vertices, _ = w.Sum(vertices)
	if err := w.Agree(requireShare(vertices, 0, w.Ranks)); err != nil {
		return err
	}
	if err := r.solve(vertices, edges, start, func() error { return r.job.SolveWhole(w) }); err != nil {
		return err
	}
	w.NoteMemory(r.job.Found.Report)
	return nil
}

// solve times the work on a graph whose reading began at start.
func (r *rank) solve(vertices, edges int, start time.Time, work func() error) error {
	r.report = runReport{Vertices: vertices, Edges: edges, ReadSeconds: time.Since(start).Seconds()}
	r.job.Progress(0, "Computing on "+words.Count(r.world.Ranks, "rank"))
	start = time.Now()
	if err := work(); err != nil {
		return err
	}
	r.seconds = time.Since(start).Seconds()
	r.job.Progress(1, "Writing the result")
	return nil
}

// endWithJob ends this rank, and leaves no draft, when mpirun stops the job or is itself killed.
func endWithJob(draft string) {
	stopped := make(chan os.Signal, 1)
	signal.Notify(stopped, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	status := 1
	select {
	case s := <-stopped:
		status = 128 + int(s.(syscall.Signal))
	case <-mpi.Orphaned():
	}
	_ = os.Remove(draft)
	os.Exit(status)
}

// describeRanks gives the stages of an MPI run and the load on each rank, or nothing for any other run.
func describeRanks(r *cluster.Report) string {
	if r == nil {
		return ""
	}
	return columns(func(w io.Writer) {
		fmt.Fprint(w, "\n  Stage\tTime\tMessages\tBytes")
		for _, s := range r.Stages {
			fmt.Fprintf(w, "\n  %s\t%s", s.Name, words.Seconds(s.Seconds))
			fmt.Fprintf(w, "\t%s\t%s", words.Number(s.Messages), words.Number(s.Bytes))
		}
		fmt.Fprint(w, "\n\n  Rank\tVertices\tEdges\tMessages out\tMessages in\tBytes out\tPeak memory")
		for _, l := range r.Load {
			fmt.Fprintf(w, "\n  %d", l.Rank)
			for _, count := range []int{l.Vertices, l.Edges, l.Sent, l.Received, l.Bytes} {
				fmt.Fprintf(w, "\t%s", words.Number(count))
			}
			fmt.Fprintf(w, "\t%.0f MB", float64(l.PeakBytes)/1e6)
		}
	})
}

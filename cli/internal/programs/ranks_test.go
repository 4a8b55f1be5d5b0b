package programs

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/cli/internal/shares"
	"github.com/netpad-go/netpad/internal/atomicfile"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/testranks"
	"github.com/netpad-go/netpad/netpadfmt"
)

// drawWeightedList draws a multigraph with loops, and perhaps with most arcs' opposites.
func drawWeightedList(t *rapid.T) string {
	weights := rapid.SampledFrom([][]string{
		{""},
		{"1", "2", "-2", ""},
		{"9007199254740993", "9007199254740992", "-9223372036854775808"},
		{"0.1", "0.2", "-0.0", "0", "3", "1e15", "-1e-9", "1.5e300", ""},
	}).Draw(t, "weights")
	weight := rapid.SampledFrom(weights)
	id := rapid.IntRange(0, 14)
	text := rapid.SampledFrom([]string{"# Undirected graph\n", "# Directed graph\n"}).Draw(t, "head")
	bothWays := rapid.Bool().Draw(t, "both ways")
	for range rapid.IntRange(1, 20).Draw(t, "edges") {
		u, v := id.Draw(t, "u"), id.Draw(t, "v")
		text += fmt.Sprintln(u, v, weight.Draw(t, "weight"))
		if bothWays {
			text += fmt.Sprintln(v, u, weight.Draw(t, "weight"))
		}
	}
	return text
}

// rankCase is a job on a file.
type rankCase struct {
	name, path, weight string
	merge              bool
}

func (c rankCase) job(engine string) (Builtin, *Job) {
	p, _ := Find(c.name)
	params := param.Values{catalogue.MergeOpposite: fmt.Sprint(c.merge)}
	job := newJob(nil, catalogue.Job{Program: p.Describe(), Engine: engine, Weight: c.weight, Params: params})
	return p, job
}

// run is a job that ends on one process, with its answer verified.
func (c rankCase) run(engine string, solve func(*Job) error) (*netpadfmt.File, error) {
	p, job := c.job(engine)
	job.Verify = true
	file, _, err := netpadfmt.ReadFile(c.path, netpadfmt.ReadOptions{Weight: c.weight})
	job.File = file
	if err == nil {
		err = p.Prepare(job)
	}
	if err == nil {
		err = solve(job)
	}
	if err == nil {
		err = p.Run(job)
	}
	return job.File, err
}

func (c rankCase) inShares(w *cluster.World, out shares.Output) (err error) {
	p, job := c.job(MPI)
	if err := p.Prepare(job); err != nil {
		return err
	}
	in, obstacle, err := shares.Open(w, c.path, netpadfmt.ReadOptions{Weight: c.weight})
	if in == nil {
		return fmt.Errorf("not in shares: %s: %w", obstacle, err)
	}
	defer in.Close()
	part := Part{Directed: in.Directed}
	part.Share, err = in.Read()
	if err == nil {
		part.Weights, err = in.Weights()
	}
	if err == nil {
		err = job.Solve(w, part)
	}
	if err != nil {
		return err
	}
	answer := shares.Answer{Marks: job.Found.Marks}
	answer.Of, answer.Column = job.AnswerColumn()
	job.Report.Traffic = nil
	return in.Write(out, job.File, answer)
}

// asText writes a result without what tells the engines apart.
func asText(t *rapid.T, f *netpadfmt.File, format string) string {
	f.Run.Engine, f.Run.Algorithm, f.Run.Traffic = "", "", nil
	var text bytes.Buffer
	if _, err := netpadfmt.Write(&text, f, format); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestRanksGiveTheFileThatOneProcessWould(t *testing.T) {
	dir := t.TempDir()
	rapid.Check(t, func(t *rapid.T) {
		names := []string{"spanning-forest", "minimum-spanning-forest", "cut-edges"}
		c := rankCase{
			name:   rapid.SampledFrom(names).Draw(t, "program"),
			path:   filepath.Join(dir, "g.snap"),
			weight: rapid.SampledFrom([]string{"", "", "weight", "Weight", "cost"}).Draw(t, "--weight"),
			merge:  rapid.IntRange(0, 3).Draw(t, "merge") == 3,
		}
		if err := os.WriteFile(c.path, []byte(drawWeightedList(t)), 0o666); err != nil {
			t.Fatal(err)
		}
		ranks := rapid.IntRange(1, 9).Draw(t, "ranks")
		want, wantErr := c.run(serialEngine, func(*Job) error { return nil })
		if c.name == "spanning-forest" { // which is not unique
			want, wantErr = c.run(MPI, func(job *Job) error { return job.SolveWhole(cluster.Alone()) })
		}
		expect := func(way string, got *netpadfmt.File, err error) {
			if fmt.Sprint(err) != fmt.Sprint(wantErr) {
				t.Fatalf("%s: got %v, want %v", way, err, wantErr)
			}
			if err == nil && asText(t, got, "netpad") != asText(t, want, "netpad") {
				t.Fatalf("%s: got\n%s\nwant\n%s", way, asText(t, got, "netpad"), asText(t, want, "netpad"))
			}
		}

		whole, err := c.run(MPI, func(first *Job) error {
			jobs := make([]Job, ranks)
			errs := testranks.Run(ranks, func(r testranks.Rank) error {
				jobs[r.Rank()] = *first
				return jobs[r.Rank()].SolveWhole(cluster.Join(r))
			})
			*first = jobs[0]
			return errs[0]
		})
		expect("through rank 0", whole, err)
		if c.merge {
			return
		}

		write := func(format string) (string, error) {
			path := filepath.Join(dir, "out."+format)
			out := shares.Output{Path: path, Format: format, Draft: atomicfile.Draft(path)}
			errs := testranks.Run(ranks, func(r testranks.Rank) error { return c.inShares(cluster.Join(r), out) })
			return path, errs[0]
		}
		path, err := write("netpad")
		if err != nil {
			expect("in shares", nil, err)
			return
		}
		got, _, err := netpadfmt.ReadFile(path, netpadfmt.ReadOptions{})
		expect("in shares", got, err)
		path, err = write("csv")
		if table, _ := os.ReadFile(path); err != nil || string(table) != asText(t, want, "csv") {
			t.Fatalf("got %v and\n%s\nwant\n%s", err, table, asText(t, want, "csv"))
		}
	})
}

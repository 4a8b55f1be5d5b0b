package programs

import (
	"context"
	"testing"
	"time"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/memory/calibrate"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// It logs the rows of the table, and fails if one claims more than a job took.
func TestFootprints(t *testing.T) {
	calibrate.SkipUnlessWanted(t)
	for _, p := range table {
		d := p.Describe()
		for _, m := range d.Methods {
			t.Run(d.Name, func(t *testing.T) {
				size := 1 << 19
				switch m.Engine {
				case MPI:
					t.Skip("the ranks have a check of their own")
				case catalogue.Simulator:
					size = 1 << 16
				}
				got := calibrate.Footprint(t, size, func(g *graph.Graph) bool { return runsLeanly(p, m, g) })
				t.Logf("%s %s %s %d %d", d.Name, m.Engine, m.Algorithm, got.PerVertex, got.PerEdge)
				if claimed := footprintOf(d.Name, m.Engine); claimed.Of(3, 3) > got.Of(4, 4) {
					t.Errorf("%s by %s is said to take %v", d.Name, m.Algorithm, claimed)
				}
			})
		}
	}
}

// runsLeanly cuts a slow program short, since its peak so far is a bound too.
func runsLeanly(p Builtin, m catalogue.Method, g *graph.Graph) bool {
	ctx, cancel := context.WithTimeout(context.Background(), 300*time.Millisecond)
	defer cancel()
	g.Directed = p.Describe().Name == topologicalOrder.name
	job := newJob(&netpadfmt.File{Graph: g}, catalogue.Job{Engine: m.Engine, Algorithm: m.Algorithm})
	job.Context = ctx
	job.Verify = false
	job.ReportOnly = true
	job.Params = param.Values{}
	for _, s := range p.Describe().Parameters {
		if id, isEnd := map[string]string{"from": "1", "to": "2"}[s.Name]; isEnd {
			job.Params[s.Name] = id
		}
	}
	return runJob(p, job) == nil || ctx.Err() != nil
}

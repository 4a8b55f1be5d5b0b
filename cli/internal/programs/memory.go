package programs

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/memory"
	"github.com/netpad-go/netpad/internal/words"
)

// requireMemory refuses a job that cannot fit, and names the engine that needs the least if that is another.
func (j *Job) requireMemory(p catalogue.Program) error {
	g, name := j.graph(), p.Name
	need := func(engine string) int64 { return footprintOf(name, engine).Of(g.NumVertices(), g.NumEdges()) }
	shortage := memory.Check(need(j.Engine), func() string {
		return fmt.Sprintf("on the %s engine, %s of %s and %s", j.Engine, name,
			words.Count(g.NumVertices(), "vertex"), words.Count(g.NumEdges(), "edge"))
	})
	if shortage == nil {
		return nil
	}
	leanest := j.Engine
	for _, engine := range p.Engines() {
		if engine != MPI && need(engine) < need(leanest) {
			leanest = engine
		}
	}
	remedy := "allow more memory, or use a smaller graph"
	switch {
	case need(leanest) <= shortage.Room.Bytes:
		remedy = fmt.Sprintf("try --engine %s, which needs at least %s", leanest, memory.Size(need(leanest)))
	case leanest != j.Engine:
		remedy = fmt.Sprintf("the leanest, --engine %s, needs %s, so %s", leanest, memory.Size(need(leanest)), remedy)
	case slices.Contains(p.Engines(), MPI):
		remedy = "allow more memory, or spread it over several hosts with --engine mpi"
	}
	return fmt.Errorf("%w; %s", shortage, remedy)
}

// Package hooking finds connected components on the simulated machine by hooking and pointer jumping.
// It holds four algorithms and the tunings that each of them can take, in any mix.
//
// It serves the netpad command.
//
// Reference: T.-s. Hsu, V. Ramachandran and N. Dean, "Parallel Implementation of Algorithms for Finding
// Connected Components in Graphs", 1996. Section numbers in this package are that paper's.
package hooking

import (
	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/internal/caption"
	"github.com/netpad-go/netpad/maspar"
)

// Algorithm says which trees hook, and onto what.
type Algorithm uint8

// The paper's Algorithms 1 to 4.
const (
	AwerbuchShiloach Algorithm = iota
	ShiloachVishkin
	Revised
	RandomMate
)

// Writes says how the concurrent write of a hook is done (§3.4).
type Writes uint8

// The ways to write.
const (
	Arbitrary Writes = iota // by rsend, whose writers queue
	Priority                // by sendwith, which sorts
	Hybrid                  // priority in the first iteration, and arbitrary after it
)

// Code is an algorithm with its tunings. With none set, it runs as printed.
type Code struct {
	Algorithm Algorithm

	OneCopy          bool // §3.1: store each edge once, and do each hook twice
	FirstIteration   bool // §3.2: skip the search for stars while every tree is one vertex
	LiveEdges        bool // §3.3: drop an edge once its ends share a parent
	Writes           Writes
	Condense         bool // §3.5: move the ends of a star's edges to their parents; with DeferJumping, of all edges
	RemoveDuplicates bool // §3.5: sort the edges in each iteration, and keep one between any two vertices
	DeferJumping     bool // §3.6: leaves sit out until the end
	HybridReads      bool // §3.7: jump by sorting once the active vertices fit the physical PEs, and in deferred jumps

	// NoSwitch has RandomMate toss coins to the end. Otherwise it hands over to AwerbuchShiloach
	// once the live edges are fewer than half the physical PEs (§2.4).
	NoSwitch bool
}

// Preset returns one of the codes that §5 measures, from "code-a" to "code-e", "code-e-revised" or "random-mate".
func Preset(name string) (code Code, found bool) {
	code, found = map[string]Code{
		"code-a": {Algorithm: ShiloachVishkin},
		"code-b": {Algorithm: ShiloachVishkin, Condense: true},
		"code-c": {Algorithm: AwerbuchShiloach},
		"code-d": {Algorithm: AwerbuchShiloach, Condense: true},
		"code-e": {Algorithm: Revised, Condense: true, DeferJumping: true},
		"code-e-revised": {
			Algorithm:        Revised,
			Condense:         true,
			DeferJumping:     true,
			RemoveDuplicates: true,
			Writes:           Hybrid,
			HybridReads:      true,
		},
		"random-mate": {
			Algorithm:        RandomMate,
			Condense:         true,
			DeferJumping:     true,
			RemoveDuplicates: true,
			Writes:           Priority,
		},
	}[name]
	code.OneCopy, code.FirstIteration, code.LiveEdges = found, found, found
	return code, found
}

// Components gives each vertex the least vertex in its component. The iterations are those of the main loop,
// as the paper counts them: without RandomMate's deterministic finish, and without the jumps that were deferred.
// Only RandomMate uses the seed.
//
// Cost: O(log n) iterations on n + m processors of a CRCW PRAM; for RandomMate, with high probability.
func (c Code) Components(g apps.Graph, seed uint64) (component maspar.Int, iterations int) {
	m := g.Vertices.Machine()
	defer m.Phase("Connected components").End()
	component = g.Vertices.Const(int32(g.Vertices.Len()))
	m.Scope(func() {
		f := singletons(c, g)
		f.hookAndJump(seed)
		component.SendWith(maspar.Min, f.parent, f.self)
		component.Set(component.SortedAt(f.parent))
		iterations = f.iteration
	})
	m.Mark("name each star after its least vertex", caption.Components(component, g.Vertices))
	return component.Keep(), iterations
}

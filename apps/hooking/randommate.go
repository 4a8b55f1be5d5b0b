package hooking

import (
	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/internal/caption"
	"github.com/netpad-go/netpad/maspar"
)

// randomMate is Algorithm 4. Every tree is a star at the start of an iteration, so it never looks for stars.
func (f *forest) randomMate(seed uint64) {
	enough := max(1, f.m.PEs()/2)
	if f.NoSwitch {
		enough = 1
	}
	going := true
	for range f.m.While("while enough edges are live", func() bool { return going }) {
		f.begin()
		head := f.toss(seed*0x9e3779b97f4a7c15 + 2*uint64(f.iteration))
		f.edges.Where(f.crossing, func() {
			// An edge can hook in one direction at most, so one write serves for both.
			u, v := f.u.parent, f.v.parent
			headAtU := head.At(u)
			differ := headAtU.Xor(head.At(v))
			tails, heads := maspar.Select(headAtU, v, u), maspar.Select(headAtU, u, v)
			ways := []way{{from: end{parent: tails}, onto: end{parent: heads}}}
			may := func(_, _ end) maspar.Bool { return differ }
			f.hook("each root with tails hooks onto a neighbour with heads", f.active, ways, may)
		})
		if !f.DeferJumping {
			f.jump()
		}
		// As printed, the edges learn of these hooks only in the next iteration.
		if f.RemoveDuplicates {
			f.removeDuplicates()
		}
		live := f.crossing.Count()
		if !f.OneCopy {
			live = (live + 1) / 2
		}
		going = live >= enough
	}
	if f.DeferJumping {
		f.deferredJumps()
	}
	if f.crossing.Any() {
		f.finishDeterministically()
	}
}

// toss gives each vertex a random bit. If fewer than an eighth fall one way, it draws again by a method
// that splits them evenly: the parity of each physical PE's rank by a random number, alternating within the PE.
func (f *forest) toss(seed uint64) (head maspar.Bool) {
	head = f.vertices.Random(seed).Below(0)
	line := "each vertex tosses a coin"
	n := f.vertices.Len()
	if heads := head.Count(); 8*heads < n || 8*heads > 7*n {
		ratio := int32(f.vertices.Ratio())
		holders := f.m.Shape("physical PEs", (n+int(ratio)-1)/int(ratio))
		rank := holders.Random(seed + 1).Int().Rank()
		holder := f.self.Div(ratio)
		holderRank := rank.At(holder)
		layer := f.self.Sub(holder.Times(ratio))
		head = holderRank.Add(layer).And(f.vertices.Const(1)).Is(1)
		line = "the coins fell too unevenly, so draw them again by rank"
	}
	f.m.Mark(line, showHeads(head))
	return head
}

// finishDeterministically packs what is left of the graph into a vertex and an edge to a physical PE,
// and runs the code of the 1994 paper on that. Every tree must be a star.
func (f *forest) finishDeterministically() {
	defer f.m.Phase("Deterministic finish").End()
	f.readParents()
	left := f.vertices.Flag(false)
	number := f.vertices.Const(0)
	var rest apps.Graph
	f.edges.Where(f.crossing, func() {
		rest.Edges = f.m.Shape("remaining edges", f.edges.NumActive())
		rest.U, rest.V = rest.Edges.Const(0).Keep(), rest.Edges.Const(0).Keep()
		place := f.edges.Enumerate()
		rest.U.Send(place, f.u.parent)
		rest.V.Send(place, f.v.parent)
	})
	left.RSend(rest.U, rest.Edges.Flag(true))
	left.RSend(rest.V, rest.Edges.Flag(true))
	var root maspar.Int
	f.vertices.Where(left, func() {
		number.Set(f.vertices.Enumerate())
		rest.Vertices = f.m.Shape("remaining vertices", f.vertices.NumActive())
		root = rest.Vertices.Const(0).Keep()
		root.Send(number, f.self)
	})
	rest.U.Set(number.At(rest.U))
	rest.V.Set(number.At(rest.V))

	f.m.Scope(func() {
		f.m.Watch("root", root, maspar.From)
		small := singletons(Code{Algorithm: AwerbuchShiloach, Writes: Priority}, rest)
		small.hookAndJump(0)
		f.parent.Send(root, root.At(small.parent))
	})
	f.m.Step("each root takes the pointer that it was given",
		"{root hooks|roots hook} onto another.", maspar.Changed(f.parent))
	// Most vertices may share one root by now, so they read its pointer by sorting (§3.7).
	f.parent.Set(f.parent.SortedAt(f.parent))
	f.m.Mark("parent ← parent[parent]", caption.Jump(f.parent))
}

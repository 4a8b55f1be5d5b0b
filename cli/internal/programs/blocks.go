package programs

import (
	"github.com/netpad-go/netpad/apps"
	"github.com/netpad-go/netpad/apps/check"
	"github.com/netpad-go/netpad/apps/native"
	"github.com/netpad-go/netpad/apps/serial"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
)

// blocks are numbered from 1 in the order of their first edges, with 0 on self-loops.
type blocks struct {
	block        []int32
	articulation []bool
}

var biconnectedComponents = program[blocks]{
	name:  "biconnected-components",
	title: "Biconnected components",
	menu:  "Connectivity",
	help:  "Colours the blocks, which the loss of no one vertex can split, and marks the vertices where they meet.",
	methods: []method[blocks]{
		onMachine("tarjan-vishkin", "Tarjan-Vishkin", func(_ *Job, g apps.Graph) blocks {
			block, articulation := apps.BiconnectedComponents(g)
			return blocks{block.BlockOut(), articulation.BlockOut()}
		}),
		byDepthFirstSearch(func(g *graph.Graph) (b blocks) {
			b.block, b.articulation = serial.BiconnectedComponents(g)
			return b
		}),
		onNative("fast-bcc", "FAST-BCC", ofGraph(func(g *graph.Graph) (b blocks) {
			b.block, b.articulation = native.BiconnectedComponents(g)
			return b
		})),
	},
	check:   checkBlocks,
	present: presentBlocks,
}

func presentBlocks(job *Job, b blocks) {
	job.graph().Edges.Put(numberColumn("block", b.block, 0))
	job.show(except("0", edgeColours("block", "Block")))
	count := greatest(b.block)
	points := job.markVertices("articulation", "Articulation point", b.articulation)
	job.count("blocks", count)
	job.count("articulation_points", points)
	job.summarise("The graph has %s and no articulation points: the loss of any one vertex splits nothing.",
		words.Count(count, "block"))
	if points > 0 {
		job.summarise("The graph has %s and %s. The loss of an articulation point would split its component.",
			words.Count(count, "block"), words.Count(points, "articulation point"))
	}
}

func checkBlocks(a *audit, _ blocks) {
	block := a.edges.numbers("block", 0)
	articulation := a.vertices.marks("articulation")
	a.passes(check.BiconnectedComponents(a.graph(), block, articulation))
	a.expectCount("blocks", greatest(block))
	a.expectCount("articulation_points", countOf(articulation, true))
}

package editor

import (
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/internal/proposal"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Propose moves the edges that a result has added to the snapshot out of its graph and into its report.
func (s Snapshot) Propose(result *netpadfmt.File) *netpadfmt.File {
	g, realEdges := result.Graph, s.File.Graph.NumEdges()
	if g.NumEdges() == realEdges || !extends(g, s.File.Graph) {
		return result
	}
	held := result.WithGraph(g.Subgraph(span(0, g.NumVertices()), span(0, realEdges)))
	changeReport(held, func(report *netpadfmt.Report) { report.Proposed = proposal.Table(g, realEdges) })
	return held
}

// changeReport changes a copy of a file's report, since snapshots share it.
func changeReport(f *netpadfmt.File, change func(*netpadfmt.Report)) {
	report := *f.Run
	change(&report)
	f.Run = &report
}

// HasProposals reports whether the last run suggested edges that have not been accepted.
func (d *Document) HasProposals() bool { return d.file.Run != nil && d.file.Run.Proposed != "" }

// Proposal is an edge that the last run suggests. It is drawn, but is no part of the graph.
type Proposal struct {
	Name string // by the labels of its ends
	Ends [2]int32
}

// Proposals lists the suggested edges whose ends are still there.
func (d *Document) Proposals() (proposals []Proposal) {
	g := d.file.WithProposed().Graph
	source, target := g.Ends()
	for e := d.Graph().NumEdges(); e < g.NumEdges(); e++ {
		proposals = append(proposals, Proposal{Name(g, edge(e)), [2]int32{source[e], target[e]}})
	}
	return proposals
}

// ShowProposal selects the ends of a suggested edge and brings them into view.
func (d *Document) ShowProposal(p Proposal) {
	d.Select(p.Ends[:], nil)
	d.revealLine(p.Ends[0], p.Ends[1])
}

// AcceptProposals makes the suggested edges real, as one undo step.
func (d *Document) AcceptProposals() {
	if !d.HasProposals() {
		return
	}
	accepted := d.file.WithProposed()
	edits := append(structureEdits(d.Graph(), accepted.Graph), setHeader{accepted.WithGraph(nil)})
	wasFitted := d.viewport.fitted
	d.record(step{name: "Accept proposals", edit: edits}, "")
	d.viewport.fitted = wasFitted
}

// renameInProposals returns the edits by which the suggested edges follow a vertex to its new id.
func (d *Document) renameInProposals(v int, id string) []edit {
	if !d.HasProposals() {
		return nil
	}
	g := d.file.WithProposed().Graph
	g.SetID(v, id)
	table := proposal.Table(g, d.Graph().NumEdges())
	return []edit{headerEdit(d.file, func(header *netpadfmt.File) {
		changeReport(header, func(report *netpadfmt.Report) { report.Proposed = table })
	})}
}

// inGraph returns an element of the scene, or no element if it is only proposed.
func (d *Document) inGraph(e draw.Element) draw.Element {
	if e.Part == netpadfmt.Edges && d.isProposed(int32(e.Index)) {
		return draw.Element{}
	}
	return e
}

// withoutProposed drops from edges of the scene those that are only proposed.
func (d *Document) withoutProposed(edges []int32) []int32 {
	return slices.DeleteFunc(edges, d.isProposed)
}

func (d *Document) isProposed(sceneEdge int32) bool { return int(sceneEdge) >= d.Graph().NumEdges() }

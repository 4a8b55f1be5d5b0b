package workspace

import (
	"maps"
	"slices"

	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/catalogue"
	"github.com/netpad-go/netpad/internal/links"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/internal/words"
)

// SetDirected gives every edge a direction, or none.
func (t *Tab) SetDirected(directed bool) { t.changeDirections(func() { t.doc.SetDirected(directed) }) }

// DirectSelection makes the selected edges one-way or two-way.
func (t *Tab) DirectSelection(oneWay bool) {
	t.changeDirections(func() { t.doc.DirectSelection(oneWay) })
}

// changeDirections makes an edit, and says so if a column of the user's had to make way for the directions.
func (t *Tab) changeDirections(edit func()) {
	aside := t.doc.Graph().Edges.FreeName(graph.DirectedColumn)
	edit()
	if aside != graph.DirectedColumn && t.doc.Graph().Edges.Column(aside) != nil {
		t.Notify(Notice{Text: "The edges' directions use the name “directed”, so your column is now “" + aside + "”."})
	}
}

// Simplify merges parallel edges and removes loops, and says what that came to.
func (t *Tab) Simplify() {
	text := "The graph is already simple: it has no self-loop and no parallel edges."
	if removed := t.doc.Simplify(); removed > 0 {
		text = "Simplifying removed " + words.Count(removed, "edge") + "."
	}
	if t.doc.Graph().Directed {
		text += " The directions are kept, and so are opposite arcs."
	}
	t.Notify(Notice{Text: text, Brief: true})
}

// SimplifyUndirected is Simplify that also drops the directions, so that opposite arcs merge.
func (t *Tab) SimplifyUndirected() {
	removed := t.doc.SimplifyUndirected()
	t.Notify(Notice{
		Text:  "Simplifying removed " + words.Count(removed, "edge") + ", and the graph is undirected.",
		Brief: true,
	})
}

// leavesMergingOpen reports whether a job could merge opposite arcs, and does not say whether to.
func leavesMergingOpen(job external.Job) bool {
	merges := func(s param.Spec) bool { return s.Name == catalogue.MergeOpposite }
	builtin := job.Program.Manifest == ""
	return builtin && slices.ContainsFunc(job.Program.Parameters, merges) && !job.Params.Has(catalogue.MergeOpposite)
}

// withMerging has a job merge opposite arcs, once the user has accepted that for this tab.
func (t *Tab) withMerging(job external.Job) external.Job {
	if t.mergesOpposite && leavesMergingOpen(job) {
		values := param.Values{catalogue.MergeOpposite: "true"}
		maps.Copy(values, job.Params)
		job.Params = values
	}
	return job
}

// offerMerging follows a run that took the two sides of each street for two streets.
func (t *Tab) offerMerging(job external.Job) {
	if !leavesMergingOpen(job) || !links.MostlyOpposite(t.doc.Graph()) {
		return
	}
	t.Notify(Notice{
		Text: "Most arcs have their opposite, as in a street map, and this answer counts each pair as two links.",
		Offer: &Choice{"Count Each Pair as One", func() {
			t.mergesOpposite = true
			t.ws.Run(job)
		}},
	})
}

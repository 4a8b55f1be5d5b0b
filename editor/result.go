package editor

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// ErrOvertaken says that the user's edits since a snapshot clash with a result computed from it.
var ErrOvertaken = errors.New("the graph was edited while the result was being computed")

// Run runs a program on the snapshot and returns what it wrote, with a position for every vertex.
func (s Snapshot) Run(ctx context.Context, job external.Job, progress external.Progress) (*netpadfmt.File, error) {
	sent := *s.File.Graph // shares the cells, but gets its own lists of columns
	sent.Vertices = s.withSelection(netpadfmt.Vertices)
	sent.Edges = s.withSelection(netpadfmt.Edges)
	result, err := external.Run(ctx, s.withPickedVertices(job), s.File.WithGraph(&sent), progress)
	if err != nil {
		return nil, err
	}
	for _, part := range []netpadfmt.Part{netpadfmt.Vertices, netpadfmt.Edges} {
		table := tableOf(result.Graph, part)
		own := tableOf(s.File.Graph, part).Column(external.SelectedColumn)
		switch {
		case len(s.Selection.Rows(part)) == 0:
		case own != nil && own.Len() == table.Len():
			table.Put(own.Clone())
		default:
			table.Remove(external.SelectedColumn)
		}
	}
	keepDrawing(s.File, result)
	return result, place(ctx, result, nil)
}

// keepDrawing gives a result the drawing that its program was sent, if it has left that out.
func keepDrawing(sent, result *netpadfmt.File) {
	if countThings(result.Drawing) != (thingCounts{}) {
		return
	}
	result.Drawing = sent.Drawing.Clone()
	if result.Graph.Vertices.Column(drawn.GroupColumn) == nil {
		result.Drawing.Groups = nil
	}
}

// withPickedVertices gives the selected vertices, in the order picked, to a program that has a vertex
// parameter for each of them and a value for none. The selection's own column has no order.
func (s Snapshot) withPickedVertices(job external.Job) external.Job {
	isOther := func(p param.Spec) bool { return p.Type != param.Vertex }
	isGiven := func(p param.Spec) bool { return job.Params.Has(p.Name) }
	specs := slices.DeleteFunc(slices.Clone(job.Program.Parameters), isOther)
	if len(specs) != len(s.Selection.Vertices) || slices.ContainsFunc(specs, isGiven) {
		return job
	}
	if s.Selection.laterFirst {
		slices.Reverse(specs)
	}
	values := param.Values{}
	maps.Copy(values, job.Params)
	for i, v := range s.Selection.Vertices {
		values[specs[i].Name] = s.File.Graph.ID(int(v))
	}
	job.Params = values
	return job
}

func (s Snapshot) withSelection(part netpadfmt.Part) graph.Table {
	original := tableOf(s.File.Graph, part)
	table := graph.New(original.Len(), nil, nil).Vertices
	for _, c := range original.Columns() {
		table.Put(c)
	}
	if _, mask := normalise(s.Selection.Rows(part), table.Len()); mask != nil {
		table.Put(graph.BoolColumn(external.SelectedColumn, mask))
	}
	return table
}

// Apply makes one undo step of what a result changed in the snapshot it was computed from. It keeps result.
// Edits made since the snapshot stay; if they clash with the result, nothing happens and it returns ErrOvertaken.
func (d *Document) Apply(name string, from Snapshot, result *netpadfmt.File) error {
	return d.ApplyDiff(name, from.Diff(result))
}

// ApplyLive is Apply for live mode: the result joins the step that led to it.
func (d *Document) ApplyLive(from Snapshot, result *netpadfmt.File) error {
	return d.ApplyDiffLive(from.Diff(result))
}

// ApplyDiff is Apply for a result that has already been compared with its snapshot. It keeps diff.
func (d *Document) ApplyDiff(name string, diff *Diff) error {
	e, err := d.reconcile(diff)
	if err == nil {
		d.takePrepared(diff)
		d.record(step{name: name, edit: e}, "")
	}
	return err
}

// ApplyDiffLive is ApplyLive for a result that has already been compared with its snapshot. It keeps diff.
func (d *Document) ApplyDiffLive(diff *Diff) error {
	e, err := d.reconcile(diff)
	if err == nil {
		d.takePrepared(diff)
		d.recordLive(e)
	}
	return err
}

// takePrepared has the next edit use what the diff has worked out, if that still holds.
func (d *Document) takePrepared(diff *Diff) {
	if diff.prepared != nil && !d.EditedSince(diff.from) && diff.from.theme.Background == d.theme.Background {
		d.prepared = diff.prepared
	}
}

// reconcile returns the edit that adds a result's changes to the user's: a three-way merge whose base is the snapshot.
// It reads the graph only if the user has edited since then.
func (d *Document) reconcile(diff *Diff) (edit, error) {
	edited := d.EditedSince(diff.from)
	switch {
	case diff.renumbers && edited:
		return nil, ErrOvertaken
	case diff.renumbers:
		return replacement(diff.result), nil
	}
	outdated := false
	if edited {
		var err error
		outdated, err = d.checkEditsAgainst(diff)
		if err != nil {
			return nil, err
		}
	}
	var edits batch
	for _, column := range diff.columns {
		edits = append(edits, column.edit)
	}
	edits = append(edits, diff.structure...)
	return append(edits, d.mergeHeader(diff, outdated)), nil
}

// checkEditsAgainst returns ErrOvertaken if the user's edits since the snapshot clash with the result's.
// Otherwise it reports whether they could have changed the answer.
func (d *Document) checkEditsAgainst(diff *Diff) (outdated bool, err error) {
	before := diff.from.File.Graph
	if !d.NumberedAs(diff.from) || len(changedEnds(before, d.Graph())) > 0 {
		return false, ErrOvertaken
	}
	outdated = d.Graph().Directed != before.Directed
	for _, users := range diffColumns(before, d.Graph()) {
		// Rows that the result adds have cells for the columns as they were.
		addsRows := tableOf(diff.result.Graph, users.part).Len() > tableOf(before, users.part).Len()
		if addsRows || slices.ContainsFunc(diff.columns, users.sameColumn) {
			return false, ErrOvertaken
		}
		regrouped := users.name == drawn.GroupColumn && len(d.file.Drawing.Groups) > 0
		if columnChange(users.part, users.name)&Content != 0 && !regrouped {
			outdated = true
		}
	}
	return outdated, nil
}

func (d *Document) mergeHeader(diff *Diff, outdated bool) edit {
	return headerEdit(d.file, func(header *netpadfmt.File) {
		diff.changeHeader(header)
		if outdated && header.Run != nil {
			markOutdated(header)
		}
	})
}

func replacement(f *netpadfmt.File) edit {
	return batch{swapGraph{f.Graph}, setHeader{f.WithGraph(nil)}}
}

// Replace makes one undo step of replacing everything by a file computed from the snapshot.
func (d *Document) Replace(name string, from Snapshot, result *netpadfmt.File) error {
	if d.EditedSince(from) {
		return ErrOvertaken
	}
	d.record(step{name: name, edit: replacement(result)}, "")
	return nil
}

// Arrange is Redraw for a layout that gave positions alone.
func (d *Document) Arrange(name string, from Snapshot, x, y []float64) error {
	return d.Redraw(name, from, layout.MoveTo(from.File.Graph, x, y))
}

// Redraw makes one undo step of a layout computed from the snapshot. It moves only the vertices that the
// layout moved, and changes only the bends that it changed or outdated.
func (d *Document) Redraw(name string, from Snapshot, a *layout.Arrangement) error {
	return d.arrange(step{name: name}, from, a)
}

// RedrawAll is Redraw for a new layout of the whole graph. That may be at quite another scale,
// so undoing or redoing it fits the view.
func (d *Document) RedrawAll(name string, from Snapshot, a *layout.Arrangement) error {
	return d.arrange(step{name: name, movesAll: true}, from, a)
}

func (d *Document) arrange(s step, from Snapshot, a *layout.Arrangement) error {
	if !d.NumberedAs(from) {
		return ErrOvertaken
	}
	var edits batch
	oldX, oldY, _ := from.File.Graph.Positions()
	moved := indicesWhere(len(a.X), func(v int) bool { return a.X[v] != oldX[v] || a.Y[v] != oldY[v] })
	if len(moved) > 0 {
		to := func(i int) draw.Point { return draw.Point{X: a.X[moved[i]], Y: a.Y[moved[i]]} }
		edits = append(edits, moves(moved, to))
	}
	put, remove := a.EdgeColumns(d.Graph())
	for _, column := range put {
		edits = append(edits, putColumn(netpadfmt.Edges, column))
	}
	for _, name := range remove {
		edits = append(edits, swapColumn{part: netpadfmt.Edges, name: name})
	}
	if len(edits) > 0 {
		s.edit = outdating{edits}
		d.record(s, "")
	}
	return nil
}

// ClearResult forgets the last run's report, styling and proposals. The columns that it wrote stay.
func (d *Document) ClearResult() {
	if d.file.Run != nil {
		d.do("Clear result", headerEdit(d.file, func(header *netpadfmt.File) { header.Run = nil }))
	}
}

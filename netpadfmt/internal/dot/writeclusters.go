package dot

import (
	"cmp"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// noteWidth is the attribute for the width at which netpad wraps a note.
const noteWidth = "wrap_width"

// groupsHoldColumn reports whether the clusters say all that the vertices' group column does.
func (w *writer) groupsHoldColumn() bool {
	cells := w.g.Vertices.Column(drawn.GroupColumn)
	homes := drawn.Nest(w.g, w.Drawing.Groups).GroupOf
	for v, home := range homes {
		if home == drawn.NoGroup && cells != nil && cells.Has(v) {
			return false
		}
	}
	return homes != nil
}

// clusterTree lists what each group holds directly. The top level is under drawn.NoGroup.
type clusterTree struct{ groups, vertices map[int32][]int32 }

func (w *writer) writeClusters() {
	nesting := drawn.Nest(w.g, w.Drawing.Groups)
	tree := clusterTree{map[int32][]int32{}, map[int32][]int32{}}
	for group, parent := range nesting.Parent {
		tree.groups[parent] = append(tree.groups[parent], int32(group))
	}
	for v, group := range nesting.GroupOf {
		tree.vertices[group] = append(tree.vertices[group], int32(v))
	}
	for _, group := range tree.groups[drawn.NoGroup] {
		w.writeCluster(tree, group, 1)
	}
	w.Drawing.Groups = nil
}

// writeCluster returns the cluster's box. Its attributes come last, so that the clusters within inherit none.
func (w *writer) writeCluster(tree clusterTree, index int32, depth int) box {
	group, indent := w.Drawing.Groups[index], strings.Repeat("  ", depth)
	if depth == codec.MaxNesting {
		w.Lose("groups nested as deeply as these")
		return emptyBox
	}
	w.Text(indent, "subgraph cluster_").Int(int(index) + 1).Line(" {")
	bounds := emptyBox
	for _, v := range tree.vertices[index] {
		w.Text(indent, "  ")
		w.id(int(v))
		w.Line(";")
		if centre, placed := w.nodes.centre(int(v)); placed {
			width, height := w.nodes.extent(int(v))
			bounds = bounds.with(boxAt(centre, width, height))
		}
	}
	for _, inner := range tree.groups[index] {
		bounds = bounds.with(w.writeCluster(tree, inner, depth+1))
	}
	w.Text(indent, "  graph")
	w.text("id", legal(group.ID))
	w.text("label", escapeLabel(group.Label))
	if _, isColor := drawn.Channels(group.Color); isColor {
		w.text("style", "filled")
		w.text("fillcolor", group.Color)
	}
	if group.Collapsed {
		w.text("collapsed", "true")
	}
	if bounds != emptyBox {
		bounds = w.placeCluster(bounds, group.Label)
	}
	w.endStatement()
	w.Line(indent, "}")
	return bounds
}

// placeCluster writes and returns the box round a cluster's members and label.
func (w *writer) placeCluster(members box, label string) box {
	b := box{
		members.left - drawn.GroupPadding, members.top - drawn.GroupPadding,
		members.right + drawn.GroupPadding, members.bottom + drawn.GroupPadding,
	}
	if label != "" {
		width, _ := look.TextSize(label, 0)
		b.top -= drawn.GroupTitle
		b.right = max(b.right, b.left+width+drawn.GroupPadding)
		title := drawn.Point{X: b.left + (width+drawn.GroupPadding)/2, Y: b.top + drawn.GroupTitle*2/3}
		w.text("lp", formatRounded(title))
		w.attribute("fontsize", graph.IntValue(drawn.FontSize))
	}
	w.writeBox(b)
	return b
}

func (w *writer) writeBox(b box) {
	lowerLeft, upperRight := drawn.Point{X: b.left, Y: b.bottom}, drawn.Point{X: b.right, Y: b.top}
	w.text("bb", formatRounded(lowerLeft)+","+formatRounded(upperRight))
}

// writeNotes writes each note as the label of an empty cluster with no outline, since a node would change the graph.
func (w *writer) writeNotes() {
	for i, note := range w.Drawing.Notes {
		at := drawn.Point{X: note.X, Y: note.Y}
		width, height := look.TextSize(note.Text, note.Size)
		w.Text("  subgraph cluster_note_").Int(i + 1).Text(" { graph")
		w.text("label", escapeLabel(cmp.Or(note.Text, blank)))
		w.text("lp", formatPoint(at))
		w.writeBox(boxAt(at, width, height))
		w.text("peripheries", "0")
		if note.Size > 0 {
			w.attribute("fontsize", graph.FloatValue(note.Size))
		}
		if note.Width > 0 {
			w.attribute(noteWidth, graph.FloatValue(note.Width))
		}
		if _, isColor := drawn.Channels(note.Color); isColor {
			w.text("fontcolor", note.Color)
		}
		w.started = false
		w.Line("] }")
	}
	w.Drawing.Notes = nil
}

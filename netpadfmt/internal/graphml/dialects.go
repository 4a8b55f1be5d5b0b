package graphml

import (
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// dialect is what a file's keys tell of the tool that wrote it.
type dialect struct {
	gephiKeys int  // how many of Gephi's keys x, y, r, g and b there are
	named     bool // igraph or Cytoscape
	streets   bool // OSMnx, whose graphs have a coordinate reference system
	own       bool // netpad, perhaps by way of yEd
}

// ownMark names the graph's attribute by which a drawing says that its data is a copy of it. yEd keeps that, but
// renumbers the keys, whose ids are all that tells a file of release 1.
const ownMark = "drawn_by_netpad"

func (d *dialect) noteKey(id, domain, name string) {
	if id == name && len(id) == 1 && strings.Contains("xyrgb", id) {
		d.gephiKeys++
	}
	d.named = d.named || id == "v_name" || id == "SUID"
	d.streets = d.streets || domain == "graph" && name == "crs"
	d.own = d.own || name == ownMark || id == "nodegraphics"
}

// translate turns the tool's conventions into netpad's.
func (d *dialect) translate(g *graph.Graph) {
	switch {
	case d.gephiKeys == 5:
		look.FromGephi(g)
		joinChannels(&g.Vertices)
		joinChannels(&g.Edges)
	case d.named:
		look.LabelByName(g)
	case d.streets:
		fromOSMnx(g)
	}
}

// dropUnused removes the two columns that yEd declares whether they are used or not.
func dropUnused(g *graph.Graph) {
	for _, t := range []*graph.Table{&g.Vertices, &g.Edges} {
		for _, name := range []string{"url", "description"} {
			if c := t.Column(name); c != nil && codec.Blank(c) {
				t.Remove(name)
			}
		}
	}
}

// joinChannels replaces the columns r, g and b by a colour.
func joinChannels(t *graph.Table) {
	red, green, blue := t.Column("r"), t.Column("g"), t.Column("b")
	if red == nil || green == nil || blue == nil || t.Column(drawn.Color.Name) != nil {
		return
	}
	colors := make([]string, t.Len())
	for v := range colors {
		if red.Has(v) {
			colors[v] = look.RGB(red.At(v).Float(), green.At(v).Float(), blue.At(v).Float(), 1)
		}
	}
	for _, name := range []string{"r", "g", "b"} {
		t.Remove(name)
	}
	t.Put(graph.TextColumn(drawn.Color.Name, colors))
}

// fromOSMnx finds the types of the attributes, which OSMnx declares as text. Its x and y are degrees or metres
// rather than a drawing, so they are renamed.
func fromOSMnx(g *graph.Graph) {
	for _, t := range []*graph.Table{&g.Vertices, &g.Edges} {
		for _, c := range t.Columns() {
			t.Put(codec.Inferred(lowerTruths(c)))
		}
	}
	x, y := look.Positions(&g.Vertices)
	if x == nil {
		return
	}
	east, north := "longitude", "latitude"
	projected := slices.ContainsFunc(x.Floats(), func(at float64) bool { return at < -360 || at > 360 })
	if projected {
		east, north = "easting", "northing"
	}
	look.Rename(&g.Vertices, x, codec.FreeName(&g.Vertices, east))
	look.Rename(&g.Vertices, y, codec.FreeName(&g.Vertices, north))
	if projected {
		look.PlaceUpright(g, x, y)
	}
}

// lowerTruths returns a column that holds only Python's True and False in lower case, and any other as it is.
func lowerTruths(c *graph.Column) *graph.Column {
	texts := make([]string, c.Len())
	for row := range texts {
		text := c.At(row).String()
		if text != "" && text != "True" && text != "False" {
			return c
		}
		texts[row] = strings.ToLower(text)
	}
	return graph.TextColumn(c.Name(), texts)
}

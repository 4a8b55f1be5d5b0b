package dot

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

const (
	pointsPerInch = 72
	usualFontSize = 14
)

// picture turns what the parser found into netpad's drawing.
type picture struct {
	in           *codec.Input
	g            *graph.Graph
	root         *scope
	nodes, edges sheet

	// graphvizLook says that what the file leaves unsaid looks as in Graphviz, rather than as in netpad.
	graphvizLook bool
	laidOut      bool // Graphviz has computed the sizes and positions
	asWritten    bool // by netpad

	places   map[int32]drawn.Point // of the vertices that have one
	unnamed  int                   // the vertex whose name is empty, or -1
	reversed int                   // how many arcs run from head to tail
	mixed    bool                  // some edges are arcs and some are not
	undrawn  []string              // what netpad cannot show
}

func (p *parser) interpret() (*graph.Graph, error) {
	g, err := p.builder.Graph()
	if err != nil {
		return nil, err
	}
	d := &picture{
		in: p.in, g: g, root: p.root,
		nodes:     sheet{in: p.in, table: &g.Vertices},
		edges:     sheet{in: p.in, table: &g.Edges},
		laidOut:   p.root.graph.own.get("bb") != "",
		asWritten: p.asWritten(),
	}
	hasClusters := slices.ContainsFunc(p.scopes, (*scope).isCluster)
	d.graphvizLook = !d.asWritten && (d.laidOut || hasClusters || d.isDiagram(p.scopes))
	isDigraph := g.Directed
	d.nameUnnamed()
	d.dropOutdated()
	d.readPlaces()
	d.readNodes()
	d.readEdges()
	d.readTitle()
	d.readClusters(p.scopes, p.mentions)
	d.readRanks(p.scopes, p.mentions)
	d.chooseLayout(isDigraph || hasClusters)
	d.lackBackground()
	d.nodes.finish()
	d.edges.finish()
	if len(d.undrawn) > 0 {
		p.in.Warn("netpad cannot draw %s", words.List(d.undrawn, "or"))
	}
	if !d.mixed {
		p.in.KeepArcs(g)
	}
	return g, nil
}

// isDiagram tells a picture from bare data, which is shown as any other plain graph. Data says nothing of
// how nodes look or line up, and either has names that fit in a dot or is too large to read.
func (d *picture) isDiagram(subgraphs []*scope) bool {
	const shortName, mostRead = 3, 1000
	looks := strings.Fields("label xlabel shape style color fillcolor width height fontsize fontcolor")
	if slices.ContainsFunc(looks, func(name string) bool { return d.g.Vertices.Column(name) != nil }) {
		return true
	}
	arranges := func(s *scope) bool { return s.graph.own.get("rank")+s.graph.own.get("rankdir") != "" }
	if arranges(d.root) || slices.ContainsFunc(subgraphs, arranges) {
		return true
	}
	isShort := func(_ int, id []byte) bool { return utf8.RuneCount(id) <= shortName }
	return d.g.NumVertices() <= mostRead && !codec.AllIDs(d.g, isShort)
}

func (d *picture) nameUnnamed() {
	d.unnamed = -1
	if v, found := d.g.Index(unnamed); found {
		id := codec.Unused("unnamed", func(id string) bool {
			_, taken := d.g.Index(id)
			return taken
		})
		d.unnamed = v
		d.g.SetID(v, id)
		d.in.Warn("the node whose name is empty has the id %q", id)
	}
}

// name returns a vertex's name in the file.
func (d *picture) name(v int) string {
	if v == d.unnamed {
		return ""
	}
	return d.g.ID(v)
}

// dropOutdated removes what netpad wrote of a drawing that Graphviz has since made afresh.
func (d *picture) dropOutdated() {
	if d.asWritten || d.root.graph.own.get(ownMark) == "" {
		return
	}
	for _, c := range []drawn.Column{drawn.Size, drawn.LabelSide, drawn.FitLabel} {
		d.nodes.take(c.Name)
	}
	for _, c := range []drawn.Column{drawn.Bend, drawn.BendPoints, drawn.LineStyle} {
		d.edges.take(c.Name)
	}
}

// lack notes a kind of thing that the file has and netpad cannot show.
func (d *picture) lack(what string) {
	if !slices.Contains(d.undrawn, what) {
		d.undrawn = append(d.undrawn, what)
	}
}

// lackBackground notes a colour of the page, against which the file's other colours were chosen.
func (d *picture) lackBackground() {
	attributes := d.root.graph.own
	first, _ := firstColor(attributes.get("bgcolor"))
	color := parseColor(first, attributes.get("colorscheme"))
	if channels, ok := drawn.Channels(color); ok && color[:7] != "#ffffff" && (len(channels) == 3 || channels[3] > 0) {
		d.lack("the background's colour (pale lines may need a dark picture)")
	}
}

// color reads a colour, or the first of a list. One that is unknown spoils only its own cell.
func (d *picture) color(list, scheme string) string {
	if list == "" {
		return ""
	}
	first, several := firstColor(list)
	if several {
		d.lack("gradients and other lists of colours")
	}
	color := parseColor(first, scheme)
	if color == "" && first != "" {
		d.in.Warn("the colour %.40q is unknown, and was left out", first)
	}
	return color
}

// readTitle takes the graph's label as the title, and also as a note if Graphviz has placed it.
func (d *picture) readTitle() {
	d.in.Title = cmp.Or(d.graphLabel(d.root), d.label(d.root.graph.own.get(undrawnTitle), names{}))
	if !d.asWritten {
		d.in.Title = strings.TrimSpace(d.in.Title)
	}
	d.addNote(d.root)
	for _, s := range d.root.graph.own {
		isTitle := s.name == undrawnTitle && d.graphLabel(d.root) == ""
		if !isTitle && !slices.Contains(graphAttributes(), s.name) {
			d.in.KeepAttribute(s.name, graph.TextValue(d.root.graph.own.get(s.name)))
		}
	}
}

func (d *picture) graphLabel(s *scope) string {
	return d.label(s.graph.inForce.get("label"), names{graph: s.name})
}

// addNote adds the label of a graph or cluster, if it has one and a place for it.
func (d *picture) addNote(s *scope) {
	at, placed := parsePoint(s.graph.own.get("lp"))
	text := d.graphLabel(s)
	if !placed || strings.TrimSpace(text) == "" {
		return
	}
	attributes := s.graph.inForce
	size := max(0, look.ReadNumber([]byte(attributes.get("fontsize"))).Float())
	if d.graphvizLook {
		size = cmp.Or(size, usualFontSize)
	}
	// Empty lines take room in Graphviz, and so move the others.
	above := len(text) - len(strings.TrimLeft(text, "\n"))
	below := len(text) - len(strings.TrimRight(text, "\n"))
	d.in.Drawing.Notes = append(d.in.Drawing.Notes, drawn.Note{
		Text:  strings.Trim(text, "\n"),
		X:     at.X,
		Y:     at.Y + float64(above-below)*size*leading/2,
		Width: max(0, look.ReadNumber([]byte(s.graph.own.get(noteWidth))).Float()),
		Size:  size,
		Color: d.color(attributes.get("fontcolor"), attributes.get("colorscheme")),
	})
}

// chooseLayout names the layout that is most like Graphviz's, for a file without positions.
func (d *picture) chooseLayout(suitsLayers bool) {
	if len(d.places) > 0 {
		return
	}
	attributes := d.root.graph.own
	rankdir := strings.ToUpper(attributes.get("rankdir"))
	switch engine := attributes.get("layout"); {
	case engine == "circo":
		d.in.Layout = "circle"
	case engine == "twopi":
		d.in.Layout = "radial"
	case engine == "dot", engine == "" && (suitsLayers || rankdir != ""):
		ways := map[string][2]string{"LR": {"right", "left"}, "RL": {"left", "right"}, "BT": {"up", "down"}}
		way := cmp.Or(ways[rankdir], [2]string{"down", "up"})
		direction := way[0]
		if 2*d.reversed > d.g.NumEdges() { // dot ranks by tail and head, wherever the arrow is
			direction = way[1]
		}
		d.in.Layout = "layered"
		d.in.LayoutParams = map[string]string{"direction": direction}
	}
}

// graphAttributes lists what Graphviz itself reads or writes of a whole graph. Any other attribute is the user's.
var graphAttributes = sync.OnceValue(func() []string {
	return append(strings.Fields(`Damping K URL _background bb beautify bgcolor center charset class clusterrank
		color colorscheme compound concentrate defaultdist dim dimen diredgeconstraints dpi epsilon esep fillcolor
		fontcolor fontname fontnames fontpath fontsize forcelabels gradientangle href id imagepath inputscale label
		label_scheme labeljust labelloc landscape layerlistsep layers layerselect layersep layout levels levelsgap
		lheight linelength lwidth margin maxiter mclimit mindist mode model newrank nodesep nojustify normalize
		notranslate nslimit nslimit1 oneblock ordering orientation outputorder overlap overlap_scaling
		overlap_shrink pack packmode pad page pagedir pencolor penwidth quadtree quantum rank rankdir ranksep ratio
		remincross repulsiveforce resolution root rotate rotation scale searchsize sep showboxes size smoothing
		sortv splines start style stylesheet target TBbalance tooltip truecolor viewport voro_margin xdotversion
		`+ownMark), computed...)
})

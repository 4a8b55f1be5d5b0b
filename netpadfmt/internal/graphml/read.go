// Package graphml reads and writes GraphML (U. Brandes and others, "GraphML Progress Report", 2002),
// with the conventions of yEd, Gephi, igraph, Cytoscape and OSMnx.
package graphml

import (
	"bytes"
	"cmp"
	"maps"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
	"github.com/netpad-go/netpad/netpadfmt/internal/yed"
)

// Sniff reports whether a file starts like GraphML.
var Sniff = xmltext.Rooted("graphml")

type reader struct {
	in      *codec.Input
	xml     *xmltext.Scanner
	builder *codec.Builder

	vertices, edges, others part
	dialect                 dialect
	edgeIDs                 xmltext.EdgeIDs

	isArc             []bool
	directionsAreData bool // as release 1 writes a mixed graph

	diagram  diagram.Diagram
	live     live
	livePort map[int][2]portName // by edge
}

// top stands for the row of the node that holds the top graph.
const top = -1

// Read reads the chosen graph of a GraphML file.
func Read(in *codec.Input) (*graph.Graph, error) {
	b := codec.NewBuilder(in)
	b.ExpectDeclarations()
	r := &reader{
		in: in, xml: xmltext.NewScanner(in), builder: b,
		vertices: newPart(&b.Vertices), edges: newPart(&b.Edges), others: newPart(nil),
		livePort: map[int][2]portName{},
	}
	r.live = live{&r.diagram, map[string]*xmltext.Element{}, map[portName]diagram.Port{}}
	in.Graphs = 0
	err := r.xml.Root("graphml", func(name []byte) error {
		switch {
		case string(name) == "key":
			return r.readKey(name)
		case string(name) == "graph" && in.NextGraph():
			b.Directed = isDirected(r.xml.Attr("edgedefault"))
			return r.readGraph(top, b.Directed)
		case string(name) == "data" || string(name) == "desc":
			return r.readAbout(name, "")
		}
		return nil
	})
	if err == nil && in.Graphs == 0 {
		err = in.Errorf("put the nodes and edges inside one", "the file has no <graph> element")
	}
	err = cmp.Or(err, b.Undeclared())
	if err != nil {
		return nil, err
	}
	g, err := b.Graph()
	if err != nil {
		return nil, err
	}
	return r.finish(g)
}

func isDirected(mode []byte) bool { return bytes.EqualFold(mode, []byte("directed")) }

func (r *reader) finish(g *graph.Graph) (*graph.Graph, error) {
	if !r.directionsAreData || !g.Directed {
		diagram.Direct(r.in, g, r.isArc)
	}
	r.diagram.WarnOfReversals(r.in)
	for e, names := range r.livePort {
		r.diagram.Link(e).Ports = [2]diagram.Port{r.live.ports[names[0]], r.live.ports[names[1]]}
	}
	dropUnused(g)
	r.dialect.translate(g)
	var written diagram.Copy
	if r.dialect.own {
		written = yed.Of(g)
	}
	yed.FindTexts(r.in, &r.diagram, g, r.dialect.own)
	nodes := g.NumVertices()
	g, err := r.diagram.Apply(r.in, g, written)
	if err == nil && len(r.diagram.Nodes) == 0 && g.NumVertices() < nodes {
		r.in.Warn("a node that holds a graph and has no edge is a group, not a vertex (%s)",
			words.Count(nodes-g.NumVertices(), "group"))
	}
	return g, err
}

// readAbout reads data or a description of the file or of a graph. prefix tells the attributes of a nested one apart.
func (r *reader) readAbout(element []byte, prefix string) error {
	k := &key{Attribute: xmltext.Attribute{Name: "desc"}}
	if string(element) == "data" {
		k = r.keyOf(&r.others)
	}
	if k.Name == "SharedData" {
		data, err := r.xml.Tree(element)
		if err == nil {
			r.live.share(data)
		}
		return err
	}
	if k.ofYFiles || k.Name == ownMark {
		return nil
	}
	asText := key{Attribute: xmltext.Attribute{Name: k.Name}} // a fault here need not cost the graph
	v, _, err := r.readValue(&asText)
	if typed, fault := k.Parse(r.in, []byte(v.String())); fault == nil {
		v = typed
	}
	if isTitle := k.Name == "name" || k.Name == "title" || k.Name == "label"; isTitle && prefix+r.in.Title == "" {
		r.in.Title = v.String()
	} else if strings.TrimSpace(v.String()) != "" {
		r.in.KeepAttribute(prefix+k.Name, v)
	}
	return err
}

// readGraph reads the top graph, or the one inside the node in a row.
func (r *reader) readGraph(parent int, directed bool) error {
	if mode := r.xml.Attr("edgedefault"); mode != nil {
		directed = isDirected(mode)
	}
	prefix := ""
	if r.builder.NumDeclared()+r.builder.NumEdges() > 0 {
		prefix = string(r.xml.Attr("id")) + "."
	}
	return r.xml.Children(func(name []byte) error {
		switch string(name) {
		case "node":
			return r.readNode(parent, directed)
		case "edge":
			return r.readEdge(parent, directed)
		case "hyperedge":
			r.in.WarnOnce("hyperedges were left out, since an edge has two ends here")
		case "locator":
			r.in.WarnOnce("a part of the graph is in another file, which was not read")
		case "data", "desc":
			return r.readAbout(name, prefix)
		}
		return nil
	})
}

// element is a node or an edge that is being read.
type element struct {
	*part
	row      int
	id       string
	holder   int // the row of the node that a graph inside it belongs to
	directed bool

	hasData  bool
	realizer *xmltext.Element
	liveData map[string]*xmltext.Element
	ports    []string
}

func (r *reader) readNode(parent int, directed bool) error {
	id := r.xml.Attr("id")
	row, err := r.builder.Declare(id)
	if err != nil {
		return err
	}
	if parent != top {
		r.diagram.Nest(row, parent)
	}
	isFolder := string(r.xml.Attr("yfiles.foldertype")) == "folder"
	e := element{part: &r.vertices, row: row, id: string(id), holder: row, directed: directed}
	if err := r.readElement(&e); err != nil {
		return err
	}
	if e.realizer == nil && e.liveData == nil {
		e.Table.SetOwn("ports", row, graph.TextValue(strings.Join(e.ports, " ")))
		return nil
	}
	n := r.diagram.Node(row)
	n.HasData, n.Collapsed = e.hasData, isFolder
	if e.realizer != nil {
		readNodeRealizer(&r.diagram, n, e.realizer)
	} else {
		r.live.readNode(n, e.liveData)
	}
	return nil
}

func (r *reader) readEdge(parent int, directed bool) error {
	source, target := r.xml.Attr("source"), r.xml.Attr("target")
	row, err := r.builder.Join(source, target)
	if err != nil {
		return err
	}
	e := element{part: &r.edges, row: row, holder: parent, directed: directed}
	own := r.xml.Attr("directed")
	if own != nil {
		directed = bytes.EqualFold(own, []byte("true")) || string(own) == "1"
	}
	r.isArc = append(r.isArc, directed)
	r.edgeIDs.Set(e.Table, row, r.xml.Attr("id"))
	var ports [2]portName
	if from, to := r.xml.Attr("sourceport"), r.xml.Attr("targetport"); from != nil || to != nil {
		ports = [2]portName{{string(source), string(from)}, {string(target), string(to)}}
	}
	if err := r.readElement(&e); err != nil {
		return err
	}
	switch {
	case e.realizer != nil:
		readEdgeRealizer(&r.diagram, r.diagram.Link(row), e.realizer)
	case e.liveData != nil || len(r.diagram.Nodes) > 0 && ports[0].node != "":
		r.live.readEdge(r.diagram.Link(row), e.liveData)
		r.livePort[row] = ports
	default:
		e.Table.SetOwn("sourceport", row, graph.TextValue(ports[0].port))
		e.Table.SetOwn("targetport", row, graph.TextValue(ports[1].port))
		return nil
	}
	r.followHeads(row, own != nil || !directed)
	return nil
}

// followHeads directs an edge by its arrowheads, since yEd calls every graph directed. If the file says more than that,
// it is settled.
func (r *reader) followHeads(row int, settled bool) {
	l := r.diagram.Link(row)
	if l.Heads[0] == "" {
		return
	}
	isArc := yed.Aim(&r.diagram, l)
	if !settled {
		r.isArc[row] = isArc
		return
	}
	l.Reversed = false
	if isArc && !r.isArc[row] {
		r.in.WarnOnce("edges that the file calls undirected have arrowheads; if they are arcs, use %s",
			r.in.Option("--directed yes"))
	}
}

// readElement reads what nodes and edges have in common.
func (r *reader) readElement(e *element) error {
	r.keepXMLAttributes(e.part, e.row)
	finished := false
	finish := func() error {
		if finished {
			return nil
		}
		finished = true
		return e.Finish(r.in, e.row)
	}
	err := r.xml.Children(func(name []byte) error {
		switch string(name) {
		case "data":
			return r.readData(e, name)
		case "desc":
			text, err := r.xml.Content(nil)
			e.Table.SetOwn("desc", e.row, graph.TextValue(string(bytes.TrimSpace(text))))
			return err
		case "port":
			return r.readPort(e)
		case "locator":
			r.in.WarnOnce("a part of the graph is in another file, which was not read")
		case "graph":
			return cmp.Or(finish(), r.readGraph(e.holder, e.directed))
		}
		return nil
	})
	if e.liveData == nil && e.liveDefaults["EdgeStyle"] != nil && e.part == &r.edges {
		e.liveData = e.liveDefaults
	}
	return cmp.Or(err, finish())
}

func (r *reader) readData(e *element, name []byte) error {
	k := r.keyOf(e.part)
	if k.isLive {
		if e.liveData == nil {
			e.liveData = maps.Clone(e.liveDefaults)
		}
		data, err := r.xml.Tree(name)
		e.liveData[k.Name] = data
		return err
	}
	v, realizer, err := r.readValue(k)
	switch {
	case realizer != nil:
		e.realizer = realizer
	case err == nil && !k.ofYFiles:
		e.hasData = e.hasData || !v.Missing()
		r.store(e.part, k, e.row, v)
	}
	return err
}

func (r *reader) readPort(e *element) error {
	name := portName{e.id, string(r.xml.Attr("name"))}
	e.ports = append(e.ports, name.port)
	return r.xml.Children(func(child []byte) error {
		if string(child) == "port" {
			return r.readPort(e)
		}
		if string(child) != "data" {
			return nil
		}
		k := r.keyOf(&r.others)
		data, err := r.xml.Tree(child)
		if err == nil && k.Name == "PortLocationParameter" {
			r.live.readPort(name, data)
		} else if err == nil && !k.ofYFiles && data.AllText() != "" {
			r.in.WarnOnce("the attributes of ports were left out, such as %.40q", k.Name)
		}
		return err
	})
}

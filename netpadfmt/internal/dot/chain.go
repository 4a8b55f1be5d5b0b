package dot

import (
	"cmp"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// link is one stop in a chain such as a -> {b c} -> d: a list of vertices or a subgraph.
type link struct {
	stops    []stop
	subgraph *scope
}

// stop is a vertex, with the port at which edges meet it.
type stop struct {
	vertex int32
	port   string
}

// edgeName is what makes two statements be about one edge: its ends and, unless the graph is strict, its key.
type edgeName struct {
	tail, head int32
	key        string
}

// unnamed stands for the empty name, which no vertex may have.
const unnamed = "\x00"

// readChain reads a statement that names vertices, a subgraph, or edges between those.
func (p *parser) readChain(s *scope) error {
	var chain []link
	for {
		next, err := p.readLink(s)
		if err != nil {
			return err
		}
		chain = append(chain, next)
		if p.kind != edgeOp {
			break
		}
		if (p.text[1] == '>') != p.builder.Directed {
			return p.in.Errorf("use -> in a digraph and -- in a graph",
				"%s is the wrong kind of edge for this graph", p.text)
		}
		if err := p.advance(); err != nil {
			return err
		}
	}
	stated, err := p.readSettings()
	if len(chain) == 1 {
		for _, at := range chain[0].stops {
			err = cmp.Or(err, p.set(&p.builder.Vertices, int(at.vertex), stated))
		}
	}
	for i := 1; i < len(chain) && err == nil; i++ {
		err = p.join(p.stopsOf(chain[i-1]), p.stopsOf(chain[i]), s.edge.inForce, stated)
	}
	return err
}

func (p *parser) readLink(s *scope) (l link, err error) {
	if p.kind == '{' || p.isKeyword("subgraph") {
		l.subgraph, err = p.readSubgraph(s)
		return l, err
	}
	for {
		at, err := p.readStop(s)
		l.stops = append(l.stops, at)
		if err != nil || p.kind != ',' {
			return l, err
		}
		if err := p.advance(); err != nil {
			return l, err
		}
	}
}

// readStop reads an id and any port. A new vertex gets the defaults now in force.
func (p *parser) readStop(s *scope) (at stop, err error) {
	id, err := p.readID()
	for parts := 0; err == nil && p.kind == ':' && parts < 2; parts++ { // a port and a compass point
		var part []byte
		err = p.advance()
		if err == nil {
			part, err = p.readID()
		}
		at.port = strings.TrimPrefix(at.port+":"+string(part), ":")
	}
	if err != nil {
		return at, err
	}
	if len(id) == 0 {
		id = []byte(unnamed)
	}
	known := p.builder.NumVertices()
	at.vertex = p.builder.Vertex(id)
	if p.depth > 1 {
		p.mentions = append(p.mentions, mention{at.vertex, s})
	}
	if int(at.vertex) < known {
		return at, nil
	}
	return at, p.set(&p.builder.Vertices, int(at.vertex), s.node.inForce)
}

// readSubgraph reads a subgraph. One whose name has been seen carries on with its own defaults.
func (p *parser) readSubgraph(outer *scope) (s *scope, err error) {
	name := subgraphName{parent: outer}
	if p.kind != '{' {
		err = p.advance()
		if err == nil && p.isID() {
			name.name = string(p.text)
			err = p.advance()
		}
	}
	s = p.subgraphs[name]
	if s == nil {
		s = &scope{name: name.name, parent: outer, graph: defaults{inForce: outer.graph.inForce}}
		p.scopes = append(p.scopes, s)
	}
	if name.name != "" {
		p.subgraphs[name] = s
	}
	if err != nil || name.name != "" && p.kind != '{' {
		return s, err
	}
	s.node.inForce = outer.node.inForce.with(s.node.own)
	s.edge.inForce = outer.edge.inForce.with(s.edge.own)
	first := len(p.mentions)
	err = p.spend(len(s.node.inForce) + len(s.edge.inForce))
	if err == nil {
		err = p.readBody(s)
	}
	s.members = append(s.members, [2]int{first, len(p.mentions)})
	return s, err
}

func (p *parser) stopsOf(l link) []stop {
	if l.subgraph == nil {
		return l.stops
	}
	var stops []stop
	for _, stretch := range l.subgraph.members {
		if p.spend(1+stretch[1]-stretch[0]) != nil {
			break // join reports the empty budget
		}
		for _, m := range p.mentions[stretch[0]:stretch[1]] {
			stops = append(stops, stop{vertex: m.vertex})
		}
	}
	slices.SortFunc(stops, func(a, b stop) int { return cmp.Compare(a.vertex, b.vertex) })
	return slices.Compact(stops)
}

func (p *parser) join(tails, heads []stop, inherited, stated settings) error {
	err := p.spend(len(tails) * len(heads))
	for _, tail := range tails {
		for i := 0; i < len(heads) && err == nil; i++ {
			err = p.addEdge(tail, heads[i], inherited, stated)
		}
	}
	return err
}

// addEdge adds an edge, or says more of one that the file has named before.
func (p *parser) addEdge(tail, head stop, inherited, stated settings) (err error) {
	edges, name := &p.builder.Edges, edgeName{tail: tail.vertex, head: head.vertex}
	if !p.builder.Directed && name.tail > name.head {
		name.tail, name.head = name.head, name.tail
	}
	if !p.strict {
		name.key = stated.get("key")
	}
	row, repeated := p.known[name]
	if !repeated {
		row, err = p.builder.AddEdge(tail.vertex, head.vertex)
		err = cmp.Or(err, p.set(edges, row, inherited))
	}
	if p.strict || name.key != "" {
		p.known[name] = row
	}
	edges.Set("tailport", row, graph.TextValue(tail.port))
	edges.Set("headport", row, graph.TextValue(head.port))
	return cmp.Or(err, p.set(edges, row, stated))
}

func (p *parser) set(t *codec.Table, row int, list settings) error {
	for _, s := range list {
		t.Set(s.name, row, graph.TextValue(s.value))
	}
	return p.spend(len(list))
}

package dot

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// link is one stop in a chain such as a -> {b c} -> d: a list of vertices or a subgraph.
type link struct {
	vertices []int32
	subgraph *scope
}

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
	settings, err := p.readSettings()
	if len(chain) == 1 {
		for _, v := range chain[0].vertices {
			err = cmp.Or(err, p.set(&p.builder.Vertices, int(v), settings))
		}
	}
	for i := 1; i < len(chain) && err == nil; i++ {
		err = p.join(p.verticesOf(chain[i-1]), p.verticesOf(chain[i]), s.edge, settings)
	}
	return err
}

func (p *parser) readLink(s *scope) (l link, err error) {
	if p.kind == '{' || p.isKeyword("subgraph") {
		l.subgraph, err = p.readSubgraph(s)
		return l, err
	}
	for {
		v, err := p.readVertex(s)
		l.vertices = append(l.vertices, v)
		if err != nil || p.kind != ',' {
			return l, err
		}
		if err := p.advance(); err != nil {
			return l, err
		}
	}
}

// readVertex reads an id and drops any port. A new vertex gets the defaults now in force.
func (p *parser) readVertex(s *scope) (v int32, err error) {
	if p.isID() && len(p.text) == 0 {
		return 0, p.in.Errorf("give it one", "a node has no name")
	}
	id, err := p.readID()
	for err == nil && p.kind == ':' {
		err = p.advance()
		if err == nil {
			_, err = p.readID()
		}
	}
	if err != nil {
		return 0, err
	}
	if slices.Contains(id, '\\') {
		id = []byte(unescape(id))
	}
	known := p.builder.NumVertices()
	v = p.builder.Vertex(id)
	if p.depth > 1 {
		p.mentions = append(p.mentions, v)
	}
	if s.cluster != "" && !p.clustered[v] {
		p.clustered[v] = true
		p.builder.Vertices.Set("cluster", int(v), graph.TextValue(s.cluster))
		p.in.WarnOnce(`clusters were flattened: the column "cluster" names the one that a vertex was in`)
	}
	if int(v) < known {
		return v, nil
	}
	return v, p.set(&p.builder.Vertices, int(v), s.node)
}

// readSubgraph reads a subgraph. One whose name has been seen carries on where it left off.
func (p *parser) readSubgraph(outer *scope) (s *scope, err error) {
	s = &scope{node: outer.node, edge: outer.edge, cluster: outer.cluster}
	if p.kind != '{' {
		err = p.advance()
		if err == nil && p.isID() {
			s = cmp.Or(p.subgraphs[string(p.text)], s)
			p.subgraphs[string(p.text)] = s
			if bytes.HasPrefix(p.text, []byte("cluster")) {
				s.cluster = string(p.text)
			}
			err = p.advance()
			if p.kind != '{' {
				return s, err
			}
		}
	}
	if err != nil {
		return nil, err
	}
	first := len(p.mentions)
	err = p.readBody(s)
	s.members = append(s.members, [2]int{first, len(p.mentions)})
	return s, err
}

func (p *parser) verticesOf(l link) []int32 {
	if l.subgraph == nil {
		return l.vertices
	}
	var vertices []int32
	for _, stretch := range l.subgraph.members {
		if p.spend(1+stretch[1]-stretch[0]) == nil { // join reports an empty budget
			vertices = append(vertices, p.mentions[stretch[0]:stretch[1]]...)
		}
	}
	slices.Sort(vertices)
	return slices.Compact(vertices)
}

func (p *parser) join(sources, targets []int32, defaults, settings []setting) error {
	err := p.spend(len(sources) * len(targets))
	for _, u := range sources {
		for i := 0; i < len(targets) && err == nil; i++ {
			v := targets[i]
			pair := [2]int32{u, v}
			if !p.builder.Directed {
				pair = [2]int32{min(u, v), max(u, v)}
			}
			row, repeated := p.strict[pair]
			if !repeated {
				row, err = p.builder.AddEdge(u, v)
				err = cmp.Or(err, p.set(&p.builder.Edges, row, defaults))
			}
			if p.strict != nil {
				p.strict[pair] = row
			}
			err = cmp.Or(err, p.set(&p.builder.Edges, row, settings))
		}
	}
	return err
}

func (p *parser) set(t *codec.Table, row int, settings []setting) error {
	for _, s := range settings {
		t.Set(s.name, row, graph.TextValue(s.value))
	}
	return p.spend(len(settings))
}

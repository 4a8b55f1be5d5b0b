package dot

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

var signature = codec.Pattern(`(?is)^(\s|(#|//)[^\n]*\n|/\*.*?\*/)*` +
	`(strict\s+)?(di)?graph\b\s*("(\\.|[^"\\])*"|[^\s{"]*)(\s|//[^\n]*\n|/\*.*?\*/)*\{`)

// Sniff reports whether a file starts like DOT.
func Sniff(head []byte) bool { return signature().Match(head) }

type parser struct {
	lexer
	builder   *codec.Builder
	root      *scope
	strict    bool
	known     map[edgeName]int // the row of each edge that a later statement may name again
	subgraphs map[subgraphName]*scope
	scopes    []*scope  // the subgraphs, in order
	mentions  []mention // the vertices named inside subgraphs, in order
	depth     int

	// budget bounds the edges and values that a few words can stand for, as in {a b c} -> {d e f}.
	budget int
}

// Read reads the chosen graph of a DOT file.
func Read(in *codec.Input) (g *graph.Graph, err error) {
	text, err := in.Rest()
	if err != nil {
		return nil, err
	}
	p := &parser{lexer: lexer{in: in, rest: text, line: 1}, budget: 1<<24 + 16*len(text)}
	in.Graphs = 0
	for err = p.advance(); err == nil && (p.kind != end || in.Graphs == 0); {
		err = p.readGraph()
		if err == nil && in.NextGraph() {
			g, err = p.interpret()
		}
	}
	if g != nil && bytes.HasPrefix(text, []byte("/* Created by igraph")) {
		look.LabelByName(g)
	}
	return g, err
}

func (p *parser) unexpected(wanted string) error {
	if p.kind == end {
		return p.in.Errorf("add it, or copy the file again if it is cut short",
			"the file ends where %s should follow", wanted)
	}
	return p.in.Errorf("correct the statement; names with spaces or signs need double quotes",
		"expected %s but found %.40q", wanted, p.text)
}

func (p *parser) expect(k kind) error {
	if p.kind != k {
		return p.unexpected(string(rune(k)))
	}
	return p.advance()
}

// skip passes over a token if it is of this kind.
func (p *parser) skip(k kind) error {
	if p.kind != k {
		return nil
	}
	return p.advance()
}

func (p *parser) readID() (text []byte, err error) {
	if !p.isID() {
		return nil, p.unexpected("a name")
	}
	text = p.text
	return text, p.advance()
}

func (p *parser) spend(n int) error {
	p.budget -= n
	if p.budget < 0 {
		return p.in.Errorf("list the edges and attributes one by one",
			"the subgraphs and defaults stand for far more than the limit for a file of this size")
	}
	return nil
}

func (p *parser) readGraph() (err error) {
	p.builder = codec.NewBuilder(p.in)
	p.root = &scope{}
	p.known = map[edgeName]int{}
	p.subgraphs = map[subgraphName]*scope{}
	p.scopes, p.mentions = nil, nil
	p.strict = p.isKeyword("strict")
	if p.strict {
		err = p.advance()
	}
	p.builder.Directed = p.isKeyword("digraph")
	if err == nil && !p.builder.Directed && !p.isKeyword("graph") {
		return p.unexpected("graph or digraph")
	}
	err = cmp.Or(err, p.advance())
	if err == nil && p.isID() {
		p.root.name = string(p.text)
		err = p.advance()
	}
	if err != nil {
		return err
	}
	return cmp.Or(p.readBody(p.root), p.skip(';'))
}

func (p *parser) readBody(s *scope) error {
	p.depth++
	if p.depth > codec.MaxNesting {
		return codec.TooDeep(p.in.Line)
	}
	err := p.expect('{')
	for err == nil && p.kind != '}' {
		if p.kind == ';' {
			err = p.advance()
		} else {
			err = p.readStatement(s)
		}
	}
	p.depth--
	if err != nil {
		return err
	}
	return p.advance()
}

func (p *parser) readStatement(s *scope) error {
	switch {
	case p.kind == end:
		return p.unexpected("}")
	case p.isKeyword("node"):
		return p.readDefaults(&s.node, nodePreamble)
	case p.isKeyword("edge"):
		return p.readDefaults(&s.edge, edgePreamble)
	case p.isKeyword("graph"):
		return p.readDefaults(&s.graph, nil)
	case p.isID() && p.skipSpace() == nil && p.startsWith("="):
		one, err := p.readSetting()
		s.graph.add(settings{one})
		return cmp.Or(err, p.spend(len(s.graph.inForce)))
	}
	return p.readChain(s)
}

// asWritten reports whether netpad wrote the file and Graphviz has not laid it out since.
func (p *parser) asWritten() bool {
	return p.root.graph.own.get(ownMark) != "" && p.root.graph.own.get("bb") == ""
}

// readDefaults reads a statement such as node [shape=box]. The preamble is netpad's usual look, which a file of
// its own states only for Graphviz's sake.
func (p *parser) readDefaults(d *defaults, preamble settings) error {
	if err := p.advance(); err != nil {
		return err
	}
	if p.kind != '[' {
		return p.unexpected("[")
	}
	later, err := p.readSettings()
	if p.depth == 1 && len(d.own) == 0 && p.asWritten() {
		later = slices.DeleteFunc(later, func(s setting) bool { return slices.Contains(preamble, s) })
	}
	d.add(later)
	return cmp.Or(err, p.spend(len(d.inForce)))
}

func (p *parser) readSettings() (list settings, err error) {
	for err == nil && p.kind == '[' {
		for err = p.advance(); err == nil && p.kind != ']'; {
			var one setting
			one, err = p.readSetting()
			if err == nil {
				list = append(list, one)
				err = cmp.Or(p.skip(','), p.skip(';'))
			}
		}
		if err == nil {
			err = p.advance()
		}
	}
	return list, err
}

func (p *parser) readSetting() (setting, error) {
	name, err := p.readID()
	if err != nil || p.kind != '=' {
		return setting{string(name), "true"}, err
	}
	if err := p.advance(); err != nil {
		return setting{}, err
	}
	isHTML := p.kind == html
	text, err := p.readID()
	s := setting{string(name), cmp.Or(string(text), cleared)}
	if isHTML && (s.name == "label" || s.name == "xlabel") {
		s.value = htmlMark + string(text)
	}
	return s, err
}

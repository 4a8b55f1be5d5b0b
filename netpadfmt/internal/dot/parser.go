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

// cleared stands for a value of "", which must be stored to undo a default.
const cleared = "\x00"

type setting struct{ name, value string }

// scope holds the defaults of a graph or subgraph, and the stretches of parser.mentions that are its vertices.
type scope struct {
	node, edge []setting
	members    [][2]int
	cluster    string // the name of the innermost cluster
}

type parser struct {
	lexer
	builder   *codec.Builder
	strict    map[[2]int32]int // the row of each edge, if there may be only one between two vertices
	subgraphs map[string]*scope
	mentions  []int32 // the vertices named inside subgraphs, in order
	clustered map[int32]bool
	depth     int
	settings  map[string]string // of the graph itself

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
			in.Title = unescapeLabel(p.settings["label"], "")
			g, err = p.builder.Graph()
			if err == nil {
				interpret(g, p.settings["inputscale"] != "")
			}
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
	p.strict = nil
	p.mentions = nil
	p.subgraphs = map[string]*scope{}
	p.settings = map[string]string{}
	p.clustered = map[int32]bool{}
	if p.isKeyword("strict") {
		p.strict = map[[2]int32]int{}
		err = p.advance()
	}
	p.builder.Directed = p.isKeyword("digraph")
	if err == nil && !p.builder.Directed && !p.isKeyword("graph") {
		return p.unexpected("graph or digraph")
	}
	err = cmp.Or(err, p.advance())
	if err == nil && p.isID() {
		err = p.advance()
	}
	if err != nil {
		return err
	}
	return cmp.Or(p.readBody(&scope{}), p.skip(';'))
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
		return p.readDefaults(&s.node)
	case p.isKeyword("edge"):
		return p.readDefaults(&s.edge)
	case p.isKeyword("graph"):
		var settings []setting
		err := p.readDefaults(&settings)
		p.setOnGraph(settings...)
		return err
	case p.isID() && p.skipSpace() == nil && p.startsWith("="):
		one, err := p.readSetting()
		p.setOnGraph(one)
		return err
	}
	return p.readChain(s)
}

func (p *parser) setOnGraph(settings ...setting) {
	for _, s := range settings {
		if p.depth == 1 && s.value != cleared {
			p.settings[s.name] = s.value
		}
	}
}

func (p *parser) readDefaults(defaults *[]setting) error {
	if err := p.advance(); err != nil {
		return err
	}
	if p.kind != '[' {
		return p.unexpected("[")
	}
	settings, err := p.readSettings()
	replaced := map[string]bool{}
	for _, s := range settings {
		replaced[s.name] = true
	}
	kept := slices.DeleteFunc(slices.Clone(*defaults), func(s setting) bool { return replaced[s.name] })
	*defaults = append(kept, settings...)
	return cmp.Or(err, p.spend(len(*defaults)))
}

func (p *parser) readSettings() (settings []setting, err error) {
	for err == nil && p.kind == '[' {
		for err = p.advance(); err == nil && p.kind != ']'; {
			var one setting
			one, err = p.readSetting()
			if err == nil {
				settings = append(settings, one)
				err = cmp.Or(p.skip(','), p.skip(';'))
			}
		}
		if err == nil {
			err = p.advance()
		}
	}
	return settings, err
}

func (p *parser) readSetting() (setting, error) {
	name, err := p.readID()
	if err != nil || p.kind != '=' {
		return setting{unescape(name), "true"}, err
	}
	if err := p.advance(); err != nil {
		return setting{}, err
	}
	isHTML := p.kind == html
	text, err := p.readID()
	s := setting{unescape(name), string(text)}
	switch {
	case s.name != "label":
		s.value = unescape(text)
	case isHTML:
		s.value = labelEscaper.Replace(look.PlainHTML(s.value))
	}
	s.value = cmp.Or(s.value, cleared)
	return s, err
}

func unescape(text []byte) string { return string(bytes.ReplaceAll(text, []byte(`\\`), []byte(`\`))) }

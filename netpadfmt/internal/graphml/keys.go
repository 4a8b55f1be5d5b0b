package graphml

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/xmltext"
)

// key is what a file declares of some data.
type key struct {
	xmltext.Attribute
	ofYFiles bool // it holds yFiles' drawing or other workings, and not the user's data
	isLive   bool // it is one of liveKeys
}

// part is the vertices, the edges, or what else may have data.
type part struct {
	xmltext.Rows
	keys         map[string]*key
	liveDefaults map[string]*xmltext.Element
}

func newPart(t *codec.Table) part {
	return part{xmltext.Rows{Table: t}, map[string]*key{}, map[string]*xmltext.Element{}}
}

func (r *reader) readKey(element []byte) error {
	e, err := r.xml.Tree(element)
	if err != nil {
		return err
	}
	id, domain, name := e.Attr("id"), cmp.Or(e.Attr("for"), "all"), e.Attr("attr.name")
	r.dialect.noteKey(id, domain, name)
	kind := xmltext.KindOf([]byte(e.Attr("attr.type")))
	declared := key{Attribute: xmltext.Attribute{Name: cmp.Or(name, id), Kind: kind}}
	hasURI := strings.Contains(e.Attr("y:attr.uri"), "yworks")
	declared.isLive = slices.Contains(liveKeys, name) && (hasURI || e.Attr("attr.type") == "")
	declared.ofYFiles = declared.isLive || e.Attr("yfiles.type") != "" || hasURI && name != "UserTags"
	declaresColumn := e.Attr("attr.type") != "" && domain != "all" && !declared.ofYFiles
	if id == "edgelabel" && name == "Edge Label" {
		declared.Name, declaresColumn = drawn.EdgeLabel.Name, false
	}
	if name == graph.DirectedColumn && declared.Kind == graph.Bool && ownEdgeKey().MatchString(id) {
		r.directionsAreData = true
	}
	fallback := e.Child("default")
	if fallback != nil && !declared.ofYFiles && strings.TrimSpace(fallback.Text) != "" {
		declared.Default, err = declared.Parse(r.in, []byte(fallback.Text))
	}
	for element, p := range map[string]*part{"node": &r.vertices, "edge": &r.edges, "": &r.others} {
		if domain != "all" && domain != element && (element != "" || domain == "node" || domain == "edge") {
			continue
		}
		own := declared
		p.keys[id] = &own
		if !own.Default.Missing() {
			p.Defaults = append(p.Defaults, &own.Attribute)
		}
		if own.isLive && fallback != nil {
			p.liveDefaults[name] = fallback
		}
		if declaresColumn && p.Table != nil {
			p.Table.Typed(own.Name, own.Kind)
		}
	}
	return err
}

// ownEdgeKey matches the ids that netpad gives the keys of edges.
var ownEdgeKey = codec.Pattern(`^e\d+$`)

// keyOf returns the key of the data element just started.
func (r *reader) keyOf(p *part) *key {
	id := r.xml.Attr("key")
	k := p.keys[string(id)]
	if k == nil {
		k = &key{Attribute: xmltext.Attribute{Name: string(id)}}
		// Some tools declare a key for one part and use it in another.
		if other := cmp.Or(r.vertices.keys[k.Name], r.edges.keys[k.Name], r.others.keys[k.Name]); other != nil {
			k.Name, k.Kind, k.ofYFiles, k.isLive = other.Name, other.Kind, other.ofYFiles, other.isLive
		} else {
			r.in.WarnOnce("the key %.40q is used but not declared, so its values are kept as text", k.Name)
		}
		p.keys[string(id)] = k
	}
	return k
}

// readValue reads a data element: its value, or else the first element in it, if that is a realizer.
// Of any other XML, the text is kept.
func (r *reader) readValue(k *key) (v graph.Value, realizer *xmltext.Element, err error) {
	var nested xmltext.Element
	text, err := r.xml.Content(func(name []byte) error {
		child, err := r.xml.Tree(name)
		nested.Children = append(nested.Children, child)
		return err
	})
	switch first := nested.First(); {
	case err != nil:
		return v, nil, err
	case isRealizer(first, "Node") || isRealizer(first, "Edge"):
		return v, first, nil
	case k.ofYFiles:
		return v, nil, nil
	case first != nil:
		r.in.WarnOnce("the attribute %.40q holds XML, of which only the text is kept", k.Name)
		nested.Text = string(text)
		return graph.TextValue(nested.AllText()), nil, nil
	}
	v, err = k.Parse(r.in, text)
	return v, nil, err
}

// store keeps a value. A second one under the same name, in one row, goes to a column of its own.
func (r *reader) store(p *part, k *key, row int, v graph.Value) {
	c := p.Table.Column(k.Name)
	if v.Missing() || !c.JustSet(row) {
		p.Set(&k.Attribute, row, v)
		return
	}
	if c.Latest(row) == v {
		return
	}
	name := k.Name + "_" + strconv.Itoa(c.Repeat(row)+1)
	for p.Table.Column(name).JustSet(row) {
		name += "_2"
	}
	r.in.WarnOnce("the attribute %.40q has several values on line %d; the further ones are kept as %.44q and so on",
		k.Name, r.in.Line, name)
	p.Table.Set(name, row, v)
}

// keepXMLAttributes stores what a tool says in a node's or edge's tag beyond GraphML's own, as Gephi and Neo4j
// say an edge's label.
func (r *reader) keepXMLAttributes(p *part, row int) {
	r.xml.EachAttr(func(name, value []byte) {
		switch string(name) {
		case "id", "source", "target", "directed", "sourceport", "targetport":
		default:
			if !bytes.ContainsAny(name, ".:") && string(name) != "xmlns" {
				p.Table.SetOwn(string(name), row, codec.Guess(value))
			}
		}
	})
}

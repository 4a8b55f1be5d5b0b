// Package sndlib reads networks in SNDlib's native format (S. Orlowski, R. Wessäly, M. Pióro and A. Tomaszewski,
// "SNDlib 1.0: Survivable Network Design Library", Networks 55, 2010).
package sndlib

import (
	"bytes"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

var (
	signature = codec.Pattern(`^(\?\s*SNDlib|(META|NODES)\s*\(\s*$)`)
	otherType = codec.Pattern(`type\s*:\s*(model|solution)`)
	opening   = codec.Pattern(`^([A-Za-z_-]+)\s*\(\s*(\))?$`)
	nameLine  = codec.Pattern(`^#\s*network\s+(\S+)$`)

	nodeLine = codec.Pattern(`^([^\s()]+)\s*(?:\(\s*(?:([^\s(),]+)[\s,]+([^\s(),]+))?\s*\))?$`)
	// A link and a demand both start with an id and their two ends.
	pairLine = codec.Pattern(`^([^\s()]+)\s*\(\s*([^\s()]+)\s+([^\s()]+)\s*\)([^()]*)(?:\(([^()]*)\))?$`)
)

// Sniff reports whether a file starts with SNDlib's header, or with its first section.
func Sniff(head []byte) bool {
	lines := codec.HeadLines(head, "#", 1)
	return len(lines) == 1 && signature().Match(lines[0])
}

type reader struct {
	in      *codec.Input
	builder *codec.Builder
	sites   map[string]int // the row of each node
	loads   []float64      // by row; nil without demands
}

// Read reads a network. A site's load is the sum of the demands that start or end there.
// The sections that are no part of the graph are kept as text.
func Read(in *codec.Input) (*graph.Graph, error) {
	r := &reader{in: in, builder: codec.NewBuilder(in), sites: map[string]int{}}
	r.builder.ExpectDeclarations()
	var sections []string
	for line, ok := r.next(); ok; line, ok = r.next() {
		if found := otherType().FindSubmatch(line); found != nil && line[0] == '?' {
			return nil, in.Errorf("open the network's own file", "this is an SNDlib %s, not a network", found[1])
		}
		if line[0] == '?' {
			continue
		}
		found := opening().FindSubmatch(line)
		if found == nil {
			return nil, in.Errorf(`start one as in "NODES ("`, "%.40q lies outside any section", line)
		}
		name := strings.ToLower(string(found[1]))
		sections = append(sections, name)
		if found[2] != nil {
			continue
		}
		if err := r.readSection(name); err != nil {
			return nil, err
		}
	}
	if !slices.Contains(sections, "links") {
		return nil, in.Errorf(codec.Truncated, "the file has no LINKS section")
	}
	return r.graph()
}

// next returns the next line that holds more than a comment.
func (r *reader) next() (line []byte, ok bool) {
	for {
		line, ok = r.in.NextContent("")
		if found := nameLine().FindSubmatch(line); found != nil && r.in.Title == "" {
			r.in.Title = string(found[1])
		}
		if !ok || line[0] != '#' {
			content, _, _ := bytes.Cut(line, []byte(" #"))
			return bytes.TrimSpace(content), ok
		}
	}
}

func (r *reader) readSection(name string) error {
	var kept []byte
	for depth := 0; ; {
		line, ok := r.next()
		if !ok {
			return r.in.Errorf(codec.Truncated, "the %.40s section is never closed", strings.ToUpper(name))
		}
		if depth == 0 && string(line) == ")" {
			r.in.KeepAttribute(name, graph.TextValue(string(kept)))
			return nil
		}
		var err error
		switch name {
		case "nodes":
			err = r.readNode(line)
		case "links":
			err = r.readLink(line)
		case "demands":
			err = r.readDemand(line)
		case "meta":
		default: // a demand's paths take several lines
			depth += bytes.Count(line, []byte{'('}) - bytes.Count(line, []byte{')'})
		}
		if err != nil {
			return err
		}
		if name != "nodes" && name != "links" {
			kept = append(append(kept, line...), '\n')
		}
	}
}

func (r *reader) readNode(line []byte) error {
	found := nodeLine().FindSubmatch(line)
	if found == nil {
		return r.in.Errorf("write it as in Paris ( 2.35 48.86 )", "%.40q is not a node", line)
	}
	row, err := r.builder.Declare(found[1])
	if err != nil {
		return err
	}
	r.sites[string(found[1])] = row
	if found[2] == nil {
		return nil
	}
	return r.setNumbers(&r.builder.Vertices, row, []string{"longitude", "latitude"}, found[2:])
}

var linkColumns = []string{"capacity", "capacity_cost", "routing_cost", "setup_cost"}

func (r *reader) readLink(line []byte) error {
	found := pairLine().FindSubmatch(line)
	if found == nil || len(bytes.Fields(found[4])) > len(linkColumns) {
		return r.in.Errorf("write it as in L1 ( Paris Lyon ) 40 0 0 0 ( )", "%.40q is not a link", line)
	}
	row, err := r.builder.Join(found[2], found[3])
	if err != nil {
		return err
	}
	edges := &r.builder.Edges
	edges.Set("link", row, graph.TextValue(string(found[1])))
	err = r.setNumbers(edges, row, linkColumns, bytes.Fields(found[4]))
	edges.Set("modules", row, graph.TextValue(string(bytes.TrimSpace(found[5]))))
	return err
}

func (r *reader) readDemand(line []byte) error {
	found := pairLine().FindSubmatch(line)
	if found == nil || len(bytes.Fields(found[4])) < 2 {
		return r.in.Errorf("write it as in D1 ( Paris Lyon ) 1 25 UNLIMITED", "%.40q is not a demand", line)
	}
	volume, err := r.in.Quantity(bytes.Fields(found[4])[1], "demand")
	if err != nil {
		return err
	}
	r.loads = append(r.loads, make([]float64, len(r.sites)-len(r.loads))...)
	for _, end := range found[2:4] {
		row, declared := r.sites[string(end)]
		if !declared {
			return r.in.Errorf("declare it under NODES, above the demands", "a demand uses undeclared node %.40q", end)
		}
		r.loads[row] += volume.Float()
	}
	return nil
}

func (r *reader) setNumbers(t *codec.Table, row int, names []string, fields [][]byte) error {
	for i, field := range fields {
		v, err := r.in.Quantity(field, names[i])
		if err != nil {
			return err
		}
		t.Set(names[i], row, v)
	}
	return nil
}

func (r *reader) graph() (*graph.Graph, error) {
	if err := r.builder.Undeclared(); err != nil {
		return nil, err
	}
	for row, load := range r.loads {
		r.builder.Vertices.Set("load", row, graph.FloatValue(load))
	}
	g, err := r.builder.Graph()
	if err != nil {
		return nil, err
	}
	// In a network that is still to be dimensioned every link has 0, which would make every cut free.
	if capacity := g.Edges.Column("capacity"); capacity != nil {
		if _, greatest := look.Range(capacity); greatest == 0 {
			codec.Rename(&g.Edges, capacity, "installed_capacity")
		}
	}
	// Some instances give the pixels of a drawing instead.
	across, up := g.Vertices.Column("longitude"), g.Vertices.Column("latitude")
	if across != nil && !look.InDegrees(across, up) {
		g.Vertices.Remove(across.Name())
		g.Vertices.Remove(up.Name())
		look.PlaceUpright(g, across, up)
	}
	return g, nil
}

package tntp

import (
	"bytes"
	"fmt"
	"math"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// ReadVertices reads a node file or a trips file as a graph without edges.
func ReadVertices(in *codec.Input) (*graph.Graph, error) {
	tags, line := readMetadata(in)
	if _, isNetwork := tags["NUMBER OF LINKS"]; isNetwork {
		return nil, in.Errorf("name its node file or its trips file", "this is a TNTP network, not a vertex table")
	}
	if bytes.HasPrefix(line, []byte("Origin")) {
		return readTrips(in, line)
	}
	return readNodes(in, line)
}

// readNodes reads rows of a node, its x and its y, which grows northwards.
func readNodes(in *codec.Input, line []byte) (*graph.Graph, error) {
	if len(line) > 0 && line[0]-'0' > 9 { // the headings
		line, _ = in.NextContent("~")
	}
	b := codec.NewBuilder(in)
	for ; len(line) > 0; line, _ = in.NextContent("~") {
		fields := fieldsOf(line)
		if len(fields) < 3 {
			return nil, in.Errorf("give its number, its x and its y", "%.40q is not a node", line)
		}
		row, err := b.Declare(fields[0])
		if err != nil {
			return nil, err
		}
		for i, name := range []string{"longitude", "latitude"} {
			v, err := in.Quantity(fields[i+1], "coordinate")
			if err != nil {
				return nil, err
			}
			b.Vertices.Set(name, row, v)
		}
		for i, field := range fields[3:] {
			b.Vertices.Set(fmt.Sprint("column_", i+4), row, codec.Guess(field))
		}
	}
	g, err := b.Graph()
	if err != nil || g.NumVertices() == 0 {
		return g, err
	}
	if across, up := g.Vertices.Column("longitude"), g.Vertices.Column("latitude"); !isCity(across, up) {
		g.Vertices.Remove(across.Name())
		g.Vertices.Remove(up.Name())
		look.PlaceUpright(g, across, up)
	}
	return g, nil
}

// isCity tells degrees, which the format does not mark, from other units: they vary little beside their size.
func isCity(across, up *graph.Column) bool {
	south, _ := look.Range(up)
	west, _ := look.Range(across)
	return look.InDegrees(across, up) && 5*look.Extent(across, up) < math.Hypot(west, south)
}

// readTrips gives each zone a load, the sum of the trips that start or end there.
func readTrips(in *codec.Input, line []byte) (*graph.Graph, error) {
	b := codec.NewBuilder(in)
	var loads []float64
	zone := func(id []byte) int32 {
		v := b.Vertex(bytes.TrimSpace(id))
		loads = append(loads, make([]float64, b.NumVertices()-len(loads))...)
		return v
	}
	var origin int32
	for ; len(line) > 0; line, _ = in.NextContent("~") {
		if id, isOrigin := bytes.CutPrefix(line, []byte("Origin")); isOrigin && len(id) > 0 {
			origin = zone(id)
			continue
		}
		for entry := range bytes.SplitSeq(bytes.TrimSuffix(line, []byte{';'}), []byte{';'}) {
			id, count, _ := bytes.Cut(entry, []byte{':'})
			trips, isNumber := codec.Number(bytes.TrimSpace(count))
			if !isNumber || len(bytes.TrimSpace(id)) == 0 || loads == nil {
				return nil, in.Errorf(`write it as in "2 : 100.0;", below "Origin 1"`, "%.40q is not a trip", entry)
			}
			destination := zone(id)
			loads[origin] += trips.Float()
			loads[destination] += trips.Float()
		}
	}
	g, err := b.Graph()
	if err == nil {
		g.Vertices.Put(graph.FloatColumn("load", loads))
	}
	return g, err
}

// Package tntp reads the road networks of H. Bar-Gera's Transportation Network Test Problems: the network file,
// and as its vertex table the node file or the trips file.
package tntp

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

var tagLine = codec.Pattern(`^<([A-Za-z ]+)>(.*)`)

// Sniff reports whether a file starts with TNTP's metadata.
func Sniff(head []byte) bool {
	lines := codec.HeadLines(head, "~", 1)
	return len(lines) == 1 && bytes.HasPrefix(lines[0], []byte("<NUMBER OF "))
}

// metadata holds each tag's text.
type metadata map[string]string

// readMetadata returns the tags and the first line after them, which is nil if there is none.
func readMetadata(in *codec.Input) (tags metadata, line []byte) {
	tags = metadata{}
	for {
		line, _ = in.NextContent("~")
		found := tagLine().FindSubmatch(line)
		if found == nil {
			return tags, line
		}
		tags[strings.ToUpper(string(found[1]))] = string(bytes.Trim(found[2], " \t;"))
	}
}

// count returns a tag's number, or 0.
func (m metadata) count(tag string) int {
	n, _ := strconv.ParseInt(m[tag], 10, 32)
	return int(max(n, 0))
}

func fieldsOf(line []byte) [][]byte {
	line, _, _ = bytes.Cut(line, []byte{';'})
	return bytes.Fields(line)
}

// linkColumns follow a link's two ends. Files word their headings freely, but the order is fixed.
var linkColumns = []string{"capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"}

// Read reads a network file as a directed graph.
func Read(in *codec.Input) (*graph.Graph, error) {
	tags, line := readMetadata(in)
	if _, isNetwork := tags["NUMBER OF LINKS"]; !isNetwork {
		return nil, in.Errorf("open the file that ends in _net.tntp, and add a node or trips file with "+
			in.Option("--vertex-table"), "this is not a TNTP network, as it has no <NUMBER OF LINKS>")
	}
	b := codec.NewBuilder(in)
	b.Directed = true
	for ; len(line) > 0; line, _ = in.NextContent("~") {
		if err := readLink(in, b, fieldsOf(line)); err != nil {
			return nil, err
		}
	}
	if err := in.CheckEdges(int64(tags.count("NUMBER OF LINKS")), b.NumEdges()); err != nil {
		return nil, err
	}
	if err := declareNodes(in, b, tags); err != nil {
		return nil, err
	}
	if first := tags.count("FIRST THRU NODE"); first > 1 {
		in.Warn("the nodes below %d are zones that no trip may pass through, but netpad's programs let paths do so",
			first)
	}
	return b.Graph()
}

func readLink(in *codec.Input, b *codec.Builder, fields [][]byte) error {
	if len(fields) == 0 {
		return nil
	}
	if len(fields) < 3 {
		return in.Errorf("give its two nodes, its capacity and its length, or start the line with ~",
			"the line is not a link")
	}
	row, err := b.Join(fields[0], fields[1])
	if err != nil {
		return err
	}
	for i, field := range fields[2:] {
		if i >= len(linkColumns) {
			b.Edges.Set(fmt.Sprint("column_", i+3), row, codec.Guess(field))
			continue
		}
		v, err := in.Quantity(field, linkColumns[i])
		if err != nil {
			return err
		}
		b.Edges.Set(linkColumns[i], row, v)
	}
	return nil
}

// declareNodes puts the nodes in the order of their numbers, with those that no link uses, unless the file
// numbers them in another way.
func declareNodes(in *codec.Input, b *codec.Builder, tags metadata) error {
	n, zones := tags.count("NUMBER OF NODES"), tags.count("NUMBER OF ZONES")
	if n == 0 {
		return nil
	}
	if n > 1000+10*b.NumEdges() || !b.NumberedUpTo(n) {
		in.CheckCount("node", n, b.NumVertices())
		return nil
	}
	for v := range n {
		if _, err := b.Declare(strconv.AppendInt(nil, int64(v+1), 10)); err != nil {
			return err
		}
		b.Vertices.Set("zone", v, graph.BoolValue(v < zones))
	}
	return nil
}

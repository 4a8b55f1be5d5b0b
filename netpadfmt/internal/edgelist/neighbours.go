package edgelist

import (
	"bytes"
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// ReadAdjacency reads NetworkX's adjacency list: on each line a vertex, then the far ends of its edges.
func ReadAdjacency(in *codec.Input) (*graph.Graph, error) {
	b := codec.NewBuilder(in)
	var fields [][]byte
	for line, ok := in.NextContent("#"); ok; line, ok = in.NextContent("#") {
		fields = codec.Fields(fields, line)
		if in.Delimiter != 0 && in.Delimiter != ' ' {
			fields = splitAt(line, byte(in.Delimiter))
		}
		if len(fields) == 0 || len(fields[0]) == 0 {
			return nil, in.Errorf("give it one", "a vertex has no id")
		}
		b.Vertex(fields[0])
		for _, target := range fields[1:] {
			if _, err := b.Join(fields[0], target); err != nil {
				return nil, err
			}
		}
	}
	return b.Graph()
}

// ReadSIF reads Cytoscape's simple interaction format: on each line a vertex, then a kind of interaction and
// its targets. Names may hold spaces if the file has tabs.
func ReadSIF(in *codec.Input) (*graph.Graph, error) {
	b := codec.NewBuilder(in)
	split := bytes.Fields
	if head, _ := in.Head(); bytes.IndexByte(head, '\t') >= 0 {
		split = func(line []byte) [][]byte { return splitAt(line, '\t') }
	}
	for line, ok := in.NextContent(""); ok; line, ok = in.NextContent("") {
		fields := split(line)
		b.Vertex(fields[0])
		if len(fields) == 2 {
			const remedy = "write a source, a kind of interaction and a target"
			return nil, in.Errorf(remedy, "the interaction %.40q has no target", line)
		}
		for _, target := range fields[min(2, len(fields)):] {
			row, err := b.Join(fields[0], target)
			if err != nil {
				return nil, err
			}
			b.Edges.Set("interaction", row, graph.TextValue(string(fields[1])))
		}
	}
	return b.Graph()
}

func splitAt(line []byte, delimiter byte) [][]byte {
	fields := bytes.Split(line, []byte{delimiter})
	for i := range fields {
		fields[i] = bytes.TrimSpace(fields[i])
	}
	return slices.DeleteFunc(fields, func(field []byte) bool { return len(field) == 0 })
}

package netpadfmt

import (
	"github.com/goccy/go-yaml"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/yamltext"
)

// keepAttributes holds what another tool's file says of the whole graph under a key of its own, which is saved.
func (f *File) keepAttributes(attributes []codec.GraphAttribute) {
	if len(attributes) == 0 {
		return
	}
	entries := make(yaml.MapSlice, len(attributes))
	for i, a := range attributes {
		entries[i] = yaml.MapItem{Key: a.Name, Value: a.Value.String()}
		switch a.Value.Kind() {
		case graph.Int:
			entries[i].Value = a.Value.Int()
		case graph.Float:
			entries[i].Value = a.Value.Float()
		case graph.Bool:
			entries[i].Value = a.Value.Bool()
		}
	}
	f.unknown.entries = yamltext.AppendEntry(f.unknown.entries, "graph_attributes", entries)
}

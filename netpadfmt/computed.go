package netpadfmt

import (
	"slices"

	"github.com/goccy/go-yaml"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/yamltext"
)

const computedKey = "computed_columns"

// ColumnNames lists some of a graph's columns.
type ColumnNames struct {
	Vertices []string `yaml:"vertices,omitempty,flow"`
	Edges    []string `yaml:"edges,omitempty,flow"`
}

// writeComputed leaves out the columns that have been removed since.
func writeComputed(out *codec.Output, f *File) {
	present := func(t *graph.Table, names []string) []string {
		return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return t.Column(name) == nil })
	}
	names := ColumnNames{present(&f.Graph.Vertices, f.Computed.Vertices), present(&f.Graph.Edges, f.Computed.Edges)}
	if len(names.Vertices)+len(names.Edges) > 0 && !f.unknown.ownsComputedKey {
		out.Buffer = yamltext.AppendEntry(out.Buffer, computedKey, names)
	}
}

// takeComputed reports whether an entry under computedKey, as YAML, is ours. Any other is the user's own key.
func (f *File) takeComputed(entry []byte) bool {
	var known struct {
		Names ColumnNames `yaml:"computed_columns"`
	}
	if yaml.UnmarshalWithOptions(entry, &known, yaml.Strict()) != nil {
		f.unknown.ownsComputedKey = true
		return false
	}
	f.Computed = known.Names
	return true
}

package netpadfmt

import (
	"maps"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/yamltext"
)

// layoutKey holds File.Layout, for as long as no vertex has a position.
const layoutKey = "first_layout"

// takeLayout reads the entry of layoutKey, and reports whether it is netpad's rather than the user's.
func (f *File) takeLayout(spelt []byte) bool {
	var read struct {
		Layout map[string]string `yaml:"first_layout"`
	}
	if _, err := yamltext.Decode(spelt, &read); err != nil || read.Layout["name"] == "" {
		return false
	}
	f.Layout = Layout{Name: read.Layout["name"], Params: read.Layout}
	delete(f.Layout.Params, "name")
	return true
}

func writeLayout(out *codec.Output, f *File) {
	if f.Layout.Name == "" || drawn.X.In(&f.Graph.Vertices) != nil {
		return
	}
	entry := map[string]string{"name": f.Layout.Name}
	maps.Copy(entry, f.Layout.Params)
	out.Buffer = yamltext.AppendEntry(out.Buffer, layoutKey, entry)
}

package native

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// An attribute may be called id, source or target, but other programs cannot read a table with two columns of
// one name. So it is written as id_2, and a comment gives its name back to netpad.
var aliasComment = codec.Pattern(
	`(?m)^# the (vertices|edges)' column ((id|source|target)_\d+) holds the attribute (?:id|source|target)$`)

// writtenNames returns a name for each column that is none of the keys, and writes the comments for them.
func writtenNames(out *codec.Output, table string, t *graph.Table, keys []string) (names []string) {
	for _, c := range t.Columns() {
		name := c.Name()
		if slices.Contains(keys, name) {
			name = codec.FreeName(t, name)
			out.Line("# the ", table, "' column ", name, " holds the attribute ", c.Name())
		}
		names = append(names, name)
	}
	return names
}

func (r *Reader) restoreNames(g *graph.Graph) {
	for _, comment := range aliasComment().FindAllSubmatch(r.Rest, -1) {
		t := &g.Vertices
		if string(comment[1]) == "edges" {
			t = &g.Edges
		}
		if c, name := t.Column(string(comment[2])), string(comment[3]); c != nil && t.Column(name) == nil {
			codec.Rename(t, c, name)
		}
	}
}

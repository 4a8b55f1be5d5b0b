package dot

import (
	"bytes"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// The attributes that Graphviz draws under another name than netpad's.
var (
	vertexTerms = look.Terms{
		{Name: "width", Column: drawn.Size, Write: writeInches},
		{Name: "height", Column: drawn.Size, Write: writeInches},
		{Name: "style", Column: drawn.Color, Write: writeFilled},
		{Name: "fillcolor", Column: drawn.Color},
	}
	edgeTerms = look.Terms{
		{Name: "penwidth", Column: drawn.Width, Read: look.ReadText},
		{Name: "style", Column: drawn.Dash, Read: readDash},
	}
)

func writeInches(points graph.Value) graph.Value {
	return graph.FloatValue(points.Float() / pointsPerInch)
}

// writeFilled gives the style without which Graphviz ignores a fill colour.
func writeFilled(graph.Value) graph.Value { return graph.TextValue("filled") }

// readDash finds the first line style in a list of styles.
func readDash(styles []byte) graph.Value {
	for style := range bytes.SplitSeq(styles, []byte{','}) {
		if dash := look.ReadDash(bytes.TrimSpace(style)); !dash.Missing() {
			return dash
		}
	}
	return graph.Value{}
}

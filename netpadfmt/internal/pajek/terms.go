package pajek

import (
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// The parameters that may end the line of a vertex or an edge.
var (
	vertexTerms = look.Terms{
		{Name: "x_fact", Column: drawn.Size, Write: writeFactor},
		{Name: "y_fact", Column: drawn.Size, Write: writeFactor},
		{Name: "ic", Column: drawn.Color, Read: color},
		{Name: "bc", Column: drawn.OutlineColor, Read: color},
		{Name: "lc", Column: drawn.LabelColor, Read: color},
	}
	edgeTerms = look.Terms{
		{Name: "w", Column: drawn.Width, Read: look.ReadNumber},
		{Name: "c", Column: drawn.EdgeColor, Read: color},
		{Name: "p", Column: drawn.Dash, Read: look.ReadDash, Write: writePattern},
		{Name: "l", Column: drawn.EdgeLabel, Read: readLabel},
		{Name: "lc", Column: drawn.LabelColor, Read: color},
	}
)

// Pajek's names for netpad's shapes and dashes.
var (
	shapes = map[string]string{
		"circle": "ellipse", "square": "box", "diamond": "diamond", "triangle": "triangle", "none": "empty",
	}
	patterns = map[string]string{"solid": "Solid", "dotted": "Dots", "dashed": "Dashed"}
)

// otherShapes lists Pajek's shapes that are like none of netpad's.
var otherShapes = []string{"cross", "house", "man", "woman"}

func writeFactor(size graph.Value) graph.Value {
	return graph.FloatValue(size.Float() / drawn.DefaultSize)
}

func writePattern(dash graph.Value) graph.Value { return graph.TextValue(patterns[dash.String()]) }

func readLabel(field []byte) graph.Value { return graph.TextValue(text(field)) }

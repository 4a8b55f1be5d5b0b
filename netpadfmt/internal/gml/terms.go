package gml

import (
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// The keys of a graphics list. x and y are the centre, and y grows downwards, as in yEd.
var (
	vertexTerms = look.Terms{
		{Name: "x", Column: drawn.X, Read: look.ReadNumber},
		{Name: "y", Column: drawn.Y, Read: look.ReadNumber},
		{Name: "w", Column: drawn.Size},
		{Name: "h", Column: drawn.Size},
		{Name: "type", Column: drawn.Shape, Read: look.ReadShape, Write: writeShape},
		{Name: "fill", Column: drawn.Color, Read: look.ReadColor},
	}
	edgeTerms = look.Terms{
		{Name: "width", Column: drawn.Width, Read: look.ReadNumber},
		{Name: "style", Column: drawn.Dash, Read: look.ReadDash},
		{Name: "fill", Column: drawn.EdgeColor, Read: look.ReadColor},
	}
)

func writeShape(shape graph.Value) graph.Value {
	return graph.TextValue(look.YFilesShape(shape.String()))
}

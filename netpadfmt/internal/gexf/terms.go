package gexf

import (
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// The elements of the viz module that hold one value.
var (
	vertexTerms = look.Terms{
		{Name: "size", Column: drawn.Size, Read: readRadius, Write: writeRadius},
		{Name: "shape", Column: drawn.Shape, Read: look.ReadShape, Write: writeShape},
	}
	edgeTerms = look.Terms{
		{Name: "thickness", Column: drawn.Width, Read: look.ReadNumber},
		{Name: "shape", Column: drawn.Dash, Read: look.ReadDash},
	}
)

// shapes holds GEXF's names for those of netpad's shapes that it has.
var shapes = map[string]string{"circle": "disc", "square": "square", "diamond": "diamond", "triangle": "triangle"}

func writeShape(shape graph.Value) graph.Value { return graph.TextValue(shapes[shape.String()]) }

func readRadius(text []byte) graph.Value {
	radius := look.ReadNumber(text)
	if radius.Missing() {
		return drawn.Size.Default
	}
	return graph.FloatValue(2 * radius.Float())
}

func writeRadius(size graph.Value) graph.Value { return graph.FloatValue(size.Float() / 2) }

// inexpressible reports whether GEXF lacks one of the property's values, so that it must travel as an attribute.
func inexpressible(p look.Property) bool {
	for row := range p.Cells.Len() {
		if p.Cells.Has(row) && p.At(row).Missing() {
			return true
		}
	}
	return false
}

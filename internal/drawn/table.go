// Package drawn is the table of the columns that the picture shows. The editor, its inspector, the
// scene and the formats all take a drawn column's name, kind and default from here.
package drawn

import "github.com/netpad-go/netpad/graph"

// The drawn columns of vertices.
var (
	X     = Column{Name: "x", Type: Coordinate, AnyCase: true}
	Y     = Column{Name: "y", Type: Coordinate, AnyCase: true}
	Label = Column{Name: "label", Type: Words, Title: "Label", Field: MainField, Channel: true, AnyCase: true}
	Color = Column{Name: "color", Type: Paint, Title: "Colour", Field: AppearanceField, Channel: true, AnyCase: true}
	Size  = Column{
		Name: "size", Type: Length, Title: "Size", Field: AppearanceField, Channel: true, AnyCase: true,
		Default: graph.FloatValue(DefaultSize), Limit: 400,
	}
	Shape = Column{
		Name: "shape", Type: Choice, Title: "Shape", Field: AppearanceField, Channel: true, AnyCase: true,
		Default: graph.TextValue("circle"),
		Choices: []string{"circle", "square", "diamond", "triangle", "hexagon", "star"},
	}
)

// The drawn columns of edges.
var (
	Weight    = Column{Name: "weight", Type: Number, Title: "Weight", Field: MainField, Outdates: true, AnyCase: true}
	EdgeLabel = Column{Name: "label", Type: Words, Title: "Label", Field: MainField, Channel: true, AnyCase: true}
	EdgeColor = Column{
		Name: "color", Type: Paint, Title: "Colour", Field: AppearanceField, Channel: true, AnyCase: true,
	}
	Width = Column{
		Name: "width", Type: Length, Title: "Width", Field: AppearanceField, Channel: true,
		Default: graph.FloatValue(DefaultWidth), Limit: 24,
	}
	Dash = Column{
		Name: "dash", Type: Choice, Title: "Dash", Field: AppearanceField, Channel: true,
		Default: graph.TextValue("solid"),
		Choices: []string{"solid", "dashed", "dotted"},
	}
	Bend = Column{Name: "bend", Type: Offset, Title: "Bend"}
)

// The columns of each part, in the inspector's order.
var (
	Vertices = Table{X, Y, Label, Color, Size, Shape}
	Edges    = Table{Weight, EdgeLabel, EdgeColor, Width, Dash, Bend}
)

// The diameter of a vertex and the width of an edge where their cells are empty, in the units of x and y.
const (
	DefaultSize  = 24.0
	DefaultWidth = 1.5
)

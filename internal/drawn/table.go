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
		Choices: []string{"circle", "square", "diamond", "triangle", "hexagon", "star", "rounded", "ellipse", "none"},
	}
	BoxWidth  = Column{Name: "box_width", Type: Length, Title: "Width", Field: AppearanceField, Limit: 1e6}
	BoxHeight = Column{Name: "box_height", Type: Length, Title: "Height", Field: AppearanceField, Limit: 1e6}
	FitLabel  = Column{Name: "fit_label", Type: Flag, Title: "Fit to label", Field: AppearanceField}
	LabelSide = Column{
		Name: "label_side", Type: Choice, Title: "Side", Field: TextField,
		Choices: []string{"inside", "above", "below", "left", "right"},
	}
	OutlineColor = Column{Name: "outline_color", Type: Paint, Title: "Outline", Field: AppearanceField}
	Pinned       = Column{Name: "pinned", Type: Flag, Title: "Pinned", Field: OwnField}
)

// SameLayer is a vertex column for the layered layout, which puts vertices with equal cells on one layer.
var SameLayer = Column{Name: "same_layer", Type: Words}

// The cells of SameLayer that also say which layer that is.
const FirstLayer, LastLayer = "first", "last"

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
	Bend       = Column{Name: "bend", Type: Offset, Title: "Bend"}
	BendPoints = Column{Name: "bend_points", Type: Polyline, Title: "Bend points", Field: OwnField}
	LineStyle  = Column{
		Name: "line_style", Type: Choice, Title: "Line", Field: AppearanceField,
		Default: graph.TextValue("straight"),
		Choices: []string{"straight", "curved"},
	}
)

// The drawn columns that vertices and edges share.
var (
	LabelSize  = Column{Name: "label_size", Type: Length, Title: "Size", Field: TextField, Limit: 400}
	LabelColor = Column{Name: "label_color", Type: Paint, Title: "Colour", Field: TextField}

	// Hidden is not called "hidden", which other tools' files and users' data often have.
	Hidden = Column{Name: "hide_in_picture", Type: Flag, Title: "Hidden", Field: OwnField}
)

// The columns of each part, in the inspector's order.
var (
	Vertices = Table{
		X, Y, Label, Color, OutlineColor, Size, Shape, BoxWidth, BoxHeight, FitLabel,
		LabelSide, LabelSize, LabelColor, Pinned, Hidden,
	}
	Edges = Table{
		Weight, EdgeLabel, EdgeColor, Width, Dash, Bend, BendPoints, LineStyle, LabelSize, LabelColor, Hidden,
	}
)

// The diameter of a vertex and the width of an edge where their cells are empty, in the units of x and y.
const (
	DefaultSize  = 24.0
	DefaultWidth = 1.5
)

// FontSize is the size of a label in a box, of a group's title and of a note, where the file gives none.
const FontSize = 13.0

// A group's box is the bounds of its members with GroupPadding all round and, if it has a label, GroupTitle
// more at the top.
const GroupPadding, GroupTitle = 16.0, 20.0

// An ellipse with no box is this many times its size.
const EllipseWidth, EllipseHeight = 1.4, 0.95

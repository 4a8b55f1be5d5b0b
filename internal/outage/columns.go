package outage

import (
	"math"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/param"
)

// Menu holds the programs about failures.
const Menu = "Network"

// The colours of what fails, and of what that cuts off.
const (
	FailedColour   = "#d1352b"
	StrandedColour = "#e69f00"
)

// The parameters that the programs, the report and the window share.
var (
	Sources = param.Spec{
		Name:  "sources",
		Title: "Sources",
		Type:  param.VertexColumn,
		Help:  "Marks the vertices that supply the others. What is cut off is then cut off from them all.",
	}
	Load = param.Spec{
		Name: "load", Title: "Load", Type: param.VertexColumn, Help: "What each vertex counts for, in place of 1.",
	}
	Risk = param.Spec{
		Name: "risk", Title: "Shared risk", Type: param.EdgeColumn, Help: "Edges with one value fail together.",
	}
	Availability = param.Spec{
		Name:  "availability",
		Title: "Availability",
		Type:  param.Text,
		Help: "The chance that an edge works: a number from 0 to 1, or an edge column. " +
			"The default is the column availability, or else 0.999.",
	}
	Candidates = param.Spec{
		Name:  "candidates",
		Title: "Candidates",
		Type:  param.File,
		Help:  "A table of the edges that may be added, with the columns source, target and cost.",
	}
)

// NoColumn is the value by which a report is told not to take the likely column.
const NoColumn = "none"

// ReportParameters are the choices for a report.
var ReportParameters = []param.Spec{
	Sources, Load, Risk, Availability,
	{
		Name: "survive", Title: "Survive the loss of any", Type: param.Choice, Choices: []string{"vertex", "edge"},
		Default: "vertex", Help: "What the repairs must withstand the loss of: vertex or edge.",
	},
	Candidates,
	{
		Name: "top", Title: "Rows in each table", Type: param.Int, Default: "10", Min: new(1.0), Max: new(1000.0),
		Help: "How many of the worst failures to list.",
	},
}

// Suggest gives each of the parameters Sources, Load and Risk that is unset its likely column, if g has one.
func Suggest(g *graph.Graph, values param.Values) {
	suggest := func(s param.Spec, table *graph.Table, suits func(*graph.Column) bool, names ...string) {
		for _, c := range table.Columns() {
			if !values.Has(s.Name) && slices.Contains(names, strings.ToLower(c.Name())) && suits(c) {
				values[s.Name] = c.Name()
			}
		}
	}
	marksSome := func(c *graph.Column) bool { return slices.Contains(Marks(c), true) }
	holdsLoads := func(c *graph.Column) bool { return IsNumeric(c) && marksSome(c) }
	suggest(Sources, &g.Vertices, marksSome, "generator", "sources", "supply")
	suggest(Load, &g.Vertices, holdsLoads, "load", "demand")
	suggest(Risk, &g.Edges, marksSome, "risk", "srlg", "duct")
}

// IsNumeric reports whether a column could hold loads.
func IsNumeric(c *graph.Column) bool { return c.Kind() == graph.Int || c.Kind() == graph.Float }

// Marks reads each cell as a mark: anything but nothing, 0, NaN, "false" and "no".
func Marks(c *graph.Column) []bool {
	marks := make([]bool, c.Len())
	for i := range marks {
		if cell := c.At(i); cell.Kind() == graph.Text {
			word := strings.ToLower(strings.TrimSpace(cell.String()))
			marks[i] = !slices.Contains([]string{"", "0", "false", "no"}, word)
		} else {
			marks[i] = cell.Bool() && !math.IsNaN(cell.Float())
		}
	}
	return marks
}

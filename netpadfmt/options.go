package netpadfmt

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// ReadOptions change how a file is read. The zero value leaves everything to the file.
type ReadOptions struct {
	// Format names the format; by default the content and the extension tell it.
	Format string

	// Simplify merges parallel and opposite edges and drops self-loops. Of merged edges, the one that
	// is least in the column Weight, by default "weight", is kept.
	Simplify bool
	Weight   string

	// KeepDirections has Simplify keep the lightest way in each direction. Without it, a graph in which opposite
	// arcs are merged becomes undirected.
	KeepDirections bool

	// Graph picks one of a file's many graphs, counting from 1.
	Graph int

	// Directed overrules the file, for every edge. Formats that do not say, such as edge lists, are read as
	// undirected.
	Directed Choice

	// Encoding names the character encoding, such as "windows-1250". A byte-order mark overrules it.
	Encoding string

	// VertexTable is the path of a CSV or TSV file with a row for each vertex, matched by id.
	VertexTable string

	// Delimiter separates a table's cells: an ASCII character, where ' ' stands for any spaces and tabs.
	// Decimal is the decimal mark, '.' or ','.
	Delimiter, Decimal rune

	// Header says whether a table starts with headings, and Matrix whether it is an adjacency matrix.
	Header, Matrix Choice

	// Shape says what a table's rows are, and overrules Matrix.
	Shape TableShape

	// Comments says whether the lines of a table or list that start with # or % are comments.
	Comments Choice

	// MergeIDs makes one vertex of the ids that Details.Spellings would name, as the function MergeIDs does.
	MergeIDs bool

	// SourceColumn, TargetColumn and WeightColumn name a table's columns by heading, or by number from 1.
	// WeightColumn may be "none".
	SourceColumn, TargetColumn, WeightColumn string

	// Sheet names the sheet of a workbook that holds the edges.
	Sheet string

	// OptionsPlace is for a caller that has no command line. If set, remedies and warnings name it,
	// as in "name its encoding with Read Options", where they would name a flag. What Details tells in
	// Doubled, Graphs and Spellings is then left for the caller to say.
	OptionsPlace string

	// Progress, if set, is told from time to time what share of the file has been read.
	// An error from it ends the read, and is returned as it is.
	Progress func(fraction float64) error
}

// Choice is a yes or no that may be left to the reader.
type Choice uint8

// The choices.
const (
	Auto Choice = iota
	Yes
	No
)

// TableShape says what the rows of a table are. The empty one leaves it to the reader.
type TableShape string

// The shapes.
const (
	EdgeRows      TableShape = "edges"      // an edge on each row
	SquareMatrix  TableShape = "matrix"     // an adjacency matrix
	TwoModeMatrix TableShape = "two-mode"   // a matrix whose rows and columns are different vertices
	VertexRows    TableShape = "vertices"   // a vertex and its attributes on each row, and no edges
	NeighbourRows TableShape = "neighbours" // a vertex and its neighbours on each row
)

var tableShapes = []TableShape{"", EdgeRows, SquareMatrix, TwoModeMatrix, VertexRows, NeighbourRows}

func (o ReadOptions) check() error {
	switch {
	case o.Delimiter < 0 || o.Delimiter > '~' || strings.ContainsRune("\"\r\n", o.Delimiter) ||
		unicode.IsDigit(o.Delimiter):
		return fmt.Errorf("%q cannot be a delimiter; use a comma, semicolon, tab, space or other ASCII sign",
			o.Delimiter)
	case o.Decimal != 0 && o.Decimal != '.' && o.Decimal != ',':
		return fmt.Errorf("%q cannot be a decimal mark; use a point or a comma", o.Decimal)
	case !slices.Contains(tableShapes, o.Shape):
		return fmt.Errorf("%q is not a shape of table; use edges, matrix, two-mode, vertices or neighbours", o.Shape)
	case o.Graph < 0:
		return fmt.Errorf("there is no graph %d; graphs are counted from 1", o.Graph)
	}
	return nil
}

// forTable reports whether the options make sense only for a table.
func (o ReadOptions) forTable() bool {
	return o.Delimiter != 0 || o.Matrix == Yes || o.SourceColumn != "" || o.TargetColumn != "" ||
		o.WeightColumn != "" && o.WeightColumn != "none" || o.Shape != "" && o.Shape != EdgeRows
}

func (o ReadOptions) forCodec() codec.Options {
	return codec.Options{
		Graph:        o.Graph,
		Delimiter:    o.Delimiter,
		Decimal:      o.Decimal,
		Header:       codec.Choice(o.Header),
		Matrix:       codec.Choice(o.Matrix),
		Comments:     codec.Choice(o.Comments),
		Directed:     codec.Choice(o.Directed),
		Shape:        codec.Shape(o.Shape),
		SourceColumn: o.SourceColumn,
		TargetColumn: o.TargetColumn,
		WeightColumn: o.WeightColumn,
		Sheet:        o.Sheet,
		Place:        o.OptionsPlace,
	}
}

// Details says what a read found besides the graph.
type Details struct {
	Format   string
	Warnings []string
	Doubled  bool // every edge is listed in both directions
	Graphs   int  // how many graphs the file holds
	Table    bool // the file is CSV, TSV or a workbook, so Preview applies

	// NamesOptions says that a warning or the error sends the user to the OptionsPlace.
	NamesOptions bool

	// Spellings is a sentence that names the ids which may be one vertex spelt in different ways, or "".
	Spellings string
}

// ParseError is a fault in a file. Line is 0 where no line is to blame.
type ParseError struct {
	File          string
	Line          int
	Cause, Remedy string
}

// Error returns "file:line: cause; remedy".
func (e *ParseError) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %s; %s", e.File, e.Cause, e.Remedy)
	}
	return fmt.Sprintf("%s:%d: %s; %s", e.File, e.Line, e.Cause, e.Remedy)
}

package codec

// Options settle what a file leaves open. netpadfmt.ReadOptions describes them.
type Options struct {
	Graph int

	Delimiter, Decimal                       rune
	Header, Matrix, Comments, Directed       Choice
	Shape                                    Shape
	SourceColumn, TargetColumn, WeightColumn string
	Sheet                                    string

	// Place is where a user who has no command line sets these options, or "".
	Place string
}

// Flags spells one or more read options for the command line, such as "--header no". As a type of its own,
// it takes a literal but no string variable, which might hold the user's text.
type Flags string

// Option names read options in a remedy or warning: by their flags, or else by the Place that sets them.
// Put it after "use" or "with", where both read well: "if it is an edge, use Read Options".
// It is not for --graph and --simplify, which the window offers elsewhere.
func (o *Options) Option(flags Flags) string {
	if o.Place != "" {
		return o.Place
	}
	return string(flags)
}

// Choice is netpadfmt.Choice, with the same values.
type Choice uint8

// The choices.
const (
	Auto Choice = iota
	Yes
	No
)

// Shape is netpadfmt.TableShape, with the same values.
type Shape string

// The shapes.
const (
	Edges      Shape = "edges"
	Matrix     Shape = "matrix"
	TwoMode    Shape = "two-mode"
	Vertices   Shape = "vertices"
	Neighbours Shape = "neighbours"
)

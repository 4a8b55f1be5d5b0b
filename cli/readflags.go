package cli

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt"
)

// readFlags are the flags of every command that reads a graph.
type readFlags struct {
	options netpadfmt.ReadOptions
}

func (r *readFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	o := &r.options
	text := func(to *string, name, usage string) { flags.StringVar(to, name, "", usage) }
	choice := func(to *netpadfmt.Choice, name, usage string) {
		flags.Var(&wordFlag[netpadfmt.Choice]{to: to, words: choices}, name, usage)
	}
	character := func(to *rune, name string, spellings map[string]rune, usage string) {
		flags.Var(&wordFlag[rune]{to: to, words: spellings}, name, usage)
	}

	text(&o.Format, "from", "read the input as this `format`, whatever its name or content suggests")
	text(&o.Weight, "weight", "the edge `column` that holds the weights (default \"weight\")")
	text(&o.Encoding, "encoding", "the input's character encoding, by `name`, such as windows-1250")
	choice(&o.Directed, "directed", "read the edges as directed, `yes|no`, whatever the file says")
	flags.IntVar(&o.Graph, "graph", 0, "which graph to take from a file of many, counted from 1")
	flags.BoolVar(&o.Simplify, "simplify", false,
		"merge parallel and opposite edges (least weight wins) and drop self-loops")
	flags.BoolVar(&o.KeepDirections, "keep-directions", false, "with --simplify, keep an arc for each direction")
	flags.BoolVar(&o.MergeIDs, "merge-ids", false,
		"merge ids that differ only by case, spaces, end punctuation or the writing of a number")

	text(&o.VertexTable, "vertex-table", "a CSV `file` with a row of attributes for each vertex, matched by id")
	text(&o.SourceColumn, "source-column", "the table `column` of the edges' sources, by heading or number")
	text(&o.TargetColumn, "target-column", "the table `column` of the edges' targets, by heading or number")
	text(&o.WeightColumn, "weight-column", "the table `column` to read as weight, by heading or number, or none")
	text(&o.Sheet, "sheet", "the `name` of the workbook sheet that holds the edges")
	choice(&o.Header, "header", "whether a table's first row is a header, `yes|no`")
	choice(&o.Matrix, "matrix", "whether a table is an adjacency matrix, `yes|no`")
	choice(&o.Comments, "comments", "whether lines that start with # or % are comments, `yes|no`")
	flags.Var(&wordFlag[netpadfmt.TableShape]{to: &o.Shape, words: shapes}, "shape",
		"what a table holds: the `word` edges, matrix, two-mode, vertices or neighbours")
	character(&o.Decimal, "decimal", decimalMarks, "a table's decimal mark, `point|comma`")
	character(&o.Delimiter, "delimiter", delimiters,
		"what separates a table's cells: the `word` comma, semicolon, tab, space or bar")
}

var (
	choices = map[string]netpadfmt.Choice{"yes": netpadfmt.Yes, "no": netpadfmt.No, "auto": netpadfmt.Auto}
	shapes  = map[string]netpadfmt.TableShape{
		"edges": netpadfmt.EdgeRows, "matrix": netpadfmt.SquareMatrix, "two-mode": netpadfmt.TwoModeMatrix,
		"vertices": netpadfmt.VertexRows, "neighbours": netpadfmt.NeighbourRows, "neighbors": netpadfmt.NeighbourRows,
	}
	decimalMarks = map[string]rune{"point": '.', ".": '.', "comma": ',', ",": ','}
	delimiters   = map[string]rune{
		"comma": ',', ",": ',', "semicolon": ';', ";": ';', "bar": '|', "|": '|', "colon": ':', ":": ':',
		"tab": '\t', "\t": '\t', `\t`: '\t', "space": ' ', " ": ' ',
	}
)

// wordFlag is a flag whose value is one of a few words.
type wordFlag[T rune | netpadfmt.Choice | netpadfmt.TableShape] struct {
	to    *T
	words map[string]T
	given string
}

func (f *wordFlag[T]) String() string { return f.given }
func (f *wordFlag[T]) Type() string   { return "word" }

func (f *wordFlag[T]) Set(word string) error {
	value, known := f.words[strings.ToLower(word)]
	if !known {
		isSign := func(word string) bool { return !unicode.IsLetter(rune(word[0])) }
		spelt := slices.DeleteFunc(slices.Sorted(maps.Keys(f.words)), isSign)
		return errors.New("use " + words.List(spelt, "or"))
	}
	*f.to = value
	f.given = word
	return nil
}

// readOptions checks the flags. Its errors are wrong usage.
func (r *readFlags) readOptions() (netpadfmt.ReadOptions, error) {
	if name := r.options.Format; name != "" && !hasFormat(netpadfmt.Formats(), name) {
		known := formatNames(netpadfmt.Formats(), ", ")
		return r.options, usagef("--from %s: no such format; use one of %s", name, known)
	}
	if r.options.KeepDirections && !r.options.Simplify {
		return r.options, usagef("--keep-directions applies only with --simplify")
	}
	return r.options, nil
}

// read reads the graph at path, or on standard input for "-". The caller shows the warnings.
func (r *readFlags) read(cmd *cobra.Command, path string) (*netpadfmt.File, netpadfmt.Details, error) {
	options, err := r.readOptions()
	if err != nil {
		return nil, netpadfmt.Details{}, err
	}
	if path == "-" {
		return netpadfmt.Read(cmd.InOrStdin(), "standard input", options)
	}
	return netpadfmt.ReadFile(path, options)
}

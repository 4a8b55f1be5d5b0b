package netpadfmt

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"sync/atomic"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
	"github.com/netpad-go/netpad/netpadfmt/internal/table"
	"github.com/netpad-go/netpad/netpadfmt/internal/unpack"
)

// ReadFile reads the graph file at path.
func ReadFile(path string, options ReadOptions) (*File, Details, error) {
	file, err := openFile(path)
	if err != nil {
		return nil, Details{}, err
	}
	defer file.Close()
	return Read(file, path, options)
}

func openFile(path string) (*os.File, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, &ParseError{File: path, Cause: "this is a folder", Remedy: "name a graph file inside it"}
	}
	file, err := os.Open(path)
	if fault, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("cannot read %s: %w", path, fault.Err)
	}
	return file, err
}

// Read reads a graph file from r. name is for messages, and its extension hints at the format.
// A fault in the file is a *ParseError; Details then still names the format, if it could be told.
func Read(r io.Reader, name string, options ReadOptions) (*File, Details, error) {
	place := options.OptionsPlace
	if place == "" {
		return read(r, name, options)
	}
	options.OptionsPlace = placeMark
	f, details, err := read(r, name, options)
	namePlace := func(message *string) {
		details.NamesOptions = details.NamesOptions || strings.Contains(*message, placeMark)
		*message = strings.ReplaceAll(*message, placeMark, place)
	}
	for i := range details.Warnings {
		namePlace(&details.Warnings[i])
	}
	if fault, ok := errors.AsType[*ParseError](err); ok {
		namePlace(&fault.Cause)
		namePlace(&fault.Remedy)
	}
	return f, details, err
}

// placeMark stands for the OptionsPlace during a read. Unlike its name, no path or quoted text can hold it.
const placeMark = "\x00options\x00"

func read(r io.Reader, name string, options ReadOptions) (*File, Details, error) {
	in, format, err := open(r, name, options)
	if err != nil {
		return nil, Details{}, located(name, err)
	}
	details := Details{Format: format.name, Table: format.is(tabular)}
	f, err := readAs(format, in)
	err = cmp.Or(in.Err(), err)
	if err != nil {
		return nil, details, located(name, err)
	}
	if options.VertexTable != "" {
		f.Graph, err = withVertexTable(in, f.Graph, options)
		if err != nil {
			return nil, details, err
		}
	} else if format.name == "tntp" {
		in.Warn("the positions are in the node file, which can be added with %s", in.Option("--vertex-table"))
	}
	f.Graph, details.Spellings = settleSpellings(in, f.Graph, format, options.MergeIDs)
	restoreWeightName(&f.Graph.Edges, options.Weight, in.WeightHeading)
	if options.Directed != Auto {
		overruleDirections(in, f.Graph, options.Directed == Yes)
	}
	details.Graphs = in.Graphs
	details.Doubled = doubled(f.Graph)
	switch {
	case options.Simplify:
		f.Graph = simplify(in, f.Graph, options)
		details.Doubled = false
	case details.Doubled && format.is(own) && f.Graph.NumEdges() < 100:
		details.Doubled = false // somebody drew it that way
	case details.Doubled && in.Place == "":
		in.Warn("every edge is listed in both directions, so as written none is a cut edge; " +
			"use --simplify to merge each pair")
	}
	details.Warnings = in.List
	return f, details, nil
}

func open(r io.Reader, name string, options ReadOptions) (in *codec.Input, f *format, err error) {
	if err := options.check(); err != nil {
		return nil, nil, err
	}
	if options.Format != "" {
		f, err = formatNamed(options.Format)
		if err != nil {
			return nil, nil, err
		}
	} else if named := formatByExtension(name); named != nil && named.is(binary) {
		f = named
	}
	settings := unpack.Settings{Encoding: options.Encoding, Progress: codec.WatchingMemory(options.Progress)}
	settings.Binary = f != nil && f.is(binary)
	settings.Raw = settings.Binary && !strings.HasSuffix(strings.ToLower(name), ".gz")
	in, err = unpack.Open(r, settings, options.forCodec())
	if err != nil || f != nil {
		return in, f, err
	}
	f, err = detect(in, name, options)
	return in, f, cmp.Or(in.Err(), err)
}

func readAs(format *format, in *codec.Input) (f *File, err error) {
	if format.is(own) {
		f, err = readNative(in)
	} else {
		f = &File{}
		f.Graph, err = format.read(in)
		f.Title = in.Title
		f.Drawing = in.Drawing
		f.Layout = Layout{Name: in.Layout, Params: in.LayoutParams}
		f.keepAttributes(in.Attributes)
	}
	switch {
	case err != nil:
		return nil, err
	case in.Graph > in.Graphs:
		return nil, codec.ErrorAt(0, fmt.Sprintf("give --graph a number from 1 to %d", in.Graphs),
			"there is no graph %d, as the file holds %s", in.Graph, words.Count(in.Graphs, "graph"))
	case in.Graph == 0 && in.Graphs > 1 && in.Place == "":
		in.Warn("the file holds %s, and the first was read; pick another with --graph", words.Count(in.Graphs, "graph"))
	}
	if !format.is(own) {
		look.Adopt(f.Graph)
		for _, warning := range drawn.Unstack(f.Graph) {
			in.Warn("%s", warning)
		}
		x, y := f.Graph.Vertices.Column(drawn.X.Name), f.Graph.Vertices.Column(drawn.Y.Name)
		if x != nil && y != nil && x.Kind() != y.Kind() {
			in.Warn("the columns x and y hold more than numbers, so they are not used as positions")
		}
	}
	return f, nil
}

// overruleDirections makes every edge an arc, or none.
func overruleDirections(in *codec.Input, g *graph.Graph, directed bool) {
	g.Directed = directed
	if own := g.Edges.Column(graph.DirectedColumn); directed && own != nil && g.NumArcs() < g.NumEdges() {
		name := codec.FreeName(&g.Edges, own.Name())
		codec.Rename(&g.Edges, own, name)
		in.Warn("every edge was read as directed, and the column %q keeps what the file says of each", name)
	}
}

// restoreWeightName undoes the renaming of Cost or Weight to weight, for a user who asks for it as the file spells it.
func restoreWeightName(edges *graph.Table, wanted, heading string) {
	weight := edges.Column(drawn.Weight.Name)
	if weight != nil && edges.Column(wanted) == nil && strings.EqualFold(wanted, cmp.Or(heading, drawn.Weight.Name)) {
		look.Rename(edges, weight, wanted)
	}
}

func withVertexTable(in *codec.Input, g *graph.Graph, options ReadOptions) (*graph.Graph, error) {
	format := "vertex-csv"
	if named := formatByExtension(options.VertexTable); named != nil && named.name == "tntp" {
		format = "tntp-nodes"
	}
	vertices, details, err := ReadFile(options.VertexTable, ReadOptions{
		Format:       format,
		Encoding:     options.Encoding,
		Decimal:      options.Decimal,
		OptionsPlace: options.OptionsPlace,
	})
	if err != nil {
		return nil, err
	}
	for _, warning := range details.Warnings {
		in.Warn("%s: %s", options.VertexTable, warning)
	}
	return table.Join(in, g, vertices.Graph), nil
}

// located adds the file's name to a reader's error.
func located(name string, err error) error {
	if fault, ok := errors.AsType[*codec.Error](err); ok {
		return &ParseError{File: name, Line: fault.Line, Cause: fault.Cause, Remedy: fault.Remedy}
	}
	return err
}

// doubled reports whether, self-loops aside, there are edges and each has a twin that runs the other way.
// It compares sums of 64-bit hashes, which needs no memory and errs about once in 2⁶⁴ graphs.
func doubled(g *graph.Graph) bool {
	source, target := g.Ends()
	var forward, difference atomic.Uint64
	cores.Chunks(len(source), 1<<16, func(lo, hi int) {
		var signs, sum uint64
		for e, u := range source[lo:hi] {
			v := target[lo+e]
			sign := int64(u-v)>>63 - int64(v-u)>>63 // computed, since a branch would be unpredictable
			signs |= uint64(sign)
			sum += codec.Mix(uint64(min(u, v))<<32|uint64(max(u, v))) * uint64(sign)
		}
		forward.Or(signs)
		difference.Add(sum)
	})
	return forward.Load() != 0 && difference.Load() == 0
}

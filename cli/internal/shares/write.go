package shares

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/atomicfile"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Output is a file that all ranks fill. They write into the draft, which then replaces the file at Path.
type Output struct{ Path, Format, Draft string }

// Answer is this rank's part of a column: labels for its vertices, which are written from 1, or marks for its edges.
type Answer struct {
	Of     netpadfmt.Part
	Column string
	Labels []int32
	Marks  []bool
}

// Obstacle says why the ranks cannot write an answer without one of them holding the graph, or is empty if they can.
func (in *Input) Obstacle(out Output, of netpadfmt.Part) string {
	info, err := os.Stat(out.Path)
	regular := out.Path != "-" && (err != nil || info.Mode().IsRegular())
	compressed := strings.HasSuffix(strings.ToLower(out.Path), ".gz")
	seekable := cluster.Gather(in.world, regular && !compressed)[0]
	plainEdges := !in.all.extras && !in.head.oddWeights
	const only = "the ranks write in shares only to an uncompressed "
	switch {
	case seekable && plainEdges && out.Format == "netpad":
		return ""
	case of == netpadfmt.Vertices && (!seekable || out.Format != "vertex-csv"):
		return only + ".vertices.csv file or, for ids and weights, a .netpad file"
	case of == netpadfmt.Edges && (!seekable || !plainEdges || out.Format != "csv"):
		return only + ".csv or .netpad file, and only ids and weights"
	}
	return ""
}

// section is a table of the output. The first rank writes the heading, and then each its rows in turn.
type section struct {
	heading []byte
	rows    func(*bufio.Writer) error
}

// Write writes this rank's rows of the format's tables. frame holds all but the tables.
func (in *Input) Write(out Output, frame *netpadfmt.File, a Answer) error {
	var sections []section
	switch out.Format {
	case "netpad":
		top, middle := in.headings(frame, a)
		sections = []section{{top, in.vertexRows("  ", a)}, {middle, in.edgeRows(rowForm{indent: "  "}, a)}}
	case "csv":
		sections = []section{in.edgeTable(a)}
	default:
		sections = []section{{[]byte("id," + a.Column + "\n"), in.vertexRows("", a)}}
	}
	w := in.world
	drafted := false
	fill := func(io.Writer) error {
		drafted = true
		if err := w.Agree(nil); err != nil {
			return err
		}
		return w.Agree(in.writeSections(out.Draft, sections))
	}
	if w.Rank > 0 {
		return fill(nil)
	}
	err := atomicfile.WriteVia(out.Path, out.Draft, fill)
	if !drafted {
		return w.Agree(err)
	}
	return err
}

// headings returns what stands above each table, by cutting up a file that has no rows.
func (in *Input) headings(frame *netpadfmt.File, a Answer) (top, middle []byte) {
	g := &graph.Graph{Directed: in.Directed}
	if in.all.weights {
		g.Edges.Put(graph.NewColumn(in.weight, in.weightKind(), 0))
	}
	if a.Of == netpadfmt.Vertices {
		g.Vertices.Put(graph.IntColumn(a.Column, nil))
	} else {
		g.Edges.Put(graph.BoolColumn(a.Column, nil))
	}
	var text bytes.Buffer
	_, _ = netpadfmt.Write(&text, frame.WithGraph(g), "netpad") // a bytes.Buffer cannot fail
	cut := bytes.LastIndex(text.Bytes(), []byte("\nedges:")) + 1
	return text.Bytes()[:cut], text.Bytes()[cut:]
}

func (in *Input) vertexRows(indent string, a Answer) func(*bufio.Writer) error {
	return func(out *bufio.Writer) error {
		for v, id := range in.ids {
			row := strconv.AppendInt(append(out.AvailableBuffer(), indent...), id, 10)
			if a.Of == netpadfmt.Vertices {
				row = strconv.AppendInt(append(row, ','), int64(a.Labels[v])+1, 10)
			}
			_, _ = out.Write(append(row, '\n')) // Flush reports any failure
		}
		return nil
	}
}

// rowForm is how a format writes an edge.
type rowForm struct {
	indent, afterEnds string
	pointed           bool // every Float has a decimal point, since no heading gives its kind
}

// edgeTable is the one section of a CSV file. Its heading is that of a table with one full row.
func (in *Input) edgeTable(a Answer) section {
	g := graph.New(1, []int32{0}, []int32{0})
	g.Directed = in.Directed
	switch {
	case in.all.fractions:
		g.Edges.Put(graph.FloatColumn(in.weight, []float64{1}))
	case in.all.weights:
		g.Edges.Put(graph.IntColumn(in.weight, []int64{1}))
	}
	g.Edges.Put(graph.BoolColumn(a.Column, []bool{true}))
	var text bytes.Buffer
	_, _ = netpadfmt.Write(&text, &netpadfmt.File{Graph: g}, "csv") // a bytes.Buffer cannot fail
	heading, _ := text.ReadBytes('\n')
	form := rowForm{pointed: true}
	if in.Directed {
		form.afterEnds = ",Directed"
	}
	return section{heading, in.edgeRows(form, a)}
}

// edgeRows reads the edges again, since no rank has kept their ids.
func (in *Input) edgeRows(form rowForm, a Answer) func(*bufio.Writer) error {
	return func(out *bufio.Writer) error {
		return in.eachEdge(func(e int, r *rows) {
			row := strconv.AppendInt(append(out.AvailableBuffer(), form.indent...), r.u, 10)
			row = strconv.AppendInt(append(row, ','), r.v, 10)
			row = append(row, form.afterEnds...)
			if in.all.weights {
				row = form.appendWeight(append(row, ','), in.weightOf(r))
			}
			if a.Of == netpadfmt.Edges {
				row = strconv.AppendBool(append(row, ','), a.Marks[e])
			}
			_, _ = out.Write(append(row, '\n'))
		})
	}
}

func (f rowForm) appendWeight(row []byte, weight graph.Value) []byte {
	start := len(row)
	row = weight.Append(row)
	if f.pointed && weight.Kind() == graph.Float && !bytes.ContainsRune(row[start:], '.') {
		digits, _, _ := bytes.Cut(row[start:], []byte{'e'})
		row = slices.Insert(row, start+len(digits), '.', '0')
	}
	return row
}

// writeSections makes each section twice: once to learn where every rank's part starts, and once to write it.
func (in *Input) writeSections(draft string, sections []section) error {
	w := in.world
	file, err := os.OpenFile(draft, os.O_WRONLY, 0)
	if err != nil {
		cause := errors.Unwrap(err)
		err = fmt.Errorf("rank %d cannot reach its folder (%w); choose one that all hosts share", w.Rank, cause)
	}
	start := 0
	for _, s := range sections {
		var size byteCount
		err = cmp.Or(err, s.write(&size, w.Rank))
		total, before := w.Sum(int(size))
		if err == nil {
			err = s.write(io.NewOffsetWriter(file, int64(start+before)), w.Rank)
		}
		start += total
	}
	syncErr := file.Sync()
	closeErr := file.Close()
	err = cmp.Or(err, syncErr, closeErr)
	if fault, ok := errors.AsType[*os.PathError](err); ok {
		return fault.Err // the draft's name would only puzzle the user
	}
	return err
}

func (s section) write(to io.Writer, rank int) error {
	out := bufio.NewWriterSize(to, 256<<10)
	if rank == 0 {
		_, _ = out.Write(s.heading)
	}
	err := s.rows(out)
	flushErr := out.Flush()
	return cmp.Or(err, flushErr)
}

type byteCount int

func (c *byteCount) Write(p []byte) (int, error) {
	*c += byteCount(len(p))
	return len(p), nil
}

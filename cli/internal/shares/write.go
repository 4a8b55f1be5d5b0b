package shares

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/apps/cluster"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/atomicfile"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Output is a file that all ranks fill. They write into the draft, which then replaces the file at Path.
type Output struct{ Path, Format, Draft string }

// CanWrite reports whether the ranks can write the output without any of them holding the graph.
func (in *Input) CanWrite(out Output) bool {
	info, err := os.Stat(out.Path)
	regular := out.Path != "-" && (err != nil || info.Mode().IsRegular())
	compressed := strings.HasSuffix(strings.ToLower(out.Path), ".gz")
	seekable := cluster.Gather(in.world, regular && !compressed)[0]
	return seekable && (out.Format == "vertex-csv" || out.Format == "netpad" && !in.all.extras)
}

// section is a table of the output. The first rank writes the heading, and then each its rows in turn.
type section struct {
	heading []byte
	rows    func(*bufio.Writer) error
}

// Write writes this rank's labels and, in netpad's own format, its edges. frame holds all but the tables.
func (in *Input) Write(out Output, frame *netpadfmt.File, labels []int32) error {
	sections := []section{{[]byte("id,component\n"), in.vertexRows("", labels)}}
	if out.Format == "netpad" {
		top, middle := in.headings(frame)
		sections = []section{{top, in.vertexRows("  ", labels)}, {middle, in.edgeRows}}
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
func (in *Input) headings(frame *netpadfmt.File) (top, middle []byte) {
	g := &graph.Graph{Directed: in.Directed}
	g.Vertices.Put(graph.IntColumn("component", nil))
	switch {
	case in.all.fractions:
		g.Edges.Put(graph.FloatColumn("weight", nil))
	case in.all.weights:
		g.Edges.Put(graph.IntColumn("weight", nil))
	}
	var text bytes.Buffer
	_, _ = netpadfmt.Write(&text, frame.WithGraph(g), "netpad") // a bytes.Buffer cannot fail
	cut := bytes.LastIndex(text.Bytes(), []byte("\nedges:")) + 1
	return text.Bytes()[:cut], text.Bytes()[cut:]
}

func appendPair(row []byte, a, b int64) []byte {
	row = strconv.AppendInt(row, a, 10)
	row = append(row, ',')
	return strconv.AppendInt(row, b, 10)
}

func (in *Input) vertexRows(indent string, labels []int32) func(*bufio.Writer) error {
	return func(out *bufio.Writer) error {
		for v, least := range labels {
			row := appendPair(append(out.AvailableBuffer(), indent...), in.ids[v], int64(least)+1)
			_, _ = out.Write(append(row, '\n')) // Flush reports any failure
		}
		return nil
	}
}

// edgeRows reads the edges again, since no rank has kept their ids or weights.
func (in *Input) edgeRows(out *bufio.Writer) error {
	r := in.rows()
	for range in.mine.edges {
		if r.next() != nil {
			return in.changed()
		}
		row := appendPair(append(out.AvailableBuffer(), "  "...), r.u, r.v)
		if in.all.weights {
			weight, _, _ := r.weight()
			if in.all.fractions && !weight.Missing() {
				weight = graph.FloatValue(weight.Float())
			}
			row = weight.Append(append(row, ','))
		}
		_, _ = out.Write(append(row, '\n'))
	}
	return nil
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

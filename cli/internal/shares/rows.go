package shares

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/edgetext"
)

const binaryEdgeSize = 8

// What stops a run of rows, besides io.EOF and a failure to read.
var (
	errNoEdge   = errors.New("is not an edge")
	errNotPlain = errors.New("holds more than plain numbers")
)

// rows reads the edges that start in a range of a file's bytes.
type rows struct {
	source *bufio.Reader
	binary bool
	left   int64

	lines int    // read so far
	line  []byte // the latest
	u, v  int64
	rest  []byte // of the line, after the ids
}

func newRows(file io.ReaderAt, from, to int64, binary bool) *rows {
	// A line belongs to the range in which it starts, so the search for the first begins a byte early.
	midFile := from > 0 && !binary
	if midFile {
		from--
	}
	toEnd := io.NewSectionReader(file, from, math.MaxInt64-from)
	r := &rows{source: bufio.NewReaderSize(toEnd, 64<<10), binary: binary, left: to - from}
	for midFile {
		skipped, err := r.source.ReadSlice('\n')
		r.left -= int64(len(skipped))
		midFile = errors.Is(err, bufio.ErrBufferFull)
	}
	return r
}

// next moves to the next edge.
func (r *rows) next() error {
	if r.binary {
		return r.nextBinary()
	}
	for r.left > 0 {
		line, err := r.source.ReadSlice('\n')
		r.lines++
		r.line = line
		r.left -= int64(len(line))
		if errors.Is(err, bufio.ErrBufferFull) {
			return errNotPlain
		}
		if err != nil && (len(line) == 0 || !errors.Is(err, io.EOF)) {
			return err
		}
		line = skipSpace(line)
		if len(line) > 0 && !startsComment(line[0]) {
			return r.parse(line)
		}
	}
	return io.EOF
}

// startsComment rules a digit out first, since nearly every line starts with one.
func startsComment(c byte) bool {
	return c-'0' > 9 && strings.IndexByte(edgetext.CommentMarks, c) >= 0
}

func (r *rows) nextBinary() error {
	if r.left <= 0 {
		return io.EOF
	}
	edge, err := r.source.Peek(binaryEdgeSize)
	if err != nil {
		return io.ErrUnexpectedEOF
	}
	r.u = int64(binary.LittleEndian.Uint32(edge))
	r.v = int64(binary.LittleEndian.Uint32(edge[4:]))
	r.left -= binaryEdgeSize
	_, err = r.source.Discard(binaryEdgeSize)
	return err
}

func (r *rows) parse(line []byte) error {
	var plain bool
	r.u, r.rest, plain = cutID(line)
	if plain {
		r.v, r.rest, plain = cutID(r.rest)
	}
	switch {
	case plain:
		return nil
	case len(bytes.Fields(line)) == 1:
		return errNoEdge
	}
	return errNotPlain
}

// cutID takes a numeric id, and the space that must follow it unless the text ends.
func cutID(text []byte) (id int64, rest []byte, plain bool) {
	id, end := edgetext.LeadingID(text, 0)
	if end < 0 {
		return 0, nil, false
	}
	rest = skipSpace(text[end:])
	spaced := len(rest) < len(text)-end || len(rest) == 0
	return id, rest, spaced
}

func skipSpace(text []byte) []byte {
	for len(text) > 0 && (text[0] == ' ' || text[0] == '\n' || text[0] == '\t' || text[0] == '\r') {
		text = text[1:]
	}
	return text
}

// weight returns the edge's weight, which may be missing, and whether the line holds further values.
func (r *rows) weight() (weight graph.Value, more bool, err error) {
	if len(r.rest) == 0 || r.rest[0] == '#' || r.rest[0] == '{' {
		return weight, len(r.rest) > 0 && r.rest[0] == '{', nil
	}
	if n, rest, plain := cutID(r.rest); plain {
		return graph.IntValue(n), len(rest) > 0, nil
	}
	end := bytes.IndexAny(r.rest, " \t\r\n")
	if end < 0 {
		end = len(r.rest)
	}
	field := r.rest[:end]
	weight, ok := edgetext.Number(field)
	if !ok || bytes.ContainsAny(field, "nN") { // NaN and Inf are left to the ordinary reader
		return graph.Value{}, false, errNotPlain
	}
	return weight, len(skipSpace(r.rest[end:])) > 0, nil
}

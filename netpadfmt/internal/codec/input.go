package codec

import (
	"bytes"
	"errors"
	"io"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/words"
)

// Input is a file being read, as UTF-8 text. What its methods return is valid until the next call.
// A failure to read looks like the end of the file, and Err then tells the two apart.
type Input struct {
	Options
	Warnings

	// Line is the number of the line on which the text last returned began.
	Line int

	// Size estimates the length of the whole text in bytes, or is 0.
	Size int64

	// Title and Graphs are set by readers whose format has a title or holds many graphs.
	Title  string
	Graphs int

	// Layout and LayoutParams are set by readers whose format says how to place vertices that have no position.
	Layout       string
	LayoutParams map[string]string

	// Attributes holds what KeepAttribute was given.
	Attributes []GraphAttribute

	// Drawing is set by readers whose format has groups or notes.
	Drawing drawn.Drawing

	// WeightHeading is the heading of the table column that became "weight".
	WeightHeading string

	source     io.Reader
	buffer     []byte
	start, end int // the unread part of buffer
	linesRead  int
	err        error

	endsMidLine bool
}

// NewInput returns an Input that reads source, which holds about size bytes.
func NewInput(source io.Reader, size int64, options Options) *Input {
	const smallest, largest = 4 << 10, 1 << 20
	buffer := make([]byte, min(max(size+1, smallest), largest))
	return &Input{Options: options, Size: size, Graphs: 1, source: source, buffer: buffer}
}

// Err returns the failure, if any, that ended the input early.
func (in *Input) Err() error {
	if errors.Is(in.err, io.EOF) {
		return nil
	}
	return in.err
}

// Errorf returns an Error at the current line.
func (in *Input) Errorf(remedy, cause string, args ...any) error {
	return ErrorAt(max(in.Line, 1), remedy, cause, args...)
}

// fill reads more, and reports whether there was any.
func (in *Input) fill() bool {
	if in.err != nil {
		return false
	}
	unread := in.buffer[in.start:in.end]
	if len(unread) >= MaxLine {
		in.err = ErrorAt(in.linesRead+1, "check that this is a graph file, and break the line up",
			"the line is longer than the limit of %d MB", MaxLine>>20)
		return false
	}
	if len(unread) == len(in.buffer) {
		in.buffer = make([]byte, 2*len(in.buffer))
	}
	in.start = 0
	in.end = copy(in.buffer, unread)
	for in.end < len(in.buffer) && in.err == nil {
		var n int
		n, in.err = in.source.Read(in.buffer[in.end:])
		in.end += n
	}
	return in.end > len(unread)
}

// Peek returns at least the next n bytes, or all that are left, without consuming them.
func (in *Input) Peek(n int) []byte {
	for in.end-in.start < n && in.fill() {
	}
	return in.buffer[in.start:in.end]
}

// Skip consumes n of the bytes that Peek returned, which hold the given number of line ends.
func (in *Input) Skip(n, lines int) {
	in.start += n
	in.linesRead += lines
}

// find returns the unread text before the next end byte, or all of it.
func (in *Input) find(end byte) (text []byte, found bool) {
	for searched := 0; ; {
		if i := bytes.IndexByte(in.buffer[in.start+searched:in.end], end); i >= 0 {
			return in.buffer[in.start : in.start+searched+i], true
		}
		searched = in.end - in.start
		if !in.fill() {
			return in.buffer[in.start:in.end], false
		}
	}
}

// Until returns the text before the next end byte and consumes both. Without one it returns the rest.
func (in *Input) Until(end byte) (text []byte, found bool) {
	text, found = in.find(end)
	in.Line = in.linesRead + 1
	in.Skip(len(text), bytes.Count(text, []byte{'\n'}))
	if found {
		in.start++
	}
	return text, found
}

// PeekLine returns the next line, without its ending, and leaves it unread.
func (in *Input) PeekLine() (line []byte, ok bool) {
	line, found := in.find('\n')
	return trimCR(line), found || len(line) > 0
}

// Next returns the next line without its ending.
func (in *Input) Next() (line []byte, ok bool) {
	line, ok = in.NextRaw()
	return trimCR(line), ok
}

// NextRaw is Next, but leaves a carriage return at the end of the line.
func (in *Input) NextRaw() (line []byte, ok bool) {
	line, found := in.find('\n')
	if !found && len(line) == 0 {
		return nil, false
	}
	in.Skip(len(line), 1)
	in.endsMidLine = !found
	if found {
		in.start++
	}
	in.Line = in.linesRead
	return line, true
}

// NextContent returns the next line, trimmed, that is not blank and starts with none of the comment marks.
func (in *Input) NextContent(marks string) (line []byte, ok bool) {
	for {
		line, ok = in.Next()
		line = bytes.TrimSpace(line)
		if !ok || len(line) > 0 && !IsComment(line, marks) {
			return line, ok
		}
	}
}

// IsComment reports whether a trimmed line starts with one of the marks.
func IsComment(line []byte, marks string) bool {
	for i := range len(marks) {
		if len(line) > 0 && line[0] == marks[i] {
			return true
		}
	}
	return false
}

// Read lets a library's decoder take over. Lines are no longer counted.
func (in *Input) Read(p []byte) (int, error) {
	n := copy(p, in.Peek(1))
	in.start += n
	if n == 0 && len(p) > 0 {
		return 0, in.err
	}
	return n, nil
}

// Rest consumes and returns all that is left. Lines are no longer counted.
func (in *Input) Rest() ([]byte, error) {
	text := bytes.NewBuffer(make([]byte, 0, in.Size+bytes.MinRead))
	_, err := text.ReadFrom(in)
	return text.Bytes(), err
}

func trimCR(line []byte) []byte {
	if n := len(line); n > 0 && line[n-1] == '\r' {
		return line[:n-1]
	}
	return line
}

// NextGraph counts one more graph in the file, and reports whether it is the one to read.
func (in *Input) NextGraph() bool {
	in.Graphs++
	return in.Graphs == max(in.Graph, 1)
}

// PeekMore returns more than Peek last did, or nil if there is no more.
func (in *Input) PeekMore() []byte {
	if !in.fill() {
		return nil
	}
	return in.buffer[in.start:in.end]
}

// Consume consumes n of the bytes that Peek returned.
func (in *Input) Consume(n int) {
	in.Line = in.linesRead + 1
	in.Skip(n, bytes.Count(in.buffer[in.start:in.start+n], []byte{'\n'}))
}

// EndsMidLine reports whether the latest line ran into the end of the file.
func (in *Input) EndsMidLine() bool { return in.endsMidLine }

// CheckEdges compares a header's count of edges with the body's, once all is read. Too few in a file
// that stops in mid-line mean that it is cut short; any other difference gets a warning.
func (in *Input) CheckEdges(declared int64, found int) error {
	if int64(found) < declared && in.endsMidLine {
		return in.Errorf(Truncated,
			"the file stops in mid-line after %s of its %s", words.Number(found), words.Count(declared, "edge"))
	}
	in.CheckCount("edge", int(declared), found)
	return nil
}

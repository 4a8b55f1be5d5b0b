package native

import (
	"bytes"
	"errors"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/csvtext"
)

var literalKey = codec.Pattern(`^["']?(vertices|edges)["']? *: +\|[-+]?([1-9]?)[-+]?[ \t]*(#.*)?$`)

// Reader takes the tables out of a .netpad file.
type Reader struct {
	// Rest is the file without the tables that Split has read.
	Rest []byte

	in      *codec.Input
	builder *codec.Builder
	lines   []int // the line in the file of each line of Rest
	seen    map[string]bool
}

// NewReader returns a Reader of in.
func NewReader(in *codec.Input) *Reader {
	r := &Reader{in: in, builder: codec.NewBuilder(in), seen: map[string]bool{}}
	r.builder.ExpectDeclarations()
	r.builder.ExactIDs = true
	return r
}

// Split reads the whole input: the tables that are literal blocks into the graph, all else into Rest.
func (r *Reader) Split() error {
	for {
		line, ok := r.in.Next()
		if !ok {
			return nil
		}
		key := literalKey().FindSubmatch(line)
		if key == nil {
			r.Rest = append(append(r.Rest, line...), '\n')
			r.lines = append(r.lines, r.in.Line)
			continue
		}
		block := literalBlock{in: r.in}
		if len(key[2]) > 0 {
			block.indent = int(key[2][0] - '0')
		}
		if err := r.readTable(string(key[1]), &block, block.nextLine); err != nil {
			return err
		}
	}
}

// FileLine returns the line in the file that is the given line of Rest.
func (r *Reader) FileLine(line int) int {
	if len(r.lines) == 0 {
		return 1
	}
	return r.lines[min(max(line, 1), len(r.lines))-1]
}

// ReadText reads a table that was not a literal block, and whose key is on the given line of the file.
func (r *Reader) ReadText(name, text string, line int) error {
	rows := codec.NewInput(strings.NewReader(text), int64(len(text)), codec.Options{})
	r.in.Line = line
	err := r.readTable(name, nil, rows.NextRaw)
	if fault, ok := errors.AsType[*codec.Error](err); ok && rows.Line > 0 {
		return codec.ErrorAt(line, fault.Remedy, "on line %d of the %s: %s", rows.Line, name, fault.Cause)
	}
	return err
}

func (r *Reader) readTable(name string, block *literalBlock, nextLine func() ([]byte, bool)) error {
	in := r.in
	if r.seen[name] {
		return in.Errorf("join the two tables", "the key %q appears twice", name)
	}
	r.seen[name] = true
	t := table{
		in: in, builder: r.builder, name: name, block: block,
		scanner: csvtext.Scanner{NextLine: nextLine, Delimiter: ','},
	}
	if err := t.read(); err != nil {
		return err
	}
	if t.keys == nil && name == "edges" {
		return in.Errorf("start the table with the line source,target", "the edges have no header")
	}
	r.seen[name] = t.keys != nil
	return nil
}

// Graph returns the graph that the tables describe.
func (r *Reader) Graph() (*graph.Graph, error) {
	if !r.seen["edges"] {
		return nil, r.in.Errorf("add an edges table with the columns source and target, "+
			"or copy the file again if it is cut short",
			"the file has no edges key")
	}
	if r.seen["vertices"] {
		if err := r.builder.Undeclared(); err != nil {
			return nil, err
		}
	}
	r.checkCount()
	g, err := r.builder.Graph()
	if err == nil {
		r.restoreNames(g)
	}
	return g, err
}

// literalBlock yields the lines of a YAML literal block without their indentation.
type literalBlock struct {
	in     *codec.Input
	indent int // 0 until the first line sets it
}

func (b *literalBlock) nextLine() ([]byte, bool) {
	line, ok := b.in.PeekLine()
	spaces := len(line) - len(bytes.TrimLeft(line, " "))
	blank := spaces == len(line)
	if b.indent == 0 && !blank {
		b.indent = max(spaces, 1)
	}
	if !ok || spaces < b.indent && !blank {
		return nil, false
	}
	b.in.Next()
	if b.indent == 0 {
		return nil, true
	}
	return line[min(b.indent, len(line)):], true
}

var signature = codec.Pattern(`(?m)^(\{\s*)?["']?netpad["']? *: +\S|^edges: +(\||["']source,)`)

// Sniff reports whether a file starts like a .netpad file, whose keys may come in any order.
func Sniff(head []byte) bool { return signature().Match(head) }

package codec

import (
	"io"
	"strconv"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
)

// Output is a file being written. Writers append to Buffer and call Line; Flush reports any failure.
type Output struct {
	Warnings
	Buffer []byte

	// Drawing is what is still to be written of it. A writer clears each part that it holds,
	// and the rest is reported as lost.
	Drawing drawn.Drawing

	title string
	sink  io.Writer
	err   error
}

// NewOutput returns an Output that writes to sink.
func NewOutput(sink io.Writer, title string) *Output { return &Output{sink: sink, title: title} }

// TakeTitle returns the graph's title once. A title that no writer takes is reported as lost.
func (o *Output) TakeTitle() string {
	title := o.title
	o.title = ""
	return title
}

// Text appends each string.
func (o *Output) Text(texts ...string) *Output {
	for _, text := range texts {
		o.Buffer = append(o.Buffer, text...)
	}
	return o
}

// Int appends a number.
func (o *Output) Int(n int) *Output {
	o.Buffer = strconv.AppendInt(o.Buffer, int64(n), 10)
	return o
}

// Value appends a cell as it is.
func (o *Output) Value(v graph.Value) *Output {
	o.Buffer = v.Append(o.Buffer)
	return o
}

// Line appends each string and ends the line.
func (o *Output) Line(texts ...string) {
	o.Text(texts...)
	o.Buffer = append(o.Buffer, '\n')
	o.Spill()
}

// Spill writes the buffer out if it is full.
func (o *Output) Spill() {
	if len(o.Buffer) >= 64<<10 {
		_ = o.Flush() // the last Flush reports it
	}
}

// Flush writes the buffer out and returns the first failure so far.
func (o *Output) Flush() error {
	if o.err == nil && len(o.Buffer) > 0 {
		_, o.err = o.sink.Write(o.Buffer)
	}
	o.Buffer = o.Buffer[:0]
	return o.err
}

package trace

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt"
)

// Limits that keep a reader's memory bounded, whatever wrote the trace.
const (
	maxSteps     = 200_000
	maxLineBytes = 1 << 30
	maxPEs       = 1 << 24
)

const seeFormat = "correct the program that wrote it; docs/traces.md gives the format"

// ReadFile reads the trace at path.
func ReadFile(path string) (*Recording, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return Read(file, path)
}

// Read reads and checks a whole trace. What is wrong with one is a [*netpadfmt.ParseError] that uses name.
func Read(in io.Reader, name string) (*Recording, error) {
	buffered := bufio.NewReader(in)
	start, _ := buffered.Peek(64)
	if key := bytes.TrimLeft(start, "{ \t\r\n"); !bytes.HasPrefix(key, []byte(`"netpad_trace"`)) {
		return nil, notATrace(name)
	}
	spool, err := newSpool()
	if err != nil {
		return nil, err
	}
	r := reader{Recording: &Recording{spool: spool}, name: name, lines: bufio.NewScanner(buffered)}
	r.lines.Buffer(nil, maxLineBytes)
	if err := cmp.Or(r.readAll(), spool.err); err != nil {
		_ = spool.close()
		return nil, err
	}
	return r.Recording, nil
}

func notATrace(name string) error {
	return &netpadfmt.ParseError{
		File: name, Line: 1, Cause: "this is not a netpad trace", Remedy: "record one with `netpad run --trace FILE`",
	}
}

type reader struct {
	*Recording
	name  string
	lines *bufio.Scanner
	line  int
	shown []*history
	idle  bool // the step in hand has changed nothing so far
}

func (r *reader) fail(remedy, format string, details ...any) error {
	return &netpadfmt.ParseError{File: r.name, Line: r.line, Cause: fmt.Sprintf(format, details...), Remedy: remedy}
}

// next decodes the next line that is not blank.
func next[R headerRecord | stepRecord](r *reader) (record R, err error) {
	for r.lines.Scan() {
		r.line++
		if len(bytes.TrimSpace(r.lines.Bytes())) == 0 {
			continue
		}
		err = json.Unmarshal(r.lines.Bytes(), &record)
		if err == nil {
			return record, nil
		}
		if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
			return record, r.fail(seeFormat, "%s cannot be a JSON %s", cmp.Or(wrong.Field, "a line"), wrong.Value)
		}
		if _, syntax := errors.AsType[*json.SyntaxError](err); !syntax || r.lines.Scan() {
			return record, r.fail(seeFormat, "%v", err)
		}
		break
	}
	if err := r.lines.Err(); err != nil {
		return record, fmt.Errorf("cannot read %s: %w", r.name, err)
	}
	return record, r.fail("record it again", "the trace is cut short: it has no end line")
}

func (r *reader) readAll() error {
	if err := r.readHeader(); err != nil {
		return err
	}
	for {
		record, err := next[stepRecord](r)
		if err != nil {
			return err
		}
		if record.End != nil {
			r.End = *record.End
			break
		}
		if err := r.addStep(record); err != nil {
			return err
		}
	}
	for _, h := range r.shown {
		h.Cells = nil
	}
	if len(r.Marks) == 0 {
		return r.fail(cmp.Or(r.Stopped, "mark at least one in the program"), "the trace has no steps")
	}
	if anyNegative(r.After) {
		return r.fail(seeFormat, "the end has a negative cost")
	}
	last := &r.Marks[len(r.Marks)-1]
	last.Costs = AddCosts(last.Costs, r.After)
	last.Work, last.Depth = max(last.Work, r.Work), max(last.Depth, r.Depth)
	return nil
}

func anyNegative(costs []Cost) bool {
	return slices.ContainsFunc(costs, func(c Cost) bool { return c.Seconds < 0 || c.Count < 0 })
}

func (r *reader) readHeader() error {
	h, err := next[headerRecord](r)
	switch {
	case h.Version > version:
		return r.fail("update netpad",
			"the trace is of version %d, and this netpad reads version %d", h.Version, version)
	case err != nil:
		return err
	case h.Version < 1:
		return notATrace(r.name)
	case h.PEs < 0 || h.PEs > maxPEs || h.Columns < 0 || h.Columns > h.PEs:
		return r.fail(seeFormat, "there is no machine of %d PEs in %d columns", h.PEs, h.Columns)
	}
	file, _, err := netpadfmt.Read(strings.NewReader(h.Graph), "its graph", netpadfmt.ReadOptions{Format: "netpad"})
	if err != nil {
		return fmt.Errorf("%s:%d: %w", r.name, r.line, err)
	}
	columns := cmp.Or(h.Columns, int(math.Ceil(math.Sqrt(float64(h.PEs)))))
	r.Header = Header{h.Title, file, h.PEs, columns, h.Weights, h.Source}
	return nil
}

func (r *reader) addStep(s stepRecord) error {
	switch {
	case s.Line == "":
		return r.fail(seeFormat, "the step has no line of pseudocode")
	case len(r.Marks) == maxSteps:
		return r.fail("record fewer, coarser steps", "the trace has more than %d steps", maxSteps)
	case max(len(s.Busy), len(s.Requests)) > r.PEs:
		return r.fail(seeFormat, "the step describes more PEs than the header's %d", r.PEs)
	case anyNegative(s.Costs):
		return r.fail(seeFormat, "the step has a negative cost")
	}
	r.idle = !slices.ContainsFunc(s.Show, r.isNew)
	for _, id := range s.Hide {
		r.hide(id)
	}
	for _, v := range s.Show {
		if err := r.show(v); err != nil {
			return err
		}
	}
	for _, change := range s.Set {
		if err := r.set(change); err != nil {
			return err
		}
	}
	if err := r.addDiagram(s); err != nil {
		return err
	}
	r.Marks = append(r.Marks, s.Mark)
	r.Idle = append(r.Idle, r.idle)
	r.UsedPEs = max(r.UsedPEs, len(s.Busy), len(s.Requests))
	r.activity = append(r.activity, struct{ busy, requests extent }{r.spool.put(s.Busy), r.spool.put(s.Requests)})
	return nil
}

// isNew reports whether showing v adds anything to what is shown, under whatever id.
// Blank cells add nothing, and nor does a new condition that holds nowhere, or that fades nothing.
func (r *reader) isNew(v showRecord) bool {
	view := cmp.Or(v.View, Plain)
	all := func(x int64) bool { return !slices.ContainsFunc(v.Values, func(cell int64) bool { return cell != x }) }
	namesake := func(h *history) bool { return h.Name == v.Name && h.On == cmp.Or(v.On, Vertices) }
	uniform := v.Bool && all(0) || view == Live && all(1)
	if len(v.Values) > 0 && (all(None) || uniform && !slices.ContainsFunc(r.shown, namesake)) {
		return false
	}
	return !slices.ContainsFunc(r.shown, func(h *history) bool {
		return namesake(h) && (h.View == view || view == Plain) && slices.Equal(h.Cells, v.Values)
	})
}

// addDiagram checks a step's rows, forest and flows, and stores the flows.
func (r *reader) addDiagram(s stepRecord) error {
	for _, id := range append([]string{s.Forest}, s.Rows...) {
		if err := r.checkCells(id, nil); err != nil {
			return err
		}
	}
	var flows []storedFlow
	for _, f := range s.Flows {
		if err := cmp.Or(r.checkCells(f.From, f.Sources), r.checkCells(f.To, f.Targets)); err != nil {
			return err
		}
		if f.From != "" && f.To != "" && len(f.Sources) != len(f.Targets) {
			return r.fail(seeFormat, "a flow has %d sources for %d targets", len(f.Sources), len(f.Targets))
		}
		bare := Flow{From: f.From, To: f.To, Sent: f.Sent}
		flows = append(flows, storedFlow{bare, r.spool.put(f.Sources), r.spool.put(f.Targets)})
	}
	r.flows = append(r.flows, flows)
	return nil
}

// checkCells accepts no id, or that of a variable that is shown and has the given cells.
func (r *reader) checkCells(id string, cells []int64) error {
	if id == "" {
		return nil
	}
	i := r.find(id)
	if i < 0 {
		return r.fail(seeFormat, "the step draws the variable %q, which is not shown", id)
	}
	h := r.shown[i]
	for _, cell := range cells {
		if cell < 0 || cell >= int64(len(h.Cells)) {
			return r.fail(seeFormat,
				"a flow names cell %d of %q, which has %d, numbered from 0", cell, h.Name, len(h.Cells))
		}
	}
	return nil
}

func (r *reader) find(id string) int {
	return slices.IndexFunc(r.shown, func(h *history) bool { return h.ID == id })
}

func (r *reader) hide(id string) {
	if i := r.find(id); i >= 0 {
		r.shown[i].end = len(r.Marks)
		r.shown[i].Cells = nil
		r.shown = slices.Delete(r.shown, i, i+1)
	}
}

func (r *reader) show(v showRecord) error {
	v.ID = cmp.Or(v.ID, v.Name)
	v.On = cmp.Or(v.On, Vertices)
	r.hide(v.ID)
	size, known := map[string]int{Vertices: r.File.Graph.NumVertices(), Edges: r.File.Graph.NumEdges()}[v.On]
	for _, h := range r.shown {
		if h.On == v.On {
			size = len(h.Cells)
			known = true
		}
	}
	if known && len(v.Values) != size {
		return r.fail(seeFormat, "the variable %q has %d values for %d %s", v.Name, len(v.Values), size, v.On)
	}
	variable := Variable{v.ID, v.Name, v.On, cmp.Or(v.View, Plain), v.Bool, v.Values, v.Decimals}
	h := &history{Variable: variable, first: len(r.Marks), end: maxSteps}
	h.revisions = []revision{{step: h.first, values: r.spool.put(h.Cells)}}
	r.shown = append(r.shown, h)
	r.histories = append(r.histories, h)
	return nil
}

func (r *reader) set(change changeRecord) error {
	i := r.find(change.ID)
	if i < 0 {
		return r.fail(seeFormat, "the step sets the variable %q, which is not shown", change.ID)
	}
	h, want := r.shown[i], len(change.At)
	if change.At == nil {
		want = len(h.Cells)
	}
	if len(change.Values) != want {
		return r.fail(seeFormat, "the step gives %d values for %d cells of %q", len(change.Values), want, h.Name)
	}
	if want == 0 {
		return nil
	}
	for k, cell := range change.At {
		if cell < 0 || cell >= int64(len(h.Cells)) {
			return r.fail(seeFormat,
				"the step sets cell %d of %q, which has %d, numbered from 0", cell, h.Name, len(h.Cells))
		}
		r.idle = r.idle && h.Cells[cell] == change.Values[k]
		h.Cells[cell] = change.Values[k]
	}
	if change.At == nil {
		r.idle = r.idle && slices.Equal(h.Cells, change.Values)
		h.Cells = change.Values
	}

	// Store the variable whole as soon as that is quicker to read back than its changes.
	const readOverhead = 256
	h.sinceWhole += 2*want + readOverhead
	if h.sinceWhole > len(h.Cells) {
		h.sinceWhole = 0
		change.At = nil
		change.Values = h.Cells
	}
	h.revisions = append(h.revisions, revision{len(r.Marks), r.spool.put(change.At), r.spool.put(change.Values)})
	return nil
}

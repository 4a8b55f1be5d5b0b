package trace

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt"
)

// granularity says which steps a Writer keeps.
type granularity int

const (
	everyStep granularity = iota
	lastOfRound
	lastOfPhase
	lastOfRun
)

// A Writer moves to the next granularity when the steps so far reach either limit for its present one.
var limits = [...]struct {
	bytes int64
	steps int
}{{128 << 20, 10_000}, {192 << 20, 20_000}, {256 << 20, 30_000}}

// Writer turns whole states into a trace of changes. To bound the file, it keeps fewer steps once
// they pass 128 MB or number 10,000, and only the last after 256 MB or 30,000.
type Writer struct {
	out     countingWriter
	encoder *json.Encoder
	written []Variable // the state that a reader has reached
	steps   int

	granularity granularity
	fineSteps   int   // how many were written at everyStep
	held        *Step // the latest step, while it may yet be merged into the next
}

type countingWriter struct {
	io.Writer
	bytes int64
}

func (c *countingWriter) Write(p []byte) (int, error) {
	c.bytes += int64(len(p))
	return c.Writer.Write(p)
}

// NewWriter starts a trace on out.
func NewWriter(out io.Writer, h Header) (*Writer, error) {
	var text strings.Builder
	input := h.File.WithGraph(h.File.Graph)
	input.Run = nil
	if _, err := netpadfmt.Write(&text, input, "netpad"); err != nil {
		return nil, err
	}
	w := &Writer{out: countingWriter{Writer: out}}
	w.encoder = json.NewEncoder(&w.out)
	w.encoder.SetEscapeHTML(false)
	err := w.encoder.Encode(headerRecord{version, h.Title, h.PEs, h.Columns, h.Weights, h.Source, text.String()})
	w.out.bytes = 0
	return w, err
}

// Write adds a step. It keeps nothing that s refers to.
func (w *Writer) Write(s Step) error {
	if w.granularity == everyStep {
		w.fineSteps++
		return w.write(s)
	}
	if w.held != nil && !slices.Equal(w.group(w.held.Path), w.group(s.Path)) {
		if err := w.write(*w.held); err != nil {
			return err
		}
		w.held = nil
	}
	if w.held == nil {
		w.held = &Step{Mark: Mark{Merged: -1}}
	}
	w.held.absorb(s)
	return nil
}

// group returns what the steps that are merged into one have in common.
func (w *Writer) group(path []Place) []Place {
	switch w.granularity {
	case lastOfRound:
		return path
	case lastOfPhase:
		return slices.DeleteFunc(slices.Clone(path), func(p Place) bool { return p.Round > 0 })
	default:
		return nil
	}
}

// absorb makes s stand for itself and then next.
func (s *Step) absorb(next Step) {
	s.Path = slices.Clone(next.Path)
	s.Line, s.SourceLine, s.Says = next.Line, next.SourceLine, next.Says
	s.Work, s.Depth = next.Work, next.Depth
	s.Rows, s.Forest = slices.Clone(next.Rows), next.Forest
	s.Merged += 1 + next.Merged
	s.Costs = AddCosts(s.Costs, next.Costs)
	s.Variables = copyVariables(s.Variables, next.Variables)
	s.Busy = addCounts(s.Busy, next.Busy)
	s.Requests = addCounts(s.Requests, next.Requests)
}

// AddCosts adds more into total, kind by kind, and returns total.
func AddCosts(total, more []Cost) []Cost {
	for _, c := range more {
		if i := slices.IndexFunc(total, func(t Cost) bool { return t.Kind == c.Kind }); i >= 0 {
			total[i].Count += c.Count
			total[i].Seconds += c.Seconds
		} else {
			total = append(total, c)
		}
	}
	return total
}

func addCounts(total, more []int64) []int64 {
	total = append(total, make([]int64, max(0, len(more)-len(total)))...)
	for i, n := range more {
		total[i] += n
	}
	return total
}

// copyVariables returns a deep copy of from, reusing the cells of old.
func copyVariables(old, from []Variable) []Variable {
	copies := slices.Clone(from)
	for i, v := range copies {
		var buffer []int64
		if at := indexOf(old, v.ID); at >= 0 {
			buffer = old[at].Cells[:0]
		}
		copies[i].Cells = append(buffer, v.Cells...)
	}
	return copies
}

func indexOf(variables []Variable, id string) int {
	return slices.IndexFunc(variables, func(v Variable) bool { return v.ID == id })
}

func (w *Writer) write(s Step) error {
	record := stepRecord{Mark: s.Mark, Busy: s.Busy, Requests: s.Requests, Flows: s.Flows}
	for _, v := range w.written {
		if indexOf(s.Variables, v.ID) < 0 {
			record.Hide = append(record.Hide, v.ID)
		}
	}
	for _, v := range s.Variables {
		at := indexOf(w.written, v.ID)
		if at < 0 || len(w.written[at].Cells) != len(v.Cells) {
			record.Show = append(record.Show, showRecord{v.ID, v.Name, v.On, v.View, v.Bool, v.Decimals, v.Cells})
		} else if change := difference(w.written[at].Cells, v); len(change.Values) > 0 {
			record.Set = append(record.Set, change)
		}
	}
	w.written = copyVariables(w.written, s.Variables)
	w.steps++
	err := w.encoder.Encode(record)
	for w.granularity < lastOfRun && w.atLimit() {
		w.granularity++
	}
	return err
}

func (w *Writer) atLimit() bool {
	limit := limits[w.granularity]
	return w.out.bytes >= limit.bytes || w.steps >= limit.steps
}

func difference(old []int64, v Variable) changeRecord {
	change := changeRecord{ID: v.ID}
	for i, x := range v.Cells {
		if x == old[i] {
			continue
		}
		if len(change.At) > len(old)/3 {
			return changeRecord{ID: v.ID, Values: v.Cells}
		}
		change.At = append(change.At, int64(i))
		change.Values = append(change.Values, x)
	}
	return change
}

// Close ends the trace, but does not close the stream. It returns end as written, with a note if steps were merged.
func (w *Writer) Close(end End) (End, error) {
	if w.held != nil {
		end.Note = fmt.Sprintf("the trace is large, so after step %d it keeps "+
			"only the last step of each round or phase", w.fineSteps)
		if w.granularity == lastOfRun {
			end.Note += ", and then skips to the end"
		}
		if err := w.write(*w.held); err != nil {
			return end, err
		}
	}
	return end, w.encoder.Encode(map[string]End{"end": end})
}

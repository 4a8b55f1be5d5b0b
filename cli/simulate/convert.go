package simulate

import (
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/maspar"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// convert puts a step of the machine in a trace's terms.
func (r run) convert(s *maspar.Step) trace.Step {
	step := trace.Step{
		Mark:     trace.Mark{Line: s.Line, Says: s.Sentence, Work: s.Work, Depth: s.Depth},
		Busy:     widen(s.Busy),
		Requests: widen(s.Requests),
	}
	for _, place := range s.Path {
		step.Path = append(step.Path, trace.Place(place))
	}
	for _, c := range s.Costs {
		step.Costs = append(step.Costs, trace.Cost{Kind: c.Kind.String(), Count: c.Count, Seconds: c.Seconds})
	}
	for _, w := range s.Watched {
		if w.Row {
			step.Rows = append(step.Rows, strconv.Itoa(w.ID))
		}
		if w.Forest {
			step.Forest = strconv.Itoa(w.ID)
		}
		cells := w.Cells
		if slices.Contains(cells, maspar.None) {
			cells = slices.Clone(cells)
			for i, x := range cells {
				if x == maspar.None {
					cells[i] = trace.None
				}
			}
		}
		step.Variables = append(step.Variables, trace.Variable{
			ID:    strconv.Itoa(w.ID),
			Name:  w.Name,
			On:    r.setName(w.Shape),
			View:  trace.View(w.View),
			Bool:  w.IsBool,
			Cells: cells,
		})
	}
	for _, f := range s.Flows {
		from, to := strconv.Itoa(f.From), strconv.Itoa(f.To)
		flow := trace.Flow{From: from, To: to, Sources: f.Sources, Targets: f.Targets, Sent: f.Sent}
		step.Flows = append(step.Flows, flow)
	}
	return step
}

// unmarked returns what ran after the last step, so that a trace's costs add up to the report's time.
func unmarked(counted maspar.Report, marked []trace.Cost) (rest []trace.Cost) {
	for _, c := range counted.Costs() {
		if i := slices.IndexFunc(marked, func(m trace.Cost) bool { return m.Kind == c.Kind.String() }); i >= 0 {
			c.Count -= marked[i].Count
			c.Seconds = max(0, c.Seconds-marked[i].Seconds)
		}
		if c.Count > 0 && c.Kind != maspar.Transfer {
			rest = append(rest, trace.Cost{Kind: c.Kind.String(), Count: c.Count, Seconds: c.Seconds})
		}
	}
	return rest
}

// setName tells apart shapes that share a name but not a size, since a trace knows a set by name alone.
func (r run) setName(s *maspar.Shape) string {
	name := s.Name()
	for twin := 2; ; twin++ {
		if size, taken := r.sizes[name]; !taken || size == s.Len() {
			r.sizes[name] = s.Len()
			return name
		}
		name = s.Name() + " " + strconv.Itoa(twin)
	}
}

func widen(counts []int32) []int64 {
	wide := make([]int64, len(counts))
	for i, n := range counts {
		wide[i] = int64(n)
	}
	return wide
}

package maspar

import "slices"

// MaxFlow is the size of the largest shape whose reads and writes an observer is told of, cell by cell.
const MaxFlow = 4096

// Flow is data that a step carried between the cells of two watched variables, or within one.
type Flow struct {
	From, To         int     // IDs
	Sources, Targets []int64 // in pairs
	Sent             bool    // by the sources' PEs, rather than fetched by the targets'
}

// flow is a caption's request for a Flow.
type flow struct {
	from, to Variable
	routed   bool
	addr     Int // the zero value is each PE's own number
}

// Routed returns c with arrows for what the router did in this step: the fetches from from by to's PEs, and the
// sends to to by from's PEs. Like [Caption.Read] and [Caption.Own], it needs both to be shown or watched.
func (c Caption) Routed(from, to Variable) Caption {
	return c.with(flow{from: from, to: to, routed: true})
}

// Read returns c with an arrow from from[addr] to to in each active PE whose addr is in range.
// It is for data that did not go through the router.
func (c Caption) Read(from Variable, addr Int, to Variable) Caption {
	return c.with(flow{from: from, to: to, addr: addr})
}

// Own returns c with an arrow from from to to within each active PE.
func (c Caption) Own(from, to Variable) Caption { return c.with(flow{from: from, to: to}) }

func (c Caption) with(f flow) Caption {
	c.flows = append(slices.Clip(c.flows), f)
	return c
}

// routed is one instruction that went through the router.
type routed struct {
	sent       bool
	by         *Shape
	target     *variable
	pes, cells []int64
}

func (w *watching) addRouted(kind Kind, by *Shape, addresses []int32, target *variable) {
	const most = 256 // in a step; a longer one keeps its latest
	if by.n > MaxFlow {
		return
	}
	r := routed{sent: kind != Fetch, by: by, target: target}
	for pe := range by.active.in(0, by.n) {
		r.pes = append(r.pes, int64(pe))
		r.cells = append(r.cells, int64(addresses[pe]))
	}
	w.routed = append(w.routed[max(0, len(w.routed)-most):], r)
}

// divideRouted shares out the latest fetch, which was from an Array, among the rows that it reached.
func (w *watching) divideRouted(by *Shape, rows []int32, numRows int, variableOf func(row int32) *variable) {
	if by.n > MaxFlow {
		return
	}
	last := len(w.routed) - 1
	whole := w.routed[last]
	w.routed = w.routed[:last]
	for row := range int32(numRows) {
		w.routed = append(w.routed, routed{by: by, target: variableOf(row)})
	}
	for i, pe := range whole.pes {
		r := &w.routed[last+int(rows[pe])]
		r.pes = append(r.pes, pe)
		r.cells = append(r.cells, whole.cells[i])
	}
}

func (w *watching) addFlows(flows []flow) {
	for _, f := range flows {
		from, to := w.watchOf(f.from), w.watchOf(f.to)
		if !f.routed {
			w.addDirect(from, f.addr, to)
			continue
		}
		for _, r := range w.routed {
			if r.sent && r.by == from.Shape && r.target == to.v {
				w.flows = append(w.flows, Flow{from.ID, to.ID, r.pes, r.cells, true})
			} else if !r.sent && r.by == to.Shape && r.target == from.v {
				w.flows = append(w.flows, Flow{from.ID, to.ID, r.cells, r.pes, false})
			}
		}
	}
}

func (w *watching) addDirect(from *watch, addr Int, to *watch) {
	s := to.Shape
	if s.n > MaxFlow {
		return
	}
	if addr.v != nil && addr.v.peek() != s {
		s.m.misuse("a caption's addresses must be on the " + s.name + ", which read from them")
	}
	f := Flow{From: from.ID, To: to.ID}
	for pe := range s.active.in(0, s.n) {
		source := pe
		if addr.v != nil {
			source = int(cellsOf[int32](addr.v.words, s.n)[pe])
		}
		if source >= 0 && source < from.Shape.n {
			f.Sources = append(f.Sources, int64(source))
			f.Targets = append(f.Targets, int64(pe))
		}
	}
	w.flows = append(w.flows, f)
}

// watchOf returns the latest watch of v.
func (w *watching) watchOf(v Variable) *watch {
	for _, x := range slices.Backward(w.watches) {
		if x.v == v.storage() {
			return x
		}
	}
	v.storage().peek().m.misuse("a caption's arrows need variables that are shown or watched")
	return nil
}

package trace

import "slices"

// Recording is a trace that has been read and checked, in which any step can be reached quickly.
// It is safe for concurrent use. Close it to free its temporary file.
type Recording struct {
	Header
	End
	Marks []Mark // one for each step, and at least one
	// UsedPEs is how many PEs, from the first, any step describes.
	UsedPEs int
	// Idle says of each step that it changed no cell, and showed nothing that the one before it did not.
	Idle []bool

	spool     *spool
	histories []*history // in the order they were shown
	activity  []struct{ busy, requests extent }
	flows     [][]storedFlow
}

// storedFlow is a Flow whose cells are in the spool.
type storedFlow struct {
	Flow
	sources, targets extent
}

// history is a variable's life: shown in steps [first, end), and changed by each of its revisions.
type history struct {
	Variable   // Cells is the latest state while reading, and then nil
	first, end int
	revisions  []revision
	sinceWhole int // a measure of the work to replay the revisions after the last whole one
}

// revision sets the cells listed in at or, with none listed, all of them.
type revision struct {
	step       int
	at, values extent
}

// Close frees the recording's temporary file.
func (r *Recording) Close() error { return r.spool.close() }

// Step returns the state after step i, counting from 0. Its time is in proportion to the size of that
// state, wherever the step lies.
func (r *Recording) Step(i int) (s Step, err error) {
	s.Mark = r.Marks[i]
	s.Busy, err = r.spool.get(r.activity[i].busy)
	if err != nil {
		return Step{}, err
	}
	s.Requests, err = r.spool.get(r.activity[i].requests)
	if err != nil {
		return Step{}, err
	}
	s.Flows, err = r.flowsOf(i)
	if err != nil {
		return Step{}, err
	}
	for _, h := range r.histories {
		if i < h.first || i >= h.end {
			continue
		}
		v := h.Variable
		v.Cells, err = r.replay(h, i)
		if err != nil {
			return Step{}, err
		}
		s.Variables = append(s.Variables, v)
	}
	return s, nil
}

func (r *Recording) flowsOf(step int) (flows []Flow, err error) {
	for _, stored := range r.flows[step] {
		flow := stored.Flow
		flow.Sources, err = r.spool.get(stored.sources)
		if err != nil {
			return nil, err
		}
		flow.Targets, err = r.spool.get(stored.targets)
		if err != nil {
			return nil, err
		}
		flows = append(flows, flow)
	}
	return flows, nil
}

func (r *Recording) replay(h *history, step int) ([]int64, error) {
	end, _ := slices.BinarySearchFunc(h.revisions, step+1, func(rev revision, step int) int { return rev.step - step })
	whole := end - 1
	for h.revisions[whole].at.cells > 0 {
		whole--
	}
	cells, err := r.spool.get(h.revisions[whole].values)
	if err != nil {
		return nil, err
	}
	for _, rev := range h.revisions[whole+1 : end] {
		at, err := r.spool.get(rev.at)
		if err != nil {
			return nil, err
		}
		values, err := r.spool.get(rev.values)
		if err != nil {
			return nil, err
		}
		for k, i := range at {
			cells[i] = values[k]
		}
	}
	return cells, nil
}

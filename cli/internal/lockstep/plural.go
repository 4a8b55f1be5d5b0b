package lockstep

import (
	"math"

	"github.com/netpad-go/netpad/maspar"
)

// plural is a value with a cell in each PE of a set.
type plural struct {
	on *pes
	v  maspar.Variable

	held  bool // it lasts until it is swept, and otherwise until its statement ends
	owned bool // it is some variable's storage, so another variable needs a copy
	swept int

	// readOnly marks the graph's own cells, which the kernel's routines need as they are, to the end of the run.
	readOnly bool
}

// kind says how cells are stored. Each kind can hold all that the one before it can.
//
// A script's numbers have 64 bits. Those known to fit in 32, such as the numbers of vertices, are stored so
// until arithmetic touches them, as a compiler would have it. Widening them costs the machine nothing.
type kind uint8

const (
	truths kind = iota // maspar.Bool
	narrow             // maspar.Int
	wide               // maspar.Long
	notNumber
)

func kindOf(v value) kind {
	switch v := v.(type) {
	case truth:
		return truths
	case ownIndex:
		return narrow
	case whole:
		if v.n >= math.MinInt32 && v.n <= math.MaxInt32 {
			return narrow
		}
		return wide
	case *plural:
		switch v.v.(type) {
		case maspar.Bool:
			return truths
		case maspar.Int:
			return narrow
		}
		return wide
	}
	return notNumber
}

// flags returns a value of the kind truths in the active PEs. Like ints and longs, it makes no needless copy.
func (p *pes) flags(v value) maspar.Bool {
	if t, ok := v.(truth); ok {
		return p.shape.Flag(bool(t))
	}
	return v.(*plural).v.(maspar.Bool)
}

// ints returns a value of the kind narrow or less.
func (p *pes) ints(v value) maspar.Int {
	if n, ok := scalar(v); ok {
		return p.shape.Const(int32(n))
	}
	cells, ok := v.(*plural)
	switch {
	case !ok:
		return p.shape.IProc()
	case kindOf(v) == truths:
		return cells.v.(maspar.Bool).Int()
	}
	return cells.v.(maspar.Int)
}

// longs returns a number of any kind.
func (p *pes) longs(v value) (cells maspar.Long) {
	if n, ok := scalar(v); ok {
		return maspar.Const(p.shape, n)
	}
	if kindOf(v) == wide {
		return v.(*plural).v.(maspar.Long)
	}
	short := p.ints(v)
	p.shape.Machine().Aside(func() { cells = short.Long() })
	return cells
}

// addresses returns a number of any kind as the router takes it.
func (p *pes) addresses(v value) (cells maspar.Int) {
	if kindOf(v) != wide {
		return p.ints(v)
	}
	long := p.longs(v)
	p.shape.Machine().Aside(func() { cells = long.Clamp() })
	return cells
}

// as returns a number stored as k, which must be no less than its kind.
func (p *pes) as(k kind, v value) maspar.Variable {
	switch k {
	case truths:
		return p.flags(v)
	case narrow:
		return p.ints(v)
	}
	return p.longs(v)
}

// set copies v, which must fit, into the active PEs.
func (p *plural) set(v value) {
	n, uniform := scalar(v)
	switch cells := p.v.(type) {
	case maspar.Bool:
		if uniform {
			cells.Fill(n != 0)
		} else {
			cells.Set(p.on.flags(v))
		}
	case maspar.Int:
		if uniform {
			cells.Fill(int32(n))
		} else {
			cells.Set(p.on.ints(v))
		}
	case maspar.Long:
		if uniform {
			cells.Fill(n)
		} else {
			cells.Set(p.on.longs(v))
		}
	}
}

func (p *plural) clone() maspar.Variable {
	switch cells := p.v.(type) {
	case maspar.Bool:
		return cells.Clone()
	case maspar.Int:
		return cells.Clone()
	}
	return p.v.(maspar.Long).Clone()
}

// get has the ACU read one cell.
func (p *plural) get(pe int) value {
	switch cells := p.v.(type) {
	case maspar.Bool:
		return truth(cells.Get(pe))
	case maspar.Int:
		return whole{n: int64(cells.Get(pe))}
	}
	return whole{n: p.v.(maspar.Long).Get(pe)}
}

// put has the ACU write one cell, with a number that fits.
func (p *plural) put(pe int, n int64) {
	switch cells := p.v.(type) {
	case maspar.Bool:
		cells.Put(pe, n != 0)
	case maspar.Int:
		cells.Put(pe, int32(n))
	case maspar.Long:
		cells.Put(pe, n)
	}
}

// fetch reads through the router.
func (p *plural) fetch(addr maspar.Int) maspar.Variable {
	switch cells := p.v.(type) {
	case maspar.Bool:
		return cells.At(addr)
	case maspar.Int:
		return cells.At(addr)
	}
	return p.v.(maspar.Long).At(addr)
}

// send writes v, which must fit, through the router from the active PEs of a set.
func (p *plural) send(from *pes, addr maspar.Int, v value, how writing) {
	switch cells := p.v.(type) {
	case maspar.Bool:
		deliver(cells, addr, from.flags(v), how)
	case maspar.Int:
		deliver(cells, addr, from.ints(v), how)
	case maspar.Long:
		deliver(cells, addr, from.longs(v), how)
	}
}

// writing says what becomes of several values that are sent to one cell.
type writing struct {
	combine bool // otherwise an arbitrary one wins
	op      maspar.Op
}

type receiver[V maspar.Variable] interface {
	RSend(addr maspar.Int, v V)
	SendWith(op maspar.Op, addr maspar.Int, v V)
}

func deliver[V maspar.Variable](to receiver[V], addr maspar.Int, v V, how writing) {
	if how.combine {
		to.SendWith(how.op, addr, v)
	} else {
		to.RSend(addr, v)
	}
}

// copyOut returns every cell to the front end, with 1 for True.
func (p *plural) copyOut() []int64 {
	if cells, ok := p.v.(maspar.Long); ok {
		return cells.BlockOut()
	}
	out := make([]int64, p.on.size())
	if cells, ok := p.v.(maspar.Int); ok {
		for i, x := range cells.BlockOut() {
			out[i] = int64(x)
		}
		return out
	}
	for i, holds := range p.v.(maspar.Bool).BlockOut() {
		out[i], _ = scalar(truth(holds))
	}
	return out
}

// peekFirst returns the first cells, for a person to read.
func (p *plural) peekFirst(count int) (cells []value) {
	p.on.shape.Machine().Aside(func() {
		for pe := range min(count, p.on.size()) {
			cells = append(cells, p.get(pe))
		}
	})
	return cells
}

// firstWhere returns the first active PE in which a condition holds. It costs the machine nothing.
func (p *pes) firstWhere(condition func() maspar.Bool) (pe int, found bool) {
	m := p.shape.Machine()
	m.Aside(func() {
		m.Scope(func() {
			holds := condition()
			found = holds.Any()
			if found {
				p.shape.Where(holds, func() { pe = int(p.shape.IProc().Reduce(maspar.Min)) })
			}
		})
	})
	return pe, found
}

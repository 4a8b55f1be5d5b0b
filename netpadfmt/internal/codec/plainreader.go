package codec

import (
	"bytes"
	"slices"
	"strconv"
	"sync"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/cores"
)

// PlainReader speeds a reader up by taking runs of plain rows on all cores. A reader that calls
// Read before each line builds the same graph as one that never does.
type PlainReader struct {
	PlainLayout
	builder *Builder

	batches       [2][]piece // one is parsed while the other is added to the graph
	wait, penalty int        // calls to sit out, after attempts that gained little
	reserved      bool
}

// Plain returns a reader of plain rows into b.
func (b *Builder) Plain(layout PlainLayout) *PlainReader {
	return &PlainReader{PlainLayout: layout, builder: b}
}

// Read consumes the plain rows, if any, that come next in the input.
func (r *PlainReader) Read() error {
	const firstWindow, lastWindow = 2 << 10, 512 << 10
	if r.wait > 0 {
		r.wait--
		return nil
	}
	var (
		adding sync.WaitGroup
		err    error
	)
	in := r.builder.in
	rows := 0
	kinds := make([]graph.Kind, len(r.Cells))
	for i, c := range r.Cells {
		kinds[i] = c.kind
	}
	turn := 0
	window := firstWindow
	for whole := true; whole; turn = 1 - turn {
		text := in.Peek(min(window, len(in.buffer)/2))
		text = text[:min(len(text), window)]
		wholeLines := text[:bytes.LastIndexByte(text, '\n')+1]
		pieces := r.cut(turn, wholeLines, kinds)
		cores.Each(len(pieces), func(i int) { pieces[i].parse(&r.PlainLayout) })
		whole = len(pieces) > 0
		for i := 0; i < len(pieces); i++ {
			p := &pieces[i]
			p.firstLine = in.linesRead + 1
			rows += p.rows
			in.Skip(p.used, p.rows)
			if p.used < len(p.text) {
				pieces = pieces[:i+1]
				whole = false
			}
		}
		adding.Wait()
		if err != nil {
			return err
		}
		if window >= lastWindow/8 && whole && !r.reserved {
			r.reserve(&pieces[0])
		}
		adding.Go(func() {
			for i := 0; i < len(pieces) && err == nil; i++ {
				err = r.add(&pieces[i])
			}
		})
		window = min(4*window, lastWindow)
	}
	adding.Wait()
	r.penalty = min(2*r.penalty+1, 4096)
	if rows > 64 {
		r.penalty = 0
	}
	r.wait = r.penalty
	in.Line = in.linesRead
	return err
}

// cut divides whole lines into pieces that reuse the memory of the given turn.
func (r *PlainReader) cut(turn int, text []byte, kinds []graph.Kind) []piece {
	const size = 64 << 10
	pieces := r.batches[turn][:0]
	for len(text) > 0 {
		end := min(size, len(text)-1)
		end += bytes.IndexByte(text[end:], '\n') + 1
		pieces = slices.Grow(pieces, 1)[:len(pieces)+1]
		p := &pieces[len(pieces)-1]
		if p.cells == nil {
			p.cells = make([]Cells, len(kinds))
			p.values = make([]graph.Value, len(kinds))
		}
		for i, kind := range kinds {
			p.cells[i].reset(kind)
		}
		p.text = text[:end]
		text = text[end:]
	}
	r.batches[turn] = pieces
	return pieces
}

// reserve makes room for a file full of rows like the sample's, so that the arrays are not copied as they grow.
func (r *PlainReader) reserve(sample *piece) {
	r.reserved = true
	b := r.builder
	expected := float64(b.in.Size) * float64(sample.rows) / float64(sample.used) * 1.02
	rows := int(min(expected, 1<<28)) - len(b.source)
	if r.Keys == 1 {
		rows /= 4 // most of the file is edges
		b.declared = Room(b.declared, rows)
		b.namedOn = Room(b.namedOn, rows)
		b.isDeclared = Room(b.isDeclared, rows)
		b.ids.reserve(rows)
		return
	}
	b.source, b.target = Room(b.source, rows), Room(b.target, rows)
	if len(b.declared) == 0 {
		b.ids.reserve(rows)
	}
	for _, c := range r.Cells {
		switch c.kind {
		case graph.Int:
			c.ints = Room(c.ints, rows)
		case graph.Float:
			c.floats = Room(c.floats, rows)
		}
	}
}

func (r *PlainReader) add(p *piece) (err error) {
	b := r.builder
	first := len(b.source)
	if r.Keys == 1 {
		first = len(b.declared)
		err = b.declarePlain(p)
	} else {
		b.joinPlain(p)
	}
	if err != nil {
		return err
	}
	for i, c := range r.Cells {
		c.absorb(&p.cells[i], first)
	}
	return CheckSize(p.firstLine, int64(len(b.ids.numbers)), int64(len(b.source)))
}

func (b *Builder) declarePlain(p *piece) error {
	for row := range p.rows {
		v := b.ids.number(p.keys[2*row])
		b.noteLine(p.firstLine + row)
		if !b.declare(v) {
			return declaredTwice(p.firstLine+row, strconv.FormatInt(p.keys[2*row], 10))
		}
	}
	return nil
}

func (b *Builder) joinPlain(p *piece) {
	first := len(b.source)
	b.source = Room(b.source, p.rows)[:first+p.rows]
	b.target = Room(b.target, p.rows)[:first+p.rows]
	source := b.source[first:]
	target := b.target[first:]
	keys := p.keys

	beyond := lookUpDense(b.ids.dense, keys, source, target)
	if beyond == 0 && b.ids.sparse == nil && !b.expects {
		b.ids.numberDense(keys, source, target)
		return
	}
	for row := range source {
		if source[row]|target[row] < 0 {
			source[row] = b.ids.number(keys[2*row])
			target[row] = b.ids.number(keys[2*row+1])
			b.noteLine(p.firstLine + row)
		}
	}
}

// lookUpDense fills in the rows' known ends, and -1 for the others. It counts the rows with an id beyond dense.
// With no branch on the answer and little else in the loop, many cache misses overlap.
func lookUpDense(dense []int32, keys []int64, source, target []int32) (beyond int) {
	target = target[:len(source)]
	for row := range source {
		v, u := uint64(keys[2*row+1]), uint64(keys[2*row])
		if u < uint64(len(dense)) && v < uint64(len(dense)) {
			source[row], target[row] = dense[u]-1, dense[v]-1
		} else {
			source[row], target[row] = -1, -1
			beyond++
		}
	}
	return beyond
}

// reset empties the cells but keeps their memory.
func (c *Cells) reset(kind graph.Kind) {
	*c = Cells{kind: kind, typed: true, texts: c.texts[:0], ints: c.ints[:0], floats: c.floats[:0], bools: c.bools[:0]}
}

// absorb appends the values of part, whose row 0 is c's row first.
func (c *Cells) absorb(part *Cells, first int) {
	if part.kind != c.kind || part.rows != nil {
		values := part.values()
		for i := range part.count {
			c.Set(first+part.rowOf(i), values.At(i))
		}
		return
	}
	if part.count > 0 {
		c.place(first, part.count)
	}
	c.texts = append(Room(c.texts, len(part.texts)), part.texts...)
	c.ints = append(Room(c.ints, len(part.ints)), part.ints...)
	c.floats = append(Room(c.floats, len(part.floats)), part.floats...)
	c.bools = append(Room(c.bools, len(part.bools)), part.bools...)
}

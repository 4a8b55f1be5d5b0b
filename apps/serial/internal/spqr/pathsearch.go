package spqr

import "slices"

// pathSearch walks the palm tree, and splits a component off at each separation pair on the way back up.
type pathSearch struct {
	*splitter
	palmTree
	passed     []int32     // the papers' ESTACK: searched edges that are in no component yet
	candidates []candidate // their TSTACK, with an endOfPath (EOS) under those of each path

	fronds     []frond
	firstFrond []int32 // into each vertex, in the order of the search
}

// candidate is a pair that may part the vertices from upper to last from the rest.
// The papers write it as the triple (h, a, b): last, upper and lower.
type candidate struct{ upper, lower, last int32 }

var endOfPath = candidate{none, none, none}

type frond struct{ from, next int32 } // from is none once the frond has been split off

func newPathSearch(s *splitter, t palmTree) *pathSearch {
	p := &pathSearch{
		splitter:   s,
		palmTree:   t,
		firstFrond: slices.Repeat([]int32{none}, len(t.nodes)),
		candidates: []candidate{endOfPath},
	}
	met := make([]int32, 0, len(t.out))
	p.walk(func(v, i int32) {
		if e := p.out[i]; p.edges[e].to < v {
			met = append(met, e)
		}
	}, func(_, _ int32) {})
	for _, e := range slices.Backward(met) {
		p.listFirst(e)
	}
	return p
}

// walk calls down for each place i in each vertex v's list of edges, and up on coming back along a tree edge.
func (p *pathSearch) walk(down, up func(v, i int32)) {
	var trail [][2]int32
	for root := int32(0); int(root) < len(p.nodes); root += p.nodes[root].size {
		for v, i := root, p.nodes[root].first; i < p.nodes[v].end || v != root; {
			if i == p.nodes[v].end {
				v = trail[len(trail)-1][0]
				i = trail[len(trail)-1][1]
				trail = trail[:len(trail)-1]
				up(v, i)
				i++
				continue
			}
			down(v, i)
			if w := p.edges[p.out[i]].to; w > v {
				trail = append(trail, [2]int32{v, i})
				v = w
				i = p.nodes[w].first
			} else {
				i++
			}
		}
	}
}

func (p *pathSearch) run() { p.walk(p.down, p.up) }

// startsPath reports whether the edge follows a frond in the search, or is a root's.
func (p *pathSearch) startsPath(v, i int32) bool {
	return i > p.nodes[v].first || p.nodes[v].parent == none
}

func (p *pathSearch) down(v, i int32) {
	w := p.edges[p.out[i]].to
	if w < v {
		p.passed = append(p.passed, p.out[i])
	}
	switch {
	case !p.startsPath(v, i):
	case w < v:
		p.propose(candidate{w, v, v})
	default:
		p.propose(candidate{p.nodes[w].lowpt1, v, w + p.nodes[w].size - 1})
		p.candidates = append(p.candidates, endOfPath)
	}
}

// propose adds a path's candidate, which swallows those whose upper vertex the path passes by.
func (p *pathSearch) propose(c candidate) {
	for p.best().upper > c.upper {
		old := p.drop()
		c.lower = old.lower
		c.last = max(c.last, old.last)
	}
	p.candidates = append(p.candidates, c)
}

func (p *pathSearch) best() candidate { return p.candidates[len(p.candidates)-1] }

func (p *pathSearch) drop() candidate {
	c := p.best()
	p.candidates = p.candidates[:len(p.candidates)-1]
	return c
}

func (p *pathSearch) up(v, i int32) {
	w := p.edges[p.out[i]].to
	p.passed = append(p.passed, p.nodes[w].parentEdge)
	if parent := p.nodes[v].parent; parent == none {
		p.finishBlock()
	} else {
		w = p.splitTypeTwo(v, w)
		somethingElse := p.nodes[parent].parent != none || i+1 < p.nodes[v].end
		if p.nodes[w].lowpt1 < v && p.nodes[w].lowpt2 >= v && somethingElse {
			p.splitTypeOne(v, w)
		}
	}
	for ended := !p.startsPath(v, i); !ended; {
		ended = p.drop() == endOfPath
	}
	for c := p.best(); c != endOfPath && c.upper != v && c.lower != v && p.firstFrondFrom(v) > c.last; c = p.best() {
		p.drop()
	}
}

// splitTypeTwo splits off what hangs between v and a descendant, which becomes its child in place of w.
// These are the pairs of type 2. It returns the child.
func (p *pathSearch) splitTypeTwo(v, w int32) int32 {
	for {
		c := p.best()
		taken := len(p.passed)
		twin := int32(none)
		switch onward := p.edges[p.passed[max(taken-2, 0)]]; {
		case c.upper == v && p.nodes[c.lower].parent == v:
			p.drop()
			continue
		case p.nodes[w].degree == 2 && onward.from == w && onward.to > w:
			taken -= 2
			w = onward.to
			if taken > 0 && p.joins(p.passed[taken-1], v, w) {
				taken--
			}
		case c.upper == v:
			p.drop()
			taken = p.passedSince(func(e edge) bool { return v <= min(e.from, e.to) && max(e.from, e.to) <= c.last })
			w = c.lower
		default:
			return w
		}
		edges := p.take(taken)
		if k := slices.IndexFunc(edges, func(e int32) bool { return p.joins(e, v, w) }); k >= 0 {
			twin = edges[k]
			edges[k] = edges[0]
			edges = edges[1:]
		}
		virtual := p.splitOff(kindOf(len(edges)+1), v, w, edges...)
		if twin != none {
			virtual = p.splitOff(Parallel, v, w, twin, virtual)
		}
		p.nodes[w].parent = v
		p.nodes[w].parentEdge = virtual
		p.pass(virtual)
	}
}

// splitTypeOne splits off the subtree of w, which hangs from v and one ancestor alone: a pair of type 1.
func (p *pathSearch) splitTypeOne(v, w int32) {
	top := p.nodes[w].lowpt1
	end := w + p.nodes[w].size
	edges := p.take(p.passedSince(func(e edge) bool { return w <= e.from && e.from < end || w <= e.to && e.to < end }))
	virtual := p.splitOff(kindOf(len(edges)+1), v, top, edges...)
	if here := &p.nodes[v]; top == here.parent {
		here.parentEdge = p.splitOff(Parallel, top, v, here.parentEdge, virtual)
		return
	}
	if last := len(p.passed) - 1; last >= 0 && p.joins(p.passed[last], v, top) {
		virtual = p.splitOff(Parallel, v, top, p.take(last)[0], virtual)
	}
	p.pass(virtual)
	if p.firstFrondFrom(top) < v {
		p.listFirst(virtual)
	}
}

// finishBlock makes a component of what is left. A lone virtual edge merges into its bond.
func (p *pathSearch) finishBlock() {
	kind := kindOf(len(p.passed))
	if len(p.passed) == 1 {
		kind = Single
		if int(p.passed[0]) >= p.real {
			kind = Parallel
		}
	}
	p.component(kind, p.take(0))
}

// kindOf tells a simple split component by its size: the least that is not a cycle is K₄.
func kindOf(edges int) byte {
	if edges < 6 {
		return Series
	}
	return Rigid
}

// passedSince returns the place from which all the passed edges are wanted.
func (p *pathSearch) passedSince(wanted func(edge) bool) int {
	first := len(p.passed)
	for first > 0 && wanted(p.edges[p.passed[first-1]]) {
		first--
	}
	return first
}

// take removes the passed edges from a place onwards from the graph. They are valid until the next is passed.
func (p *pathSearch) take(first int) (edges []int32) {
	edges = p.passed[first:]
	p.passed = p.passed[:first]
	for _, number := range edges {
		e := p.edges[number]
		p.nodes[e.from].degree--
		p.nodes[e.to].degree--
		if e.frond != none {
			p.fronds[e.frond].from = none
		}
	}
	return edges
}

func (p *pathSearch) pass(virtual int32) {
	p.passed = append(p.passed, virtual)
	p.nodes[p.edges[virtual].from].degree++
	p.nodes[p.edges[virtual].to].degree++
}

func (p *pathSearch) listFirst(number int32) {
	e := &p.edges[number]
	e.frond = int32(len(p.fronds))
	p.fronds = append(p.fronds, frond{e.from, p.firstFrond[e.to]})
	p.firstFrond[e.to] = e.frond
}

// firstFrondFrom returns the vertex from which the first remaining frond into v comes, or none.
// The papers call it high(v).
func (p *pathSearch) firstFrondFrom(v int32) int32 {
	for first := &p.firstFrond[v]; *first != none; *first = p.fronds[*first].next {
		if from := p.fronds[*first].from; from != none {
			return from
		}
	}
	return none
}

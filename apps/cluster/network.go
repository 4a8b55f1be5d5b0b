package cluster

import (
	"math/bits"
	"math/rand/v2"
	"slices"
)

// network is a graph whose vertices send each other messages. A universal hash deals them out to the ranks.
// Here a vertex is known by its place i among the rank's own; messages name it by its number.
type network struct {
	*World
	*post[message]
	n      int
	a, b   uint64 // the hash
	places index
	label  []int32

	start, neighbours []int32 // the neighbours of i, ascending and distinct, run from start[i] to start[i+1]
}

// message goes to a vertex. Its kind says what x and y hold.
type message struct {
	kind     kind
	to, x, y int32
}

type kind int32

const mersenne61 = 1<<61 - 1

func newNetwork(w *World, share *Share, seed uint64) *network {
	w.account = account{}
	random := rand.New(rand.NewPCG(seed, 2019))
	net := &network{World: w, post: newPost[message](w), n: share.Vertices}
	net.a = 1 + random.Uint64N(mersenne61-1)
	net.b = random.Uint64N(mersenne61)
	w.stage("distribute", func() {
		for v := range int32(net.n) {
			if net.owner(v) == w.Rank {
				net.places.number(int64(v))
				net.label = append(net.label, v)
			}
		}
		net.listNeighbours(share)
	})
	w.load.Vertices = len(net.label)
	w.load.Edges = len(net.neighbours)
	return net
}

// owner is ((av + b) mod 2⁶¹−1) mod the number of ranks.
func (net *network) owner(v int32) int {
	high, low := bits.Mul64(net.a, uint64(v))
	product := high<<3 + low>>61 + low&mersenne61 // congruent to av, since 2⁶¹ is to 1
	hash := (product + net.b) % mersenne61
	return int(hash % uint64(net.Ranks))
}

func (net *network) place(v int32) int32  { return *net.places.slot(int64(v)) - 1 }
func (net *network) vertex(i int32) int32 { return int32(net.places.keys[i]) }

func (net *network) around(i int32) []int32 { return net.neighbours[net.start[i]:net.start[i+1]] }

func (net *network) send(k kind, to, x, y int32) { net.add(net.owner(to), message{k, to, x, y}) }

// converse hands each message to receive, with its vertex's place, until none is left on any rank.
// It looks up many places before it uses any, so that their cache misses overlap.
func (net *network) converse(receive func(i int32, m message)) {
	var places [256]int32
	for {
		incoming, active := net.exchange()
		if !active {
			return
		}
		for messages := range slices.Chunk(incoming, len(places)) {
			for j, m := range messages {
				places[j] = net.place(m.to)
			}
			for j, m := range messages {
				receive(places[j], m)
			}
		}
	}
}

// listNeighbours sends each edge to the owners of both its ends.
func (net *network) listNeighbours(share *Share) {
	var arcs []uint64
	send := func(e int, p *post[edge]) {
		if u, v := share.Source[e], share.Target[e]; u != v {
			p.add(net.owner(u), edge{u, v})
			p.add(net.owner(v), edge{v, u})
		}
	}
	receive := func(e edge) { arcs = append(arcs, uint64(net.place(e.u))<<32|uint64(e.v)) }
	deliver(net.World, len(share.Source), send, receive)
	share.Source, share.Target = nil, nil
	slices.Sort(arcs)
	arcs = slices.Compact(arcs)
	net.start = make([]int32, len(net.label)+1)
	net.neighbours = make([]int32, len(arcs))
	for j, arc := range arcs {
		net.neighbours[j] = int32(arc)
		net.start[arc>>32+1]++
	}
	for i := range net.label {
		net.start[i+1] += net.start[i]
	}
}

// finish hands the labels to the ranks that own them in an Answer.
func (net *network) finish(totals tally, phases int) Answer {
	b := net.blocks(net.n)
	labels := make([]int32, b.size())
	send := func(i int, p *post[labelled]) {
		v := net.vertex(int32(i))
		p.add(b.owner(v), labelled{v, net.label[i]})
	}
	receive := func(l labelled) { labels[l.v-b.lo] = l.label }
	net.stage("relabel", func() { deliver(net.World, len(net.label), send, receive) })
	return net.answer(labels, totals, phases)
}

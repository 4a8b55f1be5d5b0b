package cluster

import "slices"

// batch is the most messages that go from one rank to another at a time, which bounds the buffers.
// Tests lower it.
var batch = 32 << 10

// post collects messages, which must hold no pointers, and exchanges them in batches.
type post[T any] struct {
	w      *World
	queues [][]T // by destination
	sent   []int // how much of each queue has gone

	outgoing, incoming []T
	counts             []int // of incoming, by sender

	// Scratch space, since some algorithms exchange a few messages a great many times.
	headers, theirHeaders          []header
	headerSizes, sizes, theirSizes []int
}

// header tells a rank how many messages follow for it, and how many the sender has for anyone.
type header struct{ yours, all int32 }

func newPost[T any](w *World) *post[T] {
	return &post[T]{
		w:            w,
		queues:       make([][]T, w.Ranks),
		sent:         make([]int, w.Ranks),
		counts:       make([]int, w.Ranks),
		headers:      make([]header, w.Ranks),
		theirHeaders: make([]header, w.Ranks),
		headerSizes:  slices.Repeat([]int{sizeOf[header]()}, w.Ranks),
		sizes:        make([]int, w.Ranks),
		theirSizes:   make([]int, w.Ranks),
	}
}

func (p *post[T]) add(rank int, message T) { p.queues[rank] = append(p.queues[rank], message) }

// exchange sends a batch to each rank. It returns the messages for this one in the order of their
// senders, valid until the next call, and whether any rank sent anything.
func (p *post[T]) exchange() (incoming []T, active bool) {
	w := p.w
	p.outgoing = p.outgoing[:0]
	for rank, queue := range p.queues {
		part := queue[p.sent[rank]:min(len(queue), p.sent[rank]+batch)]
		p.outgoing = append(p.outgoing, part...)
		p.headers[rank].yours = int32(len(part))
		p.sizes[rank] = len(part) * sizeOf[T]()
		p.sent[rank] += len(part)
		if 2*p.sent[rank] >= len(queue) {
			p.queues[rank] = slices.Delete(queue, 0, p.sent[rank])
			p.sent[rank] = 0
		}
	}
	for rank := range p.headers {
		p.headers[rank].all = int32(len(p.outgoing))
	}
	w.comm.AllToAll(bytesOf(p.headers), p.headerSizes, bytesOf(p.theirHeaders), p.headerSizes)
	total := 0
	for rank, h := range p.theirHeaders {
		p.counts[rank] = int(h.yours)
		p.theirSizes[rank] = int(h.yours) * sizeOf[T]()
		total += int(h.yours)
		active = active || h.all > 0
	}
	if !active {
		return nil, false
	}
	p.incoming = slices.Grow(p.incoming[:0], total)[:total]
	w.comm.AllToAll(bytesOf(p.outgoing), p.sizes, bytesOf(p.incoming), p.theirSizes)
	w.note(len(p.outgoing), total, len(p.outgoing)*sizeOf[T]()-p.sizes[w.Rank])
	return p.incoming, true
}

// inBatches calls body on ranges that cover [0, n), and then on empty ones until every rank has finished.
func (w *World) inBatches(n int, body func(lo, hi int)) {
	most := slices.Max(Gather(w, n))
	for lo := 0; lo < most; lo += batch {
		body(min(lo, n), min(lo+batch, n))
	}
}

// deliver calls send for each i below n, which may add a message or two, and hands all the messages to receive.
func deliver[T any](w *World, n int, send func(i int, p *post[T]), receive func(T)) {
	p := newPost[T](w)
	exchange := func() bool {
		incoming, active := p.exchange()
		for _, message := range incoming {
			receive(message)
		}
		return active
	}
	w.inBatches(n, func(lo, hi int) {
		for i := lo; i < hi; i++ {
			send(i, p)
		}
		exchange()
	})
	for active := true; active; {
		active = exchange()
	}
}

// enquiry puts questions to other ranks, a batch at a time, and answers theirs.
type enquiry[Q, A any] struct {
	questions *post[Q]
	answers   *post[A]
	asked     []int32 // the rank of each question
	replies   []A
}

func newEnquiry[Q, A any](w *World) *enquiry[Q, A] {
	return &enquiry[Q, A]{questions: newPost[Q](w), answers: newPost[A](w)}
}

// ask returns the place of the question's reply in what resolve returns.
func (e *enquiry[Q, A]) ask(rank int, question Q) int {
	e.questions.add(rank, question)
	e.asked = append(e.asked, int32(rank))
	return len(e.asked) - 1
}

// resolve returns the replies to the questions since the last call, of which there may be one batch.
func (e *enquiry[Q, A]) resolve(answer func(Q) A) []A {
	questions, _ := e.questions.exchange()
	for rank, count := range e.questions.counts {
		for _, question := range questions[:count] {
			e.answers.add(rank, answer(question))
		}
		questions = questions[count:]
	}
	answers, _ := e.answers.exchange()
	next := make([]int, len(e.answers.counts))
	start := 0
	for rank, count := range e.answers.counts {
		next[rank] = start
		start += count
	}
	e.replies = e.replies[:0]
	for _, rank := range e.asked {
		e.replies = append(e.replies, answers[next[rank]])
		next[rank]++
	}
	e.asked = e.asked[:0]
	return e.replies
}

// nobody is the rank of a question that need not be asked.
const nobody = -1

// fetch calls ask for each i below n, has the rank that it names answer the question, and hands receive the replies
// in order.
func fetch[Q, A any](w *World, n int, ask func(i int) (rank int, question Q), answer func(Q) A, receive func(int, A)) {
	e := newEnquiry[Q, A](w)
	var askers []int
	w.inBatches(n, func(lo, hi int) {
		askers = askers[:0]
		for i := lo; i < hi; i++ {
			if rank, question := ask(i); rank != nobody {
				e.ask(rank, question)
				askers = append(askers, i)
			}
		}
		for k, reply := range e.resolve(answer) {
			receive(askers[k], reply)
		}
	})
}

// lookUp replaces each key by what its owner's value returns. A key that recurs in a batch is mostly
// asked for once, which spares the owner of a giant component's root.
func (w *World) lookUp(keys []int32, owner func(key int32) int, value func(key int32) int32) {
	type question struct{ key, place int32 } // place counts from 1
	e := newEnquiry[int32, int32](w)
	recent := make([]question, recentSize)
	w.inBatches(len(keys), func(lo, hi int) {
		clear(recent)
		for i, key := range keys[lo:hi] {
			rank := owner(key)
			if rank == w.Rank {
				keys[lo+i] = value(key)
				continue
			}
			q := &recent[recentSlot(uint64(key))]
			if q.place == 0 || q.key != key {
				place := e.ask(rank, key)
				*q = question{key: key, place: int32(place + 1)}
			}
			keys[lo+i] = -q.place
		}
		replies := e.resolve(value)
		for i, key := range keys[lo:hi] {
			if key < 0 {
				keys[lo+i] = replies[-key-1]
			}
		}
	})
}

// A table of recent keys keeps only the last for each slot, so it finds most repeats in constant memory.
const (
	recentBits = 13
	recentSize = 1 << recentBits
)

func recentSlot(key uint64) uint64 { return scramble(key) >> (64 - recentBits) }

// scramble spreads a key over all 64 bits.
func scramble(key uint64) uint64 {
	key *= 0x9e3779b97f4a7c15
	return (key ^ key>>32) * 0xd6e8feb86659fd93
}

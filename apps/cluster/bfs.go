package cluster

import (
	"math"
	"slices"
)

// BFS is the baseline for GHS: one breadth-first search after another, each from the least vertex not yet
// reached and each a phase. Invitations spread outwards, and the replies bring the component's size back.
// Unlike the original, it spends no search on an isolated vertex.
//
// Cost: at most 4m messages, and for each component exchanges in proportion to its depth.
// Reference: M. Yantosca, "COSC6326 Programming Assignment 2", 2019.
func BFS(w *World, share *Share, seed uint64) Answer {
	s := &bfs{network: newNetwork(w, share, seed)}
	s.nodes = make([]bfsNode, len(s.label))
	phases := 0
	w.stage("search", func() {
		for root := s.leastUnreached(); root != math.MaxInt32; root = s.leastUnreached() {
			if s.owner(root) == w.Rank {
				s.enter(s.place(root), none, root)
			}
			s.converse(s.receive)
			phases++
		}
	})
	return s.finish(s.totals, phases)
}

const (
	invite kind = iota // x invites you to the tree of y
	reply              // x vertices joined through this invitation
)

type bfs struct {
	*network
	nodes  []bfsNode
	next   int32 // all the places before it are reached
	totals tally
}

// bfsNode has a size of 0 until it is reached.
type bfsNode struct{ parent, waiting, size int32 }

func (s *bfs) leastUnreached() int32 {
	least := int32(math.MaxInt32)
	for ; int(s.next) < len(s.nodes); s.next++ {
		if len(s.around(s.next)) == 0 {
			s.totals.add(1)
		} else if s.nodes[s.next].size == 0 {
			least = s.vertex(s.next)
			break
		}
	}
	return slices.Min(Gather(s.World, least))
}

func (s *bfs) receive(i int32, m message) {
	switch x := &s.nodes[i]; {
	case m.kind == reply:
		x.size += m.x
		x.waiting--
		s.replyIfDone(i)
	case x.size == 0:
		s.enter(i, m.x, m.y)
	default:
		s.send(reply, m.x, 0, 0)
	}
}

func (s *bfs) enter(i, parent, root int32) {
	s.nodes[i] = bfsNode{parent: parent, size: 1}
	s.label[i] = root
	for _, v := range s.around(i) {
		if v != parent {
			s.send(invite, v, s.vertex(i), root)
			s.nodes[i].waiting++
		}
	}
	s.replyIfDone(i)
}

func (s *bfs) replyIfDone(i int32) {
	switch x := s.nodes[i]; {
	case x.waiting > 0:
	case x.parent == none:
		s.totals.add(x.size)
	default:
		s.send(reply, x.parent, x.size, 0)
	}
}

// Package menger finds disjoint paths, and the separators that limit them, as flows through arcs of capacity 1.
package menger

import "slices"

const none = -1

// network is a residual network. Arcs come in pairs: an even one is real, and a^1 undoes a.
type network struct {
	first      []int32 // each node's first arc
	next, head []int32
	open       []bool
}

func newNetwork(nodes int) network { return network{first: slices.Repeat([]int32{none}, nodes)} }

func (n *network) addArc(from, to int32) {
	a := int32(len(n.head))
	n.head = append(n.head, to, from)
	n.next = append(n.next, n.first[from], n.first[to])
	n.open = append(n.open, true, false)
	n.first[from] = a
	n.first[to] = a + 1
}

func (n *network) tail(a int32) int32 { return n.head[a^1] }

func (n *network) send(a int32) {
	n.open[a] = false
	n.open[a^1] = true
}

// Where only one path may pass a vertex, it is two nodes with an arc from the first to the second.
func entrance(v int32) int32 { return 2 * v }
func exit(v int32) int32     { return 2*v + 1 }

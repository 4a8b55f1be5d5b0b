package check

import (
	"math"
	"slices"
)

// residual is a flow network that is used for many small flows, each from one node to any of the sinks.
type residual struct {
	out    [][]int32 // the arcs from each node; arc a^1 runs against a
	head   []int32
	room   []float64
	isSink []bool
	via    []int32
}

func newResidual(nodes int) *residual {
	return &residual{
		out:    make([][]int32, nodes),
		isSink: make([]bool, nodes),
		via:    slices.Repeat([]int32{none}, nodes),
	}
}

func (r *residual) join(u, v int32, forwards, backwards float64) {
	r.out[u] = append(r.out[u], int32(len(r.head)))
	r.out[v] = append(r.out[v], int32(len(r.head)+1))
	r.head = append(r.head, v, u)
	r.room = append(r.room, forwards, backwards)
}

// flow returns how much a node can send, if that is less than enough. It leaves the network as it was.
func (r *residual) flow(from int32, enough float64) (sent float64) {
	before := map[int32]float64{}
	for sent < enough {
		path := r.pathToSink(from)
		if path == nil {
			break
		}
		amount := math.Inf(1)
		for _, a := range path {
			amount = min(amount, r.room[a])
		}
		for _, a := range path {
			if _, known := before[a]; !known {
				before[a] = r.room[a]
				before[a^1] = r.room[a^1]
			}
			r.room[a] -= amount
			r.room[a^1] += amount
		}
		sent += amount
	}
	for a, room := range before {
		r.room[a] = room
	}
	return sent
}

func (r *residual) pathToSink(from int32) (path []int32) {
	queue := []int32{from}
	for i := 0; i < len(queue) && path == nil; i++ {
		for _, a := range r.out[queue[i]] {
			v := r.head[a]
			if r.room[a] <= 0 || v == from || r.via[v] != none {
				continue
			}
			r.via[v] = a
			queue = append(queue, v)
			if r.isSink[v] {
				for ; v != from; v = r.head[r.via[v]^1] {
					path = append(path, r.via[v])
				}
				break
			}
		}
	}
	for _, v := range queue {
		r.via[v] = none
	}
	return path
}

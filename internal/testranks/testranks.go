// Package testranks stands in for MPI with goroutines, so that tests can try many inputs quickly.
// The cli package tests real jobs.
package testranks

import (
	"slices"
	"sync"
)

// Rank is a cluster.Comm.
type Rank struct {
	rank  int
	pipes [][]chan []byte // by sender and receiver
}

// Rank counts from 0.
func (p Rank) Rank() int { return p.rank }

// Size is the number of ranks.
func (p Rank) Size() int { return len(p.pipes) }

// AllGather is MPI_Allgather.
func (p Rank) AllGather(mine, all []byte) {
	sizes := slices.Repeat([]int{len(mine)}, p.Size())
	p.AllToAll(slices.Repeat(mine, p.Size()), sizes, all, sizes)
}

// AllToAll is MPI_Alltoallv.
func (p Rank) AllToAll(send []byte, sendSizes []int, receive []byte, receiveSizes []int) {
	for to, size := range sendSizes {
		p.pipes[p.rank][to] <- slices.Clone(send[:size])
		send = send[size:]
	}
	for from, size := range receiveSizes {
		part := <-p.pipes[from][p.rank]
		if len(part) != size {
			panic("the ranks are out of step")
		}
		copy(receive, part)
		receive = receive[size:]
	}
}

// Run returns what work gives on each of the ranks.
func Run[T any](ranks int, work func(Rank) T) []T {
	pipes := make([][]chan []byte, ranks)
	for from := range pipes {
		for range ranks {
			pipes[from] = append(pipes[from], make(chan []byte, 2))
		}
	}
	results := make([]T, ranks)
	var all sync.WaitGroup
	for rank := range ranks {
		all.Go(func() { results[rank] = work(Rank{rank, pipes}) })
	}
	all.Wait()
	return results
}

// Package cluster finds connected components, spanning forests and cut edges on ranks that share no memory.
// Every rank calls the same functions in the same order, each with its own share of the graph. All ranks must have
// one byte order.
//
// It serves the netpad command.
package cluster

import (
	"errors"
	"slices"
	"unsafe"
)

// Comm is what the algorithms need of MPI. Both operations wait for all the ranks.
type Comm interface {
	Rank() int
	Size() int

	// AllGather fills all with every rank's mine, which are equally long.
	AllGather(mine, all []byte)

	// AllToAll sends consecutive parts of send to the ranks in order, and receives likewise.
	AllToAll(send []byte, sendSizes []int, receive []byte, receiveSizes []int)
}

// World is one rank's view of the job, and its account of what it has sent.
type World struct {
	comm        Comm
	Rank, Ranks int

	account
}

// Join returns the world of the given ranks.
func Join(comm Comm) *World { return &World{comm: comm, Rank: comm.Rank(), Ranks: comm.Size()} }

// Alone returns a world of one rank, which needs no MPI.
func Alone() *World { return Join(alone{}) }

type alone struct{}

func (alone) Rank() int                                           { return 0 }
func (alone) Size() int                                           { return 1 }
func (alone) AllGather(mine, all []byte)                          { copy(all, mine) }
func (alone) AllToAll(send []byte, _ []int, into []byte, _ []int) { copy(into, send) }

// bytesOf views values, which must hold no pointers, as bytes.
func bytesOf[T any](values []T) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(values))), len(values)*sizeOf[T]())
}

func sizeOf[T any]() int { return int(unsafe.Sizeof(*new(T))) }

// Gather returns every rank's value, which must hold no pointers.
func Gather[T any](w *World, mine T) []T {
	all := make([]T, w.Ranks)
	w.comm.AllGather(bytesOf([]T{mine}), bytesOf(all))
	return all
}

// Sum returns the total of the ranks' numbers, and of those before this rank's.
func (w *World) Sum(mine int) (total, before int) {
	for rank, x := range Gather(w, mine) {
		if rank == w.Rank {
			before = total
		}
		total += x
	}
	return total, before
}

func (w *World) any(mine bool) bool { return slices.Contains(Gather(w, mine), true) }

// FirstText returns the text of the first rank that has one.
func (w *World) FirstText(mine string) string {
	lengths := Gather(w, len(mine))
	first := slices.IndexFunc(lengths, func(length int) bool { return length > 0 })
	if first < 0 {
		return ""
	}
	length := lengths[first]
	padded := make([]byte, length)
	all := make([]byte, length*w.Ranks)
	copy(padded, mine)
	w.comm.AllGather(padded, all)
	return string(all[first*length:][:length])
}

// Agree gives every rank the words of the first rank's error, so that all stop together or none does.
func (w *World) Agree(mine error) error {
	text := ""
	if mine != nil {
		text = mine.Error()
	}
	text = w.FirstText(text)
	if text == "" {
		return nil
	}
	return errors.New(text)
}

// blocks deals n vertices out to the ranks in consecutive runs, of which this rank's is from lo to hi.
type blocks struct{ length, lo, hi int32 }

func (w *World) blocks(n int) blocks {
	length := max(1, (n+w.Ranks-1)/w.Ranks)
	return blocks{
		length: int32(length),
		lo:     int32(min(n, w.Rank*length)),
		hi:     int32(min(n, (w.Rank+1)*length)),
	}
}

func (b blocks) owner(v int32) int { return int(uint32(v) / uint32(b.length)) }
func (b blocks) mine(v int32) bool { return b.lo <= v && v < b.hi }
func (b blocks) size() int         { return int(b.hi - b.lo) }

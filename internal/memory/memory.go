// Package memory tells how much memory this process may still take, so that a job that cannot fit is refused
// before it starts. Go cannot recover from running out.
//
// Every doubt goes to the job: a need is the least that it can take, and the room is the most that it could get.
package memory

import (
	"fmt"
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"strconv"
)

// smallNeed is not worth a look at the limits.
const smallNeed = 16 << 20

// Room is the memory that is left under the tightest limit.
type Room struct {
	Bytes int64
	Limit string // in words that follow "is left", such as "under ulimit -v"
}

// Left returns the room, which is math.MaxInt64 bytes if the system tells of no limit.
func Left() Room {
	tightest := Room{Bytes: math.MaxInt64}
	for _, room := range rooms() {
		if room.Bytes < tightest.Bytes {
			tightest = room
		}
	}
	tightest.Bytes = max(tightest.Bytes, 0)
	return tightest
}

// Shortage is the refusal of a job.
type Shortage struct {
	Job  string // such as "the force layout of 5 vertices"
	Need int64
	Room Room
}

func (s *Shortage) Error() string {
	return fmt.Sprintf("%s needs at least %s of memory, but only %s is left %s",
		s.Job, Size(s.Need), Size(s.Room.Bytes), s.Room.Limit)
}

// Check returns nil unless need more bytes cannot be had. job names what needs them.
func Check(need int64, job func() string) *Shortage {
	if need < smallNeed || need <= Left().Bytes {
		return nil
	}
	runtime.GC() // the garbage was counted as in use
	if room := Left(); need > room.Bytes {
		return &Shortage{Job: job(), Need: need, Room: room}
	}
	return nil
}

// Footprint is the least memory that a job takes beside its graph, in bytes.
type Footprint struct{ PerVertex, PerEdge int64 }

// Of returns the bytes for a graph of a given size.
func (f Footprint) Of(vertices, edges int) int64 {
	return f.PerVertex*int64(vertices) + f.PerEdge*int64(edges)
}

// Size writes a number of bytes to three figures: 3.84 GB.
func Size(bytes int64) string {
	size, unit := float64(bytes)/1e6, " MB"
	for _, larger := range []string{" GB", " TB"} {
		if size >= 999.5 {
			size, unit = size/1000, larger
		}
	}
	return strconv.FormatFloat(size, 'g', 3, 64) + unit
}

// CollectWithinLimit has Go collect garbage sooner as the process nears its limit, where it would otherwise let
// the heap grow to twice what is in use. The user's GOMEMLIMIT overrules it.
func CollectWithinLimit() {
	if room := Left(); room.Bytes < math.MaxInt64 && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(room.Bytes / 10 * 8)
	}
}

// heap describes what Go has taken from the system, in bytes.
type heap struct {
	used     int64
	free     int64 // resident, and ready for reuse
	released int64 // address space that is ready for reuse
}

func readHeap() heap {
	samples := []metrics.Sample{
		{Name: "/memory/classes/total:bytes"},
		{Name: "/memory/classes/heap/free:bytes"},
		{Name: "/memory/classes/heap/released:bytes"},
	}
	metrics.Read(samples)
	h := heap{free: int64(samples[1].Value.Uint64()), released: int64(samples[2].Value.Uint64())}
	h.used = int64(samples[0].Value.Uint64()) - h.free - h.released
	return h
}

// Used returns the bytes that Go holds for data, garbage included.
func Used() int64 { return readHeap().used }

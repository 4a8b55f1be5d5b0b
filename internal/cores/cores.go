// Package cores spreads loops over the host's processors.
package cores

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// spare is how many of Go's processors the loops leave alone.
var spare atomic.Int32

// Count returns the number of goroutines over which a loop is spread.
func Count() int { return max(1, runtime.GOMAXPROCS(0)-int(spare.Load())) }

// AddSpare gives Go a processor that no loop takes. A window needs one: with all of them busy, its goroutine
// may wait out a time slice of 10 ms after each call into C.
func AddSpare() {
	spare.Add(1)
	runtime.GOMAXPROCS(runtime.GOMAXPROCS(0) + 1)
}

// Chunks calls body on consecutive ranges [lo, hi) of at most size that cover [0, n), on all cores,
// and returns when all are done. The ranges do not depend on the number of cores, so lo/size can
// index a partial result.
func Chunks(n, size int, body func(lo, hi int)) {
	Each((n+size-1)/size, func(chunk int) { body(chunk*size, min(n, (chunk+1)*size)) })
}

// Each calls body(0) to body(n-1) on all cores and returns when all are done.
func Each(n int, body func(i int)) {
	var next atomic.Int64
	work := func() {
		for {
			i := int(next.Add(1)) - 1
			if i >= n {
				return
			}
			body(i)
		}
	}
	var helpers sync.WaitGroup
	for range min(n, Count()) - 1 {
		helpers.Go(work)
	}
	work()
	helpers.Wait()
}

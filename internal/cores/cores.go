// Package cores spreads loops over the host's processors.
package cores

import (
	"runtime"
	"sync"
	"sync/atomic"
)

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
	for range min(n, runtime.GOMAXPROCS(0)) - 1 {
		helpers.Go(work)
	}
	work()
	helpers.Wait()
}

package memory

import (
	"fmt"
	"math"
	"os"
	"sync"

	"golang.org/x/sys/unix"
)

// arena is the step by which Go reserves address space, of which it may have yet to use nearly all.
const arena = 64 << 20

var controlGroupLimit = sync.OnceValue(func() int64 {
	_, swap := installed()
	return cgroupLimit(os.DirFS("/"), swap)
})

func rooms() (rooms []Room) {
	var size, resident, shared, text, library, data int64 // in pages
	if statm, err := os.ReadFile("/proc/self/statm"); err == nil {
		_, _ = fmt.Sscan(string(statm), &size, &resident, &shared, &text, &library, &data) // unread figures stay 0
	}
	page := int64(os.Getpagesize())
	h := readHeap()
	held := max(0, (resident-shared)*page-h.free)
	add := func(limit, taken int64, words string) {
		if limit < math.MaxInt64 {
			rooms = append(rooms, Room{limit - max(0, taken), words})
		}
	}
	add(ulimit(unix.RLIMIT_AS), size*page-h.free-h.released-arena, "under ulimit -v")
	add(ulimit(unix.RLIMIT_DATA), data*page-h.free-h.released, "under ulimit -d")
	add(controlGroupLimit(), held, "under the limit of this container or control group")
	if ram, swap := installed(); ram > 0 {
		add(ram+swap, held, "on this computer")
	}
	return rooms
}

// Capped reports whether a ulimit makes allocations fail, which ends a Go program with a stack dump.
func Capped() bool { return min(ulimit(unix.RLIMIT_AS), ulimit(unix.RLIMIT_DATA)) < math.MaxInt64 }

func ulimit(resource int) int64 {
	var limit unix.Rlimit
	if unix.Getrlimit(resource, &limit) != nil {
		return math.MaxInt64
	}
	return int64(min(limit.Cur, math.MaxInt64))
}

func installed() (ram, swap int64) {
	var info unix.Sysinfo_t
	if unix.Sysinfo(&info) != nil {
		return 0, 0
	}
	return int64(info.Totalram) * int64(info.Unit), int64(info.Totalswap) * int64(info.Unit)
}

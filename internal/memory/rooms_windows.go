package memory

import (
	"syscall"
	"unsafe"
)

// memoryStatus is Windows's MEMORYSTATUSEX.
type memoryStatus struct {
	length, load uint32
	_            [2]uint64 // physical memory
	commitLimit  uint64
	_            [4]uint64
}

// rooms allows three times the present commit limit, since Windows may enlarge its page file.
func rooms() []Room {
	status := memoryStatus{length: uint32(unsafe.Sizeof(memoryStatus{}))}
	ask := syscall.NewLazyDLL("kernel32.dll").NewProc("GlobalMemoryStatusEx")
	if ok, _, _ := ask.Call(uintptr(unsafe.Pointer(&status))); ok == 0 {
		return nil
	}
	return []Room{{3*int64(status.commitLimit) - Used(), "on this computer, page file included"}}
}

package hugepage

import (
	"unsafe"

	"golang.org/x/sys/unix"
)

// advise rounds outwards, since the small pages at the two ends would cost more faults than all the huge ones.
func advise(memory []byte) {
	start := uintptr(unsafe.Pointer(&memory[0]))
	end := (start + uintptr(len(memory)) + size - 1) &^ (size - 1)
	start &^= size - 1
	_, _, _ = unix.Syscall(unix.SYS_MADVISE, start, end-start, unix.MADV_HUGEPAGE) // to decline is only slower
}

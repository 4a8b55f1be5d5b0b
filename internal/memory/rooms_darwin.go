package memory

import "golang.org/x/sys/unix"

// rooms allows four times the installed memory, since macOS compresses pages and adds swap as it needs.
// It does not enforce ulimit -v or -d.
func rooms() []Room {
	ram, err := unix.SysctlUint64("hw.memsize")
	if err != nil {
		return nil
	}
	return []Room{{4*int64(ram) - Used(), "on this computer, swap included"}}
}

package memory

import (
	"io/fs"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"
)

// cgroupLimit returns the memory and swap that the process's control groups allow, of version 1 or 2.
// root is the file system, and swap what the computer has.
func cgroupLimit(root fs.FS, swap int64) int64 {
	limit := int64(math.MaxInt64)
	memberships, _ := fs.ReadFile(root, "proc/self/cgroup")
	for line := range strings.Lines(string(memberships)) {
		fields := strings.SplitN(strings.TrimSpace(line), ":", 3)
		switch {
		case len(fields) < 3:
		case fields[1] == "":
			least := leastUpwards(root, "sys/fs/cgroup", fields[2])
			limit = min(limit, sum(least("memory.max"), min(swap, least("memory.swap.max"))))
		case slices.Contains(strings.Split(fields[1], ","), "memory"):
			least := leastUpwards(root, "sys/fs/cgroup/memory", fields[2])
			limit = min(limit, sum(least("memory.limit_in_bytes"), swap), least("memory.memsw.limit_in_bytes"))
		}
	}
	return limit
}

// leastUpwards returns a reader of the least value of a setting in a group and its ancestors. In a container the
// mount may be the group itself, and then only that last folder exists.
func leastUpwards(root fs.FS, mount, group string) func(setting string) int64 {
	return func(setting string) int64 {
		least := int64(math.MaxInt64)
		for folder := path.Clean("/" + group); ; folder = path.Dir(folder) {
			text, _ := fs.ReadFile(root, path.Join(mount, folder, setting))
			if value, err := strconv.ParseInt(strings.TrimSpace(string(text)), 10, 64); err == nil {
				least = min(least, value)
			}
			if folder == "/" {
				return least
			}
		}
	}
}

// sum stops at math.MaxInt64, which stands for no limit.
func sum(a, b int64) int64 { return min(a, math.MaxInt64-b) + b }

package memory

import (
	"math"
	"strings"
	"testing"
	"testing/fstest"
)

func TestCgroupLimits(t *testing.T) {
	const swap = 50
	for name, test := range map[string]struct {
		files map[string]string
		want  int64
	}{
		"none": {map[string]string{"self": "0::/a\n", "a/memory.max": "max\n"}, math.MaxInt64},
		"version 2, by an ancestor": {
			map[string]string{"self": "0::/a/b\n", "a/b/memory.max": "900\n", "a/memory.max": "700\n"}, 700 + swap,
		},
		"version 2, with no swap": {
			map[string]string{"self": "0::/\n", "memory.max": "700\n", "memory.swap.max": "0\n"}, 700,
		},
		"version 1, in a container": {
			map[string]string{
				"self":                               "5:cpu,cpuacct:/docker/f00\n4:memory:/docker/f00\n0::/\n",
				"memory/memory.limit_in_bytes":       "300\n",
				"memory/memory.memsw.limit_in_bytes": "320\n",
			},
			320,
		},
	} {
		root := fstest.MapFS{"proc/self/cgroup": {Data: []byte(test.files["self"])}}
		for file, text := range test.files {
			root["sys/fs/cgroup/"+file] = &fstest.MapFile{Data: []byte(text)}
		}
		if got := cgroupLimit(root, swap); got != test.want {
			t.Errorf("%s: got %d, want %d", name, got, test.want)
		}
	}
}

func TestCheckRefusesOnlyWhatCannotFit(t *testing.T) {
	job := func() string { return "the job" }
	if shortage := Check(2*smallNeed, job); shortage != nil {
		t.Error(shortage)
	}
	shortage := Check(900e12, job)
	if shortage == nil || !strings.HasPrefix(shortage.Error(), "the job needs at least 900 TB of memory, but only ") {
		t.Errorf("got %v", shortage)
	}
}

package codec

import (
	"fmt"

	"github.com/netpad-go/netpad/internal/memory"
)

const moreMemory = "allow more memory, or " + Split

// WatchingMemory wraps a reader's progress function, which may be nil, so that a file whose size says little is
// still refused once it has filled the memory, before the system ends the process.
func WatchingMemory(progress func(fraction float64) error) func(fraction float64) error {
	atStart := int64(-1)
	return func(fraction float64) error {
		if atStart < 0 {
			atStart = memory.Used()
		}
		taken := memory.Used() - atStart
		if shortage := memory.Check(taken/16, func() string { return "" }); shortage != nil && fraction < 0.9 {
			return ErrorAt(0, moreMemory, "%s", describeOverflow(memory.Used()-atStart, fraction, shortage.Room))
		}
		if progress == nil {
			return nil
		}
		return progress(fraction)
	}
}

func describeOverflow(taken int64, fraction float64, room memory.Room) string {
	text := fmt.Sprintf("the graph needs more than the %s of memory that is left %s",
		memory.Size(taken+room.Bytes), room.Limit)
	if fraction > 0 {
		text += ", perhaps " + memory.Size(int64(float64(taken)/fraction))
	}
	return text
}

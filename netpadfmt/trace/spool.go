package trace

import (
	"encoding/binary"
	"fmt"
	"os"
)

// spool keeps a trace's cells in a temporary file, so that memory holds only the step on show.
type spool struct {
	file   *os.File
	size   int64
	buffer []byte
	err    error // of the first write that failed
}

// extent is where a list of cells lies in a spool.
type extent struct {
	offset       int64
	bytes, cells int
}

func newSpool() (*spool, error) {
	file, err := os.CreateTemp("", "netpad-trace-")
	if err != nil {
		return nil, err
	}
	_ = os.Remove(file.Name()) // at once where the system allows it, so that even a crash leaves nothing
	return &spool{file: file}, nil
}

func (s *spool) close() error {
	err := s.file.Close()
	_ = os.Remove(s.file.Name())
	return err
}

// put stores the differences between neighbouring cells, which are mostly small.
func (s *spool) put(cells []int64) extent {
	if len(cells) == 0 {
		return extent{}
	}
	s.buffer = s.buffer[:0]
	var previous int64
	for _, x := range cells {
		s.buffer = binary.AppendVarint(s.buffer, x-previous)
		previous = x
	}
	at := extent{s.size, len(s.buffer), len(cells)}
	if _, err := s.file.Write(s.buffer); err != nil && s.err == nil {
		s.err = err
	}
	s.size += int64(at.bytes)
	return at
}

func (s *spool) get(at extent) ([]int64, error) {
	packed := make([]byte, at.bytes)
	if _, err := s.file.ReadAt(packed, at.offset); err != nil {
		return nil, fmt.Errorf("cannot read the trace's temporary file: %w", err)
	}
	cells := make([]int64, at.cells)
	var previous int64
	for i := range cells {
		difference, width := binary.Varint(packed)
		previous += difference
		cells[i], packed = previous, packed[width:]
	}
	return cells, nil
}

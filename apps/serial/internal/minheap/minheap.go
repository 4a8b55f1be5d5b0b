// Package minheap is a binary heap, written out because container/heap allocates for every push.
package minheap

// Entry is an item with its priority.
type Entry struct {
	Key  float64
	Item int32
}

// Heap yields the entry of the least key first. The zero value is empty.
type Heap []Entry

// Push adds an item in O(log n) time.
func (h *Heap) Push(key float64, item int32) {
	added := Entry{key, item}
	*h = append(*h, added)
	entries := *h
	for i := len(entries) - 1; i > 0 && entries[(i-1)/2].Key > key; i = (i - 1) / 2 {
		entries[i] = entries[(i-1)/2]
		entries[(i-1)/2] = added
	}
}

// Pop removes the least entry in O(log n) time.
func (h *Heap) Pop() Entry {
	entries := *h
	least := entries[0]
	last := entries[len(entries)-1]
	entries[0] = last
	entries = entries[:len(entries)-1]
	for i, child := 0, 1; child < len(entries); i, child = child, 2*child+1 {
		if child+1 < len(entries) && entries[child+1].Key < entries[child].Key {
			child++
		}
		if entries[child].Key >= last.Key {
			break
		}
		entries[i] = entries[child]
		entries[child] = last
	}
	*h = entries
	return least
}

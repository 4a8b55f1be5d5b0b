// Package queue is a priority queue of numbered items. container/heap would allocate for each.
package queue

// Queue is a binary heap with the least key first. The zero value is empty.
type Queue struct{ entries []entry }

type entry struct {
	key  float64
	item int32
}

// Len returns the number of entries.
func (q *Queue) Len() int { return len(q.entries) }

// Clear empties the queue and keeps its space.
func (q *Queue) Clear() { q.entries = q.entries[:0] }

// Push adds an entry. An item may have several.
func (q *Queue) Push(item int32, key float64) {
	i := len(q.entries)
	q.entries = append(q.entries, entry{})
	for i > 0 && q.entries[(i-1)/2].key > key {
		q.entries[i] = q.entries[(i-1)/2]
		i = (i - 1) / 2
	}
	q.entries[i] = entry{key, item}
}

// Pop removes the entry with the least key.
func (q *Queue) Pop() (item int32, key float64) {
	heap := q.entries
	n := len(heap) - 1
	top, last := heap[0], heap[n]
	i := 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && heap[child+1].key < heap[child].key {
			child++
		}
		if last.key <= heap[child].key {
			break
		}
		heap[i] = heap[child]
		i = child
	}
	heap[i] = last
	q.entries = heap[:n]
	return top.item, top.key
}

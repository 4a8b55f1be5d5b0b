package programs

import "github.com/netpad-go/netpad/graph"

// numberColumn holds cells + offset.
func numberColumn(name string, cells []int32, offset int64) *graph.Column {
	numbers := make([]int64, len(cells))
	for i, x := range cells {
		numbers[i] = int64(x) + offset
	}
	return graph.IntColumn(name, numbers)
}

// idColumn holds the ids of the given vertices, and nothing for a negative one.
func idColumn(name string, g *graph.Graph, vertices []int32) *graph.Column {
	ids := make([]string, len(vertices))
	for i, v := range vertices {
		if v >= 0 {
			ids[i] = g.ID(int(v))
		}
	}
	return graph.TextColumn(name, ids)
}

func countOf[T comparable](cells []T, x T) (n int) {
	for _, cell := range cells {
		if cell == x {
			n++
		}
	}
	return n
}

// greatest returns the greatest of some numbers, or 0 if none is positive.
func greatest(numbers []int32) int {
	var most int32
	for _, x := range numbers {
		most = max(most, x)
	}
	return int(most)
}

// marksAt returns so many marks, set at the given places.
func marksAt[I int | int32](length int, places ...I) []bool {
	marks := make([]bool, length)
	for _, i := range places {
		marks[i] = true
	}
	return marks
}

// groupSizes counts the members of each group at its least vertex.
func groupSizes(least []int32) []int32 {
	sizes := make([]int32, len(least))
	for _, first := range least {
		sizes[first]++
	}
	return sizes
}

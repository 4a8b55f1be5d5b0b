package cluster

// stars is a forest of parent pointers, on vertices that are dealt out in runs. A root is its own parent.
type stars struct {
	*World
	blocks
	parent []int32 // for each own vertex
}

func (s *stars) parentOf(v int32) int32 { return s.parent[v-s.lo] }

// formStars jumps the pointers of the given vertices until each reaches a root.
func (s *stars) formStars(vertices []int32) {
	moving := append([]int32{}, vertices...)
	above := make([]int32, len(vertices))
	for s.any(len(moving) > 0) {
		for i, v := range moving {
			above[i] = s.parentOf(v)
		}
		s.lookUp(above[:len(moving)], s.owner, s.parentOf)
		still := moving[:0]
		for i, v := range moving {
			if above[i] != s.parentOf(v) {
				s.parent[v-s.lo] = above[i]
				still = append(still, v)
			}
		}
		moving = still
	}
}

package check

import (
	"fmt"
	"slices"

	"github.com/netpad-go/netpad/graph"
)

// LowestCommonAncestor checks that parent is a spanning forest of g, in which a root is its own parent,
// and that ancestor[i] is the lowest common ancestor of a[i] and b[i], or negative if they have none.
//
// Reference: E. W. Myers, "An Applicative Random-Access Stack", 1983, for climbing in O(log n) steps.
func LowestCommonAncestor(g *graph.Graph, parent, a, b, ancestor []int32) error {
	order, err := topDown(g, parent)
	if err != nil {
		return err
	}
	if len(b) != len(a) || len(ancestor) != len(a) {
		return wrongLength("ancestors", len(ancestor), len(a))
	}
	if err := inRange("vertex", 0, len(parent), slices.Concat(a, b)...); err != nil {
		return err
	}
	depth := make([]int32, len(parent))
	leap := slices.Clone(parent)
	for _, v := range order {
		if p := parent[v]; p != v {
			depth[v] = depth[p] + 1
			if depth[p]-depth[leap[p]] == depth[leap[p]]-depth[leap[leap[p]]] {
				leap[v] = leap[leap[p]]
			}
		}
	}
	climb := func(u, v int32) int32 {
		for u != v {
			switch {
			case depth[u] < depth[v]:
				u, v = v, u
			case depth[u] > depth[v] && depth[leap[u]] >= depth[v]:
				u = leap[u]
			case depth[u] > depth[v]:
				u = parent[u]
			case depth[u] == 0:
				return none
			case leap[u] != leap[v]:
				u, v = leap[u], leap[v]
			default:
				u, v = parent[u], parent[v]
			}
		}
		return u
	}
	for i, got := range ancestor {
		if got, want := max(got, none), climb(a[i], b[i]); got != want {
			return fmt.Errorf("vertices %d and %d are given ancestor %d, want %d (0 is none)",
				a[i]+1, b[i]+1, got+1, want+1)
		}
	}
	return nil
}

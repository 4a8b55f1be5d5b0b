package dot

import (
	"strconv"

	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/unionfind"
)

// readRanks names the layer of each vertex in a subgraph that has a rank. As in dot, two such subgraphs that
// share a vertex share their layer.
func (d *picture) readRanks(scopes []*scope, mentions []mention) {
	n := int32(d.g.NumVertices())
	first, last := n, n+1
	var layers unionfind.Sets
	var ranked []int32
	for _, s := range scopes {
		leader, hasRank := map[string]int32{
			"same": -1, "min": first, "source": first, "max": last, "sink": last,
		}[s.graph.own.get("rank")]
		if !hasRank || s == d.root {
			continue
		}
		if layers == nil {
			layers = unionfind.New(int(n) + 2)
		}
		for _, stretch := range s.members {
			for _, m := range mentions[stretch[0]:stretch[1]] {
				if leader < 0 {
					leader = m.vertex
				}
				layers.Join(leader, m.vertex)
				ranked = append(ranked, m.vertex)
			}
		}
	}
	if ranked == nil {
		return
	}
	names := map[int32]string{layers.Find(last): drawn.LastLayer, layers.Find(first): drawn.FirstLayer}
	count := 0
	for _, v := range ranked {
		layer := layers.Find(v)
		if names[layer] == "" {
			count++
			names[layer] = "rank" + strconv.Itoa(count)
		}
		d.nodes.setText(drawn.SameLayer, int(v), names[layer])
	}
}

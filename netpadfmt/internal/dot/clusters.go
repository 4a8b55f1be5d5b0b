package dot

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/netpad-go/netpad/internal/drawn"
)

var groupColumn = drawn.Column{Name: drawn.GroupColumn, Type: drawn.Words}

// readClusters makes a group of each cluster that holds a vertex. One that holds none is at most a note.
func (d *picture) readClusters(scopes []*scope, mentions []mention) {
	innermost := map[*scope]*scope{}
	for _, s := range scopes {
		innermost[s] = s.cluster()
	}
	// As in dot, a vertex stays in the first cluster that names it, or goes deeper into that one.
	homes := map[int32]*scope{}
	for _, m := range mentions {
		cluster, home := innermost[m.scope], homes[m.vertex]
		if cluster != nil && (home == nil || cluster.isInside(home)) {
			homes[m.vertex] = cluster
		}
	}
	inUse := map[*scope]bool{}
	for _, home := range homes {
		for s := home; s != nil && !inUse[s]; s = s.parent {
			inUse[s] = true
		}
	}
	ids, taken := map[*scope]string{}, map[string]bool{}
	for i, s := range scopes {
		if !s.isCluster() {
			continue
		}
		if !inUse[s] {
			d.addNote(s)
			continue
		}
		id := cmp.Or(s.graph.own.get("id"), s.name, "cluster")
		for taken[id] {
			id += "_" + strconv.Itoa(i+1)
		}
		ids[s], taken[id] = id, true
		d.in.Drawing.Groups = append(d.in.Drawing.Groups, d.group(s, id, ids[innermost[s.parent]]))
	}
	for v, home := range homes {
		d.nodes.setText(groupColumn, int(v), ids[home])
	}
}

func (d *picture) group(s *scope, id, parent string) drawn.Group {
	attributes := s.graph.inForce
	color := func(name string) string { return d.color(attributes.get(name), attributes.get("colorscheme")) }
	group := drawn.Group{
		ID:        id,
		Label:     strings.TrimSpace(d.graphLabel(s)),
		Parent:    parent,
		Collapsed: isTrue(s.graph.own.get("collapsed")),
	}
	switch {
	case slices.Contains(splitStyles(attributes.get("style")), "filled"):
		group.Color = cmp.Or(color("fillcolor"), color("color"), color("bgcolor"), lightGrey)
	case s.graph.own.get("bgcolor") != "":
		group.Color = color("bgcolor")
	case !d.asWritten && cmp.Or(color("pencolor"), color("color"), black) != black:
		d.lack("the outline colours of clusters")
	}
	return group
}

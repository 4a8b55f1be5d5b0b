package pajek

import (
	"slices"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
)

// vectorKinds lists the sections of a project that stand apart from its networks, before or after them.
var vectorKinds = []string{"partition", "vector", "permutation", "cluster", "hierarchy"}

// vector is such a section. Most have a value for each vertex; a cluster lists some vertices.
type vector struct {
	kind, name string
	counted    bool // its own *Vertices line has been read
	values     []graph.Value
}

// begun reports whether a *Vertices line would start something else.
func (v *vector) begun() bool { return v.counted || len(v.values) > 0 }

func (v *vector) readLine(keyword string, fields [][]byte) {
	if keyword != "" {
		v.counted = true
		return
	}
	for _, field := range fields {
		if codec.IsComment(field, "%") {
			return
		}
		v.values = append(v.values, codec.Guess(field))
	}
}

// addVectors makes a column of each vector that fits the network or one of its two modes.
// A project does not say which network a vector is for, so its length must tell.
func (r *reader) addVectors() {
	for _, v := range r.vectors {
		length := len(v.values)
		switch {
		case v.kind == "hierarchy":
			r.in.Warn("the hierarchy %.60q was skipped", v.name)
		case v.kind == "cluster":
			r.addCluster(v)
		case length == 0:
		case length == r.order, length == r.firstMode:
			r.addVector(v, 0)
		case length == r.order-r.firstMode:
			r.addVector(v, r.firstMode)
		case !slices.Contains(r.orders, length):
			r.in.Warn("the %s %.60q was skipped, as it has %s and the network has %s",
				v.kind, v.name, words.Count(length, "value"), words.Count(r.order, "vertex"))
		}
	}
}

func (r *reader) newColumn(v *vector) *codec.Cells {
	t := &r.builder.Vertices
	return t.Column(codec.Unused(v.name, t.Has))
}

func (r *reader) addVector(v *vector, first int) {
	cells := r.newColumn(v)
	for i, value := range v.values {
		cells.Set(first+i, value)
	}
}

func (r *reader) addCluster(v *vector) {
	outside := func(member graph.Value) bool {
		return member.Kind() != graph.Int || member.Int() < 1 || member.Int() > int64(r.order)
	}
	if slices.ContainsFunc(v.values, outside) {
		r.in.Warn("the cluster %.60q was skipped, as it lists vertices that the network does not have", v.name)
		return
	}
	cells := r.newColumn(v)
	for _, member := range v.values {
		cells.Set(int(member.Int())-1, graph.BoolValue(true))
	}
}

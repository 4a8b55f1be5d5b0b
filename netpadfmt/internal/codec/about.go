package codec

import "github.com/netpad-go/netpad/graph"

// GraphAttribute is something that a file says of the whole graph, and for which netpad has no key of its own.
type GraphAttribute struct {
	Name  string
	Value graph.Value
}

// KeepAttribute keeps an attribute of the whole graph, unless its value is missing or its name is taken.
func (in *Input) KeepAttribute(name string, v graph.Value) {
	const most, longest = 1000, 1 << 20
	if v.Missing() {
		return
	}
	if len(in.Attributes) == most || len(v.String()) > longest {
		in.WarnOnce("the graph's attribute %.40q is too large to keep", name)
		return
	}
	for _, earlier := range in.Attributes {
		if earlier.Name == name && earlier.Value != v {
			in.Warn("the graph has two attributes called %.40q, and the first is kept", name)
		}
		if earlier.Name == name {
			return
		}
	}
	in.Attributes = append(in.Attributes, GraphAttribute{name, v})
}

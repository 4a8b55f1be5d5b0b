package player

import (
	"math"
	"slices"
	"strconv"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
	"github.com/netpad-go/netpad/netpadfmt/trace"
)

// site is where a variable's members are drawn.
type site uint8

const (
	nowhere site = iota
	atVertices
	onEdges
	alongArcs
)

// view is a variable that is drawn in the current step.
type view struct {
	trace.Variable
	site     site
	from, to []int64 // the vertices of each member, for a set that is not the graph's own
	edges    []int64 // or else its edge
	old      []int64 // the cells before the step, or nil if the variable is new
	latest   bool    // no variable was shown after it
	ringed   bool    // it highlights vertices whose fill another view has taken
}

func (v view) changed(i int) bool { return v.old != nil && v.old[i] != v.Cells[i] }

func (v view) moves() bool { return !slices.Equal(v.old, v.Cells) }

// coversWeights reports whether the view writes where the edges' weights would be.
func (v view) coversWeights() bool {
	numbered := v.View == trace.Label || v.View == trace.Name || v.View == trace.Order
	return v.site == alongArcs || v.site == onEdges && numbered
}

// locate works out where a variable of the current step is drawn, if anywhere.
func (p *Player) locate(variable trace.Variable) view {
	v := view{Variable: variable}
	for _, other := range p.step.Variables {
		if other.On == v.On && other.View == trace.From {
			v.from = other.Cells
		} else if other.On == v.On && other.View == trace.To {
			v.to = other.Cells
		} else if other.On == v.On && other.View == trace.Edge {
			v.edges = other.Cells
		}
	}
	if v.On == trace.Vertices || v.On == trace.Edges {
		v.from, v.to, v.edges = nil, nil, nil
	}
	switch {
	case v.On == trace.Vertices:
		v.site = atVertices
	case v.On == trace.Edges:
		v.site = onEdges
	case v.from != nil && v.to != nil:
		v.site = alongArcs
	case v.from != nil:
		v.site = atVertices
	}
	// A variable that is shown again under the same name carries on from the old one.
	for _, old := range p.before.Variables {
		same := old.Name == v.Name && old.On == v.On && len(old.Cells) == len(v.Cells)
		if same && (v.View != trace.Order || old.View == v.View) {
			v.old = old.Cells
		}
	}
	return v
}

func isPlural(v trace.Variable) bool { return v.On != trace.ACU }

// views returns the variables to draw: of those with the same view in the same place, the latest.
func (p *Player) views() (views []view) {
	for i, variable := range p.step.Variables {
		v := p.locate(variable)
		v.latest = !slices.ContainsFunc(p.step.Variables[i+1:], isPlural)
		if v.site == nowhere || len(v.Cells) == 0 || v.View == trace.Plain || v.View == trace.From {
			continue
		}
		views = slices.DeleteFunc(views, func(other view) bool {
			return other.site == v.site && rivals(other.View, v.View)
		})
		views = append(views, v)
	}
	coloured := slices.ContainsFunc(views, func(v view) bool {
		return v.site == atVertices && rivals(v.View, trace.Colour)
	})
	for i, v := range views {
		views[i].ringed = coloured && v.site == atVertices && v.View == trace.Highlight
	}
	return views
}

// rivals reports whether two views would paint over each other.
func rivals(a, b trace.View) bool {
	group := func(v trace.View) trace.View {
		switch v {
		case trace.Name:
			return trace.Label
		case trace.Order:
			return trace.Colour
		}
		return v
	}
	return group(a) == group(b)
}

// vertex returns the vertex at which member i is drawn, or from which its arc starts.
func (p *Player) vertex(v view, i int) (vertex int, ok bool) {
	if v.from != nil {
		return int(v.from[i]), p.isVertex(v.from[i])
	}
	return i, true
}

func (p *Player) isVertex(x int64) bool { return x >= 0 && x < int64(p.File.Graph.NumVertices()) }

func (p *Player) vertexName(x int64) string {
	if !p.isVertex(x) {
		return "top"
	}
	if labels := p.followed.Vertices.Column(drawn.Label.Name); labels != nil && labels.Has(int(x)) {
		return labels.At(int(x)).String()
	}
	return p.followed.ID(int(x))
}

// memberName names member i of v's set as the picture shows it.
func (p *Player) memberName(v view, i int64) string {
	if i < 0 || i >= int64(len(v.Cells)) {
		return strconv.FormatInt(i, 10)
	}
	switch source, target := p.File.Graph.Ends(); {
	case v.site == alongArcs:
		return p.vertexName(v.from[i]) + "→" + p.vertexName(v.to[i])
	case v.site == onEdges:
		return p.vertexName(int64(source[i])) + "–" + p.vertexName(int64(target[i]))
	case v.from != nil:
		return p.vertexName(v.from[i])
	case v.site == nowhere:
		return "cell " + strconv.FormatInt(i, 10)
	}
	return p.vertexName(i)
}

func isInfinite(x int64) bool { return x == math.MaxInt32 || x == math.MaxInt64 }

// text writes a cell for people.
func (p *Player) text(v view, x int64) string {
	switch {
	case x == trace.None:
		return "none"
	case v.Bool && x != 0:
		return "yes"
	case v.Bool:
		return "no"
	case x == math.MaxInt64 || isInfinite(x) && v.Decimals == 0:
		return "∞"
	case v.View == trace.Pointer || v.ID == p.step.Forest:
		return p.memberName(v, x)
	case v.View == trace.Name || v.View == trace.From || v.View == trace.To:
		return p.vertexName(x)
	case v.Decimals != 0:
		return strconv.FormatFloat(float64(x)/math.Pow10(v.Decimals), 'g', 6, 64)
	}
	return strconv.FormatInt(x, 10)
}

// Value is a variable's cell, in words.
type Value struct {
	Name, Now string
	Before    string // empty unless the step changed it
}

// Values lists the current step's variables at a vertex or edge, and for an edge those of its arcs too.
func (p *Player) Values(e draw.Element) (values []Value) {
	for _, variable := range p.step.Variables {
		v := p.locate(variable)
		if v.View == trace.From || v.View == trace.To {
			continue
		}
		for _, i := range p.membersAt(v, e) {
			value := Value{Name: v.Name, Now: p.text(v, v.Cells[i])}
			if v.site == alongArcs {
				value.Name += " of " + p.memberName(v, int64(i))
			}
			if v.changed(i) {
				value.Before = p.text(v, v.old[i])
			}
			values = slices.DeleteFunc(values, func(other Value) bool { return other.Name == value.Name })
			values = append(values, value)
		}
	}
	return values
}

func (p *Player) membersAt(v view, e draw.Element) (members []int) {
	source, target := p.File.Graph.Ends()
	switch isVertex := e.Part == netpadfmt.Vertices; {
	case v.On == string(e.Part):
		return []int{e.Index}
	case isVertex && v.site == atVertices:
		if i := slices.Index(v.from, int64(e.Index)); i >= 0 {
			return []int{i}
		}
	case !isVertex && v.site == alongArcs:
		a, b := int64(source[e.Index]), int64(target[e.Index])
		for i, from := range v.from {
			if from == a && v.to[i] == b || from == b && v.to[i] == a {
				members = append(members, i)
			}
		}
	}
	return members
}

package vector

import (
	"fmt"
	"image/color"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
)

// tikzVertex is a named node.
type tikzVertex struct {
	paint.Node
	style   string
	polygon string // the style of an outline that TikZ has no shape for, or ""
}

type tikzEdge struct {
	path           paint.Path
	clipped        bool
	source, target int32
	style, labels  string
	overVertices   bool
	patch          color.NRGBA // under its label
}

var tikzSymbols = [...]string{
	paint.Circle:   "circle",
	paint.Square:   "regular polygon, regular polygon sides=4",
	paint.Diamond:  "diamond",
	paint.Triangle: "regular polygon, regular polygon sides=3",
	paint.Hexagon:  "regular polygon, regular polygon sides=6",
	paint.Star:     "star, star point ratio=1.95",
}

// shape returns the options that give a node its outline, and whether TikZ has such a shape.
func (t *tikz) shape(n *paint.Node) (options string, known bool) {
	if !n.Boxed() {
		diameter := 2 * n.Radius
		if n.Shape != paint.Circle {
			diameter *= n.Shape.Corners()[0].Length()
		}
		return tikzSymbols[n.Shape] + ", minimum size=" + t.length(diameter), true
	}
	size := ", minimum width=" + t.length(2*n.Half.X) + ", minimum height=" + t.length(2*n.Half.Y)
	switch {
	case n.Round():
		return "ellipse" + size, true
	case n.Shape == paint.Diamond:
		return "diamond" + size, true
	case n.Corner > 0:
		return "rectangle, rounded corners=" + t.length(n.Corner) + size, true
	}
	return "rectangle" + size, n.Rectangular()
}

func (t *tikz) Node(n *paint.Node) {
	shape, known := t.shape(n)
	finish := t.finish(n.Fill, n.Rim, n.RimWidth)
	switch {
	case n.Vertex == 0 && known:
		t.put(`\node[%s] at %s {};`, t.style("sample", shape+", "+finish), t.at(n.Centre))
		return
	case n.Vertex == 0:
		t.put(`\path[%s] %s;`, t.style("sample", finish), t.polygon(n.Polygon()))
		return
	case known:
		t.vertices[n.Vertex] = &tikzVertex{Node: *n, style: t.style("vertex", shape+", "+finish)}
	default:
		polygon := t.style("contour", finish)
		t.vertices[n.Vertex] = &tikzVertex{Node: *n, style: t.style("vertex", shape), polygon: polygon}
	}
	if n.Behind {
		t.put("%s", t.vertexNode(t.vertices[n.Vertex]))
	} else {
		t.begun = true
		t.verticesBegun = true
	}
}

func (t *tikz) polygon(corners []paint.Point) (figure string) {
	for _, corner := range corners {
		figure += t.at(corner) + " -- "
	}
	return figure + "cycle"
}

// vertexNode returns the statements that name and draw a vertex.
func (t *tikz) vertexNode(v *tikzVertex) string {
	node := fmt.Sprintf(`\node[%s] (v%d) at %s {};`, v.style, v.Vertex, t.at(v.Centre))
	if v.polygon == "" {
		return node
	}
	node += fmt.Sprintf(` \path[%s] (v%d.center)`, v.polygon, v.Vertex)
	for _, corner := range v.Polygon() {
		node += " +" + pair(corner.Sub(v.Centre)) + " --"
	}
	return node + " cycle;"
}

// course returns what joins a curve's two ends.
func course(c *paint.Curve) string {
	if !c.Bent {
		return "--"
	}
	return ".. controls +" + pair(c.C1.Sub(c.From)) + " and +" + pair(c.C2.Sub(c.To)) + " .."
}

// through returns a path between two ends that are already written.
func (t *tikz) through(from string, path paint.Path, to string) string {
	var line strings.Builder
	line.WriteString(from)
	for i := range path[:len(path)-1] {
		line.WriteString(" " + course(&path[i]) + " " + t.at(path[i].To))
		if i%4 == 3 {
			line.WriteString("\n   ")
		}
	}
	return line.String() + " " + course(&path[len(path)-1]) + " " + to
}

// line returns a path with its ends as coordinates.
func (t *tikz) line(path paint.Path) string {
	return t.through(t.at(path[0].From), path, t.at(path[len(path)-1].To))
}

func (t *tikz) Stroke(k *paint.Stroke) {
	parts, whole := t.cut(k)
	if whole {
		t.stroke(k)
	}
	for i := range parts {
		t.stroke(&parts[i])
		delete(t.edges, k.Edge) // its label cannot go by the place along a part
	}
}

func (t *tikz) stroke(k *paint.Stroke) {
	path := append(slices.Clone(k.Before), k.Curve)
	if k.Edge == 0 {
		t.put(`\draw[%s] %s;`, t.style("sample", t.pen(k)), t.line(path))
		return
	}
	if k.Clipped && k.Head > 0 {
		path[len(path)-1] = k.Between(0, k.Approach(k.Gap))
	}
	e := &tikzEdge{
		path:         path,
		clipped:      k.Clipped,
		source:       k.Source,
		target:       k.Target,
		style:        t.style("link", t.pen(k)),
		overVertices: t.verticesBegun,
	}
	t.begun = true
	t.edges[k.Edge] = e
	t.edgeOrder = append(t.edgeOrder, e)
}

// betweenRims returns the part of an edge along which TikZ measures the place of a label.
func (t *tikz) betweenRims(e *tikzEdge) paint.Path {
	from, to := t.vertices[e.source], t.vertices[e.target]
	if e.clipped || from == nil || to == nil {
		return e.path
	}
	return slices.Clone(e.path).Between(&from.Node, &to.Node)
}

// edgePath returns the statement that draws an edge. TikZ starts a curve at a node's rim rather than its
// centre, so the control points are those of the part between the rims.
func (t *tikz) edgePath(e *tikzEdge) string {
	if e.clipped {
		last := e.path[len(e.path)-1].Reversed()
		line := t.through(t.end(e.source, &e.path[0]), e.path, t.end(e.target, &last))
		return fmt.Sprintf(`\draw[%s] %s%s;`, e.style, line, e.labels)
	}
	curve := e.path[0]
	if from, to := t.vertices[e.source], t.vertices[e.target]; curve.Bent && from != nil && to != nil {
		back := curve.Reversed()
		part := curve.Between(1-back.Approach(from.Radius), curve.Approach(to.Radius))
		curve.C1, curve.C2 = part.C1, part.C2
	}
	return fmt.Sprintf(`\draw[%s] (v%d) %s (v%d)%s;`, e.style, e.source, course(&curve), e.target, e.labels)
}

// end returns where a piece of a clipped edge leaves a vertex: the node itself if TikZ would find the same spot
// on its outline, and otherwise that spot from the node's centre.
func (t *tikz) end(vertex int32, leaving *paint.Curve) string {
	v := t.vertices[vertex]
	if v == nil {
		return t.at(leaving.From)
	}
	sharp := v.Node
	sharp.Corner = 0 // to TikZ, a rounded box ends where a square one would
	way := leaving.To.Sub(v.Centre).Unit()
	miss := v.Centre.Add(way.Times(sharp.Reach(way))).Sub(leaving.From)
	if !leaving.Bent && v.polygon == "" && miss.Length() < v.RimWidth/2+0.6 {
		return fmt.Sprintf("(v%d)", vertex)
	}
	return fmt.Sprintf("([shift={%s}]v%d.center)", pair(leaving.From.Sub(v.Centre)), vertex)
}

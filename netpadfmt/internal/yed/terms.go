// Package yed holds what yEd's GraphML and GML have in common: its words for shapes, arrowheads and the places of
// labels, and a graph's drawing in those words.
package yed

import (
	"cmp"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/words"
	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// shapeNames has yEd's name for each of netpad's shapes that it calls otherwise.
var shapeNames = map[string]string{
	"circle": "ellipse", "square": "rectangle", "none": "rectangle", "rounded": "roundrectangle", "star": "star5",
}

// ShapeName returns yEd's name for a node's shape. IsConfiguration tells which kind it is.
func ShapeName(n *diagram.Node) string { return cmp.Or(n.OwnShape, shapeNames[n.Shape], n.Shape) }

// IsConfiguration reports whether a name is that of a symbol from yEd's palettes, rather than of a plain shape.
func IsConfiguration(name string) bool { return strings.Contains(name, ".") }

// Shape returns the nearest of netpad's shapes to a shape or a configuration, and whether it is the same.
func Shape(name string) (shape string, exact bool) {
	last := strings.ToLower(name[strings.LastIndexByte(name, '.')+1:])
	last = strings.ReplaceAll(last, "_", "")
	switch last {
	case "ellipse", "oval", "circle", "start1", "start2", "onpagereference", "attribute":
		return "ellipse", true
	case "rectangle", "process", "smallentity":
		return "square", true
	case "roundrectangle", "rounded":
		return "rounded", true
	case "diamond", "decision", "relationship":
		return "diamond", true
	case "hexagon", "preparation":
		return "hexagon", true
	case "triangle":
		return "triangle", true
	case "star5":
		return "star", true
	case "terminator", "pill", "database", "directdata", "storeddata", "delay", "display":
		return "rounded", false
	case "cloud", "sequentialdata":
		return "ellipse", false
	}
	switch {
	case strings.Contains(name, "Gateway"):
		return "diamond", false
	case strings.Contains(name, "Event"):
		return "ellipse", false
	case strings.Contains(name, "Activity"), strings.Contains(name, "Bevel"), strings.Contains(name, "Shiny"):
		return "rounded", false
	}
	return cmp.Or(look.Shape(last), "square"), false
}

// SetShape gives a node the shape or configuration with this name, if there is a name.
func SetShape(d *diagram.Diagram, n *diagram.Node, name string) {
	if name == "" {
		return
	}
	shape, exact := Shape(name)
	n.Shape = shape
	d.Lack(diagram.OtherShapes, !exact)
	// BPMN's symbols mean nothing without their properties.
	if !exact && !strings.Contains(name, "bpmn") && (IsConfiguration(name) || name == strings.ToLower(name)) {
		n.OwnShape = name
	}
}

// Color reads a colour, which may be unpainted.
func Color(text string, painted bool) string {
	if !painted {
		return diagram.Clear
	}
	return look.Color(text)
}

// Text returns what yEd shows for a label, which is HTML if it starts so.
func Text(label string) string {
	if isHTML(label) {
		label = look.PlainHTML(label)
	}
	return strings.TrimSpace(label)
}

func isHTML(label string) bool { return strings.EqualFold(label[:min(len(label), 5)], "<html") }

// Literal returns the label with which yEd shows a text as it is.
func Literal(text string) string {
	if isHTML(text) {
		return " " + text
	}
	return text
}

// Place sets a label at one of yEd's positions: t, bl and the like within the node, or n, se and the like outside.
func Place(l *diagram.Label, n *diagram.Node, position string) {
	if len(position) > 2 {
		return
	}
	towards := func(less, more string) float64 {
		switch {
		case strings.ContainsAny(position, less):
			return -1
		case strings.ContainsAny(position, more):
			return 1
		}
		return 0
	}
	l.Place(n.Box, towards("lw", "re"), towards("tn", "bs"), strings.ContainsAny(position, "nsew"))
}

var positions = map[string]string{"inside": "c", "above": "n", "below": "s", "left": "w", "right": "e"}

// Position returns the model and the position of a node's label.
func Position(l diagram.Label, n *diagram.Node) (model, position string) {
	if side := l.Side(n.Box); side != "inside" {
		return "sides", positions[side]
	}
	return "internal", "c"
}

func head(name string) diagram.Head {
	switch {
	case name == "none" || strings.HasPrefix(name, "crows_foot"):
		return diagram.NoHead
	case strings.Contains(name, "diamond"), strings.Contains(name, "circle"), strings.Contains(name, "dash"):
		return diagram.Mark
	}
	return diagram.Arrow
}

// Aim directs a link by its arrowheads, which are all that yEd shows of a direction, and reports whether it is an arc.
func Aim(d *diagram.Diagram, l *diagram.Link) (isArc bool) {
	for _, name := range l.Heads {
		plain := name == "none" || name == "standard" || name == "delta" || name == "short"
		d.Lack(diagram.OtherHeads, !plain)
	}
	return d.Aim(l, head(l.Heads[0]), head(l.Heads[1]))
}

// FindTexts makes a note of each node that is only a text: it has no fill, outline, data or edge. In a graph whose
// joined nodes mostly look the same, they stay vertices, unless netpad wrote it.
func FindTexts(in *codec.Input, d *diagram.Diagram, g *graph.Graph, own bool) {
	if len(d.Nodes) == 0 {
		return
	}
	isBare := func(n *diagram.Node) bool { return n != nil && n.Fill == diagram.Clear && n.Outline == diagram.Clear }
	joined := make([]bool, g.NumVertices())
	source, target := g.Ends()
	for e := range source {
		joined[source[e]], joined[target[e]] = true, true
	}
	bareLead := 0
	for v, isJoined := range joined {
		if isJoined && isBare(diagram.At(d.Nodes, v)) {
			bareLead++
		} else if isJoined {
			bareLead--
		}
	}
	for _, parent := range d.Parents {
		joined[parent] = true
	}
	texts := 0
	for v, n := range d.Nodes {
		if (own || bareLead <= 0) && isBare(n) && n.Placed && !joined[v] && !n.HasData && hasText(n) {
			n.Role = diagram.Text
			texts++
		}
	}
	if texts > 0 && !own {
		in.Warn("a text with no shape and no edge is a note, not a vertex (%s)", words.Count(texts, "note"))
	}
}

func hasText(n *diagram.Node) bool {
	for _, l := range n.Labels {
		if l.Text != "" && !l.Hidden {
			return true
		}
	}
	return false
}

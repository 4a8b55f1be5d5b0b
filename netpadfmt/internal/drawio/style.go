package drawio

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/netpadfmt/internal/codec"
	"github.com/netpad-go/netpad/netpadfmt/internal/diagram"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// style holds a cell's key=value pairs, with its named styles spelt out.
type style map[string]string

// namedStyles has what matters here of draw.io's own style sheet.
var namedStyles = map[string]string{
	"text":      "shape=text;fillColor=none;strokeColor=none;align=left;verticalAlign=top",
	"edgeLabel": "shape=text;fillColor=none;strokeColor=none;fontSize=11",
	"group":     "shape=group;fillColor=none;strokeColor=none;verticalAlign=top",
	"label":     "shape=label;rounded=1",
	"icon":      "shape=label;rounded=1;verticalLabelPosition=bottom;verticalAlign=top",
	"image":     "shape=image;verticalLabelPosition=bottom;verticalAlign=top",
	"swimlane":  "shape=swimlane;verticalAlign=top",
	"ellipse":   "shape=ellipse",
	"rhombus":   "shape=rhombus",
	"triangle":  "shape=triangle",
	"line":      "shape=line",
}

func parseStyle(text string) style {
	s := style{}
	s.add(text)
	return s
}

func (s style) add(text string) {
	for part := range strings.SplitSeq(text, ";") {
		if key, value, isPair := strings.Cut(strings.TrimSpace(part), "="); isPair {
			s[key] = value
		} else if named := namedStyles[key]; named != "" {
			s.add(named)
		}
	}
}

func (s style) number(key string, usual float64) float64 {
	if s[key] == "" || s[key] == "none" || s[key] == "auto" {
		return usual
	}
	return codec.FiniteNumber(s[key])
}

func (s style) on(key string) bool { return s[key] == "1" || s[key] == "true" }

func (s style) shape() string { return cmp.Or(s["shape"], "rectangle") }

// color returns a colour with its opacity. Of one that has a light and a dark form, it is the light.
func (s style) color(key, opacityKey, usual string) string {
	text := s[key]
	if inner, isPair := strings.CutPrefix(text, "light-dark("); isPair {
		text, _, _ = strings.Cut(inner, ",")
	}
	opacity := s.number("opacity", 100) * s.number(opacityKey, 100) / 1e4
	if text == "none" || opacity <= 0 {
		return diagram.Clear
	}
	color := cmp.Or(look.Color(text), usual)
	if len(color) == 7 {
		color += look.RGB(0, 0, 0, opacity)[7:]
	}
	return color
}

func (s style) isUnpainted() bool { return s["fillColor"] == "none" && s["strokeColor"] == "none" }

func (s style) isInvisibleGroup() bool { return s.shape() == "group" && s.isUnpainted() }

// isText reports whether a shape is there for its words.
func (s style) isText() bool {
	return slices.Contains([]string{"text", "note", "note2", "callout", "line", "curlyBracket"}, s.shape()) ||
		s.isUnpainted() && !s.isIcon()
}

func (s style) isRow() bool {
	return slices.Contains([]string{"text", "line", "tableRow", "partialRectangle"}, s.shape()) ||
		s["portConstraint"] == "eastwest" || s.isUnpainted() && !s.isIcon()
}

func (s style) isIcon() bool {
	name := s.shape()
	isSymbol := strings.HasPrefix(name, "mxgraph.flowchart.") || strings.HasPrefix(name, "mxgraph.basic.") ||
		strings.HasPrefix(name, "mxgraph.bpmn.") || strings.HasPrefix(name, "mxgraph.c4.")
	return name == "image" || strings.HasPrefix(name, "stencil(") || strings.HasPrefix(name, "mxgraph.") && !isSymbol
}

// iconName returns what an icon from draw.io's libraries shows, such as "file server", or "".
func (s style) iconName() string {
	name := cmp.Or(s["resIcon"], s["prIcon"], s.shape())
	if library, found := strings.CutPrefix(s["image"], "img/lib/"); found {
		name = strings.TrimSuffix(strings.TrimSuffix(path.Base(library), path.Ext(library)), "_128x128")
	} else if !s.isIcon() || !strings.HasPrefix(s.shape(), "mxgraph.") {
		return ""
	}
	return strings.ReplaceAll(name[strings.LastIndexByte(name, '.')+1:], "_", " ")
}

// nearestShape returns the nearest of netpad's shapes, and whether it is the same.
func (s style) nearestShape() (shape string, exact bool) {
	name := s.shape()
	switch name[strings.LastIndexByte(name, '.')+1:] {
	case "rectangle", "rect", "text", "label", "group", "swimlane", "table", "ext":
		if s.on("rounded") {
			return "rounded", true
		}
		return "square", true
	case "ellipse", "start_1", "start_2", "on-page_reference", "startState":
		return "ellipse", true
	case "rhombus", "decision":
		return "diamond", true
	case "hexagon", "preparation":
		return "hexagon", true
	case "triangle":
		return "triangle", s["direction"] == "north"
	case "star":
		return "star", true
	case "terminator", "task", "task2", "cylinder", "cylinder2", "cylinder3", "datastore", "database", "delay":
		return "rounded", false
	case "doubleEllipse", "endState", "cloud", "orEllipse", "sumEllipse", "lineEllipse", "umlEntity", "waypoint",
		"actor", "umlActor":
		return "ellipse", false
	}
	switch {
	case s["perimeter"] == "ellipsePerimeter":
		return "ellipse", false
	case s["perimeter"] == "rhombusPerimeter":
		return "diamond", false
	case s.isIcon() || s.on("rounded"):
		return "rounded", false
	}
	return "square", false
}

// head returns how strongly the arrowhead under a key gives a direction, and whether netpad draws one like it.
func (s style) head(key, usual string) (head diagram.Head, plain bool) {
	switch name := cmp.Or(s[key], usual); {
	case name == "none":
		return diagram.NoHead, true
	case strings.HasPrefix(name, "ER"):
		return diagram.NoHead, false
	case strings.HasPrefix(name, "classic"), strings.HasPrefix(name, "block"), strings.HasPrefix(name, "open"),
		strings.HasSuffix(name, "sync"), name == "doubleBlock":
		return diagram.Arrow, true
	}
	return diagram.Mark, false
}

// dash tells dots from dashes by the length of the first stroke.
func (s style) dash() string {
	first, _, _ := strings.Cut(s["dashPattern"], " ")
	switch {
	case !s.on("dashed"):
		return ""
	case first == "1":
		return "dotted"
	}
	return "dashed"
}

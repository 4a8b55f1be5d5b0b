package dot

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt/internal/look"
)

// shapes holds the shapes of Graphviz's that netpad has, some but for a second outline.
var shapes = map[string]string{
	"ellipse": "ellipse", "oval": "ellipse", "circle": "circle", "doublecircle": "circle", "point": "circle",
	"box": "square", "rect": "square", "rectangle": "square", "square": "square",
	"record": "square", "mrecord": "rounded", "plaintext": "none", "plain": "none", "none": "none",
	"diamond": "diamond", "triangle": "triangle", "hexagon": "hexagon", "star": "star",
}

// The shapes that are as wide as they are high, and those with several outlines.
var (
	regularShapes = []string{"circle", "doublecircle", "mcircle", "square", "msquare", "point"}
	doubledShapes = []string{"doublecircle", "doubleoctagon", "tripleoctagon"}
)

// nodeReader holds the attributes that say how nodes look.
type nodeReader struct {
	*picture
	label, xlabel, xlp, shape, style, sides, regular, peripheries attribute
	width, height, fixed, ownSize                                 attribute
	pen, fill, fontColor, scheme, fontSize                        attribute
}

// node is one of them.
type node struct {
	v      int
	shape  string // Graphviz's name, in lower case
	styles []string
	table  string // the first tag of a table that is its label
}

func (d *picture) readNodes() {
	s := &d.nodes
	r := nodeReader{
		picture: d,
		label:   s.take("label"), xlabel: s.peek("xlabel"), xlp: s.take("xlp"),
		shape: s.take("shape"), style: s.take("style"),
		sides: s.peek("sides"), regular: s.peek("regular"), peripheries: s.peek("peripheries"),
		width: s.take("width"), height: s.take("height"), fixed: s.take("fixedsize"), ownSize: s.peek(drawn.Size.Name),
		pen: s.take("color"), fill: s.take("fillcolor"), fontColor: s.take("fontcolor"),
		scheme: s.take("colorscheme"), fontSize: s.take("fontsize"),
	}
	for v := range d.g.NumVertices() {
		n := node{v: v, shape: strings.ToLower(r.shape.at(v)), styles: splitStyles(r.style.at(v))}
		if markup, isHTML := strings.CutPrefix(r.label.at(v), htmlMark); isHTML {
			n.table = tableTag().FindString(markup)
		}
		r.readLabel(n)
		r.readShape(n)
		r.readSize(n)
		r.readColors(n)
	}
	if s.says("image") || s.says("shapefile") {
		d.lack("images")
	}
}

// splitStyles splits a list such as "filled, setlinewidth(2)".
func splitStyles(list string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return strings.ContainsRune(", ()", r) })
}

func isInvisible(styles []string) bool {
	return slices.Contains(styles, "invis") || slices.Contains(styles, "invisible")
}

func (r *nodeReader) readLabel(n node) {
	s, v, known := &r.nodes, n.v, names{graph: r.root.name, node: r.name(n.v)}
	source, side := `\N`, "inside"
	if r.label.stated(v) {
		source = r.label.at(v)
	}
	var text string
	switch {
	case n.shape == "point":
	case strings.HasSuffix(n.shape, "record") && !strings.HasPrefix(source, htmlMark):
		text = r.recordLabel(source, known)
	case r.graphvizLook || r.label.stated(v):
		text = r.picture.label(source, known)
	default:
		text = r.g.ID(v)
	}
	if outside := r.xlabel.at(v); outside != "" {
		outside = r.picture.label(outside, known)
		if text == "" {
			text, outside, side = outside, "", r.sideOf(v)
		} else {
			r.lack("an xlabel beside a label")
		}
		r.xlabel.cells.Set(v, graph.TextValue(outside))
	}
	if text != r.g.ID(v) {
		s.setText(drawn.Label, v, cmp.Or(text, blank))
	}
	size := s.number(r.fontSize, v).Float()
	if r.graphvizLook {
		s.setText(drawn.LabelSide, v, side)
		size = cmp.Or(size, usualFontSize)
	}
	s.setLength(drawn.LabelSize, v, size)
}

// sideOf returns the side of a node on which Graphviz has put its xlabel.
func (r *nodeReader) sideOf(v int) string {
	at, placed := parsePoint(r.xlp.at(v))
	centre := r.places[int32(v)]
	switch across, down := at.X-centre.X, at.Y-centre.Y; {
	case !placed:
	case across > 2*math.Abs(down):
		return "right"
	case -across > 2*math.Abs(down):
		return "left"
	case down > 0:
		return "below"
	}
	return "above"
}

func (r *nodeReader) readShape(n node) {
	shape, exact := shapes[n.shape]
	switch {
	case n.shape == "" && r.graphvizLook:
		shape = "ellipse"
	case n.shape == "polygon":
		nearest := map[string]string{"3": "triangle", "4": "square", "": "square"}
		shape = cmp.Or(nearest[r.sides.at(n.v)], "hexagon")
		r.lack("some shapes (the nearest stands in)")
	case n.shape != "" && !exact:
		shape = cmp.Or(look.Shape(n.shape), "square")
		r.lack("some shapes (the nearest stands in)")
	case shape == "none" && n.table != "" && (!noBorder().MatchString(n.table) || cellRules().MatchString(n.table)):
		shape = "square" // the table's border
	case shape == "none" && r.graphvizLook && slices.Contains(n.styles, "filled"):
		shape = "square" // with no outline
	}
	if shape == "square" && slices.Contains(n.styles, "rounded") {
		shape = "rounded"
	}
	r.nodes.setText(drawn.Shape, n.v, shape)
	if isInvisible(n.styles) {
		r.nodes.set(drawn.Hidden, n.v, graph.BoolValue(true))
	}
	if slices.Contains(n.styles, "dashed") || slices.Contains(n.styles, "dotted") || slices.Contains(n.styles, "bold") {
		r.lack("dashed or bold outlines")
	}
}

// points reads a length in inches, or returns 0.
func (r *nodeReader) points(inches attribute, v int) float64 {
	length := r.nodes.number(inches, v)
	if length.Missing() {
		return 0
	}
	return math.Round(max(length.Float(), 0.002)*pointsPerInch*1e6) / 1e6
}

func (r *nodeReader) readSize(n node) {
	s, v := &r.nodes, n.v
	width, height := r.points(r.width, v), r.points(r.height, v)
	if !r.graphvizLook && width == height && !r.ownSize.stated(v) {
		s.setLength(drawn.Size, v, width)
		return
	}
	if r.graphvizLook && (!r.laidOut || width == 0 || height == 0) {
		width, height = r.leastSize(n, width, height)
		if fixed := r.fixed.at(v); !isTrue(fixed) && fixed != "shape" && n.shape != "point" {
			s.set(drawn.FitLabel, v, graph.BoolValue(true))
		}
	}
	s.setLength(drawn.BoxWidth, v, width)
	s.setLength(drawn.BoxHeight, v, height)
}

// leastSize returns the size from which Graphviz lets a node grow. A side that is not stated is given as 0.
func (r *nodeReader) leastSize(n node, width, height float64) (leastWidth, leastHeight float64) {
	const usualWidth, usualHeight, pointSize = 54, 36, 3.6
	switch {
	case n.shape == "plain":
		return 1, 1
	case n.shape == "point":
		side := cmp.Or(min(width, height), width, height, pointSize)
		return side, side
	case slices.Contains(regularShapes, n.shape) || isTrue(r.regular.at(n.v)):
		side := cmp.Or(max(width, height), usualHeight)
		return side, side
	}
	return cmp.Or(width, usualWidth), cmp.Or(height, usualHeight)
}

func (r *nodeReader) readColors(n node) {
	s, v, scheme := &r.nodes, n.v, r.scheme.at(n.v)
	outline, fill := r.color(r.pen.at(v), scheme), r.color(r.fill.at(v), scheme)
	text := r.color(r.fontColor.at(v), scheme)
	if r.graphvizLook {
		fill = r.fillAsDrawn(n, fill, outline)
		outline = cmp.Or(outline, black)
		if r.peripheries.at(v) == "0" || shapes[n.shape] == "none" && n.table == "" {
			outline = transparent
		}
	}
	s.setText(drawn.Color, v, fill)
	s.setText(drawn.OutlineColor, v, outline)
	s.setText(drawn.LabelColor, v, text)
}

// fillAsDrawn returns the colour with which Graphviz fills a node, or white for the paper that shows through.
func (r *nodeReader) fillAsDrawn(n node, fill, outline string) string {
	fills := func(style string) bool {
		return slices.Contains([]string{"filled", "radial", "striped", "wedged"}, style)
	}
	doubled := slices.Contains(doubledShapes, n.shape) || r.nodes.number(r.peripheries, n.v).Float() > 1
	if doubled {
		r.lack("double outlines (a grey fill stands in)")
	}
	own := tableFill().FindStringSubmatch(n.table)
	switch {
	case own != nil:
		return cmp.Or(r.color(own[1], r.scheme.at(n.v)), white)
	case n.shape == "point":
		return cmp.Or(fill, outline, black)
	case slices.ContainsFunc(n.styles, fills):
		return cmp.Or(fill, outline, lightGrey)
	case doubled:
		return lightGrey
	case shapes[n.shape] == "none" && n.table == "":
		return ""
	}
	return white
}

package vector

import (
	"bufio"
	"fmt"
	"image/color"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/typeface"
	"github.com/netpad-go/netpad/internal/words"
)

// pdflatex's default memory holds about this many vertices and edges as named nodes, and as bare paths.
const (
	namedCapacity = 3000
	bareCapacity  = 40_000
)

// texLongest is the greatest length, in points, that TeX can hold, with some to spare.
const texLongest = 14_000

// TikZ writes a page as a LaTeX document for a person to edit. Vertices are named nodes, edges and
// labels refer to them, and each look is a style, so moving a vertex or restyling is a change to one line.
func TikZ(w io.Writer, page paint.Page) (warnings []string, err error) {
	t := &tikz{
		page:     page,
		unit:     page.Scale * pointsPerPixel,
		text:     texText{declared: map[rune]string{}},
		names:    map[string]string{},
		counts:   map[string]int{},
		vertices: map[int32]*tikzVertex{},
		edges:    map[int32]*tikzEdge{},
	}
	width := page.Area.Width() * t.unit
	height := page.Area.Height() * t.unit
	if max(width, height) > texLongest {
		return nil, fmt.Errorf("at scale %g the picture is larger than TeX can measure; use a smaller scale",
			page.Scale)
	}
	paper := t.color(page.Background)
	if page.Elements <= namedCapacity {
		page.Picture(t)
	} else {
		page.Picture(&bareTikZ{tikz: t})
	}

	out := bufio.NewWriter(w)
	fmt.Fprintf(out, tikzPreamble, number(width), number(height))
	t.writeDefinitions(out)
	t.writePicture(out, paper)

	warnings = typeface.Warning(t.text.missing)
	if page.Elements > bareCapacity {
		const advice = " vertices and edges may be more than pdflatex can hold; export a PDF instead"
		warnings = append(warnings, words.Number(page.Elements)+advice)
	}
	return warnings, out.Flush()
}

// section writes lines under a heading, if there are any.
func section(out *bufio.Writer, heading string, lines []string) {
	if len(lines) > 0 {
		fmt.Fprintf(out, "%s\n%s\n", heading, strings.Join(lines, "\n"))
	}
}

func (t *tikz) writePicture(out *bufio.Writer, paper string) {
	fmt.Fprint(out, "\\netpadbegin\n")
	fmt.Fprintf(out, "\\begin{tikzpicture}[x=%gbp, y=-%[1]gbp, line cap=round, line join=round,\n", t.unit)
	fmt.Fprintf(out, "  every node/.style={inner sep=0pt}%s]\n", strings.Join(t.styles, ""))
	fmt.Fprintf(out, "\\useasboundingbox (0,0) rectangle %s;\n", t.at(t.page.Area.Max))
	fmt.Fprintf(out, "\\scoped[on background layer] \\fill[%s] (0,0) rectangle %s;\n", paper, t.at(t.page.Area.Max))

	var nodes, under, over []string
	for _, number := range slices.Sorted(maps.Keys(t.vertices)) {
		v := t.vertices[number]
		nodes = append(nodes, fmt.Sprintf(`\node[%s] (v%d) at %s {%s};`, v.style, number, t.at(v.centre), v.text))
	}
	for _, e := range t.edgeOrder {
		if e.overVertices {
			over = append(over, t.edgePath(e))
		} else {
			under = append(under, "  "+t.edgePath(e))
		}
	}
	section(out, "\n% Vertices.", nodes)
	if len(under) > 0 {
		section(out, "\n% Edges.\n\\begin{scope}[on background layer]", append(under, `\end{scope}`))
	}
	section(out, "\n% Edges in front.", over)
	section(out, "", t.rest)
	fmt.Fprint(out, "\\end{tikzpicture}\n\\netpadend\n")
}

const tikzPreamble = `%% Made by netpad. Compile it with pdflatex, or \input it in a document whose preamble has
%%   ` + tikzPackages + `
\ifdefined\tikzpicture
  \begingroup\def\netpadbegin{}\def\netpadend{\endgroup}
\else
  \RequirePackage{fix-cm}
  \documentclass{article}
  \usepackage[papersize={%sbp,%sbp}, margin=0pt]{geometry}
  \pagestyle{empty}
  \setlength{\topskip}{0pt}
  ` + tikzPackages + `
  \def\netpadbegin{\begin{document}\noindent}\def\netpadend{\end{document}}
\fi
`

const tikzPackages = `\usepackage{tikz} \usetikzlibrary{arrows.meta, backgrounds, shapes.geometric}`

type tikz struct {
	page paint.Page
	unit float64 // in big points
	text texText

	names          map[string]string // of colours and styles, by definition
	counts         map[string]int    // of names, by stem
	colors, styles []string

	vertices  map[int32]*tikzVertex
	edges     map[int32]*tikzEdge
	edgeOrder []*tikzEdge
	rest      []string
}

type tikzVertex struct {
	centre      paint.Point
	radius      float64
	style, text string
}

type tikzEdge struct {
	curve          paint.Curve
	source, target int32
	style, labels  string
	overVertices   bool
	patch          color.NRGBA // under its label
}

// name returns the name for a definition, and whether it is new.
func (t *tikz) name(stem, definition string) (name string, fresh bool) {
	if name, known := t.names[stem+definition]; known {
		return name, false
	}
	name = stem
	if t.counts[stem] > 0 {
		name = fmt.Sprint(stem, t.counts[stem]+1)
	}
	t.counts[stem]++
	t.names[stem+definition] = name
	return name, true
}

func (t *tikz) color(c color.NRGBA) string {
	name, fresh := t.name("ink", hex(c))
	if fresh {
		t.colors = append(t.colors, fmt.Sprintf(`\definecolor{%s}{HTML}{%s}`, name, hex(c)))
	}
	return name
}

func (t *tikz) style(stem, definition string) string {
	name, fresh := t.name(stem, definition)
	if fresh {
		t.styles = append(t.styles, fmt.Sprintf(",\n  %s/.style={%s}", name, definition))
	}
	return name
}

func (t *tikz) length(x float64) string { return number(x*t.unit) + "bp" }

func pair(p paint.Point) string { return "(" + number(p.X) + "," + number(p.Y) + ")" }

func (t *tikz) at(p paint.Point) string { return pair(p.Sub(t.page.Area.Min)) }

// ink returns the options that fill or draw in a colour.
func (t *tikz) ink(action string, c color.NRGBA) string {
	switch c.A {
	case 0:
		return action + "=none"
	case 255:
		return action + "=" + t.color(c)
	}
	return fmt.Sprintf("%s=%s, %[1]s opacity=%[3]s", action, t.color(c), opacity(c))
}

func (t *tikz) finish(fill, rim color.NRGBA, width float64) string {
	if rim.A == 0 || width == 0 {
		return t.ink("fill", fill)
	}
	return t.ink("fill", fill) + ", " + t.ink("draw", rim) + ", line width=" + t.length(width)
}

func (t *tikz) pen(k *paint.Stroke) string {
	style := t.ink("draw", k.Color) + ", line width=" + t.length(k.Width)
	if k.Dash != paint.Solid {
		on, off := k.Pattern()
		style += ", dash pattern=on " + t.length(on) + " off " + t.length(off)
	}
	if k.Head > 0 {
		length := t.length(k.Head)
		width := t.length(0.8 * k.Head)
		inset := t.length(0.24 * k.Head)
		style += fmt.Sprintf(", -{Stealth[length=%s, width=%s, inset=%s]}", length, width, inset)
	}
	return style
}

// course returns what joins a curve's two ends.
func course(c *paint.Curve) string {
	if !c.Bent {
		return "--"
	}
	return ".. controls +" + pair(c.C1.Sub(c.From)) + " and +" + pair(c.C2.Sub(c.To)) + " .."
}

func (t *tikz) Stroke(k *paint.Stroke) {
	if k.Edge == 0 {
		style := t.style("sample", t.pen(k))
		t.rest = append(t.rest, fmt.Sprintf(`\draw[%s] %s %s %s;`, style, t.at(k.From), course(&k.Curve), t.at(k.To)))
		return
	}
	e := &tikzEdge{
		curve:        k.Curve,
		source:       k.Source,
		target:       k.Target,
		style:        t.style("link", t.pen(k)),
		overVertices: len(t.vertices) > 0,
	}
	t.edges[k.Edge] = e
	t.edgeOrder = append(t.edgeOrder, e)
}

// edgePath returns the statement that draws an edge. TikZ starts a curve at a node's rim rather than its
// centre, so the control points are those of the part between the rims.
func (t *tikz) edgePath(e *tikzEdge) string {
	curve := e.curve
	if from, to := t.vertices[e.source], t.vertices[e.target]; curve.Bent && from != nil && to != nil {
		back := curve.Reversed()
		part := curve.Between(1-back.Approach(from.radius), curve.Approach(to.radius))
		curve.C1, curve.C2 = part.C1, part.C2
	}
	return fmt.Sprintf(`\draw[%s] (v%d) %s (v%d)%s;`, e.style, e.source, course(&curve), e.target, e.labels)
}

var tikzShapes = [...]string{
	paint.Circle:   "circle",
	paint.Square:   "regular polygon, regular polygon sides=4",
	paint.Diamond:  "diamond",
	paint.Triangle: "regular polygon, regular polygon sides=3",
	paint.Hexagon:  "regular polygon, regular polygon sides=6",
	paint.Star:     "star, star point ratio=1.95",
	paint.Rounded:  "rectangle",
	paint.Ellipse:  "ellipse",
	paint.None:     "rectangle",
}

func (t *tikz) Node(n *paint.Node) {
	diameter := 2 * n.Radius
	if n.Shape != paint.Circle {
		diameter *= n.Shape.Corners()[0].Length()
	}
	style := tikzShapes[n.Shape] + ", minimum size=" + t.length(diameter) + ", " + t.finish(n.Fill, n.Rim, n.RimWidth)
	if n.Vertex == 0 {
		t.rest = append(t.rest, fmt.Sprintf(`\node[%s] at %s {};`, t.style("sample", style), t.at(n.Centre)))
		return
	}
	t.vertices[n.Vertex] = &tikzVertex{centre: n.Centre, radius: n.Radius, style: t.style("vertex", style)}
}

func (t *tikz) Box(b *paint.Box) {
	if e := t.edges[b.Edge]; e != nil {
		e.patch = b.Fill
		return
	}
	style := t.finish(b.Fill, b.Rim, 1)
	if b.Corner > 0 {
		style += ", rounded corners=" + t.length(b.Corner)
	}
	t.rest = append(t.rest, fmt.Sprintf(`\path[%s] %s rectangle %s;`, style, t.at(b.Min), t.at(b.Max)))
}

var tikzAnchors = [...]string{paint.Middle: "", paint.Start: ", anchor=mid west", paint.End: ", anchor=mid east"}

func (t *tikz) Text(x *paint.Text) {
	style, text := t.set(x)
	v := t.vertices[x.Vertex]
	e := t.edges[x.Edge]
	if v != nil && v.centre == x.At {
		// A label, unlike the node's own text, cannot make the shape grow.
		v.style += fmt.Sprintf(", label={[%s]center:{%s}}", t.style("inside", style), text)
		return
	}
	patch := x.Halo
	if e != nil && e.patch.A > 0 {
		patch = e.patch
	}
	if patch.A > 0 {
		style += ", " + t.ink("fill", patch) + ", inner sep=" + t.length(1.2) + ", rounded corners=" + t.length(2)
	}
	style = t.style("note", style+tikzAnchors[x.Align])
	switch {
	case v != nil:
		offset := pair(x.At.Sub(v.centre))
		t.rest = append(t.rest, fmt.Sprintf(`\path (v%d) +%s node[%s] {%s};`, x.Vertex, offset, style, text))
	case e != nil:
		if shift := x.At.Sub(e.curve.At(x.Along)); shift.Length() > 0.1 {
			style += ", shift={" + pair(shift) + "}"
		}
		e.labels += fmt.Sprintf(" node[pos=%s, %s] {%s}", number(x.Along), style, text)
	default:
		at := x.At.Add(paint.Point{Y: 0.13 * x.Font.Size})
		t.rest = append(t.rest, fmt.Sprintf(`\node[%s] at %s {%s};`, style, t.at(at), text))
	}
}

func (t *tikz) Parts(n int, body func(int, paint.Canvas)) { paint.InTurn(t, n, body) }

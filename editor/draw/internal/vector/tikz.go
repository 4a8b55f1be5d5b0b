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
	paper := ""
	if page.Background.A > 0 {
		paper = t.color(page.Background)
	}
	if page.Elements <= namedCapacity {
		page.Picture(t)
	} else {
		t.begun = true
		page.Picture(&bareTikZ{tikz: t})
	}
	t.rest = t.clipped(t.rest)
	t.begun = true
	page.PaintLegend(t)

	out := bufio.NewWriter(w)
	fmt.Fprintf(out, tikzPreamble, t.packages(), number(width), number(height))
	t.writeDefinitions(out)
	t.writeImage(out)
	t.writePicture(out, paper)

	warnings = typeface.Warning(t.text.missing)
	const advice = " may be more than pdflatex can hold; export a PDF instead"
	if page.Elements > bareCapacity {
		warnings = append(warnings, words.Number(page.Elements)+" vertices and edges"+advice)
	} else if page.Elements+t.areaPoints/2 > bareCapacity {
		warnings = append(warnings, "the "+words.Number(t.areaPoints)+" points of the backdrop's outlines"+advice)
	}
	warnings = append(warnings, t.image.warnings...)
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
	if paper != "" {
		fmt.Fprintf(out, "\\scoped[on background layer] \\fill[%s] (0,0) rectangle %s;\n", paper, t.at(t.page.Area.Max))
	}

	if len(t.behind) > 0 {
		behind := append(t.clipped(t.behind), `\end{scope}`)
		section(out, "\n% Backdrop and groups.\n\\begin{scope}[on background layer]", behind)
	}

	var nodes, under, over []string
	for _, number := range slices.Sorted(maps.Keys(t.vertices)) {
		if v := t.vertices[number]; !v.Behind {
			nodes = append(nodes, t.vertexNode(v))
		}
	}
	for _, e := range t.edgeOrder {
		if e.overVertices {
			over = append(over, t.edgePath(e))
		} else {
			under = append(under, "  "+t.edgePath(e))
		}
	}
	section(out, "\n% Vertices.", t.clipped(nodes))
	if len(under) > 0 {
		section(out, "\n% Edges.\n\\begin{scope}[on background layer]", append(t.clipped(under), `\end{scope}`))
	}
	section(out, "\n% Edges in front.", t.clipped(over))
	section(out, "", t.rest)
	fmt.Fprint(out, "\\end{tikzpicture}\n\\netpadend\n")
}

// The picture takes no room on its own page, so that rounding can never push it onto a second.
const tikzPreamble = `%% Made by netpad. Compile it with pdflatex, or \input it in a document whose preamble has
%%   %s
\ifdefined\tikzpicture
  \begingroup\def\netpadbegin{}\def\netpadend{\endgroup}
\else
  \RequirePackage{fix-cm}
  \documentclass{article}
  \usepackage[papersize={%sbp,%sbp}, margin=0pt]{geometry}
  \pagestyle{empty}
  \setlength{\topskip}{0pt}
  %[1]s
  \def\netpadbegin{\begin{document}\vbox to0pt\bgroup\hbox to0pt\bgroup}
  \def\netpadend{\hss\egroup\vss\egroup\end{document}}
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

	vertices      map[int32]*tikzVertex
	edges         map[int32]*tikzEdge
	edgeOrder     []*tikzEdge
	behind, rest  []string
	verticesBegun bool // later edges lie in front
	begun         bool // a vertex or an edge has come, so that nothing more lies behind the graph

	image      tikzImage
	areaPoints int
}

// put adds a statement that is neither a vertex nor an edge.
func (t *tikz) put(format string, a ...any) {
	if t.begun {
		t.rest = append(t.rest, fmt.Sprintf(format, a...))
	} else {
		t.behind = append(t.behind, "  "+fmt.Sprintf(format, a...))
	}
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

func (t *tikz) at(p paint.Point) string { return pair(t.measurable(p.Sub(t.page.Area.Min))) }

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

func (t *tikz) Box(b *paint.Box) {
	if e := t.edges[b.Edge]; e != nil {
		e.patch = b.Fill
		return
	}
	style := t.finish(b.Fill, b.Rim, 1)
	if b.Corner > 0 {
		style += ", rounded corners=" + t.length(min(b.Corner, b.Width()/2, b.Height()/2))
	}
	t.put(`\path[%s] %s rectangle %s;`, style, t.at(b.Min), t.at(b.Max))
}

// Area breaks its line now and then, for TeX reads only so much at a time.
func (t *tikz) Area(a *paint.Area) {
	var line strings.Builder
	for i, p := range a.Points {
		switch {
		case i%8 > 0:
			line.WriteString(" -- ")
		case i > 0:
			line.WriteString("\n    -- ")
		}
		line.WriteString(t.at(p))
	}
	fill := color.NRGBA{}
	if a.Closed {
		fill = a.Fill
		line.WriteString(" -- cycle")
	}
	t.areaPoints += len(a.Points)
	t.put(`\path[%s] %s;`, t.style("outline", t.finish(fill, a.Rim, a.RimWidth)), &line)
}

// Text stands on its baseline, so that lines with and without descenders are evenly spaced.
var tikzAnchors = [...]string{
	paint.Middle: ", anchor=base",
	paint.Start:  ", anchor=base west",
	paint.End:    ", anchor=base east",
}

func (t *tikz) Text(x *paint.Text) {
	style, text := t.set(x)
	v := t.vertices[x.Vertex]
	e := t.edges[x.Edge]
	if v != nil && v.Centre == x.At && !v.Boxed() && x.Halo.A == 0 {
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
	if e != nil && len(e.path) == 1 {
		style = t.style("note", style)
		if shift := x.At.Sub(t.betweenRims(e).At(x.Along)); shift.Length() > 0.1 {
			style += ", shift={" + pair(shift) + "}"
		}
		e.labels += fmt.Sprintf(" node[pos=%s, %s] {%s}", number(x.Along), style, text)
		return
	}
	style = t.style("note", style+tikzAnchors[x.Align])
	foot := paint.Point{X: x.At.X, Y: x.Baseline()}
	if v != nil {
		t.put(`\path (v%d) +%s node[%s] {%s};`, x.Vertex, pair(foot.Sub(v.Centre)), style, text)
	} else {
		t.put(`\node[%s] at %s {%s};`, style, t.at(foot), text)
	}
}

func (t *tikz) Parts(n int, body func(int, paint.Canvas)) { paint.InTurn(t, n, body) }

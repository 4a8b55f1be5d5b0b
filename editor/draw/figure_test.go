package draw

import (
	"bytes"
	"fmt"
	"image"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/internal/param"
	"github.com/netpad-go/netpad/netpadfmt"
)

// crowded draws a graph whose vertices may have boxes, chosen sides and highlights, and may lie on each other.
// Every label is one line and names its owner.
func crowded(t *rapid.T) *netpadfmt.File {
	n := rapid.IntRange(1, 40).Draw(t, "n")
	m := rapid.IntRange(0, n).Draw(t, "m")
	ends := rapid.SliceOfN(rapid.Int32Range(0, int32(n-1)), m, m)
	g := graph.New(n, ends.Draw(t, "source"), ends.Draw(t, "target"))
	numbers := func(name string, low, high int) (values []float64) {
		for _, value := range rapid.SliceOfN(rapid.IntRange(low, high), n, n).Draw(t, name) {
			values = append(values, float64(value))
		}
		return values
	}
	texts := func(name string, count int, among ...string) []string {
		return rapid.SliceOfN(rapid.SampledFrom(among), count, count).Draw(t, name)
	}
	named := func(prefix string, count int) *graph.Column {
		labels := texts(prefix, count, "", "ham", "Wolverhampton")
		for i := range labels {
			labels[i] = fmt.Sprint(prefix, i, labels[i])
		}
		return graph.TextColumn("label", labels)
	}
	g.SetPositions(numbers("x", 0, 500), numbers("y", 0, 300))
	g.Vertices.Put(named("v", n))
	g.Edges.Put(named("e", m))
	g.Vertices.Put(graph.TextColumn("shape", texts("shape", n, drawn.Shape.Choices...)))
	g.Vertices.Put(graph.TextColumn("marked", texts("marked", n, "", "", "yes")))
	if rapid.Bool().Draw(t, "sides") {
		sides := texts("side", n, "", "inside", "above", "below", "left", "right")
		g.Vertices.Put(graph.TextColumn("label_side", sides))
	}
	if rapid.Bool().Draw(t, "boxes") {
		g.Vertices.Put(graph.FloatColumn("box_width", numbers("width", 20, 90)))
		g.Vertices.Put(graph.FloatColumn("box_height", numbers("height", 15, 40)))
	}
	f := &netpadfmt.File{Graph: g}
	f.Style = append(f.Style, netpadfmt.Mapping{Of: netpadfmt.Vertices, Show: netpadfmt.Highlight, Column: "marked"})
	f.Drawing.Notes = []drawn.Note{{Text: "A note", X: 100, Y: 100}}
	return f
}

// touches tests points all over a text against a node's own outline.
func touches(text Rect, n *paint.Node) bool {
	for x := 0.0; x <= 1 && text.Overlaps(n.Bounds()); x += 1.0 / 32 {
		for y := 0.0; y <= 1; y += 1.0 / 4 {
			if n.Contains(text.Min.Add(pt(x*text.Width(), y*text.Height()))) {
				return true
			}
		}
	}
	return false
}

var leftOut = regexp.MustCompile(`no room for (\d+) label`)

func TestNoLabelInAFigureOverlapsAndEachIsShownOrCounted(t *testing.T) {
	ways := map[string]Point{"above": pt(0, -1), "below": pt(0, 1), "left": pt(-1, 0), "right": pt(1, 0)}
	rapid.Check(t, func(t *rapid.T) {
		f := crowded(t)
		options := Figure{Width: rapid.SampledFrom([]float64{0, 6, 17}).Draw(t, "cm")}
		page, warnings, err := options.layOut(t.Context(), f, 1)
		if err != nil {
			t.Fatal(err)
		}
		var c transcript
		page.Picture(&c)
		for i, text := range c.texts {
			for _, other := range c.texts[:i] {
				if text.Bounds().Overlaps(other.Bounds()) {
					t.Fatalf("%q overlaps %q", text.Text, other.Text)
				}
			}
			for _, n := range c.nodes {
				solid := !n.Behind && n.Fill.A > 0
				if n.Vertex != text.Vertex && text.Vertex+text.Edge > 0 && solid && touches(text.Bounds(), &n) {
					t.Fatalf("%q overlaps vertex %d", text.Text, n.Vertex-1)
				}
				if sides := f.Graph.Vertices.Column("label_side"); sides != nil && n.Vertex == text.Vertex {
					side := sides.At(int(n.Vertex - 1)).String()
					way, beside := ways[side]
					if beside && (text.At.Sub(n.Centre).Dot(way) <= 0 || touches(text.Bounds(), &n)) {
						t.Fatalf("%q is not %s its vertex", text.Text, side)
					}
				}
			}
		}
		missing := 0
		if match := leftOut.FindStringSubmatch(strings.Join(warnings, "\n")); match != nil {
			missing, _ = strconv.Atoi(match[1])
		}
		if all := f.Graph.NumVertices() + f.Graph.NumEdges() + 1; len(c.texts)+missing != all {
			t.Fatalf("of %d texts, %d are shown and %d counted as left out", all, len(c.texts), missing)
		}
	})
}

// stations is a grid of long names.
func stations(t *testing.T, rows int) *netpadfmt.File {
	f := generated(t, "grid", param.Values{"rows": strconv.Itoa(rows)})
	labels := make([]string, rows*rows)
	for v := range labels {
		labels[v] = fmt.Sprint("Station", v)
	}
	f.Graph.Vertices.Put(graph.TextColumn("label", labels))
	return f
}

func pictured(t *testing.T, f *netpadfmt.File, options Figure) *transcript {
	var c transcript
	laidOut(t, f, options).Picture(&c)
	return &c
}

func TestWhatIsMarkedIsLabelledFirst(t *testing.T) {
	f := stations(t, 10)
	unmarked := pictured(t, f, Figure{Width: 4}).words()
	v := 0
	for slices.Contains(unmarked, fmt.Sprint("Station", v)) {
		v++
	}
	marked := make([]bool, 100)
	marked[v] = true // the first that had no room
	f.Graph.Vertices.Put(graph.BoolColumn("marked", marked))
	f.Style = append(f.Style, netpadfmt.Mapping{Of: netpadfmt.Vertices, Show: netpadfmt.Highlight, Column: "marked"})
	if shown := pictured(t, f, Figure{Width: 4}).words(); !slices.Contains(shown, fmt.Sprint("Station", v)) {
		t.Errorf("vertex %d is marked, but only %q are shown", v, shown)
	}
}

func TestAGivenWidthIsMetWithReadableText(t *testing.T) {
	f := stations(t, 12)
	for _, width := range []float64{5, 8.5, 17} {
		page := laidOut(t, f, Figure{Width: width})
		if got := page.Area.Width() * page.Scale / 96 * 2.54; math.Abs(got-width) > 1e-9 {
			t.Errorf("asked for %g cm, the page has %g", width, got)
		}
		texts := pictured(t, f, Figure{Width: width}).texts
		unreadable := func(text paint.Text) bool { return text.Font.Size*page.Scale*0.75 < 7 }
		if len(texts) == 0 || slices.ContainsFunc(texts, unreadable) {
			t.Errorf("at %g cm the labels are %v", width, texts)
		}
	}
	file := exported(t, f, "png", Figure{Width: 2 * 2.54})
	const perMetre = "pHYs\x00\x00\x2e\x23" // 11,811
	if pixels := decoded(t, file).Bounds().Dx(); pixels != 600 || !bytes.Contains(file, []byte(perMetre)) {
		t.Errorf("two inches are %d pixels, or the file does not give its resolution", pixels)
	}
}

func TestAFigureShowsOnlyWhatIsAskedFor(t *testing.T) {
	f := parsed(t, "", "id,x:float,y:float / Ash,0,0 / Birch,100,0 / Cedar,100,100 / Damson,900,900",
		"source,target / Ash,Birch / Birch,Cedar / Cedar,Ash / Cedar,Damson")
	for _, c := range []struct {
		options      Figure
		names        string
		nodes, edges int
	}{
		{Figure{HideLabels: true}, "", 4, 4},
		{Figure{Only: &Part{Vertices: []int32{0, 1, 2}}}, "Ash Birch Cedar", 3, 3},
		{Figure{Only: &Part{Edges: []int32{0, 1}}}, "Ash Birch Cedar", 3, 2},
		{Figure{View: Rect{Min: pt(700, 700), Max: pt(1000, 1000)}}, "Damson", 1, 1},
	} {
		got := pictured(t, f, c.options)
		names := strings.Join(slices.Sorted(slices.Values(got.words())), " ")
		if names != c.names || len(got.nodes) != c.nodes || len(got.strokes) != c.edges {
			t.Errorf("%+v shows %q, %d vertices and %d edges", c.options, names, len(got.nodes), len(got.strokes))
		}
	}
	for _, bad := range []Figure{
		{Only: &Part{}}, {Only: &Part{Edges: []int32{4}}}, {Width: 0.1}, {Width: math.NaN()},
		{View: Rect{Max: pt(5, 0)}},
	} {
		if _, err := Export(io.Discard, f, "svg", bad); err == nil {
			t.Errorf("%+v is accepted", bad)
		}
	}
}

func TestAViewIsCroppedAlikeInEveryFormat(t *testing.T) {
	f := parsed(t, "directed: true\nstyle: [{of: edges, show: highlight, column: cut}]",
		"id,x:float,y:float / a,0,0 / b,100,0 / far,100,90000 / wide,-90000,0",
		"source,target,cut:bool,label / a,b,true,x / b,far,true,y / wide,a,false,z")
	options := Figure{View: Rect{Min: pt(-50, -50), Max: pt(150, 60)}, Width: 10}
	page := laidOut(t, f, options)
	onEdge := pt(0.75*page.Crop.Width(), page.Crop.Max.Y-5)
	folder := t.TempDir()
	pdflatex(t, folder, "tikz.tex", exported(t, f, "tikz", options))
	pdf := exported(t, f, "pdf", options)
	for format, file := range map[string][]byte{
		"png":  exported(t, f, "png", options),
		"pdf":  []byte(run(t, folder, "a.pdf", pdf, "pdftoppm", "-r", "300", "-png", "a.pdf")),
		"tikz": []byte(run(t, folder, "", nil, "pdftoppm", "-r", "300", "-png", "tikz.pdf")),
	} {
		picture := decoded(t, file)
		at := func(p Point) Point { return p.Sub(page.Area.Min).Times(page.Scale * printDensity) }
		within, beyond := colorAt(picture, at(onEdge)), colorAt(picture, at(onEdge.Add(pt(0, 10))))
		if within != Light.Highlights[0] || beyond != Light.Background {
			t.Errorf("%s: the edge that leaves the view is %v within it and %v beyond", format, within, beyond)
		}
	}
}

func TestATransparentFigureHasNoPaper(t *testing.T) {
	f := parsed(t, "", "id,x:float,y:float,color / a,0,0,#ff0000", "source,target")
	options := Figure{Transparent: true, HideLabels: true}
	picture := decoded(t, exported(t, f, "png", options))
	middle := pt(float64(picture.Bounds().Dx()), float64(picture.Bounds().Dy())).Times(0.5)
	if corner, vertex := colorAt(picture, Point{}), colorAt(picture, middle); corner.A != 0 || vertex != rgb(0xff0000) {
		t.Errorf("the corner is %v and the vertex %v", corner, vertex)
	}
	for format, paper := range map[string]string{"svg": "<rect", "tikz": `\fill`} {
		has := func(options Figure) bool { return bytes.Contains(exported(t, f, format, options), []byte(paper)) }
		if has(options) || !has(Figure{}) {
			t.Errorf("%s: the paper does not follow the choice", format)
		}
	}
}

func TestAHugePDFPageIsScaledDown(t *testing.T) {
	var out bytes.Buffer
	warnings, err := Export(&out, multigraph(t), "pdf", Figure{Scale: 900})
	if err != nil || len(warnings) != 1 || !strings.Contains(warnings[0], "14,400") {
		t.Fatalf("got %q, %v", warnings, err)
	}
	size := regexp.MustCompile(`Page size: +([\d.]+) x ([\d.]+)`).
		FindStringSubmatch(run(t, t.TempDir(), "a.pdf", out.Bytes(), "pdfinfo", "a.pdf"))
	width, _ := strconv.ParseFloat(size[1], 64)
	height, _ := strconv.ParseFloat(size[2], 64)
	if max(width, height) != 14400 {
		t.Errorf("the page is %g by %g", width, height)
	}
}

func TestAPreviewFitsAndTellsTheSize(t *testing.T) {
	preview, err := NewPreview(t.Context(), stations(t, 12), Figure{Width: 5}, image.Pt(300, 200))
	if err != nil {
		t.Fatal(err)
	}
	size := preview.Image.Rect.Size()
	if size.X > 300 || size.Y != 200 || math.Abs(preview.Width-5) > 1e-9 || len(preview.Warnings) != 1 {
		t.Errorf("the preview is %v pixels of %g cm, with %q", size, preview.Width, preview.Warnings)
	}
}

func TestAHugeFigureNamesWhatAResultMarks(t *testing.T) {
	f := stations(t, 70)
	marks := make([]string, f.Graph.NumVertices())
	marks[0], marks[69] = "yes", "yes"
	f.Graph.Vertices.Put(graph.TextColumn("marked", marks))
	f.Style = []netpadfmt.Mapping{{Of: netpadfmt.Vertices, Show: netpadfmt.Highlight, Column: "marked"}}
	page, warnings, err := Figure{}.layOut(t.Context(), f, 1)
	if err != nil {
		t.Fatal(err)
	}
	var c transcript
	page.Picture(&c)
	if len(c.texts) != 2 || !slices.Contains(warnings, "the picture has no room for 4,898 labels") {
		t.Errorf("got %d texts and warnings %q", len(c.texts), warnings)
	}
}

func TestATallFormulaStaysWithinItsCircleOrGoesBeside(t *testing.T) {
	g := graph.New(1, nil, nil)
	g.SetPositions([]float64{0}, []float64{0})
	g.Vertices.Put(graph.TextColumn("label", []string{`$\frac{\frac{a}{b}}{\frac{c}{d}}$`}))
	page, _, err := Figure{}.layOut(t.Context(), &netpadfmt.File{Graph: g, Drawing: drawn.Drawing{Math: true}}, 1)
	if err != nil {
		t.Fatal(err)
	}
	var c transcript
	page.Picture(&c)
	text, node := c.texts[0], c.nodes[0]
	if height := text.Font.Block(text.Text, 0).Height; node.Contains(text.At) && height > 2.2*node.Radius {
		t.Errorf("a formula %g high is in a circle of radius %g", height, node.Radius)
	}
}

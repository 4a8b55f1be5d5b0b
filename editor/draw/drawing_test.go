package draw

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"fmt"
	"image"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/netpad-go/netpad/editor/draw/internal/paint"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

const boxColumns = "id,x:float,y:float,shape,box_width:float,box_height:float"

// everything is a drawing with every feature.
func everything(t testing.TB) *netpadfmt.File {
	t.Helper()
	f, _, err := netpadfmt.ReadFile("../../netpadfmt/testdata/drawing.netpad", netpadfmt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// centred is a view of 1000 by 1000 about the origin.
func centred(zoom float64) View {
	return View{Origin: pt(-500/zoom, -500/zoom), Zoom: zoom, Width: 1000, Height: 1000}
}

func near(a, b Point, tolerance float64) bool { return a.Sub(b).Length() <= tolerance }

func (c *transcript) text(t testing.TB, words string) *paint.Text {
	t.Helper()
	i := slices.Index(c.words(), words)
	if i < 0 {
		t.Fatalf("%q is not among %q", words, c.words())
	}
	return &c.texts[i]
}

func TestEdgesAndArrowheadsEndOnTheTrueOutline(t *testing.T) {
	// The edge comes in along y = x/2, towards a box of 120 by 60.
	for shape, want := range map[string]Point{
		"square":   pt(60, 30),
		"none":     pt(60, 30),
		"rounded":  pt(56.4, 28.2),
		"ellipse":  pt(60/math.Sqrt2, 30/math.Sqrt2),
		"circle":   pt(60/math.Sqrt2, 30/math.Sqrt2),
		"diamond":  pt(30, 15),
		"hexagon":  pt(40, 20),
		"triangle": pt(60, 30),
	} {
		f := parsed(t, "directed: true", boxColumns+" / a,200,100,square,20,20 / b,0,0,"+shape+",120,60",
			"source,target / a,b")
		for _, zoom := range []float64{0.5, 2} {
			view := centred(zoom)
			s := transcribed(t, NewScene(f, Light), view, Overlay{}).strokes[0]
			_, head := s.Arrow()
			from, tip := view.ToGraph(s.From), view.ToGraph(head[0])
			if !near(from, pt(190, 95), 0.01) || !near(view.ToGraph(s.To), want, 0.1) || !near(tip, want, 1.6) {
				t.Errorf("%s at zoom %g: from %v to %v, with the tip at %v", shape, zoom, from, view.ToGraph(s.To), tip)
			}
		}
	}
}

func TestABoxAndItsTextScaleExactly(t *testing.T) {
	f := parsed(t, "", boxColumns+",label / a,0,0,square,90,60,one two three four five / b,200,0,,,, / c,0,200,,,,",
		"source,target")
	s := NewScene(f, Light)
	base := transcribed(t, s, centred(1), Overlay{})
	if len(base.texts) != 4 || base.text(t, "one two three").Bounds().Width() > 90 {
		t.Fatalf("the label is set as %q", base.words())
	}
	for _, zoom := range []float64{0.4, 7} {
		c := transcribed(t, s, centred(zoom), Overlay{})
		line, was := c.text(t, "four five"), base.text(t, "four five")
		place := line.At.Sub(pt(500, 500)).Times(1 / zoom)
		if !near(c.nodes[0].Half, pt(45, 30).Times(zoom), 1e-9) || !near(place, was.At.Sub(pt(500, 500)), 1e-9) ||
			math.Abs(line.Font.Size-zoom*was.Font.Size) > 1e-9 {
			t.Errorf("at zoom %g the box is %v and its text %+v", zoom, c.nodes[0].Half, line)
		}
	}
}

func TestAFittedShapeHoldsItsLabel(t *testing.T) {
	for _, shape := range drawn.Shape.Choices {
		for _, label := range []string{"q", "A rather long label", "Three\nshort\nlines"} {
			f := parsed(t, "", "id,x:float,y:float,fit_label:bool,shape / a,0,0,true,"+shape, "source,target")
			f.Graph.Vertices.Put(graph.TextColumn("label", []string{label}))
			c := transcribed(t, NewScene(f, Light), centred(1), Overlay{})
			if strings.Join(c.words(), "\n") != label {
				t.Errorf("%s: %q is set as %q", shape, label, c.words())
			}
			for _, text := range c.texts {
				box := text.Bounds()
				for _, p := range []Point{pt(box.Min.X, text.At.Y), pt(box.Max.X, text.At.Y)} {
					if !c.nodes[0].Contains(p) || text.Font.Size != 13 {
						t.Errorf("%s: %q at size %g reaches %v", shape, text.Text, text.Font.Size, p)
					}
				}
			}
		}
	}
}

func TestOnlyArcsHaveArrowheads(t *testing.T) {
	f := parsed(t, "directed: true", "id,x:float,y:float / a,0,0 / b,100,0 / c,0,100",
		"source,target,directed:bool,bend_points / a,b,true, / b,c,false, / c,a,, / a,b,false,50 -50 / a,c,,-50 50")
	var arrowed []bool
	for _, s := range transcribed(t, NewScene(f, Light), centred(1), Overlay{}).strokes {
		arrowed = append(arrowed, s.Head > 0)
	}
	if !slices.Equal(arrowed, []bool{true, false, true, false, true}) {
		t.Errorf("the arrowheads are %v", arrowed)
	}
}

func TestEdgesPassThroughTheirBendPoints(t *testing.T) {
	for _, row := range []string{
		"a,b,50 -80 150 90 180 -40,straight", "a,b,50 -80 150 90 180 -40,curved",
		"a,a,-40 50,", "a,a,-60 -30 -60 30,curved", "b,b,200 -90,",
	} {
		f := parsed(t, "", boxColumns+" / a,0,0,,, / b,200,0,rounded,80,40",
			"source,target,bend_points,line_style / "+row)
		s := NewScene(f, Light)
		view := centred(1)
		stroke := transcribed(t, s, view, Overlay{}).strokes[0]
		points, _ := drawn.ParsePoints(strings.Split(row, ",")[2])
		for _, p := range points {
			if _, miss := stroke.Shaft().Nearest(view.ToScreen(Point(p))); miss > 0.3 {
				t.Errorf("%s misses %v by %g", row, p, miss)
			}
			if !s.Bounds().Grown(0.01).Contains(Point(p)) || s.Hit(view, view.ToScreen(Point(p))) != edge(0) {
				t.Errorf("%s: %v is outside %v, or cannot be hit", row, p, s.Bounds())
			}
		}
		if curved := !strings.HasSuffix(row, "straight"); stroke.Bent != curved {
			t.Errorf("%s: bent is %v", row, stroke.Bent)
		}
	}
}

func TestColumnsThatDoNotFitAreData(t *testing.T) {
	plain := parsed(t, "", "id,x:float,y:float / a,0,0 / b,100,0", "source,target / a,b / a,b")
	odd := parsed(t, "",
		"id,x:float,y:float,box_width:float,label_side,outline_color,hide_in_picture,group"+
			" / a,0,0,80,left,#ff0000,true,g / b,100,0,-1,port,steel,maybe,g",
		"source,target,bend_points / a,b,50 50 / a,b,three")
	if !bytes.Equal(exported(t, plain, "svg", Figure{}), exported(t, odd, "svg", Figure{})) {
		t.Error("the user's data changed the picture")
	}
}

func TestLabelsTakeTheirSideSizeAndColour(t *testing.T) {
	ways := map[string]Point{"above": pt(0, -1), "below": pt(0, 1), "left": pt(-1, 0), "right": pt(1, 0)}
	for side, way := range ways {
		for _, box := range []string{",,", "square,80,40"} {
			const columns = boxColumns + ",label_side,label_size:float,label_color"
			f := parsed(t, "", columns+" / a,0,0,"+box+","+side+",20,#0000ff", "source,target")
			c := transcribed(t, NewScene(f, Light), centred(2), Overlay{})
			label := c.text(t, "a")
			placed := near(label.At.Sub(pt(500, 500)).Unit(), way, 1e-9) && !label.Bounds().Overlaps(c.nodes[0].Box())
			if !placed || label.Font.Size != 40 || label.Color != rgb(0x0000ff) {
				t.Errorf("%s of %q: %+v", side, box, label)
			}
		}
	}
}

func TestTextAndOutlinesShowOnAnyFillInEitherTheme(t *testing.T) {
	for _, theme := range []Theme{Light, Dark} {
		for _, fill := range []string{"", "#000000", "#ffffff", "#808080", "#ffff00", "#000080", "#ffffff00"} {
			for _, ink := range []string{"", "#000000", "#ffffff"} {
				f := parsed(t, "", boxColumns+",color,label_color,outline_color / a,0,0,square,60,30,"+
					fill+","+ink+",#000000", "source,target")
				c := transcribed(t, NewScene(f, theme), centred(1), Overlay{})
				ground := lightness(over(c.nodes[0].Fill, theme.Background))
				if math.Abs(lightness(c.texts[0].Color)-ground) < 0.1 ||
					math.Abs(lightness(c.nodes[0].Rim)-lightness(theme.Background)) < 0.25 {
					t.Errorf("%q on %q is %v, outlined in %v", ink, fill, c.texts[0].Color, c.nodes[0].Rim)
				}
			}
		}
	}
}

func TestAnAutomaticLabelKeepsItsPlaceInEveryViewAndInThePicture(t *testing.T) {
	f := parsed(t, "",
		"id,x:float,y:float / Harbour,0,0 / abcde,90,10 / Reservoir,40,80 / Old town hall,150,90 / Windmill,170,-10",
		"source,target,label / Harbour,abcde,one / Harbour,Reservoir, / abcde,Reservoir, / Reservoir,Windmill,two"+
			" / abcde,Old town hall,three / Old town hall,Windmill,")
	places := func(c *transcript) (all []string) {
		for _, text := range c.texts {
			place := fmt.Sprint(text.Text, text.Along)
			for _, n := range c.nodes {
				if offset := text.At.Sub(n.Centre); n.Vertex == text.Vertex && n.Vertex > 0 {
					place += fmt.Sprint(cmp.Compare(math.Round(offset.X), 0), cmp.Compare(math.Round(offset.Y), 0))
				}
			}
			all = append(all, place)
		}
		return slices.Sorted(slices.Values(all))
	}
	var picture transcript
	page := laidOut(t, f, Figure{})
	page.Picture(&picture)
	s := NewScene(f, Light)
	fitted := s.Fit(340, 300)
	atTheWall := View{Origin: pt(-14, -24), Zoom: 1, Width: 400, Height: 400}
	for _, view := range []View{fitted, centred(1), centred(2.5), atTheWall} {
		for _, selected := range [][]bool{nil, {false, false, false, true, true}} {
			got := places(transcribed(t, s, view, Overlay{SelectedVertices: selected}))
			if !slices.Equal(got, places(&picture)) {
				t.Errorf("in %v the labels are\n%q, and in the picture\n%q", view, got, places(&picture))
			}
		}
	}
	for _, text := range transcribed(t, s, fitted, Overlay{}).texts {
		if box := text.Bounds(); !fitted.screen().Contains(box.Min) || !fitted.screen().Contains(box.Max) {
			t.Errorf("the fitted view crops %q", text.Text)
		}
	}
}

func TestAPictureShowsNumericIdsOnSmallVertices(t *testing.T) {
	g := graph.New(40, nil, nil)
	x, y := make([]float64, 40), make([]float64, 40)
	for v := range x {
		x[v], y[v] = float64(v%8*20), float64(v/8*20)
	}
	x[39], y[39] = 1500, 900
	g.SetPositions(x, y)
	picture := exported(t, &netpadfmt.File{Graph: g}, "svg", Figure{})
	for v := range x {
		if !bytes.Contains(picture, []byte(">"+g.ID(v)+"</text>")) {
			t.Errorf("%s is missing", g.ID(v))
		}
	}
}

func TestHiddenThingsLeaveNoTrace(t *testing.T) {
	without := parsed(t, "", "id,x:float,y:float / a,0,0 / b,100,0", "source,target / a,b")
	with := parsed(t, "", "id,x:float,y:float,hide_in_picture:bool / a,0,0, / b,100,0,false / c,50,120,true",
		"source,target,hide_in_picture:bool / a,b, / a,b,true / b,c, / c,c,")
	if !bytes.Equal(exported(t, with, "svg", Figure{}), exported(t, without, "svg", Figure{})) {
		t.Error("the pictures differ")
	}
	s := NewScene(with, Light)
	vertices, edges := s.Within(Rect{Min: pt(-500, -500), Max: pt(500, 500)})
	if hit := s.Hit(centred(1), pt(550, 620)); hit != (Element{}) || len(vertices) != 2 || len(edges) != 1 {
		t.Errorf("hit %v, and caught %v and %v", hit, vertices, edges)
	}
}

func TestAPinShowsOnlyInTheWindow(t *testing.T) {
	loose := parsed(t, "", "id,x:float,y:float / a,0,0", "source,target")
	pinned := parsed(t, "", "id,x:float,y:float,pinned:bool / a,0,0,true", "source,target")
	frame := func(f *netpadfmt.File) []byte { return rendered(t, NewScene(f, Light), centred(1), Overlay{}).Pix }
	if bytes.Equal(frame(loose), frame(pinned)) {
		t.Error("the window shows no pin")
	}
	if !bytes.Equal(exported(t, loose, "svg", Figure{}), exported(t, pinned, "svg", Figure{})) {
		t.Error("the picture shows a pin")
	}
}

func TestAZoneLiesUnderTheEdgesOfWhatStandsOnIt(t *testing.T) {
	f := parsed(t, "", boxColumns+" / a,-80,40,square,30,30 / b,80,40,square,30,30 / zone,0,0,square,300,200",
		"source,target / a,b")
	s := NewScene(f, Light)
	view := centred(2)
	if got := colorAt(rendered(t, s, view, Overlay{}), view.ToScreen(pt(0, 40))); got != Light.Edge {
		t.Errorf("the edge is %v", got)
	}
	for at, want := range map[Point]Element{pt(-70, 50): vertex(0), pt(0, 40): edge(0), pt(0, -60): vertex(2)} {
		if got := s.Hit(view, view.ToScreen(at)); got != want {
			t.Errorf("at %v, hit %v", at, got)
		}
	}
}

func TestAMarkFollowsItsEdgeAndStopsAtABox(t *testing.T) {
	f := parsed(t, "", boxColumns+" / a,0,0,square,80,40 / b,200,0,square,80,40",
		"source,target,bend_points / a,b,0 100 200 100")
	back := Mark{Kind: Arrow, From: pt(200, 0), Edge: 1}
	path := transcribed(t, NewScene(f, Light), centred(1), Overlay{Marks: []Mark{back}}).strokes[1].Shaft()
	if len(path) != 3 || !near(path[0].From, pt(700, 520), 0.01) || !near(path[1].To, pt(500, 600), 0.01) {
		t.Errorf("the mark runs along %v", path)
	}
}

func TestFitShowsAllOfADrawing(t *testing.T) {
	s := NewScene(everything(t), Light)
	view := s.Fit(700, 500)
	covered := paint.Extent{Rect: paint.Nowhere}
	s.newFrame(t.Context(), view, Overlay{}, 1, 0).paint(&covered)
	if !view.screen().Contains(covered.Min) || !view.screen().Contains(covered.Max) || covered.Width() < 560 {
		t.Errorf("the drawing covers %v", covered.Rect)
	}
}

// difference returns the share of the cells, of 12 pixels square, whose mean colours clearly differ.
func difference(a, b image.Image) float64 {
	const side = 12
	mean := func(picture image.Image, left, top int) (sum Point) {
		for i := range side * side {
			c := colorAt(picture, pt(float64(left+i%side), float64(top+i/side)))
			sum = sum.Add(pt(float64(c.R), float64(c.B)).Times(1.0 / (side * side)))
		}
		return sum
	}
	cells, different := 0, 0
	for top := 0; top+side < a.Bounds().Dy(); top += side {
		for left := 0; left+side < a.Bounds().Dx(); left += side {
			cells++
			if !near(mean(a, left, top), mean(b, left, top), 30) {
				different++
			}
		}
	}
	return float64(different) / float64(cells)
}

func TestADrawingLooksTheSameInPDFAndTikZ(t *testing.T) {
	f := everything(t)
	want := decoded(t, exported(t, f, "png", Figure{Scale: 1}))
	for _, format := range []string{"pdf", "tikz"} {
		folder := t.TempDir()
		data := exported(t, f, format, Figure{})
		if format == "tikz" {
			pdflatex(t, folder, "a.tex", data)
			data = nil
		}
		got := decoded(t, []byte(run(t, folder, "a.pdf", data, "pdftoppm", "-r", "96", "-png", "a.pdf")))
		if share := difference(want, got); share > 0.02 {
			t.Errorf("%s differs from PNG in %.1f%% of the picture", format, 100*share)
		}
	}
}

func TestSVGHoldsAllOfADrawing(t *testing.T) {
	picture := string(exported(t, everything(t), "svg", Figure{}))
	if err := xml.Unmarshal([]byte(picture), new(struct{})); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"<ellipse", "<polyline", "data:image/png;base64,iVBOR", ">Treatment plant<", ">2 vertices<", ">×2<",
		">Not to scale<", ">twice a day<",
	} {
		if !strings.Contains(picture, want) {
			t.Errorf("%q is missing", want)
		}
	}
}

// The paper's size is rounded, which must not leave the picture a hair too large for it.
func TestTikZIsOnePageAtAnyScale(t *testing.T) {
	f := parsed(t, "", "id,x:float,y:float / a,0,0 / b,203,143", "source,target / a,b")
	for _, scale := range []float64{0.25, 0.37, 1.01} {
		log := pdflatex(t, t.TempDir(), "a.tex", exported(t, f, "tikz", Figure{Scale: scale}))
		if !strings.Contains(log, "(1 page") {
			t.Errorf("at scale %g:\n%s", scale, log)
		}
	}
}

func TestAnyDrawingCanBeDrawnAndPicked(t *testing.T) {
	places := rapid.OneOf(rapid.Float64Range(-200, 200), rapid.SampledFrom([]float64{0, 50, 1e-300, 1e12, -1e308}))
	lengths := rapid.OneOf(rapid.Float64Range(1, 200), rapid.SampledFrom([]float64{1e-300, 1e8}))
	anyNumber := rapid.OneOf(places, rapid.SampledFrom([]float64{math.NaN(), math.Inf(1)}))
	texts := rapid.SampledFrom([]string{"", " ", "a", "two words", "a\n\nb", "$x_1$"})
	groupIDs := rapid.SampledFrom([]string{"", "g", "h", "i"})
	bends := rapid.Custom(func(t *rapid.T) graph.Value {
		points := make([]drawn.Point, rapid.IntRange(0, 3).Draw(t, "bends"))
		for i := range points {
			points[i] = drawn.Point{X: places.Draw(t, "x"), Y: places.Draw(t, "y")}
		}
		return graph.TextValue(drawn.FormatPoints(points))
	})
	sizes := rapid.Map(lengths, graph.FloatValue)
	flags := rapid.Map(rapid.Bool(), graph.BoolValue)
	oneOf := func(c drawn.Column) *rapid.Generator[graph.Value] {
		return rapid.Map(rapid.SampledFrom(c.Choices), graph.TextValue)
	}
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(0, 5).Draw(t, "n")
		m := rapid.IntRange(0, 2*n).Draw(t, "m")
		ends := rapid.SliceOfN(rapid.Int32Range(0, int32(max(n-1, 0))), m, m)
		g := graph.New(n, ends.Draw(t, "source"), ends.Draw(t, "target"))
		g.Directed = true
		g.SetPositions(rapid.SliceOfN(places, n, n).Draw(t, "x"), rapid.SliceOfN(places, n, n).Draw(t, "y"))
		fill := func(table *graph.Table, column drawn.Column, values *rapid.Generator[graph.Value]) {
			cells := graph.NewColumn(column.Name, column.Kind(), table.Len())
			for row := range cells.Len() {
				if rapid.Bool().Draw(t, "set") {
					cells.Set(row, values.Draw(t, column.Name))
				}
			}
			table.Put(cells)
		}
		for _, table := range []*graph.Table{&g.Vertices, &g.Edges} {
			fill(table, drawn.Label, rapid.Map(texts, graph.TextValue))
			fill(table, drawn.LabelSize, sizes)
			fill(table, drawn.Hidden, flags)
		}
		fill(&g.Vertices, drawn.BoxWidth, sizes)
		fill(&g.Vertices, drawn.BoxHeight, sizes)
		fill(&g.Vertices, drawn.FitLabel, flags)
		fill(&g.Vertices, drawn.Pinned, flags)
		fill(&g.Vertices, drawn.Shape, oneOf(drawn.Shape))
		fill(&g.Vertices, drawn.LabelSide, oneOf(drawn.LabelSide))
		fill(&g.Vertices, drawn.Column{Name: drawn.GroupColumn}, rapid.Map(groupIDs, graph.TextValue))
		fill(&g.Edges, drawn.BendPoints, bends)
		fill(&g.Edges, drawn.LineStyle, oneOf(drawn.LineStyle))

		f := &netpadfmt.File{Graph: g}
		var editing pick.Overlay
		for i := range rapid.IntRange(0, 3).Draw(t, "extras") {
			f.Drawing.Groups = append(f.Drawing.Groups, drawn.Group{
				ID: groupIDs.Draw(t, "id"), Parent: groupIDs.Draw(t, "parent"),
				Label: texts.Draw(t, "title"), Collapsed: rapid.Bool().Draw(t, "collapsed"),
			})
			f.Drawing.Notes = append(f.Drawing.Notes, drawn.Note{
				Text: texts.Draw(t, "note"), X: anyNumber.Draw(t, "x"),
				Width: anyNumber.Draw(t, "width"), Size: anyNumber.Draw(t, "size"),
			})
			f.Drawing.Backdrop = &drawn.Backdrop{
				Image: imageFile(t, "png", 3, 2), Y: anyNumber.Draw(t, "y"), Width: anyNumber.Draw(t, "width"),
				Outlines: "0 0 " + bends.Draw(t, "outline").String() + " 0 0",
			}
			for kind := pick.Nothing; kind <= pick.Backdrop; kind++ {
				editing.Held = append(editing.Held, pick.Target{Kind: kind, Index: i})
			}
		}

		s := NewScene(f, Dark)
		view := s.Fit(160, 120)
		if !(view.Zoom > 0) || math.IsInf(view.Zoom, 0) {
			t.Fatalf("the zoom is %g", view.Zoom)
		}
		view = zoomed(view, math.Pow(10, float64(rapid.IntRange(-3, 9).Draw(t, "zoom"))))
		editing.Hover = s.Pick(view, pt(80, 60), &editing)
		if _, shown := s.Place(view, editing.Hover); !shown && editing.Hover.Kind != pick.Nothing {
			t.Fatalf("%+v was picked, but has no place", editing.Hover)
		}
		overlay := Overlay{Editing: &editing, Hover: vertex(0), SelectedEdges: []bool{true}}
		s.Render(t.Context(), image.NewRGBA(image.Rect(0, 0, 160, 120)), view, overlay, nil)
		for _, format := range []string{"svg", "tikz"} {
			var out bytes.Buffer
			_, err := Export(&out, f, format, Figure{})
			failed := err != nil && !strings.Contains(err.Error(), "larger than TeX can measure")
			if failed || bytes.Contains(out.Bytes(), []byte("NaN")) || bytes.Contains(out.Bytes(), []byte("Inf")) {
				t.Fatalf("%s: %v\n%s", format, err, &out)
			}
		}
	})
}

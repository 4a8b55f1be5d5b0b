package editor

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/editor/layout"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

const figure = `netpad: 1
math: true
run: {program: fake}
groups: [{id: in, label: Inner, parent: out}, {id: out, label: Outer}]
notes: [{text: "$x$ marks", x: 600, y: 500}]
backdrop: {outlines: "0 0 700 0 700 550 0 0"}
vertices: |
  id,x:float,y:float,label,label_side,group
  a,100,100,Depot,below,in
  b,220,100,,,in
  c,160,220,,,out
  d,500,300,,,
  e,700,300,,,
edges: |
  source,target,bend_points,bend:float
  a,b,160 60,
  b,c,,20
  d,d,500 250,
  d,e,,
`

func xy(x, y float64) draw.Point { return draw.Point{X: x, Y: y} }

func cellsOf(d *Document, part netpadfmt.Part, name string) string {
	var cells []string
	for row := 0; d.Table(part).Column(name) != nil && row < d.Table(part).Len(); row++ {
		cells = append(cells, d.Table(part).Column(name).At(row).String())
	}
	return strings.Join(cells, ",")
}

// nestingOf spells out the groups round each vertex by their labels, as "a:Inner/Outer d:".
func nestingOf(d *Document) string {
	f := forestOf(d.file)
	var vertices []string
	for v := range d.Graph().NumVertices() {
		var labels []string
		for g := f.home(int32(v)); g != drawn.NoGroup; g = f.Parent[g] {
			labels = append(labels, f.groups[g].Label)
		}
		if labels != nil {
			vertices = append(vertices, d.Graph().ID(v)+":"+strings.Join(labels, "/"))
		}
	}
	return fmt.Sprint(len(f.groups), " ", strings.Join(vertices, " "))
}

func placeOf(d *Document, kind pick.Kind, index int, part pick.Part) draw.Rect {
	place, _ := d.Scene().Place(d.View(), pick.Target{Kind: kind, Index: index, Part: part})
	return place
}

func TestEditsOfADrawing(t *testing.T) {
	column := func(part netpadfmt.Part, names ...string) func(*Document) string {
		return func(d *Document) string {
			var columns []string
			for _, name := range names {
				columns = append(columns, cellsOf(d, part, name))
			}
			return strings.Join(columns, " | ")
		}
	}
	const vertices, edges = netpadfmt.Vertices, netpadfmt.Edges
	bends := column(edges, "bend_points", "bend")
	notes := func(d *Document) string { return fmt.Sprint(d.file.Drawing.Notes) }
	outlines := func(d *Document) string { return d.file.Drawing.Backdrop.Outlines }
	moving := func(v int32, to ...draw.Point) func(*Document, *Pointer) {
		return func(d *Document, p *Pointer) {
			d.SelectRows(vertices, v)
			p.dragThrough(append([]draw.Point{d.position(int(v))}, to...)...)
		}
	}
	for name, test := range map[string]struct {
		edit func(*Document, *Pointer)
		see  func(*Document) string
		want string
	}{
		"a drag adds a bend point": {
			func(_ *Document, p *Pointer) { p.dragThrough(xy(190, 80), xy(200, 30), xy(200, 20)) },
			bends, "160 60 200 20,,500 250, | ,20,,",
		},
		"a drag moves a bend point": {
			func(_ *Document, p *Pointer) { p.dragThrough(xy(160, 60), xy(150, 30)) },
			bends, "150 30,,500 250, | ,20,,",
		},
		"a double click removes a bend point": {
			func(_ *Document, p *Pointer) {
				p.clickAt(xy(160, 60), 0, false)
				p.clickAt(xy(160, 60), time.Millisecond, false)
			},
			bends, ",,500 250, | ,20,,",
		},
		"a straight line makes a bow a corner": {
			func(d *Document, _ *Pointer) { _ = d.SetText(edges, []int32{1}, "line_style", "straight") },
			bends, "160 60,172 151,500 250, | ",
		},
		"a loop turns": {
			func(_ *Document, p *Pointer) { p.dragThrough(xy(500, 250), xy(440, 302)) },
			bends, "160 60,,440 300, | ,20,,",
		},
		"a loop follows its vertex, which snaps into line": {
			moving(3, xy(450, 380), xy(697, 420)), bends, "160 60,,700 370, | ,20,,",
		},
		"bends follow a nudge": {
			func(d *Document, _ *Pointer) {
				d.SelectAll()
				d.Nudge(1, 0.1)
				d.Nudge(1, 0.2)
			},
			bends, "162 60.3,,502 250.3, | ,20,,",
		},
		"bends follow an alignment": {
			func(d *Document, _ *Pointer) {
				d.SelectRows(vertices, 0, 1, 2)
				d.Align(Vertical, 1)
			},
			bends, "160 180,,500 250, | ,20,,",
		},
		"bends and bows are reflected": {
			func(d *Document, _ *Pointer) {
				d.SelectRows(Groups, 1)
				d.Reflect(Vertical)
			},
			bends, "160 220,,500 250, | ,-20,,",
		},
		"labels turn with the selection": {
			func(d *Document, _ *Pointer) {
				d.SelectRows(Groups, 0)
				d.Rotate(90)
			},
			column(vertices, "y", "label_side"), "40,160,220,300,300 | left,,,,",
		},
		"a label is dragged to a side": {
			func(d *Document, p *Pointer) {
				p.dragThrough(placeOf(d, pick.Vertex, 0, pick.Label).Centre(), xy(50, 95))
			},
			column(vertices, "label_side"), "left,,,,",
		},
		"a handle resizes": {
			func(d *Document, p *Pointer) {
				d.SelectRows(vertices, 4)
				p.dragThrough(xy(717, 317), xy(730, 320), xy(747, 322))
			},
			column(vertices, "box_width", "box_height"), ",,,,84 | ,,,,34",
		},
		"a vertex is dragged into a group": {
			moving(3, xy(400, 300), xy(130, 110)),
			nestingOf, "2 a:Inner/Outer b:Inner/Outer c:Outer d:Inner/Outer",
		},
		"a vertex is dragged out of a group": {moving(1, xy(600, 100)), nestingOf, "2 a:Inner/Outer c:Outer"},
		"a group stretches a little": {
			moving(1, xy(270, 100)), nestingOf, "2 a:Inner/Outer b:Inner/Outer c:Outer",
		},
		"a group is dragged out of another": {
			func(d *Document, p *Pointer) {
				p.dragThrough(placeOf(d, pick.Group, 0, pick.Label).Centre(), xy(600, 40))
			},
			nestingOf, "2 a:Inner b:Inner c:Outer",
		},
		"a click in a group adds to it": {
			func(_ *Document, p *Pointer) { p.clickAt(xy(110, 200), 0, false) },
			nestingOf, "2 a:Inner/Outer b:Inner/Outer c:Outer 1:Outer",
		},
		"groups nest": {
			func(d *Document, _ *Pointer) {
				d.SelectRows(vertices, 0, 1, 3)
				d.Group()
			},
			nestingOf, "3 a:Inner/ b:Inner/ c:Outer d:",
		},
		"ungrouping hands the vertices up": {
			func(d *Document, _ *Pointer) {
				d.SelectRows(Groups, 0)
				d.Ungroup()
			},
			nestingOf, "1 a:Outer b:Outer c:Outer",
		},
		"an emptied group goes": {
			func(d *Document, _ *Pointer) {
				d.SelectRows(vertices, 0, 1)
				d.Delete()
			},
			nestingOf, "1 c:Outer",
		},
		"a duplicate group stays in its parent": {
			func(d *Document, _ *Pointer) {
				d.SelectRows(Groups, 0)
				d.Duplicate()
			},
			nestingOf, "3 a:Inner/Outer b:Inner/Outer c:Outer 1:Inner/Outer 2:Inner/Outer",
		},
		"the toggle collapses": {
			func(d *Document, p *Pointer) { p.clickAt(placeOf(d, pick.Group, 0, pick.Toggle).Centre(), 0, false) },
			func(d *Document) string { return fmt.Sprint(d.file.Drawing.Groups[0].Collapsed) }, "true",
		},
		"a note moves": {
			func(_ *Document, p *Pointer) { p.dragThrough(xy(600, 500), xy(590, 480), xy(550, 450)) },
			notes, "[{$x$ marks 550 450 0 0 }]",
		},
		"a note with no text goes": {
			func(d *Document, _ *Pointer) { _ = d.SetText(Notes, []int32{0}, "label", " ") }, notes, "[]",
		},
		"a backdrop is resized": {
			func(d *Document, p *Pointer) {
				d.SelectRows(Backdrop, 0)
				p.dragThrough(xy(700, 550), xy(350, 275))
			},
			outlines, "0 0 350 0 350 275 0 0",
		},
		"a backdrop moves": {
			func(d *Document, p *Pointer) {
				d.SelectRows(Backdrop, 0)
				p.dragThrough(xy(400, 450), xy(410, 470))
			},
			outlines, "10 20 710 20 710 570 10 20",
		},
		"a style is copied": {
			func(d *Document, _ *Pointer) {
				d.SelectRows(vertices, 0)
				style := d.CopyStyle()
				d.SelectRows(vertices, 3, 4)
				d.PasteStyle(style)
			},
			column(vertices, "label_side"), "below,,,below,below",
		},
	} {
		t.Run(name, func(t *testing.T) {
			d := documentOf(t, figure)
			before := textOf(t, d)
			test.edit(d, NewPointer(d))
			if got := test.see(d); got != test.want {
				t.Errorf("after %q there is %q, want %q", d.UndoName(), got, test.want)
			}
			d.Undo()
			if d.CanUndo() || textOf(t, d) != before {
				t.Errorf("one undo left\n%s", textOf(t, d))
			}
		})
	}
}

func TestADragBesideTheMiddleOfABowAddsAPoint(t *testing.T) {
	d := documentOf(t, figure)
	p := NewPointer(d)
	p.dragThrough(xy(600, 300), xy(600, 340))
	p.dragThrough(xy(650, 330), xy(660, 260))
	if got := cellsOf(d, netpadfmt.Edges, "bend_points"); !strings.HasSuffix(got, ",600 340 660 260") {
		t.Errorf("the bend points are %q", got)
	}
}

func TestTheHalvesOfAnEdgeShareItsBendPoints(t *testing.T) {
	d := documentOf(t, strings.Replace(figure, "d,e,,", "d,e,500 400 700 400,", 1))
	d.SelectRows(netpadfmt.Edges, 3)
	d.Subdivide()
	if got := cellsOf(d, netpadfmt.Edges, "bend_points"); got != "160 60,,500 250,500 400,700 400" {
		t.Errorf("the bend points are %q", got)
	}
}

func TestADrawingIsPastedWholeAndSparesAGroupColumn(t *testing.T) {
	from := documentOf(t, figure)
	from.SelectAll()
	part := must[*netpadfmt.File](t)(ParseClipboardAs(t.Context(), must[string](t)(from.Copy()), false))
	d := documentOf(t, "netpad: 1\nvertices: |\n  id,x:float,y:float,group\n  z,0,0,g1\nedges: |\n  source,target\n")
	notice := ""
	d.OnNotice = func(text string) { notice = text }
	d.PasteFile(part, xy(1400, 300))
	got := []string{
		nestingOf(d), cellsOf(d, netpadfmt.Vertices, "group_2"), cellsOf(d, netpadfmt.Edges, "bend_points"),
		fmt.Sprint(d.file.Drawing.Notes, d.file.Drawing.Math),
	}
	want := []string{
		"2 a:Inner/Outer b:Inner/Outer c:Outer", "g1,,,,,", "1160 60,,1500 250,", "[{$x$ marks 1600 500 0 0 }] true",
	}
	if !slices.Equal(got, want) || !strings.Contains(notice, "group_2") {
		t.Errorf("got %q, want %q, with the notice %q", got, want, notice)
	}
}

func TestANoteIsCopiedByItself(t *testing.T) {
	d := documentOf(t, figure)
	d.SelectRows(Notes, 0)
	d.PasteFile(must[*netpadfmt.File](t)(ParseClipboardAs(t.Context(), must[string](t)(d.Copy()), false)), xy(5, 6))
	if notes := d.file.Drawing.Notes; len(notes) != 2 || notes[1] != (drawn.Note{Text: "$x$ marks", X: 5, Y: 6}) {
		t.Errorf("the notes are %v", notes)
	}
}

func TestBlocksBecomeGroupsAndTheResultStands(t *testing.T) {
	d := documentOf(t, "source,target,block\na,b,1\nb,c,1\nc,a,1\nc,d,2\nd,e,3\ne,f,3\nf,d,3\nf,g,4\n")
	d.file.Run = &netpadfmt.Report{Program: "fake"}
	err := d.GroupBy(netpadfmt.Mapping{Of: netpadfmt.Edges, Column: "block"})
	want := "2 a:block 1 b:block 1 c:block 1 d:block 3 e:block 3 f:block 3"
	if err != nil || nestingOf(d) != want || d.file.Run.Outdated {
		t.Errorf("%v: the groups are %q, and the result is outdated: %v", err, nestingOf(d), d.file.Run.Outdated)
	}
}

func TestNewVerticesTakeTheLastStyleUntilItIsUndone(t *testing.T) {
	d := documentOf(t, sample)
	_ = d.SetText(netpadfmt.Vertices, []int32{0}, "shape", "square")
	d.AddNeighbour(0, empty)
	styled := cellsOf(d, netpadfmt.Vertices, "shape")
	d.Undo()
	d.Undo()
	d.AddVertex(empty)
	if plain := cellsOf(d, netpadfmt.Vertices, "shape"); styled != "square,,,,square" || plain != "" {
		t.Errorf("the shapes are %q, and after undoing %q", styled, plain)
	}
}

func TestHidingAndShowingLeavesNoTrace(t *testing.T) {
	d := documentOf(t, sample)
	before := textOf(t, d)
	d.Select([]int32{0}, []int32{0, 3})
	d.Hide()
	if vertices, edges := d.Hidden(); vertices != 1 || edges != 1 || NewPointer(d).Hit(pointA).Part != "" {
		t.Errorf("%d vertices and %d edges are hidden", vertices, edges)
	}
	d.ShowHidden()
	if after := textOf(t, d); after != before {
		t.Errorf("the file is now\n%s", after)
	}
}

func writeTemp(t *testing.T, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestAMapLinesUpWithItsSites(t *testing.T) {
	for name, sites := range map[string][3][2]float64{
		"in Europe":            {{2.35, 48.86}, {13.4, 52.5}, {12.5, 41.9}},
		"across the date line": {{174.8, -36.8}, {178.4, -18.1}, {-171.8, -13.8}},
	} {
		text := "netpad: 1\nvertices: |\n  id,x:float,y:float,lon:float,lat:float\n"
		var lines []string
		for i, site := range sites {
			text += fmt.Sprintf("  %d,%d,0,%g,%g\n", i, -100*i, site[0], site[1])
			lines = append(lines, fmt.Sprintf("[[%g,%g],[%g,0]]", site[0], site[1], site[0]))
		}
		f := documentOf(t, text+"edges: |\n  source,target\n  0,1\n  1,2\n").Snapshot().File
		geometry := `{"type":"Feature","geometry":{"type":"MultiLineString","coordinates":[%s]}}`
		path := writeTemp(t, "map.geojson", fmt.Appendf(nil, geometry, strings.Join(lines, ",")))
		must[[]string](t)(AddBackdrop(t.Context(), f, path))
		check := func(when string, f *netpadfmt.File) {
			x, y, _ := f.Graph.Positions()
			for v, line := range strings.Split(f.Drawing.Backdrop.Outlines, "\n") {
				if points, _ := drawn.ParsePoints(line); math.Hypot(points[0].X-x[v], points[0].Y-y[v]) > 0.2 {
					t.Errorf("%s, %s: a site is at %g, %g, and on the map at %v", name, when, x[v], y[v], points[0])
				}
			}
		}
		check("at first", f)

		d := newDocument(f, Origin{})
		d.SelectRows(Backdrop, 0)
		d.Nudge(300, 40)
		f = documentOf(t, textOf(t, d)).file
		for _, l := range []string{"circle", "geographic"} {
			if err := layout.Apply(t.Context(), f.Graph, l, layout.Options{File: f}); err != nil {
				t.Fatal(err)
			}
		}
		check("after moving it, saving and other layouts", f)
	}
}

func TestAnImageCoversTheGraphAndABadFileIsRefused(t *testing.T) {
	var data bytes.Buffer
	if err := png.Encode(&data, image.NewGray(image.Rect(0, 0, 40, 20))); err != nil {
		t.Fatal(err)
	}
	f := documentOf(t, sample).file
	must[[]string](t)(AddBackdrop(t.Context(), f, writeTemp(t, "plan.png", data.Bytes())))
	if b := f.Drawing.Backdrop; b.Width != 2*b.Height || b.Y > 0 || b.Y+b.Height < 200 {
		t.Errorf("the image is at %g, %g, and %g by %g", b.X, b.Y, b.Width, b.Height)
	}
	for _, bad := range []string{
		"", "text", string(data.Bytes()[:50]), "{", `{"type":"Point","coordinates":[1,2]}`,
		`{"type":"Polygon","coordinates":[1,2]}`, `{"type":"LineString","coordinates":[[1],[2]]}`,
	} {
		if _, err := AddBackdrop(t.Context(), f, writeTemp(t, "bad", []byte(bad))); err == nil {
			t.Errorf("%q was taken", bad)
		}
	}
}

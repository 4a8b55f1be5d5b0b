package workspace

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/netpad-go/netpad/editor"
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/external"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

const pathFile = "netpad: 1\nvertices: |\n  id,x:float,y:float,label\n" +
	"  a,0,0,\"Aa, old\"\n  b,200,0,\n  c,200,200,Cee\n" +
	"edges: |\n  source,target,weight:float\n  a,b,3\n  b,c,4\n"

var (
	mender    = external.Program{Name: "close", Title: "Close", Proposes: true}
	firstEdge = draw.Element{Part: netpadfmt.Edges}
)

// openPath opens a path of three vertices. Running mender joins its ends.
func (f *fixture) openPath() (path string) {
	path = f.write("path.netpad", pathFile)
	f.OpenExisting(path)
	f.loop.Settle()
	f.Doc().Resize(800, 600)
	f.runner = func(
		from editor.Snapshot, ctx context.Context, job external.Job, p external.Progress,
	) (*netpadfmt.File, error) {
		result, err := f.mark(from, ctx, job, p)
		marks := netpadfmt.Mapping{Of: netpadfmt.Edges, Show: netpadfmt.Highlight, Column: "marked"}
		result.Run.Style = []netpadfmt.Mapping{marks}
		if job.Program.Proposes {
			e := result.Graph.AddEdge(0, 2)
			result.Graph.Edges.Column("weight").Set(e, graph.FloatValue(9.5))
		}
		return result, err
	}
	return path
}

func (f *fixture) run(p external.Program) {
	f.Run(external.Job{Program: p})
	f.loop.Settle()
}

func (f *fixture) cell(part netpadfmt.Part, name string, row int) string {
	if column := f.Doc().Table(part).Column(name); column != nil {
		return column.At(row).String()
	}
	return ""
}

// links gives the number of real edges, and the proposals.
func (f *fixture) links() string { return fmt.Sprint(f.Doc().Graph().NumEdges(), f.Doc().Proposals()) }

const proposed = "2 [{Aa, old – Cee [0 2]}]"

func TestProposalsAreNoPartOfTheGraphUntilAccepted(t *testing.T) {
	f := newFixture(t)
	f.openPath()
	f.run(mender)
	f.run(mender)
	expect(t, "after two runs", f.links(), proposed)
	f.Doc().ClearResult()
	expect(t, "after Clear", f.links(), "2 []")
	f.Doc().Undo()
	f.run(marker)
	expect(t, "after another run", f.links(), "2 []")
	f.Doc().Undo()
	f.Doc().AcceptProposals()
	expect(t, "the answer is outdated", f.Doc().File().Run.Outdated, false)
	f.Doc().ClearResult()
	expect(t, "after accepting", f.links(), "3 []")
	expect(t, "the new edge's weight", f.cell(netpadfmt.Edges, "weight", 2), "9.5")
	f.Doc().Undo()
	f.Doc().Undo()
	expect(t, "after undoing that", f.links(), proposed)
}

func TestProposalsAreDrawnButCannotBePicked(t *testing.T) {
	f := newFixture(t)
	f.openPath()
	f.run(mender)
	view, pointer := f.Doc().View(), f.Current().Pointer()
	middle := view.ToScreen(draw.Point{X: 100, Y: 100})
	expect(t, "what is drawn", f.Doc().Scene().Hit(view, middle), draw.Element{Part: netpadfmt.Edges, Index: 2})
	expect(t, "what is hit", pointer.Hit(middle), draw.Element{})
	pointer.Down(editor.Press{At: draw.Point{X: 1, Y: 1}})
	pointer.Move(draw.Point{X: 799, Y: 599})
	pointer.Up(draw.Point{X: 799, Y: 599})
	expect(t, "edges in a band", len(f.Doc().Selection().Edges), 2)
}

func TestProposalsFollowEditsOfTheirEnds(t *testing.T) {
	f := newFixture(t)
	f.openPath()
	f.run(mender)
	f.must(f.Doc().SetText(netpadfmt.Vertices, []int32{0}, "id", "first, \"one\""))
	expect(t, "after a change of id", f.links(), proposed)
	f.Doc().SelectRows(netpadfmt.Vertices, 2)
	f.Doc().Delete()
	expect(t, "after losing an end", f.links(), "1 []")
}

func TestProposalsAreSavedAsProposalsAndNotExported(t *testing.T) {
	f := newFixture(t)
	path := f.openPath()
	f.run(mender)
	f.Current().Save()
	f.loop.Settle()
	f.Current().Close()
	f.OpenExisting(path)
	f.loop.Settle()
	expect(t, "after reopening", f.links(), proposed)

	exported := filepath.Join(f.folder, "out.graphml")
	f.Current().ExportGraph(exported, netpadfmt.Format{Name: "graphml"})
	f.loop.Settle()
	expect(t, "the question names them", strings.Contains(f.question, "proposed edges"), true)
	_, err := os.Stat(exported)
	expect(t, "nothing is written before the answer", os.IsNotExist(err), true)
	f.answer("Export")
	expect(t, "exported edges", f.read(exported).Graph.NumEdges(), 2)
}

func TestAnExportNeverTakesTheNameOfItsSource(t *testing.T) {
	f := newFixture(t)
	source := f.write("plan.gml", "graph [ node [ id 1 ] ]")
	f.OpenExisting(source)
	f.loop.Settle()
	f.savePath = filepath.Join(f.folder, "plan.netpad")
	f.Current().Save()
	f.loop.Settle()
	expect(t, "in another format", f.Current().ExportName(f.folder, "plan", ".dot"), "plan.dot")
	expect(t, "in another folder", f.Current().ExportName(t.TempDir(), "plan", ".gml"), "plan-export.gml")
	other := f.write("plan-export.gml", "")
	expect(t, "beside an earlier export", f.Current().ExportName(f.folder, "plan", ".gml"), "plan-export-2.gml")
	expect(t, "the source is known", f.IsSource(source) && !f.IsSource(other), true)
}

func TestQuittingAsksOnceForAllTabs(t *testing.T) {
	for _, answer := range []string{"Don’t Save", "Save All"} {
		f := newFixture(t)
		pair := f.openPair()
		f.grow()
		f.openPath()
		f.NewTab()
		f.Doc().AddVertex(draw.Point{})
		f.savePath = filepath.Join(f.folder, "new.netpad")
		quit := false
		f.Quit(func() { quit = true })
		expect(t, "the list", strings.HasSuffix(f.question, "•  pair.netpad\n•  Untitled"), true)
		f.answer(answer)
		expect(t, "quit after "+answer, quit && f.choices == nil, true)
		_, err := os.Stat(f.savePath)
		expect(t, "the new tab is saved", err == nil, answer == "Save All")
		expect(t, "the edit is saved", f.read(pair).Graph.NumVertices() == 3, answer == "Save All")
	}
}

func TestWhatCannotBeDrawnIsRefusedAloud(t *testing.T) {
	f := newFixture(t)
	f.openPath()
	for _, c := range []struct{ name, typed, want string }{
		{"color", "blakc", ""}, {"size", "0", ""}, {"size", "-3", ""}, {"size", "nan", ""}, {"size", "1e6", ""},
		{"shape", "blob", ""}, {"outline_color", "#12", ""}, {"label_size", "0", ""},
		{"color", " Black", "#000000"}, {"size", "30", "30"}, {"shape", "Star", "star"},
	} {
		f.Current().Notify(Notice{})
		f.Current().CellSetter(netpadfmt.Vertices, []int32{0}, c.name)(c.typed)
		expect(t, c.name+" after "+c.typed, f.cell(netpadfmt.Vertices, c.name, 0), c.want)
		expect(t, "a complaint of "+c.typed, f.Current().Notice().Text != "", c.want == "")
	}
}

func TestAColumnOfTheUsersOwnTakesAnyValue(t *testing.T) {
	f := newFixture(t)
	const vertices = "vertices: |\n  id,color:int,label:int\n  a,1,1\n  b,2,2\n"
	f.OpenExisting(f.write("g.netpad", "netpad: 1\n"+vertices+"edges: |\n  source,target\n"))
	f.loop.Settle()
	f.must(f.Doc().SetText(netpadfmt.Vertices, []int32{0}, "color", "3"))
	f.must(f.Doc().SetText(netpadfmt.Vertices, []int32{0}, "label", "root"))
	expect(t, "the cells", f.cell(netpadfmt.Vertices, "color", 0)+f.cell(netpadfmt.Vertices, "label", 0), "3root")
}

func TestAResultMakesWayForTheUsersStyle(t *testing.T) {
	f := newFixture(t)
	f.openPath()
	for _, style := range []func(){
		func() { f.Current().CellSetter(netpadfmt.Vertices, []int32{0}, "color")("red") },
		func() {
			f.Current().SetMapping(netpadfmt.Mapping{Of: netpadfmt.Vertices, Show: netpadfmt.Color, Column: "x"})
		},
	} {
		f.run(marker)
		style()
		expect(t, "the result's mappings", len(f.Doc().File().Run.Style), 0)
		expect(t, "it is said", strings.Contains(f.Current().Notice().Text, "made way"), true)
		f.Doc().Undo()
		expect(t, "the result's mappings after Undo", len(f.Doc().File().Run.Style), 1)
		f.run(mender)
		style()
		expect(t, "the proposals' mappings", len(f.Doc().File().Run.Style), 1)
	}
	f.Current().CellSetter(netpadfmt.Vertices, []int32{0}, "color")("blue")
	expect(t, "a mapping that hides it is named", strings.Contains(f.Current().Notice().Text, "“x”"), true)
}

func TestTextOnAnEdgeIsItsWeightOrElseItsLabel(t *testing.T) {
	f := newFixture(t)
	f.openPath()
	for _, c := range [][2]string{{"7", "|7"}, {"fibre", "fibre|7"}, {"2.5", "fibre|2.5"}, {"", "|2.5"}, {"", "|"}} {
		f.Current().CaptionSetter(firstEdge)(c[0])
		expect(t, "after "+c[0], f.cell(netpadfmt.Edges, "label", 0)+"|"+f.cell(netpadfmt.Edges, "weight", 0), c[1])
	}
}

func TestRevealingAShortEdgeShowsIt(t *testing.T) {
	f := newFixture(t)
	f.openPath()
	doc := f.Doc()
	doc.SelectRows(netpadfmt.Edges, 0)
	f.must(doc.SetText(netpadfmt.Vertices, []int32{1}, "x", "0.5"))
	f.Current().Reveal(firstEdge)
	expect(t, "what is in the middle", f.Current().Pointer().Hit(doc.Middle()), firstEdge)

	f.must(doc.SetText(netpadfmt.Vertices, []int32{1}, "x", "0"))
	glowing := fmt.Sprint(f.Current().Pointer().Overlay().SelectedVertices)
	expect(t, "the ends that stand in for an edge of no length", glowing, "[true true false]")
}

func TestAGraphOutOfViewIsNoticed(t *testing.T) {
	f := newFixture(t)
	f.openPath()
	doc := f.Doc()
	doc.ZoomAt(doc.View().ToScreen(draw.Point{X: 100}), 50)
	expect(t, "with only an edge in view", doc.OutOfView(), false)
	doc.Pan(0, 2000)
	expect(t, "far away", doc.OutOfView(), true)
}

func TestAResultsLegendDoesNotCoverTheGraph(t *testing.T) {
	f := newFixture(t)
	f.openPath()
	doc := f.Doc()
	corner := doc.View().ToScreen(draw.Point{X: 0, Y: 200})
	doc.AddVertex(draw.Point{X: 0, Y: 200})
	doc.Pan(40-corner.X, 570-corner.Y)
	drawn := doc.View()
	f.run(marker)
	expect(t, "covered in the old view", doc.Scene().LegendCovers(drawn), true)
	expect(t, "covered", doc.Scene().LegendCovers(doc.View()), false)
}

func TestReadOptionsAreOfferedOnlyWhereTheyCouldHelp(t *testing.T) {
	f := newFixture(t)
	for text, offers := range map[string]int{"netpad: 99\n": 0, "title: not netpad\n": 1} {
		f.offers = nil
		f.Open(f.write("Read Options.netpad", text), netpadfmt.ReadOptions{Format: "netpad"})
		f.loop.Settle()
		expect(t, "offers after "+f.failures[len(f.failures)-1], len(f.offers), offers)
	}
}

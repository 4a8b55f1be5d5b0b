package editor

import (
	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/netpadfmt"
)

// Document is an open graph with its history, selection and viewport. Every vertex has a position.
// It belongs to one goroutine; slow work takes a Snapshot elsewhere.
type Document struct {
	// OnChange, if set, hears of every change after it is made.
	OnChange func(Change)

	// OnNotice, if set, hears what the user should know of an edit, such as that a column had to make way.
	OnNotice func(text string)

	file      *netpadfmt.File
	origin    Origin
	history   history
	selection Selection
	viewport  viewport

	theme      draw.Theme
	scene      *draw.Scene // nil when out of date
	sceneMoved bool        // only its positions are out of date
	reshaped   *reshaping  // what else is out of date, if only a drag has changed it
	reshaping  *reshaping  // set while a drag edits

	settling *Settling // until it is taken
	settled  int       // how often it has moved the vertices

	prepared *prepared // for the edit that is being made
	ranking  *[]Ranked // nil when out of date

	structure int // see Numbering
	things    thingCounts
	hidden    *[2]int // see Hidden; nil when out of date
	lastStyle lastStyle
	notice    string // about the edit that is being made
}

// NewDocument returns an empty document with the given name, whose labels may hold maths.
func NewDocument(name string) *Document {
	g := &graph.Graph{}
	g.SetPositions([]float64{}, []float64{})
	return newDocument(&netpadfmt.File{Graph: g, Drawing: netpadfmt.Drawing{Math: true}}, Origin{Name: name})
}

func newDocument(f *netpadfmt.File, origin Origin) *Document {
	d := &Document{file: f, origin: origin, theme: draw.Light, things: countThings(f.Drawing)}
	d.viewport = viewport{view: draw.View{Zoom: 1}, fitted: !d.Blank()}
	return d
}

// File returns the document's contents, for reading only, until the next edit.
func (d *Document) File() *netpadfmt.File { return d.file }

// Graph returns the document's graph, for reading only, until the next edit.
func (d *Document) Graph() *graph.Graph { return d.file.Graph }

// Table returns the attributes of the vertices or of the edges, for reading only, until the next edit.
func (d *Document) Table(part netpadfmt.Part) *graph.Table { return tableOf(d.file.Graph, part) }

// Snapshot is a copy of a document at one moment, which any goroutine may read.
type Snapshot struct {
	File      *netpadfmt.File
	Selection Selection

	state, structure, settled int
	theme                     *draw.Theme
}

// Snapshot copies the document's contents.
func (d *Document) Snapshot() Snapshot {
	return Snapshot{
		File: d.file.WithGraph(d.Graph().Clone()), Selection: d.selection,
		state: d.history.state, structure: d.structure, settled: d.settled, theme: new(d.theme),
	}
}

// Numbering changes whenever vertices or edges are added, removed or renumbered, which invalidates held indices.
func (d *Document) Numbering() int { return d.structure }

// NumberedAs reports whether the snapshot's indices still hold.
func (d *Document) NumberedAs(s Snapshot) bool { return d.structure == s.structure }

// EditedSince reports whether the contents may differ from the snapshot's.
func (d *Document) EditedSince(s Snapshot) bool { return d.history.state != s.state }

// MovedSince reports whether most vertices lie elsewhere than in the snapshot, as after a layout.
func (d *Document) MovedSince(s Snapshot) bool { return mostMoved(s.File.Graph, d.Graph()) }

func mostMoved(before, after *graph.Graph) bool {
	x, _, _ := after.Positions()
	oldX, _, _ := before.Positions()
	moved := indicesWhere(len(x), func(v int) bool { return v >= len(oldX) || x[v] != oldX[v] })
	return 2*len(moved) > len(x)
}

// Scene returns the picture of the document. Any proposed edges are in it, after the graph's own.
func (d *Document) Scene() *draw.Scene {
	switch {
	case d.scene == nil:
		d.scene = draw.NewScene(d.file.WithProposed(), d.theme)
	case d.reshaped != nil:
		d.scene = d.scene.Reshaped(d.file.WithProposed(), d.reshaped.vertices, d.reshaped.edges)
	case d.sceneMoved:
		vertices := d.Table(netpadfmt.Vertices)
		x := vertices.Column("x").Clone().Floats()
		y := vertices.Column("y").Clone().Floats()
		d.scene = d.scene.WithPositions(x, y)
	}
	d.sceneMoved = false
	d.reshaped = nil
	return d.scene
}

// SetTheme chooses the colours of the scene.
func (d *Document) SetTheme(theme draw.Theme) {
	if theme.Background != d.theme.Background {
		d.theme = theme
		d.scene = nil
		d.notify(Viewed)
	}
}

// edited brings the derived state up to date with a change to the file, and announces it.
func (d *Document) edited(change Change) {
	switch {
	case change&Data == Positions:
		d.sceneMoved = true
	case d.reshaping != nil && (d.reshaped == nil || d.reshaped == d.reshaping):
		d.reshaped = d.reshaping
	default:
		d.scene = nil
		d.hidden = nil
		d.ranking = nil
	}
	if p := d.prepared; p != nil {
		d.scene, d.ranking = p.scene, &p.ranking
		d.sceneMoved = p.settled != d.settled
		d.reshaped = nil
		d.prepared = nil
	}
	d.reshaping = nil
	if things := countThings(d.file.Drawing); things != d.things {
		d.things = things
		d.selection = d.selection.withoutThings()
		change |= Selected
	}
	if change&Structure != 0 {
		d.structure++
		d.selection = Selection{}
		change |= Selected
	}
	if change&(Positions|Structure) != 0 {
		d.viewport.fitted = false
	}
	d.notify(change)
	if d.viewport.fitted {
		d.KeepClearOfLegend()
	}
	notice := d.notice
	d.notice = ""
	if notice != "" && d.OnNotice != nil {
		d.OnNotice(notice)
	}
}

func (d *Document) notify(change Change) {
	if d.OnChange != nil {
		d.OnChange(change)
	}
}

func (d *Document) position(v int) draw.Point {
	vertices := d.Table(netpadfmt.Vertices)
	return draw.Point{X: vertices.Column("x").At(v).Float(), Y: vertices.Column("y").At(v).Float()}
}

package editor

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/netpad-go/netpad/editor/draw"
	"github.com/netpad-go/netpad/editor/internal/pick"
	"github.com/netpad-go/netpad/graph"
	"github.com/netpad-go/netpad/internal/drawn"
	"github.com/netpad-go/netpad/netpadfmt"
)

// The parts of a drawing besides its vertices and edges. They are selected as those are, and have fields too:
// a group has label, color and collapsed, and a note label, label_size, label_color and box_width.
const (
	Groups   netpadfmt.Part = "groups"
	Notes    netpadfmt.Part = "notes"
	Backdrop netpadfmt.Part = "backdrop"
)

const collapsedField = "collapsed"

// isThing reports whether a part belongs to the drawing, and not to the graph.
func isThing(part netpadfmt.Part) bool { return part == Groups || part == Notes || part == Backdrop }

var partOfKind = []netpadfmt.Part{
	pick.Vertex: netpadfmt.Vertices, pick.Edge: netpadfmt.Edges,
	pick.Group: Groups, pick.Note: Notes, pick.Backdrop: Backdrop,
}

func elementOf(t pick.Target) draw.Element {
	return draw.Element{Part: partOfKind[t.Kind], Index: t.Index}
}

func targetOf(part netpadfmt.Part, index int) pick.Target {
	return pick.Target{Kind: pick.Kind(max(slices.Index(partOfKind, part), 0)), Index: index}
}

// thingCounts changes whenever the indices of groups or notes may have.
type thingCounts struct{ groups, notes, backdrops int }

func countThings(drawing drawn.Drawing) thingCounts {
	counts := thingCounts{groups: len(drawing.Groups), notes: len(drawing.Notes)}
	if drawing.Backdrop != nil {
		counts.backdrops = 1
	}
	return counts
}

func (c thingCounts) of(part netpadfmt.Part) int {
	return map[netpadfmt.Part]int{Groups: c.groups, Notes: c.notes, Backdrop: c.backdrops}[part]
}

// Blank reports whether there is nothing to draw.
func (d *Document) Blank() bool {
	return d.Graph().NumVertices() == 0 && len(d.file.Drawing.Notes) == 0 && d.file.Drawing.Backdrop == nil
}

// boxOf returns the graph rectangle of a thing, if it is shown.
func (d *Document) boxOf(part netpadfmt.Part, index int) (box draw.Rect, shown bool) {
	return d.Scene().Place(draw.View{Zoom: 1}, targetOf(part, index))
}

// Anchor returns the graph point at which an element's text is typed.
func (d *Document) Anchor(e draw.Element) draw.Point {
	if !isThing(e.Part) {
		return d.Scene().Anchor(e)
	}
	t := targetOf(e.Part, e.Index)
	if e.Part == Groups && !d.file.Drawing.Groups[e.Index].Collapsed {
		t.Part = pick.Label
	}
	place, _ := d.Scene().Place(d.View(), t)
	return d.View().ToGraph(place.Centre())
}

// AddNote writes text at a point of the graph, and selects it. It does nothing with no text.
func (d *Document) AddNote(at draw.Point, text string) {
	if strings.TrimSpace(text) == "" {
		return
	}
	note := drawn.Note{Text: text, X: at.X, Y: at.Y}
	d.viewport.fitted = false
	d.do("Add note", changeDrawing(func(drawing *drawn.Drawing) { drawing.Notes = append(drawing.Notes, note) }))
	d.SelectRows(Notes, int32(len(d.file.Drawing.Notes)-1))
}

func removeNotes(rows []int32) edit {
	return changeDrawing(func(drawing *drawn.Drawing) {
		drawing.Notes = picked(drawing.Notes, others(rows, len(drawing.Notes)))
	})
}

func picked[T any](all []T, rows []int32) (some []T) {
	for _, row := range rows {
		some = append(some, all[row])
	}
	return some
}

// slot points at a field of a group or a note. At most one of its pointers is set.
type slot struct {
	text   *string
	number *float64
	flag   *bool
}

func slotOf(drawing *drawn.Drawing, part netpadfmt.Part, row int, name string) slot {
	switch part {
	case Groups:
		g := &drawing.Groups[row]
		return map[string]slot{
			drawn.Label.Name: {text: &g.Label}, drawn.Color.Name: {text: &g.Color},
			collapsedField: {flag: &g.Collapsed},
		}[name]
	case Notes:
		n := &drawing.Notes[row]
		return map[string]slot{
			drawn.Label.Name: {text: &n.Text}, drawn.LabelColor.Name: {text: &n.Color},
			drawn.LabelSize.Name: {number: &n.Size}, drawn.BoxWidth.Name: {number: &n.Width},
		}[name]
	}
	return slot{}
}

func (s slot) kind() graph.Kind {
	switch {
	case s.number != nil:
		return graph.Float
	case s.flag != nil:
		return graph.Bool
	}
	return graph.Text
}

// value is missing where the field has its default.
func (s slot) value() graph.Value {
	switch {
	case s.text != nil:
		return graph.TextValue(*s.text)
	case s.number != nil && *s.number != 0:
		return graph.FloatValue(*s.number)
	case s.flag != nil && *s.flag:
		return graph.BoolValue(true)
	}
	return graph.Value{}
}

func (s slot) set(v graph.Value) {
	switch {
	case s.text != nil:
		*s.text = v.String()
	case s.number != nil && v.Missing():
		*s.number = 0
	case s.number != nil:
		*s.number = v.Float()
	case s.flag != nil:
		*s.flag = v.Bool()
	}
}

func (d *Document) thingField(part netpadfmt.Part, name string) (Field, bool) {
	if d.things.of(part) == 0 {
		return Field{}, false
	}
	first := slotOf(&d.file.Drawing, part, 0, name)
	at := func(row int) graph.Value { return slotOf(&d.file.Drawing, part, row, name).value() }
	return Field{Name: name, Kind: first.kind(), At: at}, first != slot{}
}

// setThings is SetText for groups and notes. A note that is left with no text goes.
func (d *Document) setThings(part netpadfmt.Part, rows []int32, name, text string) error {
	field, found := d.thingField(part, name)
	if !found || int(slices.Max(rows)) >= d.things.of(part) {
		return fmt.Errorf("the %s have no such field as %q", part, name)
	}
	value, err := graph.ParseValue(field.Kind, text)
	known, isDrawn := drawn.Vertices.Find(name)
	if err == nil && isDrawn && !value.Missing() {
		value, err = drawable(known, value)
	}
	if value == graph.BoolValue(false) {
		value = graph.Value{}
	}
	step := "Set " + strings.ToLower(cmp.Or(known.Title, name))
	switch {
	case err != nil || !slices.ContainsFunc(rows, func(row int32) bool { return field.At(int(row)) != value }):
		return err
	case part == Notes && name == drawn.Label.Name && strings.TrimSpace(text) == "":
		d.do("Delete", removeNotes(rows))
		return nil
	case name == collapsedField && value.Bool():
		step = "Collapse"
	case name == collapsedField:
		step = "Expand"
	}
	d.do(step, fillThings(part, rows, name, value))
	return nil
}

func fillThings(part netpadfmt.Part, rows []int32, name string, value graph.Value) edit {
	return changeDrawing(func(drawing *drawn.Drawing) {
		for _, row := range rows {
			slotOf(drawing, part, int(row), name).set(value)
		}
	})
}
